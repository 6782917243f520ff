package search

import (
	"milkrun/solver/internal/cut"
	"milkrun/solver/internal/lp"
)

const (
	rootTail  = 0.03
	nodeTail  = 0.1
	rootSpan  = 3
	nodeSpan  = 1
	combLimit = 30
	fewSubs   = 4
	pairMode  = 2
	gapCap    = 1.0
	priceEach = 4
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
		if sincePricing++; len(cuts) > 0 && (!isRoot || sincePricing < priceEach) {
			s.renew(cuts)
			continue
		}
		sincePricing = 0
		if !s.prove(node, status) || node.bound >= s.ceiling {
			return
		}
		growing := s.pricer.worthAdding()
		if status == lp.Optimal {
			if s.scoutAround(isRoot, len(cuts) == 0 && !growing); node.bound >= s.ceiling {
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
		case isRoot:
			s.pricer.eliminate(s.ceiling, s.Stop)
		default:
			node.fixed = s.pricer.fix(s.ceiling, node.fixed)
		}
		if len(cuts) == 0 && !growing {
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

// progress follows the LP's objective over the rounds that look for combs.
type progress struct {
	totals []float64
	last   float64
	over   bool
}

// stalled notes an objective, and reports whether the last rounds closed too
// little of the gap to go on.
func (p *progress) stalled(objective, gap float64, isRoot bool) bool {
	span, share := nodeSpan, nodeTail
	if isRoot {
		span, share = rootSpan, rootTail
	}
	total := 0.0
	if rounds := len(p.totals); rounds > 0 {
		total = p.totals[rounds-1] + max(0, objective-p.last)
	}
	p.totals, p.last = append(p.totals, total), objective
	if rounds := len(p.totals); rounds > span {
		p.over = p.over || total-p.totals[rounds-1-span] < share*gap
	}
	return p.over
}

// separate returns cuts that the LP's solution violates. It returns none only
// if the solution has no subtour, and then offers it if it is a tour.
func (s *search) separate(node *subproblem, gains *progress) []*constraint {
	support, whole := s.solution()
	s.separator.Load(support)
	cuts := s.adopt(nil, s.separator.Subtours())
	if whole && len(cuts) == 0 {
		s.offerSolution(support)
		return nil
	}
	if len(cuts) > fewSubs+s.nodes/100 || len(cuts) > 0 && !s.separator.Connected() {
		return cuts
	}
	objective := s.lp.Objective()
	if gains.stalled(objective, min(float64(s.ceiling)-objective, gapCap*objective/float64(s.table.N)+1), node.parent == nil) {
		if node.parent != nil && !whole {
			return nil
		}
		return cuts
	}
	limit := combLimit + s.table.N/10
	pooled := s.pool.violated(s.separator, limit)
	if cuts = append(cuts, pooled...); 2*len(pooled) > limit {
		return cuts
	}
	inUse := s.cutsInUse()
	if s.doubled && pairMode > 0 {
		combs := s.separator.CombsOfPairs(inUse, limit)
		if cuts = s.adopt(cuts, combs); len(combs) > limit/pairMode {
			return cuts
		}
	}
	return s.adopt(cuts, s.separator.Combs(inUse, limit))
}

// adopt appends the constraints of those cuts that the LP lacks.
func (s *search) adopt(list []*constraint, cuts []*cut.Cut) []*constraint {
	for _, c := range cuts {
		if made := s.pool.adopt(s.relaxation, c); !made.inLP {
			list = append(list, made)
		}
	}
	return list
}

func (s *search) cutsInUse() []*cut.Cut {
	cuts := make([]*cut.Cut, len(s.constraints))
	for i, c := range s.constraints {
		cuts[i] = c.Cut
	}
	return cuts
}
