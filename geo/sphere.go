package geo

import (
	"math"
	"slices"

	"github.com/golang/geo/r3"
	"github.com/golang/geo/s2"
	"github.com/paulmach/orb"
)

// Sphere holds places as unit vectors. It stands in for a great-circle matrix:
// a distance takes a few multiplications, and memory grows with the places only.
type Sphere []s2.Point

// NewSphere puts places on the unit sphere.
func NewSphere(places []orb.Point) Sphere {
	s := make(Sphere, len(places))
	for i, p := range places {
		s[i] = s2.PointFromLatLng(latLng(p))
	}
	return s
}

// Angle returns the great-circle distance between two of the places in
// radians. It is the same both ways, and never below their chord.
func (s Sphere) Angle(i, j int) float64 {
	a, b := &s[i], &s[j]
	x, y, z := a.X-b.X, a.Y-b.Y, a.Z-b.Z
	square := x*x + y*y + z*z
	if square < 0.01 {
		// The series of 2 asin(c/2). Up to a chord of 0.1 (637 km) the first
		// term left out is below 3e-16, or 2 nm on the ground.
		return math.Sqrt(square) * (1 + square*(1.0/24+square*(3.0/640+square*(5.0/7168+square*(35.0/294912)))))
	}
	return s[min(i, j)].Distance(s[max(i, j)]).Radians()
}

// Middle returns a place amid the others, which a few distant ones do not pull
// away. The sphere must not be empty.
func (s Sphere) Middle() orb.Point {
	values := make([]float64, len(s))
	median := func(axis func(s2.Point) float64) float64 {
		for i, p := range s {
			values[i] = axis(p)
		}
		slices.Sort(values)
		return values[len(values)/2]
	}
	middle := s2.LatLngFromPoint(s2.Point{Vector: r3.Vector{
		X: median(func(p s2.Point) float64 { return p.X }),
		Y: median(func(p s2.Point) float64 { return p.Y }),
		Z: median(func(p s2.Point) float64 { return p.Z }),
	}})
	return orb.Point{middle.Lng.Degrees(), middle.Lat.Degrees()}
}
