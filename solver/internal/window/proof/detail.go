package proof

import (
	"cmp"
	"slices"
)

// detail says how faithfully a graph tells walks apart. A walk remembers a
// vertex, and cannot return to it, for as long as it stays among vertices that
// have it near: the ng-route relaxation.
//
// Baldacci, Mingozzi and Roberti, INFORMS Journal on Computing 24(3), 2012.
type detail struct {
	near   []set // by vertex
	always set   // the vertices that are never forgotten
	grain  int64 // times this close are not told apart
	span   int64 // times further apart than this always are
}

// blind returns the least detail: a state is a vertex and a number of legs.
func blind(net *network) *detail {
	return &detail{near: make([]set, net.n), grain: 2 * forever, span: 2 * forever}
}

// rememberWindows makes walks remember as many stops that close as they can
// while each has at most crowd others that may come before or after it.
func (d *detail) rememberWindows(net *network, crowd int) {
	tracked := min(net.n, maxTracked)
	for v := firstStop; v < tracked; v++ {
		if net.latest[v] == forever && net.earliest[v] == 0 {
			continue
		}
		with := d.always.or(only(v))
		fits := true
		for u := firstStop; u < tracked && fits; u++ {
			loose := with.without(net.before[u].tracked()).without(net.after[u].tracked())
			fits = !with.has(u) || loose.size() <= crowd+1
		}
		if fits && net.before[v].size()+net.after[v].size() > 2 {
			d.always = with
		}
	}
}

// cycle is a part of a walk between two visits of one vertex.
type cycle struct {
	vertex  int
	through set
}

// forbidCycles adds up to budget entries to near, so as to rule out the cycles
// that the walks take most often for the entries they need.
func (d *detail) forbidCycles(walks [][]int, budget int) {
	count := map[cycle]int{}
	var cycles []cycle
	for _, walk := range walks {
		for _, c := range cyclesOf(walk) {
			if count[c]++; count[c] == 1 {
				cycles = append(cycles, c)
			}
		}
	}
	worth := func(c cycle) float64 {
		size := float64(c.through.size())
		return float64(count[c]) / (size * size)
	}
	slices.SortStableFunc(cycles, func(a, b cycle) int { return cmp.Compare(worth(b), worth(a)) })
	for _, c := range cycles {
		for v := range d.near {
			if c.through.has(v) && !d.near[v].has(c.vertex) {
				d.near[v] = d.near[v].or(only(c.vertex))
				budget--
			}
		}
		if budget <= 0 {
			return
		}
	}
}

func cyclesOf(walk []int) (cycles []cycle) {
	lastSeen := make([]int, len(walk))
	for k, v := range walk {
		if since := lastSeen[v]; since > 0 && v < maxTracked {
			c := cycle{vertex: v}
			for _, u := range walk[since+1 : k] {
				c.through = c.through.or(only(u))
			}
			cycles = append(cycles, c)
		}
		lastSeen[v] = k
	}
	return cycles
}
