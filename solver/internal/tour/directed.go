package tour

// On an asymmetric table, a path costs the sum of its legs from lower to higher
// indices, or the other way if the chain is mirrored. The skew of a node is
// what the path from the free end up to it would cost more if reversed. A step
// adds one constant to the skews in X, one in Y and one in the rest, so a
// reversal is priced exactly without walking along it.

// along returns the cost of a leg that the path takes from a to b.
func (c *chain) along(a, b int) int64 {
	if c.mirror != 0 {
		a, b = b, a
	}
	return c.ring.table.At(int32(a), int32(b))
}

// turn returns what the leg from a to b on the path costs more if reversed.
func (c *chain) turn(a, b int) int64 {
	return c.along(b, a) - c.along(a, b)
}

func (c *chain) skewAt(node int) int64 {
	r := c.ring
	low, high := c.origin, int(r.pos[node])
	if c.mirror != 0 {
		low, high = high, low
	}
	skew := r.skew[high] - r.skew[low]
	if high < low {
		skew += r.skew[r.n]
	}
	index := c.firstIndex(node)
	for k := range c.depth {
		switch st := &c.steps[k]; {
		case index < st.split:
			index, skew = index^st.flip+st.shiftX, skew+st.skew[0]
		case index <= st.end:
			index, skew = index^st.flip+st.shiftY, skew+st.skew[1]
		default:
			skew += st.skew[2]
		}
	}
	return skew
}

// offerDirectedSteps offers the steps on an asymmetric table: swaps, which
// reverse nothing, and 2-opt exchanges at the full price of their reversal.
func (s *Searcher) offerDirectedSteps(free int, gain int64) {
	c := &s.chain
	onward, backward := s.out, s.in
	if c.mirror != 0 {
		onward, backward = backward, onward
	}
	for _, near := range backward[free] {
		left := gain - near.cost
		if left <= c.gain {
			break
		}
		index, mirror := c.locate(near.node)
		if leg, loose := c.before(near.node, ^mirror); !c.cut[leg] {
			s.offerSwaps(backward[loose], cycle{free, near.node, loose, index, leg}, left+c.along(near.node, loose))
		}
	}
	for _, near := range onward[free] {
		left := gain - near.cost
		if left <= c.gain {
			break
		}
		index, mirror := c.locate(near.node)
		leg, other := c.before(near.node, mirror)
		if c.cut[leg] || index == 1 {
			continue
		}
		skew := c.skewAt(other)
		if left += c.along(other, near.node) - skew; left > c.gain {
			rest := c.turn(free, near.node) - c.turn(other, near.node) - 2*skew
			s.offer(&step{
				split: index, end: index - 1, flip: -1, free: other, cutX: leg, cutY: leg,
				gain: left, skew: [3]int64{-skew, 0, rest},
			})
		}
	}
}

// cycle is the front of a path, closed by a leg from its last node to its first.
type cycle struct {
	first, last int
	loose       int // the node that came after last
	end, cut    int // the index of last, and the ring's leg from it to loose
}

// offerSwaps offers the steps that lead from a cycle into its loose end.
func (s *Searcher) offerSwaps(sources []neighbour, y cycle, gain int64) {
	c := &s.chain
	for _, near := range sources {
		left := gain - near.cost
		if left <= c.gain {
			return
		}
		index, mirror := c.locate(near.node)
		leg, free := c.before(near.node, ^mirror)
		if index >= y.end || c.cut[leg] {
			continue
		}
		st := step{split: index + 1, end: y.end, free: free, cutX: leg, cutY: y.cut, gain: left + c.along(near.node, free)}
		if st.gain > c.options[c.depth].floor {
			start, closing := c.skewAt(free), c.turn(y.last, y.first)
			rest := closing + c.turn(near.node, y.loose) - c.turn(near.node, free) - c.turn(y.last, y.loose)
			st.skew = [3]int64{c.skewAt(y.last) - start + closing, -start, rest}
		}
		s.offer(&st)
	}
}
