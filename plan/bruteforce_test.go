package plan_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

var inf = math.Inf(1)

// mix is a random plan, kept apart from package plan so that it can judge it.
// Its times are in minutes after the midnight of the start day.
type mix struct {
	lon, lat               []float64
	depot, end             int
	first, last            int
	open                   bool
	start, speed, factor   float64
	service, opens, closes []float64
	km, minutes            [][]*float64
}

func randomMix(seed uint64) mix {
	r := rand.New(rand.NewPCG(seed, 7))
	n := 2 + r.IntN(7)
	order := r.Perm(n)
	m := mix{depot: order[0], end: -1, first: -1, last: -1, factor: 1, start: float64(r.IntN(24) * 60), speed: []float64{60, 35, 5}[r.IntN(3)]}
	stops := order[1:]
	switch r.IntN(4) {
	case 0:
		m.end, stops = stops[0], stops[1:]
	case 1:
		m.open = true
	}
	if len(stops) > 0 && r.IntN(4) == 0 {
		m.first, stops = stops[0], stops[1:]
	}
	if len(stops) > 0 && r.IntN(4) == 0 {
		m.last = stops[0]
	}
	share := []float64{0, 0.3, 0.8}[r.IntN(3)]
	for i := range n {
		lon, lat := 14+r.Float64()*m.speed/150, 49+r.Float64()*m.speed/200
		if i > 0 && r.IntN(4) == 0 {
			lon, lat = m.lon[r.IntN(i)], m.lat[i-1]
			if r.IntN(4) > 0 {
				lon = m.lon[i-1]
			}
		}
		service, opens, closes := float64(r.IntN(4)*5), 0.0, inf
		if r.Float64() < share {
			opens = m.start + float64(r.IntN(25)*5)
			closes = opens + float64(r.IntN(15)*5)
			if sides := r.IntN(6); sides == 0 {
				opens = 0
			} else if sides == 1 {
				closes = inf
			}
		}
		if i == m.depot || i == m.end {
			service, opens, closes = 0, 0, closes+90
		}
		m.lon, m.lat = append(m.lon, lon), append(m.lat, lat)
		m.service, m.opens, m.closes = append(m.service, service), append(m.opens, opens), append(m.closes, closes)
	}
	switch r.IntN(5) {
	case 0:
		m.km = randomTable(r, n, m.speed/12)
	case 1:
		m.minutes, m.factor = randomTable(r, n, 5), []float64{1, 1.5}[r.IntN(2)]
	case 2:
		m.km, m.minutes = randomTable(r, n, 0.37), randomTable(r, n, 10.0/3)
	}
	return m
}

// randomTable has few distinct values, so that ties and arrivals on the dot are common.
func randomTable(r *rand.Rand, n int, step float64) [][]*float64 {
	symmetric, holes := r.IntN(2) == 0, []float64{0, 0, 0.3}[r.IntN(3)]
	table := make([][]*float64, n)
	for i := range table {
		table[i] = make([]*float64, n)
		for j := range table[i] {
			if symmetric && j < i {
				table[i][j] = table[j][i]
			} else if r.Float64() >= holes {
				table[i][j] = new(step * float64(r.IntN(8)))
			}
		}
	}
	return table
}

func (m mix) file() []byte {
	clock := func(minutes float64) string { return fmt.Sprintf("%d:%02d", int(minutes)/60, int(minutes)%60) }
	var features []any
	for i := range m.lon {
		p := map[string]any{"name": fmt.Sprint("P", i), "service_min": m.service[i]}
		if m.opens[i] > 0 {
			p["opens"] = clock(m.opens[i])
		}
		if !math.IsInf(m.closes[i], 1) {
			p["closes"] = clock(math.Mod(m.closes[i], 24*60)) // the next day is left to the plan's rules
		}
		switch i {
		case m.depot:
			p["role"], p["start"], p["speed_kmh"], p["road_factor"] = "depot", clock(m.start), m.speed, m.factor
			if m.open {
				p["return"] = false
			}
		case m.end:
			p["role"] = "end"
		case m.first:
			p["pin"] = "first"
		case m.last:
			p["pin"] = "last"
		}
		features = append(features, map[string]any{"type": "Feature", "properties": p,
			"geometry": map[string]any{"type": "Point", "coordinates": []float64{m.lon[i], m.lat[i]}}})
	}
	file := map[string]any{"type": "FeatureCollection", "features": features}
	if m.km != nil || m.minutes != nil {
		file["matrix"] = map[string]any{"distance_km": m.km, "duration_min": m.minutes}
	}
	data, _ := json.Marshal(file)
	return data
}

// leg is in minutes, by the haversine formula or from the matrix, and +Inf for no way.
func (m mix) leg(a, b int) float64 {
	switch {
	case m.km != nil && m.km[a][b] == nil, m.minutes != nil && m.minutes[a][b] == nil:
		return inf
	case m.minutes != nil:
		return *m.minutes[a][b] * m.factor
	case m.km != nil:
		return *m.km[a][b] / m.speed * 60
	}
	const rad = math.Pi / 180
	h := math.Pow(math.Sin((m.lat[a]-m.lat[b])*rad/2), 2) +
		math.Cos(m.lat[a]*rad)*math.Cos(m.lat[b]*rad)*math.Pow(math.Sin((m.lon[a]-m.lon[b])*rad/2), 2)
	return 2 * 6371 * math.Asin(math.Sqrt(h)) * 1.25 / m.speed * 60
}

// trip is one order of the stops, driven.
type trip struct {
	driving, finish float64
	arrivals        []float64
	late            bool
}

// drive gives an infinite driving time to an order that breaks a pin or uses a missing leg.
func (m mix) drive(stops []int, start float64) trip {
	if m.first >= 0 && stops[0] != m.first || m.last >= 0 && stops[len(stops)-1] != m.last {
		return trip{driving: inf}
	}
	path := slices.Clone(stops)
	if m.end >= 0 {
		path = append(path, m.end)
	} else if !m.open {
		path = append(path, m.depot)
	}
	t, at := trip{finish: start}, m.depot
	for _, next := range path {
		t.driving += m.leg(at, next)
		arrival := t.finish + m.leg(at, next)
		t.arrivals = append(t.arrivals, arrival)
		t.late = t.late || arrival > m.closes[next]+1e-9
		t.finish, at = max(arrival, m.opens[next])+m.service[next], next
	}
	t.late = t.late || t.finish > m.closes[m.depot]+1e-9
	return t
}

func (m mix) stopsOf(places []int) []int {
	return slices.DeleteFunc(slices.Clone(places), func(place int) bool { return place == m.depot || place == m.end })
}

// bruteForce returns the least driving of any tour that is on time, and of any tour at all.
func (m mix) bruteForce() (onTime, atAll float64) {
	onTime, atAll = inf, inf
	stops := m.stopsOf(rand.New(rand.NewPCG(0, 0)).Perm(len(m.lon)))
	var permute func(fixed int)
	permute = func(fixed int) {
		if fixed == len(stops) {
			t := m.drive(stops, m.start)
			if atAll = min(atAll, t.driving); !t.late {
				onTime = min(onTime, t.driving)
			}
		}
		for i := fixed; i < len(stops); i++ {
			stops[fixed], stops[i] = stops[i], stops[fixed]
			permute(fixed + 1)
			stops[fixed], stops[i] = stops[i], stops[fixed]
		}
	}
	permute(0)
	return onTime, atAll
}
