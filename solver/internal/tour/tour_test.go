package tour

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"milkrun/solver/internal/legs"
	"milkrun/solver/internal/legs/legstest"
)

var sizes = []int{3, 3, 4, 4, 5, 6, 7, 8, 13, 30, 70, 150}

func eachSearcher(t *testing.T, sizes []int, check func(t *testing.T, rng *rand.Rand, s *Searcher)) {
	for _, kind := range legstest.Kinds {
		t.Run(kind.Name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(5, 6))
			for _, n := range sizes {
				table := kind.New(rng, n)
				check(t, rng, New(table, Candidates(table, nil), rng.Uint64()))
			}
		})
	}
}

func shuffled(rng *rand.Rand, n int) []int32 {
	order := make([]int32, n)
	for i, node := range rng.Perm(n) {
		order[i] = int32(node)
	}
	return order
}

func mustBeTour(t *testing.T, n int, order []int32) {
	t.Helper()
	sorted := slices.Compact(slices.Sorted(slices.Values(order)))
	if len(order) != n || len(sorted) != n || sorted[0] != 0 || int(sorted[n-1]) != n-1 {
		t.Fatalf("not a tour of %d nodes: %v", n, order)
	}
}

// heldKarp returns the least length of a tour, by dynamic programming.
func heldKarp(table *legs.Table) int64 {
	n := int32(table.N)
	least := int64(math.MaxInt64)
	paths := slices.Repeat([]int64{math.MaxInt64}, int(n<<n))
	paths[n] = 0
	for at, cost := range paths {
		seen, last := int32(at)/n, int32(at)%n
		if cost == math.MaxInt64 {
			continue
		}
		if seen == 1<<n-1 {
			least = min(least, cost+table.At(last, 0))
		}
		for next := range n {
			if to := (seen|1<<next)*n + next; seen>>next&1 == 0 {
				paths[to] = min(paths[to], cost+table.At(last, next))
			}
		}
	}
	return least
}

func TestImproveFindsTheOptimumOfSmallTables(t *testing.T) {
	eachSearcher(t, []int{3, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 11, 12}, func(t *testing.T, rng *rand.Rand, s *Searcher) {
		s.SetCandidates(s.table.Nearest(s.table.N, nil))
		if got, want := s.Improve(shuffled(rng, s.table.N), 300, nil), heldKarp(s.table); got != want {
			t.Errorf("n=%d: length %d, want %d", s.table.N, got, want)
		}
	})
}

func TestImproveReturnsTheLengthOfATourNoWorse(t *testing.T) {
	eachSearcher(t, sizes, func(t *testing.T, rng *rand.Rand, s *Searcher) {
		order := shuffled(rng, s.table.N)
		for _, kicks := range []int{0, 1, 40, 0, 40} {
			first, before := order[0], s.table.Length(order)
			got := s.Improve(order, kicks, nil)
			mustBeTour(t, s.table.N, order)
			if got != s.table.Length(order) || got > before || order[0] != first {
				t.Fatalf("n=%d: reports %d for a tour of %d that was %d", s.table.N, got, s.table.Length(order), before)
			}
		}
	})
}

func TestEveryChainGainsWhatItClaims(t *testing.T) {
	eachSearcher(t, sizes, func(t *testing.T, rng *rand.Rand, s *Searcher) {
		s.ring.load(shuffled(rng, s.table.N))
		for range 300 {
			before := s.table.Length(s.ring.order)
			if !s.findChain(rng.IntN(s.table.N), -rng.IntN(2), false) {
				s.ring.load(shuffled(rng, s.table.N))
				continue
			}
			s.ring.splice(s.chain.pieces())
			mustBeTour(t, s.table.N, s.ring.order)
			if after := s.table.Length(s.ring.order); before-after != s.chain.gain || after != s.ring.length {
				t.Fatalf("n=%d: %d steps claim %d, from %d to %d", s.table.N, len(s.chain.gaining), s.chain.gain, before, after)
			}
		}
	})
}

func TestImproveStopsWithATour(t *testing.T) {
	eachSearcher(t, sizes[2:], func(t *testing.T, rng *rand.Rand, s *Searcher) {
		order, polls := shuffled(rng, s.table.N), rng.IntN(3)
		got := s.Improve(order, math.MaxInt, func() bool {
			polls--
			return polls < 0
		})
		mustBeTour(t, s.table.N, order)
		if got != s.table.Length(order) || polls != -1 {
			t.Fatalf("n=%d: reports %d for %d, %d polls late", s.table.N, got, s.table.Length(order), -1-polls)
		}
	})
}

func TestEqualSeedsGiveEqualTours(t *testing.T) {
	table := legstest.Clustered(rand.New(rand.NewPCG(7, 8)), 1000, 1, 1e5)
	run := func(seed uint64) []int32 {
		s := New(table, Candidates(table, nil), seed)
		order := s.Greedy(nil)
		s.Improve(order, 10, nil)
		return order
	}
	if first := run(1); !slices.Equal(first, run(1)) || slices.Equal(first, run(2)) {
		t.Error("the tour does not follow from the seed")
	}
}

func TestGreedyTakesPreferredLegs(t *testing.T) {
	eachSearcher(t, sizes, func(t *testing.T, rng *rand.Rand, s *Searcher) {
		table := s.table
		mustBeTour(t, table.N, s.Greedy(nil))
		// A path from node 0 to the last node leaves room for a forced leg between them.
		path := slices.DeleteFunc(shuffled(rng, table.N), func(node int32) bool { return node == 0 || int(node) == table.N-1 })
		var wanted [][2]int32
		for k := 1; k < len(path); k++ {
			if table.At(path[k-1], path[k]) != table.Missing && rng.IntN(4) > 0 {
				wanted = append(wanted, [2]int32{path[k-1], path[k]})
			}
		}
		preferred := slices.Clone(wanted)
		for range table.N {
			preferred = append(preferred, [2]int32{rng.Int32N(int32(table.N)), rng.Int32N(int32(table.N))})
		}
		order := s.Greedy(preferred)
		mustBeTour(t, table.N, order)
		if last := int32(table.N - 1); table.At(0, last) == -table.Missing {
			wanted = append(wanted, [2]int32{0, last})
		}
		follows := func(a, b int32) bool { return order[(slices.Index(order, a)+1)%table.N] == b }
		for _, leg := range wanted {
			if taken := follows(leg[0], leg[1]) || (table.Symmetric && follows(leg[1], leg[0])); !taken {
				t.Fatalf("leg %v is not in %v", leg, order)
			}
		}
	})
}

func TestCompleteInsertsWhereItAddsLeast(t *testing.T) {
	eachSearcher(t, sizes, func(t *testing.T, rng *rand.Rand, s *Searcher) {
		all := shuffled(rng, s.table.N)
		least := int64(math.MaxInt64)
		for place := range all {
			least = min(least, s.table.Length(slices.Insert(slices.Clone(all[1:]), place, all[0])))
		}
		if got := s.table.Length(s.Complete(all[1:])); got != least {
			t.Errorf("n=%d: length %d, want %d", s.table.N, got, least)
		}
	})
}

func TestCompleteMakesATourOfAnyPart(t *testing.T) {
	eachSearcher(t, []int{3, 4, 20, 500}, func(t *testing.T, rng *rand.Rand, s *Searcher) {
		n := s.table.N
		for _, size := range []int{0, 1, 2, n / 3, n} {
			mustBeTour(t, n, s.Complete(shuffled(rng, n)[:size]))
		}
	})
}

func TestSearchWorksWithoutCandidates(t *testing.T) {
	eachSearcher(t, sizes, func(t *testing.T, _ *rand.Rand, s *Searcher) {
		s.SetCandidates(make([][]int32, s.table.N))
		order := s.Greedy(nil)
		if got := s.Improve(order, 20, nil); got != s.table.Length(order) {
			t.Errorf("n=%d: reports %d for %d", s.table.N, got, s.table.Length(order))
		}
		mustBeTour(t, s.table.N, order)
	})
}

func TestCandidatesLinkClusters(t *testing.T) {
	placed := legstest.Clustered(rand.New(rand.NewPCG(9, 10)), 400, 12, 1e3)
	for _, table := range []*legs.Table{placed, legstest.FromFormula(placed.N, true, placed.Formula)} {
		lists := Candidates(table, nil)
		reached := []int32{0}
		for k := 0; k < len(reached); k++ {
			for _, to := range lists[reached[k]] {
				reached = include(reached, to)
			}
		}
		if total := len(slices.Concat(lists...)); len(reached) != table.N || total > 7*table.N {
			t.Errorf("%d candidates reach %d of %d nodes", total, len(reached), table.N)
		}
	}
}
