package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestImportFlags(t *testing.T) {
	// On the equator, one degree is 111.195 km.
	const stops = "name,lat,lon,service_min\nD,0,0,\nA,0,1,\nB,0,0.5,1\n"
	tests := []struct {
		args, stdin string
		status      int
		want        string // a pattern for standard output, or for standard error after a failure
	}{
		{"--format csv --start 6.30 --speed 111.195 --detour 1 --service 0:10:00", stops, 0, `\n0,D,0,0,08:41:00,06:30:00,`},
		{"--format csv --swap", stops, 0, `,A,1,0,`},
		{"--format csv --columns lon=lat,lat=C,other=4", stops, 0, `service_min_original.*,A,1,0,`},
		{"--format csv --columns ,lon,lat,name", "7,1,2,D\n8,1,3,A\n", 0, `,A,3,1,`},
		{"--format gpx --encoding windows-1250", "name,lat,lon\nD,0,0\nP\xf8erov,0,1\n", 0, `<name>Přerov</name>`},
		{"--format kml", stops, 0, `<coordinates>1,0</coordinates>`},
		{"--format csv", "Name: Tuesday round\n" + stops, 0, `,A,0,1,`},
		{"--columns lat=Breite", stops, 1, `no column "Breite"`},
		{"--speed 40", triangleTSP, 1, `do not apply`},
		{"--columns height=2", stops, 2, `"height" is not one of`},
		{"--columns lat=2,lon=2", stops, 2, `twice`},
		{"--speed 0", stops, 2, `speed.*out of range`},
		{"--service -5", stops, 2, `negative`},
		{"--start 25:00", stops, 2, `before 24:00`},
	}
	for _, tt := range tests {
		status, got, stderr := runCommand(t.Context(), tt.stdin, strings.Fields("solve - "+tt.args)...)
		if status != 0 {
			got = stderr
		}
		if status != tt.status || !regexp.MustCompile("(?s)"+tt.want).MatchString(got) {
			t.Errorf("%s: exit %d, want %d\n%s\nwant %s", tt.args, status, tt.status, got, tt.want)
		}
	}
}
