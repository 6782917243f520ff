package local

import (
	"math/rand/v2"
	"slices"
	"testing"

	"milkrun/solver/internal/window"
	"milkrun/solver/internal/window/windowtest"
)

// driveWarping returns the cost and warp of a tour, stop by stop.
func driveWarping(p *window.Problem, tour []int32) (cost, warp int64) {
	var time int64
	for i, from := range tour {
		to := tour[(i+1)%len(tour)]
		cost += p.Legs.At(from, to)
		time = max(time+p.Service[from]+p.Legs.At(from, to), p.Earliest[to])
		warp += max(time-p.Latest[to], 0)
		time = min(time, p.Latest[to])
	}
	return cost, warp
}

func TestMovesAreJudgedAsDrivingThemWould(t *testing.T) {
	for seed := range uint64(300) {
		const n = 40
		p, r := windowtest.Random(seed, n), rand.New(rand.NewPCG(seed, 2))
		route := newRoute(p)
		route.load(ByDeadline(p))
		for range 20 {
			cuts := r.Perm(n)[:3]
			slices.Sort(cuts)
			keep, resume := cuts[0], cuts[2]+1
			pieces := []piece{{cuts[1] + 1, cuts[2]}, {keep + 1, cuts[1]}}
			c, at := route.head[keep], keep
			for i, part := range pieces {
				if r.IntN(2) == 0 {
					pieces[i] = piece{part.last, part.first}
				}
				c, at = route.drive(c, route.leg(at, pieces[i].first), pieces[i]), pieces[i].last
			}
			foreseen := route.finish(c, route.leg(at, resume), resume)
			route.rearrange(keep, pieces)
			if cost, warp := driveWarping(p, route.tour()); foreseen != warp || route.warp() != warp || route.cost() != cost {
				t.Fatalf("seed %d: warp %d foreseen, %d kept, %d driven; cost %d kept, %d driven", seed, foreseen, route.warp(), warp, route.cost(), cost)
			}
		}
	}
}

func TestSearchAloneFindsTheBestOfSmallProblems(t *testing.T) {
	for seed := range uint64(100) {
		p := windowtest.Random(seed, 2+int(seed%8))
		want, found := windowtest.Best(p)
		record := window.NewRecord(p, func() {})
		search := New(p, record, window.NewMeter(nil))
		for turn := 0; turn < 100 && found && (record.Tour == nil || record.Score != want); turn++ {
			search.Run(1e6)
		}
		if record.Score != want {
			t.Errorf("seed %d: got %+v, want %+v", seed, record.Score, want)
		}
	}
}

func TestLargeProblemsOfEveryKindGiveWholeTours(t *testing.T) {
	for seed := range uint64(4) {
		p := windowtest.Random(seed, MaxRebuilt+1)
		record := window.NewRecord(p, func() {})
		polls := 0
		search := New(p, record, window.NewMeter(func() bool { polls++; return polls > 1500 }))
		search.Seed(ByDeadline(p)[:MaxRebuilt-5])
		search.Run(window.Forever)
		if nodes := slices.Compact(slices.Sorted(slices.Values(record.Tour))); len(nodes) != p.Len() || record.Tour[0] != 0 {
			t.Errorf("seed %d: the tour has %d of %d nodes", seed, len(nodes), p.Len())
		}
	}
}
