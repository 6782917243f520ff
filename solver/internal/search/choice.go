package search

import (
	"math"

	"milkrun/solver/internal/lp"
)

// choice is a way to split a subproblem in two: an edge is out or in, or the
// border of a set is crossed twice or at least four times.
type choice struct {
	edge     int32
	set      *constraint // nil for an edge
	key      uint64
	index    int        // of its column or row, while it is probed
	fraction float64    // how far the LP's solution is on the way from the first to the second
	gains    [2]float64 // in the objective, estimated
}

func (c *choice) score(least float64) float64 {
	return max(c.gains[0], least) * max(c.gains[1], least)
}

func (c *choice) probe(way int) lp.Probe {
	if c.set == nil {
		return lp.Probe{Index: c.index, Lower: float64(way), Upper: float64(way)}
	}
	lower, upper := borderBounds(way)
	return lp.Probe{Row: true, Index: c.index, Lower: lower - c.set.offset, Upper: upper - c.set.offset}
}

// borderBounds returns how often a tour crosses a border, on either branch.
func borderBounds(way int) (lower, upper float64) {
	if way == 0 {
		return 2, 2
	}
	return 4, math.Inf(1)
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
