package search

import (
	"cmp"
	"math"
	"slices"

	"milkrun/solver/internal/lp"
)

const (
	probeCount = 10
	probeIts   = 25
	setProbes  = 5
	reliable   = 100
)

// choice is a way to split a subproblem in two: an edge is out or in, or the
// border of a set is crossed twice or at least four times.
type choice struct {
	edge     int32
	set      *constraint // nil for an edge
	key      uint64
	fraction float64    // how far the LP's solution is on the way from the first to the second
	gains    [2]float64 // in the objective, estimated
}

func (c *choice) score(least float64) float64 {
	return max(c.gains[0], least) * max(c.gains[1], least)
}

// rates is the average gain of each branch per unit of distance.
type rates struct {
	sum   [2]float64
	count float64
}

// history remembers how much each choice gained when it was probed.
type history struct {
	byKey map[uint64]rates
	all   rates
}

func (h *history) record(c *choice) {
	if h.byKey == nil {
		h.byKey = map[uint64]rates{}
	}
	own := h.byKey[c.key]
	for _, r := range []*rates{&own, &h.all} {
		r.sum[0] += c.gains[0] / c.fraction
		r.sum[1] += c.gains[1] / (1 - c.fraction)
		r.count++
	}
	h.byKey[c.key] = own
}

// predict sets a choice's gains from its own record, or else from everyone's.
func (h *history) predict(c *choice) {
	r, known := h.byKey[c.key]
	if !known {
		r = rates{[2]float64{h.all.sum[0]*1.5 + 1, h.all.sum[1]*1.5 + 1}, h.all.count + 1}
	}
	c.gains = [2]float64{r.sum[0] / r.count * c.fraction, r.sum[1] / r.count * (1 - c.fraction)}
}

// split returns two subproblems that share out the tours of one, or nil if
// there is nothing left to decide.
func (s *search) split(node *subproblem) []*subproblem {
	s.dropSlack(0)
	var best *choice
	if s.lp.Solve(lp.Limits{Stop: s.Stop}) == lp.Optimal {
		best = s.probe(s.choices())
	}
	if best == nil {
		if best = s.lastResort(node); best == nil {
			return nil
		}
	}
	warm := s.saveStart()
	children := make([]*subproblem, 2)
	for way := range children {
		child := &subproblem{parent: node, depth: node.depth + 1, bound: node.bound, estimate: best.gains[way], warm: warm}
		if best.set == nil {
			child.fixed = []fixing{{best.edge, int8(way)}}
		} else {
			branch := *best.set
			branch.isBranch = true
			branch.lower, branch.upper = borderBounds(way)
			child.branch = &branch
		}
		children[way] = child
	}
	if children[0].estimate < children[1].estimate {
		slices.Reverse(children) // a stack takes the last first
	}
	return children
}

// borderBounds returns how often a tour crosses a border, on either branch.
func borderBounds(way int) (lower, upper float64) {
	if way == 0 {
		return 2, 2
	}
	return 4, math.Inf(1)
}

// choices returns the most promising ways to split.
func (s *search) choices() []*choice {
	var edges, sets []*choice
	for column, x := range s.lp.X() {
		if x > 1e-4 && x < 1-1e-4 {
			id := s.columns[column]
			edges = append(edges, &choice{edge: id, key: uint64(id), fraction: x})
		}
	}
	if setProbes > 0 {
		support, _ := s.solution()
		s.separator.Load(support)
		for _, c := range s.separator.OddBorders(s.cutsInUse(), s.doubled, 4*setProbes) {
			sets = append(sets, &choice{set: s.newConstraint(c), key: c.Hash, fraction: s.separator.Activity(c)/2 - 1})
		}
	}
	return append(s.shortlist(edges, probeCount), s.shortlist(sets, setProbes)...)
}

func (s *search) shortlist(choices []*choice, size int) []*choice {
	for _, c := range choices {
		s.history.predict(c)
	}
	slices.SortStableFunc(choices, func(a, b *choice) int { return cmp.Compare(b.score(0), a.score(0)) })
	return choices[:min(size, len(choices))]
}

// probe tries both branches of each choice for a few simplex steps, and
// returns the choice that gains most, or nil if there is none.
func (s *search) probe(choices []*choice) *choice {
	kept := len(s.constraints)
	probes := make([]lp.Probe, len(choices))
	for i, c := range choices {
		if probes[i].Row = c.set != nil; probes[i].Row {
			probes[i].Index = s.lp.Rows()
			s.add(c.set)
		} else {
			probes[i].Index = int(s.edges[c.edge].column)
		}
	}
	if len(s.constraints) > kept {
		defer s.keepFirst(kept)
		s.lp.Solve(lp.Limits{Stop: s.Stop})
	}
	base := s.lp.Objective()
	gap := max(min(float64(s.ceiling-1)-base, base+1), 1e-3)
	limits := lp.Limits{Iterations: probeIts, Cutoff: base + gap, HasCutoff: true, Stop: s.Stop}
	s.lp.BeginProbes()
	var best *choice
	for i, c := range choices {
		for way := range c.gains {
			probe := probes[i]
			if probe.Lower, probe.Upper = float64(way), float64(way); probe.Row {
				lower, upper := borderBounds(way)
				probe.Lower, probe.Upper = lower-c.set.offset, upper-c.set.offset
			}
			c.gains[way] = min(s.lp.Estimate(probe, limits)-base, gap)
		}
		s.history.record(c)
		if best == nil || c.score(gap/1000) > best.score(gap/1000) {
			best = c
		}
		if min(c.gains[0], c.gains[1]) >= gap || s.Stop() {
			break
		}
	}
	return best
}

// lastResort finds an edge to split on when the LP offers none: its solution
// is whole but too inexact for a proof, or it failed. If every edge is
// decided it settles the subproblem instead.
func (s *search) lastResort(node *subproblem) *choice {
	var best *choice
	x := s.lp.X()
	s.support = s.support[:0]
	for id := range s.edges {
		e := &s.edges[id]
		if e.lower > 0 {
			s.support = append(s.support, cutEdge(e.pair, 1))
		} else if e.free() && e.column != noColumn && (best == nil || x[e.column] > best.fraction) {
			best = &choice{edge: int32(id), fraction: x[e.column]}
		}
	}
	if len(s.support) < s.nodes {
		return best
	}
	s.offerSolution(s.support)
	node.bound = unreachable
	return nil
}
