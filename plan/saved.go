package plan

import (
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"milkrun/solver"
)

// previous is what a file tells of the last time that the plan was solved. The
// plan may have been edited since.
type previous struct {
	tour  []int
	route Properties
	line  orb.MultiLineString
}

// Saved returns the schedule that the plan's file held. It returns nil if there
// was none, or if the plan has changed since in a way that bears on the proof.
func (p *Plan) Saved() *Schedule {
	route := p.previous.route
	s, err := p.Schedule(p.previous.tour)
	if err != nil || route.Get("plan_key").String() != s.planKey || math.Abs(route.number("driving_min")-s.DrivingMin) > leastMin {
		return nil
	}
	proven := solver.Optimal
	if s.Status == solver.Unknown {
		proven = solver.Infeasible
	}
	if route.Get("status").String() == proven.String() {
		s.Status = proven
	}
	s.BoundMin = min(max(0, route.number("bound_min")), s.DrivingMin)
	if !route.Get("shortest_km").isBlank() {
		s.Shortest = &Totals{route.number("shortest_km"), route.number("shortest_min")}
	}
	s.Explanation = route.Get("explanation").String()
	s.Warnings = slices.DeleteFunc(strings.Split(route.Get("warnings").String(), "\n"), func(line string) bool { return line == "" })
	return s
}

// savedRoadLine returns the file's road line, if it was drawn for that tour.
func (p *Plan) savedRoadLine(tourKey string) orb.MultiLineString {
	route := p.previous.route
	if p.source() != FromRoads || route.Get("line").word() != string(FromRoads) || route.Get("tour_key").String() != tourKey {
		return nil
	}
	return p.previous.line
}
