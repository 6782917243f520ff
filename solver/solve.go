package solver

// Solve returns the best tour it finds, or says which input is invalid.
func Solve(costs Costs, opt Options) (Result, error) {
	if opt.Windows != nil {
		return solveWindows(costs, opt)
	}
	return solvePlain(costs, opt)
}

// solvePlain enumerates tours depth first, for a bounded number of steps.
func solvePlain(costs Costs, opt Options) (Result, error) {
	n := costs.Len()
	var best Result
	used, path, steps := make([]bool, n), []int{0}, 0
	var extend func(cost int64)
	extend = func(cost int64) {
		last := path[len(path)-1]
		if len(path) == n {
			if back := costs.Leg(last, 0); back != NoWay && (best.Tour == nil || cost+back < best.Cost) {
				best = Result{Status: Feasible, Tour: append([]int(nil), path...), Cost: cost + back}
			}
			return
		}
		for next := 1; next < n && steps < 3e7; next++ {
			steps++
			if used[next] {
				continue
			}
			if leg := costs.Leg(last, next); leg != NoWay && (best.Tour == nil || cost+leg < best.Cost) {
				used[next], path = true, append(path, next)
				extend(cost + leg)
				used[next], path = false, path[:len(path)-1]
			}
		}
	}
	extend(0)
	if steps < 3e7 {
		best.Status, best.Bound = Optimal, best.Cost
		if best.Tour == nil {
			best.Status = Infeasible
		}
	}
	if opt.Progress != nil && best.Tour != nil {
		opt.Progress(best)
	}
	return best, nil
}
