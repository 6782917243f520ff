package proof

import "slices"

const (
	climbSteps = 30 // on one core
	maxClimbs  = 20 // on one graph
)

// measure records the graph's bound at the best rewards, and reports whether
// there is more to do.
func (p *Prover) measure() bool {
	if _, ok := p.ascent.measure(p.graph, p.ascent.center); !ok {
		return false
	}
	walk := p.graph.walk(p.prices)
	if p.hint = p.graph.net.tour(walk); len(p.hint) == p.problem.Len() {
		p.record.Offer(p.hint)
	}
	p.raise(p.graph.least())
	return !p.over()
}

// bound returns the scaled bound that the last measure found.
func (p *Prover) bound() float64 { return float64(p.graph.least() + p.prices.offset) }

// target returns the scaled bound to aim at: the best tour's cost, or a guess.
func (p *Prover) target() float64 {
	target := float64(p.cutoff() * p.prices.scale)
	if !p.record.OnTime() {
		target = min(target, 1.3*max(p.bound(), 0)+float64(p.prices.scale))
	}
	return target
}

// prune removes the walks that the last measure shows to be of no interest.
func (p *Prover) prune() bool { return p.graph.takeWithin(p.graph, p.limit(), p.prices, p.meter) }

// tune raises the bound for as long as that closes a fair part of the gap, and
// reports whether there is more to do. It climbs on the core of the graph, the
// walks that are nearly the cheapest, and deepens the core when the whole graph
// does not bear the result out.
func (p *Prover) tune() bool {
	core := &graph{layers: make([]layer, p.forward.n)}
	depth := 0.5
	if p.graphs == 1 {
		depth = 1.2
	}
	prunedAt := 2 * (p.target() - p.bound())
	for climbs, stalls := 0, 0; stalls < 2 && climbs < maxClimbs; climbs++ {
		gap := p.target() - p.bound()
		if climbs > 0 && gap < 0.6*prunedAt {
			if prunedAt = gap; !p.prune() {
				return false
			}
		}
		promised, gained, ok := p.climb(core, int64(depth*min(gap, 0.08*p.target())))
		switch {
		case !ok:
			return false
		case gained < 0.7*promised:
			depth = min(1.7*depth, 10)
		case p.ascent.hope < 0.04*(gap-gained) && (p.graphs > 1 || climbs > 2):
			return p.prune()
		case gained <= 0.02*gap:
			stalls++
		}
		p.ascent.renewCuts()
	}
	return p.prune()
}

// climb tunes the rewards on the walks within depth of the cheapest, and keeps
// them unless they lower the bound. It returns what they gain on those walks
// and on the graph, and whether there is more to do.
func (p *Prover) climb(core *graph, depth int64) (promised, gained float64, ok bool) {
	a := p.ascent
	before, center := p.bound(), slices.Clone(a.center)
	if !core.takeWithin(p.graph, p.graph.least()+depth, p.prices, p.meter) {
		return 0, 0, false
	}
	a.climb(core, p.target(), climbSteps)
	if !p.measure() {
		return 0, 0, false
	}
	promised, gained = a.value-before, p.bound()-before
	if gained < 0 {
		a.center = center
		return promised, gained, p.measure()
	}
	return promised, gained, true
}
