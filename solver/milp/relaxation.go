package milp

import (
	"math"
	"math/bits"

	"milkrun/solver/internal/lp"
)

// relaxation is the model with fractions allowed, on our simplex.
type relaxation struct {
	problem *lp.Problem
	stop    func() bool
}

func newRelaxation(r *round, o objective, stop func() bool) *relaxation {
	// Times near 1 suit the simplex's tolerances, and a power of two rounds nothing.
	timeUnit := math.Ldexp(1, bits.Len64(uint64(r.u-r.t0)))
	return &relaxation{r.model(o, 1, timeUnit).Relax(), stop}
}

// solve returns the values of the columns, and a bound that holds however the
// simplex ended. It need not work on once the bound has passed cutoff.
func (r *relaxation) solve(cutoff float64) (values []float64, bound float64) {
	status := r.problem.Solve(lp.Limits{Cutoff: cutoff, HasCutoff: true, Stop: r.stop})
	if status == lp.Infeasible && r.problem.ProvenInfeasible() {
		return r.problem.X(), math.Inf(1)
	}
	return r.problem.X(), r.problem.SafeBound()
}

func (r *relaxation) restrict(column int, d decision) {
	lower, upper := 0.0, 1.0
	switch d {
	case taken:
		lower = 1
	case banned:
		upper = 0
	}
	r.problem.SetColumnBounds(column, lower, upper)
}
