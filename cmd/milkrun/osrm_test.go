package main

import (
	"context"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/paulmach/orb"

	"milkrun/internal/osrmtest"
	"milkrun/plan"
	"milkrun/plan/geojson"
)

// corners is a depot and three stops. On osrmtest.Grid every tour drives 2 km east, north,
// west and south or more, and the westward kilometres take half as long again: 900 s.
var corners = []orb.Point{{7.40, 43.70}, {7.42, 43.72}, {7.42, 43.70}, {7.40, 43.72}}

// planOn returns a plan of places named "Stop 0" (the depot), "Stop 1" and so on.
func planOn(points []orb.Point, depotProperties string) string {
	features := make([]string, len(points))
	for i, p := range points {
		features[i] = fmt.Sprintf(`{"type":"Feature","properties":{%s"name":"Stop %d"},"geometry":{"type":"Point","coordinates":[%v,%v]}}`,
			depotProperties, i, p.Lon(), p.Lat())
		depotProperties = ""
	}
	return `{"type":"FeatureCollection","features":[` + strings.Join(features, ",") + `]}`
}

// roadRun is the outcome of solving a plan to GeoJSON.
type roadRun struct {
	status         int
	stdout, stderr string
}

func solveToGeoJSON(ctx context.Context, input string, flags ...string) roadRun {
	var stdout, stderr strings.Builder
	status := run(ctx, append([]string{"solve", "-", "--format", "geojson"}, flags...), streams{strings.NewReader(input), &stdout, &stderr})
	return roadRun{status, stdout.String(), stderr.String()}
}

// proven reads the result, which must be a proven tour on road times.
func (r roadRun) proven(t *testing.T) (*plan.Plan, *plan.Schedule) {
	t.Helper()
	p, err := geojson.Read([]byte(r.stdout))
	if r.status != exitWritten || err != nil {
		t.Fatalf("status %d, %v: %s", r.status, err, r.stderr)
	}
	s := p.Saved()
	if s == nil || s.Status.String() != "optimal" || p.Matrix == nil || p.Matrix.Source != plan.FromRoads {
		t.Fatalf("no proven tour on roads: %.2000s", r.stdout)
	}
	return p, s
}

func (r roadRun) mustDrive(t *testing.T, seconds float64) *plan.Schedule {
	t.Helper()
	_, s := r.proven(t)
	if got := s.DrivingMin * 60; math.Abs(got-seconds) > 0.01 {
		t.Errorf("drives %v s, want %v", got, seconds)
	}
	return s
}

func TestOSRMPlanIsSavedWithItsRoadsAndSolvesOffline(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{})
	online := solveToGeoJSON(t.Context(), planOn(corners, ""), "--osrm", server.URL)
	if s := online.mustDrive(t, 900); s.DistanceKm != 8 || s.RoadLine == nil || online.stderr != "" {
		t.Errorf("%v km, line %v, messages %q", s.DistanceKm, s.RoadLine, online.stderr)
	}
	server.Requests()

	if offline := solveToGeoJSON(t.Context(), online.stdout); offline != online {
		t.Errorf("solved again:\n%v\nfirst:\n%v", offline, online)
	}
	moved := strings.Replace(online.stdout, `"coordinates":[7.42,43.72]`, `"coordinates":[7.43,43.72]`, 1)
	if r := solveToGeoJSON(t.Context(), moved); !strings.Contains(r.stderr, "stale") || !strings.Contains(r.stdout, `"distances":"straight"`) {
		t.Errorf("a stale matrix went unnoticed: %s", r.stderr)
	}
	if requests := server.Requests(); len(requests) > 0 {
		t.Errorf("a plan file caused the requests %v", requests)
	}
	refetched := solveToGeoJSON(t.Context(), moved, "--osrm", server.URL)
	if refetched.mustDrive(t, 1150); refetched.stderr != "" {
		t.Errorf("warns of a matrix that it has replaced: %s", refetched.stderr)
	}
}

func TestOSRMFactorAndProfile(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{})
	r := solveToGeoJSON(t.Context(), planOn(corners, `"road_factor":1.5,`), "--osrm", server.URL+"/routed-bike")
	r.mustDrive(t, 1350)
	if p, _ := r.proven(t); p.RoadProfile != "bicycle" {
		t.Errorf("profile %q", p.RoadProfile)
	}
}

func TestOSRMNamesPlacesThatAreCutOff(t *testing.T) {
	island := func(places ...int) func(from, to int) bool {
		return func(from, to int) bool { return slices.Contains(places, from) != slices.Contains(places, to) }
	}
	deadEnd := func(from, _ int) bool { return from == 2 }
	for _, tt := range []struct {
		name, depot string
		blocked     func(from, to int) bool
		named       []int
	}{
		{"one stop on an island", "", island(2), []int{2}},
		{"two stops on an island", "", island(1, 3), []int{1, 3}},
		{"the depot on an island", "", island(0), []int{0}},
		{"no way back to the depot", "", func(_, to int) bool { return to == 0 }, []int{0}},
		{"a dead end", "", deadEnd, []int{2}},
		{"a dead end can be the finish", `"return":false,`, deadEnd, nil},
	} {
		t.Run(tt.name, func(t *testing.T) {
			server := osrmtest.Start(t, osrmtest.Config{Roads: func(from, to orb.Point) (float64, float64) {
				if tt.blocked(slices.Index(corners, from), slices.Index(corners, to)) {
					return math.NaN(), math.NaN()
				}
				return osrmtest.Grid(from, to)
			}})
			r := solveToGeoJSON(t.Context(), planOn(corners, tt.depot), "--osrm", server.URL)
			if refused := r.status == exitRefused && r.stdout == ""; refused != (tt.named != nil) {
				t.Errorf("status %d: %s", r.status, r.stderr)
			}
			for place := range corners {
				if strings.Contains(r.stderr, fmt.Sprint("Stop ", place)) != slices.Contains(tt.named, place) {
					t.Errorf("want only the places %v named: %s", tt.named, r.stderr)
				}
			}
		})
	}
}

func TestOSRMWarnsOfPlacesFarFromARoad(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{Snapped: map[orb.Point]orb.Point{
		corners[1]: {7.42, 43.7222}, // 245 m
		corners[2]: {7.42, 43.7023}, // 256 m
	}})
	r := solveToGeoJSON(t.Context(), planOn(corners, ""), "--osrm", server.URL)
	_, s := r.proven(t)
	if len(s.Warnings) != 1 || !strings.Contains(r.stderr, "Stop 2") || !strings.Contains(r.stderr, "256 m") {
		t.Errorf("warnings %q, messages %q", s.Warnings, r.stderr)
	}
}

func TestOSRMFailureWritesNoEstimate(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{Faults: []osrmtest.Fault{osrmtest.Send(200, `{"code":"InvalidOptions"}`)}})
	r := solveToGeoJSON(t.Context(), planOn(corners, ""), "--osrm", server.URL)
	if r.status != exitRefused || r.stdout != "" || !strings.Contains(r.stderr, "InvalidOptions") {
		t.Errorf("got %+v", r)
	}
}

func TestOSRMKeepsTheTimesWhenOnlyTheLineFails(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{Faults: []osrmtest.Fault{nil, osrmtest.Send(400, `{"code":"NoRoute"}`)}})
	r := solveToGeoJSON(t.Context(), planOn(corners, ""), "--osrm", server.URL)
	if s := r.mustDrive(t, 900); s.RoadLine != nil || !strings.Contains(r.stderr, "drawn straight") {
		t.Errorf("line %v, messages %q", s.RoadLine, r.stderr)
	}
}

func TestOSRMTimesOutAndCanBeInterrupted(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupting := func(w http.ResponseWriter, r *http.Request, body osrmtest.Body) {
		interrupt()
		osrmtest.Hang(w, r, body)
	}
	server := osrmtest.Start(t, osrmtest.Config{Faults: []osrmtest.Fault{interrupting, osrmtest.Hang}})
	if r := solveToGeoJSON(ctx, planOn(corners, ""), "--osrm", server.URL); r.status != exitRefused || !strings.Contains(r.stderr, "interrupted") {
		t.Errorf("got %+v", r)
	}
	impatient := roadServer{timeout: 20 * time.Millisecond}
	if reply := impatient.get(t.Context(), server.URL); reply.Err == nil || reply.Err.Error() != "no reply in 20ms" {
		t.Errorf("got %+v", reply)
	}
}

func TestOSRMRefusesUpFront(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{})
	for _, tt := range []struct {
		input, address, want string
		status               int
	}{
		{planOn(corners, ""), "localhost:5000", "must look like", exitUsage},
		{planOn(slices.Repeat(corners, plan.MaxRoadPlaces/4+1), ""), server.URL, "would not fit", exitRefused},
		{"TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n", server.URL, "--osrm", exitRefused},
	} {
		if r := solveToGeoJSON(t.Context(), tt.input, "--osrm", tt.address); r.status != tt.status || !strings.Contains(r.stderr, tt.want) {
			t.Errorf("got %+v, want %q", r, tt.want)
		}
	}
	if requests := server.Requests(); len(requests) > 0 {
		t.Errorf("made the requests %v", requests)
	}
}
