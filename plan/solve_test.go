package plan_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"milkrun/internal/instances"
	"milkrun/plan"
	"milkrun/solver"
)

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestThePapersExample(t *testing.T) {
	var expected map[string]struct {
		DistanceKm float64 `json:"distance_km"`
		Tour       []int
		Arrivals   []string
	}
	if err := json.Unmarshal(readFile(t, "testdata/expected.json"), &expected); err != nil || len(expected) != 2 {
		t.Fatal(expected, err)
	}
	for name, want := range expected {
		_, s := mustSolve(t, readFile(t, "testdata/"+name))
		var arrivals []string
		for _, v := range s.Visits[1:] {
			arrivals = append(arrivals, v.Arrival.String())
		}
		if s.Status != solver.Optimal || !slices.Equal(s.Tour, want.Tour) || !slices.Equal(arrivals, want.Arrivals) {
			t.Errorf("%s: %v %v %v, want %+v", name, s.Status, s.Tour, arrivals, want)
		}
		wantNear(t, name, s.DistanceKm, want.DistanceKm, 0.0005)
	}
}

func TestTownsReachTheirOptimaWithoutWarnings(t *testing.T) {
	for _, entry := range instances.List(t) {
		if !strings.HasPrefix(entry.File, "towns/") {
			continue
		}
		data := readFile(t, instances.Path(t, entry.File))
		if p := mustRead(t, data); len(p.Warnings) > 0 {
			t.Errorf("%s: %q", entry.File, p.Warnings)
		}
		if entry.Nodes <= 101 {
			_, s := mustSolve(t, data)
			wantMatch(t, s.Status, "^optimal$")
			wantNear(t, entry.File, s.DistanceKm, entry.Best, 0.001)
		}
	}
}

func TestThePapersMethod(t *testing.T) {
	for seed := range uint64(40) {
		m := randomMix(seed)
		m = mix{
			lon: m.lon, lat: m.lat, depot: m.depot, end: -1, first: -1, last: -1, speed: m.speed, factor: 1, service: m.service,
			opens: make([]float64, len(m.lon)), closes: slices.Repeat([]float64{inf}, len(m.lon)),
		}
		s, err := mustRead(t, m.file()).Solve(plan.Options{Paper: true})
		if err != nil || s.Status != solver.Optimal {
			t.Fatalf("seed %d: %+v, %v", seed, s, err)
		}
		want, _ := m.bruteForce()
		wantNear(t, "driving", s.DrivingMin, want, 1e-3)
	}
	for want, file := range map[string][]byte{
		`windows, and "A"`:               collection("", "", `"name":"A","opens":"9:00"`),
		`pins, and "A"`:                  collection("", "", `"name":"A","pin":"last"`),
		`open ends, and "A"`:             collection("", "", "", `"name":"A","role":"end"`),
		`open ends, and return is false`: collection("", `"return":false`, ""),
		`no way from the depot to "A"`:   collection(`"matrix":{"distance_km":[[0,null,1],[1,0,1],[1,1,0]]}`, "", `"name":"A"`, ""),
		`40`:                             collection("", make([]string, 42)...),
	} {
		_, err := mustRead(t, file).Solve(plan.Options{Paper: true})
		wantMatch(t, err, want)
	}
}

func scattered(t *testing.T, n int) *plan.Plan {
	t.Helper()
	r := rand.New(rand.NewPCG(uint64(n), 1))
	points := make([]orb.Point, n)
	for i := range points {
		points[i] = orb.Point{14 + r.Float64(), 49 + r.Float64()}
	}
	p, err := draftAt(points...).Build()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestProgressBracketsTheOptimum(t *testing.T) {
	p := scattered(t, 80)
	var reports []plan.Progress
	s, err := p.Solve(plan.Options{Progress: func(best plan.Progress) { reports = append(reports, best) }})
	if err != nil || s.Status != solver.Optimal || len(reports) == 0 {
		t.Fatal(s, err, reports)
	}
	for _, best := range reports {
		soFar, err := p.Provisional(best)
		if err != nil {
			t.Fatal(err)
		}
		wantNear(t, "the reported tour's driving", soFar.DrivingMin, best.DrivingMin, 1e-9)
		if soFar.Status != solver.Feasible || soFar.BoundMin > s.DrivingMin || best.BoundMin > s.DrivingMin || best.DrivingMin < s.DrivingMin-1e-3 {
			t.Errorf("%v, %v to %v; the optimum is %v", soFar.Status, best.BoundMin, best.DrivingMin, s.DrivingMin)
		}
	}
}

func TestASearchStartsFromTheSavedTour(t *testing.T) {
	p := scattered(t, 80)
	best, err := p.Solve(plan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	stopped := plan.Options{Stop: func() bool { return true }}
	cold, coldErr := p.Solve(stopped)
	warm, warmErr := mustRead(t, mustWrite(t, p, best)).Solve(stopped)
	if coldErr != nil || warmErr != nil {
		t.Fatal(coldErr, warmErr)
	}
	if !slices.Equal(warm.Tour, best.Tour) || cold.DrivingMin <= best.DrivingMin || warm.Status != solver.Feasible {
		t.Errorf("best %v, warm %v (%v), cold %v", best.DrivingMin, warm.DrivingMin, warm.Status, cold.DrivingMin)
	}
}

func TestKeepOrderAndReverse(t *testing.T) {
	// Round the ring 0 2 1 3 a leg takes 1 minute, against it 2, and across it 5.
	const ring = `"matrix":{"duration_min":[[0,5,1,2],[5,0,2,1],[2,1,0,5],[1,2,5,0]]}`
	tests := []struct {
		file []byte
		want string
	}{
		{collection(ring, "", "", "", ""), `^optimal \[0 2 1 3\] 4 >= 4, entered 13, shortest <nil> \[\]`},
		{collection(ring, `"keep_order":true`, "", "", ""), `^feasible \[0 1 2 3\] 13 >= 4, entered 13, shortest &{\S+ 4}`},
		{collection(ring, `"keep_order":true`, "", `"pin":"first"`, ""), `^optimal \[0 2 1 3\] 4 >= 4`},
		{collection(ring, `"keep_order":true`, "", `"closes":"8:02"`, ""), `^unknown \[0 1 2 3\].*another order keeps every window`},
		{collection(ring, `"reverse":true`, "", "", ""), `^feasible \[0 3 1 2\] 8 >= 4`},
		{collection(ring, `"reverse":true,"keep_order":true`, "", "", ""), `^feasible \[0 3 2 1\] 13 >= 4`},
		{collection(ring, `"reverse":true`, "", `"name":"A","closes":"8:02"`, ""), `^optimal \[0 2 1 3\].*not reversed: it would miss a window at "A"`},
		{collection(ring, `"reverse":true`, "", `"name":"A","pin":"first"`, ""), `^optimal \[0 2 1 3\].*not reversed: "A" is pinned first`},
		{collection(minutesApart(1, 3), `"reverse":true`, `"service_min":1`, `"service_min":9`), `^optimal \[0 2 1\]`},
	}
	for _, tt := range tests {
		_, s := mustSolve(t, tt.file)
		wantMatch(t, fmt.Sprintf("%v %v %v >= %v, entered %v, shortest %v %v",
			s.Status, s.Tour, s.DrivingMin, s.BoundMin, s.Entered.DrivingMin, s.Shortest, s.Warnings), tt.want)
	}
}

func TestTheDefaultServiceTimeFillsInOnlyWhatIsAbsent(t *testing.T) {
	_, s := mustSolve(t, collection(minutesApart(0, 5), `"default_service_min":7`, "", `"service_min":0`, `"service_min":""`, `"role":"end"`))
	wantNear(t, "duration", s.DurationMin, 14, 0)
}

func TestALegBeyondTheSolversRangeIsNeverCalledOptimal(t *testing.T) {
	_, avoided := mustSolve(t, collection(`"matrix":{"distance_km":[[0,1e12,1.000001],[1,0,1],[1,1,0]]}`, "", "", ""))
	wantMatch(t, fmt.Sprint(avoided.Status, avoided.Tour), `^optimal \[0 2 1\]$`)
	_, driven := mustSolve(t, collection(`"matrix":{"distance_km":[[0,1e12,2e12],[1,0,2],[1,1,0]]}`, "", "", ""))
	if driven.Status != solver.Feasible || driven.BoundMin > 1e12 {
		t.Errorf("%v with bound %v", driven.Status, driven.BoundMin)
	}
}

func TestADepotAloneOpensButDoesNotSolve(t *testing.T) {
	_, err := mustRead(t, collection("", "")).Solve(plan.Options{})
	wantMatch(t, err, "no stop")
}
