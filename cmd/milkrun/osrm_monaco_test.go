package main

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"milkrun/internal/instances"
	"milkrun/internal/osrmtest"
)

func TestOSRMProvesTheMonacoTours(t *testing.T) {
	_, roads := osrmtest.Monaco(t)
	server := osrmtest.Start(t, osrmtest.Config{Roads: roads})
	for name, seconds := range map[string]float64{"monaco-12.csv": 1344.1, "monaco-120.csv": 4745.1} {
		list, err := os.ReadFile(instances.Path(t, "../osrm/"+name))
		if err != nil {
			t.Fatal(err)
		}
		solveToGeoJSON(t.Context(), string(list), "--osrm", server.URL, "--time-limit", "10m").mustDrive(t, seconds)
	}
}

// TestRealOSRM checks a tour against two services that had no part in finding it.
// OSRM_NEAR is "lon,lat" of a town on the server's map, Monaco unless given.
func TestRealOSRM(t *testing.T) {
	address := strings.TrimRight(os.Getenv("OSRM_URL"), "/")
	if address == "" {
		t.Skip("set OSRM_URL to test against a real server")
	}
	lon, lat := 7.419, 43.736
	if near := os.Getenv("OSRM_NEAR"); near != "" {
		if _, err := fmt.Sscanf(near, "%f,%f", &lon, &lat); err != nil {
			t.Fatalf("OSRM_NEAR: %v", err)
		}
	}
	random := rand.New(rand.NewPCG(1, 0))
	points := make([]orb.Point, 25)
	for i := range points {
		points[i] = orb.Point{lon + (random.Float64()-0.5)/125, lat + (random.Float64()-0.5)/125}
	}
	_, s := solveToGeoJSON(t.Context(), planOn(points, ""), "--osrm", address).proven(t)
	if s.RoadLine == nil {
		t.Errorf("no road line: %v", s.Warnings)
	}

	tour := make([]orb.Point, len(s.Visits))
	for i, visit := range s.Visits {
		tour[i] = points[visit.Place]
	}
	ours, routed, trip := s.DrivingMin*60, secondsBy(t, address, "route", tour), secondsBy(t, address, "trip", points)
	t.Logf("proven tour %.1f s; by the route service %.1f s; the trip service's own tour %.1f s", ours, routed, trip)
	if slack := 0.01 * ours; math.Abs(routed-ours) > slack || ours > trip+slack {
		t.Error("the route service disagrees, or the trip service found a shorter tour")
	}
}

func secondsBy(t *testing.T, address, service string, points []orb.Point) float64 {
	t.Helper()
	coordinates := make([]string, len(points))
	for i, p := range points {
		coordinates[i] = fmt.Sprintf("%.6f,%.6f", p.Lon(), p.Lat())
	}
	options := map[string]string{"route": "?continue_straight=false"}[service]
	reply, err := httpGet(t.Context(), address+"/"+service+"/v1/driving/"+strings.Join(coordinates, ";")+options)
	var body struct{ Routes, Trips []struct{ Duration float64 } }
	if err == nil {
		err = json.Unmarshal(reply.Body, &body)
	}
	ways := append(body.Routes, body.Trips...)
	if err != nil || len(ways) != 1 {
		t.Fatalf("%s service: %v: %.200s", service, err, reply.Body)
	}
	return ways[0].Duration
}
