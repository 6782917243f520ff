// Package geo measures distances between places on a sphere of 6371 km.
//
// A place is an orb.Point: longitude, then latitude, in degrees.
package geo

import (
	"math"

	"github.com/golang/geo/s2"
	"github.com/paulmach/orb"
)

// RadiusKm is the radius of the sphere.
const RadiusKm = 6371

// DistanceKm returns the great-circle distance between two places.
func DistanceKm(a, b orb.Point) float64 {
	return latLng(a).Distance(latLng(b)).Radians() * RadiusKm
}

// Wrap brings the longitude of a place on a repeated world into [-180, 180].
func Wrap(p orb.Point) orb.Point {
	if math.Abs(p.Lon()) > 180 {
		// Rounding takes off the noise that the larger number carried.
		p[0] = math.Round(math.Remainder(p.Lon(), 360)*1e11) / 1e11
	}
	return p
}

func latLng(p orb.Point) s2.LatLng {
	return s2.LatLngFromDegrees(p.Lat(), p.Lon())
}
