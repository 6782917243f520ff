package plan_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"milkrun/plan"
	"milkrun/solver"
)

// Its only short tour is A C B D, in 10 minutes.
const roadTables = `"duration_min":[[0,50,1,50],[50,0,50,3],[50,2,0,50],[4,50,50,0]],"distance_km":[[0,9,1,9],[9,0,9,1],[9,1,0,9],[1,9,9,0]]`

var roadLine = orb.MultiLineString{{{8, 50}, {8.01, 50.15}, {8, 50.3}, {8, 50}}}

// savedWithMatrix returns a solved file whose matrix has that source.
func savedWithMatrix(t *testing.T, source plan.Source) []byte {
	t.Helper()
	p, s := mustSolve(t, collection(`"matrix":{"source":"`+string(source)+`","profile":"car",`+roadTables+`}`,
		`"name":"A"`, `"name":"B"`, `"name":"C"`, `"name":"D"`))
	if source == plan.FromRoads {
		s.RoadLine = roadLine
	}
	return mustWrite(t, p, s)
}

// inEditor changes a file as a program would that knows nothing of plans.
func inEditor(t *testing.T, data []byte, edit func(file map[string]any, features []any)) []byte {
	t.Helper()
	var file map[string]any
	if err := json.Unmarshal(data, &file); err != nil {
		t.Fatal(err)
	}
	features, _ := file["features"].([]any)
	edit(file, features)
	data, err := json.Marshal(file)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestARoadPlanSolvesAgainToTheSameFile(t *testing.T) {
	saved := savedWithMatrix(t, plan.FromRoads)
	p, s := mustSolve(t, saved)
	if again := mustWrite(t, p, s); !bytes.Equal(again, saved) || !s.RoadLine.Equal(roadLine) {
		t.Errorf("first\n%s\nthen\n%s", saved, again)
	}
	_, slow := mustSolve(t, edited(t, saved, `"detour"`, `"road_factor":1.5,"detour"`))
	wantNear(t, "driving", slow.DrivingMin, 15, 1e-9)
	if _, pinned := mustSolve(t, edited(t, saved, `"name":"B"`, `"name":"B","pin":"first"`)); pinned.RoadLine != nil {
		t.Error("the road line of another tour was kept")
	}
}

func TestAMatrixThatNoLongerFitsIsNoticed(t *testing.T) {
	swap := func(_ map[string]any, f []any) { f[1], f[2] = f[2], f[1] }
	remove := func(file map[string]any, f []any) { file["features"] = slices.Delete(f, 1, 2) }
	lose := func(file map[string]any, _ []any) { delete(file, "matrix") }
	roads, given := savedWithMatrix(t, plan.FromRoads), savedWithMatrix(t, plan.FromMatrix)
	const b = `"coordinates":[8,50.1]`
	tests := []struct {
		file []byte
		want string
	}{
		{inEditor(t, roads, swap), `^roads \[0 1 2 3\] 10 .*stale.*reordered`},
		{inEditor(t, given, swap), `^matrix \[0 1 2 3\] 10 .*stale.*reordered`},
		{inEditor(t, roads, remove), `^roads \[0 1 2\] 55 .*stale.*removed`},
		{inEditor(t, roads, lose), `^straight .*matrix.*is lost.*estimates`},
		{inEditor(t, given, lose), `^straight .*matrix.*is lost`},
		{edited(t, roads, b, `"coordinates":[8.01,50.1]`), `^straight .*stale: "B" was moved.*estimates`},
		{edited(t, given, b, `"coordinates":[8.01,50.1]`), `^matrix \[0 2 1 3\] 10 .*stale: "B" was moved`},
		{edited(t, roads, b, `"coordinates":[8.0000004,50.1]`), `^roads \[0 2 1 3\] 10 \[\]`},
		{edited(t, roads, `"road_profile":"car"`, `"road_profile":"foot"`), `^straight .*for car, not foot`},
	}
	for _, tt := range tests {
		_, s := mustSolve(t, tt.file)
		wantMatch(t, fmt.Sprint(s.Properties().Get("distances"), " ", s.Tour, s.DrivingMin, s.Warnings), tt.want)
	}
}

func TestANewMatrixEndsTheWarningAboutTheOldOne(t *testing.T) {
	saved := savedWithMatrix(t, plan.FromRoads)
	p := mustRead(t, edited(t, saved, `"coordinates":[8,50.1]`, `"coordinates":[8.01,50.1]`))
	if err := p.SetMatrix(mustRead(t, saved).Matrix); err != nil || len(p.Warnings) > 0 {
		t.Error(err, p.Warnings)
	}
}

func TestASavedProofDoesNotOutliveAnEdit(t *testing.T) {
	p, s := mustSolve(t, collection("", "", `"name":"A","closes":"12:00"`, `"name":"B"`, `"name":"C"`))
	saved := mustWrite(t, p, s)
	if renamed := mustRead(t, edited(t, saved, `"A"`, `"Z"`)).Saved(); renamed == nil || renamed.Status != solver.Optimal {
		t.Errorf("after renaming: %+v", renamed)
	}
	for _, edit := range [][2]string{
		{`[8,50.2]}`, `[8.1,50.2]}`}, {`"closes":"12:00:00"`, `"closes":"13:00:00"`}, {`"speed_kmh":60`, `"speed_kmh":50`},
		{`"name":"B"`, `"name":"B","service_min":3`}, {`"start":"08:00:00"`, `"start":"07:00:00"`}, {`"detour"`, `"return":false,"detour"`},
	} {
		if stale := mustRead(t, edited(t, saved, edit[0], edit[1])).Saved(); stale != nil {
			t.Errorf("after %s: still %v", edit[1], stale.Status)
		}
	}
}

func TestSolvingClearsOldResultsAndKeepsTheUsersStyle(t *testing.T) {
	p, s := mustSolve(t, collection(minutesApart(30, 3), "", `"closes":"8:10"`, `"opens":"30:00","marker-color":"#123456","marker-symbol":"bus"`))
	late := mustWrite(t, p, s)
	wantMatch(t, string(late), `"late_min":20.000.*"marker-color":"#c7281f","marker-symbol":"1"(?s:.*)"wait_min"`)
	p, s = mustSolve(t, edited(t, edited(t, late, `"closes":"08:10:00",`, ""), `"opens":"30:00:00",`, ""))
	onTime := mustWrite(t, p, s)
	for _, old := range []string{"late_min", "wait_min", `"day"`, "warnings", "#c7281f", "_original"} {
		if bytes.Contains(onTime, []byte(old)) {
			t.Errorf("%s is still in %s", old, onTime)
		}
	}
	wantMatch(t, string(onTime), `"marker-color":"#123456","marker-symbol":"bus"}`)
}
