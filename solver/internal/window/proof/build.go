package proof

import (
	"slices"

	"milkrun/solver/internal/window"
)

// The most that one graph may hold. Two graphs are alive at a time.
const (
	maxLinks  = 8 << 20
	maxStates = 1 << 20
)

// builder makes a graph layer by layer. It leaves out what a graph of the
// opposite direction shows to be dearer than the limit.
type builder struct {
	net    *network
	detail *detail
	prices *prices
	meter  *window.Meter
	limit  int64
	guide  *guide
	duties [][]duty // by vertex, of the vertices that are always remembered
	timed  bool     // whether some vertex that closes can be forgotten

	out      layer
	sources  [][]source // by vertex
	index    slots
	groups   []group
	arrivals []arrival
	stairs   []ending
	keys     []uint64
}

// source is a run of states of one vertex that may take a given leg.
type source struct {
	vertex, start, end int
	room               int64 // a state dearer than this may not
}

// build returns the graph of net in the given detail, without the walks that
// opposite, if there is one, shows to be priced above limit. It returns nil if
// the graph grows too large or the meter stops it.
func build(net *network, d *detail, opposite *graph, prices *prices, limit int64, meter *window.Meter) *graph {
	b := &builder{net: net, detail: d, prices: prices, meter: meter, limit: limit, guide: newGuide(net.n)}
	b.sources = make([][]source, net.n)
	for w := 0; w < net.n && meter.Spend(100*net.n); w++ {
		b.duties = append(b.duties, slices.DeleteFunc(net.duties(w), func(u duty) bool { return !d.always.has(u.vertex) }))
		b.timed = b.timed || w != net.source && net.latest[w] != forever && !d.always.has(w)
	}
	g := &graph{net: net, always: d.always, layers: make([]layer, net.n)}
	g.layers[0].close(net.source, state{time: net.earliest[net.source]}, 0)
	states, links := 0, 0
	for k := 1; k < net.n; k++ {
		if opposite == nil {
			b.guide.allowAll(net, k)
		} else if !b.guide.follow(opposite, k, prices, meter) {
			return nil
		}
		b.findSources(&g.layers[k-1])
		b.out.reset()
		for w := range net.n {
			if !meter.Spend(net.n) || states+len(b.out.states) > maxStates || links+len(b.out.links) > maxLinks {
				return nil
			}
			b.gather(&g.layers[k-1], w)
			for i := range b.groups {
				b.emit(w, &b.groups[i])
			}
		}
		g.layers[k] = b.out.clone()
		states, links = states+len(b.out.states), links+len(b.out.links)
	}
	return g
}

func (b *builder) findSources(from *layer) {
	for w := range b.sources {
		b.sources[w] = b.sources[w][:0]
	}
	for start, end := 0, 0; start < len(from.vertex); start = end {
		v := int(from.vertex[start])
		for end < len(from.vertex) && int(from.vertex[end]) == v {
			end++
		}
		cheapest := slices.Min(from.dist[start:end])
		for _, s := range b.guide.steps[v] {
			if room := b.limit - s.price; cheapest <= room {
				b.sources[s.to] = append(b.sources[s.to], source{v, start, end, room})
			}
		}
	}
}
