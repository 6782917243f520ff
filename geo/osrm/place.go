package osrm

import (
	"fmt"
	"math"
	"strconv"

	"github.com/paulmach/orb"
)

// place is a longitude and a latitude in millionths of a degree, as OSRM holds them.
type place [2]int32

func toPlaces(points []orb.Point) ([]place, error) {
	places := make([]place, len(points))
	for i, p := range points {
		if !onEarth(p.Lon(), p.Lat()) {
			return nil, fmt.Errorf("place %d is not on Earth: longitude %g, latitude %g", i, p.Lon(), p.Lat())
		}
		places[i] = place{int32(math.Round(p.Lon() * 1e6)), int32(math.Round(p.Lat() * 1e6))}
	}
	return places, nil
}

func onEarth(lon, lat float64) bool { return math.Abs(lon) <= 180 && math.Abs(lat) <= 90 }

func (p place) point() orb.Point { return orb.Point{float64(p[0]) / 1e6, float64(p[1]) / 1e6} }

// String returns "lon,lat" in plain decimals.
func (p place) String() string {
	point := p.point()
	return strconv.FormatFloat(point.Lon(), 'f', -1, 64) + "," + strconv.FormatFloat(point.Lat(), 'f', -1, 64)
}
