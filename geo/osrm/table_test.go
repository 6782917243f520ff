package osrm_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/paulmach/orb"

	"milkrun/geo/osrm"
	"milkrun/internal/osrmtest"
)

func TestTableKeepsToTheDefaultLimitsInFewRequests(t *testing.T) {
	for n, wantRequests := range map[int]int{1: 1, 2: 1, 100: 1, 101: 2, 121: 2, 200: 4, 450: 21} {
		server := osrmtest.Start(t, osrmtest.Config{})
		var d driver
		d.mustMatch(t, server.URL, scatter(1, n), osrmtest.Grid)
		// 450 places are the one case here where the rectangles cannot all be full.
		if requests, cells := asked(server); cells != n*n || requests < wantRequests || requests > wantRequests+n/200 {
			t.Errorf("%d places took %d requests for %d cells, want %d for %d", n, requests, cells, wantRequests, n*n)
		}
		if len(d.waits) > 0 {
			t.Errorf("a private server was throttled: %v", d.waits)
		}
	}
}

func TestTableLearnsLowerLimits(t *testing.T) {
	for name, config := range map[string]osrmtest.Config{
		"TooBig":          {MaxTableSize: 10},
		"one cell a time": {MaxTableSize: 1},
		"URL too long":    {MaxURL: 400},
	} {
		t.Run(name, func(t *testing.T) {
			server := osrmtest.Start(t, config)
			var d driver
			d.mustMatch(t, server.URL, scatter(2, 25), osrmtest.Grid)
			server.Requests()
			d.mustMatch(t, server.URL, scatter(3, 25), osrmtest.Grid)
			if slices.ContainsFunc(server.Requests(), func(r osrmtest.Request) bool { return r.Cells == 0 }) {
				t.Error("the second table was refused again")
			}
		})
	}
}

func TestEditsAskOnlyForWhatIsNew(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{})
	points, extra := scatter(4, 40), scatter(5, 4)
	moved := slices.Clone(points)
	moved[7] = extra[0]
	reversed := slices.Clone(points)
	slices.Reverse(reversed)
	var d driver
	for _, edit := range []struct {
		name            string
		points          []orb.Point
		requests, cells int
	}{
		{"first", points, 1, 40 * 40},
		{"move", moved, 2, 40 + 39},
		{"undo", points, 0, 0},
		{"reorder", reversed, 0, 0},
		{"remove", points[3:], 0, 0},
		{"same address twice", append(points[:40:40], points[5]), 0, 0},
		{"add three", slices.Concat(points, extra[1:]), 2, 43*43 - 40*40},
	} {
		d.mustMatch(t, server.URL, edit.points, osrmtest.Grid)
		if requests, cells := asked(server); requests != edit.requests || cells != edit.cells {
			t.Errorf("%s: %d requests for %d cells, want %d for %d", edit.name, requests, cells, edit.requests, edit.cells)
		}
	}
}

func TestRandomEditsAndCancelsAlwaysGiveTheRightTable(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{MaxTableSize: 12})
	random := rand.New(rand.NewPCG(6, 0))
	pool := scatter(6, 60)
	var d driver
	for range 60 {
		points := make([]orb.Point, 1+random.IntN(20))
		for i := range points {
			points[i] = pool[random.IntN(len(pool))]
		}
		abandoned, _ := d.Table(server.URL, points)
		if step := abandoned.Next(d.now); !step.Finished {
			if err := abandoned.Receive(d.now, httpGet(step.URL)); err != nil {
				t.Fatal(err)
			}
		}
		d.mustMatch(t, server.URL, points, osrmtest.Grid)
	}
}

func TestCacheKeepsThePlanWhenItDropsOldPlaces(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{})
	points := scatter(7, 10)
	var d driver
	d.mustMatch(t, server.URL, points, osrmtest.Grid)
	if _, err := d.Table(server.URL, slices.Concat(scatter(8, 600), points)); err != nil {
		t.Fatal(err)
	}
	server.Requests()
	d.mustMatch(t, server.URL, points, osrmtest.Grid)
	if requests, _ := asked(server); requests != 0 {
		t.Errorf("%d requests for known cells", requests)
	}
}

func TestRememberAndForget(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{})
	points := scatter(9, 11)
	saved := new(driver).mustMatch(t, server.URL, points[:10], osrmtest.Grid)
	server.Requests()

	var d driver
	if err := d.Remember(server.URL, points, *saved); err == nil {
		t.Error("a table of the wrong size was taken")
	}
	if err := d.Remember(server.URL, points[:10], *saved); err != nil {
		t.Fatal(err)
	}
	d.mustMatch(t, server.URL, points, osrmtest.Grid)
	if _, cells := asked(server); cells != 11+10 {
		t.Errorf("asked for %d cells, want a row and a column", cells)
	}
	d.Forget()
	d.mustMatch(t, server.URL, points, osrmtest.Grid)
	if _, cells := asked(server); cells != 11*11 {
		t.Errorf("asked for %d cells, want all", cells)
	}
}

func TestServersDoNotShareCells(t *testing.T) {
	walk := func(from, to orb.Point) (seconds, metres float64) {
		_, metres = osrmtest.Grid(from, to)
		return metres, metres
	}
	var d driver
	d.mustMatch(t, osrmtest.Start(t, osrmtest.Config{}).URL, scatter(10, 5), osrmtest.Grid)
	d.mustMatch(t, osrmtest.Start(t, osrmtest.Config{Roads: walk}).URL, scatter(10, 5), walk)
}

func TestNullCellsAreNoWay(t *testing.T) {
	points := scatter(11, 4)
	island := func(from, to orb.Point) (seconds, metres float64) {
		if to == points[2] {
			return math.NaN(), math.NaN()
		}
		return osrmtest.Grid(from, to)
	}
	new(driver).mustMatch(t, osrmtest.Start(t, osrmtest.Config{Roads: island}).URL, points, island)
}

func TestNegativeCellBetweenNeighboursIsZero(t *testing.T) {
	points := []orb.Point{{7.4, 43.7}, {7.40001, 43.7}}
	server := osrmtest.Start(t, osrmtest.Config{Roads: func(_, _ orb.Point) (float64, float64) { return -0.1, -0.8 }})
	new(driver).mustMatch(t, server.URL, points, func(_, _ orb.Point) (float64, float64) { return 0, 0 })
}

func TestAddresses(t *testing.T) {
	const request = "/table/v1/driving/0.000001,0;-180,90?annotations=duration,distance"
	for address, want := range map[string]string{
		" http://localhost:5000/ ":                                "http://localhost:5000" + request,
		"http://localhost/car/table/v1/driving/":                  "http://localhost/car" + request,
		"http://localhost/route/v1/driving/1,2;3,4?overview=full": "http://localhost" + request,
		"https://localhost/osrm?key=abc#top":                      "https://localhost/osrm" + request + "&key=abc",
		"localhost:5000":                                          "",
		"ftp://localhost":                                         "",
		"http://":                                                 "",
	} {
		job, err := new(osrm.Client).Table(address, []orb.Point{{1e-6, 0}, {-180, 90}})
		if err != nil {
			if want != "" || !strings.Contains(err.Error(), address) {
				t.Errorf("%q: %v", address, err)
			}
		} else if got := job.Next(time.Time{}).URL; got != want {
			t.Errorf("%q asks for %q, want %q", address, got, want)
		}
	}
}

func TestPlacesOffTheEarthAreRefused(t *testing.T) {
	for _, p := range []orb.Point{{7.42, 143.7}, {181, 0}, {math.NaN(), 0}} {
		if _, err := new(osrm.Client).Table("http://localhost", []orb.Point{{0, 0}, p}); err == nil {
			t.Errorf("%v was taken", p)
		}
	}
}
