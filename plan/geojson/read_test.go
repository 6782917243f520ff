package geojson_test

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"milkrun/plan"
	"milkrun/plan/geojson"
)

func readFile(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func solve(data []byte) (*plan.Plan, *plan.Schedule, error) {
	p, err := geojson.Read(data)
	if err != nil {
		return nil, nil, err
	}
	s, err := p.Solve(plan.Options{})
	return p, s, err
}

func matches(pattern string, got any) bool {
	return regexp.MustCompile("(?is)" + strings.ReplaceAll(pattern, "[^]", ".")).MatchString(fmt.Sprint(got))
}

func TestFilesThatBrokeOtherPlanners(t *testing.T) {
	var cases map[string]struct {
		Places         int
		DistanceKm     float64 `json:"distance_km"`
		DurationMin    float64 `json:"duration_min"`
		Names          []string
		Warns, Refuses string
	}
	if err := json.Unmarshal(readFile(t, "cases/expected.json"), &cases); err != nil || len(cases) == 0 {
		t.Fatal(cases, err)
	}
	for name, want := range cases {
		t.Run(name, func(t *testing.T) {
			p, s, err := solve(readFile(t, "cases/"+name))
			if err != nil || want.Refuses != "" {
				if err == nil || want.Refuses == "" || !matches(want.Refuses, err) {
					t.Errorf("error %v, want %q", err, want.Refuses)
				}
				return
			}
			var names []string
			for _, place := range p.Places {
				names = append(names, place.Name)
			}
			if len(names) != want.Places || want.Names != nil && !slices.Equal(names, want.Names) ||
				math.Abs(s.DistanceKm-want.DistanceKm) > 0.001 || math.Abs(s.DurationMin-want.DurationMin) > 0.001 ||
				!matches(want.Warns, s.Warnings) || want.Warns == "" && len(s.Warnings) > 0 {
				t.Errorf("%q, %v km, %v min, %q; want %+v", names, s.DistanceKm, s.DurationMin, s.Warnings, want)
			}
		})
	}
}

const (
	point    = `{"type":"Point","coordinates":[8,50]}`
	line     = `{"type":"LineString","coordinates":[[1,2],[3,4]]}`
	mercator = `{"type":"Point","coordinates":[890555.9263461886,6446275.841017161]}` // 8, 50 by GDAL
)

func feature(geometry, properties string) string {
	return `{"type":"Feature","geometry":` + geometry + `,"properties":` + properties + `}`
}

func collection(members string, features ...string) string {
	return `{"type":"FeatureCollection",` + members + `"features":[` + strings.Join(features, ",") + `]}`
}

func crs(name string) string { return `"crs":{"type":"name","properties":{"name":"` + name + `"}},` }

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestFormsThatToolsWrite(t *testing.T) {
	named := feature(point, `{"name":"Mühle 🥛"}`)
	for file, want := range map[string]string{
		point:                     `^\[\[8 50\]\]  \[\]$`,
		named:                     `^\[\[8 50\]\] Mühle 🥛 \[\]$`,
		"[" + named + "]":         `Mühle`,
		"\ufeff" + named + "\r\n": `Mühle`,
		inUTF16("\ufeff"+named, binary.LittleEndian):                                         `Mühle 🥛`,
		inUTF16(named, binary.BigEndian):                                                     `Mühle 🥛`,
		`{"TYPE":"POINT","Coordinates":["8.0"," 50,0 ",null]}`:                               `^\[\[8 50\]\]`,
		`{"type":"Point","coordinates":[-352,50,12,99]}`:                                     `^\[\[8 50\]\]`,
		feature(point, `{"NAME":417,"opens":null}`):                                          ` 417 \[\]$`,
		feature(point, `[]`):                                                                 `^\[\[8 50\]\]`,
		collection("", point, "null"):                                                        `feature 2 has no place`,
		collection("", point, feature(`{"type":"Point","coordinates":[null,2]}`, `null`)):    `^\[\[8 50\]\].*no longitude`,
		collection("", point, feature(`{"type":"Point","coordinates":[1,""]}`, `null`)):      `^\[\[8 50\]\].*no latitude`,
		collection("", feature(line, `{"name":"A3"}`), point, line):                          `^\[\[8 50\]\].*left out: 2.*"A3"`,
		collection("", point, feature(line, `{"role":"Route"}`)):                             `\[\]$`,
		collection("", point, feature("null", `{"role":"route"}`)):                           `\[\]$`,
		`{"type":"GeometryCollection","geometries":[null,` + point + `,` + line + `]}`:       `^\[\[8 50\]\].*part 1 has no place`,
		collection(crs("urn:ogc:def:crs:OGC:1.3:CRS84"), point):                              `^\[\[8 50\]\]`,
		collection(crs("http://www.opengis.net/def/crs/EPSG/0/3857"), mercator):              `^\[\[8 50\]\]`,
		`{"type":"Feature",` + crs("EPSG:900913") + `"geometry":` + mercator + `}`:           `^\[\[8 50\]\]`,
		collection(`"crs":{"type":"EPSG","properties":{"code":3857}},"matix":{},`, mercator): `^\[\[8 50\]\].*did you mean "matrix"`,
	} {
		p, err := geojson.Read([]byte(file))
		if err != nil {
			t.Errorf("%s: %v", file, err)
		} else if got := fmt.Sprint(p.Points(), " "+p.Places[0].Name+" ", p.Warnings); !matches(want, got) {
			t.Errorf("%s: got %s, want %s", file, got, want)
		}
	}
}

func TestWhatIsNoPlanIsRefusedWithTheCause(t *testing.T) {
	nested := func(depth int) string { return `{"a":` + strings.Repeat("[", depth) + strings.Repeat("]", depth) + "}" }
	many := func(item string, count int) string { return strings.Repeat(item+",", count-1) + item }
	for _, tt := range [][2]string{
		{" ", "empty"},
		{"{\n\n nope}", "not valid JSON: line 3, column 2"},
		{`{"stops":[]}`, "not GeoJSON"},
		{`{"type":"Topology"}`, "Topology"},
		{`{"type":"FeatureCollection","features":{}}`, "features"},
		{collection("", "5"), "feature 1 is not"},
		{collection("", line), "no points"},
		{feature(point, `{"name":"M`+"\xfc"+`hle"}`), "line 1 is not in UTF-8"},
		{feature(point, `"x"`), "properties"},
		{feature(`{"type":"Circle"}`, `{"name":"A"}`), `"A".*Circle`},
		{feature(`{"type":"Point","coordinates":["east",50]}`, `{"name":"A"}`), `"A".*longitude.*east`},
		{feature(`{"type":"Point","coordinates":[[8,50]]}`, `{"name":"A"}`), `"A".*longitude`},
		{feature(`{"type":"Point","coordinates":[8,1e999]}`, `{"name":"A"}`), `"A".*latitude`},
		{feature(`{"type":"Point","coordinates":[500,200]}`, `{"name":"A"}`), `"A".*latitude 200`},
		{mercator, "projected"},
		{collection(crs("urn:ogc:def:crs:EPSG::27700"), point), "27700"},
		{collection(crs("EPSG:3857"), `{"type":"Point","coordinates":[0,1e300]}`), "outside"},
		{collection(crs("EPSG:3857"), point), "looks like degrees"},
		{collection("", feature(point, nested(97))), "nested more than 100"},
		{strings.Repeat("[", 1_000_000), "nested more than 100"},
		{collection("", many(point, plan.MaxPlaces+1)), "more than 10000 places"},
		{`{"type":"MultiPoint","coordinates":[` + many("[]", 1_000_000) + `]}`, "more than 10000 places"},
		{collection(`"matrix":{"distance_km":[`+many("[]", 2501)+`]},`, point), "2500"},
		{collection(`"matrix":{"distance_km":[[`+many("0", 2501)+`]]},`, point), "2500"},
		{point + strings.Repeat(" ", plan.MaxFileBytes), "64 MB"},
	} {
		if _, err := geojson.Read([]byte(tt[0])); err == nil || !matches(tt[1], err) {
			t.Errorf("%.200s: error %v, want %s", tt[0], err, tt[1])
		}
	}
	if _, err := geojson.Read([]byte(collection("", feature(point, nested(96))))); err != nil {
		t.Errorf("nested 100 deep: %v", err)
	}
}

func TestAFileCutAnywhereIsRefusedAsCutShort(t *testing.T) {
	whole := strings.TrimSpace(string(readFile(t, "version-1.geojson")))
	for length := 1; length < len(whole); length++ {
		if _, err := geojson.Read([]byte(whole[:length])); err == nil || !matches("cut short", err) {
			t.Fatalf("cut after %q: %v", whole[max(0, length-20):length], err)
		}
	}
}
