package search

import (
	"milkrun/solver/internal/lp"
)

const (
	pricingInterval = 2 // rounds, at the root
	maxIdle         = 2 // solves for which a cut may stay slack in the LP
)

// tighten raises the bound of a subproblem with cuts and new columns, until
// it reaches the ceiling or further cuts do too little. In that case the LP
// is left solved.
func (s *search) tighten(node *subproblem) {
	isRoot := node.parent == nil
	limits := lp.Limits{Stop: s.Stop, HasCutoff: true}
	var gains progress
	for sincePricing := 0; !s.Stop(); {
		limits.Cutoff = float64(s.ceiling-1) + 0.05 + 1e-12*float64(s.ceiling)
		status := s.lp.Solve(limits)
		var cuts []*constraint
		if status == lp.Optimal {
			cuts = s.separate(node, &gains)
		}
		if sincePricing++; len(cuts) > 0 && (!isRoot || sincePricing < pricingInterval) {
			s.renew(cuts)
			continue
		}
		sincePricing = 0
		before := node.bound
		if !s.prove(node, status) || node.bound >= s.ceiling {
			return
		}
		growing := s.pricer.worthAdding()
		done := len(cuts) == 0 && !growing
		if status == lp.Optimal {
			if s.scoutAround(isRoot && done); node.bound >= s.ceiling {
				return
			}
		}
		switch {
		case growing:
			s.pricer.addOffers()
		case status == lp.CutOff:
			limits.HasCutoff = false // the exact bound falls short of the LP's
			continue
		case status != lp.Optimal:
			return
		}
		switch {
		case status != lp.Optimal:
		case !isRoot:
			node.fixed = s.pricer.fix(s.ceiling, node.fixed)
		case node.bound > before || done: // or else edges could leave and enter for ever
			s.pricer.eliminate(s.ceiling, s.Stop)
		}
		if done {
			return
		}
		s.renew(cuts)
	}
}

// prove raises the subproblem's bound as far as the LP's result allows.
func (s *search) prove(node *subproblem, status lp.Status) bool {
	multipliers, costly := s.lp.Duals(), status != lp.Infeasible
	if !costly {
		multipliers = s.lp.Ray()
	}
	bound, ok := s.pricer.price(s.relaxation, multipliers, costly, s.Stop)
	if ok {
		node.bound = max(node.bound, bound)
	}
	if node.parent == nil {
		s.raiseFloor(node.bound)
	}
	return ok
}

// renew swaps the cuts that have gone slack for new ones.
func (s *search) renew(cuts []*constraint) {
	s.dropSlack(maxIdle)
	for _, c := range cuts {
		if !c.inLP {
			s.add(c)
		}
	}
}
