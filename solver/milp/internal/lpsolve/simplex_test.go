//go:build lpsolve

package lpsolve

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"testing"

	"milkrun/solver/internal/lp"
)

var seeds = flag.Uint64("seeds", 120, "random LPs of each family")

func TestSimplexAgreesWithLPSolve(t *testing.T) {
	for name, f := range families {
		t.Run(name, func(t *testing.T) {
			outcomes := map[lp.Status]int{}
			for seed := range *seeds {
				w := newTwins(f, seed)
				for round := range 10 {
					status, err := w.compare()
					if err != nil {
						t.Errorf("seed %d, after %d rounds of edits: %v", seed, round, err)
						break
					}
					outcomes[status]++
					for range 1 + w.rng.IntN(4) {
						w.edit()
					}
				}
			}
			if outcomes[lp.Optimal] == 0 || outcomes[lp.Infeasible] == 0 {
				t.Errorf("want both optimal and infeasible LPs, got %v", outcomes)
			}
		})
	}
}

// compare solves both twins, ours from the basis of its last solve.
func (w *twins) compare() (lp.Status, error) {
	status := w.ours.Solve(lp.Limits{})
	want, err := Solve(&w.model)
	switch {
	case errors.Is(err, ErrInfeasible):
		if status != lp.Infeasible || !w.ours.ProvenInfeasible() {
			return status, fmt.Errorf("status %d and no proof on an infeasible LP", status)
		}
		return status, nil
	case err != nil:
		return status, err
	case status != lp.Optimal:
		return status, fmt.Errorf("status %d, lp_solve finds %v", status, want)
	}
	return status, w.checkOptimum(want)
}

func (w *twins) checkOptimum(want float64) error {
	const slip = 1e-6
	x, objective, size := w.ours.X(), 0.0, 1.0
	for j, column := range w.model.Columns {
		if x[j] < column.Lower-slip || x[j] > column.Upper+slip {
			return fmt.Errorf("column %d is %v, outside %v to %v", j, x[j], column.Lower, column.Upper)
		}
		objective, size = objective+column.Cost*x[j], size+math.Abs(column.Cost)
	}
	for i, row := range w.model.Rows {
		lower, upper := row.Range()
		if sum := activity(row, x); sum < lower-slip || sum > upper+slip {
			return fmt.Errorf("row %d is %v, outside %v to %v", i, sum, lower, upper)
		}
	}
	for name, got := range map[string]float64{"c·x": objective, "Objective": w.ours.Objective(), "SafeBound": w.ours.SafeBound()} {
		if !(math.Abs(got-want) <= 1e-7*size) {
			return fmt.Errorf("%s is %v, lp_solve finds %v", name, got, want)
		}
	}
	return nil
}
