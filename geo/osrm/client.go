// Package osrm gets driving times and road lines from an OSRM server.
//
// It does no I/O, so that the same rules serve the command line and the
// browser, where net/http is too heavy. A Job says what to fetch and when; the
// caller fetches it and hands the reply back:
//
//	for step := job.Next(time.Now()); !step.Finished; step = job.Next(time.Now()) {
//		if step.Wait > 0 {
//			time.Sleep(step.Wait)
//		} else if err := job.Receive(time.Now(), get(step.URL)); err != nil {
//			return err
//		}
//	}
//
// Invariant: every cell of a Table is one that a server sent or that the caller
// gave to Remember. Nothing is estimated, and a faulty reply is dropped whole.
package osrm

import (
	"fmt"
	"net/url"
	"strings"
	"time"
)

// Client holds what is known of servers between jobs: the cells they have
// sent, their limits, and when they may be asked again. The zero value is ready.
// A Client and its jobs are not safe for concurrent use.
type Client struct {
	servers map[string]*server
	public  pace // one for all public servers, which count requests by sender
}

// The limits that a server is assumed to have until it refuses a request.
const (
	defaultMaxCells = 100 * 100
	maxURLBytes     = 8000
	bytesPerPlace   = len("-179.123456,-89.123456;" + "299;")
	bytesPerRequest = 150 // the service's path and options
)

// The rates that FOSSGIS asks for, with a margin for uneven delivery.
const (
	publicGap      = 1100 * time.Millisecond
	publicTableGap = 10200 * time.Millisecond
)

type server struct {
	host      string
	base      string // without a final slash
	query     string // added to every request, such as a key
	public    bool
	pace      *pace
	maxCells  int // sources × destinations in a table request
	maxPlaces int // coordinates in any request
	cache     *cache
}

// pace holds the earliest times at which a server may be asked.
type pace struct {
	anything, table time.Time
}

// server returns the server at an address, which may go on past the base, as a copied request does.
func (c *Client) server(address string) (*server, error) {
	u, err := url.Parse(strings.TrimSpace(address))
	if err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" {
		return nil, fmt.Errorf("the road server's address must look like http://localhost:5000, not %q", address)
	}
	query := u.RawQuery
	for _, service := range []string{"/table/v1", "/route/v1"} {
		if base, rest, found := strings.Cut(u.Path, service); found {
			u.Path = base
			if strings.Contains(rest, ",") {
				query = "" // the options of the copied request
			}
		}
	}
	u.RawQuery, u.ForceQuery, u.Fragment = "", false, ""
	base := strings.TrimRight(u.String(), "/")
	key := base + "?" + query
	if known := c.servers[key]; known != nil {
		return known, nil
	}

	s := &server{
		host: u.Host, base: base, query: query, pace: new(pace), cache: newCache(),
		maxCells:  defaultMaxCells,
		maxPlaces: max(2, (maxURLBytes-bytesPerRequest-len(key))/bytesPerPlace),
	}
	switch strings.TrimSuffix(strings.ToLower(u.Hostname()), ".") {
	case "routing.openstreetmap.de", "router.project-osrm.org":
		s.public, s.pace = true, &c.public
	}
	if c.servers == nil {
		c.servers = map[string]*server{}
	}
	c.servers[key] = s
	return s, nil
}

// url returns the address of a request. The server's base picks the mode of travel, not the word "driving".
func (s *server) url(service string, places []place, options string) string {
	coordinates := make([]string, len(places))
	for i, p := range places {
		coordinates[i] = p.String()
	}
	if s.query != "" {
		options += "&" + s.query
	}
	return s.base + "/" + service + "/v1/driving/" + strings.Join(coordinates, ";") + "?" + options
}

// readyAt returns the earliest time at which a service may be asked.
func (s *server) readyAt(service string) time.Time {
	if service == tableService && s.pace.table.After(s.pace.anything) {
		return s.pace.table
	}
	return s.pace.anything
}

// asked notes that a request goes out now.
func (s *server) asked(service string, now time.Time) {
	if !s.public {
		return
	}
	s.pace.anything = now.Add(publicGap)
	if service == tableService {
		s.pace.table = now.Add(publicTableGap)
	}
}
