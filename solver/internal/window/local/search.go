// Package local finds good tours under time windows by iterated local search.
//
// It lets a tour break windows at a price, the penalty, which it adapts so that
// about half the tours it settles on are on time. It proves nothing.
package local

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"milkrun/solver/internal/window"
)

const (
	minPenalty = 0.01
	maxPenalty = 1e9
	maxRemoved = 12 // stops that one kick takes out and puts back
	maxKicked  = 30 // stops in a piece that a kick moves
)

// MaxRebuilt is the size of the largest problem on which runs start from nothing.
const MaxRebuilt = 300

// Search improves the tour of a record. It works in runs: each starts from a
// new tour or from the record's, and anneals by kicks and descents.
type Search struct {
	*descent
	record *window.Record
	random *rand.Rand
	rate   float64 // the penalty between repairs

	seeds   [][]int32 // tours that the next runs start from
	runs    int
	kicks   int // left in this run
	length  int // of this run, in kicks
	current []int32
	cost    int64 // of current
	warp    int64
	removed []int32
}

// New returns a search that offers its tours to the record.
func New(p *window.Problem, record *window.Record, meter *window.Meter) *Search {
	return &Search{descent: newDescent(p, meter), record: record, random: rand.New(rand.NewPCG(1, uint64(p.Len()))), rate: 1}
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

// Seed ends this run and starts the next from a tour, which begins with the
// depot and may leave nodes out.
func (s *Search) Seed(tour []int32) {
	s.seeds, s.kicks = append(s.seeds, slices.Clone(tour)), 0
}

// Runs returns the number of runs begun.
func (s *Search) Runs() int { return s.runs }

// Run searches for about that much work, or until the record's tour is proven.
func (s *Search) Run(work int64) {
	for end := s.meter.Work + work; s.settle() && s.meter.Work < end && !(s.record.Settled() && s.record.OnTime()); {
		if s.kicks == 0 || len(s.seeds) > 0 {
			s.begin()
		} else {
			s.iterate()
		}
	}
}

// begin starts a run. Once it is proven that no tour is on time, runs look for
// the least late tour; until one on time is found, every third does.
func (s *Search) begin() {
	s.runs++
	s.carry = s.record.Tour != nil && !s.record.OnTime() && (s.record.Settled() || s.runs%3 == 0)
	s.penalty = s.rate
	if s.carry {
		s.penalty = maxPenalty
	}
	var start []int32
	switch {
	case len(s.seeds) > 0:
		start, s.seeds = s.seeds[0], s.seeds[1:]
	case s.record.Tour != nil && (s.runs%4 == 0 || s.carry && s.runs%2 == 0 || s.Len() > MaxRebuilt):
		start = s.record.Tour
	default:
		start = []int32{0, 1 + s.random.Int32N(int32(s.Len()-1))}
	}
	if !s.complete(start) {
		return
	}
	for _, node := range s.tour() {
		s.wake(node)
	}
	s.improveAndOffer()
	s.accept()
	s.length = int(float64(s.n) * 2 * math.Sqrt(float64(s.runs)))
	s.kicks = s.length
}

// complete loads a tour and inserts the nodes it lacks, those that close first.
// It reports false if the meter stops it.
func (s *Search) complete(tour []int32) bool {
	present := make([]bool, s.Len())
	for _, node := range tour {
		present[node] = true
	}
	s.removed = s.removed[:0]
	for node, there := range present {
		if !there {
			s.removed = append(s.removed, int32(node))
		}
	}
	return s.rebuild(tour)
}

// rebuild loads a tour and inserts the removed nodes.
func (s *Search) rebuild(tour []int32) bool {
	s.random.Shuffle(len(s.removed), func(i, j int) { s.removed[i], s.removed[j] = s.removed[j], s.removed[i] })
	if s.random.IntN(2) == 0 {
		slices.SortStableFunc(s.removed, func(a, b int32) int {
			return cmp.Compare(s.Latest[a]-s.Earliest[a], s.Latest[b]-s.Earliest[b])
		})
	}
	if len(tour) == 1 {
		tour, s.removed = []int32{0, s.removed[0]}, s.removed[1:]
	}
	s.load(tour)
	for _, node := range s.removed {
		if !s.settle() {
			return false
		}
		s.insert(node)
	}
	return true
}

// iterate kicks the current tour, descends, and keeps the result if it is not
// much worse. What is much shrinks to nothing over a run.
func (s *Search) iterate() {
	s.kicks--
	if !s.kick() {
		return
	}
	s.improveAndOffer()
	heat := 0.5 * float64(min(s.cost, s.route.cost())) / float64(s.n) * float64(s.kicks) / float64(s.length)
	if s.value() <= s.weigh(s.cost, s.warp)+heat*s.random.ExpFloat64() {
		s.accept()
	}
	if s.carry {
		return
	}
	if s.warp > 0 {
		s.rate = min(s.rate*1.05, maxPenalty)
	} else {
		s.rate = max(s.rate/1.02, minPenalty)
	}
	s.penalty = s.rate
}

func (s *Search) accept() {
	s.current, s.cost, s.warp = append(s.current[:0], s.tour()...), s.route.cost(), s.route.warp()
}

// improveAndOffer descends. A late result that is cheap enough to be a record
// gets a second descent at a higher penalty.
func (s *Search) improveAndOffer() {
	s.descend()
	if !s.carry && s.route.warp() > 0 && s.value() < float64(s.record.Cutoff()) {
		penalty := s.penalty
		s.penalty *= 10
		s.wakeLate()
		s.descend()
		s.penalty = penalty
	}
	if !s.record.OnTime() || s.route.warp() == 0 && s.route.cost() < s.record.Cutoff() {
		s.record.Offer(s.tour())
		s.work += 10 * s.n
	}
}
