package tour

// chain is a tour with one leg taken out and some steps applied: a path from a
// free end, at index 0, to a fixed anchor. The ring is left as it is; a node's
// index follows from its position by one addition for each step. Most chains
// gain nothing, and so cost no writes to the tour at all.
//
// A step removes only legs of the ring, never one that the chain brought in.
type chain struct {
	ring   *ring
	origin int // the position of the first free end
	// mirror is 0 if indices first rise with positions, and -1 if they fall,
	// so that the path runs against the direction of driving.
	mirror int
	anchor int
	opened int    // the leg taken out first
	cut    []bool // the legs of the ring that are out
	steps  [maxDepth]step
	depth  int
	limit  int // of depth

	gain    int64               // of the best way found to close the path
	gaining []step              // the steps that lead to it
	options [maxDepth]shortlist // the steps to follow up at each depth
	scratch []piece
}

// step rearranges the front of the path, X from index 0 to split-1 and Y from
// split to end, so that it has a new free end. It either swaps X and Y or
// reverses each of them. With Y empty the latter is a 2-opt exchange.
type step struct {
	split, end int
	flip       int // -1 to reverse, 0 to swap
	free       int
	cutX, cutY int   // the ring's legs that come after X and Y
	gain       int64 // the ring's length less the path's

	// An index i in X becomes i^flip + shiftX, and likewise in Y.
	shiftX, shiftY int
	skew           [3]int64 // added to the skew of nodes in X, Y and the rest
}

// open starts a chain with the node as its free end, and returns the cost of
// the leg that it takes out: the one into the node, or out of it if mirrored.
func (c *chain) open(node, mirror int) int64 {
	r := c.ring
	c.origin, c.mirror, c.depth, c.gain = int(r.pos[node]), mirror, 0, 0
	c.opened, c.anchor = c.before(node, mirror)
	c.cut[c.opened] = true
	return r.leg[c.opened]
}

// locate returns a node's index on the path, and a mirror for its stretch of
// the path: 0 if positions rise with indices there, else -1.
func (c *chain) locate(node int) (index, mirror int) {
	index, mirror = c.firstIndex(node), c.mirror
	steps := c.steps[:c.depth]
	for k := range steps {
		if st := &steps[k]; index <= st.end {
			shift := st.shiftY
			if index < st.split {
				shift = st.shiftX
			}
			index, mirror = index^st.flip+shift, mirror^st.flip
		}
	}
	return index, mirror
}

// firstIndex returns a node's index before any step.
func (c *chain) firstIndex(node int) int {
	index := (int(c.ring.pos[node]) - c.origin) ^ c.mirror - c.mirror
	return index + c.ring.n&(index>>63)
}

// before returns the ring's leg and node on the side of a node that faces the
// free end. They are on the path unless the leg is cut. With the mirror
// inverted, it returns those that face the anchor.
func (c *chain) before(node, mirror int) (leg, other int) {
	r := c.ring
	leg = int(r.pos[node])
	if mirror != 0 {
		if leg+1 == r.n {
			return leg, int(r.order[0])
		}
		return leg, int(r.order[leg+1])
	}
	if leg == 0 {
		leg = r.n
	}
	return leg - 1, int(r.order[leg-1])
}

func (c *chain) push(next *step) {
	st := &c.steps[c.depth]
	*st = *next
	st.shiftX, st.shiftY = st.end+1-st.split, -st.split
	if st.flip != 0 {
		st.shiftX, st.shiftY = st.split, st.end+st.split+1
	}
	c.cut[st.cutX], c.cut[st.cutY] = true, true
	c.depth++
}

func (c *chain) pop() {
	c.depth--
	st := &c.steps[c.depth]
	c.cut[st.cutX], c.cut[st.cutY] = false, false
}

// pieces returns the tour that the gaining steps lead to, as pieces of the ring.
func (c *chain) pieces() []piece {
	r := c.ring
	pieces := append(c.scratch[:0], piece{rank: c.opened})
	for k := range c.gaining {
		st := &c.gaining[k]
		c.push(st)
		pieces = append(pieces, piece{rank: st.cutX})
		if st.cutY != st.cutX {
			pieces = append(pieces, piece{rank: st.cutY})
		}
	}
	sortPieces(pieces)
	previous := pieces[len(pieces)-1].rank - r.n
	for k := range pieces {
		last := pieces[k].rank
		index, mirror := c.locate(int(r.order[last]))
		pieces[k] = piece{r.wrap(previous + 1), last - previous, mirror != c.mirror, index ^ c.mirror}
		previous = last
	}
	sortPieces(pieces)
	for c.depth > 0 {
		c.pop()
	}
	c.scratch = pieces
	return pieces
}

func sortPieces(pieces []piece) {
	for k := 1; k < len(pieces); k++ {
		p, at := pieces[k], k
		for ; at > 0 && pieces[at-1].rank > p.rank; at-- {
			pieces[at] = pieces[at-1]
		}
		pieces[at] = p
	}
}
