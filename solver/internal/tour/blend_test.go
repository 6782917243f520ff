package tour_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"milkrun/solver/internal/legs"
	"milkrun/solver/internal/tour"
)

// On a ring whose neighbours cost 1 and all else more, two tours with their
// faults in different places blend into the ring itself.
func TestBlendTakesTheBetterPartOfEachTour(t *testing.T) {
	const n = 40
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 1))
		table := &legs.Table{N: n, Symmetric: seed%2 == 0, Missing: 1 << 20, Cells: slices.Repeat([]int64{9}, n*n)}
		one := make([]int32, n)
		for i := range n {
			one[i], table.Cells[i*n+(i+1)%n] = int32(i), 1
			if table.Symmetric {
				table.Cells[(i+1)%n*n+i] = 1
			}
		}
		other := slices.Clone(one)
		for from := 0; from < n; from += 10 {
			part := [][]int32{one, other}[r.IntN(2)][from+2 : from+8]
			r.Shuffle(len(part), func(i, j int) { part[i], part[j] = part[j], part[i] })
		}
		if table.Symmetric {
			slices.Reverse(other)
		}
		got := tour.Blend(table, one, other)
		if len(got) != n || len(slices.Compact(slices.Sorted(slices.Values(got)))) != n {
			t.Fatalf("seed %d: %v is no tour", seed, got)
		}
		if length := table.Length(got); length > min(table.Length(one), table.Length(other)) || !table.Symmetric && length != n {
			t.Fatalf("seed %d: %v and %v gave %v", seed, one, other, got)
		}
	}
}
