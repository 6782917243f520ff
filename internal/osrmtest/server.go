// Package osrmtest is an OSRM server for tests. It listens on loopback, keeps
// to the real server's protocol and limits, and makes the faults it is told to.
// It shares no code with the client, so that it can catch the client's mistakes.
package osrmtest

import (
	"encoding/json"
	"math"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/paulmach/orb"
)

// Roads gives the way between two different points. NaN seconds is no way.
type Roads func(from, to orb.Point) (seconds, metres float64)

// Grid is a town of streets that run north and east, where driving west is slower.
func Grid(from, to orb.Point) (seconds, metres float64) {
	east, north := (to.Lon()-from.Lon())*1e5, (to.Lat()-from.Lat())*1e5
	metres = math.Round(math.Abs(east) + math.Abs(north))
	return math.Round(metres+max(0, -east)/2) / 10, metres
}

// Config describes a server. The zero value is a Grid with OSRM's default limits.
type Config struct {
	Roads        Roads
	MaxTableSize int // sources × destinations may be up to its square
	MaxRouteSize int
	MaxURL       int
	// Snapped moves points to their road, as far as the waypoints of a table tell.
	Snapped map[orb.Point]orb.Point
	// Faults replace the first replies, in order. A nil entry leaves a reply as it is.
	Faults []Fault
}

// Body is a reply before it is encoded.
type Body map[string]any

// Fault writes something else in place of the right reply.
type Fault func(w http.ResponseWriter, r *http.Request, right Body)

// Request is what a server was asked.
type Request struct {
	Service string
	Cells   int // of a table that was within the limit
}

// Server is a running server.
type Server struct {
	URL    string
	config Config
	mutex  sync.Mutex
	log    []Request
}

// Start runs a server until the test ends.
func Start(t testing.TB, config Config) *Server {
	if config.Roads == nil {
		config.Roads = Grid
	}
	s := &Server{config: config}
	listener := httptest.NewServer(s)
	t.Cleanup(listener.Close)
	s.URL = listener.URL
	return s
}

// Requests returns the requests since the last call.
func (s *Server) Requests() []Request {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	log := s.log
	s.log = nil
	return log
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if len(r.RequestURI) > limit(s.config.MaxURL, 8192) {
		http.Error(w, "<html>Request-URI Too Large</html>", http.StatusRequestURITooLong)
		return
	}
	request, body := s.answer(r)
	var fault Fault
	s.mutex.Lock()
	s.log = append(s.log, request)
	if len(s.config.Faults) > 0 {
		fault, s.config.Faults = s.config.Faults[0], s.config.Faults[1:]
	}
	s.mutex.Unlock()
	if fault == nil {
		fault = Edit(func(Body) {})
	}
	fault(w, r, body)
}

// Edit is the fault of a reply that is changed before it is sent.
func Edit(change func(Body)) Fault {
	return func(w http.ResponseWriter, _ *http.Request, body Body) {
		change(body)
		if body["code"] != "Ok" {
			w.WriteHeader(http.StatusBadRequest)
		}
		_ = json.NewEncoder(w).Encode(body) // the client may have left
	}
}

// Send is the fault of a fixed reply.
func Send(status int, text string) Fault {
	return func(w http.ResponseWriter, _ *http.Request, _ Body) {
		w.WriteHeader(status)
		_, _ = w.Write([]byte(text))
	}
}

// Hang is the fault of a reply that never comes.
func Hang(_ http.ResponseWriter, r *http.Request, _ Body) { <-r.Context().Done() }

func limit(given, standard int) int {
	if given == 0 {
		return standard
	}
	return given
}

func (s *Server) answer(r *http.Request) (Request, Body) {
	parts := strings.Split(r.URL.Path, "/")
	if len(parts) < 5 || parts[len(parts)-3] != "v1" {
		return Request{}, Body{"code": "InvalidUrl"}
	}
	request := Request{Service: parts[len(parts)-4]}
	points, ok := parsePoints(parts[len(parts)-1])
	if !ok {
		return request, Body{"code": "InvalidOptions", "message": "Coordinates are invalid"}
	}
	options := map[string]string{} // net/url drops values that hold a semicolon
	for option := range strings.SplitSeq(r.URL.RawQuery, "&") {
		name, value, _ := strings.Cut(option, "=")
		options[name] = value
	}
	switch request.Service {
	case "table":
		body, cells := s.table(points, options)
		return Request{"table", cells}, body
	case "route":
		return request, s.route(points, options)
	}
	return request, Body{"code": "InvalidService"}
}

func parsePoints(text string) (points []orb.Point, ok bool) {
	for pair := range strings.SplitSeq(text, ";") {
		lonText, latText, _ := strings.Cut(pair, ",")
		lon, lonErr := strconv.ParseFloat(lonText, 64)
		lat, latErr := strconv.ParseFloat(latText, 64)
		if lonErr != nil || latErr != nil || strings.Contains(pair, "e") || math.Abs(lon) > 180 || math.Abs(lat) > 90 {
			return nil, false
		}
		points = append(points, orb.Point{lon, lat})
	}
	return points, len(points) >= 2
}
