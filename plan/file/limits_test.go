package file_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"milkrun/plan"
	"milkrun/plan/file"
)

// allocated counts the bytes that f allocates: a measure of work that, unlike
// time, does not depend on what else the machine is doing.
func allocated(f func()) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

// generators make a file of n places in each format.
var generators = map[string]func(t testing.TB, n int) string{
	"csv": func(_ testing.TB, n int) string {
		return "name,lat,lon,service_min\n" + repeat(n, "Stop %d,%.5f,%.5f,5\n")
	},
	"geojson": func(_ testing.TB, n int) string {
		features := repeat(n, `,{"type":"Feature","properties":{"name":"Stop %d"},"geometry":{"type":"Point","coordinates":[%.5f,%.5f]}}`)
		return `{"type":"FeatureCollection","features":[` + features[1:] + "]}"
	},
	"gpx": func(_ testing.TB, n int) string {
		return gpx(repeat(n, `<wpt lat="%.5[2]f" lon="%.5[3]f"><name>Stop %[1]d</name></wpt>`))
	},
	"kmz": func(t testing.TB, n int) string {
		return zipped(t, "doc.kml", kml(repeat(n, "<Placemark><name>Stop %d</name><Point><coordinates>%.5f,%.5f</coordinates></Point></Placemark>")))
	},
	"xlsx": func(t testing.TB, n int) string {
		return rawWorkbook(t, repeat(n, `<row><c t="str"><v>Stop %d</v></c><c><v>%.5f</v></c><c><v>%.5f</v></c></row>`))
	},
}

// repeat fills a format with the number and the coordinates of n places on a grid.
func repeat(n int, format string) string {
	var out strings.Builder
	for i := range n {
		fmt.Fprintf(&out, format, i, 50.001+float64(i%100)/100, 8.001+float64(i/100%100)/100)
	}
	return out.String()
}

func TestReadingTakesMemoryInProportion(t *testing.T) {
	for format, generate := range generators {
		cost := func(n int) float64 {
			data := []byte(generate(t, n))
			return allocated(func() {
				if got := len(mustRead(t, data).Places); got != n {
					t.Errorf("%s: got %d places, want %d", format, got, n)
				}
			})
		}
		if ratio := cost(plan.MaxPlaces) / cost(plan.MaxPlaces/10); ratio > 15 {
			t.Errorf("%s: ten times the places took %.1f times the memory", format, ratio)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, format := range []string{"csv", "xlsx", "gpx", "kmz", "geojson"} {
		for _, n := range []int{1000, 10_000} {
			data := []byte(generators[format](b, n))
			b.Run(fmt.Sprint(format, "/", n), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					_, err := file.Read(data, file.Options{})
					must(b, err)
				}
			})
		}
	}
}

// claiming makes an archive whose one entry claims a size that it does not have.
func claiming(t *testing.T, name string, size uint64) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	const content = "<kml></kml>"
	w, err := archive.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: size, CompressedSize64: uint64(len(content))})
	must(t, err)
	_, err = w.Write([]byte(content))
	must(t, err)
	must(t, archive.Close())
	return out.String()
}

func TestFilesPastALimitAreRefusedCheaply(t *testing.T) {
	const places = "10,?000 places"
	for name, tt := range map[string]struct{ file, want string }{
		"one place too many":   {generators["csv"](t, plan.MaxPlaces+1), places},
		"a million rows":       {"lat,lon\n" + strings.Repeat("1.5,2.5\n", 1e6), places},
		"waypoints":            {gpx(strings.Repeat(`<wpt lat="1" lon="2"/>`, 1e5)), places},
		"route points":         {gpx(strings.Repeat(`<rtept lat="1" lon="2"/>`, 1e6)), places},
		"placemarks":           {kml(strings.Repeat("<Placemark/>", 1e5)), places},
		"points in one":        {kml("<Placemark>" + strings.Repeat("<Point/>", 1e6) + "</Placemark>"), "limit"},
		"workbook rows":        {rawWorkbook(t, strings.Repeat("<row><c><v>1</v></c></row>", 1e5)), places},
		"workbook's last cell": {rawWorkbook(t, `<row><c r="XFD1"><v>1</v></c></row>`), "too many columns"},
		"large file":           {strings.Repeat("x", plan.MaxFileBytes+1), "64 MB"},
		"large KMZ":            {claiming(t, "doc.kml", 1<<40), "64 MB"},
		"large workbook":       {claiming(t, "xl/workbook.xml", 1<<63), "64 MB"},
		"larger than claimed":  {claiming(t, "doc.kml", 3), "damaged"},
		"deep XML":             {"<gpx>" + strings.Repeat("<a>", 1e6), "100 levels"},
		"long cell":            {"lat,lon\n1.5," + strings.Repeat("1", 3e7), "row 2.*not a coordinate"},
		"long header":          {"lat,lon," + strings.Repeat("x", 1e5) + "\n" + strings.Repeat("1.5,2.5,x\n", 1000), "64 MB"},
	} {
		data := []byte(tt.file)
		var err error
		cost := allocated(func() { _, err = file.Read(data, file.Options{}) })
		if err == nil || !matches(tt.want, err.Error()) {
			t.Errorf("%s: got error %.200v, want %q", name, err, tt.want)
		}
		if cost > 120e6 {
			t.Errorf("%s: allocated %.0f MB before refusing", name, cost/1e6)
		}
	}
}
