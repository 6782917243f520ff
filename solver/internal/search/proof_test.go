package search

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"milkrun/solver/internal/cut"
	"milkrun/solver/internal/legs"
	"milkrun/solver/internal/lp"
)

func never() bool { return false }

func randomTable(r *rand.Rand, n int, symmetric bool, span int64) *legs.Table {
	t := &legs.Table{N: n, Symmetric: symmetric, Missing: span * int64(n+1), Cells: make([]int64, n*n)}
	for i := range n {
		for j := range n {
			switch {
			case symmetric && j < i:
				t.Cells[i*n+j] = t.Cells[j*n+i]
			case i != j && r.IntN(10) == 0:
				t.Cells[i*n+j] = t.Missing
			case i != j:
				t.Cells[i*n+j] = r.Int64N(span)
			}
		}
	}
	return t
}

// eachTour calls visit with every tour that has no missing leg.
func eachTour(g graph, visit func(order []int32, cost int64)) {
	var extend func(order []int32)
	extend = func(order []int32) {
		if len(order) == g.table.N {
			if cost, ok := g.length(order); ok {
				visit(order, cost)
			}
		}
		for next := range int32(g.table.N) {
			if !slices.Contains(order, next) {
				extend(append(order, next))
			}
		}
	}
	extend([]int32{0})
}

// sparseRelaxation has few of the edges, and some valid cuts of any shape.
func sparseRelaxation(r *rand.Rand, table *legs.Table) *relaxation {
	s := &search{relaxation: newRelaxation(newGraph(table))}
	for range 3 * table.N {
		if from, to := r.Int32N(int32(table.N)), r.Int32N(int32(table.N)); from != to {
			s.seed(from, to)
		}
	}
	for range 4 {
		s.add(s.newConstraint(randomCut(r, s.nodes)))
	}
	return s.relaxation
}

// randomCut returns a subtour constraint or a cut of three dominoes.
func randomCut(r *rand.Rand, n int) *cut.Cut {
	marks, c := make([]cut.Mark, n), &cut.Cut{Least: 2}
	for _, v := range r.Perm(n)[:1+r.IntN(n-1)] {
		marks[v].Sets = cut.HandleBit
	}
	for domino := range 3 * r.IntN(2) {
		for k, v := range r.Perm(n)[:2+r.IntN(n-2)] {
			marks[v].Sets |= 1 << domino
			marks[v].B |= uint32(k&1) << domino
		}
		c.Least = 10
	}
	for v, m := range marks {
		if m.Sets != 0 {
			c.Members = append(c.Members, cut.Member{Node: int32(v), Mark: m})
		}
	}
	return c
}

// However wrong the multipliers are, the bound must hold for all tours, and
// elimination must keep every edge of every tour below the ceiling.
func TestProofsHoldForSpoiltMultipliers(t *testing.T) {
	positive, eliminated := 0, 0
	for seed := range uint64(400) {
		r := rand.New(rand.NewPCG(seed, 1))
		span := []int64{5, 1000, 1e12}[seed%3]
		rel := sparseRelaxation(r, randomTable(r, 5+r.IntN(3), seed%2 == 0, span))
		var p pricer
		for rel.lp.Solve(lp.Limits{}) == lp.Infeasible {
			if p.price(rel, rel.lp.Ray(), false, never); !p.worthAdding() {
				break
			}
			p.addOffers()
		}
		y, noise := slices.Clone(rel.lp.Duals()), []float64{0, 1e-9, 0.01, 3, 1e9}[seed%5]
		for i := range y {
			y[i] += r.NormFloat64() * noise * float64(span)
		}
		shortest := int64(unreachable)
		eachTour(rel.graph, func(_ []int32, cost int64) { shortest = min(shortest, cost) })
		bound, ok := p.price(rel, y, true, never)
		if !ok || shortest == unreachable {
			continue
		}
		if bound > shortest {
			t.Fatalf("seed %d: bound %d above the shortest tour %d", seed, bound, shortest)
		}
		positive += int(min(bound, 1))
		ceiling := shortest + 1 + r.Int64N(span/2)
		p.eliminate(ceiling, never)
		if len(rel.edges) < rel.table.N*(rel.table.N-1)/2 {
			eliminated++
		}
		eachTour(rel.graph, func(order []int32, cost int64) {
			if cost < ceiling && !allows(rel, order) {
				t.Fatalf("seed %d: tour %v of cost %d was ruled out below %d", seed, order, cost, ceiling)
			}
		})
	}
	if positive < 100 || eliminated < 50 {
		t.Errorf("only %d bounds were positive and %d eliminations had an effect", positive, eliminated)
	}
}

func allows(r *relaxation, order []int32) bool {
	used := r.forced()
	for i, from := range order {
		used = append(used, r.edgeOf(from, order[(i+1)%len(order)]))
	}
	listed := 0
	for _, e := range r.edges {
		if in := slices.Contains(used, e.pair); in && e.upper == 0 || !in && e.lower == 1 {
			return false
		} else if in {
			listed++
		}
	}
	return listed == len(used) || !r.closed
}

func TestARayOfTheCoreProvesNothingIfOtherEdgesGiveATour(t *testing.T) {
	rays := 0
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 2))
		rel := sparseRelaxation(r, randomTable(r, 6, seed%2 == 0, 100))
		hasTour := false
		eachTour(rel.graph, func([]int32, int64) { hasTour = true })
		if !hasTour || rel.lp.Solve(lp.Limits{}) != lp.Infeasible {
			continue
		}
		rays++
		var p pricer
		if bound, _ := p.price(rel, rel.lp.Ray(), false, never); bound != 0 || !p.worthAdding() {
			t.Fatalf("seed %d: bound %d with %d edges on offer", seed, bound, len(p.offers))
		}
	}
	if rays < 50 {
		t.Errorf("only %d cores were infeasible", rays)
	}
}

func TestMultipliersThatAreNoNumbersGiveNoBound(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	rel := sparseRelaxation(r, randomTable(r, 6, true, 100))
	for _, bad := range []float64{math.NaN(), math.Inf(1), -1e30} {
		if bound, ok := new(pricer).price(rel, slices.Repeat([]float64{bad}, rel.lp.Rows()), true, never); ok {
			t.Errorf("multipliers of %g gave the bound %d", bad, bound)
		}
	}
}
