package proof

import (
	"testing"

	"milkrun/solver/internal/window"
	"milkrun/solver/internal/window/windowtest"
)

// eachProblem runs check on seeded small problems, with the cost of the best
// tour on time, or forever.
func eachProblem(t *testing.T, count uint64, check func(seed uint64, p *window.Problem, optimum int64)) {
	t.Helper()
	var infeasible uint64
	for seed := range count {
		p := windowtest.Random(seed, 2+int(seed%9))
		best, found := windowtest.Best(p)
		if !found || best.Late > 0 {
			best.Cost = forever
			infeasible++
		}
		check(seed, p, best.Cost)
	}
	if infeasible < count/10 || infeasible > count/2 {
		t.Errorf("%d of %d problems are infeasible: the mix is off", infeasible, count)
	}
}

func TestProverAloneMatchesBruteForce(t *testing.T) {
	eachProblem(t, 3000, func(seed uint64, p *window.Problem, optimum int64) {
		record := window.NewRecord(p, func() {})
		prover := New(p, record, window.NewMeter(nil))
		for !record.Settled() && !prover.Spent() {
			prover.Round()
		}
		got := forever
		if record.OnTime() {
			got = record.Score.Cost
		}
		if !record.Settled() || got != optimum {
			t.Fatalf("seed %d: got %d, settled %v; want %d", seed, got, record.Settled(), optimum)
		}
	})
}
