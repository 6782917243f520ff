package file_test

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"milkrun/plan"
	"milkrun/plan/file"
	"milkrun/solver"
)

const casesDir = "testdata/cases"

// outcome is an entry of expected.json. Its patterns are JavaScript's.
type outcome struct {
	Places         int
	DistanceKm     float64  `json:"distance_km"`
	DurationMin    *float64 `json:"duration_min"`
	Names          []string
	Warns, Refuses string
}

func readCase(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(casesDir, name))
	must(t, err)
	return data
}

func TestFilesThatBrokeOtherPlanners(t *testing.T) {
	var expected map[string]outcome
	must(t, json.Unmarshal(readCase(t, "expected.json"), &expected))
	if files, _ := os.ReadDir(casesDir); len(files) != len(expected)+1 {
		t.Errorf("%d files, but %d outcomes", len(files)-1, len(expected))
	}
	for name, want := range expected {
		t.Run(name, func(t *testing.T) {
			p, err := file.Read(readCase(t, name), file.Options{})
			var s *plan.Schedule
			if err == nil {
				s, err = p.Solve(plan.Options{})
			}
			if want.Refuses == "" {
				must(t, err)
				want.check(t, p, s)
			} else if err == nil || !matchesJS(want.Refuses, err.Error()) {
				t.Errorf("got error %v, want %q", err, want.Refuses)
			}
		})
	}
}

func matchesJS(pattern, text string) bool {
	return matches(strings.ReplaceAll(pattern, "[^]", "."), text)
}

func (want outcome) check(t *testing.T, p *plan.Plan, s *plan.Schedule) {
	t.Helper()
	if len(p.Places) != want.Places || s.Status != solver.Optimal || math.Abs(s.DistanceKm-want.DistanceKm) > 0.001 {
		t.Errorf("got %d places, %v km, %v; want %d, %v km", len(p.Places), s.DistanceKm, s.Status, want.Places, want.DistanceKm)
	}
	if want.DurationMin != nil && math.Abs(s.DurationMin-*want.DurationMin) > 0.001 {
		t.Errorf("got %v min, want %v", s.DurationMin, *want.DurationMin)
	}
	if want.Names != nil && !slices.Equal(namesOf(p), want.Names) {
		t.Errorf("got names %q, want %q", namesOf(p), want.Names)
	}
	if got := strings.Join(s.Warnings, "\n"); !matchesJS(want.Warns, got) || want.Warns == "" && got != "" {
		t.Errorf("got warnings %q, want %q", got, want.Warns)
	}
}

func namesOf(p *plan.Plan) []string {
	var names []string
	for _, place := range p.Places {
		names = append(names, place.Name)
	}
	return names
}

// A file with an end mark must be refused wherever it is cut.
func TestEveryCutOfAFileIsRefused(t *testing.T) {
	for _, name := range []string{"clean.geojson", "bom.gpx", "gdal.kml", "gdal.xlsx"} {
		data := []byte(strings.TrimRight(string(readCase(t, name)), "\n"))
		for end := range data {
			if p, err := file.Read(data[:end], file.Options{}); err == nil {
				t.Errorf("%s cut after %d bytes gave %s", name, end, describe(p))
			}
		}
	}
}
