// Package milp is the mixed-integer model of J. Zahrádka (University of
// Pardubice), its export, and a plain branch-and-bound for it. The model's
// relaxation is weak: for more than a dozen customers use package solver.
//
// Invariant: tours are priced from the costs, never from the simplex, and a
// branch is dropped only on a bound that survives rounding error.
//
// docs/model.md states the equations.
package milp

import (
	"errors"
	"io"
	"math"

	"milkrun/solver"
)

// MaxCustomers is the most customers that Solve and SolveWeighted accept.
const MaxCustomers = 40

// maxExported keeps an LP file, which has a row for every leg, near 40 MB.
const maxExported = 500

// Problem is a round in the paper's terms. All its times are in one unit.
type Problem struct {
	// Costs are the driving times c. No leg may be missing.
	Costs solver.Costs
	// Service is nil, or holds the time m at every node. The depot's is ignored.
	Service []int64
	// Start is t0, the departure from the depot, counted from midnight.
	Start int64
	// PerHour is the number of units in an hour. Zero means 1.
	PerHour float64
}

// Solve minimises driving time, with the guarantees of solver.Solve.
// It ignores opt.Service and refuses opt.Windows.
func Solve(p Problem, opt solver.Options) (solver.Result, error) {
	s, err := newSearch(p, opt, drivingTime)
	if err != nil {
		return solver.Result{}, err
	}
	s.run()
	return s.result(), nil
}

// Weighted is the outcome of SolveWeighted. Its numbers are in hours.
type Weighted struct {
	// Status is Optimal if no tour's objective is lower by one part in 10⁹.
	Status solver.Status
	Tour   []int
	// Objective is the value of Tour, and no tour has a value below Bound.
	Objective, Bound float64
}

// SolveWeighted minimises the objective as the paper prints it: driving time
// plus a small multiple of the departure times. Its tour need not be the
// shortest. It polls stop, unless that is nil, as solver.Options describes.
func SolveWeighted(p Problem, stop func() bool) (Weighted, error) {
	s, err := newSearch(p, solver.Options{Stop: stop}, asPrinted)
	if err != nil {
		return Weighted{}, err
	}
	s.run()
	return Weighted{s.status(), s.best, s.bestValue / s.perHour, math.Min(s.bound, s.bestValue) / s.perHour}, nil
}

// WriteLP writes the model as the paper prints it, in hours and in CPLEX LP
// format, with the variables x_i_j and t_j. It accepts up to 500 customers.
func WriteLP(w io.Writer, p Problem) error {
	r, err := newRound(p, maxExported)
	if err != nil {
		return err
	}
	if r.size == 1 {
		return errors.New("the paper's model needs at least one customer")
	}
	const title = "milkrun: x_i_j is 1 if j follows i, t_j is the departure from j, node 0 is the depot"
	return r.model(asPrinted, r.perHour, r.perHour).WriteLP(w, title)
}
