package cut

import (
	"math/bits"
)

const (
	heaviestDomino = 0.6 // the most slack; one with more is rarely in a violated cut
)

// domino is two disjoint sets of a library that touch.
type domino struct {
	a, b  int32
	slack float64 // by which its crossings exceed 3
	size  int32
}

// contact is what joins a set to the one being paired.
type contact struct {
	x   float64
	key uint64
}

// dominoes finds the dominoes of little slack in a connected graph.
type dominoes struct {
	library
	tree    spanningTree
	found   []domino
	kinds   index
	offered index

	leaving  [][]int32 // the paired sets that each arc leaves
	contacts []contact
	touching []int32
	taken    []bool
}

// collect fills the library from the cuts in use and by growing sets, and
// then pairs its sets. The union of a pair may join the library in its turn.
func (d *dominoes) collect(g *graph, inUse []*Cut, stop func() bool) {
	d.reset(g)
	d.taken = zeroed(d.taken, len(g.size))
	d.offered.reset(2 * len(inUse))
	for _, c := range inUse {
		d.offerSets(c)
	}
	for v := range g.nodes() {
		d.grow(v)
	}
	for len(d.leaving) < 2*len(g.edges) {
		d.leaving = append(d.leaving, nil)
	}
	for id := range d.leaving {
		d.leaving[id] = d.leaving[id][:0]
	}
	d.found, d.contacts = d.found[:0], d.contacts[:0]
	d.kinds.reset(2 * d.room)
	for i := int32(0); int(i) < len(d.sets); i++ {
		if i%512 == 511 && stop() {
			return
		}
		d.pair(i)
	}
}

// offerSets offers a subtour's set, or each domino of a cut as a whole.
func (d *dominoes) offerSets(c *Cut) {
	var keys [maxDominoes + 1]uint64
	masks := ^uint32(HandleBit)
	if c.Least == 2 {
		masks = HandleBit
	}
	for _, m := range c.Members {
		for sets := m.Sets & masks; sets != 0; sets &= sets - 1 {
			keys[bits.TrailingZeros32(sets)] ^= mix(uint64(m.Node))
		}
	}
	for i, key := range &keys {
		if key != 0 && d.offered.add(key) { // cuts share most of their dominoes
			d.offer(d.nodesOf(c, 1<<i))
		}
	}
}

// nodesOf returns the nodes of the graph that meet one set of a cut. They
// hold until the next call.
func (d *dominoes) nodesOf(c *Cut, mask uint32) []int32 {
	nodes := d.nodes[:0]
	for _, m := range c.Members {
		if m.Sets&mask == 0 {
			continue
		}
		if v := d.g.group[m.Node]; !d.taken[v] {
			d.taken[v], nodes = true, append(nodes, v)
		}
	}
	for _, v := range nodes {
		d.taken[v] = false
	}
	d.nodes = nodes
	return nodes
}

// pair makes the dominoes of a set with those before it.
func (d *dominoes) pair(i int32) {
	d.contacts = append(d.contacts, contact{})
	contacts, touching := d.contacts, d.touching[:0]
	for _, id := range d.outgoing(i) {
		x, key := d.g.edges[id/2].X, d.tree.edgeKey[id/2]
		for _, j := range d.leaving[id^1] {
			if contacts[j].x == 0 {
				touching = append(touching, j)
			}
			contacts[j].x += x
			contacts[j].key ^= key
		}
		d.leaving[id] = append(d.leaving[id], i)
	}
	d.touching = touching
	a := d.sets[i]
	for _, j := range touching {
		b, link := &d.sets[j], contacts[j]
		contacts[j] = contact{}
		slack, size := a.border+b.border-link.x-3, a.size+b.size
		if slack > heaviestDomino || int(size) >= len(d.g.group) || !d.disjoint(i, j) {
			continue
		}
		d.keep(domino{i, j, max(slack, 0), size}, link.key)
		if d.wants(a.border+b.border-2*link.x, a.key^b.key, size) {
			d.nodes = d.appendNodes(d.appendNodes(d.nodes[:0], i), j)
			d.store(d.nodes)
		}
	}
}

// keep stores the better of two dominoes whose links differ by a border, for
// either can take the other's place in any cut.
func (d *dominoes) keep(piece domino, kind uint64) {
	number, isNew := d.kinds.number(kind)
	if isNew {
		d.found = append(d.found, piece)
		return
	}
	if old := &d.found[number]; piece.slack < old.slack-tolerance || piece.slack < old.slack+tolerance && piece.size < old.size {
		*old = piece
	}
}

// appendLinks lists the edges from a domino's one part to its other.
func (d *dominoes) appendLinks(edges []int32, piece domino) []int32 {
	members := d.members(piece.b)
	for _, id := range d.outgoing(piece.a) {
		if v := tail(d.g, id^1); members[v>>6]&(1<<(v&63)) != 0 {
			edges = append(edges, id/2)
		}
	}
	return edges
}
