package monitor

import (
	"fmt"
	"slices"

	"milkrun/solver"
	"milkrun/solver/milp"
)

// Problem is a bare matrix, stated in the solver's whole numbers.
type Problem struct {
	Costs       solver.Costs
	Windows     []solver.Window
	InitialTour []int
	// Scale is the number of whole units in one of the caller's.
	Scale float64
	// TrueCost prices a tour from the caller's numbers. It is nil if Costs are exact.
	TrueCost func(tour []int) float64
}

// IsPaper reads the name of a method: "cut", which is the default, or "paper".
func IsPaper(method string) (bool, error) {
	if method != "" && method != "cut" && method != "paper" {
		return false, fmt.Errorf(`the method must be "cut" or "paper", not %q`, method)
	}
	return method == "paper", nil
}

// SolveCosts solves a bare matrix under the monitor, and answers in the caller's unit.
func (m *Monitor) SolveCosts(p Problem, paper bool) (Report, error) {
	opt := solver.Options{Stop: m.Stop, Windows: p.Windows, InitialTour: p.InitialTour}
	if m.report != nil {
		opt.Progress = func(r solver.Result) {
			if r.Tour != nil {
				cost, bound := p.price(r)
				m.Improve(slices.Clone(r.Tour), cost, bound, r.Nodes)
			}
		}
	}
	var r solver.Result
	var err error
	if paper {
		r, err = milp.Solve(milp.Problem{Costs: p.Costs, PerHour: p.Scale}, opt)
	} else {
		r, err = solver.Solve(p.Costs, opt)
	}
	if err != nil {
		return Report{}, err
	}
	cost, bound := p.price(r)
	return m.Finish(r.Status, r.Tour, cost, bound, r.Nodes), nil
}

func (p Problem) price(r solver.Result) (cost, bound float64) {
	cost = float64(r.Cost) / p.Scale
	if p.TrueCost != nil {
		cost = p.TrueCost(r.Tour)
	}
	if r.Status == solver.Optimal {
		return cost, cost
	}
	return cost, min(float64(r.Bound)/p.Scale, cost)
}
