package osrm_test

import (
	"math"
	"strings"
	"testing"

	"milkrun/geo/osrm"
	"milkrun/internal/osrmtest"
)

const replayed = "http://localhost"

// replay answers with a real server's reply, and checks that the request is the one it answered.
func replay(t *testing.T, recording osrmtest.Recording) *driver {
	return &driver{get: func(url string) osrm.Reply {
		if url != replayed+recording.Request {
			t.Errorf("asked for %s\nrecorded  %s", url, recording.Request)
		}
		return osrm.Reply{Status: recording.Status, Body: recording.Body}
	}}
}

func TestRecordedTable(t *testing.T) {
	recording := osrmtest.Recorded(t, "table-12.json")
	_, roads := osrmtest.Monaco(t)
	table := replay(t, recording).mustMatch(t, replayed, recording.Points(), roads)
	if there, back := table.Kilometres[0][1], table.Kilometres[1][0]; there != 1.6556 || back != 1.4994 {
		t.Errorf("%v km there and %v back, want 1.6556 and 1.4994", there, back)
	}
}

func TestRecordedPointAtSea(t *testing.T) {
	recording := osrmtest.Recorded(t, "table-point-at-sea.json")
	table, err := replay(t, recording).table(replayed, recording.Points())
	if err != nil {
		t.Fatal(err)
	}
	if sea := table.Snaps[2]; math.Round(sea.Metres) != 5631 || sea.To.Lon() != 7.42366 || table.Snaps[0].Metres > 0.01 {
		t.Errorf("got %+v", table.Snaps)
	}
}

func TestRecordedRoute(t *testing.T) {
	recording := osrmtest.Recorded(t, "route-12.json")
	points := recording.Points()
	line, err := replay(t, recording).line(replayed, points)
	if err != nil || len(line) < 1600 || line[0] != points[0] || line[len(line)-1] != points[0] {
		t.Errorf("got %d points and %v", len(line), err)
	}
}

func TestRecordedRefusals(t *testing.T) {
	for name, want := range map[string]string{
		"table-no-segment.json":     "NoSegment: Could not find a matching segment",
		"table-bad-coordinate.json": "InvalidOptions: Coordinates are invalid",
	} {
		recording := osrmtest.Recorded(t, name)
		d := driver{get: func(string) osrm.Reply { return osrm.Reply{Status: recording.Status, Body: recording.Body} }}
		if _, err := d.table(replayed, scatter(1, 3)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestRecordedTooBigSplitsTheTable(t *testing.T) {
	tooBig := osrmtest.Recorded(t, "table-120-too-big.json")
	points, roads := osrmtest.Monaco(t)
	server := osrmtest.Start(t, osrmtest.Config{Roads: roads, Faults: []osrmtest.Fault{osrmtest.Send(tooBig.Status, string(tooBig.Body))}})
	new(driver).mustMatch(t, server.URL, points, roads)
	if requests := server.Requests(); requests[1].Cells > requests[0].Cells/2 {
		t.Errorf("requests did not shrink: %v", requests)
	}
}
