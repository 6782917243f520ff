//go:build lpsolve

package milp

import (
	"math"
	"testing"

	"milkrun/solver"
	"milkrun/solver/milp/internal/lpsolve"
)

// withLPSolve returns lp_solve's least objective for the model, in hours.
func withLPSolve(t *testing.T, p Problem, o objective) float64 {
	t.Helper()
	r, err := newRound(p, MaxCustomers)
	if err != nil {
		t.Fatal(err)
	}
	least, err := lpsolve.Solve(r.model(o, r.perHour, r.perHour))
	if err != nil {
		t.Fatalf("%v, for %+v", err, p)
	}
	return least
}

func TestFourMethodsAgreeOnTheLeastDriving(t *testing.T) {
	for _, name := range []string{"towns", "asymmetric", "piled", "mostly zero"} {
		for seed := range uint64(48) {
			p := seeded(kinds[name], seed)
			if p.Service == nil && (name == "piled" || name == "mostly zero") {
				continue // the model alone admits subtours that take no time
			}
			bruteForce := leastDriving(p)
			mustProve(t, p, bruteForce)
			if seconds := withLPSolve(t, p, drivingTime) * secondsPerHour; math.Abs(seconds-float64(bruteForce)) > 0.01 {
				t.Errorf("%s, seed %d: lp_solve finds %v, brute force %d", name, seed, seconds, bruteForce)
			}
			cut, err := solver.Solve(p.Costs, solver.Options{})
			if err != nil || cut.Status != solver.Optimal || cut.Cost != bruteForce {
				t.Errorf("%s, seed %d: branch-and-cut gives %+v, %v, brute force %d", name, seed, cut, err, bruteForce)
			}
		}
	}
}

func TestLPSolveAgreesOnThePrintedObjective(t *testing.T) {
	for seed := range uint64(28) {
		p := seeded(kinds["towns"], seed)
		got, err := SolveWeighted(p, nil)
		if want := withLPSolve(t, p, asPrinted); err != nil || !near(got.Objective, want, 1e-6) {
			t.Errorf("seed %d: got %+v, %v, lp_solve finds %v", seed, got, err, want)
		}
	}
}
