package osrmtest

import (
	"math"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
)

func (s *Server) table(points []orb.Point, options map[string]string) (body Body, cells int) {
	sources, destinations := pick(points, options["sources"]), pick(points, options["destinations"])
	if sources == nil || destinations == nil {
		return Body{"code": "InvalidOptions"}, 0
	}
	cells = len(sources) * len(destinations)
	if size := limit(s.config.MaxTableSize, 100); cells > size*size {
		return Body{"code": "TooBig", "message": "Too many table coordinates"}, 0
	}
	durations, distances := make([][]any, len(sources)), make([][]any, len(sources))
	for i, from := range sources {
		durations[i], distances[i] = make([]any, len(destinations)), make([]any, len(destinations))
		for j, to := range destinations {
			if from == to {
				durations[i][j], distances[i][j] = 0, 0
			} else if seconds, metres := s.config.Roads(from, to); !math.IsNaN(seconds) {
				durations[i][j], distances[i][j] = seconds, metres
			}
		}
	}
	body = Body{"code": "Ok", "durations": durations, "sources": s.waypoints(sources), "destinations": s.waypoints(destinations)}
	if strings.Contains(options["annotations"], "distance") {
		body["distances"] = distances
	}
	return body, cells
}

// pick returns the points that an option selects, or nil if it is not valid.
func pick(points []orb.Point, indices string) []orb.Point {
	if indices == "" {
		return points
	}
	var picked []orb.Point
	for text := range strings.SplitSeq(indices, ";") {
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(points) {
			return nil
		}
		picked = append(picked, points[i])
	}
	return picked
}

func (s *Server) waypoints(points []orb.Point) []Body {
	waypoints := make([]Body, len(points))
	for i, p := range points {
		road, moved := s.config.Snapped[p]
		if !moved {
			road = p
		}
		waypoints[i] = Body{"location": road, "distance": geo.Distance(p, road)}
	}
	return waypoints
}

// route drives each leg east or west first, then north or south.
func (s *Server) route(points []orb.Point, options map[string]string) Body {
	if len(points) > limit(s.config.MaxRouteSize, 500) {
		return Body{"code": "TooBig"}
	}
	if options["geometries"] != "geojson" {
		return Body{"code": "Ok", "routes": []Body{{"geometry": "_p~iF~ps|U"}}}
	}
	line := points[:1:1]
	for i, to := range points[1:] {
		line = append(line, orb.Point{to.Lon(), points[i].Lat()}, to)
	}
	return Body{"code": "Ok", "routes": []Body{{"geometry": Body{"type": "LineString", "coordinates": line}}}}
}
