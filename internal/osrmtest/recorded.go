package osrmtest

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"milkrun/internal/instances"
)

// Recording is a request to a real server, with its reply.
type Recording struct {
	Request string
	Status  int
	Body    json.RawMessage
}

// Recorded reads a file of ../shared/osrm, and skips the test where that is absent.
func Recorded(t testing.TB, name string) Recording {
	t.Helper()
	var recording Recording
	data, err := os.ReadFile(instances.Path(t, "../osrm/"+name))
	if err == nil {
		err = json.Unmarshal(data, &recording)
	}
	if err != nil {
		t.Fatal(err)
	}
	return recording
}

// Points returns the coordinates of the request.
func (r Recording) Points() []orb.Point {
	path, _, _ := strings.Cut(r.Request, "?")
	points, _ := parsePoints(path[strings.LastIndex(path, "/")+1:])
	return points
}

// Monaco returns the places of monaco-120.csv, whose first 13 are those of
// monaco-12.csv, and the roads that a real server gave for them.
func Monaco(t testing.TB) ([]orb.Point, Roads) {
	t.Helper()
	var points []orb.Point
	var durations, distances [][]float64
	for _, name := range []string{"table-120-rows-0-79.json", "table-120-rows-80-120.json"} {
		recording := Recorded(t, name)
		var rows struct{ Durations, Distances [][]float64 }
		if err := json.Unmarshal(recording.Body, &rows); err != nil {
			t.Fatal(err)
		}
		points = recording.Points()
		durations, distances = append(durations, rows.Durations...), append(distances, rows.Distances...)
	}
	index := map[orb.Point]int{}
	for i, p := range points {
		index[p] = i
	}
	return points, func(from, to orb.Point) (seconds, metres float64) {
		return durations[index[from]][index[to]], distances[index[from]][index[to]]
	}
}
