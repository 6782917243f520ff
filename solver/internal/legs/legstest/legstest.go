// Package legstest makes seeded tables of every kind for property tests.
package legstest

import (
	"math"
	"math/rand/v2"

	"milkrun/solver/internal/legs"
)

// Kind makes tables of one kind, with n >= 3 nodes.
type Kind struct {
	Name string
	New  func(rng *rand.Rand, n int) *legs.Table
}

// Kinds lists the tables that a solver may meet.
var Kinds = []Kind{
	{"scattered", func(rng *rand.Rand, n int) *legs.Table { return Clustered(rng, n, 1, 1e6) }},
	{"clustered", func(rng *rand.Rand, n int) *legs.Table { return Clustered(rng, n, 6, 1e4) }},
	{"piled", func(rng *rand.Rand, n int) *legs.Table { return Clustered(rng, n, 5, 0) }},
	{"tied", func(rng *rand.Rand, n int) *legs.Table { return Clustered(rng, n, 1, 5) }},
	{"open-ended", openEnded},
	{"symmetric", func(rng *rand.Rand, n int) *legs.Table { return gapped(rng, n, true) }},
	{"asymmetric", func(rng *rand.Rand, n int) *legs.Table { return gapped(rng, n, false) }},
	{"roads", roads},
}

// FromFormula returns a table that holds the costs in cells. Missing is as high
// as a table allows.
func FromFormula(n int, symmetric bool, cost func(from, to int32) int64) *legs.Table {
	t := &legs.Table{N: n, Symmetric: symmetric, Missing: missing(n), Cells: make([]int64, n*n)}
	for at := range t.Cells {
		if from, to := at/n, at%n; symmetric && to < from {
			t.Cells[at] = t.Cells[to*n+from]
		} else if from != to {
			t.Cells[at] = cost(int32(from), int32(to))
		}
	}
	return t
}

func missing(n int) int64 { return math.MaxInt64 / int64(2*n) }

// Clustered scatters whole-numbered positions in boxes of the given width.
// Distances are cut off to whole numbers, so that legs cost as little as allowed.
func Clustered(rng *rand.Rand, n, clusters int, width float64) *legs.Table {
	centres := make([][2]float64, clusters)
	for k := range centres {
		centres[k] = [2]float64{float64(rng.IntN(1e6)), float64(rng.IntN(1e6))}
	}
	points := make([][3]float64, n)
	for i := range points {
		c := centres[rng.IntN(clusters)]
		within := func(scale float64) float64 { return math.Floor(rng.Float64() * width * scale) }
		points[i] = [3]float64{c[0] + within(1), c[1] + within(1), within(0.01)}
	}
	formula := func(from, to int32) int64 {
		p, q := points[from], points[to]
		return max(0, int64(math.Ceil(math.Hypot(math.Hypot(p[0]-q[0], p[1]-q[1]), p[2]-q[2])))-1)
	}
	return &legs.Table{N: n, Symmetric: true, Missing: missing(n), Formula: formula, Positions: points}
}

// openEnded ties the first node to the last, whose other legs are free or Missing.
func openEnded(rng *rand.Rand, n int) *legs.Table {
	t := Clustered(rng, n, 2, 1e5)
	placed, last := t.Formula, int32(n-1)
	t.Unplaced = []int32{0, last}
	t.Formula = func(from, to int32) int64 {
		switch low, high := min(from, to), max(from, to); {
		case low == 0 && high == last:
			return -t.Missing
		case low == 0:
			return placed(low, high) / 3
		case high != last:
			return placed(low, high)
		case low%4 == 3:
			return t.Missing
		}
		return 0
	}
	return t
}

// gapped has random costs, some zero and many Missing.
func gapped(rng *rand.Rand, n int, symmetric bool) *legs.Table {
	share := rng.Float64() * 0.7
	return FromFormula(n, symmetric, func(_, _ int32) int64 {
		if rng.Float64() < share {
			return missing(n)
		}
		return max(0, rng.Int64N(100)-3)
	})
}

// roads is nearly symmetric.
func roads(rng *rand.Rand, n int) *legs.Table {
	straight := Clustered(rng, n, 3, 4e5)
	return FromFormula(n, false, func(from, to int32) int64 {
		cost := straight.At(from, to)
		return cost + rng.Int64N(cost/5+1)
	})
}
