package proof

import (
	"cmp"
	"slices"

	"milkrun/solver/internal/window"
)

// ascent tunes the rewards so that the cheapest walk of a graph gives a high
// bound. It is the volume algorithm: it steps from the best rewards so far
// along what an average of recent walks lacks of being a path. Its floats only
// choose rewards; any choice gives a valid bound.
//
// Barahona and Anbil, Mathematical Programming 87(3), 2000.
type ascent struct {
	prices *prices
	meter  *window.Meter

	center []float64 // the best rewards
	value  float64   // their bound, scaled
	lack   []float64 // by reward: 1 less how often the average walk earns it
	flow   []float64 // [from*n + to]: how often the average walk takes each leg, times weight
	weight float64
	stride float64
	walks  [][]int // the latest ones, unmirrored
}

func newAscent(prices *prices, meter *window.Meter) *ascent {
	n := prices.net.n
	a := &ascent{prices: prices, meter: meter, lack: make([]float64, n), flow: make([]float64, n*n), stride: 0.1}
	for _, reward := range prices.rewards {
		a.center = append(a.center, float64(reward))
	}
	return a
}

// measure returns the bound of g at the rewards and what its cheapest walk
// lacks, or false if the meter stops it.
func (a *ascent) measure(g *graph, rewards []float64) (value float64, lack []float64, ok bool) {
	a.meter.Spend(a.prices.set(rewards))
	price, ok := g.shortest(a.prices, a.meter)
	if !ok {
		return 0, nil, false
	}
	walk := g.walk(a.prices)
	if g.net.mirrored() {
		slices.Reverse(walk)
	}
	a.walks = append(a.walks, walk)
	lack = slices.Repeat([]float64{1}, len(rewards))
	for _, v := range walk {
		lack[v]--
	}
	for i, c := range a.prices.cuts {
		inside := false
		for _, v := range walk {
			was := inside
			if inside = c.members.has(v); inside && !was {
				lack[len(walk)+i]--
			}
		}
	}
	a.meter.Spend(3 * len(walk) * (len(a.prices.cuts) + 20))
	return float64(price + a.prices.offset), lack, true
}

// climb takes steps towards the target, a scaled cost. It leaves the prices at
// the last rewards tried.
func (a *ascent) climb(g *graph, target float64, steps int) {
	value, lack, ok := a.measure(g, a.center)
	if !ok {
		return
	}
	a.value = value
	if a.weight == 0 {
		a.blend(lack, 1)
	}
	trial := make([]float64, len(a.center))
	for failures := 0; steps > 0 && a.value < target; steps-- {
		a.step(trial, a.stride*(target-a.value))
		if value, lack, ok = a.measure(g, trial); !ok {
			return
		}
		agrees := a.dot(lack, a.lack) > 0
		a.blend(lack, a.share(lack))
		if value > a.value {
			a.value, failures = value, 0
			copy(a.center, trial)
			if agrees {
				a.stride = min(a.stride*1.2, 2)
			}
		} else if failures++; failures == 5 {
			a.stride, failures = max(a.stride*0.66, 1e-4), 0
		}
	}
}

// step sets trial to the rewards that would gain so much if the bound were linear.
func (a *ascent) step(trial []float64, gain float64) {
	length := gain / max(a.dot(a.lack, a.lack), 1e-3)
	for i, reward := range a.center {
		trial[i] = reward + length*a.lack[i]
		if i >= a.prices.net.n {
			trial[i] = max(trial[i], 0)
		}
	}
}

// dot is the inner product over the rewards that are free to move.
func (a *ascent) dot(x, y []float64) (sum float64) {
	for i := range x {
		if i < a.prices.net.n || a.center[i] > 0 || a.lack[i] > 0 {
			sum += x[i] * y[i]
		}
	}
	return sum
}

// share returns the weight of a new walk that makes the average lack least.
func (a *ascent) share(lack []float64) float64 {
	old, mixed, fresh := a.dot(a.lack, a.lack), a.dot(a.lack, lack), a.dot(lack, lack)
	most := 0.1
	return max(min((old-mixed)/max(old-2*mixed+fresh, 1e-9), most), most*0.2)
}

// blend gives the latest walk a share of the average.
func (a *ascent) blend(lack []float64, share float64) {
	for i := range a.lack {
		a.lack[i] += share * (lack[i] - a.lack[i])
	}
	added := 1.0
	if share < 1 {
		added = a.weight * share / (1 - share)
	}
	a.weight += added
	walk := a.walks[len(a.walks)-1]
	for k, w := range walk[1:] {
		a.flow[walk[k]*len(walk)+w] += added
	}
	if a.weight > 1e100 {
		for i := range a.flow {
			a.flow[i] /= a.weight
		}
		a.weight = 1
	}
}

// renewCuts drops the cuts that earn nothing and adds sets that the average
// walk enters less than once. It finds them by joining vertices along the legs
// of most flow.
func (a *ascent) renewCuts() {
	n := a.prices.net.n
	if n > maxTracked {
		return
	}
	a.dropIdleCuts()
	var used []leg
	for _, l := range a.prices.legs {
		if a.flow[int(l.from)*n+int(l.to)] > 1e-3*a.weight {
			used = append(used, l)
		}
	}
	bothWays := func(l leg) float64 { return a.flow[int(l.from)*n+int(l.to)] + a.flow[int(l.to)*n+int(l.from)] }
	slices.SortStableFunc(used, func(x, y leg) int { return cmp.Compare(bothWays(y), bothWays(x)) })
	cluster := make([]set, n)
	for v := range cluster {
		cluster[v] = only(v)
	}
	for _, l := range used {
		if min(l.from, l.to) < firstStop || cluster[l.from] == cluster[l.to] {
			continue
		}
		joined := cluster[l.from].or(cluster[l.to])
		for v := range cluster {
			if joined.has(v) {
				cluster[v] = joined
			}
		}
		a.tryCut(joined, used)
	}
	a.meter.Spend(4*n*len(used) + 2*len(a.prices.legs))
}

func (a *ascent) tryCut(members set, used []leg) {
	p := a.prices
	lack := 1.0
	for _, l := range used {
		if members.has(int(l.to)) && !members.has(int(l.from)) {
			lack -= a.flow[int(l.from)*p.net.n+int(l.to)] / a.weight
		}
	}
	if lack < 0.1 || len(p.cuts) >= maxCuts || slices.ContainsFunc(p.cuts, func(c cut) bool { return c.members == members }) {
		return
	}
	p.cuts = append(p.cuts, p.newCut(members))
	a.center, a.lack = append(a.center, 0), append(a.lack, lack)
	a.meter.Spend(4 * len(p.legs))
}

func (a *ascent) dropIdleCuts() {
	p, n := a.prices, a.prices.net.n
	kept := n
	for i := n; i < len(a.center); i++ {
		if a.center[i] > 0 || a.lack[i] > 0 {
			p.cuts[kept-n], a.center[kept], a.lack[kept] = p.cuts[i-n], a.center[i], a.lack[i]
			kept++
		}
	}
	p.cuts, a.center, a.lack = p.cuts[:kept-n], a.center[:kept], a.lack[:kept]
}
