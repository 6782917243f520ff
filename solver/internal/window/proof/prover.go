// Package proof bounds the cost of a tour under time windows, and proves a
// tour the cheapest or a problem infeasible.
//
// It keeps a graph of walks that are easier to search than tours. Each round
// builds a more faithful graph in the opposite direction, tunes Lagrangian
// rewards on it, and tries dynamic programming with the graph as its guide.
//
// Invariant: if some tour on time is below the record's cutoff, the cheapest
// such tour is a walk of the graph. All that prunes is integer arithmetic.
package proof

import (
	"slices"

	"milkrun/solver/internal/window"
)

// MaxNodes is the size of the largest problem that a Prover takes on.
const MaxNodes = 1000

// maxLabels is the most labels that one run of dynamic programming may keep.
const maxLabels = 24 << 20

// Prover works on a proof round by round, and writes what it finds to a record.
type Prover struct {
	// Labels counts the partial tours that dynamic programming has examined.
	Labels int

	problem *window.Problem
	record  *window.Record
	meter   *window.Meter

	forward, backward *network
	ceiling           int64 // in units
	prices            *prices
	ascent            *ascent
	detail            *detail
	graph             *graph
	round             int
	width             int
	full              bool // the graph cannot grow
	spent             bool
}

// New returns a prover that has done no work yet.
func New(p *window.Problem, record *window.Record, meter *window.Meter) *Prover {
	return &Prover{problem: p, record: record, meter: meter, spent: p.Len() > MaxNodes}
}

// Spent reports whether further rounds would need more memory than they may have.
func (p *Prover) Spent() bool { return p.spent }

// Round does the next piece of work. Each is larger than the one before.
func (p *Prover) Round() {
	if p.forward == nil {
		p.prepare()
		return
	}
	start := p.meter.Work
	if !p.full {
		p.refine()
	}
	if p.graph == nil {
		p.spent = true
	}
	if p.spent || p.over() {
		return
	}
	p.tune()
	if p.over() {
		return
	}
	p.enumerate(p.meter.Work - start)
	p.round++
}

func (p *Prover) over() bool { return p.meter.Stopped() || p.record.Settled() }

func (p *Prover) prepare() {
	net := newNetwork(p.problem, p.meter)
	if net == nil {
		return
	}
	possible := net.tighten(p.meter)
	if p.meter.Stopped() {
		return
	}
	if !possible {
		p.record.Raise(forever)
		return
	}
	p.forward, p.backward, p.ceiling = net, net.mirror(), net.ceiling()
	p.prices = newPrices(net)
	p.ascent = newAscent(p.prices, p.meter)
	p.detail = blind(net)
}

// cutoff returns the cost, in units, that a path must be below to matter.
func (p *Prover) cutoff() int64 {
	unit := p.forward.unit
	return min((p.record.Cutoff()+unit-1)/unit, p.ceiling)
}

func (p *Prover) limit() int64 { return p.prices.limit(p.cutoff()) }

// raise records that no path that matters is priced below price.
func (p *Prover) raise(price int64) {
	if price > p.limit() {
		p.record.Raise(forever)
	} else {
		p.record.Raise(p.prices.bound(price) * p.forward.unit)
	}
}

// opposite returns the network that runs against the graph.
func (p *Prover) opposite() *network {
	if p.graph == nil || p.graph.net == p.forward {
		return p.backward
	}
	return p.forward
}

// refine replaces the graph by one in more detail, if that fits.
func (p *Prover) refine() {
	n := p.forward.n
	if p.round > 0 {
		walks := p.ascent.walks
		p.detail.forbidCycles(walks[max(len(walks)-50, 0):], int(1.5*float64(n)))
		p.detail.rememberWindows(p.forward, 4)
		leg := float64(p.record.Bound) / float64(n)
		p.detail.grain = int64(leg * 1 / float64(p.round))
		p.detail.span = int64(leg * 1000)
	}
	p.ascent.walks = nil
	g := build(p.opposite(), p.detail, p.graph, p.prices, p.limit(), p.meter)
	if g == nil {
		p.full = true
		return
	}
	p.graph = g
	p.prune()
}

// prune records the graph's bound at the best rewards, and removes the walks
// that they show to be of no interest.
func (p *Prover) prune() {
	if p.graph.empty() {
		p.record.Raise(forever)
		return
	}
	p.prices.set(p.ascent.center)
	price, ok := p.graph.shortest(p.prices, p.meter)
	if !ok {
		return
	}
	if walk := p.graph.walk(p.prices); len(slices.Compact(slices.Sorted(slices.Values(walk)))) == len(walk) {
		p.record.Offer(p.graph.net.tour(walk))
	}
	if p.raise(price); p.over() {
		return
	}
	if g := p.graph.within(p.limit(), p.prices, p.meter); g != nil {
		p.graph = g
	}
}

// tune climbs for as long as that closes a fair part of the gap.
func (p *Prover) tune() {
	a := p.ascent
	a.stride = max(a.stride, 0.02)
	for stalled := 0; stalled < 2 && !p.over(); {
		target := float64(p.cutoff() * p.prices.scale)
		before := p.bound()
		if !p.record.OnTime() {
			target = min(target, 1.3*before+float64(p.prices.scale))
		}
		a.climb(p.graph, target, 20)
		a.renewCuts()
		p.prune()
		if a.value-before < 0.02*(target-before) || !p.record.OnTime() && len(a.walks) > 300 {
			stalled++
		} else {
			stalled = 0
		}
	}
}

// bound returns the graph's bound, scaled.
func (p *Prover) bound() float64 {
	return float64(slices.Min(p.graph.layers[len(p.graph.layers)-1].dist) + p.prices.offset)
}

// enumerate runs dynamic programming with about as much work as is given.
func (p *Prover) enumerate(work int64) {
	n := p.forward.n
	widest := min(maxLabels/n, (40<<20)/(40+8*wordsFor(n))/2)
	p.width = max(p.width, int(float64(work)*0.5)/(600*n), 16)
	if p.full {
		p.width *= 4
	}
	if p.width >= widest {
		p.width, p.spent = widest, p.full
	}
	e := newExact(p.opposite(), p.prices, p.limit(), p.width, p.meter)
	if p.meter.Stopped() {
		return
	}
	path, done := e.run(p.graph)
	p.Labels += e.count
	if !done {
		return
	}
	if path != nil {
		p.record.Offer(e.net.tour(path))
	}
	p.raise(e.lost)
}
