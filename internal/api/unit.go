package api

import (
	"math"

	"milkrun/solver"
)

// noise is the relative error that a few operations leave in a decimal number.
const noise = 1e-14

// maxEarliest is the latest time at which a window may open.
const maxEarliest = 1e15

// unit finds the power of ten that makes a caller's numbers whole.
type unit struct {
	decimals    int     // as many as any number has, up to mostDecimals
	largest     float64 // of the costs
	lastOpening float64
}

const mostDecimals = 13

func (u *unit) admit(number float64) {
	for u.decimals < mostDecimals {
		scaled := number * math.Pow10(u.decimals)
		if math.Abs(scaled-math.Floor(scaled+0.5)) <= scaled*noise {
			return
		}
		u.decimals++
	}
}

// scale returns the factor, and whether it makes every number whole. It keeps
// six decimals if the solver can hold them, and more for small costs.
func (u *unit) scale() (factor float64, exact bool) {
	const promised, plenty = 6, 1e9
	decimals := min(u.decimals, mostDecimals-1)
	for ; decimals > 0; decimals-- {
		factor := math.Pow10(decimals)
		largest := u.largest * factor
		if u.lastOpening*factor <= maxEarliest && (largest <= plenty || decimals <= promised && largest <= float64(solver.MaxCost)) {
			break
		}
	}
	return math.Pow10(decimals), decimals == u.decimals
}

// roundDown keeps bounds valid, and a tour that is on time on time. It takes
// 2.9999999999999996 for the 3 that was meant.
func roundDown(scaled float64) int64 {
	switch {
	case scaled >= float64(solver.Forever):
		return solver.Forever
	case scaled*noise > 0.1:
		return int64(scaled + 0.1)
	}
	return int64(scaled + scaled*noise)
}
