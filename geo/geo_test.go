package geo_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"

	"milkrun/geo"
)

func TestDistancesAreFractionsOfTheCircumference(t *testing.T) {
	for _, tt := range []struct {
		a, b    orb.Point
		degrees float64
	}{
		{orb.Point{14, 49}, orb.Point{14, 49}, 0},
		{orb.Point{14, 49}, orb.Point{14, 50}, 1},
		{orb.Point{179.5, 0}, orb.Point{-179.5, 0}, 1},
		{orb.Point{0, 89}, orb.Point{180, 89}, 2},
		{orb.Point{0, 45}, orb.Point{90, 45}, 60},
		{orb.Point{10, 0}, orb.Point{-170, 0}, 180},
	} {
		if got, want := geo.DistanceKm(tt.a, tt.b), 2*math.Pi*6371*tt.degrees/360; math.Abs(got-want) > 1e-9 {
			t.Errorf("%v to %v is %v km, want %v", tt.a, tt.b, got, want)
		}
	}
}

func TestTheSphereAgreesWithDistanceKmAtEveryScale(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 20_000 {
		a, reach := orb.Point{360 * r.Float64(), 90*r.Float64() - 45}, 45*math.Pow(10, -8*r.Float64())
		b := orb.Point{a[0] + 3*reach*r.Float64(), a[1] + reach*r.Float64()}
		s := geo.NewSphere([]orb.Point{a, b})
		if got, want := s.Angle(0, 1)*geo.RadiusKm, geo.DistanceKm(a, b); math.Abs(got-want) > 1e-9 || s.Angle(0, 1) != s.Angle(1, 0) {
			t.Fatalf("%v to %v is %v km, want %v", a, b, got, want)
		}
	}
}

func TestWrap(t *testing.T) {
	for lon, want := range map[float64]float64{368.6: 8.6, -190.25: 169.75, 180: 180, -180: -180, 734.415: 14.415} {
		if got := geo.Wrap(orb.Point{lon, 1}); got != (orb.Point{want, 1}) {
			t.Errorf("%v wraps to %v, want %v", lon, got, want)
		}
	}
}

func TestCutAtAntimeridian(t *testing.T) {
	got := geo.CutAtAntimeridian(orb.LineString{{-177, 0}, {179, 4}, {170, 4}})
	if want := (orb.MultiLineString{{{-177, 0}, {-180, 3}}, {{180, 3}, {179, 4}, {170, 4}}}); !got.Equal(want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
