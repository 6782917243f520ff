package proof

import (
	"cmp"
	"slices"
)

// minLack is how far below once a set must be entered to become a cut.
const minLack = 0.05

// flow is how often the bundle's mix of walks takes a leg.
type flow struct {
	from, to int
	amount   float64
}

// renewCuts drops the cuts that earn nothing, and adds sets that the mix of
// walks enters less than once. It finds them by joining vertices along the
// legs of most flow.
func (a *ascent) renewCuts() {
	n := a.prices.net.n
	if n > maxTracked {
		return
	}
	a.dropIdleCuts()
	flows := a.flows()
	cluster := make([]set, n)
	for v := range cluster {
		cluster[v] = only(v)
	}
	for _, f := range flows {
		if min(f.from, f.to) < firstStop || cluster[f.from] == cluster[f.to] {
			continue
		}
		joined := cluster[f.from].or(cluster[f.to])
		for v := range cluster {
			if joined.has(v) {
				cluster[v] = joined
			}
		}
		a.tryCut(joined, flows)
	}
	a.keep(func(p *plane) bool {
		a.slopeCuts(p)
		return true
	})
	a.meter.Spend(a.prices.set(a.center))
	a.meter.Spend(4*n*len(flows) + len(a.planes)*len(a.center)*(n+len(a.planes)/2))
}

// flows lists the legs that the mix takes, by the flow both ways, most first.
func (a *ascent) flows() (flows []flow) {
	n := a.prices.net.n
	amount := make([]float64, n*n)
	for _, p := range a.planes {
		for k, to := range p.walk[1:] {
			amount[p.walk[k]*n+to] += p.weight
		}
	}
	for at, x := range amount {
		if x > 0 {
			flows = append(flows, flow{at / n, at % n, x})
		}
	}
	bothWays := func(f flow) float64 { return f.amount + amount[f.to*n+f.from] }
	slices.SortStableFunc(flows, func(x, y flow) int { return cmp.Compare(bothWays(y), bothWays(x)) })
	return flows
}

func (a *ascent) tryCut(members set, flows []flow) {
	p, lack := a.prices, 1.0
	for _, f := range flows {
		if members.has(f.to) && !members.has(f.from) {
			lack -= f.amount
		}
	}
	if lack < minLack || len(p.cuts) >= maxCuts || slices.ContainsFunc(p.cuts, func(c cut) bool { return c.members == members }) {
		return
	}
	p.cuts, a.center = append(p.cuts, p.newCut(members)), append(a.center, 0)
	a.meter.Spend(4 * len(p.legs))
}

func (a *ascent) dropIdleCuts() {
	p, n := a.prices, a.prices.net.n
	kept := n
	for i := n; i < len(a.center); i++ {
		var lack float64
		for _, plane := range a.planes {
			lack += plane.weight * plane.lack[i]
		}
		if a.center[i] > 0 || lack > -minLack {
			p.cuts[kept-n], a.center[kept] = p.cuts[i-n], a.center[i]
			kept++
		}
	}
	p.cuts, a.center = p.cuts[:kept-n], a.center[:kept]
}
