package osrm

import (
	"encoding/json"
	"slices"

	"github.com/paulmach/orb"
)

const routeService = "route"

// routeOptions allows a U-turn at each stop, as the cells of a table do.
const routeOptions = "overview=full&geometries=geojson&continue_straight=false"

// RouteJob fetches the line along the roads through places in a given order.
// It takes no times from the server's route: those belong to the Table.
type RouteJob struct {
	Job
	fetch *routeFetch
}

// Route starts a job for the line through points, from the server at address.
func (c *Client) Route(address string, points []orb.Point) (*RouteJob, error) {
	s, err := c.server(address)
	if err != nil {
		return nil, err
	}
	places, err := toPlaces(points)
	if err != nil {
		return nil, err
	}
	fetch := &routeFetch{server: s, ahead: slices.Compact(places), maxPlaces: s.maxPlaces}
	return &RouteJob{&job{server: s, service: fetch}, fetch}, nil
}

// Line returns the line. It is nil until the job has finished, and where all the points are one.
func (j *RouteJob) Line() orb.LineString {
	if j.fetch.pending() > 0 {
		return nil
	}
	return j.fetch.line
}

// routeFetch is the service of a RouteJob. Each request starts where the one before ended.
type routeFetch struct {
	server    *server
	ahead     []place
	maxPlaces int
	line      orb.LineString
}

func (f *routeFetch) name() string { return routeService }

func (f *routeFetch) pending() int { return ceilDiv(max(0, len(f.ahead)-1), f.maxPlaces-1) }

func (f *routeFetch) piece() []place { return f.ahead[:min(len(f.ahead), f.maxPlaces)] }

func (f *routeFetch) request() string { return f.server.url(routeService, f.piece(), routeOptions) }

func (f *routeFetch) accept(body []byte) error {
	var reply struct {
		Routes []struct {
			Geometry struct{ Coordinates [][]float64 }
		}
	}
	if json.Unmarshal(body, &reply) != nil || len(reply.Routes) == 0 || len(reply.Routes[0].Geometry.Coordinates) < 2 {
		return damaged("a route without a line")
	}
	line := f.line
	for _, position := range reply.Routes[0].Geometry.Coordinates {
		point, ok := readPosition(position)
		if !ok {
			return damaged("a route that leaves the Earth")
		}
		if len(line) < 2 || point != line[len(line)-1] {
			line = append(line, point)
		}
	}
	f.line, f.ahead = line, f.ahead[len(f.piece())-1:]
	return nil
}

func (f *routeFetch) shrink(bool) bool {
	refused := len(f.piece())
	f.maxPlaces = max(2, refused/2)
	return refused > 2
}
