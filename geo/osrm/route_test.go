package osrm_test

import (
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"milkrun/internal/osrmtest"
)

func TestRouteJoinsItsPieces(t *testing.T) {
	points := scatter(1, 700)
	want := orb.LineString{points[0]}
	for i, to := range points[1:] {
		want = append(want, orb.Point{to.Lon(), points[i].Lat()}, to)
	}
	for _, config := range []osrmtest.Config{{}, {MaxRouteSize: 25}, {MaxURL: 2000}} {
		got, err := new(driver).line(osrmtest.Start(t, config).URL, points)
		if err != nil || !got.Equal(want) {
			t.Errorf("%+v: got %d points and %v, want %d", config, len(got), err, len(want))
		}
	}
}

func TestRouteThroughOnePlaceAsksNothing(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{})
	line, err := new(driver).line(server.URL, []orb.Point{{1, 2}, {1, 2}, {1, 2}})
	if requests, _ := asked(server); line != nil || err != nil || requests != 0 {
		t.Errorf("got %v, %v after %d requests", line, err, requests)
	}
}

func TestRouteFaultsAreNamed(t *testing.T) {
	for body, want := range map[string]string{
		`{"code":"NoRoute"}`:                                                "NoRoute",
		`{"code":"Ok","routes":[]}`:                                         "without a line",
		`{"code":"Ok","routes":[{"geometry":"_p~i"}]}`:                      "without a line",
		`{"code":"Ok","routes":[{"geometry":{"coordinates":[[1,2],[3]]}}]}`: "leaves the Earth",
	} {
		fault := osrmtest.Send(200, body)
		server := osrmtest.Start(t, osrmtest.Config{Faults: []osrmtest.Fault{fault, fault}})
		if line, err := new(driver).line(server.URL, scatter(1, 3)); line != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, %v", body, line, err)
		}
	}
}
