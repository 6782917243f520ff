package plan_test

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"milkrun/plan"
	"milkrun/plan/geojson"
)

// collection makes a file of points 0.1° apart on a meridian, with the given
// properties. The members, such as a matrix, are added to the top level.
func collection(members string, properties ...string) []byte {
	features := make([]string, len(properties))
	for i, p := range properties {
		features[i] = fmt.Sprintf(`{"type":"Feature","geometry":{"type":"Point","coordinates":[8,%.1f]},"properties":{%s}}`, 50+0.1*float64(i), p)
	}
	if members != "" {
		members += ","
	}
	return fmt.Appendf(nil, `{"type":"FeatureCollection",%s"features":[%s]}`, members, strings.Join(features, ","))
}

// minutesApart is a matrix in which every leg takes that long.
func minutesApart(minutes float64, n int) string {
	row := "[" + strings.Repeat(fmt.Sprint(minutes, ","), n-1) + fmt.Sprint(minutes) + "]"
	return `"matrix":{"duration_min":[` + strings.Repeat(row+",", n-1) + row + "]}"
}

func mustRead(t *testing.T, data []byte) *plan.Plan {
	t.Helper()
	p, err := geojson.Read(data)
	if err != nil {
		t.Fatalf("%v\n%s", err, data)
	}
	return p
}

func mustSolve(t *testing.T, data []byte) (*plan.Plan, *plan.Schedule) {
	t.Helper()
	p := mustRead(t, data)
	s, err := p.Solve(plan.Options{})
	if err != nil {
		t.Fatalf("%v\n%s", err, data)
	}
	return p, s
}

func mustWrite(t *testing.T, p *plan.Plan, s *plan.Schedule) []byte {
	t.Helper()
	data, err := geojson.Marshal(p, s)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// edited returns a file with one piece of its text replaced.
func edited(t *testing.T, data []byte, old, replacement string) []byte {
	t.Helper()
	if !strings.Contains(string(data), old) {
		t.Fatalf("no %s in %s", old, data)
	}
	return []byte(strings.Replace(string(data), old, replacement, 1))
}

func wantMatch(t *testing.T, got any, pattern string) {
	t.Helper()
	if text := fmt.Sprint(got); !regexp.MustCompile(pattern).MatchString(text) {
		t.Errorf("got %s, want a match of %s", text, pattern)
	}
}

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}
