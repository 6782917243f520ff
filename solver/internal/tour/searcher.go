// Package tour finds short tours fast, and proves nothing about them.
//
// It builds a tour greedily and improves it by chained Lin-Kernighan search:
// kick the tour, repair it by chains of exchanges, and keep the result or go
// back. A Missing leg is only a dear one, so any order of the nodes is a tour.
//
// Invariant: the gain of every chain is the exact change in the tour's length,
// also where it reverses a stretch of asymmetric legs.
//
// Lin and Kernighan, Operations Research 21(2), 1973. Kanellakis and
// Papadimitriou, Operations Research 28(5), 1980. Applegate, Cook and Rohe,
// INFORMS Journal on Computing 15(1), 2003.
package tour

import (
	"slices"

	"milkrun/solver/internal/legs"
)

// Searcher builds and improves tours on one table. Equal seeds and calls give
// equal tours. It is not safe for concurrent use.
type Searcher struct {
	table   *legs.Table
	placed  []bool
	out, in [][]neighbour // candidate legs from and to each node, cheapest first
	random  random

	ring    ring
	chain   chain
	queue   queue   // nodes from which a chain may gain
	best    []int32 // the shortest tour of the current or last call of Improve
	settled bool    // no chain from a node of best is left to try
	stop    func() bool
	stopped bool
	work    int // since stop was last polled
}

// New returns a Searcher for a table of at least three nodes.
func New(t *legs.Table, candidates [][]int32, seed uint64) *Searcher {
	s := &Searcher{
		table:  t,
		placed: t.Placed(),
		random: random(seed),
		ring:   newRing(t),
		chain:  chain{cut: make([]bool, t.N), limit: depthLimit(t)},
		queue:  newQueue(t.N),
		best:   make([]int32, t.N),
	}
	s.chain.ring = &s.ring
	s.SetCandidates(candidates)
	return s
}

// Improve shortens a tour in place and returns its length. It descends to a
// local optimum, then kicks and repairs it so many times. The first node stays
// first. Stop may be nil.
func (s *Searcher) Improve(order []int32, kicks int, stop func() bool) int64 {
	s.stop, s.stopped, s.work = stop, false, 0
	s.ring.load(order)
	if !s.settled || !slices.Equal(order, s.best) {
		s.queue.fill(order, &s.random)
		s.descend(false)
		s.ring.commit()
	}
	s.settled = !s.stopped
	copy(s.best, s.ring.order)
	length := s.ring.length
	if len(order) >= minKickNodes {
		length = s.wander(kicks)
	}
	first := slices.Index(s.best, order[0])
	copy(order[copy(order, s.best[first:]):], s.best[:first])
	copy(s.best, order)
	return length
}

// wander kicks and repairs the tour, keeps the shortest one seen in s.best, and
// returns its length. To get out of deep local optima it also goes on from a
// slightly longer tour, less readily as the kicks run out.
func (s *Searcher) wander(kicks int) int64 {
	r := &s.ring
	shortest := r.length
	for k := 0; k < kicks && !s.stopped; k++ {
		site := s.random.below(r.n)
		s.kick(site)
		s.descend(true)
		if r.length > r.savedLength+s.tolerance(site, 1-float64(k)/float64(kicks)) {
			r.rollBack()
			continue
		}
		r.commit()
		if r.length < shortest {
			shortest = r.length
			copy(s.best, r.order)
		}
	}
	return shortest
}

// tolerance returns a random loss to put up with after a kick, in proportion to
// the heat, from 0 to 1, and to a typical leg at the site.
func (s *Searcher) tolerance(site int, heat float64) int64 {
	const mostOfALeg = 0.6
	near := s.out[site]
	if len(near) == 0 {
		return 0
	}
	return int64(float64(max(0, near[len(near)/2].cost)) * mostOfALeg * heat * s.random.fraction())
}

// pollEvery is the work between two polls of the stop rule. Its unit is a step
// of a chain, which takes about as long as moving nodesPerStep nodes.
const (
	pollEvery    = 1000
	nodesPerStep = 128
)

// descend applies gaining chains until the queue is empty. To repair a kick it
// starts chains only at legs that are new, and ends once the kick is undone.
func (s *Searcher) descend(repair bool) {
	r := &s.ring
	for undone := false; s.queue.size > 0; s.work++ {
		node := s.queue.pop()
		if s.work >= pollEvery && !s.stopped {
			s.work, s.stopped = 0, s.stop != nil && s.stop()
		}
		if s.stopped || undone {
			continue
		}
		if s.findChain(node, 0, repair) || s.findChain(node, -1, repair) {
			s.rearrange(s.chain.pieces())
			undone = repair && r.length == r.savedLength
		}
	}
}

// rearrange joins the pieces into a new tour and queues their ends.
func (s *Searcher) rearrange(pieces []piece) {
	r := &s.ring
	for _, p := range pieces {
		s.queue.push(r.order[p.first])
		s.queue.push(r.order[r.wrap(p.first+p.size-1)])
	}
	r.splice(pieces)
	s.work += r.n / nodesPerStep
}

func (s *Searcher) cost(from, to int) int64 {
	return s.table.At(int32(from), int32(to))
}

// costBelow returns the cost of a leg if that is below limit, and else some
// value from limit up. It spares most calls of a dear Formula.
func (s *Searcher) costBelow(from, to int, limit int64) int64 {
	t := s.table
	if t.Cells != nil {
		return t.Cells[from*t.N+to]
	}
	if s.placed[from] && s.placed[to] && legs.RulesOut(legs.Square(&t.Positions[from], &t.Positions[to]), float64(limit)) {
		return limit
	}
	return t.Formula(int32(from), int32(to))
}
