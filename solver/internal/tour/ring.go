package tour

import (
	"slices"

	"milkrun/solver/internal/legs"
)

// ring is a tour in an array, with its changes since the last commit. Leg p
// leads from position p to the next one.
type ring struct {
	table  *legs.Table
	n      int
	order  []int32 // the node at each position
	pos    []int32 // the position of each node
	leg    []int64
	length int64
	// skew[p] is what legs 0 to p-1 cost more when driven backwards. It is nil
	// for a symmetric table.
	skew []int64
	// back remembers the last leg looked up into each node, since a pass over
	// the tour would else miss the processor's cache at every node.
	back []neighbour

	savedOrder  []int32
	savedLeg    []int64
	savedPos    []int32
	savedLength int64
	changed     []piece // covers every position that differs from the saved tour

	movedOrder []int32 // scratch space for splice
	movedLeg   []int64
}

// piece is a stretch of positions, which may run over the end of the array.
type piece struct {
	first, size int
	reversed    bool
	rank        int // what sortPieces goes by
}

func newRing(t *legs.Table) ring {
	n := t.N
	r := ring{
		table: t, n: n,
		order: make([]int32, n), pos: make([]int32, n), leg: make([]int64, n),
		savedOrder: make([]int32, n), savedPos: make([]int32, n), savedLeg: make([]int64, n),
		movedOrder: make([]int32, n), movedLeg: make([]int64, n),
	}
	if !t.Symmetric {
		r.skew, r.back = make([]int64, n+1), slices.Repeat([]neighbour{{node: -1}}, n)
	}
	return r
}

// wrap maps -n to 2n-1 onto positions.
func (r *ring) wrap(p int) int {
	if p >= r.n {
		p -= r.n
	}
	if p < 0 {
		p += r.n
	}
	return p
}

func (r *ring) load(order []int32) {
	copy(r.order, order)
	r.length = 0
	for p, node := range order {
		r.leg[p] = r.table.At(node, order[r.wrap(p+1)])
		r.length += r.leg[p]
	}
	r.changed = append(r.changed[:0], piece{size: r.n})
	r.index(0, r.n)
	r.sumSkew()
	r.commit()
}

// index renews pos for the nodes at positions first to end-1.
func (r *ring) index(first, end int) {
	pos := r.pos
	for k, node := range r.order[first:end] {
		pos[node] = int32(first + k)
	}
}

func (r *ring) sumSkew() {
	if r.skew == nil {
		return
	}
	for p, node := range r.order {
		back, next := &r.back[node], r.order[r.wrap(p+1)]
		if back.node != int(next) {
			*back = neighbour{int(next), r.table.At(next, node)}
		}
		r.skew[p+1] = r.skew[p] + back.cost - r.leg[p]
	}
}

// commit makes the tour the one that rollBack returns to.
func (r *ring) commit() {
	for _, c := range r.changed {
		copy(r.savedOrder[c.first:], r.order[c.first:c.first+c.size])
		copy(r.savedLeg[c.first:], r.leg[c.first:c.first+c.size])
		for k, node := range r.order[c.first : c.first+c.size] {
			r.savedPos[node] = int32(c.first + k)
		}
	}
	r.changed, r.savedLength = r.changed[:0], r.length
}

// wereNeighbours reports whether a leg joined two nodes at the last commit.
func (r *ring) wereNeighbours(a, b int) bool {
	apart := int(r.savedPos[a] - r.savedPos[b])
	apart = max(apart, -apart)
	return apart == 1 || apart == r.n-1
}

func (r *ring) rollBack() {
	for _, c := range r.changed {
		copy(r.order[c.first:], r.savedOrder[c.first:c.first+c.size])
		copy(r.leg[c.first:], r.savedLeg[c.first:c.first+c.size])
		r.index(c.first, c.first+c.size)
	}
	r.changed, r.length = r.changed[:0], r.savedLength
	r.sumSkew()
}

// splice makes a new tour of pieces that cover the old one, at least one of
// them not reversed. The largest piece that can stay in place does.
func (r *ring) splice(pieces []piece) {
	kept := r.anchor(pieces)
	last := r.wrap(pieces[kept].first + pieces[kept].size - 1)
	// The scratch space starts with the last node that stays, as its leg changes.
	r.movedOrder[0] = r.order[last]
	size := 1
	for k := 1; k < len(pieces); k++ {
		p := pieces[(kept+k)%len(pieces)]
		r.gather(p, size)
		r.join(size-1, r.movedOrder[size])
		size += p.size
	}
	r.join(size-1, r.order[pieces[kept].first])
	for _, p := range pieces {
		r.length -= r.leg[r.wrap(p.first+p.size-1)]
	}
	fits := min(size, r.n-last)
	r.write(last, 0, fits)
	if fits < size {
		r.write(0, fits, size)
	}
	r.sumSkew()
}

// anchor returns the index of the piece to leave in place. If that is a
// reversed one of a symmetric tour, it turns the whole new tour round.
func (r *ring) anchor(pieces []piece) int {
	kept, largest := 0, 0
	for k, p := range pieces {
		if p.size > largest && (!p.reversed || r.skew == nil) {
			kept, largest = k, p.size
		}
	}
	if !pieces[kept].reversed {
		return kept
	}
	slices.Reverse(pieces)
	for k := range pieces {
		pieces[k].reversed = !pieces[k].reversed
	}
	return len(pieces) - 1 - kept
}

// gather copies a piece and its inner legs into the scratch space.
func (r *ring) gather(p piece, at int) {
	order, leg := r.movedOrder[at:at+p.size], r.movedLeg[at:at+p.size-1]
	copy(order[copy(order, r.order[p.first:]):], r.order)
	copy(leg[copy(leg, r.leg[p.first:]):], r.leg)
	if !p.reversed {
		return
	}
	slices.Reverse(order)
	slices.Reverse(leg)
	if r.skew != nil {
		for k, old := range leg {
			leg[k] = r.table.At(order[k], order[k+1])
			r.length += leg[k] - old
		}
	}
}

// join adds the leg from a node in the scratch space to the next one.
func (r *ring) join(at int, next int32) {
	r.movedLeg[at] = r.table.At(r.movedOrder[at], next)
	r.length += r.movedLeg[at]
}

// write copies the scratch space between from and to into the tour at first.
func (r *ring) write(first, from, to int) {
	end := first + to - from
	copy(r.order[first:], r.movedOrder[from:to])
	copy(r.leg[first:], r.movedLeg[from:to])
	r.index(first, end)
	for k := range r.changed {
		if c := &r.changed[k]; first <= c.first+c.size && c.first <= end {
			end = max(end, c.first+c.size)
			c.first = min(c.first, first)
			c.size = end - c.first
			return
		}
	}
	r.changed = append(r.changed, piece{first: first, size: end - first})
}
