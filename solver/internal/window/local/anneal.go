package local

import (
	"math"

	"milkrun/solver/internal/window"
)

// Temperatures are in mean legs.
const (
	hot  = 0.8 // undoes the shape of a tour
	warm = 0.2 // keeps it
	cold = 0.03

	stages       = 100
	movesPerNode = 20 // in a stage
	// seekingPenalty is the penalty while no tour on time is known. Annealing
	// then cools from a heat at which warp, not cost, is what fluctuates.
	seekingPenalty = 20
)

// anneal makes random moves, and accepts a worse tour with a chance that falls
// as it cools. It steers the penalty so that the tour is often on time.
func (s *Search) anneal(from float64) {
	seeking := !s.record.OnTime()
	if seeking {
		s.penalty, from = seekingPenalty, from*seekingPenalty
	}
	moves := movesPerNode * s.n
	for stage := 0; stage < stages; stage++ {
		heat := from * math.Pow(cold/from, float64(stage)/stages) * s.meanLeg()
		late := 0
		for i := 0; i < moves && s.settle(); i++ {
			s.tolerance = heat * s.random.ExpFloat64()
			if s.randomMove(); s.warp() > 0 {
				late++
			} else if s.cost() < s.best.cost && 2*stage > stages {
				s.best.take(s.route)
			}
		}
		s.tolerance = 0
		if !seeking {
			s.steer(10*late > 7*moves, 1.1, 1.1)
		}
		s.note()
	}
	if len(s.best.tour) > 0 {
		s.record.Offer(s.best.tour)
	}
}

// meanLeg returns the mean cost of the route's legs that can be driven.
func (s *Search) meanLeg() float64 { return float64(s.cost()%window.Missing) / float64(s.n) }

// dice is random bits, for several small choices.
type dice uint64

func (d *dice) roll(sides int) int {
	const bits = 12
	side := int(*d&(1<<bits-1)) * sides >> bits
	*d >>= bits
	return side
}

// randomMove joins a random port to a neighbour, and tries one way of making a
// tour again: a reversal, moving a few stops, or a leg to another neighbour.
func (s *Search) randomMove() {
	s.work += 60
	d := dice(s.random.Uint64())
	nearby := func(p port) port {
		near := s.nearPort(p)
		pick := d.roll(2 * len(near))
		return s.ports(near[pick/2].node)[pick%2]
	}
	a := port(d.roll(2 * s.n))
	b := nearby(a)
	if s.warp() > 0 && s.random.IntN(8) == 0 { // less warp may repay a long leg
		b = port(s.random.IntN(2 * s.n))
	}
	if a.leg() == b.leg() {
		return
	}
	gain := s.costAt(a) + s.costAt(b) - s.between(a, b) + s.credit()
	var c port
	switch kind := d.roll(10); {
	case kind < 2:
		s.reverse(a, b, gain)
		return
	case kind < 7:
		stops := 1 + max(d.roll(6)-3, 0)
		c = a + port((2*stops-1)*(2*a.side()-1)) // at the far end of a's stops
	default:
		c = nearby(b ^ 1)
	}
	if c >= 0 && c.leg() < s.n {
		s.reconnect(a, b, c, gain-s.between(b^1, c))
	}
}
