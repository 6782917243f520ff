package proof

import (
	"math"
	"slices"
)

// Prices are whole numbers, so a bound has no rounding error. A leg costs at
// most 2^40 once scaled, and a reward is at most 2^44. A walk has at most 2^9
// legs and no cuts, or 2^7 legs and 2^8 cuts. So it is priced within 2^59.
const (
	scaledCost = 1 << 36
	maxReward  = 1 << 44
	maxCuts    = 200
)

// prices are the costs of the legs less Lagrangian rewards: one for entering
// each vertex, and one of at least 0 for entering each of some sets of stops,
// the cuts. A path earns every reward at least once, and that of a vertex
// exactly once. So its scaled cost is at least its price plus the offset.
type prices struct {
	net     *network // the unmirrored one
	scale   int64
	cuts    []cut
	rewards []int64 // by vertex, then by cut
	offset  int64   // the sum of the rewards

	legs     []leg
	byStart  []int64 // [from*n + to]
	byFinish []int64 // [to*n + from]
}

type leg struct{ from, to int32 }

// cut is a set of stops with the legs that enter it, as indices of byStart.
type cut struct {
	members set
	entries []int32
}

func newPrices(net *network) *prices {
	n := net.n
	p := &prices{net: net, byStart: make([]int64, n*n), byFinish: make([]int64, n*n), legs: make([]leg, 0, n*n)}
	p.scale = max(scaledCost/max(slices.Max(net.cost), 1), 1)
	rewards := slices.Repeat([]float64{maxReward}, n)
	for v := range n {
		for w := range n {
			if net.hasLeg(v, w) {
				p.legs = append(p.legs, leg{int32(v), int32(w)})
				rewards[w] = min(rewards[w], float64(net.cost[v*n+w]*p.scale))
			}
		}
	}
	rewards[net.source] = 0
	p.set(rewards)
	return p
}

// into returns the prices of net's legs as [to*n + from].
func (p *prices) into(net *network) []int64 {
	if net.mirrored() {
		return p.byStart
	}
	return p.byFinish
}

// set rounds the rewards into their range and prices the legs by them. It
// returns the work done.
func (p *prices) set(rewards []float64) (work int) {
	n := p.net.n
	p.rewards, p.offset = p.rewards[:0], 0
	for i, reward := range rewards {
		var whole int64
		if i != p.net.source && !math.IsNaN(reward) && (i < n || reward > 0) {
			whole = int64(max(min(reward, maxReward), -maxReward))
		}
		p.rewards = append(p.rewards, whole)
		p.offset += whole
	}
	for _, l := range p.legs {
		at := int(l.from)*n + int(l.to)
		p.byStart[at] = p.net.cost[at]*p.scale - p.rewards[l.to]
	}
	for i, reward := range p.rewards[n:] {
		if reward > 0 {
			for _, at := range p.cuts[i].entries {
				p.byStart[at] -= reward
			}
			work += len(p.cuts[i].entries)
		}
	}
	for _, l := range p.legs {
		p.byFinish[int(l.to)*n+int(l.from)] = p.byStart[int(l.from)*n+int(l.to)]
	}
	return work + 4*len(p.legs)
}

func (p *prices) newCut(members set) cut {
	c := cut{members: members}
	for _, l := range p.legs {
		if members.has(int(l.to)) && !members.has(int(l.from)) {
			c.entries = append(c.entries, l.from*int32(p.net.n)+l.to)
		}
	}
	return c
}

// limit returns the highest price of a path that costs less than cutoff units.
func (p *prices) limit(cutoff int64) int64 { return (cutoff-1)*p.scale - p.offset }

// bound returns the least cost, in units, of a path of at least that price.
func (p *prices) bound(price int64) int64 {
	return (max(price+p.offset, 0) + p.scale - 1) / p.scale
}
