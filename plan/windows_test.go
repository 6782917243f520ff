package plan_test

import (
	"testing"

	"milkrun/plan"
	"milkrun/solver"
)

func TestWhichDayAWindowMeans(t *testing.T) {
	// The stop is 30 minutes away.
	tests := []struct {
		start, window    string
		waitMin, lateMin float64
	}{
		{"08:00", `"opens":"09:00","closes":"10:00"`, 30, 0},
		{"08:00", `"opens":"22:00","closes":"02:00"`, 810, 0}, // runs past midnight
		{"23:50", `"opens":"22:00","closes":"02:00"`, 0, 0},
		{"01:00", `"opens":"22:00","closes":"02:00"`, 1230, 0}, // does not recur from the day before
		{"22:00", `"opens":"01:00","closes":"03:00"`, 150, 0},  // over, and opens again in 3 hours
		{"20:00", `"opens":"08:00","closes":"09:00"`, 690, 0},  // in just 12 hours
		{"19:59", `"opens":"08:00","closes":"09:00"`, 0, 689},  // in more than 12 hours
		{"08:00", `"opens":"25:30","closes":"26:00"`, 1020, 0},
		{"08:00", `"opens":"25:30","closes":"02:00"`, 1020, 0},
		{"22:00", `"closes":"02:00"`, 0, 0},
		{"08:00", `"closes":"07:00"`, 0, 90},
		{"22:00", `"opens":"01:00"`, 0, 0}, // open since the morning
		{"08:00", `"closes":"08:30"`, 0, 0},
		{"08:00", `"closes":"08:29:59"`, 0, 1.0 / 60},
	}
	for _, tt := range tests {
		t.Run(tt.start+tt.window, func(t *testing.T) {
			_, s := mustSolve(t, collection(minutesApart(30, 2), `"start":"`+tt.start+`"`, tt.window))
			wantNear(t, "the wait", s.Visits[1].WaitMin, tt.waitMin, 1e-9)
			wantNear(t, "lateness", s.Visits[1].LateMin, tt.lateMin, 1e-9)
			if want := map[bool]solver.Status{false: solver.Optimal, true: solver.Infeasible}[tt.lateMin > 0]; s.Status != want {
				t.Errorf("status %v, want %v", s.Status, want)
			}
		})
	}
}

func TestArrivingOnTheDotIsOnTime(t *testing.T) {
	// At 35 km/h neither 10 nor 25 km is a whole number of ticks, but together they take an hour.
	_, s := mustSolve(t, collection(`"matrix":{"distance_km":[[0,10,null],[null,0,25],[1,null,0]]}`, `"speed_kmh":35`, "", `"closes":"09:00"`))
	if s.Status != solver.Optimal || s.Visits[2].Arrival.String() != "09:00:00" {
		t.Errorf("%v, arriving at %v", s.Status, s.Visits[2].Arrival)
	}
}

func TestResultsPastMidnight(t *testing.T) {
	p, s := mustSolve(t, collection(minutesApart(30, 2), `"start":"23:29:59"`, `"opens":"24:10","service_min":5`))
	all := p.Properties(s)
	for _, tt := range []struct {
		place int
		name  string
		want  plan.Value
	}{
		{1, "arrival", `"23:59:59"`}, {1, "day", ""}, {1, "wait_min", "10.016667"}, {1, "departure", `"00:15:00"`},
		{1, "opens", `"24:10:00"`}, {1, "leg_min", "30.000"}, {1, "late_min", ""},
		{0, "departure", `"23:29:59"`}, {0, "arrival", `"00:45:00"`}, {0, "day", "1"}, {0, "order", "0"},
	} {
		if got := all[tt.place].Get(tt.name); got != tt.want {
			t.Errorf("place %d: %s is %s, want %s", tt.place, tt.name, got, tt.want)
		}
	}
}

func TestInfeasibilityIsExplained(t *testing.T) {
	const farm, mill, pub = `"name":"Farm",`, `"name":"Mill",`, `"name":"Pub"`
	tests := []struct {
		file []byte
		want string
	}{
		{collection(minutesApart(30, 3), "", farm+`"closes":"8:20"`, pub), `"Farm" closes at 08:20 and cannot be reached before 08:30\. This tour is 10 min late at "Farm"`},
		{collection(minutesApart(30, 3), "", farm+`"closes":"7:00"`, pub), `"Farm" closes at 07:00, before the start at 08:00`},
		{collection(minutesApart(30, 3), "", farm+`"closes":"8:40"`, mill+`"pin":"first"`), `"Farm".*before 09:00, with "Mill" pinned first`},
		{
			collection(minutesApart(30, 4), "", pub, farm+`"opens":"10:00","closes":"10:10"`, mill+`"opens":"10:05","closes":"10:15"`),
			`"Farm" \(10:00 to 10:10\) and "Mill" \(10:05 to 10:15\) exclude each other`,
		},
		{collection(minutesApart(30, 3), `"closes":"12:00"`, farm+`"opens":"11:45"`, pub), `latest finish is 12:00.*"Farm" cannot finish before 12:15`},
		{collection(minutesApart(1, 3), `"closes":"9:00"`, farm+`"service_min":40`, mill+`"service_min":40`), `service times alone last until 09:20`},
		{collection(minutesApart(30, 4), "", `"closes":"9:00"`, `"closes":"9:00"`, `"closes":"9:00"`), `too much to do.*30 min late`},
		{collection(`"matrix":{"duration_min":[[0,null,1],[1,0,1],[1,1,0]]}`, "", farm+`"pin":"first"`, ""), `"Farm" is pinned first, but there is no way`},
		{collection(`"matrix":{"duration_min":[[0,1,1],[null,0,1],[1,1,0]]}`, "", farm+`"pin":"last"`, ""), `"Farm" is pinned last, but there is no way`},
		{
			collection(`"matrix":{"duration_min":[[0,1,null,null],[1,0,null,null],[null,null,0,1],[null,null,1,0]]}`, "", "", pub, ""),
			`no chain of legs leads from the depot to "Pub"`,
		},
	}
	for _, tt := range tests {
		_, s := mustSolve(t, tt.file)
		wantMatch(t, s.Status, "^infeasible$")
		wantMatch(t, s.Properties().Get("warnings").String(), tt.want)
	}
}

func TestASlowLegIsNotBlamedWhereADetourIsQuicker(t *testing.T) {
	// Farm is 100 minutes away, but 20 by way of the next stop. The order as entered is late.
	p := mustRead(t, collection(`"matrix":{"duration_min":[[0,100,10],[10,0,10],[10,10,0]]}`, "", `"name":"Farm","closes":"8:30"`, ""))
	s, err := p.Provisional(plan.Progress{Tour: []int{0, 1, 2}})
	if err != nil {
		t.Fatal(err)
	}
	wantMatch(t, s.Status, "^unknown$")
	wantMatch(t, s.Explanation, `not known.*70 min late at "Farm"`)
}

func TestLatestStart(t *testing.T) {
	tests := []struct{ start, first, second, want string }{
		{"08:00", `"opens":"10:00"`, ``, "09:30:00"},
		{"08:00", `"closes":"09:00"`, `"opens":"12:00"`, "08:30:00"},
		{"08:00", `"closes":"09:00"`, ``, "<nil>"},
		{"22:00", `"opens":"01:00","closes":"02:00"`, ``, "00:30:00"},
		{"22:00", `"opens":"25:00"`, ``, "23:59:59"}, // from 00:30, 25:00 would be a day later
	}
	for _, tt := range tests {
		_, s := mustSolve(t, collection(minutesApart(30, 3), `"start":"`+tt.start+`"`, tt.first+`,"pin":"first"`, tt.second))
		wantMatch(t, s.LatestStart, "^"+tt.want+"$")
	}
}
