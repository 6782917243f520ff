// Package roads puts what an OSRM server sends into a plan, for both the page
// and the command line. It fetches nothing itself.
//
// Invariant: a plan gets a road matrix only if a tour can reach every place on it.
package roads

import (
	"errors"
	"fmt"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/paulmach/orb/simplify"

	"milkrun/geo"
	"milkrun/geo/osrm"
	"milkrun/plan"
)

// StartTable returns the job that fetches the road times of a plan.
func StartTable(client *osrm.Client, server string, p *plan.Plan) (*osrm.TableJob, error) {
	if len(p.Places) > plan.MaxRoadPlaces {
		return nil, fmt.Errorf("the plan has %d places, and road times for more than %d would not fit into a saved plan",
			len(p.Places), plan.MaxRoadPlaces)
	}
	return client.Table(server, p.Points())
}

// Remember tells the client the road matrix of a plan, if it has one.
func Remember(client *osrm.Client, server string, p *plan.Plan) error {
	m := p.Matrix
	if m == nil || m.Source != plan.FromRoads || m.DurationMin == nil || m.DistanceKm == nil {
		return nil
	}
	return client.Remember(server, p.Points(), osrm.Table{Minutes: m.DurationMin, Kilometres: m.DistanceKm})
}

// ErrCutOff tells that a table was not used, since a place on it is cut off.
var ErrCutOff = errors.New("a place is cut off from the roads")

// UseTable gives a plan the road times of a table, and returns the places that need a look.
// If one of them is cut off, the error is ErrCutOff and the plan is as it was.
func UseTable(p *plan.Plan, table *osrm.Table, profile string) ([]Problem, error) {
	if cutOff := findCutOff(p, table); len(cutOff) > 0 {
		return cutOff, ErrCutOff
	}
	matrix := &plan.Matrix{Source: plan.FromRoads, Profile: profile, DurationMin: table.Minutes, DistanceKm: table.Kilometres}
	return findOffRoad(table), p.SetMatrix(matrix)
}

// StartLine returns the job that fetches the road line of a schedule.
func StartLine(client *osrm.Client, server string, p *plan.Plan, s *plan.Schedule) (*osrm.RouteJob, error) {
	path := make([]orb.Point, len(s.Visits))
	for i, visit := range s.Visits {
		path[i] = p.Places[visit.Place].Point
	}
	return client.Route(server, path)
}

// maxLinePoints fit into the room that the largest road matrix leaves in a file.
const maxLinePoints = 200_000

// UseLine gives a schedule its road line, thinned out if it is too long to be saved.
func UseLine(s *plan.Schedule, line orb.LineString) {
	for degrees := 1e-5; len(line) > maxLinePoints; degrees *= 2 {
		line = simplify.Radial(planar.Distance, degrees).LineString(line)
	}
	if len(line) > 0 {
		s.RoadLine = geo.CutAtAntimeridian(line)
	}
}
