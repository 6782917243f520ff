package plan

import (
	"errors"
	"fmt"
	"math"

	"milkrun/solver"
)

// betterDirection chooses between a tour and its equally long reverse: the one
// that is less late, then the one with the smaller sum of departures.
func (m *model) betterDirection(s *Schedule) *Schedule {
	other, err := m.driveReversed(s)
	if err != nil || !m.equallyLong(s, other) {
		return s
	}
	const second = 1.0 / 60
	gainMin := (m.sumOfDepartures(s) - m.sumOfDepartures(other)).minutes()
	switch {
	case other.LatenessMin != s.LatenessMin:
		gainMin = s.LatenessMin - other.LatenessMin
	case math.Abs(gainMin) < second/1000: // so that the answer does not hang on the search's path
		gainMin = float64(s.Tour[1] - other.Tour[1])
	}
	if gainMin > 0 {
		return other
	}
	return s
}

func (m *model) driveReversed(s *Schedule) (*Schedule, error) {
	tour := m.plan.reversed(s.Tour)
	if err := m.plan.checkTour(tour); err != nil {
		return nil, err
	}
	return m.drive(tour)
}

func (m *model) equallyLong(a, b *Schedule) bool {
	aTicks, aExact := m.cost(a.Tour)
	bTicks, bExact := m.cost(b.Tour)
	return aTicks == bTicks && aExact && bExact
}

func (m *model) sumOfDepartures(s *Schedule) (sum Clock) {
	for _, v := range s.Visits {
		if m.plan.isStop(v.Place) {
			sum += v.Departure - m.plan.Start
		}
	}
	return sum
}

// applyChosenOrder obeys KeepOrder and Reverse. The tour that they ask for is
// optimal only if it is valid and as short as a proven one.
func (m *model) applyChosenOrder(best *Schedule) (*Schedule, error) {
	p, s := m.plan, best
	if p.KeepOrder {
		var err error
		if s, err = m.drive(p.enteredTour()); err != nil {
			return nil, fmt.Errorf("keep_order: the order cannot be kept: %w", err)
		}
	}
	if p.Reverse && s.Tour != nil {
		s = m.reverseIfValid(s)
	}
	if s == best {
		return s, nil
	}
	s.BoundMin = min(best.BoundMin, s.DrivingMin)
	valid := best.Status == solver.Optimal || best.Status == solver.Feasible
	if valid {
		s.Shortest = &Totals{best.DistanceKm, best.DrivingMin}
	}
	switch {
	case s.LatenessMin > 0 && valid:
		s.Explanation = "Your own order is late, but another order keeps every window. " + p.lateStops(s)
	case s.LatenessMin > 0:
		s.Status = best.Status
		m.explainLateness(s)
	case best.Status == solver.Optimal && m.equallyLong(best, s):
		s.Status, s.BoundMin = solver.Optimal, s.DrivingMin
	}
	return s, nil
}

// reverseIfValid never turns a tour into one that breaks a pin or a window.
func (m *model) reverseIfValid(s *Schedule) *Schedule {
	other, err := m.driveReversed(s)
	if err == nil && other.LatenessMin > s.LatenessMin {
		err = errors.New("it would miss a window at " + m.plan.Label(latestVisit(other).Place))
	}
	if err != nil {
		s.Warnings = append(s.Warnings, fmt.Sprintf("The tour is not reversed: %v.", err))
		return s
	}
	return other
}
