package proof

import (
	"math/rand/v2"
	"slices"
	"testing"

	"milkrun/solver/internal/legs"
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

func prove(p *window.Problem) *window.Record {
	record := window.NewRecord(p, func() {})
	prover := New(p, record, window.NewMeter(nil))
	for !record.Settled() && !prover.Spent() {
		prover.Round()
	}
	return record
}

func TestProverAloneMatchesBruteForce(t *testing.T) {
	eachProblem(t, 2000, func(seed uint64, p *window.Problem, optimum int64) {
		record := prove(p)
		got := forever
		if record.OnTime() {
			got = record.Score.Cost
		}
		if !record.Settled() || got != optimum {
			t.Fatalf("seed %d: got %d, settled %v; want %d", seed, got, record.Settled(), optimum)
		}
	})
}

// tightened returns the problem's network, or nil if tightening rules it out.
func tightened(t *testing.T, seed uint64, p *window.Problem, optimum int64) *network {
	t.Helper()
	meter := window.NewMeter(nil)
	net := newNetwork(p, meter)
	if net.tighten(meter) {
		return net
	}
	if optimum != forever {
		t.Fatalf("seed %d: ruled out, but a tour of %d is on time", seed, optimum)
	}
	return nil
}

// randomPrices returns prices with random cuts and rewards, some far too large.
func randomPrices(r *rand.Rand, net *network) *prices {
	p := newPrices(net)
	for range r.IntN(4) {
		if members := (set{lo: r.Uint64() % (1 << net.n) &^ 3}); members.size() > 0 {
			p.cuts = append(p.cuts, p.newCut(members))
		}
	}
	rewards := make([]float64, net.n+len(p.cuts))
	size := float64(slices.Max(net.cost)*p.scale) * []float64{0, 0.1, 0.3, 1e9}[r.IntN(4)]
	for i := range rewards {
		rewards[i] = size * r.NormFloat64()
	}
	p.set(rewards)
	return p
}

func randomDetail(r *rand.Rand, net *network) *detail {
	stops := func() set { return set{lo: r.Uint64() & r.Uint64() % (1 << net.n) &^ 3} }
	d := &detail{always: stops(), grain: []int64{0, slices.Max(net.cost) * net.unit / 2, anyTime}[r.IntN(3)]}
	for v := range net.n {
		d.near[v] = stops()
	}
	return d
}

// The cutoff is just above the optimum, so that any pruning too many shows.
func TestGraphsAndDynamicProgrammingKeepTheOptimum(t *testing.T) {
	eachProblem(t, 2000, func(seed uint64, p *window.Problem, optimum int64) {
		net := tightened(t, seed, p, optimum)
		if net == nil {
			return
		}
		r, meter := rand.New(rand.NewPCG(seed, 1)), window.NewMeter(nil)
		nets, prices := [2]*network{net, net.mirror()}, randomPrices(r, net)
		cutoff := min(optimum/net.unit+1, net.ceiling())
		var g *graph
		var always set
		for round := range 3 {
			d := randomDetail(r, net)
			always = always.or(d.always)
			d.always = always
			g = build(nets[(round+int(seed))%2], d, g, prices, prices.limit(cutoff), meter)
			prices = randomPrices(r, net)
			if g.empty() || !withinLimit(g, prices, cutoff, meter) {
				if optimum != forever {
					t.Fatalf("seed %d, round %d: the graph has lost the optimum", seed, round)
				}
				return
			}
			for _, width := range []int{1, 3, 1000} {
				e := newExact(nets[(round+int(seed)+1)%2], prices, prices.limit(cutoff), width, meter)
				path, _ := e.run(g)
				checkSearch(t, seed, p, e, path, optimum)
			}
		}
	})
}

// withinLimit prunes the graph, and reports whether any walk is left.
func withinLimit(g *graph, prices *prices, cutoff int64, meter *window.Meter) bool {
	least, _ := g.shortest(prices, meter)
	return least <= prices.limit(cutoff) && g.takeWithin(g, prices.limit(cutoff), prices, meter)
}

// checkSearch wants the optimum to be found, or no better than what was lost.
func checkSearch(t *testing.T, seed uint64, p *window.Problem, e *exact, path []int, optimum int64) {
	t.Helper()
	found := forever
	if path != nil {
		score, ok := p.Drive(e.net.tour(path))
		if found = score.Cost; !ok || score.Late > 0 {
			t.Fatalf("seed %d: the path %v is not on time", seed, path)
		}
	}
	if found != optimum && (e.lost == forever || e.prices.bound(e.lost)*e.net.unit > optimum) {
		t.Fatalf("seed %d, width %d: found %d and lost nothing as cheap as %d", seed, e.width, found, optimum)
	}
}

// Stops past maxTracked are neither remembered nor in cuts. Pairs of stops that
// share a slot in time make a problem that large with an optimum easy to find.
func TestProverBeyondTheTrackedVertices(t *testing.T) {
	const pairs, slot = 80, 1000
	r, n := rand.New(rand.NewPCG(3, 3)), 2*pairs+1
	p := &window.Problem{
		Legs:     &legs.Table{N: n, Missing: window.Missing, Cells: make([]int64, n*n)},
		Earliest: make([]int64, n), Latest: []int64{forever}, Service: make([]int64, n),
	}
	for i := range p.Legs.Cells {
		p.Legs.Cells[i] = 1 + r.Int64N(100)
	}
	for v := 1; v < n; v++ {
		p.Earliest[v] = int64((v+1)/2) * slot
		p.Latest = append(p.Latest, p.Earliest[v]+slot/2)
	}
	ends, costs := [2]int32{}, [2]int64{} // the best tours so far, by the stop they end at
	for a := int32(1); a < int32(n); a += 2 {
		via := func(first, second int32) int64 {
			return min(costs[0]+p.Legs.At(ends[0], first), costs[1]+p.Legs.At(ends[1], first)) + p.Legs.At(first, second)
		}
		ends, costs = [2]int32{a, a + 1}, [2]int64{via(a+1, a), via(a, a+1)}
	}
	want := min(costs[0]+p.Legs.At(ends[0], 0), costs[1]+p.Legs.At(ends[1], 0))
	if record := prove(p); !record.Settled() || !record.OnTime() || record.Score.Cost != want {
		t.Errorf("got %+v, settled %v; want %d", record.Score, record.Settled(), want)
	}
}

func TestNthIsWhatSortingGives(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		values := make([]int64, 1+r.IntN(40))
		for i := range values {
			values[i] = r.Int64N(12)
		}
		n, sorted := r.IntN(len(values)), slices.Sorted(slices.Values(values))
		if got := nth(values, n); got != sorted[n] {
			t.Fatalf("value %d of %v: got %d", n, sorted, got)
		}
	}
}
