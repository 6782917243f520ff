package milp

import "math"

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

// closesSubtour reports whether taking an arc makes a cycle that misses a node.
func (d *decisions) closesSubtour(from, to int) bool {
	end, nodes := to, 1
	for d.next[end] != nobody {
		end, nodes = d.next[end], nodes+1
	}
	return end == from && nodes < d.size
}

// mostFractional picks the arc to branch on, among those that could still be
// taken. If x is whole, that is one of its arcs.
func (d *decisions) mostFractional(x []float64) (from, to int, found bool) {
	const target = 0.51 // a little above a half, so that 1 is nearer than 0
	nearest := math.Inf(1)
	for i := range d.size {
		for j := range d.size {
			arc := i*d.size + j
			if d.state[arc] != open || d.next[i] != nobody || d.prev[j] != nobody {
				continue
			}
			if distance := math.Abs(x[arc] - target); !found || distance < nearest {
				from, to, found, nearest = i, j, true, distance
			}
		}
	}
	return from, to, found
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
