package search

import (
	"runtime"
	"sync/atomic"
	"time"

	"milkrun/solver/internal/legs"
	"milkrun/solver/internal/tour"
)

const (
	// From this many places on, a scout with a core of its own shortens the search.
	leastAbreast = 400
)

// errand asks for a tour that is built from the preferred legs, and then
// kicked about on the candidate legs.
type errand struct {
	preferred  [][2]int32
	candidates [][]int32
	kicks      int
}

// scout is the local search that looks for better tours beside the proof.
// Where it pays it works in a goroutine, but always hands over its tour at
// the same point of the search, so runs repeat exactly.
type scout struct {
	*tour.Searcher
	table *legs.Table
	order []int32 // its best tour, which may have missing legs

	abreast  bool
	done     chan struct{} // not nil while an errand is under way
	recalled atomic.Bool
}

func newScout(t *legs.Table, candidates [][]int32, mayFork bool) *scout {
	return &scout{
		Searcher: tour.New(t, candidates, 1),
		table:    t,
		abreast:  mayFork && t.N >= leastAbreast && runtime.GOMAXPROCS(0) > 1,
	}
}

// send starts an errand, or does all of it if the scout is not abreast.
func (s *scout) send(e errand, stop func() bool) {
	if !s.abreast {
		s.run(e, stop)
		return
	}
	done := make(chan struct{})
	s.done = done
	go func() {
		defer close(done)
		s.run(e, s.recalled.Load)
	}()
}

func (s *scout) run(e errand, stop func() bool) {
	s.SetCandidates(e.candidates)
	order := s.Greedy(e.preferred)
	s.Improve(order, e.kicks, stop)
	s.order = tour.Blend(s.table, s.order, order)
}

// await returns the scout's best tour once it is back. If stop says so
// meanwhile, the scout is recalled for good.
func (s *scout) await(stop func() bool) []int32 {
	for s.done != nil {
		select {
		case <-s.done:
			s.done = nil
		case <-time.After(time.Millisecond):
			s.recalled.Store(stop())
		}
	}
	return s.order
}
