package proof

import (
	"cmp"
	"slices"
)

const (
	// longCycle is the most stops in a cycle that near is used against. A walk
	// would find another way round a longer one.
	longCycle = 14
	// idleWeight lets walks that have no share in the mix break ties.
	idleWeight = 0.001
)

// detail says how faithfully a graph tells walks apart. A walk remembers a
// vertex, and cannot return to it, for as long as it stays among vertices that
// have it near: the ng-route relaxation.
//
// Baldacci, Mingozzi and Roberti, INFORMS Journal on Computing 24(3), 2012.
type detail struct {
	near   [maxTracked]set // by vertex
	always set             // the vertices that are never forgotten
	grain  int64           // times this close are not told apart
}

// anyTime is the grain that tells no times apart.
const anyTime = 2 * forever

// kept returns what a walk goes on remembering at w.
func (d *detail) kept(w int) set {
	if w >= maxTracked {
		return d.always
	}
	return d.near[w].or(d.always)
}

// rememberWindows makes walks remember for ever the stops that the windows put
// in some order, which costs few states: as many as it can while each has at
// most crowd others that may come either before or after it.
func (d *detail) rememberWindows(net *network, crowd int) {
	tracked := min(net.n, maxTracked)
	for v := firstStop; v < tracked; v++ {
		with := d.always.or(only(v))
		fits := net.before[v].size()+net.after[v].size() > 2 // more than source and sink
		for u := firstStop; u < tracked && fits; u++ {
			loose := with.without(net.before[u].tracked()).without(net.after[u].tracked())
			fits = !with.has(u) || loose.size() <= crowd+1
		}
		if fits {
			d.always = with
		}
	}
}

// cycle is a part of a walk between two visits of one vertex.
type cycle struct {
	vertex  int
	through set
}

// cyclesOf lists the cycles of a walk at vertices that can be remembered.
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

// forbidCycles adds about budget entries to near, against the short cycles
// that the mix of walks takes most often for the entries they need.
func (d *detail) forbidCycles(planes []*plane, budget int) {
	worth := map[cycle]float64{}
	var cycles []cycle
	for _, p := range planes {
		for _, c := range cyclesOf(p.walk) {
			size := max(c.through.size(), 1)
			if size > longCycle || d.always.has(c.vertex) {
				continue
			}
			if worth[c] == 0 {
				cycles = append(cycles, c)
			}
			worth[c] += (p.weight + idleWeight) / float64(size*size)
		}
	}
	slices.SortStableFunc(cycles, func(a, b cycle) int { return cmp.Compare(worth[b], worth[a]) })
	for i := 0; i < len(cycles) && budget > 0; i++ {
		c := cycles[i]
		for v := range d.near {
			if c.through.has(v) && !d.near[v].has(c.vertex) {
				d.near[v] = d.near[v].or(only(c.vertex))
				budget--
			}
		}
	}
}

// rememberRepeats makes walks remember for ever up to count more stops: those
// that the mix of walks most often comes back to after long. Each choice
// discounts the walks that it rules out.
func (d *detail) rememberRepeats(planes []*plane, count int) {
	weights := make([]float64, len(planes))
	for j, p := range planes {
		weights[j] = p.weight
	}
	for range count {
		var repeated [maxTracked]float64
		for j, p := range planes {
			for _, c := range cyclesOf(p.walk) {
				if c.through.size() > longCycle && !d.always.has(c.vertex) {
					repeated[c.vertex] += weights[j]
				}
			}
		}
		most := slices.Max(repeated[:])
		if most == 0 {
			return
		}
		v := slices.Index(repeated[:], most)
		d.always = d.always.or(only(v))
		for j, p := range planes {
			if p.lack[v] != 0 {
				weights[j] /= 10
			}
		}
	}
}
