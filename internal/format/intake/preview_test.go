package intake

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"milkrun/internal/call"
	"milkrun/plan/geojson"
)

func ask(t *testing.T, args, file string) preview {
	t.Helper()
	data, err := Reader{}.Preview(call.Request{Args: []byte(args), Body: []byte(file)})
	var answer preview
	if err != nil || json.Unmarshal(data, &answer) != nil {
		t.Fatalf("got %s, %v", data, err)
	}
	return answer
}

func TestPreviewAsksForTheFullReader(t *testing.T) {
	for args, file := range map[string]string{"{}": "PK\x03\x04", `{"encoding":"gbk"}`: "lat,lon\n1,2\n"} {
		if !ask(t, args, file).NeedsFull {
			t.Errorf("%q was read with %s", file, args)
		}
	}
}

func TestPreviewShowsTheTableBesideItsError(t *testing.T) {
	got := ask(t, "{}", "a,b\nu,v\n")
	if got.Error == "" || got.Plan != nil || len(got.Columns) != 2 || !slices.Equal(got.Rows[0].Cells, []string{"u", "v"}) {
		t.Errorf("got %+v", got)
	}
}

func TestAddressesArePlacedByTheirIndex(t *testing.T) {
	const file = "Name;Straße;PLZ;Ort;Standzeit\n\nD;Weg 1;01067;Dresden;\n;Gasse 2;;Pirna;5\nLost;;;;\n"
	first := ask(t, "{}", file)
	want := []Unplaced{{0, "D", "Weg 1, 01067, Dresden"}, {1, "row 4", "Gasse 2, Pirna"}}
	if first.Error != "" || first.Plan != nil || !slices.Equal(first.Unplaced, want) {
		t.Fatalf("got %+v", first)
	}
	second := ask(t, `{"swap":true,"positions":{"0":[13.7,51],"1":[13.9,50.9]}}`, file)
	p, err := geojson.Read(second.Plan)
	if err != nil || p.Places[1].Point.Lat() != 50.9 || p.ServiceMin(1) != 5 || p.Places[0].Extra.Get("PLZ").String() != "01067" {
		t.Fatalf("got %s, %v", second.Plan, err)
	}
	if len(second.Warnings) != 1 || !strings.Contains(second.Warnings[0], "Lost") || second.Unplaced != nil {
		t.Errorf("got warnings %q, and unplaced %v", second.Warnings, second.Unplaced)
	}
}

func TestRowsToAddAreAllStops(t *testing.T) {
	got := ask(t, `{"add":true}`, "lat,lon,service_min,pin\n1,2,5,first\n")
	p, err := geojson.Read(got.Plan)
	if err != nil || !got.StandIn || p.ServiceMin(1) != 5 || len(got.Warnings) > 0 {
		t.Errorf("got %+v, %v", got, err)
	}
	if ask(t, `{"add":true}`, "lat,lon,role\n1,2,depot\n").StandIn {
		t.Error("a table with a depot got a second one")
	}
}
