package osrm_test

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"milkrun/geo/osrm"
	"milkrun/internal/osrmtest"
)

func editTable(name string, change func(rows [][]any) [][]any) osrmtest.Fault {
	return osrmtest.Edit(func(body osrmtest.Body) { body[name] = change(body[name].([][]any)) })
}

func setCell(name string, value any) osrmtest.Fault {
	return editTable(name, func(rows [][]any) [][]any { rows[1][2] = value; return rows })
}

var tooManyRequests = osrmtest.Send(429, "<html><body><h1>Too many requests</h1></body></html>")

// passingFaults are worth a second try. Each is keyed by words that its error must hold.
var passingFaults = map[string]osrmtest.Fault{
	"HTTP 429":                   tooManyRequests,
	"HTTP 502":                   osrmtest.Send(502, "<html>Bad gateway</html>"),
	"cut short":                  osrmtest.Send(200, `{"code":"Ok","durations":[[0,`),
	"not OSRM's":                 osrmtest.Send(200, "<html>Log in to this network</html>"),
	"did not answer":             func(http.ResponseWriter, *http.Request, osrmtest.Body) { panic(http.ErrAbortHandler) },
	"3 rows of durations, not 4": editTable("durations", func(rows [][]any) [][]any { return rows[1:] }),
	"0 rows of distances, not 4": osrmtest.Edit(func(body osrmtest.Body) { delete(body, "distances") }),
	"row of 3 distances, not 4":  editTable("distances", func(rows [][]any) [][]any { rows[3] = rows[3][1:]; return rows }),
	"negative time":              setCell("durations", -0.1),
	"negative time or distance":  setCell("distances", -30),
	"a time but no distance":     setCell("distances", nil),
	"impossibly large":           setCell("durations", 214748364.7),
	"cannot be read":             setCell("durations", "12"),
}

func TestAFaultThatPassesLeavesNoTrace(t *testing.T) {
	for name, fault := range passingFaults {
		t.Run(name, func(t *testing.T) {
			server := osrmtest.Start(t, osrmtest.Config{Faults: []osrmtest.Fault{fault}})
			var d driver
			d.mustMatch(t, server.URL, scatter(1, 4), osrmtest.Grid)
			if len(d.waits) != 1 {
				t.Errorf("paused %v, want once", d.waits)
			}
		})
	}
}

func TestAFaultThatLastsIsNamed(t *testing.T) {
	for want, fault := range passingFaults {
		t.Run(want, func(t *testing.T) {
			server := osrmtest.Start(t, osrmtest.Config{Faults: slices.Repeat([]osrmtest.Fault{fault}, 9)})
			table, err := new(driver).table(server.URL, scatter(1, 4))
			if table != nil || err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "<") {
				t.Errorf("got %v, %v", table, err)
			}
		})
	}
}

func TestARefusalIsNotRepeated(t *testing.T) {
	for want, fault := range map[string]osrmtest.Fault{
		"InvalidOptions: Coordinates are invalid": osrmtest.Send(200, `{"code":"InvalidOptions","message":"Coordinates are invalid"}`),
		"NoTable: two lines":                      osrmtest.Send(400, `{"code":"NoTable","message":"two\r\n\u001blines"}`),
		"HTTP 404":                                osrmtest.Send(404, "<html>Not found</html>"),
		"HTTP 403":                                osrmtest.Send(403, `{"code":"Ok"}`),
	} {
		server := osrmtest.Start(t, osrmtest.Config{Faults: []osrmtest.Fault{fault}})
		if _, err := new(driver).table(server.URL, scatter(1, 4)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestEndlessTooBigEnds(t *testing.T) {
	d := driver{get: func(string) osrm.Reply { return osrm.Reply{Status: 400, Body: []byte(`{"code":"TooBig"}`)} }}
	if _, err := d.table("http://localhost", scatter(1, 30)); err == nil || !strings.Contains(err.Error(), "TooBig") {
		t.Errorf("table: got %v", err)
	}
	if _, err := d.line("http://localhost", scatter(1, 30)); err == nil || !strings.Contains(err.Error(), "TooBig") {
		t.Errorf("route: got %v", err)
	}
}

func TestBackOffDoublesAndObeysRetryAfter(t *testing.T) {
	after := func(seconds string) osrmtest.Fault {
		return func(w http.ResponseWriter, r *http.Request, body osrmtest.Body) {
			w.Header().Set("Retry-After", seconds)
			tooManyRequests(w, r, body)
		}
	}
	faults := []osrmtest.Fault{tooManyRequests, tooManyRequests, after("30"), after("soon"), nil, after("3600")}
	server := osrmtest.Start(t, osrmtest.Config{Faults: faults})
	var d driver
	d.mustMatch(t, server.URL, scatter(1, 4), osrmtest.Grid)
	if want := []time.Duration{time.Second, 2 * time.Second, 30 * time.Second, 8 * time.Second}; !slices.Equal(d.waits, want) {
		t.Errorf("paused %v, want %v", d.waits, want)
	}
	if _, err := d.table(server.URL, scatter(2, 4)); err == nil {
		t.Error("waited an hour")
	}
}

func TestANewJobKeepsToTheBackOff(t *testing.T) {
	var d driver
	first, _ := d.Table("http://localhost", scatter(1, 4))
	first.Next(d.now)
	if err := first.Receive(d.now, osrm.Reply{Err: errors.New("timed out")}); err != nil {
		t.Fatal(err)
	}
	if step := first.Next(d.now); !strings.Contains(step.Retrying, "timed out") {
		t.Errorf("the step %+v does not say why it waits", step)
	}
	second, _ := d.Table("http://localhost", scatter(2, 4))
	if step := second.Next(d.now); step.Wait == 0 {
		t.Errorf("got %+v, want a wait", step)
	}
}

// The requests of this test go to the loopback server's handler, whatever host they name.
func TestPublicServersAreAskedAtTheirRates(t *testing.T) {
	server := osrmtest.Start(t, osrmtest.Config{})
	var all, tables []time.Time
	d := new(driver)
	d.get = func(url string) osrm.Reply {
		all = append(all, d.now)
		if strings.Contains(url, "/table/") {
			tables = append(tables, d.now)
		}
		return httpGet(server.URL + "/" + strings.SplitN(url, "/", 4)[3])
	}
	for _, address := range []string{
		"https://routing.openstreetmap.de/routed-car", "https://Routing.OpenStreetMap.de/routed-bike", "https://router.project-osrm.org",
	} {
		d.mustMatch(t, address, scatter(1, 121), osrmtest.Grid)
		if _, err := d.line(address, scatter(1, 700)); err != nil {
			t.Fatal(err)
		}
	}
	for gap, times := range map[time.Duration][]time.Time{time.Second: all, 10 * time.Second: tables} {
		for i := 1; i < len(times); i++ {
			if got := times[i].Sub(times[i-1]); got < gap {
				t.Errorf("requests %v apart, want %v", got, gap)
			}
		}
	}
	if len(tables) != 6 || len(all) != 15 {
		t.Errorf("%d tables in %d requests, want 6 in 15", len(tables), len(all))
	}
}

func FuzzReceive(f *testing.F) {
	f.Add(200, `{"code":"Ok","durations":[[0,1],[null,0]],"distances":[[0,9],[null,0]],"sources":[{"location":[1,2]},{}]}`)
	f.Add(200, `{"code":"Ok","routes":[{"geometry":{"coordinates":[[1,2],[3,4]]}}]}`)
	f.Add(400, `{"code":"TooBig"}`)
	f.Fuzz(func(t *testing.T, status int, body string) {
		d := driver{get: func(string) osrm.Reply { return osrm.Reply{Status: status, Body: []byte(body)} }}
		if table, err := d.table("http://localhost", scatter(1, 2)); err == nil {
			if cells := slices.Concat(slices.Concat(table.Minutes...), slices.Concat(table.Kilometres...)); len(cells) != 8 ||
				slices.ContainsFunc(cells, func(cell float64) bool { return cell < 0 }) {
				t.Errorf("took %+v", table)
			}
		}
		if line, err := d.line("http://localhost", scatter(1, 2)); err == nil && len(line) < 2 {
			t.Errorf("took the line %v", line)
		}
	})
}
