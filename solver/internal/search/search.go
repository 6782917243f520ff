// Package search proves tours shortest by branch-and-cut.
//
// A linear program on a sparse core of edges, tightened by cuts, suggests
// bounds, better tours and ways to split the problem. Local search supplies
// the tours.
//
// Invariant: every tour shorter than the best known lies in a subproblem that
// is still open. A subproblem or an edge is given up only on a proof in
// integer arithmetic that takes in every edge (see proof).
//
// Applegate, Bixby, Chvátal and Cook, "The Traveling Salesman Problem: A
// Computational Study", 2006.
package search

import (
	"milkrun/solver/internal/cut"
	"milkrun/solver/internal/legs"
)

// maxLeg is the highest cost of a leg that is not missing.
const maxLeg = 1 << 40

// Options steers a search. Its functions must not be nil.
type Options struct {
	Stop     func() bool // once true, it must stay true
	Progress func(Result)
	// Start is part or all of a tour to begin with, or nil.
	Start []int32
	// MayFork allows a second goroutine. Stop and Progress are still called from
	// the first alone, but Stop is then polled by the clock as well as by work.
	MayFork bool
}

// Result is the state of a search.
type Result struct {
	Order []int32 // the best tour, starting anywhere; nil if there is none yet
	Cost  int64
	Bound int64
	// Proven says that Order is shortest or, if it is nil, that no tour exists.
	Proven bool
	Nodes  int
}

type search struct {
	Options
	*relaxation
	scout     *scout
	separator *cut.Separator
	pool      pool
	pricer    pricer
	history   history

	best      []int32
	ceiling   int64 // the cost of best, or unreachable
	floor     int64 // no tour is shorter, apart from best
	open      queue
	solved    int // subproblems
	scoutedAt int // the LP's count of iterations
}

// Run searches until it has a proof or is stopped. A leg that every tour must
// use has to join the first node and the last.
func Run(table *legs.Table, opt Options) Result {
	if table.N == 1 {
		return Result{Order: []int32{0}, Proven: true}
	}
	g := newGraph(table)
	s := &search{Options: opt, ceiling: unreachable, relaxation: newRelaxation(g)}
	if table.N <= 3 {
		s.offerTour([]int32{0, 1, 2}[:table.N])
		s.offerTour([]int32{2, 1, 0}[3-table.N:])
		s.raiseFloor(unreachable)
	} else if s.startScouting() {
		s.separator = cut.NewSeparator(g.nodes, opt.Stop)
		s.explore()
		s.offerTour(s.scout.await(func() bool { return true }))
	}
	return s.result()
}

func (s *search) result() Result {
	r := Result{Bound: min(s.floor, s.ceiling), Proven: s.floor >= s.ceiling, Nodes: s.solved}
	if s.best != nil {
		r.Order, r.Cost = s.best, s.ceiling
	} else if r.Proven {
		r.Bound = 0
	}
	return r
}

// offerTour keeps a copy of a tour of the places if it is the best so far.
func (s *search) offerTour(order []int32) {
	if cost, ok := s.length(order); ok && cost < s.ceiling {
		s.best, s.ceiling = append([]int32(nil), order...), cost
		s.Progress(s.result())
	}
}

func (s *search) raiseFloor(bound int64) {
	if bound > s.floor {
		s.floor = bound
		s.Progress(s.result())
	}
}

// neighbourBound is a weak bound that takes next to no time: each place is
// left by a leg no cheaper than its cheapest and, if costs are symmetric,
// touched by two legs no cheaper than its cheapest two.
func neighbourBound(t *legs.Table, stop func() bool) int64 {
	count, sum := 1, int64(0)
	if t.Symmetric {
		count = 2
	}
	for from, nearest := range t.Nearest(count, stop) {
		for _, to := range nearest {
			sum += max(t.At(int32(from), to), 0)
		}
	}
	return sum / int64(count)
}
