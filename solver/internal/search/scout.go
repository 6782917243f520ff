package search

import (
	"cmp"
	"slices"

	"milkrun/solver/internal/cut"
	"milkrun/solver/internal/tour"
)

const (
	firstKicks  = 0.3
	polishShare = 0.0
	kickShare   = 0.1
)

// scout is the local search that looks for better tours beside the proof.
type scout struct {
	*tour.Searcher
	order      []int32 // its best tour, which may have missing legs
	iterations int     // of the LP, when it last ran
}

// startScouting finds a first tour and bound, and fills the core with the
// edges that local search uses. It reports whether the search is to go on.
func (s *search) startScouting() bool {
	t := s.table
	candidates := tour.Candidates(t, s.Stop)
	if candidates == nil {
		return false
	}
	s.scout = &scout{Searcher: tour.New(t, candidates, 1)}
	if len(s.Start) > 0 {
		s.scout.order = s.scout.Complete(s.Start)
	} else {
		s.scout.order = s.scout.Greedy(nil)
	}
	s.scout.Improve(s.scout.order, 0, s.Stop)
	s.floor = neighbourBound(t, s.Stop)
	s.offerTour(s.scout.order)
	s.scout.Improve(s.scout.order, int(firstKicks*float64(t.N)), s.Stop)
	s.offerTour(s.scout.order)

	for from, list := range candidates {
		for _, to := range list {
			s.seed(int32(from), to)
		}
	}
	for i, from := range s.scout.order {
		s.seed(from, s.scout.order[(i+1)%t.N])
	}
	return !s.Stop()
}

func (s *search) seed(from, to int32) {
	if e, cost := s.edgeOf(from, to), s.table.At(from, to); cost != s.table.Missing && !s.inCore(e) {
		s.addEdge(e, cost, nil)
	}
}

// scoutAround looks for a better tour near the LP's solution, just priced,
// with an effort in proportion to the LP's since the last time.
func (s *search) scoutAround(isRoot, isFinal bool) {
	n := s.table.N
	kicks := int(kickShare * float64(s.lp.Iterations()-s.scout.iterations) * float64(s.lp.Rows()+200) / 500)
	if kicks < n/4 && !(isRoot && isFinal) {
		return
	}
	s.scout.iterations = s.lp.Iterations()
	s.scout.SetCandidates(s.promisingLegs())
	support, _ := s.solution()
	slices.SortFunc(support, func(a, b cut.Edge) int { return cmp.Compare(b.X, a.X) })
	preferred := make([][2]int32, 0, len(support))
	for _, e := range support {
		if from, to := s.legOf(pair{e.U, e.V}); from != to {
			preferred = append(preferred, [2]int32{from, to})
		}
	}
	order := s.scout.Greedy(preferred)
	s.scout.Improve(order, kicks, s.Stop)
	s.scout.order = tour.Blend(s.table, s.scout.order, order)
	if polishShare > 0 {
		s.scout.Improve(s.scout.order, int(polishShare*float64(kicks)), s.Stop)
	}
	s.offerTour(s.scout.order)
}

// promisingLegs lists for each place the legs of least reduced cost.
func (s *search) promisingLegs() [][]int32 {
	const perPlace = 6
	type leg struct {
		to      int32
		reduced int64
	}
	lists := make([][]int32, s.table.N)
	all := make([]int32, 0, perPlace*len(lists))
	var options []leg
	for from := range lists {
		options = options[:0]
		for _, n := range s.neighbours[from] {
			if _, to := s.legOf(pair{int32(from), n.node}); int(to) != from {
				options = append(options, leg{to, s.pricer.reducedCosts[s.columns[n.column]]})
			}
		}
		if len(options) > perPlace {
			slices.SortFunc(options, func(a, b leg) int { return cmp.Compare(a.reduced, b.reduced) })
			options = options[:perPlace]
		}
		start := len(all)
		for _, o := range options {
			all = append(all, o.to)
		}
		lists[from] = slices.Clip(all[start:])
	}
	return lists
}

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
