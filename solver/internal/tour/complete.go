package tour

import (
	"math"
	"slices"
)

// insertionBudget is the most legs that Complete tries out as places for nodes.
const insertionBudget = 1 << 17

// Complete returns a tour made of a partial one, which repeats no node, and the
// nodes that it lacks, each put where it adds least. If it lacks too many for
// that, its candidate legs become the start of a greedy tour.
func (s *Searcher) Complete(partial []int32) []int32 {
	n := s.table.N
	if len(partial) < 2 || (n-len(partial))*n > insertionBudget {
		return s.Greedy(s.candidateLegs(partial))
	}
	order := append(make([]int32, 0, n), partial...)
	present := make([]bool, n)
	for _, node := range partial {
		present[node] = true
	}
	for node := range int32(n) {
		if !present[node] {
			order = slices.Insert(order, s.cheapestPlace(order, node), node)
		}
	}
	return order
}

// cheapestPlace returns the index, above 0, at which the node adds least.
func (s *Searcher) cheapestPlace(order []int32, node int32) int {
	t := s.table
	place, least := 0, int64(math.MaxInt64)
	for k, from := range order {
		to := order[(k+1)%len(order)]
		if added := t.At(from, node) + t.At(node, to) - t.At(from, to); added < least {
			place, least = k+1, added
		}
	}
	return place
}

// candidateLegs returns the legs of a path that are candidates.
func (s *Searcher) candidateLegs(path []int32) (found [][2]int32) {
	for k := 1; k < len(path); k++ {
		from, to := path[k-1], path[k]
		if slices.ContainsFunc(s.out[from], func(near neighbour) bool { return near.node == int(to) }) {
			found = append(found, [2]int32{from, to})
		}
	}
	return found
}
