package file_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"milkrun/plan"
	"milkrun/plan/file"
)

// example is a file and what must come of it. Without warns or refuses, it must
// be read without a word.
type example struct {
	name, file string
	options    file.Options
	want       string // as describe gives it
	warns      string // a pattern for the warnings, joined by line breaks
	refuses    string // a pattern for the error
}

func run(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			p, err := file.Read([]byte(e.file), e.options)
			if err != nil || e.refuses != "" {
				if err == nil || e.refuses == "" || !matches(e.refuses, err.Error()) {
					t.Fatalf("got error %v, want %q", err, e.refuses)
				}
				return
			}
			if got := describe(p); got != e.want {
				t.Errorf("got  %s\nwant %s", got, e.want)
			}
			if got := strings.Join(p.Warnings, "\n"); !matches(e.warns, got) || e.warns == "" && got != "" {
				t.Errorf("got warnings %q, want %q", got, e.warns)
			}
		})
	}
}

func matches(pattern, text string) bool {
	return regexp.MustCompile("(?is)" + pattern).MatchString(text)
}

// describe spells out the places of a plan, leaving out what is at its default.
func describe(p *plan.Plan) string {
	implied := []string{"milkrun=1", "start=08:00:00", "speed_kmh=60", "detour=1.25"}
	var places []string
	for i, properties := range p.Properties(nil) {
		place := p.Places[i]
		text := fmt.Sprintf("%s@%.10g,%.10g", place.Name, place.Point.Lat(), place.Point.Lon())
		for _, property := range properties {
			pair := property.Name + "=" + property.Value.String()
			if property.Name != "name" && !slices.Contains(implied, pair) && (i > 0 || pair != "role=depot") {
				text += " " + pair
			}
		}
		places = append(places, text)
	}
	return strings.Join(places, " | ")
}

func mustRead(t *testing.T, data []byte) *plan.Plan {
	t.Helper()
	p, err := file.Read(data, file.Options{})
	if err != nil {
		t.Fatalf("%v\n%.2000s", err, data)
	}
	return p
}

func mustWrite(t testing.TB, format string, p *plan.Plan, s *plan.Schedule) []byte {
	t.Helper()
	var out bytes.Buffer
	must(t, file.Write(&out, format, p, s))
	return out.Bytes()
}

func mustSolve(t *testing.T, p *plan.Plan) *plan.Schedule {
	t.Helper()
	s, err := p.Solve(plan.Options{})
	must(t, err)
	return s
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// zipped packs pairs of name and content.
func zipped(t testing.TB, entries ...string) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for entry := range slices.Chunk(entries, 2) {
		w, err := archive.Create(entry[0])
		must(t, err)
		_, err = w.Write([]byte(entry[1]))
		must(t, err)
	}
	must(t, archive.Close())
	return out.String()
}
