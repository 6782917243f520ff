package milp

import (
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"milkrun/solver"
)

func TestSolveAgreesWithBruteForce(t *testing.T) {
	for name, k := range kinds {
		t.Run(name, func(t *testing.T) {
			seeds := uint64(48)
			if strings.Contains(name, "huge") {
				seeds = 12 // rounding hides the last units, so the search must enumerate
			}
			for seed := range seeds {
				p := seeded(k, seed)
				mustProve(t, p, leastDriving(p))
			}
		})
	}
}

func TestSolveWeightedAgreesWithBruteForce(t *testing.T) {
	for _, name := range []string{"towns", "asymmetric", "piled", "mostly zero"} {
		for seed := range uint64(14) {
			p := seeded(kinds[name], seed)
			value := printedObjective(p)
			want := leastOverTours(p.Costs.Len(), value)
			got, err := SolveWeighted(p, nil)
			if err != nil || got.Status != solver.Optimal || !near(got.Objective, want, 1e-8) ||
				!near(value(got.Tour), want, 1e-8) || !near(got.Bound, want, 1e-8) {
				t.Errorf("%s, seed %d: got %+v, %v, want %v", name, seed, got, err, want)
			}
		}
	}
}

func near(got, want, tolerance float64) bool {
	return math.Abs(got-want) <= tolerance*max(1, math.Abs(want))
}

func TestPrintedObjectiveCanChooseALongerTour(t *testing.T) {
	// 0-2-1 drives a minute more, but leaves customer 2 two hours sooner.
	p := Problem{Costs: solver.Matrix{{0, 10, 11}, {10, 0, 10}, {10, 10, 0}}, Service: []int64{0, 120, 0}, PerHour: 60}
	if got := mustProve(t, p, 30); !slices.Equal(got.Tour, []int{0, 1, 2}) {
		t.Errorf("least driving: got %v", got.Tour)
	}
	if got, err := SolveWeighted(p, nil); err != nil || !slices.Equal(got.Tour, []int{0, 2, 1}) {
		t.Errorf("as printed: got %+v, %v", got, err)
	}
}

func TestStopsAtOneAddressFormNoSubtour(t *testing.T) {
	// The model alone is content with 0-1-0 and 2-3-2, which drive nothing.
	mustProve(t, Problem{Costs: solver.Matrix{{0, 0, 7, 7}, {0, 0, 7, 7}, {7, 7, 0, 0}, {7, 7, 0, 0}}}, 14)
}

func TestDepotAlone(t *testing.T) {
	mustProve(t, Problem{Costs: solver.Matrix{{9}}}, 0)
}

func TestStopAtAnyMomentLeavesATrueResult(t *testing.T) {
	p := seeded(kinds["towns"], 15)
	optimum, unfinished := leastDriving(p), 0
	for polls := range 150 {
		left := polls
		got, err := Solve(p, solver.Options{Stop: func() bool { left--; return left < 0 }})
		if err != nil {
			t.Fatal(err)
		}
		checkResult(t, p, got, optimum)
		if got.Status == solver.Feasible && got.Bound > 0 {
			unfinished++
		}
	}
	if unfinished == 0 {
		t.Error("no search was stopped between its first bound and its proof")
	}
}

func TestLargestRoundGivesATourAndABound(t *testing.T) {
	p := Problem{Costs: kinds["towns"](rand.New(rand.NewPCG(1, 0)), MaxCustomers+1)}
	polls := 0
	got, err := Solve(p, solver.Options{Stop: func() bool { polls++; return polls > 200 }})
	if err != nil || got.Status != solver.Feasible || got.Cost != driving(p.Costs, got.Tour) || got.Bound < got.Cost/2 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestInitialTourIsKeptAndCompleted(t *testing.T) {
	ring := tabulate(5, func(i, j int) int64 { return int64((j - i + 5) % 5) })
	got, err := Solve(Problem{Costs: ring}, solver.Options{InitialTour: []int{3, 4, 0, 1}, Stop: func() bool { return true }})
	if err != nil || !slices.Equal(got.Tour, []int{0, 1, 2, 3, 4}) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestRefusals(t *testing.T) {
	pair := solver.Matrix{{0, 1}, {1, 0}}
	ones := func(size int) Problem { return Problem{Costs: tabulate(size, func(_, _ int) int64 { return 1 })} }
	solve := func(p Problem, opt solver.Options) error { _, err := Solve(p, opt); return err }
	for want, err := range map[string]error{
		"no depot":                     solve(Problem{}, solver.Options{}),
		"up to 40 customers":           solve(ones(42), solver.Options{}),
		"no way from node 1 to node 0": solve(Problem{Costs: solver.Matrix{{0, 1}, {solver.NoWay, 0}}}, solver.Options{}),
		"cost -2 from node 0":          solve(Problem{Costs: solver.Matrix{{0, -2}, {1, 0}}}, solver.Options{}),
		"service time -1 of node 1":    solve(Problem{Costs: pair, Service: []int64{0, -1}}, solver.Options{}),
		"1 service times for 2 nodes":  solve(Problem{Costs: pair, Service: []int64{0}}, solver.Options{}),
		"start -1":                     solve(Problem{Costs: pair, Start: -1}, solver.Options{}),
		"NaN units":                    solve(Problem{Costs: pair, PerHour: math.NaN()}, solver.Options{}),
		"no time windows":              solve(ones(2), solver.Options{Windows: make([]solver.Window, 2)}),
		"node 1 of the initial tour":   solve(ones(2), solver.Options{InitialTour: []int{1, 1}}),
		"at least one customer":        WriteLP(io.Discard, ones(1)),
		"up to 500 customers":          WriteLP(io.Discard, ones(502)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
