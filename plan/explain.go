package plan

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"milkrun/solver"
)

func (m *model) explainNoTour(status solver.Status) string {
	if status != solver.Infeasible {
		return "No tour was found in the time allowed, and it is not known whether there is one."
	}
	p := m.plan
	if m.first >= 0 && m.between(p.Depot, m.first) == solver.NoWay {
		return fmt.Sprintf("There is no tour: %s is pinned first, but there is no way to it from %s.", p.Label(m.first), p.Label(p.Depot))
	}
	if m.last >= 0 && m.finish >= 0 && m.between(m.last, m.finish) == solver.NoWay {
		return fmt.Sprintf("There is no tour: %s is pinned last, but there is no way from it to %s.", p.Label(m.last), p.Label(m.finish))
	}
	out, back := m.quickest(p.Depot, false), m.quickest(m.finish, true)
	for _, place := range m.places[1:] {
		if math.IsInf(out[place], 1) {
			return fmt.Sprintf("There is no tour: no chain of legs leads from %s to %s.", p.Label(p.Depot), p.Label(place))
		}
		if math.IsInf(back[place], 1) {
			return fmt.Sprintf("There is no tour: no chain of legs leads from %s to %s.", p.Label(place), p.Label(m.finish))
		}
	}
	if m.windows != nil {
		return "There is no tour: no order of the stops uses only the legs that exist and keeps every window and pin."
	}
	return "There is no tour: no order of the stops uses only the legs that exist and keeps every pin."
}

// explainLateness says why a schedule is late. Where it finds a cause that
// rules out every order, that is a proof, and it sets the status.
func (m *model) explainLateness(s *Schedule) {
	switch cause := newDiagnosis(m).cause(); {
	case cause != "":
		s.Status, s.Explanation = solver.Infeasible, "No order keeps every window: "+cause+"."
	case s.Status == solver.Infeasible:
		s.Explanation = "No order keeps every window: there is too much to do in the time, so widen a window, start earlier or drop a stop."
	default:
		s.Explanation = "No order that keeps every window was found in the time allowed; it is not known whether there is one."
	}
	s.Explanation += " " + m.plan.lateStops(s)
}

func (p *Plan) lateStops(s *Schedule) string {
	worst, count := latestVisit(s), 0
	for _, v := range s.Visits {
		if v.LateMin > 0 {
			count++
		}
	}
	lateMin := math.Ceil(worst.LateMin - leastMin/2)
	if count == 1 {
		return fmt.Sprintf("This tour is %.0f min late at %s.", lateMin, p.Label(worst.Place))
	}
	return fmt.Sprintf("This tour is late at %d places, by up to %.0f min at %s.", count, lateMin, p.Label(worst.Place))
}

func latestVisit(s *Schedule) Visit {
	return slices.MaxFunc(s.Visits, func(a, b Visit) int { return cmp.Compare(a.LateMin, b.LateMin) })
}

// quickest returns the least driving minutes from one place to each of the
// others, or backwards from each to it. In a matrix, the way round by other
// places may be quicker than the leg itself. Place -1 is an open finish.
func (m *model) quickest(place int, backwards bool) []float64 {
	best := make([]float64, len(m.plan.Places))
	if place < 0 {
		return best
	}
	for other := range best {
		best[other] = math.Inf(1)
	}
	best[place] = 0
	done := make([]bool, len(best))
	for at := place; at >= 0; { // Dijkstra's method
		done[at] = true
		next := -1
		for other := range best {
			if done[other] {
				continue
			}
			from, to := at, other
			if backwards {
				from, to = other, at
			}
			best[other] = min(best[other], best[at]+m.legMin(from, to))
			if m.sphere == nil && m.plan.isStop(other) && (next < 0 || best[other] < best[next]) {
				next = other
			}
		}
		at = next
	}
	return best
}

// legMin is the driving time of a leg, rounded down, or +Inf.
func (m *model) legMin(from, to int) float64 {
	if ticks := m.between(from, to); ticks != solver.NoWay {
		return float64(ticks) / m.ticksPerMin
	}
	return math.Inf(1)
}
