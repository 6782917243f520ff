package proof

import (
	"cmp"
	"slices"

	"milkrun/solver/internal/window"
)

const (
	forever = window.Forever
	// firstStop is the lowest vertex that is not the depot.
	firstStop = 2
)

// network states the problem as a path from a source to a sink, which are both
// the depot. A schedule gives each vertex a time within its window, at least
// the leg's time after that of the vertex before it. Tables are row by row.
//
// Stops are numbered by the width of their windows, narrowest first.
type network struct {
	n            int // vertices: one more than the problem has nodes
	source, sink int
	node         []int32 // of the problem, by vertex

	unit     int64   // every cost is a multiple of it
	cost     []int64 // in units
	time     []int64 // with service at the leg's start; forever if there is no leg
	quickest []int64 // a time that no path between two vertices is below

	earliest, latest []int64
	before, after    []bitset // the vertices that must come before, and after, each one
}

// newNetwork returns nil if the meter stops it.
func newNetwork(p *window.Problem, meter *window.Meter) *network {
	n := p.Len() + 1
	net := &network{n: n, source: 0, sink: 1, node: make([]int32, n)}
	for v := firstStop; v < n; v++ {
		net.node[v] = int32(v - 1)
	}
	slices.SortStableFunc(net.node[firstStop:], func(a, b int32) int {
		return cmp.Compare(p.Latest[a]-p.Earliest[a], p.Latest[b]-p.Earliest[b])
	})
	net.cost, net.time = make([]int64, n*n), slices.Repeat([]int64{forever}, n*n)
	for v, from := range net.node {
		net.earliest = append(net.earliest, p.Earliest[from])
		net.latest = append(net.latest, p.Latest[from])
		net.before = append(net.before, make(bitset, wordsFor(n)))
		net.after = append(net.after, make(bitset, wordsFor(n)))
		for w, to := range net.node {
			if from == to || v == net.sink || w == net.source {
				continue
			}
			if leg := p.Legs.At(from, to); leg != window.Missing {
				net.cost[v*n+w], net.time[v*n+w] = leg, leg+p.Service[from]
				net.unit = gcd(leg, net.unit)
			}
		}
		if !meter.Spend(50 * n) {
			return nil
		}
	}
	net.unit = max(net.unit, 1)
	for i := range net.cost {
		net.cost[i] /= net.unit
	}
	return net
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func (net *network) hasLeg(v, w int) bool { return net.time[v*net.n+w] != forever }

// ceiling returns a cost, in units, that every path is below.
func (net *network) ceiling() int64 {
	sum := int64(1)
	for row := range slices.Chunk(net.cost, net.n) {
		sum += slices.Max(row)
	}
	return sum
}

// mirror returns the network with every leg turned round and time negated.
// Its paths are those of net, backwards.
func (net *network) mirror() *network {
	m := *net
	m.source, m.sink = net.sink, net.source
	m.before, m.after = net.after, net.before
	m.earliest, m.latest = negated(net.latest), negated(net.earliest)
	m.cost, m.time = transposed(net.cost, net.n), transposed(net.time, net.n)
	m.quickest = transposed(net.quickest, net.n)
	return &m
}

func negated(times []int64) []int64 {
	out := make([]int64, len(times))
	for i, t := range times {
		out[i] = -t
	}
	return out
}

func transposed(table []int64, n int) []int64 {
	out := make([]int64, len(table))
	for v := range n {
		for w := range n {
			out[w*n+v] = table[v*n+w]
		}
	}
	return out
}

func (net *network) mirrored() bool { return net.source != 0 }

// tour turns a walk from source to sink into a tour of the problem's nodes in
// the order of their first visits. It is whole if the walk is a path.
func (net *network) tour(walk []int) []int32 {
	tour, seen := []int32{0}, make([]bool, net.n)
	for _, v := range net.oriented(walk) {
		if v >= firstStop && !seen[v] {
			tour, seen[v] = append(tour, net.node[v]), true
		}
	}
	return tour
}

// oriented turns a walk of net into one of the unmirrored network, or back.
func (net *network) oriented(walk []int) []int {
	if net.mirrored() {
		walk = slices.Clone(walk)
		slices.Reverse(walk)
	}
	return walk
}

// arrive returns when service starts at w after a leg that ends at time t.
// A mirrored path has no time until it meets a window that closes.
func (net *network) arrive(w int, t int64) int64 {
	if t < -forever/2 {
		return net.earliest[w]
	}
	return max(t, net.earliest[w])
}

// duty says that a path must have visited a vertex unless it is early enough
// still to get there.
type duty struct {
	vertex   int
	deadline int64
}

// duties lists the duties of a path that is at w, most pressing first. It
// leaves out the vertices that must come before w or that never close.
func (net *network) duties(w int) []duty {
	var list []duty
	for u := firstStop; u < net.n; u++ {
		if u != w && !net.before[w].has(u) && net.latest[u] != forever {
			list = append(list, duty{u, min(net.latest[w], net.latest[u]-net.quickest[w*net.n+u])})
		}
	}
	slices.SortStableFunc(list, func(a, b duty) int { return cmp.Compare(a.deadline, b.deadline) })
	return list
}
