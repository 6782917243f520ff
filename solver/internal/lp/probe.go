package lp

import "math"

// Probe is a change of the bounds of one basic column, or of one row that is
// not Tight.
type Probe struct {
	Row          bool // whether Index names a row
	Index        int
	Lower, Upper float64
}

// BeginProbes remembers the solved problem for Estimate to return to. The
// problem must not be changed or solved until the last Estimate is made.
func (p *Problem) BeginProbes() {
	if p.factors.age > maxUpdates/8 {
		p.refactor()
	}
	for _, b := range p.basis {
		p.value[b.variable] = b.value
	}
	p.saved.copyFrom(&p.state)
	p.saved.snapshot.copyFrom(&p.factors.upper)
}

// Estimate returns the objective reached within the limits after a change of
// bounds, +Inf if that is infeasible, and takes the change back.
func (p *Problem) Estimate(probe Probe, limits Limits) float64 {
	j, lower, upper := probe.Index, probe.Lower, probe.Upper
	if probe.Row {
		j, lower, upper = len(p.columns)+probe.Index, -probe.Upper, -probe.Lower
	}
	oldLower, oldUpper, factorisations := p.lower[j], p.upper[j], p.factorisations
	p.lower[j], p.upper[j] = lower, upper
	for i := range p.basis {
		if b := &p.basis[i]; int(b.variable) == j {
			b.lower, b.upper = lower, upper
		}
	}
	status := p.run(limits)
	estimate := p.objective
	if status == Infeasible {
		estimate = math.Inf(1)
	}
	p.lower[j], p.upper[j] = oldLower, oldUpper
	p.copyFrom(&p.saved)
	if p.factorisations == factorisations {
		p.factors.copyFrom(&p.saved.snapshot)
	} else {
		p.refactor()
		p.BeginProbes()
	}
	return estimate
}

func (s *state) copyFrom(other *state) {
	s.sides, s.basis = copied(s.sides, other.sides), copied(s.basis, other.basis)
	s.value, s.cost, s.reduced = copied(s.value, other.value), copied(s.cost, other.cost), copied(s.reduced, other.reduced)
	s.shifted, s.objective = other.shifted, other.objective
}
