package solver_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"milkrun/internal/instances"
	"milkrun/solver"
	"milkrun/solver/internal/window"
	"milkrun/solver/internal/window/windowtest"
)

// asOptions restates a problem for Solve, with the clock starting at start.
func asOptions(p *window.Problem, start int64) (solver.Matrix, solver.Options) {
	var costs solver.Matrix
	opt := solver.Options{Service: p.Service}
	for row := range slices.Chunk(slices.Clone(p.Legs.Cells), p.Len()) {
		for i, leg := range row {
			if leg == window.Missing {
				row[i] = solver.NoWay
			}
		}
		node := len(costs)
		costs = append(costs, row)
		opt.Windows = append(opt.Windows, solver.Window{Earliest: p.Earliest[node] + start, Latest: min(p.Latest[node]+start, solver.Forever)})
	}
	return costs, opt
}

// checkTimed fails unless the result's tour, cost and status agree, and returns
// the tour's lateness.
func checkTimed(t *testing.T, costs solver.Costs, opt solver.Options, r solver.Result) (late int64) {
	t.Helper()
	valid := r.Status == solver.Feasible || r.Status == solver.Optimal
	if r.Tour == nil && !valid {
		return 0
	}
	sorted := slices.Compact(slices.Sorted(slices.Values(r.Tour)))
	if len(r.Tour) != costs.Len() || len(sorted) != len(r.Tour) || r.Tour[0] != 0 {
		t.Fatalf("%v is not a tour", r.Tour)
	}
	clock, cost := opt.Windows[0].Earliest, int64(0)
	for i, from := range r.Tour {
		to := r.Tour[(i+1)%len(r.Tour)]
		leg := costs.Leg(from, to)
		if leg == solver.NoWay {
			t.Fatalf("%v has a missing leg", r.Tour)
		}
		if opt.Service != nil {
			clock += opt.Service[from]
		}
		clock, cost = max(clock+leg, opt.Windows[to].Earliest), cost+leg
		late += max(clock-opt.Windows[to].Latest, 0)
	}
	if cost != r.Cost || valid != (late == 0) || valid && r.Bound > r.Cost || r.Status == solver.Optimal && r.Bound != r.Cost {
		t.Fatalf("%+v: the tour costs %d and is %d late", r, cost, late)
	}
	return late
}

func solveTimed(t *testing.T, costs solver.Costs, opt solver.Options) (solver.Result, int64) {
	t.Helper()
	r, err := solver.Solve(costs, opt)
	if err != nil {
		t.Fatal(err)
	}
	return r, checkTimed(t, costs, opt, r)
}

// stopAfter returns a Stop that is true from its nth poll on.
func stopAfter(polls int) func() bool {
	return func() bool {
		polls--
		return polls <= 0
	}
}

func TestWindowsMatchBruteForce(t *testing.T) {
	for seed := range uint64(320) {
		p := windowtest.Random(seed, 2+int(seed%8))
		want, found := windowtest.Best(p)
		costs, opt := asOptions(p, []int64{0, 480, -1e9}[seed%3])
		if seed%5 == 0 {
			opt.InitialTour = rand.New(rand.NewPCG(seed, 0)).Perm(p.Len())[seed%2:]
		}
		status := solver.Optimal
		if !found || want.Late > 0 {
			status = solver.Infeasible
		}
		opt.Progress = func(r solver.Result) {
			checkTimed(t, costs, opt, r)
			if status == solver.Optimal && (r.Bound > want.Cost || r.Status == solver.Infeasible) {
				t.Fatalf("seed %d: progress %+v, but the optimum is %d", seed, r, want.Cost)
			}
		}
		got, late := solveTimed(t, costs, opt)
		if got.Status != status || (got.Tour != nil) != found || late != want.Late || got.Cost != want.Cost {
			t.Errorf("seed %d: got %+v, %d late; want %v, %+v", seed, got, late, status, want)
		}
	}
}

func TestWindowsProveBestKnownTours(t *testing.T) {
	slow := []string{"lille-60", "rc_208.1", "rc_204.1"} // left to make bench
	for _, entry := range instances.List(t) {
		timed := strings.HasPrefix(entry.File, "windows/") || strings.HasPrefix(entry.File, "booked/")
		if !timed || slices.ContainsFunc(slow, func(name string) bool { return strings.Contains(entry.File, name) }) {
			continue
		}
		t.Run(entry.File, func(t *testing.T) {
			in := instances.Load(t, entry.File)
			got, _ := solveTimed(t, in.Costs, solver.Options{Windows: in.Windows, Service: in.Service})
			if got.Status != solver.Optimal || !entry.Matches(in, got.Cost) {
				t.Errorf("got %v at %v, want %v proven", got.Status, in.InFileUnits(got.Cost), entry.Best)
			}
		})
	}
}

// scattered is stops in a square, with no table of their legs.
type scattered [][3]float64

func (s scattered) Len() int                     { return len(s) }
func (s scattered) Position(node int) [3]float64 { return s[node] }
func (s scattered) Leg(from, to int) int64 {
	return int64(math.Ceil(math.Hypot(s[from][0]-s[to][0], s[from][1]-s[to][1])))
}

// booked returns a day on which five of the stops have a window.
func booked(n int) (scattered, solver.Options) {
	r := rand.New(rand.NewPCG(7, uint64(n)))
	stops, opt := make(scattered, n), solver.Options{Service: slices.Repeat([]int64{2000}, n)}
	for i := range stops {
		stops[i] = [3]float64{r.Float64() * 1e4, r.Float64() * 1e4}
		opt.Windows = append(opt.Windows, solver.Window{Latest: solver.Forever})
	}
	for i := range int64(5) {
		opens := (i + 1) * int64(n) * 700
		opt.Windows[i+1] = solver.Window{Earliest: opens, Latest: opens + int64(n)*700}
	}
	return stops, opt
}

func TestWindowsStopAtAnyPollWithAValidResult(t *testing.T) {
	costs, opt := booked(26)
	polls := 0
	opt.Stop = func() bool { polls++; return false }
	want, _ := solveTimed(t, costs, opt)
	if opt.Stop = nil; want.Status != solver.Optimal {
		t.Fatalf("got %+v, want a proof", want)
	}
	if again, _ := solveTimed(t, costs, opt); !reflect.DeepEqual(again, want) {
		t.Errorf("a second run gives %+v, the first %+v", again, want)
	}
	for after := 1; after < polls; after += 1 + polls/40 {
		opt.Stop = stopAfter(after)
		got, _ := solveTimed(t, costs, opt)
		if got.Tour == nil || got.Bound > want.Cost || got.Status == solver.Infeasible {
			t.Errorf("stopped at poll %d: got %+v, but the optimum is %d", after, got, want.Cost)
		}
	}
}

func TestWindowsKeepAnInitialTourThatIsOnTime(t *testing.T) {
	costs, opt := booked(20)
	want, _ := solveTimed(t, costs, opt)
	opt.InitialTour, opt.Stop = slices.Concat(want.Tour[7:], want.Tour[:7]), stopAfter(1)
	if got, _ := solveTimed(t, costs, opt); got.Cost != want.Cost {
		t.Errorf("got %+v, want the initial tour's cost %d", got, want.Cost)
	}
}

func TestWindowsOnLargePlans(t *testing.T) {
	const n = 1200
	t.Run("on time and bounded", func(t *testing.T) {
		costs, opt := booked(n)
		var latest solver.Result
		opt.Progress = func(r solver.Result) { latest = r }
		limit := stopAfter(100_000)
		near := func(r solver.Result) bool { return r.Status == solver.Feasible && r.Cost < r.Bound*5/4 }
		opt.Stop = func() bool { return near(latest) || limit() }
		if got, _ := solveTimed(t, costs, opt); !near(got) {
			t.Errorf("got %v at %d with bound %d", got.Status, got.Cost, got.Bound)
		}
	})
	t.Run("two stops exclude each other", func(t *testing.T) {
		costs, opt := booked(n)
		opt.Windows[8] = solver.Window{Earliest: 50_000, Latest: 50_100}
		opt.Windows[9] = opt.Windows[8]
		proven, limit := false, stopAfter(100_000)
		opt.Progress = func(r solver.Result) { proven = r.Status == solver.Infeasible }
		opt.Stop = func() bool { return proven || limit() }
		if got, _ := solveTimed(t, costs, opt); got.Status != solver.Infeasible || got.Tour == nil {
			t.Errorf("got %v, want infeasible with a tour", got.Status)
		}
	})
}

func TestWindowsOnTheDepotAlone(t *testing.T) {
	for service, want := range map[int64]solver.Status{5: solver.Optimal, 6: solver.Infeasible} {
		got, err := solver.Solve(solver.Matrix{{0}}, solver.Options{Windows: []solver.Window{{10, 15}}, Service: []int64{service}})
		if err != nil || got.Status != want {
			t.Errorf("service %d: got %+v, %v; want %v", service, got, err, want)
		}
	}
}

func TestWindowsThatAreRefused(t *testing.T) {
	open := solver.Window{Latest: solver.Forever}
	for want, opt := range map[string]solver.Options{
		"1 windows for 2 nodes":               {Windows: []solver.Window{open}},
		"3 service times for 2 nodes":         {Windows: []solver.Window{open, open}, Service: []int64{0, 0, 0}},
		"node 1 closes at 4, before":          {Windows: []solver.Window{open, {5, 4}}},
		"node 1 is negative":                  {Windows: []solver.Window{open, open}, Service: []int64{0, -1}},
		"node 1 takes the total past":         {Windows: []solver.Window{open, open}, Service: []int64{1, math.MaxInt64}},
		fmt.Sprint("node 1 opens at ", 1<<60): {Windows: []solver.Window{open, {solver.Forever, solver.Forever}}},
	} {
		if _, err := solver.Solve(solver.Matrix{{0, 1}, {1, 0}}, opt); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
