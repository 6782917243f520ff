package tour

// maxBreadth is the most steps that are followed up from one path.
const maxBreadth = 8

var (
	Breadth   = [maxDepth]int{2}
	Depth     = 10
	SwapDepth = 2
	Temp      = 0.3
	Walk      = 40
	Seg       = 0
	X         = 3
)

// shortlist keeps the few steps with the highest gain, best first.
type shortlist struct {
	steps      [maxBreadth]step
	size, room int
	floor      int64 // a step must gain more to enter
}

func (l *shortlist) add(st *step) {
	l.size = min(l.size+1, l.room)
	at := l.size - 1
	for ; at > 0 && l.steps[at-1].gain < st.gain; at-- {
		l.steps[at] = l.steps[at-1]
	}
	l.steps[at] = *st
	if l.size == l.room {
		l.floor = l.steps[l.size-1].gain
	}
}

// findChain looks for a gaining chain that starts by taking out the leg into
// the node, for side 1, or out of it, for side -1.
func (s *Searcher) findChain(node, side int) bool {
	c := &s.chain
	gain := c.open(node, side>>1)
	if r := &s.ring; X&2 != 0 && s.kicked {
		p := int(r.savedPos[node])
		if int(r.savedOrder[r.wrap(p+1)]) == c.anchor || int(r.savedOrder[r.wrap(p-1)]) == c.anchor {
			c.cut[c.opened] = false
			return false
		}
	}
	s.extend(node, gain)
	c.cut[c.opened] = false
	return c.gain > 0
}

// extend follows up the most promising steps from the current path, and stops
// at the end of the first branch on which the path closes with a gain.
func (s *Searcher) extend(free int, gain int64) {
	c := &s.chain
	s.work++
	list := &c.shortest[c.depth]
	list.size, list.room, list.floor = 0, max(1, Breadth[c.depth]), c.gain
	if s.table.Symmetric {
		s.offerSteps(free, gain)
	} else {
		s.offerDirectedSteps(free, gain)
	}
	if c.depth+1 == Depth {
		return
	}
	for k := range list.size {
		st := &list.steps[k]
		c.push(st)
		s.extend(st.free, st.gain)
		c.pop()
		if c.gain > 0 {
			return
		}
	}
}

// offer notes a step if it closes better than any before, and shortlists it if
// it is among the most promising.
func (s *Searcher) offer(st *step) {
	c := &s.chain
	from, to := c.anchor, st.free
	if c.mirror != 0 && !s.table.Symmetric {
		from, to = to, from
	}
	if gain := st.gain - s.costBelow(from, to, st.gain-c.gain); gain > c.gain {
		c.gain = gain
		c.gaining = append(append(c.gaining[:0], c.steps[:c.depth]...), *st)
	}
	if list := &c.shortest[c.depth]; st.gain > list.floor {
		list.add(st)
	}
}

// offerSteps offers the steps on a symmetric table whose every new leg leaves
// more gain than the best closing so far.
func (s *Searcher) offerSteps(free int, gain int64) {
	c, cost := &s.chain, s.ring.leg
	for _, near := range s.out[free] {
		left := gain - near.cost
		if left <= c.gain {
			return
		}
		index, mirror := c.locate(near.node)
		if index == 1 {
			continue
		}
		if leg, other := c.before(near.node, mirror); !c.cut[leg] {
			s.offer(&step{split: index, end: index - 1, flip: -1, free: other, cutX: leg, cutY: leg, gain: left + cost[leg]})
		}
		if leg, other := c.before(near.node, ^mirror); !c.cut[leg] && c.depth < SwapDepth {
			s.offerReopenings(other, index, leg, left+cost[leg])
		}
	}
}

// offerReopenings offers the steps in which the path up to index end has been
// closed to a cycle, and the loose end of the rest joins that cycle.
func (s *Searcher) offerReopenings(loose, end, cutY int, gain int64) {
	c, cost := &s.chain, s.ring.leg
	for _, near := range s.out[loose] {
		left := gain - near.cost
		if left <= c.gain {
			return
		}
		index, mirror := c.locate(near.node)
		if index >= end {
			continue
		}
		if leg, other := c.before(near.node, ^mirror); !c.cut[leg] {
			s.offer(&step{split: index + 1, end: end, free: other, cutX: leg, cutY: cutY, gain: left + cost[leg]})
		}
		if leg, other := c.before(near.node, mirror); !c.cut[leg] {
			s.offer(&step{split: index, end: end, flip: -1, free: other, cutX: leg, cutY: cutY, gain: left + cost[leg]})
		}
	}
}
