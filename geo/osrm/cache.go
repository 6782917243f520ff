package osrm

import "math"

// sparePlaces is how many places outside the current plan keep their cells, for undo.
const sparePlaces = 500

// cell is a leg in tenths of a second and of a metre, which is all that OSRM resolves.
type cell struct {
	known, open        bool
	duration, distance int32
}

// maxCell is the most seconds or metres that a cell can hold.
const maxCell = math.MaxInt32 / 10

// newCell takes NaN for no way.
func newCell(seconds, metres float64) cell {
	if math.IsNaN(seconds) {
		return cell{known: true}
	}
	return cell{true, true, int32(math.Round(seconds * 10)), int32(math.Round(metres * 10))}
}

// cache holds one server's cells. Places are numbered as they first appear.
type cache struct {
	ids    map[place]int
	places []place
	snaps  []Snap
	rows   [][]cell // each as long as its last known cell
}

func newCache() *cache { return &cache{ids: map[place]int{}} }

// add returns the number of each place.
func (c *cache) add(places []place) []int {
	ids := make([]int, len(places))
	for i, p := range places {
		id, known := c.ids[p]
		if !known {
			id = len(c.places)
			c.ids[p] = id
			c.places = append(c.places, p)
			c.snaps = append(c.snaps, Snap{To: p.point()})
			c.rows = append(c.rows, nil)
		}
		ids[i] = id
	}
	return ids
}

func (c *cache) placesOf(ids []int) []place {
	places := make([]place, len(ids))
	for i, id := range ids {
		places[i] = c.places[id]
	}
	return places
}

func (c *cache) get(from, to int) cell {
	if to < len(c.rows[from]) {
		return c.rows[from][to]
	}
	return cell{}
}

func (c *cache) set(from, to int, leg cell) {
	if to >= len(c.rows[from]) {
		c.rows[from] = append(c.rows[from], make([]cell, len(c.places)-len(c.rows[from]))...)
	}
	c.rows[from][to] = leg
}

// narrowedTo returns c, or only its cells among the given places if it holds too many others.
func (c *cache) narrowedTo(places []place) *cache {
	if len(c.places) <= len(places)+sparePlaces {
		return c
	}
	narrow := newCache()
	oldIDs, newIDs := c.add(places), narrow.add(places)
	for i, from := range oldIDs {
		narrow.snaps[newIDs[i]] = c.snaps[from]
		for j, to := range oldIDs {
			if leg := c.get(from, to); leg.known {
				narrow.set(newIDs[i], newIDs[j], leg)
			}
		}
	}
	return narrow
}
