package proof

import (
	"slices"

	"milkrun/solver/internal/window"
)

// vertexBits is the room for a vertex in a link.
const vertexBits = 10

// link names a state in the layer before: its index there, and its vertex.
type link uint32

func newLink(index, vertex int) link { return link(index<<vertexBits | vertex) }
func (l link) index() int            { return int(l >> vertexBits) }
func (l link) vertex() int           { return int(l & (1<<vertexBits - 1)) }

// state stands for walks that end at one vertex after the same number of legs.
type state struct {
	memory set   // vertices that all of them have visited before this one
	time   int64 // none of them is here earlier
}

// layer holds states in order of vertex, then memory, then time.
type layer struct {
	states []state
	vertex []uint16
	end    []int32 // the links of state i are links[end[i-1]:end[i]]
	links  []link
	dist   []int64 // the least price of a walk to each state
}

// graph is a relaxation: layer k holds the walks of k legs from the source,
// and every path with a schedule and a cost below the cutoff is one of the
// walks to the last layer. Other walks may repeat a vertex or cheat on time.
type graph struct {
	net    *network
	always set // the vertices that every walk visits exactly once
	layers []layer
}

func (g *graph) size() (states, links int) {
	for i := range g.layers {
		states += len(g.layers[i].states)
		links += len(g.layers[i].links)
	}
	return states, links
}

// empty reports whether no walk reaches the sink.
func (g *graph) empty() bool { return len(g.layers[len(g.layers)-1].dist) == 0 }

// shortest sets every dist and returns the least price of a whole walk, or
// false if the meter stops it.
func (g *graph) shortest(prices *prices, meter *window.Meter) (int64, bool) {
	into := prices.into(g.net)
	for k := 1; k < len(g.layers); k++ {
		l := &g.layers[k]
		l.relax(g.layers[k-1].dist, into, g.net.n)
		if !meter.Spend(2*len(l.links) + 8*len(l.dist)) {
			return 0, false
		}
	}
	return g.least(), true
}

// least returns the price that shortest last found.
func (g *graph) least() int64 { return slices.Min(g.layers[len(g.layers)-1].dist) }

func (l *layer) relax(from, into []int64, n int) {
	var start int32
	for i, end := range l.end {
		price := into[int(l.vertex[i])*n:]
		best := forever
		for _, a := range l.links[start:end] {
			best = min(best, from[a.index()]+price[a.vertex()])
		}
		l.dist[i], start = best, end
	}
}

func (l *layer) linksOf(i int) []link {
	if i == 0 {
		return l.links[:l.end[0]]
	}
	return l.links[l.end[i-1]:l.end[i]]
}

// walk returns the vertices of the walk that shortest last measured.
func (g *graph) walk(prices *prices) []int {
	into := prices.into(g.net)
	walk := make([]int, len(g.layers))
	last := g.layers[len(walk)-1].dist
	at := slices.Index(last, slices.Min(last))
	for k := len(walk) - 1; k > 0; k-- {
		l := &g.layers[k]
		walk[k] = int(l.vertex[at])
		for _, a := range l.linksOf(at) {
			if g.layers[k-1].dist[a.index()]+into[walk[k]*g.net.n+a.vertex()] == l.dist[at] {
				at = a.index()
				break
			}
		}
	}
	walk[0] = g.net.source
	return walk
}

// has reports whether the vertices are those of a walk of g. It reports false
// if the meter stops it.
func (g *graph) has(walk []int, meter *window.Meter) bool {
	at := 0
	for k := 1; k < len(walk); k++ {
		l, from := &g.layers[k], newLink(at, walk[k-1])
		first, _ := slices.BinarySearch(l.vertex, uint16(walk[k]))
		for at = first; ; at++ {
			if at == len(l.vertex) || int(l.vertex[at]) != walk[k] || !meter.Spend(5+len(l.linksOf(at))) {
				return false
			}
			if slices.Contains(l.linksOf(at), from) {
				break
			}
		}
	}
	return true
}

// takeWithin makes part the part of g that walks priced at most limit run
// through. part may be g itself. Every dist of g must be up to date. It reports
// false, and leaves part unusable, if the meter stops it.
func (part *graph) takeWithin(g *graph, limit int64, prices *prices, meter *window.Meter) bool {
	into, n := prices.into(g.net), g.net.n
	part.net, part.always = g.net, g.always
	var restBefore, renumbered []int64
	rest := make([]int64, len(g.layers[n-1].dist)) // the least price from each state to the sink
	for k := n - 1; k >= 0; k-- {
		l, kept := g.layers[k], &part.layers[k]
		from := g.layers[max(k-1, 0)].dist
		restBefore, renumbered = filled(restBefore, len(from), forever), filled(renumbered, len(l.dist), 0)
		kept.reset()
		var start int32
		for i, end := range l.end {
			links := l.links[start:end]
			if start = end; l.dist[i]+rest[i] > limit {
				continue
			}
			price := into[int(l.vertex[i])*n:]
			for _, a := range links {
				if onward := price[a.vertex()] + rest[i]; from[a.index()]+onward <= limit {
					restBefore[a.index()] = min(restBefore[a.index()], onward)
					kept.links = append(kept.links, a)
				}
			}
			renumbered[i] = int64(len(kept.dist))
			kept.close(int(l.vertex[i]), l.states[i], l.dist[i])
		}
		rest, restBefore = restBefore, rest
		if k+1 < n {
			onward := part.layers[k+1].links
			for i, a := range onward {
				onward[i] = newLink(int(renumbered[a.index()]), a.vertex())
			}
		}
		if !meter.Spend(len(l.links) + 10*len(kept.links) + 10*len(l.dist)) {
			return false
		}
	}
	return true
}

// filled returns n copies of value, in the room of list if that is enough.
func filled(list []int64, n int, value int64) []int64 {
	list = slices.Grow(list[:0], n)[:n]
	for i := range list {
		list[i] = value
	}
	return list
}

// close adds a state whose links are those appended since the state before.
func (l *layer) close(vertex int, s state, dist int64) {
	l.states = append(l.states, s)
	l.vertex = append(l.vertex, uint16(vertex))
	l.end = append(l.end, int32(len(l.links)))
	l.dist = append(l.dist, dist)
}

func (l *layer) reset() {
	*l = layer{l.states[:0], l.vertex[:0], l.end[:0], l.links[:0], l.dist[:0]}
}

// clone returns a copy with no room to spare.
func (l *layer) clone() layer {
	return layer{slices.Clone(l.states), slices.Clone(l.vertex), slices.Clone(l.end), slices.Clone(l.links), slices.Clone(l.dist)}
}
