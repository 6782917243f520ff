package plan

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"milkrun/geo"
)

// maxLongitude allows for a few copies of the world on either side, as web maps show them.
const maxLongitude = 180 + 4*360

func checkPosition(p orb.Point) error {
	lon, lat := math.Abs(p.Lon()), math.Abs(p.Lat())
	switch {
	case lat <= 90 && lon <= maxLongitude:
		return nil
	case lat <= 180 && lon <= 90:
		return fmt.Errorf("latitude %s is out of range (-90 to 90); are latitude and longitude swapped?", Number(p.Lat()))
	case lon > maxLongitude || lat > maxLongitude:
		return fmt.Errorf("longitude %.10g, latitude %.10g is out of range and looks projected, or has lost its decimal point; "+
			"save the file in degrees (WGS 84, EPSG:4326)", p.Lon(), p.Lat())
	}
	return fmt.Errorf("latitude %s is out of range (-90 to 90)", Number(p.Lat()))
}

// warnOfFarPlaces flags the few places that lie far outside the ring in which
// all the others are.
func (p *Plan) warnOfFarPlaces() {
	const (
		gapKm    = 50 // at least this far outside the ring,
		gapRatio = 5  // and this many times as far from the middle
		few      = 5
	)
	n := len(p.Places)
	if n < 3 || p.Matrix != nil && p.Matrix.Source != FromRoads {
		return
	}
	middle := geo.NewSphere(p.Points()).Middle()
	km, byDistance := make([]float64, n), make([]int, n)
	for i := range p.Places {
		km[i], byDistance[i] = geo.DistanceKm(middle, p.Places[i].Point), i
	}
	slices.SortFunc(byDistance, func(a, b int) int { return cmp.Compare(km[a], km[b]) })
	for rank := max(n/2+1, n-few); rank < n; rank++ {
		ring, next := km[byDistance[rank-1]], km[byDistance[rank]]
		if next < max(ring+gapKm, ring*gapRatio) {
			continue
		}
		for _, place := range byDistance[rank:] {
			advice := "check its coordinates."
			if at := p.Places[place].Point; geo.DistanceKm(middle, orb.Point{at.Lat(), at.Lon()}) < min(2*ring+gapKm, km[place]/gapRatio) {
				advice = "are its latitude and longitude swapped?"
			}
			p.warn("%s is %.0f km away, far from the other places; %s", capital(p.Label(place)), km[place], advice)
		}
		return
	}
}

// capital makes a label fit to begin a sentence.
func capital(label string) string {
	if first := label[0]; 'a' <= first && first <= 'z' {
		return string(first-'a'+'A') + label[1:]
	}
	return label
}
