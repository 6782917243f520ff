package cut

import (
	"math/bits"
)

const (
	sizePenalty    = 0.06 // slack that is as bad as a typical domino's entries in a row
	orderNoise     = 0.5  // the most by which a shuffle raises a price
	leastViolation = 0.06
)

// item is a possible part of a domino-parity cut: a domino, or an edge of F.
// The cut is violated by 1 minus the slack of its items.
type item struct {
	slack    float64
	price    float64 // slack, and a little for making the cut denser
	isDomino bool
	source   int32 // the number of the edge or domino
}

// circuit is a list of items, with an odd number of dominoes, whose edges add
// up modulo 2 to a border: that of the handle.
type circuit struct {
	price    float64
	from, to int32 // in parity.parts
}

// tally adds up the items of a circuit.
type tally struct {
	slack, price float64
	hash         uint64
	dominoes     int32
	parts        int32
}

// parity searches for light circuits. A set of edges is a border exactly if
// it meets every cycle evenly, so circuits solve linear equations modulo 2,
// one for each cycle of a basis. Gaussian elimination that pivots on the
// lightest items first writes every other item as a sum of light ones, and
// each such sum is a circuit. Unlike Letchford's exact method this needs no
// planar graph; repeating it in shuffled orders makes up for most misses.
type parity struct {
	items    []item
	words    int      // in a row
	rows     []uint64 // an equation for each cycle, a bit for each item
	circuits []circuit
	parts    []int32
	known    index
	random   uint64

	rowOf, links  []int32
	pivots        []int32 // by row
	order, starts []int32
	bucket        []uint8
	tallies       []tally
	wanted        []uint64
}

func (p *parity) row(r int) []uint64 { return p.rows[r*p.words:][:p.words] }

func xorInto(into, from []uint64) {
	from = from[:len(into)]
	for w := range into {
		into[w] ^= from[w]
	}
}

// load sets up an equation for the cycle that each edge closes in the tree.
func (p *parity) load(d *dominoes) {
	g, tree := d.g, &d.tree
	p.items, p.circuits, p.parts = p.items[:0], p.circuits[:0], p.parts[:0]
	p.known.reset(256)
	for i, e := range g.edges {
		if e.X < 1-leastViolation {
			p.items = append(p.items, item{e.X, e.X + sizePenalty/4, false, int32(i)})
		}
	}
	for i, piece := range d.found {
		bulk := float64(len(d.outgoing(piece.a))+len(d.outgoing(piece.b))) / 8
		p.items = append(p.items, item{piece.slack, piece.slack + sizePenalty*bulk, true, int32(i)})
	}
	// Rows for the edges outside the tree come first. The rows after them
	// hold, for each node, the sum along its path from the root.
	cycles := len(g.edges) - len(g.size) + 1
	p.rowOf = zeroed(p.rowOf, len(g.edges))
	next := int32(0)
	for i, inTree := range tree.inTree {
		if !inTree {
			p.rowOf[i] = next
			next++
		}
	}
	for _, v := range tree.order[1:] {
		p.rowOf[tree.edge[v]] = int32(cycles) + v
	}
	p.words = (len(p.items) + 63) / 64
	p.rows, p.pivots = zeroed(p.rows, (cycles+len(g.size))*p.words), zeroed(p.pivots, cycles)
	for i := range p.items {
		for _, e := range p.edgesOf(d, int32(i)) {
			p.rows[int(p.rowOf[e])*p.words+i>>6] ^= 1 << (i & 63)
		}
	}
	for _, v := range tree.order[1:] {
		xorInto(p.row(cycles+int(v)), p.row(cycles+int(tree.parent[v])))
	}
	for i, e := range g.edges {
		if !tree.inTree[i] {
			xorInto(p.row(int(p.rowOf[i])), p.row(cycles+int(e.U)))
			xorInto(p.row(int(p.rowOf[i])), p.row(cycles+int(e.V)))
		}
	}
}

// edgesOf returns an item's edges, which hold until the next call.
func (p *parity) edgesOf(d *dominoes, i int32) []int32 {
	if it := p.items[i]; it.isDomino {
		p.links = d.appendLinks(p.links[:0], d.found[it.source])
	} else {
		p.links = append(p.links[:0], it.source)
	}
	return p.links
}

// shuffle orders the items by price, give or take some noise.
func (p *parity) shuffle(noise float64) {
	const buckets = 256
	p.bucket, p.order, p.starts = zeroed(p.bucket, len(p.items)), zeroed(p.order, len(p.items)), zeroed(p.starts, buckets+1)
	for i := range p.items {
		p.random++
		chance := float64(mix(p.random)>>40) / (1 << 24)
		p.bucket[i] = uint8(min(int((p.items[i].price+noise*chance)*180), buckets-1))
		p.starts[int(p.bucket[i])+1]++
	}
	for b := 1; b < buckets; b++ {
		p.starts[b] += p.starts[b-1]
	}
	for i, b := range p.bucket {
		p.order[p.starts[b]] = int32(i)
		p.starts[b]++
	}
}

// eliminate pivots on the items in order, wherever a row without a pivot has
// them. It reports whether it was left to finish.
func (p *parity) eliminate(stop func() bool) bool {
	const none = -1
	open := p.rowOf[:0]
	for r := range p.pivots {
		p.pivots[r], open = none, append(open, int32(r))
	}
	rows, words := p.rows, p.words
	for k, i := range p.order {
		if len(open) == 0 {
			break
		}
		if k%1024 == 1023 && stop() {
			return false
		}
		word, bit := int(i>>6), uint64(1)<<(i&63)
		at := 0
		for at < len(open) && rows[int(open[at])*words+word]&bit == 0 {
			at++
		}
		if at == len(open) {
			continue
		}
		r := int(open[at])
		open[at] = open[len(open)-1]
		open, p.pivots[r] = open[:len(open)-1], i
		for other := range p.pivots {
			if rows[other*words+word]&bit != 0 && other != r {
				xorInto(p.row(other), p.row(r))
			}
		}
	}
	return true
}

// harvest records the violated circuits that the pivots give.
func (p *parity) harvest() {
	p.tallies, p.wanted = zeroed(p.tallies, len(p.items)), zeroed(p.wanted, p.words)
	tallies := p.tallies
	for i := range tallies {
		tallies[i] = p.tallyOf(int32(i))
	}
	for r, pivot := range p.pivots {
		if pivot < 0 {
			continue
		}
		own := p.tallyOf(pivot)
		for w, word := range p.row(r) {
			for ; word != 0; word &= word - 1 {
				t := &tallies[64*w+bits.TrailingZeros64(word)]
				t.slack += own.slack
				t.price += own.price
				t.hash ^= own.hash
				t.dominoes += own.dominoes
				t.parts++
			}
		}
	}
	for i := range tallies {
		t := &tallies[i]
		if t.dominoes&1 == 0 || t.dominoes < 3 || t.dominoes > maxDominoes || t.slack > 1-leastViolation || !p.known.add(t.hash) {
			continue
		}
		from := int32(len(p.parts))
		p.circuits = append(p.circuits, circuit{t.price, from, from + t.parts})
		for range t.parts {
			p.parts = append(p.parts, int32(i))
		}
		t.parts = from + 1 // now the place for its next pivot
		p.wanted[i>>6] |= 1 << (i & 63)
	}
	for r, pivot := range p.pivots {
		for w, word := range p.row(r) {
			for word &= p.wanted[w]; word != 0; word &= word - 1 {
				t := &tallies[64*w+bits.TrailingZeros64(word)]
				p.parts[t.parts] = pivot
				t.parts++
			}
		}
	}
}

func (p *parity) tallyOf(i int32) tally {
	it := &p.items[i]
	t := tally{slack: it.slack, price: it.price, hash: mix(uint64(i)), parts: 1}
	if it.isDomino {
		t.dominoes = 1
	}
	return t
}
