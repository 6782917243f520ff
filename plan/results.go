package plan

import (
	"math"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"milkrun/geo"
)

// resultNames are the properties that solving writes on a place.
var resultNames = []string{
	"order", "arrival", "departure", "day", "wait_min", "late_min", "leg_km", "leg_min", "opens_min", "closes_min",
}

// routeNames are the properties that solving writes on the route.
var routeNames = []string{
	"status", "distance_km", "driving_min", "bound_min", "duration_min", "waiting_min", "lateness_min", "finish", "finish_day",
	"entered_km", "entered_min", "shortest_km", "shortest_min", "latest_start", "explanation", "warnings",
	"distances", "line", "tour_key", "plan_key", "stroke", "stroke-width",
}

// Properties returns the flat properties of every place: its settings, the
// results of s, and what milkrun does not know. Without a schedule, the order
// of the last tour stays, for the next search to start from.
func (p *Plan) Properties(s *Schedule) []Properties {
	all := make([]Properties, len(p.Places))
	for place := range all {
		all[place] = p.inputProperties(place)
	}
	if s == nil {
		for order, place := range p.previous.tour {
			all[place].add("order", whole(order))
		}
	} else {
		for order, v := range s.Visits {
			if order < len(s.Tour) {
				all[v.Place].add("order", whole(order))
			}
			if order > 0 {
				all[v.Place].addArrival(v)
			}
			if order == 0 || p.isStop(v.Place) {
				all[v.Place].add("departure", Text(v.Departure.String()))
			}
		}
	}
	for place := range all {
		all[place] = append(all[place], p.Places[place].Extra...)
	}
	return all
}

func (p *Plan) inputProperties(index int) Properties {
	place := &p.Places[index]
	ps := make(Properties, 0, 12+len(place.Extra))
	if place.Name != "" {
		ps.add("name", Text(place.Name))
	}
	if !p.isStop(index) {
		ps.add("role", Text(p.role(index)))
	}
	if index == p.Depot {
		ps.addSettings(&p.Settings)
	}
	if place.ServiceMin != nil {
		ps.add("service_min", Number(*place.ServiceMin))
	}
	if place.Opens != nil {
		ps.add("opens", Text(place.Opens.written()))
	}
	if place.Closes != nil {
		ps.add("closes", Text(place.Closes.written()))
	}
	ps.addText("pin", string(place.Pin))
	return ps
}

func (ps *Properties) addSettings(s *Settings) {
	ps.add("milkrun", whole(Version))
	ps.add("start", Text(s.Start.written()))
	ps.add("speed_kmh", Number(s.SpeedKmh))
	ps.add("detour", Number(s.Detour))
	if s.Return != nil {
		ps.add("return", Value(strconv.FormatBool(*s.Return)))
	}
	if s.DefaultServiceMin != 0 {
		ps.add("default_service_min", Number(s.DefaultServiceMin))
	}
	if s.KeepOrder {
		ps.add("keep_order", "true")
	}
	if s.Reverse {
		ps.add("reverse", "true")
	}
	ps.addText("road_profile", s.RoadProfile)
	if s.RoadFactor != 1 {
		ps.add("road_factor", Number(s.RoadFactor))
	}
}

func (ps *Properties) addArrival(v Visit) {
	ps.addClock("arrival", "day", v.Arrival)
	ps.addIfAny("wait_min", v.WaitMin)
	ps.addIfAny("late_min", v.LateMin)
	ps.add("leg_km", measure(v.LegKm))
	ps.add("leg_min", measure(v.LegMin))
	ps.addIfAny("opens_min", v.Opens.minutes())
	if v.Closes != never {
		ps.add("closes_min", measure(v.Closes.minutes()))
	}
}

// Properties returns the properties of the route.
func (s *Schedule) Properties() Properties {
	ps := Properties{{"role", Text("route")}, {"status", Text(s.Status.String())}}
	if s.Tour != nil {
		ps.add("distance_km", measure(s.DistanceKm))
		ps.add("driving_min", measure(s.DrivingMin))
		ps.add("bound_min", measure(math.Floor(s.BoundMin*1e3+1e-6)/1e3))
		ps.add("duration_min", measure(s.DurationMin))
		ps.addIfAny("waiting_min", s.WaitingMin)
		ps.addIfAny("lateness_min", s.LatenessMin)
		ps.addClock("finish", "finish_day", s.Finish)
	}
	ps.addTotals("entered", s.Entered)
	ps.addTotals("shortest", s.Shortest)
	if s.LatestStart != nil {
		ps.add("latest_start", Text(s.LatestStart.String()))
	}
	ps.addText("explanation", s.Explanation)
	ps.addText("warnings", strings.Join(s.Warnings, "\n"))
	ps.addText("distances", string(s.source))
	if s.RoadLine != nil {
		ps.add("line", Text(string(FromRoads)))
	}
	ps.addText("tour_key", s.tourKey)
	ps.addText("plan_key", s.planKey)
	return ps
}

// Line returns the route as a map shows it: along the roads if s has a road
// line, else straight from place to place. It is nil if there is no tour.
func (p *Plan) Line(s *Schedule) orb.MultiLineString {
	if s == nil || s.Tour == nil {
		return nil
	}
	if s.RoadLine != nil {
		return s.RoadLine
	}
	line := make(orb.LineString, len(s.Visits))
	for i, v := range s.Visits {
		line[i] = p.Places[v.Place].Point
	}
	return geo.CutAtAntimeridian(line)
}

func (ps *Properties) addText(name, text string) {
	if text != "" {
		ps.add(name, Text(text))
	}
}

func (ps *Properties) addIfAny(name string, minutes float64) {
	if minutes >= leastMin {
		ps.add(name, measure(minutes))
	}
}

func (ps *Properties) addClock(name, dayName string, at Clock) {
	ps.add(name, Text(at.String()))
	if at.Day() > 0 {
		ps.add(dayName, whole(at.Day()))
	}
}

func (ps *Properties) addTotals(prefix string, totals *Totals) {
	if totals != nil {
		ps.add(prefix+"_km", measure(totals.DistanceKm))
		ps.add(prefix+"_min", measure(totals.DrivingMin))
	}
}
