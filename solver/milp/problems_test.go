package milp

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"milkrun/solver"
)

const secondsPerHour = 3600

// kind makes the driving times, in seconds, of one kind of round.
type kind func(rng *rand.Rand, size int) solver.Matrix

func tabulate(size int, leg func(i, j int) int64) solver.Matrix {
	m := make(solver.Matrix, size)
	for i := range m {
		m[i] = make([]int64, size)
		for j := range m {
			if i != j {
				m[i][j] = leg(i, j)
			}
		}
	}
	return m
}

// onGrid puts the nodes on side × side addresses that are step apart.
func onGrid(side int, step float64) kind {
	return func(rng *rand.Rand, size int) solver.Matrix {
		x, y := make([]float64, size), make([]float64, size)
		for i := range x {
			x[i], y[i] = step*float64(rng.IntN(side)), step*float64(rng.IntN(side))
		}
		return tabulate(size, func(i, j int) int64 { return int64(math.Hypot(x[i]-x[j], y[i]-y[j]) + 0.5) })
	}
}

// anyLegs obeys neither symmetry nor the triangle inequality.
func anyLegs(draw func(*rand.Rand) int64) kind {
	return func(rng *rand.Rand, size int) solver.Matrix {
		return tabulate(size, func(_, _ int) int64 { return draw(rng) })
	}
}

var kinds = map[string]kind{
	"towns":       onGrid(3000, 1),
	"asymmetric":  anyLegs(func(r *rand.Rand) int64 { return 1 + r.Int64N(3000) }),
	"piled":       onGrid(2, 600),
	"mostly zero": anyLegs(func(r *rand.Rand) int64 { return max(0, r.Int64N(10)-3) }),
	"all zero":    anyLegs(func(*rand.Rand) int64 { return 0 }),
	"huge ties":   anyLegs(func(r *rand.Rand) int64 { return solver.MaxCost - r.Int64N(3) }),
	"tiny and huge": anyLegs(func(r *rand.Rand) int64 {
		return r.Int64N(2)*(solver.MaxCost-5) + r.Int64N(5)
	}),
}

// seeded returns a round of 1 to 8 customers. Every other one has service times.
func seeded(k kind, seed uint64) Problem {
	rng := rand.New(rand.NewPCG(seed, 0))
	size := 2 + int(seed/2%8)
	p := Problem{Costs: k(rng, size), Start: rng.Int64N(12 * secondsPerHour), PerHour: secondsPerHour}
	if seed%2 == 1 {
		for range size {
			p.Service = append(p.Service, 60+rng.Int64N(1200))
		}
	}
	return p
}

// leastOverTours is brute force.
func leastOverTours(size int, value func(tour []int) float64) float64 {
	tour, least := make([]int, size), math.Inf(1)
	for i := range tour {
		tour[i] = i
	}
	var permute func(from int)
	permute = func(from int) {
		if from == size {
			least = min(least, value(tour))
		}
		for k := from; k < size; k++ {
			tour[from], tour[k] = tour[k], tour[from]
			permute(from + 1)
			tour[from], tour[k] = tour[k], tour[from]
		}
	}
	permute(1)
	return least
}

func driving(costs solver.Costs, tour []int) (sum int64) {
	for k := 0; k < len(tour) && len(tour) > 1; k++ {
		sum += costs.Leg(tour[k], tour[(k+1)%len(tour)])
	}
	return sum
}

func leastDriving(p Problem) int64 {
	return int64(leastOverTours(p.Costs.Len(), func(tour []int) float64 { return float64(driving(p.Costs, tour)) }))
}

// printedObjective returns equation (1) as a function of the tour. It is
// written from the paper, in hours, and shares nothing with the model.
func printedObjective(p Problem) func(tour []int) float64 {
	size := p.Costs.Len()
	c := func(i, j int) float64 { return float64(p.Costs.Leg(i, j)) / p.PerHour }
	m, t0 := make([]float64, size), float64(p.Start)/p.PerHour
	u := t0
	for j := range size {
		if j > 0 && p.Service != nil {
			m[j] = float64(p.Service[j]) / p.PerHour
		}
		longest := 0.0
		for i := range size {
			longest = max(longest, c(i, j))
		}
		u += m[j] + longest
	}
	return func(tour []int) float64 {
		sum, t := float64(driving(p.Costs, tour))/p.PerHour, t0
		for k, j := range tour[1:] {
			t = max(t+c(tour[k], j), t0+c(0, j)) + m[j]
			sum += t / (float64(size-1) * u)
		}
		return sum
	}
}

// checkResult checks what must hold of any result, finished or not.
func checkResult(t *testing.T, p Problem, got solver.Result, optimum int64) {
	t.Helper()
	sorted := slices.Compact(slices.Sorted(slices.Values(got.Tour)))
	if size := p.Costs.Len(); len(got.Tour) != size || len(sorted) != size || got.Tour[0] != 0 {
		t.Fatalf("%v is no tour of %d nodes from the depot", got.Tour, size)
	}
	if got.Cost != driving(p.Costs, got.Tour) || got.Bound > optimum || got.Cost < optimum {
		t.Fatalf("got %+v, the optimum is %d, for %+v", got, optimum, p)
	}
	if got.Status == solver.Optimal && got.Cost != optimum {
		t.Fatalf("false proof %+v, the optimum is %d, for %+v", got, optimum, p)
	}
}

func mustProve(t *testing.T, p Problem, optimum int64) solver.Result {
	t.Helper()
	got, err := Solve(p, solver.Options{Progress: func(r solver.Result) { checkResult(t, p, r, optimum) }})
	if err != nil || got.Status != solver.Optimal || got.Bound != optimum {
		t.Fatalf("got %+v, %v, want %d proven, for %+v", got, err, optimum, p)
	}
	checkResult(t, p, got, optimum)
	return got
}
