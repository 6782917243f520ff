package file_test

import (
	"bytes"
	"encoding/csv"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"milkrun/plan"
)

// peerStops has no ties between its tours, so every copy of it must be driven alike.
const peerStops = `name,lat,lon,service_min,closes,no,start,speed_kmh,return
Depot,50.25,8.75,,,,7:30,45,false
<b>Café</b> & Co,50.4,8.6,10,12:00,00417,,,
=1+1,50.1,8.95,7.5,,A-2,,,
`

// peer runs another program in dir, and skips the test where it is not installed.
func peer(t *testing.T, dir, name string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		t.Skipf("%s is not installed (Debian: gdal-bin and gpsbabel)", name)
	}
	var stderr bytes.Buffer
	command := exec.CommandContext(t.Context(), name, args...)
	command.Dir, command.Stderr = dir, &stderr
	out, err := command.Output()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", name, args, err, stderr.Bytes())
	}
	return out
}

// exported writes the solved peerStops as tour.csv and so on.
func exported(t *testing.T) (dir string, p *plan.Plan, s *plan.Schedule) {
	t.Helper()
	dir, p = t.TempDir(), mustRead(t, []byte(peerStops))
	s = mustSolve(t, p)
	for _, format := range append(exports, "geojson") {
		must(t, os.WriteFile(filepath.Join(dir, "tour."+format), mustWrite(t, format, p, s), 0o600))
	}
	return dir, p, s
}

func TestGDALReadsExports(t *testing.T) {
	dir, _, _ := exported(t)
	for format, line := range map[string]string{"csv": "'=1+1", "gpx": "LINESTRING (8.75 50.25,", "kml": "LINESTRING (8.75 50.25,"} {
		args := []string{"-ro", "-al", "tour." + format}
		if format == "csv" {
			args = append(args, "-oo", "X_POSSIBLE_NAMES=lon", "-oo", "Y_POSSIBLE_NAMES=lat")
		}
		out := string(peer(t, dir, "ogrinfo", args...))
		for _, want := range []string{"= <b>Café</b> & Co\n", "POINT (8.6 50.4)", "00417", line} {
			if !strings.Contains(out, want) {
				t.Errorf("%s: ogrinfo does not show %q in\n%s", format, want, out)
			}
		}
	}
}

func TestGPSBabelReadsExports(t *testing.T) {
	dir, _, _ := exported(t)
	for _, format := range []string{"gpx", "kml"} {
		rows, err := csv.NewReader(bytes.NewReader(peer(t, dir, "gpsbabel", "-i", format, "-f", "tour."+format, "-o", "unicsv", "-F", "-"))).ReadAll()
		must(t, err)
		want := []string{"50.400000", "8.600000", "<b>Café</b> & Co"}
		if len(rows) != 4 || !slices.ContainsFunc(rows, func(row []string) bool { return slices.Equal(row[1:4], want) }) {
			t.Errorf("%s: gpsbabel read %q", format, rows)
		}
	}
}

func TestPlansSavedAgainByGDAL(t *testing.T) {
	dir, p, want := exported(t)
	points := []string{"-where", "role IS NULL OR role <> 'route'"}
	for name, args := range map[string][]string{
		"again.geojson":    {"tour.geojson"},
		"mercator.geojson": {"tour.geojson", "-t_srs", "EPSG:3857"},
		"again.kml":        {"tour.geojson", "-f", "KML"},
		"again.kmz":        {"tour.geojson", "-f", "LIBKML"},
		"wkt.csv":          {"tour.geojson", "-lco", "GEOMETRY=AS_WKT"},
		"xy.csv":           append(points, "tour.geojson", "-lco", "GEOMETRY=AS_XY", "-lco", "SEPARATOR=SEMICOLON"),
		"again.xlsx":       {"tour.csv"},
		"again.gpx":        {"tour.gpx", "waypoints", "-dsco", "GPX_USE_EXTENSIONS=YES"},
	} {
		t.Run(name, func(t *testing.T) {
			peer(t, dir, "ogr2ogr", append([]string{name}, args...)...)
			data, err := os.ReadFile(filepath.Join(dir, name))
			must(t, err)
			again := mustRead(t, data)
			got := mustSolve(t, again)
			if math.Abs(float64(got.Finish-want.Finish)) > 0.01 || !slices.Equal(slices.Sorted(slices.Values(namesOf(again))), slices.Sorted(slices.Values(namesOf(p)))) {
				t.Errorf("got %s, finishing at %v; want %v", describe(again), got.Finish, want.Finish)
			}
			if len(again.Warnings) > 0 {
				t.Errorf("got warnings %q", again.Warnings)
			}
		})
	}
}
