package proof

import (
	"slices"

	"milkrun/solver/internal/window"
)

// ascent tunes the rewards so that the cheapest walk of a graph gives a high
// bound. It is a proximal bundle method. Its floats only choose rewards, and
// any choice gives a valid bound.
type ascent struct {
	bundle
	prices *prices
	meter  *window.Meter

	center []float64 // the best rewards
	value  float64   // their bound, scaled
	reach  float64   // how far a step goes for a given slope
	hope   float64   // what the last step was expected to gain
	misses int       // steps in a row that went too far
}

func newAscent(prices *prices, meter *window.Meter) *ascent {
	a := &ascent{prices: prices, meter: meter}
	for _, reward := range prices.rewards {
		a.center = append(a.center, float64(reward))
	}
	return a
}

// measure returns the bound of g at the rewards, and adds its cheapest walk to
// the bundle. It reports false if the meter stops it.
func (a *ascent) measure(g *graph, rewards []float64) (float64, bool) {
	a.meter.Spend(a.prices.set(rewards))
	price, ok := g.shortest(a.prices, a.meter)
	if !ok {
		return 0, false
	}
	net := a.prices.net
	p := &plane{walk: g.net.oriented(g.walk(a.prices)), lack: slices.Repeat([]float64{1}, net.n)}
	for k, v := range p.walk {
		p.lack[v]--
		if k > 0 {
			p.cost += float64(net.cost[p.walk[k-1]*net.n+v] * a.prices.scale)
		}
	}
	a.slopeCuts(p)
	a.add(p)
	a.meter.Spend(len(rewards)*len(a.planes) + 3*net.n*(len(a.prices.cuts)+20))
	return float64(price + a.prices.offset), true
}

// slopeCuts brings a plane's slope up to date with the cuts.
func (a *ascent) slopeCuts(p *plane) {
	p.lack = p.lack[:len(p.walk)]
	for _, c := range a.prices.cuts {
		p.lack = append(p.lack, lackOf(c.members, p.walk))
	}
}

// lackOf returns 1 less the number of times that a walk enters a set.
func lackOf(members set, walk []int) float64 {
	lack, inside := 1, false
	for _, v := range walk {
		was := inside
		if inside = members.has(v); inside && !was {
			lack--
		}
	}
	return float64(lack)
}

// adopt drops the walks that a new graph does not have.
func (a *ascent) adopt(g *graph) {
	a.misses = 0
	a.keep(func(p *plane) bool { return g.has(g.net.oriented(p.walk), a.meter) })
}

// climb takes steps towards the target, a scaled cost. It leaves the prices at
// the last rewards tried.
func (a *ascent) climb(g *graph, target float64, steps int) {
	value, ok := a.measure(g, a.center)
	if a.value = value; ok && a.reach == 0 {
		a.reach = 0.1 * max(target-value, 1) / float64(len(a.center))
	}
	for ; ok && steps > 0 && a.value < target; steps-- {
		trial, hope, work := a.step(a.center, a.prices.net.n, a.value, a.reach)
		a.meter.Spend(work)
		if a.hope = hope; hope < 0.003*(target-a.value) {
			return
		}
		if value, ok = a.measure(g, trial); ok {
			a.judge(trial, value)
		}
	}
}

// judge moves to the trial rewards if they are better, and adapts the reach.
func (a *ascent) judge(trial []float64, value float64) {
	for _, p := range a.planes { // some are of walks outside the graph being climbed
		value = min(value, p.cost+dot(p.lack, trial))
	}
	gain := value - a.value
	if gain > 0 {
		a.center, a.value, a.misses = trial, value, 0
	}
	if gain > 0.4*a.hope {
		a.reach = min(1.5*a.reach, maxReward)
	} else if gain < -a.hope {
		if a.misses++; a.misses >= 3 {
			a.reach, a.misses = max(0.7*a.reach, 1), 0
		}
	}
}
