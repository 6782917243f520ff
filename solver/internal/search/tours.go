package search

import (
	"cmp"
	"slices"

	"milkrun/solver/internal/cut"
	"milkrun/solver/internal/tour"
)

const (
	firstKicks   = 0.1  // for each place
	leastKicks   = 0.4  // for each place, that are worth a new start
	kickShare    = 0.05 // for each simplex step on a small LP
	abreastShare = 3.0  // times as many if the scout has its own core
)

// startScouting finds a first tour and bound, and fills the core with the
// edges that local search uses. It reports whether the search is to go on.
func (s *search) startScouting() bool {
	t := s.table
	candidates := tour.Candidates(t, s.Stop)
	if candidates == nil {
		return false
	}
	s.scout = newScout(t, candidates, s.MayFork)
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
// with an effort in proportion to the LP's since the last time. Unless it is
// urgent, that has to be enough to be worth a new start.
func (s *search) scoutAround(urgent bool) {
	kicks := kickShare * float64(s.lp.Iterations()-s.scoutedAt) * float64(s.lp.Rows()+200) / 500
	if s.scout.abreast {
		kicks *= abreastShare
	}
	if kicks < leastKicks*float64(s.table.N) && !urgent {
		return
	}
	s.scoutedAt = s.lp.Iterations()
	s.offerTour(s.scout.await(s.Stop))
	s.scout.send(errand{s.preferredLegs(), s.promisingLegs(), int(kicks)}, s.Stop)
	if urgent || !s.scout.abreast {
		s.offerTour(s.scout.await(s.Stop))
	}
}

// preferredLegs lists the legs of the LP's solution, highest value first.
func (s *search) preferredLegs() [][2]int32 {
	support, _ := s.solution()
	slices.SortFunc(support, func(a, b cut.Edge) int { return cmp.Compare(b.X, a.X) })
	preferred := make([][2]int32, 0, len(support))
	for _, e := range support {
		if from, to := s.legOf(pair{e.U, e.V}); from != to {
			preferred = append(preferred, [2]int32{from, to})
		}
	}
	return preferred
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
