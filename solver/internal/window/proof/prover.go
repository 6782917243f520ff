// Package proof bounds the cost of a tour under time windows, and proves a
// tour the cheapest or a problem infeasible.
//
// It keeps a graph of walks that are easier to search than tours. Each round
// builds a more faithful graph in the opposite direction, tunes Lagrangian
// rewards on it, and tries dynamic programming with the graph as its guide.
//
// Invariant: if some tour on time is below the record's cutoff, a cheapest such
// tour is a walk of the graph. All that prunes is integer arithmetic.
package proof

import (
	"math"

	"milkrun/solver/internal/window"
)

// MaxNodes is the size of the largest problem that a Prover takes on.
const MaxNodes = 500

const (
	// maxSetbacks is how many graphs in a row may outgrow their memory.
	maxSetbacks = 3
	// smallGraph is the number of links up to which the detail grows at full pace.
	smallGraph = 200_000
	// tinyGraph is that up to which windows and cycles are taken on in one round.
	tinyGraph = 30_000
	// maxRounds ends the refining of a graph that grows no better and no larger.
	maxRounds = 40
)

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
	graph             *graph
	detail            detail // of the graph
	graphs            int    // built so far
	setbacks          int    // graphs in a row that did not fit
	width             int    // of the last dynamic programme
	hint              []int32
	spent             bool
}

// New returns a prover that has done no work yet.
func New(p *window.Problem, record *window.Record, meter *window.Meter) *Prover {
	return &Prover{problem: p, record: record, meter: meter, spent: p.Len() > MaxNodes}
}

// Spent reports whether further rounds would need more memory than they may have.
func (p *Prover) Spent() bool { return p.spent }

// Hint returns, once, a tour with the broad shape that the last round points
// to; or nil. It starts at the depot, and may leave nodes out or be late.
func (p *Prover) Hint() []int32 {
	hint := p.hint
	p.hint = nil
	return hint
}

// Round does the next piece of work. It must not be called once the prover is
// spent, the record settled or the meter stopped.
func (p *Prover) Round() {
	if p.forward == nil {
		p.prepare()
		return
	}
	start := p.meter.Work
	if !p.full() && !p.refine() {
		p.spent = p.graph == nil
		return
	}
	if p.measure() && p.tune() {
		p.enumerate(p.meter.Work - start)
	}
}

func (p *Prover) over() bool { return p.meter.Stopped() || p.record.Settled() }

// full reports whether the graph is as faithful as it is going to be.
func (p *Prover) full() bool { return p.setbacks >= maxSetbacks || p.graphs >= maxRounds }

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
	p.meter.Poll()
	p.prices = newPrices(net)
	p.ascent = newAscent(p.prices, p.meter)
	p.detail = detail{grain: anyTime}
}

// cutoff returns the cost, in units, that a path must be below to matter.
func (p *Prover) cutoff() int64 {
	unit := p.forward.unit
	return min((p.record.Cutoff()+unit-1)/unit, p.ceiling)
}

// limit returns the highest price of a path that matters.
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

// refine replaces the graph by one in more detail. It reports whether that
// fitted and has walks left to examine.
func (p *Prover) refine() bool {
	d := p.nextDetail()
	g := build(p.opposite(), &d, p.graph, p.prices, p.limit(), p.meter)
	if g == nil {
		p.setbacks++
		return false
	}
	if g.empty() {
		p.record.Raise(forever)
		return false
	}
	p.graph, p.detail, p.setbacks = g, d, 0
	p.graphs++
	p.ascent.adopt(g)
	return true
}

// nextDetail adds to the detail what rules out the walks that hold the bound
// down: less of it the larger the graph is, and less again after a setback.
func (p *Prover) nextDetail() detail {
	d := p.detail
	if p.graph == nil {
		return d
	}
	_, links := p.graph.size()
	if p.graphs == 1 {
		d.rememberWindows(p.forward, 7>>p.setbacks)
	}
	if p.graphs > 1 || links < tinyGraph {
		pace := 1.5 * min(1, math.Pow(smallGraph/float64(links), 0.7)) / float64(1+2*p.setbacks)
		d.forbidCycles(p.ascent.planes, int(pace*float64(p.forward.n)))
		d.rememberRepeats(p.ascent.planes, int(math.Round(2*pace)))
	}
	switch meanLeg := p.record.Bound / int64(p.forward.n); {
	case d.grain == anyTime && (p.graphs > 1 || links < 2*smallGraph) && p.setbacks < maxSetbacks-1:
		d.grain = 4 * meanLeg << (2 * p.setbacks)
	case d.grain != anyTime && p.setbacks == 0:
		d.grain /= 3
	}
	return d
}
