package osrm

import (
	"encoding/json"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
)

// tableReply holds cells as pointers, since null means no way and must not read as 0.
type tableReply struct {
	Durations, Distances  [][]*float64
	Sources, Destinations []waypoint
}

type waypoint struct {
	Location []float64
	Distance float64
}

// neighbourMetres is how close two places must be for a negative cell between them
// to count as 0. OSRM gives such cells for places on one stretch of road.
const neighbourMetres = 100

// storeBlock puts the reply to a block's request into the cache, or nothing if any of it is wrong.
func storeBlock(c *cache, b block, body []byte) error {
	var reply tableReply
	if err := json.Unmarshal(body, &reply); err != nil {
		return damaged("a table that cannot be read")
	}
	if err := b.checkShape("durations", reply.Durations); err != nil {
		return err
	}
	if err := b.checkShape("distances", reply.Distances); err != nil {
		return err
	}
	starts, ends := readSnaps(c, b.sources, reply.Sources), readSnaps(c, b.destinations, reply.Destinations)

	legs := make([]cell, 0, b.cells())
	for i, from := range b.sources {
		for j, to := range b.destinations {
			leg, problem := readCell(reply.Durations[i][j], reply.Distances[i][j], starts[i].To, ends[j].To)
			if from == to {
				leg = newCell(0, 0)
			} else if problem != "" {
				return damaged("%s for the way from %s to %s (longitude, latitude)", problem, c.places[from], c.places[to])
			}
			legs = append(legs, leg)
		}
	}

	for i, from := range b.sources {
		for j, to := range b.destinations {
			c.set(from, to, legs[i*len(b.destinations)+j])
			c.snaps[from], c.snaps[to] = starts[i], ends[j]
		}
	}
	return nil
}

func (b block) checkShape(name string, rows [][]*float64) error {
	if len(rows) != len(b.sources) {
		return damaged("a table with %d rows of %s, not %d", len(rows), name, len(b.sources))
	}
	for _, row := range rows {
		if len(row) != len(b.destinations) {
			return damaged("a table with a row of %d %s, not %d", len(row), name, len(b.destinations))
		}
	}
	return nil
}

// readSnaps returns a snap for each of ids: the reply's where it has one, else the cache's.
func readSnaps(c *cache, ids []int, waypoints []waypoint) []Snap {
	snaps := make([]Snap, len(ids))
	for i, id := range ids {
		snaps[i] = c.snaps[id]
		if len(waypoints) != len(ids) {
			continue
		}
		if to, ok := readPosition(waypoints[i].Location); ok {
			// Old servers leave the distance out.
			snaps[i] = Snap{to, waypoints[i].Distance}
			if snaps[i].Metres <= 0 {
				snaps[i].Metres = geo.Distance(c.places[id].point(), to)
			}
		}
	}
	return snaps
}

func readPosition(position []float64) (orb.Point, bool) {
	if len(position) < 2 || !onEarth(position[0], position[1]) {
		return orb.Point{}, false
	}
	return orb.Point{position[0], position[1]}, true
}

// readCell returns the leg from start to end, or what is wrong with it.
func readCell(seconds, metres *float64, start, end orb.Point) (leg cell, problem string) {
	switch {
	case seconds == nil:
		return newCell(math.NaN(), math.NaN()), ""
	case metres == nil:
		return cell{}, "a time but no distance"
	case min(*seconds, *metres) < 0 && geo.Distance(start, end) > neighbourMetres:
		return cell{}, "a negative time or distance"
	case max(*seconds, *metres) > maxCell:
		return cell{}, "an impossibly large time or distance"
	}
	return newCell(max(*seconds, 0), max(*metres, 0)), ""
}
