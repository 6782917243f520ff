// Package window holds what the searches for a tour under time windows share:
// the problem, the best result so far, and the measure of their work.
//
// The package local finds tours, and the package proof finds bounds.
package window

import "milkrun/solver/internal/legs"

// Forever is the latest time of a window that never closes.
const Forever int64 = 1 << 60

// MaxTime is the furthest from the start that a window may open, and the most
// that all service may add up to. So no clock comes near Forever/2.
const MaxTime int64 = 1 << 57

// Missing is the cost that Problem.Legs gives for a leg that cannot be driven.
const Missing int64 = 1 << 47

// Problem asks for the cheapest tour from node 0 that starts service at every
// node within its window. A leg takes as long as it costs. The tour starts at
// time 0 and must be back by Latest[0]. It has at least two nodes.
type Problem struct {
	Legs     *legs.Table
	Earliest []int64 // from 0 to MaxTime
	Latest   []int64 // Forever, or nearer to 0 than Forever/2
	Service  []int64
}

// Len returns the number of nodes, the depot included.
func (p *Problem) Len() int { return p.Legs.N }

// Score says how good a tour is.
type Score struct {
	Late int64 // summed over the nodes, and at most Forever
	Cost int64
}

// Beats reports whether s is less late than other, or as late and cheaper.
func (s Score) Beats(other Score) bool {
	return s.Late < other.Late || s.Late == other.Late && s.Cost < other.Cost
}

// Drive scores a tour that starts at the depot and does not repeat it. It
// reports false if the tour has a missing leg.
func (p *Problem) Drive(tour []int32) (Score, bool) {
	var score Score
	var clock int64
	for i, from := range tour {
		to := tour[(i+1)%len(tour)]
		leg := p.Legs.At(from, to)
		if leg == Missing {
			return Score{}, false
		}
		clock = max(clock+p.Service[from]+leg, p.Earliest[to])
		score.Cost += leg
		score.Late = min(score.Late+max(clock-p.Latest[to], 0), Forever)
	}
	return score, true
}

// Ceiling returns a cost that every tour on time is below, because a dearer
// one would be back too late.
func (p *Problem) Ceiling() int64 {
	if p.Latest[0] == Forever {
		return Forever
	}
	ceiling := p.Latest[0] + 1
	for _, service := range p.Service {
		ceiling -= service
	}
	return ceiling
}
