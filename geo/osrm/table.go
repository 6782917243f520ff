package osrm

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
)

const tableService = "table"

// Table holds the fastest way from each place (row) to each other. NaN is no way.
type Table struct {
	Minutes, Kilometres [][]float64
	// Snaps holds where each place meets the road. For a place known only through
	// Remember, that is the place itself.
	Snaps []Snap
}

// Snap is the point on a road at which a server starts and ends the ways of a place.
type Snap struct {
	To     orb.Point
	Metres float64 // from the place
}

// TableJob fetches the cells of a table that its Client does not hold yet.
type TableJob struct {
	Job
	fetch *tableFetch
}

// Table starts a job for the table among points, from the server at address.
func (c *Client) Table(address string, points []orb.Point) (*TableJob, error) {
	s, ids, err := c.admit(address, points)
	if err != nil {
		return nil, err
	}
	fetch := &tableFetch{server: s, cache: s.cache, ids: ids}
	fetch.plan()
	return &TableJob{&job{server: s, service: fetch}, fetch}, nil
}

// Remember takes a table that was fetched earlier, such as a saved one, so that
// its cells are not asked for again. Cells that the client holds already stay.
func (c *Client) Remember(address string, points []orb.Point, t Table) error {
	if !isSquare(t.Minutes, len(points)) || !isSquare(t.Kilometres, len(points)) {
		return errors.New("osrm: the table does not fit its places")
	}
	s, ids, err := c.admit(address, points)
	if err != nil {
		return err
	}
	for i, from := range ids {
		for j, to := range ids {
			seconds, metres := t.Minutes[i][j]*60, t.Kilometres[i][j]*1000
			if from == to {
				seconds, metres = 0, 0
			}
			if usable := math.IsNaN(seconds) || (fits(seconds) && fits(metres)); usable && !s.cache.get(from, to).known {
				s.cache.set(from, to, newCell(seconds, metres))
			}
		}
	}
	return nil
}

// Forget drops every cell, so that the next tables are fetched in full.
func (c *Client) Forget() {
	for _, s := range c.servers {
		s.cache = newCache()
	}
}

// admit makes room for points in the cache of a server, and returns their numbers there.
func (c *Client) admit(address string, points []orb.Point) (*server, []int, error) {
	s, err := c.server(address)
	if err != nil {
		return nil, nil, err
	}
	places, err := toPlaces(points)
	if err != nil {
		return nil, nil, err
	}
	s.cache = s.cache.narrowedTo(places)
	return s, s.cache.add(places), nil
}

func isSquare(rows [][]float64, n int) bool {
	return len(rows) == n && !slices.ContainsFunc(rows, func(row []float64) bool { return len(row) != n })
}

func fits(value float64) bool { return value >= 0 && value <= maxCell }

// Table returns the table, or nil until the job has finished.
func (j *TableJob) Table() *Table {
	f := j.fetch
	if f.pending() > 0 {
		return nil
	}
	t := new(Table)
	for _, from := range f.ids {
		minutes, kilometres := make([]float64, len(f.ids)), make([]float64, len(f.ids))
		for i, to := range f.ids {
			if leg := f.cache.get(from, to); leg.open {
				minutes[i], kilometres[i] = float64(leg.duration)/600, float64(leg.distance)/10000
			} else {
				minutes[i], kilometres[i] = math.NaN(), math.NaN()
			}
		}
		t.Minutes, t.Kilometres = append(t.Minutes, minutes), append(t.Kilometres, kilometres)
		t.Snaps = append(t.Snaps, f.cache.snaps[from])
	}
	return t
}

// tableFetch is the service of a TableJob.
type tableFetch struct {
	server *server
	cache  *cache
	ids    []int
	blocks []block
}

func (f *tableFetch) plan() {
	f.blocks = planBlocks(f.cache, f.ids, f.server.maxCells, f.server.maxPlaces)
}

func (f *tableFetch) name() string { return tableService }

func (f *tableFetch) pending() int { return len(f.blocks) }

func (f *tableFetch) request() string {
	b := f.blocks[0]
	ids := b.places()
	options := "annotations=duration,distance" + selection("sources", b.sources, ids) + selection("destinations", b.destinations, ids)
	return f.server.url(tableService, f.cache.placesOf(ids), options)
}

// places returns the coordinates of b's request, in the order of the cache.
func (b block) places() []int {
	ids := slices.Compact(slices.Sorted(slices.Values(slices.Concat(b.sources, b.destinations))))
	if len(ids) == 1 {
		return []int{ids[0], ids[0]} // OSRM wants two
	}
	return ids
}

// selection returns the option that picks some of all, or nothing where it would pick all.
func selection(name string, some, all []int) string {
	if slices.Equal(some, all) {
		return ""
	}
	indices := make([]string, len(some))
	for i, id := range some {
		indices[i] = strconv.Itoa(slices.Index(all, id))
	}
	return "&" + name + "=" + strings.Join(indices, ";")
}

func (f *tableFetch) accept(body []byte) error {
	if err := storeBlock(f.cache, f.blocks[0], body); err != nil {
		return err
	}
	f.blocks = f.blocks[1:]
	return nil
}

func (f *tableFetch) shrink(urlTooLong bool) bool {
	b := f.blocks[0]
	if b.cells() == 1 {
		return false
	}
	if urlTooLong {
		f.server.maxPlaces = max(2, len(b.places())/2)
	} else {
		f.server.maxCells = b.cells() / 2
	}
	f.plan()
	return true
}
