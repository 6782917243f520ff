package file_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"milkrun/plan"
)

var exports = []string{"csv", "gpx", "kml"}

// awkward holds the pieces that texts are made of.
var awkward = []string{
	"=1+1", "+49", "-5", "@SUM(A1)", "'", "\"", ",", ";", "\t", "\n", "\r\n", "\r", " ", "\u00a0", "00417", "1e3", "sep=;",
	"<b>", "&amp;", "]]>", "</name>", "\x1b", "\x00", "\ufffe", "Mühle", "東京", "🚚", "lat", "50.25", "Total", "```", "＝",
}

// tempting holds names of properties that a reader might take for its own.
var tempting = []string{"Duration", "customer", "X", "Y", "wkt", "from", "type", "desc", "description", "address", "=cmd", "a b", "ü<\"", "notes", "distances"}

func awkwardText(random *rand.Rand) string {
	var text string
	for range 1 + random.IntN(3) {
		text += awkward[random.IntN(len(awkward))]
	}
	return text
}

func randomPlan(t *testing.T, random *rand.Rand) *plan.Plan {
	t.Helper()
	var draft plan.Draft
	n := 4 + random.IntN(4)
	centre := orb.Point{random.Float64()*360 - 180, random.Float64()*160 - 80}
	for i := range n {
		e := plan.Entry{Point: orb.Point{centre[0] + random.Float64(), centre[1] + random.Float64()}}
		maybe := func(allowed bool, name, text string) {
			if allowed && random.IntN(2) == 0 {
				e.Properties = append(e.Properties, plan.Property{Name: name, Value: plan.Text(text)})
			}
		}
		clock := func() string { return fmt.Sprintf("%d:%02d:%02d", random.IntN(24), random.IntN(60), random.IntN(60)) }
		maybe(true, "name", awkwardText(random))
		maybe(i == 0, "start", clock())
		maybe(i == 0, "speed_kmh", fmt.Sprint(20+random.Float64()*80))
		maybe(i == 0, "return", "false")
		maybe(i == 0, "default_service_min", "3")
		maybe(i > 1, "service_min", fmt.Sprint(random.Float64()*30))
		maybe(i > 1, "opens", clock())
		maybe(true, "closes", clock())
		maybe(i == 1, "role", "end")
		maybe(i == 2, "pin", "last")
		maybe(i == 3, "pin", "first")
		for _, k := range random.Perm(len(tempting))[:3] {
			maybe(true, tempting[k], awkwardText(random))
		}
		draft.Entries = append(draft.Entries, e)
	}
	p, err := draft.Build()
	must(t, err)
	return p
}

// contents spells out every place exactly, in an order that is not the file's.
func contents(p *plan.Plan) []string {
	var places []string
	for i, properties := range p.Properties(nil) {
		var pairs []string
		for _, property := range properties {
			if property.Name != "order" {
				pairs = append(pairs, fmt.Sprintf("%q=%q", property.Name, property.Value.String()))
			}
		}
		slices.Sort(pairs)
		places = append(places, fmt.Sprintln(p.Places[i].Point, pairs))
	}
	slices.Sort(places)
	return places
}

func TestExportsOpenAsTheSamePlan(t *testing.T) {
	for seed := range uint64(200) {
		p := randomPlan(t, rand.New(rand.NewPCG(seed, 0)))
		solved := mustSolve(t, p)
		for _, format := range exports {
			for _, s := range []*plan.Schedule{nil, solved} {
				data := mustWrite(t, format, p, s)
				again := mustRead(t, data)
				if got, want := contents(again), contents(p); !slices.Equal(got, want) || len(again.Warnings) != len(p.Warnings) {
					t.Fatalf("seed %d, %s:\ngot  %s%q\nwant %s%q\n%s", seed, format, got, again.Warnings, want, p.Warnings, data)
				}
			}
		}
	}
}

func TestNoCellOfACSVIsAFormula(t *testing.T) {
	for seed := range uint64(200) {
		data := mustWrite(t, "csv", randomPlan(t, rand.New(rand.NewPCG(seed, 1))), nil)
		rows, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff")))).ReadAll()
		must(t, err)
		for _, cell := range slices.Concat(rows...) {
			number, err := strconv.ParseFloat(cell, 64)
			if start := strings.TrimLeft(cell, " "); start != "" && strings.Contains("=+-@\t\r", start[:1]) && (err != nil || number >= 0) {
				t.Fatalf("seed %d: a spreadsheet would run %q", seed, cell)
			}
		}
	}
}

func TestExportsKeepTheOrderThatWasDriven(t *testing.T) {
	p := mustRead(t, readCase(t, "clean.csv"))
	p.KeepOrder, p.Reverse = true, true
	s := mustSolve(t, p)
	for _, format := range exports {
		again := mustRead(t, mustWrite(t, format, p, s))
		want := []string{"Depot", "Yard 4", "Mühle", "Salt & Rye", "Café Nord"}
		if got := mustSolve(t, again); !slices.Equal(namesOf(again), want) || !slices.IsSorted(got.Tour) || math.Abs(got.DistanceKm-s.DistanceKm) > 1e-9 {
			t.Errorf("%s: got %q, driven as %v", format, namesOf(again), got.Tour)
		}
	}
}

func TestAnExportTellsOfTheMatrixItLost(t *testing.T) {
	p := mustRead(t, readCase(t, "no-triangle.geojson"))
	for _, format := range exports {
		again := mustRead(t, mustWrite(t, format, p, mustSolve(t, p)))
		if got := strings.Join(again.Warnings, "\n"); !matches("matrix.*lost", got) || len(again.Places[0].Extra) > 0 {
			t.Errorf("%s: got warnings %q, and %v", format, got, again.Places[0].Extra)
		}
	}
}

func TestAPropertyNamedLikeACoordinateIsKeptAside(t *testing.T) {
	p := mustRead(t, []byte(`{"type":"Feature","properties":{"lat":"1"},"geometry":{"type":"Point","coordinates":[180,50]}}`))
	for format, want := range map[string]string{"csv": "@50,180 lat_original=1", "gpx": "@50,-180 lat=1", "kml": "@50,180 lat=1"} {
		if got := describe(mustRead(t, mustWrite(t, format, p, nil))); got != want {
			t.Errorf("%s: got %s, want %s", format, got, want)
		}
	}
}
