package plan_test

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"milkrun/plan"
	"milkrun/plan/geojson"
	"milkrun/solver"
)

var seeds = flag.Uint64("seeds", 500, "the number of random plans")

// Ends, pins, windows, matrices, missing legs and shared addresses, all at once.
func TestMixesOfAllFeaturesAgreeWithBruteForce(t *testing.T) {
	outcomes := map[string]int{}
	for seed := range *seeds {
		m := randomMix(seed)
		outcomes[checkMix(t, m)]++
		if t.Failed() {
			t.Fatalf("seed %d: %s", seed, m.file())
		}
	}
	for _, outcome := range []string{"refused", "no tour", "late", "optimal", "optimal, can leave later"} {
		if outcomes[outcome] == 0 {
			t.Errorf("no plan came out as %q: %v", outcome, outcomes)
		}
	}
}

func checkMix(t *testing.T, m mix) (outcome string) {
	t.Helper()
	onTime, atAll := m.bruteForce()
	if _, err := geojson.Read(m.file()); err != nil {
		if !math.IsInf(atAll, 1) || !strings.Contains(err.Error(), "no way") {
			t.Errorf("refused, although a tour of %v min exists: %v", atAll, err)
		}
		return "refused"
	}
	p, s := mustSolve(t, m.file())
	if math.IsInf(onTime, 1) != (s.Status == solver.Infeasible) || math.IsInf(atAll, 1) != (s.Tour == nil) {
		t.Errorf("%v with tour %v; brute force has %v min on time and %v min at all", s.Status, s.Tour, onTime, atAll)
	}
	if s.Tour == nil {
		wantMatch(t, s.Explanation, "^There is no tour")
		return "no tour"
	}
	checkTimes(t, m, s)
	saved := mustWrite(t, p, s)
	if again := mustRead(t, saved); !bytes.Equal(mustWrite(t, again, again.Saved()), saved) {
		t.Errorf("saved and opened, it is another plan:\n%s\n%s", saved, mustWrite(t, again, again.Saved()))
	}
	if s.Status == solver.Infeasible {
		wantMatch(t, s.Explanation, `^No order keeps every window: .* late at .*"P\d"`)
		return "late"
	}
	if s.Status != solver.Optimal {
		t.Errorf("status %v", s.Status)
	}
	wantNear(t, "driving", s.DrivingMin, onTime, 1e-3)
	checkDirection(t, m, s)
	checkLatestStart(t, m, s)
	if s.LatestStart != nil {
		return "optimal, can leave later"
	}
	return "optimal"
}

func checkTimes(t *testing.T, m mix, s *plan.Schedule) {
	t.Helper()
	if sorted := slices.Compact(slices.Sorted(slices.Values(s.Tour))); len(sorted) != len(m.lon) || s.Tour[0] != m.depot {
		t.Fatalf("tour %v", s.Tour)
	}
	want := m.drive(m.stopsOf(s.Tour), m.start)
	wantNear(t, "the tour's driving", s.DrivingMin, want.driving, 1e-6)
	wantNear(t, "duration", s.DurationMin, want.finish-m.start, 1e-3)
	for i, arrival := range want.arrivals {
		wantNear(t, fmt.Sprint("arrival ", i+1), float64(s.Visits[i+1].Arrival)/60, arrival, 1e-3)
	}
	if want.late != (s.LatenessMin > 0) || want.late != (s.Status == solver.Infeasible) {
		t.Errorf("%v and %v min late, but truly late: %v", s.Status, s.LatenessMin, want.late)
	}
}

func checkDirection(t *testing.T, m mix, s *plan.Schedule) {
	t.Helper()
	stops := m.stopsOf(s.Tour)
	departures := func() (sum float64, driven trip) {
		driven = m.drive(stops, m.start)
		for i := range min(len(stops), len(driven.arrivals)) {
			sum += max(driven.arrivals[i], m.opens[stops[i]]) + m.service[stops[i]]
		}
		return sum, driven
	}
	forwardSum, forward := departures()
	slices.Reverse(stops)
	backSum, back := departures()
	if math.Abs(back.driving-forward.driving) < 1e-9 && !back.late && backSum < forwardSum-1e-3 {
		t.Errorf("the reverse of %v is as long and departs earlier: %v against %v", s.Tour, backSum, forwardSum)
	}
}

func checkLatestStart(t *testing.T, m mix, s *plan.Schedule) {
	t.Helper()
	stops := m.stopsOf(s.Tour)
	finish := m.drive(stops, m.start).finish
	holds := func(start float64) bool {
		later := m.drive(stops, start)
		return !later.late && later.finish <= finish+1e-6
	}
	latest := m.start
	if s.LatestStart != nil {
		if latest = float64(*s.LatestStart) / 60; latest < m.start {
			latest += 24 * 60
		}
		applied := mustRead(t, m.file())
		applied.Start = *s.LatestStart
		if again, err := applied.Schedule(s.Tour); err != nil || again.LatenessMin > 0 || again.Finish.String() != s.Finish.String() {
			t.Errorf("leaving at %v gives %+v, %v; want the finish at %v", s.LatestStart, again, err, s.Finish)
		}
	}
	if endOfDay := math.Round(latest*60) == 24*3600-1; !holds(latest) || holds(latest+1.0/60) && !endOfDay {
		t.Errorf("the latest start is not %v", s.LatestStart)
	}
}
