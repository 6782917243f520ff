package proof

import (
	"slices"

	"milkrun/solver/internal/window"
)

// tightenRounds caps the rounds of tighten: windows can creep a unit a round.
const tightenRounds = 8

// tighten narrows windows, orders vertices and deletes legs without losing the
// cheapest path that has a schedule. It reports false if it finds that there
// is none. If the meter stops it, the network is unusable.
//
// Its rules rest on the quickest paths, so they need no triangle inequality.
// Desrochers, Desrosiers and Solomon describe most of them.
func (net *network) tighten(meter *window.Meter) bool {
	net.findQuickest(meter)
	for v := firstStop; v < net.n; v++ {
		net.order(net.source, v)
		net.order(v, net.sink)
	}
	net.orderTwins(meter)
	for round := 0; round < tightenRounds && !meter.Stopped(); round++ {
		changed := net.orderByTime()
		changed = net.deleteLegs(meter) || changed
		for v := 0; v < net.n && meter.Spend(20*net.n); v++ {
			changed = net.narrow(v) || changed
			if net.earliest[v] > net.latest[v] || net.earliest[v] > forever/2 || net.latest[v] < 0 {
				return false
			}
		}
		if !changed {
			break
		}
	}
	return true
}

// findQuickest is the method of Floyd and Warshall.
func (net *network) findQuickest(meter *window.Meter) {
	n := net.n
	net.quickest = slices.Clone(net.time)
	for via := firstStop; via < n && meter.Spend(n*n); via++ {
		onward := net.quickest[via*n:][:n]
		for row := range slices.Chunk(net.quickest, n) {
			there := row[via]
			for w, rest := range onward {
				if there+rest < row[w] {
					row[w] = there + rest
				}
			}
		}
	}
}

func (net *network) order(first, second int) {
	net.before[second].add(first)
	net.after[first].add(second)
}

// orderTwins fixes an order among stops that nothing tells apart. Any path can
// be renumbered to keep it.
func (net *network) orderTwins(meter *window.Meter) {
	var pairs [][2]int
	for v := firstStop; v < net.n && meter.Spend(50*net.n); v++ {
		for w := v + 1; w < net.n; w++ {
			if net.twins(v, w) {
				pairs = append(pairs, [2]int{v, w})
			}
		}
	}
	for _, pair := range pairs {
		net.order(pair[0], pair[1])
	}
}

func (net *network) twins(v, w int) bool {
	n := net.n
	same := func(a, b int) bool { return net.cost[a] == net.cost[b] && net.time[a] == net.time[b] }
	if net.earliest[v] != net.earliest[w] || net.latest[v] != net.latest[w] || !same(v*n+w, w*n+v) {
		return false
	}
	for u := range n {
		if u != v && u != w && (!same(v*n+u, w*n+u) || !same(u*n+v, u*n+w)) {
			return false
		}
	}
	return true
}

// reaches reports whether a path that is at v at time t may visit w later.
func (net *network) reaches(v int, t int64, w int) bool {
	quickest := net.quickest[v*net.n+w]
	return quickest != forever && t+quickest <= net.latest[w] && !net.before[v].has(w)
}

// orderByTime puts w before v wherever it cannot come after.
func (net *network) orderByTime() (changed bool) {
	for v := firstStop; v < net.n; v++ {
		for w := firstStop; w < net.n; w++ {
			if v != w && !net.before[v].has(w) && !net.reaches(v, net.earliest[v], w) {
				net.order(w, v)
				changed = true
			}
		}
	}
	return changed
}

// deleteLegs deletes the legs that no path with a schedule can use.
func (net *network) deleteLegs(meter *window.Meter) (changed bool) {
	for v := range net.n {
		for w := range net.n {
			if net.hasLeg(v, w) && meter.Spend(3*net.n) && !net.usable(v, w) {
				net.time[v*net.n+w] = forever
				changed = true
			}
		}
	}
	return changed
}

// usable reports whether the leg is on time and leaves every other stop a
// place before or after it.
func (net *network) usable(v, w int) bool {
	leg := net.time[v*net.n+w]
	end := max(net.earliest[v]+leg, net.earliest[w])
	if end > net.latest[w] || net.before[v].has(w) {
		return false
	}
	for u := firstStop; u < net.n; u++ {
		if u == v || u == w || net.reaches(w, end, u) {
			continue
		}
		if !net.reaches(u, net.earliest[u], v) || net.earliest[u]+net.quickest[u*net.n+v]+leg > net.latest[w] {
			return false
		}
	}
	return true
}

// narrow fits v's window to its legs and to the vertices before and after it.
func (net *network) narrow(v int) (changed bool) {
	n := net.n
	earliest, latest := net.earliest[v], net.latest[v]
	firstIn, lastOut := forever, -forever
	for u := range n {
		if net.hasLeg(u, v) {
			firstIn = min(firstIn, net.earliest[u]+net.time[u*n+v])
		}
		if net.hasLeg(v, u) {
			lastOut = max(lastOut, net.latest[u]-net.time[v*n+u])
		}
		if net.before[v].has(u) {
			earliest = max(earliest, net.earliest[u]+net.quickest[u*n+v])
		}
		if net.after[v].has(u) {
			latest = min(latest, net.latest[u]-net.quickest[v*n+u])
		}
	}
	if v != net.source {
		earliest = max(earliest, firstIn)
	}
	if v != net.sink {
		latest = min(latest, lastOut)
	}
	if latest > forever/2 {
		latest = forever
	}
	changed = earliest != net.earliest[v] || latest != net.latest[v]
	net.earliest[v], net.latest[v] = earliest, latest
	return changed
}
