// Package windowtest makes small problems for tests, and solves them by brute
// force with no help from the code under test.
package windowtest

import (
	"math/rand/v2"
	"slices"

	"milkrun/solver/internal/legs"
	"milkrun/solver/internal/window"
)

// Random returns a problem of n nodes. Over the seeds it mixes symmetric and
// asymmetric costs of any magnitude, ties, twin stops, missing legs, service,
// and windows from none to impossible.
func Random(seed uint64, n int) *window.Problem {
	r := rand.New(rand.NewPCG(seed, uint64(n)))
	size := []int64{2, 10, 100, 1e6, 1e12}[r.IntN(5)]
	p := &window.Problem{
		Legs:     randomLegs(r, n, size),
		Earliest: make([]int64, n), Latest: slices.Repeat([]int64{window.Forever}, n), Service: make([]int64, n),
	}
	if r.IntN(2) == 0 {
		for v := range n {
			p.Service[v] = r.Int64N(size)
		}
	}
	addWindows(r, p, size)
	for v := 2; v < n && r.IntN(5) == 0; v++ {
		makeTwin(p, v, v-1)
	}
	return p
}

func randomLegs(r *rand.Rand, n int, size int64) *legs.Table {
	t := &legs.Table{N: n, Missing: window.Missing, Cells: make([]int64, n*n)}
	symmetric, missing := r.IntN(2) == 0, []float64{0, 0, 0.1, 0.4}[r.IntN(4)]
	clusters, unit := 1+r.IntN(3), 1+6*r.Int64N(2)
	for v := range n {
		for w := range n {
			leg := r.Int64N(size + 1)
			if clusters > 1 && v%clusters == w%clusters {
				leg /= 8
			}
			switch {
			case v == w:
			case symmetric && w < v:
				t.Cells[v*n+w] = t.Cells[w*n+v]
			case r.Float64() < missing:
				t.Cells[v*n+w] = window.Missing
			default:
				t.Cells[v*n+w] = leg - leg%min(unit, size)
			}
		}
	}
	return t
}

// addWindows puts windows around the times of a random tour, or near them.
func addWindows(r *rand.Rand, p *window.Problem, size int64) {
	n := p.Len()
	share, width, slip := []float64{0.25, 0.6, 1}[r.IntN(3)], 1+size*r.Int64N(int64(n))/2, 1+size*r.Int64N(3)
	var clock int64
	from := 0
	for _, v := range append(r.Perm(n-1), -1) {
		v++
		clock += p.Service[from] + min(p.Legs.Cells[from*n+v], size)
		if from = v; r.Float64() >= share {
			continue
		}
		middle := max(clock-r.Int64N(slip), 0)
		if v != 0 && r.IntN(5) > 0 {
			p.Earliest[v] = max(middle-r.Int64N(width), 0)
		}
		if r.IntN(5) > 0 {
			p.Latest[v] = middle + r.Int64N(width)
		}
	}
}

func makeTwin(p *window.Problem, v, of int) {
	n, cells := p.Len(), p.Legs.Cells
	for u := range n {
		cells[v*n+u], cells[u*n+v] = cells[of*n+u], cells[u*n+of]
	}
	cells[v*n+v], cells[v*n+of], cells[of*n+v] = 0, 0, 0
	p.Earliest[v], p.Latest[v], p.Service[v] = p.Earliest[of], p.Latest[of], p.Service[of]
}

// Best returns the least lateness of any tour and the least cost at that
// lateness, or false if every tour has a missing leg.
func Best(p *window.Problem) (best window.Score, found bool) {
	n := p.Len()
	var extend func(from, left int, visited uint64, clock, late, cost int64)
	extend = func(from, left int, visited uint64, clock, late, cost int64) {
		if found && (late > best.Late || late == best.Late && cost >= best.Cost) {
			return
		}
		if left == 0 {
			best, found = window.Score{Late: late, Cost: cost}, true
			return
		}
		for to, leg := range p.Legs.Cells[from*n:][:n] {
			if visited>>to&1 == 0 && (to == 0) == (left == 1) && leg != window.Missing {
				start := max(clock+p.Service[from]+leg, p.Earliest[to])
				extend(to, left-1, visited|1<<to, start, late+max(start-p.Latest[to], 0), cost+leg)
			}
		}
	}
	extend(0, n, 0, 0, 0, 0)
	return best, found
}
