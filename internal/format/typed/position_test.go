package typed

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func checkPositions(t *testing.T, h Habits, lat, lon float64, texts ...string) {
	t.Helper()
	for _, text := range texts {
		gotLat, gotLon, err := h.Position(text)
		if err != nil || math.Abs(gotLat-lat) > 1e-9 || math.Abs(gotLon-lon) > 1e-9 {
			t.Errorf("%q: got %v, %v, %v; want %v, %v", text, gotLat, gotLon, err, lat, lon)
		}
	}
}

func TestPositionReadsPairs(t *testing.T) {
	checkPositions(t, Habits{}, 50.25, 8.75,
		"50.25, 8.75", "50.25,8.75", "50.25 8.75", "50,25 8,75", "50,25; 8,75", "50,25, 8,75", "50,25,8,75", "(50.25, 8.75)",
		"50.25N, 8.75E", "N 50.25 E 8.75", "N50.25E8.75", "8.75° E 50.25° N", "50.25/8.75", "5.025E+01 8.75E+00",
		`50°15'00"N 8°45'00"E`, "50°15’00’’N,8º45’00’’E", "50°15′0″N8°45′0″E", "50° 15' 00” N; 8° 45' 00” E",
		"N 50° 15.000 E 008° 45.000", "50 15 00 N 8 45 00 E", "50d15m00sN 8d45m00sE", "50:15:00, 8:45:00",
		"50°15' s. š., 8°45' v. d.", "50°15'S 8°45'V", "50,25 Nord 8,75 Ost", "lat: 50.25, lon: 8.75", "lng=8.75 lat=50.25",
		"POINT (8.75 50.25)", "Point Z(8.75 50.25 120)", "SRID=4326;POINT(8.75 50.25)", "MULTIPOINT ((8.75 50.25))")
	checkPositions(t, Habits{}, -0.5, -78.5,
		"-0.5, -78.5", "−0,5 –78,5", "0°30'S 78°30'W", "-0°30', -78°30'", "S0.5 W78.5", "-0.5 S, -78.5 W", "0d30m0sS 78d30m0sW")
	checkPositions(t, Habits{LonFirst: true}, 50.25, 8.75, "8.75, 50.25", "50.25N 8.75E", "POINT(8.75 50.25)")
	checkPositions(t, Habits{OIsEast: true}, 50.25, 8.75, "50°15'N 8°45'O")
	checkPositions(t, Habits{OIsWest: true}, 50.25, -8.75, "50°15'N 8°45'O")
}

func TestPositionReadsMapLinks(t *testing.T) {
	checkPositions(t, Habits{}, 50.25, -8.75,
		"https://www.google.com/maps/@50.25,-8.75,15z",
		"https://www.google.com/maps/place/Mill/@50.1,-8.1,12z/data=!3m1!4b1!4m6!3m5!1s0x47:0x9!8m2!3d50.25!4d-8.75!16s%2Fg?entry=ttu",
		"https://www.google.com/maps/place/50%C2%B015'00.0%22N+8%C2%B045'00.0%22W/@50.1,-8.1,12z",
		"https://www.google.com/maps/search/?api=1&query=50.25%2C-8.75",
		"https://www.google.com/maps/search/50.25,+-8.75",
		"https://www.google.com/maps/dir/?api=1&origin=1,1&destination=50.25,-8.75",
		"maps.google.com/?q=loc:50.25,-8.75&ll=50.1,-8.1",
		"https://www.openstreetmap.org/?mlat=50.25&mlon=-8.75#map=12/50.1/-8.1",
		"https://www.openstreetmap.org/#map=17/50.25/-8.75&layers=N",
		"https://maps.apple.com/?ll=50.25,-8.75&q=Mill",
		"https://waze.com/ul?ll=50.25%2C-8.75&navigate=yes",
		"https://www.bing.com/maps?cp=50.25~-8.75&lvl=16",
		"https://mapy.cz/zakladni?source=coor&id=-8.75%2C50.25&x=-8.1&y=50.1&z=17",
		"https://mapy.com/zakladni?x=-8.75&y=50.25&z=17",
		"https://yandex.com/maps/?ll=-8.75%2C50.25&z=10",
		"geo:50.25,-8.75,120;u=35", "geo:0,0?q=50.25,-8.75(Mill)")
}

func TestPositionTellsNoPointFromNonsense(t *testing.T) {
	for _, text := range []string{
		"50.25", "50,25", "50.25,", "50°15'N", "POINT EMPTY", "LINESTRING (1 2, 3 4)", "MULTIPOINT (1 2, 3 4)",
		"https://maps.app.goo.gl/AbCdEf", "geo:0,0?q=Main+Street", "https://www.google.com/maps/dir/A/B/@50.1,8.1,9z",
		"https://www.google.com/maps/search/bakery/@50.1,8.1,9z", "https://maps.google.com/?q=110+00",
	} {
		if lat, lon, err := Position(text); !errors.Is(err, ErrNoPoint) {
			t.Errorf("%q: got %v, %v, %v; want ErrNoPoint", text, lat, lon, err)
		}
	}
	for text, want := range map[string]string{
		"": "not a position", "Main Street 5": "not a position", "8.75,50.25,0": "not a position", "50,25,8": "not a position",
		"50N 8N": "one latitude", "50°15'N 8°45'O": "letter O", "-50.25N 8.75E": "contradicts",
		"50°61'N 8°45'E": "not a position", "SRID=25832;POINT(482176 5566457)": "25832",
	} {
		if lat, lon, err := Position(text); err == nil || errors.Is(err, ErrNoPoint) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v, %v; want an error with %q", text, lat, lon, err, want)
		}
	}
}

func TestDegreesMinutesSecondsComeBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	spell := func(limit int, letters, format string) (string, float64) {
		d, m, s, side := random.IntN(limit), random.IntN(60), float64(random.IntN(600))/10, random.IntN(2)
		return fmt.Sprintf(format, d, m, s, letters[side]), float64(1-2*side) * (float64(d) + float64(m)/60 + s/3600)
	}
	for range 300 {
		for _, format := range []string{`%d°%d'%.1f"%c`, "%dº %02d’ %04.1f’’ %c", "%[4]c%[1]d %[2]d %.1[3]f"} {
			latText, lat := spell(90, "NS", format)
			lonText, lon := spell(180, "EW", format)
			checkPositions(t, Habits{}, lat, lon, latText+" "+lonText, lonText+", "+latText, strings.ReplaceAll(latText+" "+lonText, ".", ","))
		}
	}
}

func FuzzPosition(f *testing.F) {
	for _, seed := range []string{`50°15'00"N 8°45'00"E`, "50,25 8,75", "POINT (1 2)", "https://a/@1,2/data=!3d1!4d2?q=1,2#map=1/2/3"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		lat, lon, err := Position(s)
		if err != nil {
			return
		}
		if againLat, againLon, err := Position(fmt.Sprintf("%g, %g", lat, lon)); err != nil || againLat != lat || againLon != lon {
			t.Errorf("%v, %v came back as %v, %v, %v", lat, lon, againLat, againLon, err)
		}
	})
}
