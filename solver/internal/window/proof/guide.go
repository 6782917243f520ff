package proof

import (
	"cmp"
	"slices"

	"milkrun/solver/internal/window"
)

// guide tells a search that runs against the direction of a graph what it must
// still pay, at the least, to finish. It looks at one layer at a time.
type guide struct {
	always  set
	endings [][]ending // by vertex, cheapest first
	steps   [][]step   // by vertex: the legs that lead on to the endings, cheapest first
}

// ending is a way to finish from a vertex.
type ending struct {
	price  int64
	latest int64 // a later path cannot take it
	memory set   // vertices that it visits
}

// step is a leg with the least price of taking it and finishing.
type step struct {
	to    int
	price int64
}

func newGuide(n int) *guide {
	return &guide{endings: make([][]ending, n), steps: make([][]step, n)}
}

// follow prepares for the k-th leg of a search. Every dist of g must be up to
// date. It reports false if the meter stops it.
func (gd *guide) follow(g *graph, k int, prices *prices, meter *window.Meter) bool {
	n, into := g.net.n, prices.into(g.net)
	from, to := &g.layers[n-k], &g.layers[n-k-1]
	gd.always = g.always
	for v := range n {
		gd.endings[v], gd.steps[v] = gd.endings[v][:0], gd.steps[v][:0]
	}
	for i, s := range to.states {
		v := to.vertex[i]
		gd.endings[v] = append(gd.endings[v], ending{to.dist[i], -s.time, s.memory})
	}
	least := make([]int64, n)
	for i := 0; i < len(from.vertex); {
		v := int(from.vertex[i])
		for w := range least {
			least[w] = forever
		}
		for ; i < len(from.vertex) && int(from.vertex[i]) == v; i++ {
			for _, a := range from.linksOf(i) {
				least[a.vertex()] = min(least[a.vertex()], to.dist[a.index()])
			}
		}
		for w, dist := range least {
			if dist != forever {
				gd.steps[v] = append(gd.steps[v], step{w, dist + into[v*n+w]})
			}
		}
	}
	meter.Spend(2 * len(from.links))
	for v := 0; v < n && meter.Spend(80*(len(gd.endings[v])+len(gd.steps[v]))); v++ {
		slices.SortFunc(gd.endings[v], func(a, b ending) int { return cmp.Compare(a.price, b.price) })
		slices.SortFunc(gd.steps[v], func(a, b step) int { return cmp.Compare(a.price, b.price) })
	}
	return !meter.Stopped()
}

// allowAll prepares for the k-th leg of a search that has no graph to go by.
func (gd *guide) allowAll(net *network, k int) {
	n := net.n
	for v := range n {
		gd.endings[v], gd.steps[v] = gd.endings[v][:0], gd.steps[v][:0]
	}
	for w := range n {
		if w == net.source || (w == net.sink) != (k == n-1) || k < net.before[w].size() || k+net.after[w].size() >= n {
			continue
		}
		gd.endings[w] = append(gd.endings[w], ending{price: -forever, latest: forever})
		for v := range n {
			if net.hasLeg(v, w) {
				gd.steps[v] = append(gd.steps[v], step{w, -forever})
			}
		}
	}
}

// fit tests whether an ending can follow a path.
type fit struct{ mask, want set }

// fitting returns the test for a path at w that has visited memory before: an
// ending must visit none of that, and all else that every walk visits.
func (gd *guide) fitting(w int, memory set) fit {
	always := gd.always.without(only(w))
	return fit{mask: memory.or(always), want: always.without(memory)}
}

func (f fit) admits(e *ending) bool {
	return (e.memory.lo&f.mask.lo^f.want.lo)|(e.memory.hi&f.mask.hi^f.want.hi) == 0
}

// cheapest returns the least price of finishing from w at time t, or forever
// if that is above room; and the number of endings it looked at.
func (gd *guide) cheapest(w int, f fit, t, room int64) (price int64, looked int) {
	endings := gd.endings[w]
	for i := range endings {
		e := &endings[i]
		if e.price > room {
			return forever, i
		}
		if e.latest >= t && f.admits(e) {
			return e.price, i
		}
	}
	return forever, len(endings)
}
