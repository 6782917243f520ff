package search

import "milkrun/solver/internal/legs"

// graph is the undirected graph whose tours the search examines.
//
// For symmetric costs it is the table itself. For asymmetric costs each place
// i is doubled: node i is left, node i+N is entered, and every tour must use
// the edge between them. The leg from i to j is then the edge (i, j+N).
type graph struct {
	table   *legs.Table
	nodes   int
	doubled bool
}

// pair is an edge of the graph, lower node first.
type pair struct{ u, v int32 }

func newGraph(table *legs.Table) graph {
	if table.Symmetric {
		return graph{table, table.N, false}
	}
	return graph{table, 2 * table.N, true}
}

// edgeOf returns the edge that stands for a leg.
func (g graph) edgeOf(from, to int32) pair {
	if g.doubled {
		return pair{from, to + int32(g.table.N)}
	}
	return pair{min(from, to), max(from, to)}
}

// legOf is the inverse of edgeOf. A doubled place gives from == to.
func (g graph) legOf(e pair) (from, to int32) {
	if g.doubled {
		return e.u, e.v - int32(g.table.N)
	}
	return e.u, e.v
}

// forced returns the edges that every tour uses. They cost nothing.
func (g graph) forced() []pair {
	var edges []pair
	n := int32(g.table.N)
	if g.doubled {
		for i := range n {
			edges = append(edges, pair{i, i + n})
		}
	} else if g.table.At(0, n-1) < 0 {
		edges = append(edges, pair{0, n - 1})
	}
	return edges
}

// length returns the cost of a tour of the places; not ok if it has a missing
// leg or lacks the forced one.
func (g graph) length(order []int32) (cost int64, ok bool) {
	t, last := g.table, order[len(order)-1]
	lacksForced := t.At(0, int32(t.N-1)) < 0
	for _, place := range order {
		switch leg := t.At(last, place); {
		case leg == t.Missing:
			return 0, false
		case leg < 0:
			lacksForced = false
		default:
			cost += leg
		}
		last = place
	}
	return cost, !lacksForced
}

// below visits every edge that is not forced and costs less than the reaches
// of its ends together. It reports whether it was left to finish.
func (g graph) below(reach []float64, visit func(e pair, cost int64), stop func() bool) bool {
	t := g.table
	if !g.doubled {
		return t.Below(reach, func(u, v int32, cost int64) {
			if cost >= 0 {
				visit(pair{u, v}, cost)
			}
		}, stop)
	}
	for i := range t.N {
		if i%64 == 63 && stop() {
			return false
		}
		entering := reach[t.N:]
		for j, cost := range t.Cells[i*t.N:][:t.N] {
			if float64(cost) < reach[i]+entering[j] && cost != t.Missing && i != j {
				visit(pair{int32(i), int32(j + t.N)}, cost)
			}
		}
	}
	return true
}
