package plan

import (
	"math"
	"slices"

	"milkrun/geo"
)

// RoadLegs is what is left of a road matrix in a share link: the legs of one
// tour. It gives that tour its times, and proves nothing.
type RoadLegs struct {
	// Key tells the tour that the legs belong to.
	Key string
	// DistanceKm and DurationMin are in driving order, before the road factor.
	DistanceKm  []float64
	DurationMin []float64
}

// WithoutRoadMatrix returns a copy of the plan that holds the legs of s, which
// may be nil, in place of a road matrix. A matrix that the user gave stays.
func (p *Plan) WithoutRoadMatrix(s *Schedule) *Plan {
	if p.source() != FromRoads {
		return p
	}
	light := *p
	light.Matrix = nil
	if s != nil && s.Tour != nil {
		light.RoadLegs = &RoadLegs{Key: p.tourKey(s.Tour)}
		for _, visit := range s.Visits[1:] {
			light.RoadLegs.DistanceKm = append(light.RoadLegs.DistanceKm, roundTo(visit.LegKm, 1e6))
			light.RoadLegs.DurationMin = append(light.RoadLegs.DurationMin, roundTo(visit.LegMin/p.RoadFactor, 1e9))
		}
	}
	return &light
}

func roundTo(value, perUnit float64) float64 { return math.Round(value*perUnit) / perUnit }

// fits reports whether the legs are those of the saved tour, and that is still valid.
func (p *Plan) fits(legs *RoadLegs) bool {
	tour := p.previous.tour
	count := len(p.path(tour)) - 1
	outOfRange := func(cell float64) bool { return !(cell >= 0 && cell <= maxCell) }
	return p.checkTour(tour) == nil && legs.Key == p.tourKey(tour) &&
		len(legs.DistanceKm) == count && !slices.ContainsFunc(legs.DistanceKm, outOfRange) &&
		len(legs.DurationMin) == count && !slices.ContainsFunc(legs.DurationMin, outOfRange)
}

func (p *Plan) source() Source {
	switch {
	case p.Matrix != nil:
		return p.Matrix.Source
	case p.RoadLegs != nil:
		return FromSavedRoads
	}
	return FromStraightLines
}

// hasDurations reports whether driving times are given, and do not follow from the speed.
func (p *Plan) hasDurations() bool {
	return p.RoadLegs != nil || p.Matrix != nil && p.Matrix.DurationMin != nil
}

// leg returns the length and the driving time of a leg, both NaN if there is no way.
func (p *Plan) leg(from, to int) (km, driveMin float64) {
	m := p.Matrix
	switch {
	case from == to:
		return 0, 0
	case p.RoadLegs != nil:
		tour := p.previous.tour
		if i := slices.Index(tour, from); i < len(p.RoadLegs.DistanceKm) && tour[(i+1)%len(tour)] == to {
			return p.RoadLegs.DistanceKm[i], p.RoadLegs.DurationMin[i] * p.RoadFactor
		}
		return math.NaN(), math.NaN()
	case m != nil && !m.hasWay(from, to):
		return math.NaN(), math.NaN()
	case m != nil && m.DistanceKm != nil:
		km = m.DistanceKm[from][to]
	default:
		km = geo.DistanceKm(p.Places[from].Point, p.Places[to].Point) * p.Detour
	}
	if p.hasDurations() {
		return km, m.DurationMin[from][to] * p.RoadFactor
	}
	return km, km * (60 / p.SpeedKmh)
}
