package geo

import (
	"math"

	"github.com/paulmach/orb"
)

// CutAtAntimeridian splits a line wherever the short way between two of its
// places crosses longitude 180, as RFC 7946 asks.
func CutAtAntimeridian(line orb.LineString) orb.MultiLineString {
	var parts orb.MultiLineString
	var part orb.LineString
	for i, to := range line {
		if i > 0 && math.Abs(to.Lon()-line[i-1].Lon()) > 180 {
			from := line[i-1]
			edge := math.Copysign(180, from.Lon())
			lat := from.Lat()
			if width := to.Lon() + 2*edge - from.Lon(); width != 0 {
				lat += (to.Lat() - from.Lat()) * (edge - from.Lon()) / width
			}
			parts = append(parts, append(part, orb.Point{edge, lat}))
			part = orb.LineString{{-edge, lat}}
		}
		part = append(part, to)
	}
	return append(parts, part)
}
