package osrm_test

import (
	"io"
	"math"
	"math/rand/v2"
	"net/http"
	"testing"
	"time"

	"github.com/paulmach/orb"

	"milkrun/geo/osrm"
	"milkrun/internal/osrmtest"
)

// driver runs jobs over HTTP, on a clock that jumps where a job waits.
type driver struct {
	osrm.Client
	now   time.Time
	waits []time.Duration
	get   func(url string) osrm.Reply // nil is httpGet
}

func httpGet(url string) osrm.Reply {
	response, err := http.Get(url)
	if err != nil {
		return osrm.Reply{Err: err}
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	return osrm.Reply{Status: response.StatusCode, RetryAfter: response.Header.Get("Retry-After"), Body: body, Err: err}
}

func (d *driver) run(job osrm.Job) error {
	if d.get == nil {
		d.get = httpGet
	}
	for step := job.Next(d.now); !step.Finished; step = job.Next(d.now) {
		if step.Wait > 0 {
			d.now, d.waits = d.now.Add(step.Wait), append(d.waits, step.Wait)
		} else if err := job.Receive(d.now, d.get(step.URL)); err != nil {
			return err
		}
	}
	return nil
}

func (d *driver) table(address string, points []orb.Point) (*osrm.Table, error) {
	job, err := d.Table(address, points)
	if err != nil {
		return nil, err
	}
	err = d.run(job)
	return job.Table(), err
}

func (d *driver) line(address string, points []orb.Point) (orb.LineString, error) {
	job, err := d.Route(address, points)
	if err != nil {
		return nil, err
	}
	err = d.run(job)
	return job.Line(), err
}

// mustMatch fetches a table and compares every cell with the roads.
func (d *driver) mustMatch(t *testing.T, address string, points []orb.Point, roads osrmtest.Roads) *osrm.Table {
	t.Helper()
	table, err := d.table(address, points)
	if err != nil {
		t.Fatal(err)
	}
	same := func(a, b float64) bool { return math.Abs(a-b) < 1e-6 || (math.IsNaN(a) && math.IsNaN(b)) }
	for i, from := range points {
		for j, to := range points {
			var seconds, metres float64
			if from != to {
				seconds, metres = roads(from, to)
			}
			if gotS, gotM := table.Minutes[i][j]*60, table.Kilometres[i][j]*1000; !same(gotS, seconds) || !same(gotM, metres) {
				t.Fatalf("cell %d,%d is %v s and %v m, want %v s and %v m", i, j, gotS, gotM, seconds, metres)
			}
		}
	}
	return table
}

// scatter returns seeded points whose coordinates are as long as they can be.
func scatter(seed uint64, n int) []orb.Point {
	random := rand.New(rand.NewPCG(seed, 0))
	points := make([]orb.Point, n)
	for i := range points {
		points[i] = orb.Point{float64(-122_000_000-random.IntN(500_000)) / 1e6, float64(-37_000_000-random.IntN(500_000)) / 1e6}
	}
	return points
}

// asked returns how many requests a server has had since the last call, and for how many cells.
func asked(server *osrmtest.Server) (requests, cells int) {
	for _, request := range server.Requests() {
		requests, cells = requests+1, cells+request.Cells
	}
	return requests, cells
}
