package plan

import (
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"milkrun/solver"
)

// Schedule is a tour with its times, and what is proven about it.
type Schedule struct {
	Status solver.Status
	// Tour lists the places from the depot on and does not repeat it. It is
	// nil if there is no tour; then only Status and the texts are set.
	Tour []int
	// Visits follow Tour, and end with the return to the depot if there is one.
	Visits []Visit

	DistanceKm float64
	DrivingMin float64
	// BoundMin is a driving time that no valid tour is below.
	BoundMin float64
	// DurationMin runs from the start to Finish.
	DurationMin float64
	WaitingMin  float64
	LatenessMin float64
	Finish      Clock

	// Entered is the tour in the order of the places, and Shortest the best
	// one found if the settings ask for another. Either may be nil.
	Entered, Shortest *Totals
	// LatestStart is the latest departure that keeps every window and ends no
	// later. It is nil if that is the start itself.
	LatestStart *Clock
	// Explanation says why the tour is late, or why there is none.
	Explanation string
	// Warnings holds those of the plan, those of solving it, and Explanation.
	Warnings []string
	// RoadLine is the tour drawn along the roads, or nil.
	RoadLine orb.MultiLineString
	// Nodes counts the subproblems that the search examined.
	Nodes int

	source           Source
	tourKey, planKey string
}

// Totals sum up a tour.
type Totals struct {
	DistanceKm, DrivingMin float64
}

// Visit is one call at a place. The first has no arrival and the finish no
// departure: there both times are the same.
type Visit struct {
	Place int
	// LegKm and LegMin are those of the leg that leads here.
	LegKm, LegMin      float64
	Arrival, Departure Clock
	WaitMin, LateMin   float64
	// Opens and Closes are the window on its proper day; Closes may be +Inf.
	Opens, Closes Clock
}

// Schedule works out the times of a given tour. Its status is Feasible, or
// Unknown if it is late: nothing is proven.
func (p *Plan) Schedule(tour []int) (*Schedule, error) {
	if err := p.checkTour(tour); err != nil {
		return nil, err
	}
	m := newModel(p)
	s, err := m.drive(tour)
	if err != nil {
		return nil, err
	}
	p.complete(s)
	return s, nil
}

// drive walks a tour in true time and in the solver's ticks side by side. The
// ticks alone decide what is late, so that the schedule never contradicts the status.
func (m *model) drive(tour []int) (*Schedule, error) {
	p, path := m.plan, m.plan.path(tour)
	s := &Schedule{Status: solver.Feasible, Tour: tour, Visits: make([]Visit, len(path))}
	s.Visits[0] = Visit{Place: p.Depot, Arrival: p.Start, Departure: p.Start, Closes: never}
	var tick int64
	for i := 1; i < len(path); i++ {
		from, v := path[i-1], &s.Visits[i]
		w := p.window(path[i], p.Start)
		*v = Visit{Place: path[i], Opens: w.opens, Closes: w.closes}
		if v.LegKm, v.LegMin = p.leg(from, v.Place); math.IsNaN(v.LegMin) {
			return nil, fmt.Errorf("there is no way from %s to %s", p.Label(from), p.Label(v.Place))
		}
		v.Arrival = s.Visits[i-1].Departure + minutes(v.LegMin)
		if m.windows != nil {
			node := m.nodes[v.Place]
			tick = max(tick+m.between(from, v.Place), m.windows[node].Earliest)
			v.Arrival, v.LateMin = settle(v.Arrival, w.closes, tick > m.windows[node].Latest)
			tick += m.service[node]
		}
		v.WaitMin = max(0, (w.opens - v.Arrival).minutes())
		v.Departure = max(v.Arrival, w.opens) + minutes(p.ServiceMin(v.Place))
	}
	if last := &s.Visits[len(path)-1]; m.finish < 0 && m.windows != nil {
		// An open tour finishes when its last stop is served.
		var lateMin float64
		last.Departure, lateMin = settle(last.Departure, p.window(p.Depot, p.Start).closes, tick > m.windows[0].Latest)
		last.Arrival, last.LateMin = min(last.Arrival, last.Departure), max(last.LateMin, lateMin)
	}
	s.addUp()
	return s, nil
}

// settle squares a true time with the verdict of the ticks, from which it
// differs by less than a tick for each leg and stop.
func settle(at, closes Clock, late bool) (settled Clock, lateMin float64) {
	if late {
		return at, max((at - closes).minutes(), leastMin)
	}
	return min(at, closes), 0
}

// leastMin is the shortest wait or lateness that is written.
const leastMin = 0.001

func (s *Schedule) addUp() {
	for _, v := range s.Visits {
		s.DistanceKm += v.LegKm
		s.DrivingMin += v.LegMin
		s.WaitingMin += v.WaitMin
		s.LatenessMin += v.LateMin
	}
	s.Finish = s.Visits[len(s.Visits)-1].Departure
	s.DurationMin = (s.Finish - s.Visits[0].Departure).minutes()
	if s.LatenessMin > 0 {
		s.Status = solver.Unknown
	}
}

// complete adds what a schedule tells beyond the times of its own tour.
func (p *Plan) complete(s *Schedule) {
	s.source, s.Warnings = p.source(), slices.Concat(p.Warnings, s.Warnings)
	switch {
	case s.source == FromSavedRoads:
		s.Warnings = append(s.Warnings, "This is the order and the road times of a shared tour. Fetch road times to plan it again and prove it.")
	case s.source == FromStraightLines && p.RoadProfile != "":
		s.Warnings = append(s.Warnings, "The plan asks for road times but has none: these are straight-line estimates.")
	}
	if s.Explanation != "" {
		s.Warnings = append(s.Warnings, s.Explanation)
	}
	if s.Tour == nil {
		return
	}
	s.tourKey, s.planKey = p.tourKey(s.Tour), p.planKey(s)
	s.RoadLine = p.savedRoadLine(s.tourKey)
	s.LatestStart = p.latestStart(s)
	if km, driveMin := p.measureTour(p.enteredTour()); !math.IsNaN(km) {
		s.Entered = &Totals{km, driveMin}
	}
}
