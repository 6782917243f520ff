package main

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"milkrun/internal/monitor"
)

const (
	paperExample = "../../plan/testdata/bohemia.geojson"
	triangleTSP  = "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 0\n3 0 4\n"
	lateFarm     = `[{"type":"Point","coordinates":[8,50]},
		{"type":"Feature","geometry":{"type":"Point","coordinates":[8,51]},"properties":{"name":"Farm\u001b[2J","closes":"9:00","opns":1}}]`
	noTour = `{"type":"FeatureCollection","matrix":{"distance_km":[[0,1,1],[1,0,null],[1,null,0]]},
		"features":[{"type":"MultiPoint","coordinates":[[8,50],[8,51],[8,52]]}]}`
)

func runCommand(ctx context.Context, stdin string, args ...string) (status int, stdout, stderr string) {
	var out, err bytes.Buffer
	status = run(ctx, args, streams{strings.NewReader(stdin), &out, &err})
	return status, out.String(), err.String()
}

func TestCommandLine(t *testing.T) {
	const nothing = `^$`
	tests := []struct {
		args, stdin    string
		status         int
		stdout, stderr string
	}{
		{"solve " + paperExample, "", 0, `Customer 10 +04:30:45.*Depot +11:10:39.*proven shortest.*262\.658 km`, nothing},
		{"solve " + paperExample + " --format json --time-limit 600", "", 0, `^{"status":"optimal","tour":\[0,10,2,9,4,3,1,7,11,5,8,6,12\],"cost":262\.65\d+,"bound":262\.65`, nothing},
		{"solve --format=geojson " + paperExample, "", 0, `"role":"route","status":"optimal","distance_km":262\.65`, nothing},
		{"solve --format lp " + paperExample, "", 0, `Minimize.*x_12_0.*t_12`, nothing},
		{"solve --time-limit 0s " + paperExample, "", 0, `Status +feasible`, nothing},
		{"solve -", triangleTSP, 0, `optimal.*Cost +12\n`, nothing},
		{"solve - --method paper --format json", triangleTSP, 0, `"optimal".*"cost":12,"bound":12`, nothing},
		{"solve -", lateFarm, 0, `Farm \[2J +10:19:00.*LATE by 79\.0 min.*infeasible`, `^warning: .*"opens".*\nwarning: No order[^\x1b]*$`},
		{"solve - --method paper", lateFarm, 1, nothing, `paper's model has no time windows`},
		{"solve - --format json", noTour, 1, nothing, `infeasible: There is no tour`},
		{"solve - --format gpx", triangleTSP, 1, nothing, `no places on a map`},
		{"solve -", `{"type":`, 1, nothing, `^milkrun: standard input: .*cut short`},
		{"solve absent.geojson", "", 1, nothing, `absent\.geojson`},
		{"solve " + paperExample + " -o absent/out.json", "", 1, nothing, `cannot write absent/out\.json`},
		{"", "", 2, nothing, `Usage`},
		{"plan", "", 2, nothing, `unknown command "plan"`},
		{"solve", "", 2, nothing, `no file`},
		{"solve a b", "", 2, nothing, `one file`},
		{"solve a --fast", "", 2, nothing, `fast`},
		{"solve a --format pdf", "", 2, nothing, `pdf.*table, json`},
		{"solve a --method best", "", 2, nothing, `"cut" or "paper"`},
		{"solve a --time-limit -1s", "", 2, nothing, `10s`},
		{"--help", "", 0, `milkrun solve.*milkrun serve`, nothing},
		{"solve --help", "", 0, `--time-limit.*Exit status`, nothing},
		{"--version", "", 0, `^milkrun v\d+\.\d+\.\d+`, nothing},
	}
	for _, tt := range tests {
		status, stdout, stderr := runCommand(t.Context(), tt.stdin, strings.Fields(tt.args)...)
		if status != tt.status || !regexp.MustCompile("(?s)"+tt.stdout).MatchString(stdout) || !regexp.MustCompile("(?s)"+tt.stderr).MatchString(stderr) {
			t.Errorf("milkrun %s: exit %d, want %d\n%.2000s\nwant %s\n%s\nwant %s", tt.args, status, tt.status, stdout, tt.stdout, stderr, tt.stderr)
		}
	}
}

func TestAnInterruptedSearchWritesItsBestTour(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	if status, stdout, stderr := runCommand(ctx, "", "solve", paperExample, "--format", "json"); status != 0 || !strings.Contains(stdout, `"feasible","tour":[0,`) {
		t.Errorf("exit %d: %s%s", status, stdout, stderr)
	}
}

func TestAnOutputFileIsReplacedOnlyByAResult(t *testing.T) {
	path := filepath.Join(t.TempDir(), "round.geojson")
	for _, step := range []struct {
		input  string
		status int
	}{{paperExample, 0}, {path, 0}, {"-", 1}} {
		status, stdout, stderr := runCommand(t.Context(), noTour, "solve", step.input, "-o", path)
		written, err := os.ReadFile(path)
		if status != step.status || stdout != "" || !bytes.Contains(written, []byte(`"distance_km":262.65`)) {
			t.Errorf("from %s: exit %d, %v: %s%s", step.input, status, err, stderr, written)
		}
	}
	if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 1 {
		t.Errorf("left behind: %v", files)
	}
}

func TestTheProgressLineRoundsTheGapUpAndIsWiped(t *testing.T) {
	var screen bytes.Buffer
	line := progressLine{w: &screen, unit: " min", began: time.Now()}
	line.update(monitor.Report{Cost: new(300.001), Bound: new(300.0)})
	line.wipe()
	if !regexp.MustCompile(`^\r.* s  tour 300\.0 min  bound 300\.0 min  gap 0\.01%\r +\r$`).Match(screen.Bytes()) {
		t.Errorf("got %q", screen.String())
	}
}
