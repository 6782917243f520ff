package search

import "milkrun/solver/internal/cut"

func cutEdge(e pair, x float64) cut.Edge { return cut.Edge{U: e.u, V: e.v, X: x} }

// offerSolution offers a list of edges if they form a tour.
func (s *search) offerSolution(edges []cut.Edge) {
	ends, degree := make([][2]int32, s.nodes), make([]int, s.nodes)
	for _, e := range edges {
		if degree[e.U] == 2 || degree[e.V] == 2 {
			return
		}
		ends[e.U][degree[e.U]], ends[e.V][degree[e.V]] = e.V, e.U
		degree[e.U]++
		degree[e.V]++
	}
	if len(edges) != s.nodes {
		return
	}
	previous := ends[0][0]
	if s.doubled {
		previous = int32(s.table.N) // so that the walk leaves each place by its leg out
	}
	order := make([]int32, 0, s.table.N)
	for node := int32(0); node != 0 || len(order) == 0; {
		if int(node) < s.table.N {
			order = append(order, node)
		}
		previous, node = node, ends[node][0]+ends[node][1]-previous
	}
	if len(order) == s.table.N {
		s.offerTour(order)
	}
}
