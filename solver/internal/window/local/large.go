package local

import (
	"slices"

	"milkrun/solver/internal/legs"
	"milkrun/solver/internal/window"
)

const (
	stretchLen  = 80         // stops
	stretchWork = 30_000_000 // spent on one stretch
)

// startLarge loads the first tour of a run on a problem that is too large to
// anneal. It reports false if there is to be no run.
func (s *Search) startLarge() bool {
	switch {
	case len(s.seeds) > 0:
		seed := s.seeds[0]
		s.seeds = s.seeds[1:]
		// Moves would not carry a few misfits far enough, but inserting them does.
		kept := s.withoutMisfits(seed)
		if 2*len(kept) < len(seed) && s.record.Tour != nil {
			return false
		}
		s.penalty = maxPenalty
		if !s.complete(kept) {
			return false
		}
	case s.record.Tour == nil:
		s.load(ByDeadline(s.Problem))
		s.wakeAll()
	default:
		s.load(s.mendStretch())
	}
	s.penalty = s.rate
	s.note()
	return true
}

// mendStretch returns the record's tour with one stretch of it searched as a
// problem of its own. That is how a tour too large to anneal improves.
func (s *Search) mendStretch() []int32 {
	s.load(s.record.Tour)
	keep := min(max(s.troubleSpot()-stretchLen/2, 0), s.n-1-stretchLen)
	nodes := s.order[keep : keep+stretchLen+1]
	p := s.stretchProblem(keep)
	record, asItIs := window.NewRecord(p, func() {}), make([]int32, len(nodes))
	for i := range asItIs {
		asItIs[i] = int32(i)
	}
	record.Offer(asItIs)
	search := New(p, record, s.meter)
	search.random = s.random
	search.Seed(asItIs)
	search.Run(stretchWork)

	tour := slices.Clone(s.tour())
	for i, place := range record.Tour {
		tour[keep+i] = nodes[place]
		if int(place) != i {
			s.wake(nodes[place])
		}
	}
	return tour
}

// troubleSpot returns a random place, and one where the route is late if it is.
func (s *Search) troubleSpot() int {
	if s.warp() == 0 {
		return s.random.IntN(s.n)
	}
	warp := s.random.Int64N(s.warp())
	return slices.IndexFunc(s.head, func(c clock) bool { return c.warp > warp }) - s.random.IntN(stretchLen/2)
}

// stretchProblem returns the problem of ordering the stops after place keep so
// that the rest of the route is no later for it than it must be. Its depot
// stands for the stop before them and the stop after.
func (s *Search) stretchProblem(keep int) *window.Problem {
	const n = stretchLen + 1
	start, resume := s.head[keep].time, keep+n
	p := &window.Problem{Legs: &legs.Table{N: n, Missing: window.Missing, Cells: make([]int64, n*n)}}
	for i, node := range s.order[keep:resume] {
		earliest, latest, service := s.Earliest[node], s.Latest[node], s.Service[node]
		if i == 0 {
			earliest, latest, service = start, s.tail[resume].late, 0
		}
		if latest < window.Forever/2 {
			latest -= start
		} else {
			latest = window.Forever
		}
		p.Earliest, p.Latest, p.Service = append(p.Earliest, max(earliest-start, 0)), append(p.Latest, latest), append(p.Service, service)
		p.Legs.Cells[i*n] = s.leg(keep+i, resume)
		for j := 1; j < n; j++ {
			p.Legs.Cells[i*n+j] = s.leg(keep+i, keep+j)
		}
	}
	p.Legs.Cells[0] = 0
	s.work += 10 * n * n
	return p
}

// withoutMisfits returns a tour less the stops that it is late or early at.
func (s *Search) withoutMisfits(tour []int32) []int32 {
	kept, time := []int32{0}, s.Service[0]
	for _, node := range tour[1:] {
		if arrival := time + s.Legs.At(kept[len(kept)-1], node); s.Earliest[node] <= arrival && arrival <= s.Latest[node] {
			kept, time = append(kept, node), arrival+s.Service[node]
		}
	}
	s.work += 10 * len(tour)
	return kept
}
