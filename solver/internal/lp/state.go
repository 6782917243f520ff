package lp

import "math"

// state is all that an iteration changes. Variables are numbered columns
// first, then logicals; positions in the basis are numbered like rows.
type state struct {
	sides   []side
	value   []float64 // of the nonbasic variables
	cost    []float64 // with shifts against degeneracy
	reduced []float64
	shifted bool

	basis     []position
	objective float64
	snapshot  upper // used by the saved state alone
}

// position is one basic variable.
type position struct {
	value, lower, upper float64
	weight              float64 // the squared norm of its row of the inverse
	variable            int32
}

// simplex is the working form of a problem.
type simplex struct {
	state
	factors         factors
	factoriser      factoriser
	byColumn, byRow sparse
	lower, upper    []float64
	dualTolerance   float64

	head                       []int32
	duals                      []float64
	inverseRow, column         []float64 // by row
	tau, flipped               []float64
	pivotRow                   []float64 // by variable; all zero between iterations
	rowEntries                 []Entry   // the nonbasic part of pivotRow
	breakpoints                []breakpoint
	ray                        []float64
	random                     uint64
	iterations, factorisations int
}

// load brings the working form up to date with the problem.
func (p *Problem) load() {
	n, m := len(p.columns), len(p.rows)
	p.sides, p.lower, p.upper = resized(p.sides, n+m), resized(p.lower, n+m), resized(p.upper, n+m)
	p.value, p.cost, p.reduced = resized(p.value, n+m), resized(p.cost, n+m), resized(p.reduced, n+m)
	var dearest float64
	for j := range n + m {
		v := p.variable(int32(j))
		p.sides[j], p.lower[j], p.upper[j], p.cost[j] = v.side, v.lower, v.upper, v.cost
		if size := math.Abs(v.cost); size > dearest {
			dearest = size
		}
	}
	// Reduced costs carry rounding errors of some hundred times 2^-53 of the costs.
	p.dualTolerance, p.shifted = max(1e-9, 1e-13*dearest), false
	if p.matrixStale {
		p.indexColumns()
	}
	if p.matrixStale || p.boundsStale {
		p.indexRows()
	}
	if p.matrixStale {
		p.basis, p.head, p.duals = resized(p.basis, m), resized(p.head, m), resized(p.duals, m)
		p.inverseRow, p.column = resized(p.inverseRow, m), resized(p.column, m)
		p.tau, p.flipped, p.pivotRow = resized(p.tau, m), resized(p.flipped, m), zeroed(p.pivotRow, n+m)
		p.factor()
	}
	p.matrixStale, p.boundsStale = false, false
}

// store writes the basis back to the problem, where edits can keep track of it.
func (p *Problem) store() {
	for j, s := range p.sides {
		v := p.variable(int32(j))
		v.side, v.weight = s, 0
	}
	for _, b := range p.basis {
		p.variable(b.variable).weight = b.weight
	}
}

func (p *Problem) variable(j int32) *variable {
	if int(j) < len(p.columns) {
		return &p.columns[j]
	}
	return &p.logicals[int(j)-len(p.columns)]
}

// factor computes new factors for the stored basis, and mends it if need be.
func (p *Problem) factor() {
	p.factoriser.factor(&p.factors, &p.byColumn, p.sides, len(p.columns), p.head)
	for j, s := range p.sides {
		if s == basic {
			p.sides[j] = atLower
		}
	}
	// A weight costs one solve, which is too dear for a large new basis.
	budget := 200 + 2_000_000/(len(p.head)+1)
	for i, j := range p.head {
		p.sides[j] = basic
		weight := p.variable(j).weight
		if weight == 0 {
			if weight = 1; budget > 0 && p.factors.units < len(p.head) {
				weight = p.computeInverseRow(int32(i))
				budget--
			}
		}
		p.basis[i] = position{variable: j, weight: weight}
	}
}

// recompute derives all values from the basis, and makes it dual feasible.
func (p *Problem) recompute() {
	p.computeDuals()
	x := p.column
	clear(x)
	p.objective = 0
	for j, s := range p.sides {
		if s == basic {
			p.reduced[j] = 0
			continue
		}
		column := p.byColumn.at(int32(j))
		if p.lower[j] != p.upper[j] {
			p.reduced[j] = p.cost[j] - dot(p.duals, column)
		}
		v := p.rest(j)
		if p.value[j] = v; v != 0 {
			addMultiple(x, -v, column)
			p.objective += p.cost[j] * v
		}
	}
	p.factors.solve(x)
	for i := range p.basis {
		b := &p.basis[i]
		b.value, b.lower, b.upper = x[i], p.lower[b.variable], p.upper[b.variable]
		p.objective += p.cost[b.variable] * b.value
	}
}

func (p *Problem) computeDuals() {
	for i := range p.basis {
		p.duals[i] = p.cost[p.basis[i].variable]
	}
	p.factors.solveTransposed(p.duals)
}

// rest puts a nonbasic variable on the side that its reduced cost asks for,
// and returns its value there.
func (p *Problem) rest(j int) float64 {
	lower, upper := p.lower[j], p.upper[j]
	if lower == upper {
		return lower
	}
	switch d, slack := p.reduced[j], 4*p.dualTolerance; {
	case d > slack:
		p.sides[j] = atLower
	case d < -slack:
		p.sides[j] = atUpper
	case lower < -math.MaxFloat64:
		p.sides[j] = atUpper
	case upper > math.MaxFloat64:
		p.sides[j] = atLower
	}
	v := lower
	if p.sides[j] == atUpper {
		v = upper
	}
	if math.Abs(v) > math.MaxFloat64 {
		return math.Copysign(p.reach(j-len(p.columns)), v)
	}
	return v
}

// reach stands in for an infinite bound of a row: the row's activity and its
// finite bound are smaller in size, so no solution rests there.
func (p *Problem) reach(row int) float64 {
	sum := 1.0
	for _, e := range p.rows[row] {
		sum += math.Abs(e.Value) * max(-p.lower[e.Index], p.upper[e.Index])
	}
	for _, bound := range [...]float64{p.logicals[row].lower, p.logicals[row].upper} {
		if !math.IsInf(bound, 0) {
			sum += math.Abs(bound)
		}
	}
	return sum
}

// perturb shifts the nonbasic costs apart, so that steps have a length again.
func (p *Problem) perturb() {
	for j, s := range p.sides {
		p.random = p.random*6364136223846793005 + 1442695040888963407
		shift := float64(s) * p.dualTolerance * float64(100+p.random>>54)
		p.cost[j] += shift
		p.reduced[j] += shift
	}
	p.shifted = true
}

func (p *Problem) removeShifts() {
	for j := range p.cost {
		p.cost[j] = p.variable(int32(j)).cost
	}
	p.shifted = false
}
