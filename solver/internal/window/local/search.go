// Package local finds good tours under time windows, by annealing, iterated
// local search and crossing the best tours. It proves nothing.
//
// It lets a tour break windows at a price, the penalty, which it steers so as
// to stay near the border between tours on time and late ones.
package local

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"milkrun/solver/internal/window"
)

// MaxRebuilt is the size of the largest problem on which runs start from nothing.
const MaxRebuilt = 300

const (
	minRate    = 0.01
	maxRate    = 300
	maxPenalty = 1e13 // one unit of time outweighs any leg
	minKicks   = 5    // in a run
	freshRuns  = 6    // before tours are crossed
)

// Search improves the tour of a record. It works in runs. Each starts from a
// seed, a new tour or a cross of two good ones; anneals it; and then kicks it
// and descends, again and again.
type Search struct {
	*descent
	record *window.Record
	random *rand.Rand
	rate   float64 // the penalty that the next run starts with
	pool   pool
	seeds  [][]int32 // tours that the next runs start from
	runs   int

	kicks         int      // left in this run
	current, best snapshot // of this run; best is on time
	removed       []int32
}

// snapshot is a tour that the search may come back to.
type snapshot struct {
	tour       []int32
	cost, warp int64
}

func (s *snapshot) take(r *route) { *s = snapshot{append(s.tour[:0], r.tour()...), r.cost(), r.warp()} }

// New returns a search that offers its tours to the record.
func New(p *window.Problem, record *window.Record, meter *window.Meter) *Search {
	random := rand.New(rand.NewPCG(1, uint64(p.Len())))
	return &Search{descent: newDescent(p, meter), record: record, random: random, rate: 1}
}

// ByDeadline returns the tour that visits the nodes in the order they close.
func ByDeadline(p *window.Problem) []int32 {
	tour := make([]int32, p.Len())
	for i := range tour {
		tour[i] = int32(i)
	}
	slices.SortStableFunc(tour[1:], func(a, b int32) int {
		return cmp.Or(cmp.Compare(p.Latest[a], p.Latest[b]), cmp.Compare(p.Earliest[a], p.Earliest[b]))
	})
	return tour
}

// Seed makes the next run start from a tour, which begins with the depot and
// may leave nodes out.
func (s *Search) Seed(tour []int32) { s.seeds = append(s.seeds, slices.Clone(tour)) }

// Run searches for about that much work, or until the record's tour is proven.
func (s *Search) Run(work int64) {
	for end := s.meter.Work + work; s.settle() && s.meter.Work < end; {
		switch {
		case s.record.Settled() && s.record.OnTime():
			return
		case s.kicks == 0:
			s.begin()
		default:
			s.iterate()
		}
	}
}

// begin starts a run. While no tour on time is known, every other run looks
// for the least late tour.
func (s *Search) begin() {
	if len(s.best.tour) > 0 {
		s.pool.add(newMember(s.best.tour, s.best.cost))
	}
	s.best = snapshot{cost: window.Forever}
	s.runs++
	s.carry, s.penalty, s.par = false, s.rate, 0
	start := s.startSmall
	if s.Len() > MaxRebuilt {
		start = s.startLarge
	}
	if !start() {
		return
	}
	if !s.record.OnTime() && s.runs%2 == 0 && s.Len() <= MaxRebuilt {
		s.carry, s.penalty = true, maxPenalty
		s.load(s.tour())
		s.par = s.record.Score.Late
	}
	s.improve()
	s.current.take(s.route)
	if s.kicks = minKicks; s.n <= MaxRebuilt {
		s.kicks += s.n / 5
	}
}

// startSmall loads and anneals the first tour of a run. It reports false if
// the meter stops it.
func (s *Search) startSmall() bool {
	tour, heat := []int32{0}, hot
	switch {
	case len(s.seeds) > 0:
		tour, heat, s.seeds = s.seeds[0], warm, s.seeds[1:]
	case s.record.Tour != nil && !s.record.OnTime() && s.runs%4 == 0:
		tour, heat = s.record.Tour, 0
	case len(s.pool) > 1 && s.runs > freshRuns && s.random.Float64() < 0.6:
		tour, heat = s.pool.cross(s.random), warm
	}
	if !s.complete(tour) {
		return false
	}
	if s.runs > 1 && heat > 0 { // a first tour should come at once
		s.anneal(heat)
	}
	s.penalty = s.rate
	s.wakeAll()
	return true
}

// iterate kicks the current tour, descends, and keeps the result if no worse.
func (s *Search) iterate() {
	s.kicks--
	if !s.kick() {
		return
	}
	s.improve()
	if s.value() <= s.weigh(s.current.cost, s.current.warp) {
		s.current.take(s.route)
	}
	if !s.carry {
		s.steer(s.current.warp > 0, 1.1, 1.02)
	}
}

// steer raises the penalty by one factor, or lowers it by the other.
func (s *Search) steer(late bool, up, down float64) {
	if late {
		s.rate = min(s.rate*up, maxRate)
	} else {
		s.rate = max(s.rate/down, minRate)
	}
	s.penalty = s.rate
}

// improve descends. A late result that is cheap enough to be the best of the
// run gets more descents, at higher penalties.
func (s *Search) improve() {
	s.descend()
	penalty := s.penalty
	for _, higher := range []float64{10 * penalty, maxPenalty} {
		if s.carry || s.warp() == 0 || s.value() >= float64(s.best.cost) {
			break
		}
		s.penalty = higher
		s.wakeLate()
		s.descend()
	}
	s.penalty = penalty
	s.note()
}

// note keeps the route if it is the best of the run, or of all.
func (s *Search) note() {
	if s.warp() == 0 && s.cost() < s.best.cost {
		s.best.take(s.route)
	}
	if !s.record.OnTime() || s.warp() == 0 && s.cost() < s.record.Cutoff() {
		s.record.Offer(s.tour())
		s.work += 10 * s.n
	}
}
