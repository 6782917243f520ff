package legs_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"milkrun/solver/internal/legs"
	"milkrun/solver/internal/legs/legstest"
)

func eachTable(t *testing.T, check func(t *testing.T, rng *rand.Rand, table *legs.Table)) {
	for _, kind := range legstest.Kinds {
		t.Run(kind.Name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, 2))
			for _, n := range []int{3, 4, 5, 9, 10, 17, 40, 90, 250} {
				check(t, rng, kind.New(rng, n))
			}
		})
	}
}

// sortedCosts lists the costs of all legs out of a node that are not Missing.
func sortedCosts(table *legs.Table, from int32) (costs []int64) {
	for to := range int32(table.N) {
		if to != from && table.At(from, to) != table.Missing {
			costs = append(costs, table.At(from, to))
		}
	}
	slices.Sort(costs)
	return costs
}

func distinct(from int, list []int32) bool {
	nodes := slices.Sorted(slices.Values(append([]int32{int32(from)}, list...)))
	return len(slices.Compact(nodes)) == len(list)+1
}

func TestNearestAgreesWithSorting(t *testing.T) {
	eachTable(t, func(t *testing.T, rng *rand.Rand, table *legs.Table) {
		k := rng.IntN(12)
		for from, list := range table.Nearest(k, nil) {
			var got []int64
			for _, to := range list {
				got = append(got, table.At(int32(from), to))
			}
			want := sortedCosts(table, int32(from))
			if want = want[:min(k, len(want))]; !slices.Equal(got, want) || !distinct(from, list) {
				t.Fatalf("n=%d, node %d: ends %v cost %v, want %v", table.N, from, list, got, want)
			}
		}
	})
}

// randomReach puts many sums on or right beside the cost of a leg.
func randomReach(rng *rand.Rand, table *legs.Table) []float64 {
	reach := make([]float64, table.N)
	for node := range reach {
		costs := append(sortedCosts(table, int32(node)), 1)
		near := float64(costs[rng.IntN(min(12, len(costs)))])
		choices := []float64{0, 0, near, near + 1e-6, near / 2, -near, 1e-9, 30 * near}
		reach[node] = choices[rng.IntN(len(choices))]
	}
	reach[rng.IntN(table.N)] = math.MaxInt64
	return reach
}

func TestBelowVisitsExactlyThePairsWithinReach(t *testing.T) {
	eachTable(t, func(t *testing.T, rng *rand.Rand, table *legs.Table) {
		for trial := 0; trial < 6 && table.Symmetric; trial++ {
			reach := randomReach(rng, table)
			visits := make([]int, table.N*table.N)
			done := table.Below(reach, func(i, j int32, cost int64) {
				if cost != table.At(i, j) {
					t.Fatalf("leg %d-%d costs %d, not %d", i, j, table.At(i, j), cost)
				}
				visits[int(i)*table.N+int(j)]++
			}, nil)
			for at, got := range visits {
				i, j, want := int32(at/table.N), int32(at%table.N), 0
				if i < j && table.At(i, j) != table.Missing && float64(table.At(i, j)) < reach[i]+reach[j] {
					want = 1
				}
				if got != want || !done {
					t.Fatalf("n=%d: leg %d-%d visited %d times, want %d (done: %v)", table.N, i, j, got, want, done)
				}
			}
		}
	})
}

// Going on to the pick that hides a node gets nearer to it, so picks lead everywhere.
func TestAroundLeadsTowardsEveryNode(t *testing.T) {
	eachTable(t, func(t *testing.T, _ *rand.Rand, table *legs.Table) {
		placed := table.Placed()
		for from, picks := range table.Around(table.N, nil) {
			apart := func(a, b int32) float64 { return float64(table.At(a, b)) }
			if placed[from] {
				apart = func(a, b int32) float64 { return legs.Square(&table.Positions[a], &table.Positions[b]) }
			}
			for to := range int32(table.N) {
				if int(to) == from || (placed[from] && !placed[to]) || table.At(int32(from), to) == table.Missing {
					continue
				}
				direct := apart(int32(from), to)
				nearer := func(pick int32) bool { return pick == to || apart(pick, to) < direct }
				if (direct > 0 && !slices.ContainsFunc(picks, nearer)) || !distinct(from, picks) {
					t.Fatalf("n=%d: none of %v leads from %d towards %d", table.N, picks, from, to)
				}
			}
		}
	})
}

func TestQueriesOnPositionsLookAtFewLegs(t *testing.T) {
	const n = 4000
	for _, width := range []float64{0, 1e5} {
		table := legstest.Clustered(rand.New(rand.NewPCG(3, 4)), n, 4, width)
		formula, calls := table.Formula, 0
		table.Formula = func(from, to int32) int64 {
			calls++
			return formula(from, to)
		}
		table.Nearest(5, nil)
		table.Around(5, nil)
		table.Below(slices.Repeat([]float64{width / 50}, n), func(_, _ int32, _ int64) {}, nil)
		if calls > 30*n {
			t.Errorf("clusters %g wide: %d legs looked at for %d nodes", width, calls, n)
		}
	}
}

func TestQueriesStop(t *testing.T) {
	eachTable(t, func(t *testing.T, _ *rand.Rand, table *legs.Table) {
		stop := func() bool { return true }
		if table.Nearest(3, stop) != nil || table.Around(3, stop) != nil ||
			table.Below(make([]float64, table.N), func(_, _ int32, _ int64) {}, stop) {
			t.Fatal("a stopped query claims to be complete")
		}
	})
}
