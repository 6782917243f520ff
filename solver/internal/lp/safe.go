package lp

import "math"

// SafeBound returns, after a solve, a value that the exact optimum is not
// below, however inaccurate the solve was.
func (p *Problem) SafeBound() float64 { return p.lagrangian(p.duals, 1) }

// ProvenInfeasible reports whether the Ray of an Infeasible solve proves that
// there is no solution, rounding errors allowed for.
func (p *Problem) ProvenInfeasible() bool {
	return len(p.ray) == len(p.rows) && p.lagrangian(p.ray, 0) > 0
}

// lagrangian returns a lower bound on weight·c·x over all solutions, from any
// row multipliers (the idea of Neumaier and Shcherbina).
//
// Each term passes through at most k roundings, so the computed sum is within
// about k·2^-53 of the sum of the terms' sizes. Twice that is taken off.
func (p *Problem) lagrangian(multipliers []float64, weight float64) float64 {
	reduced := make([]float64, len(p.columns))
	for j, c := range p.columns {
		reduced[j] = weight * c.cost
	}
	var sum, size float64
	for i, y := range multipliers {
		bound := -p.logicals[i].upper
		if y < 0 {
			bound = -p.logicals[i].lower
		}
		if y == 0 || math.IsInf(bound, 0) {
			continue
		}
		sum += y * bound
		size += math.Abs(y * bound)
		for _, e := range p.rows[i] {
			reduced[e.Index] -= y * e.Value
			size += math.Abs(y*e.Value) * p.columns[e.Index].extent()
		}
	}
	for j, c := range p.columns {
		sum += min(reduced[j]*c.lower, reduced[j]*c.upper)
		size += math.Abs(weight*c.cost) * c.extent()
	}
	roundings := float64(2*len(p.rows) + len(p.columns) + 4)
	if bound := sum - roundings*0x1p-52*size; !math.IsNaN(bound) {
		return bound
	}
	return math.Inf(-1)
}

func (v *variable) extent() float64 { return max(-v.lower, v.upper) }
