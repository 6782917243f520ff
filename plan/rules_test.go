package plan_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"milkrun/plan"
	"milkrun/plan/geojson"
)

func TestBadInputIsRefusedByName(t *testing.T) {
	const depot, farm, mill = `"name":"Yard"`, `"name":"Farm"`, `"name":"Mill"`
	tests := []struct {
		file []byte
		want string
	}{
		{collection("", depot, farm+`,"service_min":-5`), `feature 2 \("Farm"\): service_min: -5 is a negative time`},
		{collection("", depot, farm+`,"service_min":"soon"`), `Farm.*service_min.*"soon"`},
		{collection("", depot, farm+`,"service_min":1e999`), `Farm.*service_min`},
		{collection("", depot, farm+`,"service_min":[5]`), `Farm.*service_min`},
		{collection("", depot, farm+`,"opens":"8:75"`), `Farm.*opens.*8:75`},
		{collection("", depot, farm+`,"closes":"-1:00"`), `Farm.*closes.*negative`},
		{collection("", depot, farm+`,"closes":8`), `Farm.*closes.*"8:30"`},
		{collection("", depot+`,"start":"25:00"`, farm), `Yard.*start.*before 24:00`},
		{collection("", depot+`,"speed_kmh":0`, farm), `Yard.*speed_kmh.*range`},
		{collection("", depot+`,"detour":-1`, farm), `Yard.*detour.*range`},
		{collection("", depot+`,"milkrun":2`, farm), `version 2.*newer`},
		{collection("", depot+`,"milkrun":1`, farm+`,"pin":"53002"`), `Farm.*pin.*53002`},
		{collection("", depot+`,"milkrun":1,"return":"maybe"`, farm), `Yard.*return.*maybe`},
		{collection("", depot, farm+`,"pin":"first"`, mill+`,"pin":"FIRST"`), `Farm.*Mill.*pin "first"`},
		{collection("", depot, farm+`,"pin":"last"`, mill+`,"pin":"last"`), `Farm.*Mill.*pin "last"`},
		{collection("", depot+`,"pin":"last"`, farm), `Yard.*depot.*pin`},
		{collection("", depot, farm, mill+`,"role":"end","pin":"first"`), `Mill.*end.*pin`},
		{collection("", depot, farm+`,"role":"end"`, mill+`,"role":"end"`), `Farm.*Mill.*role "end"`},
		{collection("", depot+`,"role":"depot"`, farm+`,"role":"depot"`), `Yard.*Farm.*role "depot"`},
		{collection("", farm+`,"role":"end"`), `Farm.*no depot`},
		{collection(`"matrix":{"distance_km":[[0,1],[1]]}`, depot, farm), `distance_km: row 2 \("Farm"\) has 1 cells`},
		{collection(`"matrix":{"duration_min":[[0]]}`, depot, farm), `duration_min: it has 1 rows.*2 places`},
		{collection(`"matrix":{"distance_km":[[0,"far"],[1,0]]}`, depot, farm), `Yard.*Farm.*"far"`},
		{collection(`"matrix":{"distance_km":[[0,""],[1,0]]}`, depot, farm), `Yard.*Farm.*not a number`},
		{collection(`"matrix":{"distance_km":[[0,1e300],[1,0]]}`, depot, farm), `Yard.*Farm.*too large`},
		{collection(`"matrix":{"distance_km":[[0,1],[null,0]]}`, depot, farm), `"Farm" cannot be left`},
		{collection(`"matrix":{"distances":[[0,1],[1,0]]}`, depot, farm), `neither distance_km nor duration_min`},
		{collection(`"matrix":[[0,1],[1,0]]`, depot, farm), `matrix must be an object`},
		{edited(t, collection(minutesApart(1, 2), depot, farm), "[8,50.1]", "[8]"), `Farm.*no latitude.*matrix`},
	}
	for _, tt := range tests {
		_, err := geojson.Read(tt.file)
		wantMatch(t, err, tt.want)
	}
}

func TestWhatIsNotOursIsKeptUnderAnotherName(t *testing.T) {
	p, s := mustSolve(t, collection("",
		`"start":"2019-04-01","return":"RMA-7","role":"manager"`,
		`"Order":"00417","order_original":9,"pin":53002,"opens":"Mo-Fr 8-17","closes":600,"day":"Monday","name":"A","NAME":"B"`))
	want := []map[string]plan.Value{
		{"start_original": `"2019-04-01"`, "return_original": `"RMA-7"`, "role_original": `"manager"`, "start": `"08:00:00"`, "role": `"depot"`},
		{
			"order_original_2": `"00417"`, "order_original": "9", "order": "1", "pin_original": "53002", "pin": "",
			"opens_original": `"Mo-Fr 8-17"`, "closes_original": "600", "day_original": `"Monday"`, "name": `"A"`, "name_original": `"B"`,
		},
	}
	again := mustRead(t, mustWrite(t, p, s))
	for place, properties := range again.Properties(again.Saved()) {
		for name, value := range want[place] {
			if got := properties.Get(name); got != value {
				t.Errorf("place %d: %s is %s, want %s", place, name, got, value)
			}
		}
	}
	wantMatch(t, p.Warnings, `start_original.*return_original.*role_original.*order_original_2.*pin_original`)
	wantMatch(t, again.Warnings, `^\[\]$`)
}

func TestSlipsAndIdleSettingsArePointedOut(t *testing.T) {
	for properties, want := range map[string]string{
		`"servce_min":5`:  `"servce_min" is not read; did you mean "service_min"`,
		`"serviceMin":5`:  `did you mean "service_min"`,
		`"service_mi":5`:  `did you mean "service_min"`,
		`"service":5`:     `did you mean "service_min"`,
		`"close":"9:00"`:  `did you mean "closes"`,
		`"speed_kmh":30`:  `speed_kmh has no effect here`,
		`"phone":"1"`:     `^\[\]$`,
		`"start":"never"`: `^\[\]$`,
	} {
		wantMatch(t, mustRead(t, collection("", "", properties)).Warnings, want)
	}
	wantMatch(t, mustRead(t, collection("", `"service_min":9,"opens":"7:00"`, "")).Warnings, `service_min on the depot.*opens on the depot`)
}

func TestAColumnIsPointedOutOnce(t *testing.T) {
	if p := mustRead(t, collection("", "", `"order":1,"opns":1`, `"order":2,"opns":1`)); len(p.Warnings) != 2 {
		t.Errorf("warnings %q", p.Warnings)
	}
}

func draftAt(points ...orb.Point) plan.Draft {
	var d plan.Draft
	for i, point := range points {
		d.Entries = append(d.Entries, plan.Entry{Where: fmt.Sprint("row ", i+1), Point: point})
	}
	return d
}

func TestAFarPlaceIsFlagged(t *testing.T) {
	near := []orb.Point{{8.7, 50.2}, {8.6, 50.4}, {8.9, 50.1}, {9.0, 50.3}}
	for far, want := range map[orb.Point]string{
		{50.3, 8.8}: `^\[Place 5 is \d+ km away.*swapped\?\]$`,
		{0, 0}:      `^\[Place 5 is 5\d\d\d km away.*check its coordinates.\]$`,
		{9.3, 50.6}: `^\[\]$`,
	} {
		p, err := draftAt(append(near, far)...).Build()
		if err != nil {
			t.Fatal(err)
		}
		wantMatch(t, p.Warnings, want)
	}
	acrossTheAntimeridian, _ := draftAt(orb.Point{179.9, 0}, orb.Point{179.8, 0}, orb.Point{179.7, 0}, orb.Point{-179.9, 0}).Build()
	wantMatch(t, acrossTheAntimeridian.Warnings, `^\[\]$`)
}

func TestLosingTheDepotIsSaid(t *testing.T) {
	d := draftAt(orb.Point{}, orb.Point{8, 50}, orb.Point{8, 50.1})
	d.Entries[0].Missing = "no latitude"
	p, err := d.Build()
	if err != nil {
		t.Fatal(err)
	}
	wantMatch(t, p.Warnings, `row 1 has no place \(no latitude\).*The depot was left out`)
}

func TestLimits(t *testing.T) {
	if _, err := draftAt(make([]orb.Point, plan.MaxPlaces)...).Build(); err != nil {
		t.Error(err)
	}
	_, err := draftAt(make([]orb.Point, plan.MaxPlaces+1)...).Build()
	wantMatch(t, err, "more than 10000 places")

	d := draftAt(make([]orb.Point, plan.MaxMatrixPlaces+1)...)
	d.Matrix = &plan.Matrix{DistanceKm: [][]float64{}}
	_, err = d.Build()
	wantMatch(t, err, "limit is 2500")

	d.Matrix = nil
	shared := plan.Properties{{Name: "notes", Value: plan.Text(strings.Repeat("x", 30_000))}}
	for i := range d.Entries {
		d.Entries[i].Properties = shared
	}
	_, err = d.Build()
	wantMatch(t, err, "more than 64 MB")
}
