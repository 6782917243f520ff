package milp

import (
	"math"

	"milkrun/solver"
)

// decision is what a branch says of an arc.
type decision int8

const (
	open decision = iota
	taken
	banned
)

const nobody = -1

// decisions is the state of every arc in the current branch. The taken arcs
// form disjoint paths, or one whole tour. Arcs are indexed like x.
type decisions struct {
	size       int
	state      []decision
	next, prev []int // along taken arcs

	tour    []int // scratch for roundToTour
	visited []bool
}

func newDecisions(size int) *decisions {
	d := &decisions{
		size: size, state: make([]decision, size*size),
		next: make([]int, size), prev: make([]int, size), visited: make([]bool, size),
	}
	for i := range size {
		d.next[i], d.prev[i], d.state[i*size+i] = nobody, nobody, banned
	}
	return d
}

func (d *decisions) set(from, to int, state decision) {
	if d.state[from*d.size+to] == taken {
		d.next[from], d.prev[to] = nobody, nobody
	}
	if state == taken {
		d.next[from], d.prev[to] = to, from
	}
	d.state[from*d.size+to] = state
}

// shortcut returns the open arc, if any, that would close the path through a
// taken arc into a cycle that misses a node.
func (d *decisions) shortcut(from, to int) (last, first int, found bool) {
	nodes := 2
	for last = to; d.next[last] != nobody; last = d.next[last] {
		if last == from {
			return 0, 0, false // the tour is whole
		}
		nodes++
	}
	for first = from; d.prev[first] != nobody; first = d.prev[first] {
		nodes++
	}
	return last, first, nodes < d.size && d.state[last*d.size+first] == open
}

// available reports whether an arc is undecided and could still be taken.
func (d *decisions) available(from, to int) bool {
	return d.state[from*d.size+to] == open && d.next[from] == nobody && d.prev[to] == nobody
}

// branchingArc picks, of the available arcs that x uses, the one that is
// dearest to do without (the rule of Little, Murty, Sweeney and Karel). This
// model keeps x near 0 or 1, so the most fractional arc is a poor choice.
func (d *decisions) branchingArc(x []float64, c solver.Matrix) (from, to int, found bool) {
	const used = 0.3
	var highest float64
	for i := range d.size {
		for j := range d.size {
			if !d.available(i, j) {
				continue
			}
			regret := math.Inf(-1)
			if x[i*d.size+j] > used {
				regret = d.regret(i, j, c)
			}
			if !found || regret > highest {
				from, to, found, highest = i, j, true, regret
			}
		}
	}
	return from, to, found
}

// regret is what the best other way out of from and into to would add.
func (d *decisions) regret(from, to int, c solver.Matrix) float64 {
	out, in := math.Inf(1), math.Inf(1)
	for k := range d.size {
		if k != to && d.available(from, k) {
			out = min(out, float64(c[from][k]))
		}
		if k != from && d.available(k, to) {
			in = min(in, float64(c[k][to]))
		}
	}
	return out + in - 2*float64(c[from][to])
}

// roundToTour follows taken arcs, and otherwise the largest x, from the depot.
// The tour is valid until the next call.
func (d *decisions) roundToTour(x []float64) []int {
	clear(d.visited)
	d.tour, d.visited[0] = append(d.tour[:0], 0), true
	for at := 0; len(d.tour) < d.size; {
		if next := d.next[at]; next != nobody && !d.visited[next] {
			at = next
		} else {
			at = d.largestUnvisited(x[at*d.size:][:d.size])
		}
		d.tour, d.visited[at] = append(d.tour, at), true
	}
	return d.tour
}

func (d *decisions) largestUnvisited(out []float64) int {
	best := nobody
	for j, value := range out {
		if !d.visited[j] && (best == nobody || value > out[best]) {
			best = j
		}
	}
	return best
}
