package tsplib_test

import (
	"math"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"milkrun/internal/format/tsplib"
	"milkrun/internal/instances"
	"milkrun/solver"
)

func mustRead(t *testing.T, text string) *tsplib.Problem {
	t.Helper()
	p, err := tsplib.Read([]byte(text))
	if err != nil {
		t.Fatalf("%v, in\n%s", err, text)
	}
	return p
}

func coordinates(weightType, lines string) string {
	return "TYPE : TSP\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : " + weightType + "\nNODE_COORD_SECTION\n" + lines
}

func explicit(size, layout, cells string) string {
	return "TYPE: ATSP\nDIMENSION: " + size + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout +
		"\nEDGE_WEIGHT_SECTION\n" + cells
}

func TestPublishedLengthsOfTheTourInFileOrder(t *testing.T) {
	// From TSPLIB's manual.
	for file, want := range map[string]int64{"pcb442": 221440, "att532": 309636} {
		costs := instances.Load(t, "tsplib/"+file+".tsp").Costs
		var got int64
		for i := range costs.Len() {
			got += costs.Leg(i, (i+1)%costs.Len())
		}
		if got != want {
			t.Errorf("%s: got %d, want %d", file, got, want)
		}
	}
}

func TestPublishedLengthOfAGeographicTour(t *testing.T) {
	costs := instances.Load(t, "tsplib/burma14.tsp").Costs
	tour := []int{0, 1, 13, 2, 3, 4, 5, 11, 6, 12, 7, 10, 8, 9, 0}
	var got int64
	for k, to := range tour[1:] {
		got += costs.Leg(tour[k], to)
	}
	if got != 3323 {
		t.Errorf("got %d, want the optimum 3323", got)
	}
}

var metricCases = []struct {
	weightType, second string
	want               int64
}{
	{"EUC_2D", "1.5 2", 3},             // 2.5 rounds up
	{"EUC_2D", "1e+00 1.0", 1},         // 1.41
	{"CEIL_2D", "1 1", 2},              // 1.41
	{"CEIL_2D", "3 4", 5},              // exact
	{"EUC_3D", "20 30 -60", 70},        // exact
	{"MAN_2D", "-3.3 4.3", 8},          // 7.6
	{"MAN_3D", "1 2 3.4", 6},           // 6.4
	{"MAX_2D", "-40.6 40", 41},         // 40.6
	{"MAX_3D", "70 70 -70.4", 70},      // 70.4
	{"ATT", "30 10", 10},               // exact
	{"ATT", "30 11", 11},               // 10.1
	{"GEO", "0 0.59", 110},             // 59′ are 109.47 km; rounding the degrees would give 36
	{"GEO", "-1.30 0", 167},            // 90′ are 166.99 km
	{"GEO", "0 0", 1},                  // the formula adds 1
	{"GEO", "0 180", 20039},            // 20038.29 km
	{"EUC_2D", "1e11 0", 1e11},         // the limit
	{"MAN_3D", "1e11 1e11 1e11", 3e11}, // the limit
}

func TestWeightTypes(t *testing.T) {
	for _, tt := range metricCases {
		origin := strings.Repeat(" 0", len(strings.Fields(tt.second)))
		costs := mustRead(t, coordinates(tt.weightType, "0002 "+tt.second+"\n1"+origin)).Costs
		if got := costs.Leg(0, 1); got != tt.want {
			t.Errorf("%s to %s: got %d, want %d", tt.weightType, tt.second, got, tt.want)
		}
		checkLeg(t, costs, 0, 1)
	}
}

// checkLeg checks the promises of solver.Costs and solver.Spatial.
func checkLeg(t *testing.T, costs solver.Costs, i, j int) {
	leg := costs.Leg(i, j)
	if leg < 0 || leg > solver.MaxCost {
		t.Fatalf("leg %d-%d is %d", i, j, leg)
	}
	if spatial, ok := costs.(solver.Spatial); ok {
		a, b := spatial.Position(i), spatial.Position(j)
		straight := math.Hypot(math.Hypot(a[0]-b[0], a[1]-b[1]), a[2]-b[2])
		if back := costs.Leg(j, i); back != leg || !(float64(leg) >= straight-1) {
			t.Fatalf("leg %d-%d is %d, back %d, straight %v", i, j, leg, back, straight)
		}
	}
}

func checkLegs(t *testing.T, costs solver.Costs) {
	for i := range min(costs.Len(), 100) {
		for j := range costs.Len() {
			if i != j {
				checkLeg(t, costs, i, j)
			}
		}
	}
}

func TestPositionsNeverOverstateALeg(t *testing.T) {
	for _, file := range []string{"gr202", "att532", "dsj1000ceil", "d198"} {
		checkLegs(t, instances.Load(t, "tsplib/"+file+".tsp").Costs.(solver.Spatial))
	}
}

var layoutCases = map[string]string{
	"FULL_MATRIX":    "9999 1 2 3 1 -1 4 5\n2 4 1e99 6 3 5 6 0",
	"UPPER_ROW":      "1 2 3 4 5 6",
	"LOWER_COL":      "1 2 3 4 5 6",
	"LOWER_ROW":      "1 2 4 3 5 6",
	"UPPER_COL":      "1 2 4 3 5 6",
	"UPPER_DIAG_ROW": "0 1 2 3 0 4 5 0 6 0",
	"LOWER_DIAG_COL": "0 1 2 3 0 4 5 0 6 0",
	"LOWER_DIAG_ROW": "0 1 0 2 4 0 3 5 6 0",
	"UPPER_DIAG_COL": "0 1 0 2 4 0 3 5 6 0",
}

func TestLayouts(t *testing.T) {
	want := solver.Matrix{{0, 1, 2, 3}, {1, 0, 4, 5}, {2, 4, 0, 6}, {3, 5, 6, 0}}
	for layout, cells := range layoutCases {
		if got := mustRead(t, explicit("4", layout, cells)).Costs; !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %v", layout, got)
		}
	}
}

func TestSpellingsOfOneFile(t *testing.T) {
	clean := "NAME: pair\nCOMMENT: one\nCOMMENT: two\n" + explicit("2", "FULL_MATRIX", "0 3\n4 0\n")
	want := &tsplib.Problem{Name: "pair", Costs: solver.Matrix{{0, 3}, {4, 0}}, Scale: 1}
	for _, text := range []string{
		clean,
		clean + "EOF\nanything",
		clean + "DISPLAY_DATA_SECTION\n1 0 0\n2 5 5\n EOF",
		"\ufeff\n\n" + strings.ReplaceAll(clean, "\n", " \r\n"),
		strings.ReplaceAll(clean, "\n", "\r"),
		strings.ReplaceAll(clean, ": ", "\t:"),
		strings.ToLower(clean),
		"\xff\xfe" + strings.Join(strings.Split(clean, ""), "\x00") + "\x00", // UTF-16
		strings.Replace(clean, "ATSP", "TSP (a remark)", 1),
		strings.Replace(clean, "SECTION\n", "SECTION: ", 1),
		strings.Replace(clean, "EDGE_WEIGHT_SECTION", "NODE_COORD_SECTION\n1 0 0\n2 5 5\nEDGE_WEIGHT_SECTION", 1),
	} {
		if got := mustRead(t, text); !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v from %q", got, text)
		}
	}
}

const windowsFile = "2\n0 43.0116\n0.07 10\n0 960\n8.2 283 \n# a remark\n"

func TestWindowsFileIsScaledExactly(t *testing.T) {
	want := &tsplib.Problem{
		Costs:   solver.Matrix{{0, 430116}, {700, 0}},
		Windows: []solver.Window{{Earliest: 0, Latest: 9600000}, {Earliest: 82000, Latest: 2830000}},
		Scale:   10000,
	}
	if got := mustRead(t, windowsFile); !reflect.DeepEqual(got, want) || got.InFileUnits(430816) != 43.0816 {
		t.Errorf("got %+v", got)
	}
}

func TestScale(t *testing.T) {
	for cells, want := range map[string]int64{"1.0 2e3": 1, "1.5 2": 10, "0.123456789 1": 1e6, "0.1234 1e10": 100} {
		if got := mustRead(t, explicit("2", "FULL_MATRIX", "0.5 "+cells+" 0")).Scale; got != want {
			t.Errorf("%s: got %d, want %d", cells, got, want)
		}
	}
}

var refusals = map[string]string{
	"neither":                              "name,lat,lon\nA,1,2\n",
	`line 1: TYPE "CVRP"`:                  "TYPE: CVRP",
	`line 2: EDGE_WEIGHT_TYPE "XRAY1"`:     "NAME: x\r\nEDGE_WEIGHT_TYPE: XRAY1",
	`line 7: "FIXED_EDGES_SECTION" is not`: coordinates("EUC_2D", "1 0 0\n2 1 1\nFIXED_EDGES_SECTION\n1 2\n-1"),
	`DIMENSION "10001"`:                    "DIMENSION: 10001",
	`DIMENSION "0"`:                        "DIMENSION: 0",
	"DIMENSION is given twice":             "DIMENSION: 2\nDIMENSION: 3",
	"DIMENSION must come before":           "NAME: x\nNODE_COORD_SECTION\n1 0 0",
	"EDGE_WEIGHT_TYPE must come before":    "DIMENSION: 1\nNODE_COORD_SECTION\n1 0 0",
	"no EDGE_WEIGHT_TYPE":                  "NAME: x",
	"no EDGE_WEIGHT_SECTION":               "EDGE_WEIGHT_TYPE: EXPLICIT",
	"no NODE_COORD_SECTION":                "EDGE_WEIGHT_TYPE: GEO",
	"contradicts EDGE_WEIGHT_TYPE GEO":     "DIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nEDGE_WEIGHT_SECTION\n1",
	"has 1 of its 2 nodes":                 coordinates("EUC_2D", "1 0 0\nEOF"),
	"line 7: more numbers":                 coordinates("EUC_2D", "1 0 0\n2 0 0\n3 0 0"),
	"line 6: node 1 is given twice":        coordinates("EUC_2D", "1 0 0\n1 1 1"),
	`node "0" is not`:                      coordinates("EUC_2D", "0 0 0\n1 1 1"),
	"2 coordinates, found 4 values":        coordinates("EUC_2D", "1 0 0 0\n2 1 1 1"),
	`node 2: "NaN" is not a coordinate`:    coordinates("EUC_2D", "1 0 0\n2 NaN 1"),
	`node 2: "2e11" is not a coordinate`:   coordinates("EUC_2D", "1 0 0\n2 2e11 1"),
	`EDGE_WEIGHT_FORMAT "FUNCTION"`:        explicit("2", "FUNCTION", "1"),
	"2501 nodes is over the limit of 2500": explicit("2501", "UPPER_ROW", "1"),
	"cut short: the matrix has 3 of its 4": explicit("2", "FULL_MATRIX", "0 1 2\nEOF"),
	`line 6: "1,5" is not a number`:        explicit("2", "UPPER_ROW", "1,5"),
	"row 2, column 1 of the matrix: -1":    explicit("2", "FULL_MATRIX", "0 1 -1 0"),
	"row 1, column 2 of the matrix: 2e+12": explicit("2", "UPPER_ROW", "2e12"),
	"the list of windows has 3 of its 4":   "2\n0 1\n1 0\n0 9\n0",
	"node 1: 5 to 4 is not a window":       "2\n0 1\n1 0\n0 9\n5 4",
	"line 4: more text after the windows":  "1\n0\n0 9\n7",
	`the node count "0"`:                   "0\n0",
}

func TestRefusalsNameThePlaceAndTheCause(t *testing.T) {
	for want, text := range refusals {
		if _, err := tsplib.Read([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestOtherFormatsAreNotDetected(t *testing.T) {
	for _, text := range []string{"", "name\nDepot", "type,name\n", "49.1 15.2\n49.2 15.3", "3\nlat,lon", `{"type": "Point"}`} {
		if tsplib.Detect([]byte(text)) {
			t.Errorf("detected %q", text)
		}
	}
}

func TestAFalseDimensionReservesLittle(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := tsplib.Read([]byte(explicit("2500", "FULL_MATRIX", "0 1")))
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; err == nil || used > 1<<20 {
		t.Errorf("got %v after allocating %d bytes", err, used)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(windowsFile)
	for _, text := range refusals {
		f.Add(text)
	}
	for layout, cells := range layoutCases {
		f.Add(explicit("4", layout, cells))
	}
	for _, tt := range metricCases {
		f.Add(coordinates(tt.weightType, "1 "+tt.second+"\n2"+strings.Repeat(" 7.25", len(strings.Fields(tt.second)))))
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := tsplib.Read([]byte(text))
		if err != nil {
			return
		}
		if !tsplib.Detect([]byte(text)) || p.Windows != nil && len(p.Windows) != p.Costs.Len() {
			t.Fatalf("read %+v", p)
		}
		checkLegs(t, p.Costs)
		for _, w := range p.Windows {
			if w.Earliest < 0 || w.Latest < w.Earliest || w.Latest > solver.Forever {
				t.Fatalf("window %+v", w)
			}
		}
	})
}
