package tour

import (
	"math"
	"math/rand/v2"
	"testing"

	"milkrun/solver/internal/legs"
	"milkrun/solver/internal/legs/legstest"
)

// grid has an even side, so that its shortest tour has only legs of one spacing.
func grid(side int, spacing float64) *legs.Table {
	points := make([][3]float64, side*side)
	for k, cell := range rand.New(rand.NewPCG(11, 12)).Perm(len(points)) {
		points[k] = [3]float64{float64(cell%side) * spacing, float64(cell/side) * spacing}
	}
	formula := func(from, to int32) int64 { return int64(math.Sqrt(legs.Square(&points[from], &points[to]))) }
	return &legs.Table{N: len(points), Symmetric: true, Missing: 1 << 40, Formula: formula, Positions: points}
}

// planted has node prices plus a surcharge on every leg but those of one tour,
// which therefore is the shortest. It also returns that tour's length.
func planted(n int) (*legs.Table, int64) {
	rng := rand.New(rand.NewPCG(13, 14))
	order, next, price := shuffled(rng, n), make([]int32, n), make([]int64, n)
	var length int64
	for k, node := range order {
		next[node], price[node] = order[(k+1)%n], rng.Int64N(30)
		length += 2 * price[node]
	}
	return legstest.FromFormula(n, false, func(from, to int32) int64 {
		if next[from] == to {
			return price[from] + price[to]
		}
		return price[from] + price[to] + 1 + rng.Int64N(1000)
	}), length
}

func TestKicksGetCloseToKnownOptima(t *testing.T) {
	oneWay, shortest := planted(200)
	tests := []struct {
		name    string
		table   *legs.Table
		optimum int64
	}{
		{"grid", grid(40, 1000), 40 * 40 * 1000},
		{"planted", oneWay, shortest},
	}
	for _, tt := range tests {
		s := New(tt.table, Candidates(tt.table, nil), 1)
		order := s.Greedy(nil)
		start := tt.table.Length(order)
		if got := s.Improve(order, 2*tt.table.N, nil); got > tt.optimum*1003/1000 || start < tt.optimum*105/100 {
			t.Errorf("%s: from %d to %d, want within 0.3%% of %d", tt.name, start, got, tt.optimum)
		}
	}
}
