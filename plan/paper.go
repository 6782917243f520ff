package plan

import (
	"errors"
	"fmt"
	"io"

	"milkrun/solver"
	"milkrun/solver/milp"
)

// WriteLP writes the paper's model of the plan in CPLEX LP format. Node 0 is
// the depot, and the stops follow in the order of Places.
func (p *Plan) WriteLP(w io.Writer) error {
	if len(p.Places) < 2 {
		return errNoStop
	}
	if err := p.checkForPaper(); err != nil {
		return err
	}
	m := newModel(p)
	for range 3 { // a file can be finer than a search needs
		if m.longest*m.scale*10 < float64(solver.MaxCost) && m.ticksPerMin < 1e8 {
			m.scale, m.ticksPerMin = 10*m.scale, 10*m.ticksPerMin
		}
	}
	return milp.WriteLP(w, milp.Problem{Costs: m, Service: m.serviceTicks(), Start: m.ticks(p.Start.minutes()), PerHour: 60 * m.ticksPerMin})
}

// checkForPaper names the first thing in the plan that the paper's model cannot state.
func (p *Plan) checkForPaper() error {
	const lacks = "the paper's model has no "
	switch {
	case p.End >= 0:
		return fmt.Errorf(lacks+"open ends, and %s is an end", p.Label(p.End))
	case p.finish() < 0:
		return errors.New(lacks + "open ends, and return is false")
	case p.RoadLegs != nil:
		return errors.New(lacks + "missing legs, and a shared road plan has only those of its tour")
	}
	for i, place := range p.Places {
		if place.Pin != "" {
			return fmt.Errorf(lacks+"pins, and %s is pinned", p.Label(i))
		}
		if place.Closes != nil || place.Opens != nil && p.isStop(i) {
			return fmt.Errorf(lacks+"time windows, and %s has one", p.Label(i))
		}
		for j := 0; p.Matrix != nil && j < len(p.Places); j++ {
			if i != j && !p.Matrix.hasWay(i, j) {
				return fmt.Errorf(lacks+"missing legs, and there is no way from %s to %s", p.Label(i), p.Label(j))
			}
		}
	}
	return nil
}
