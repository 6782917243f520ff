package tour

import "milkrun/solver/internal/legs"

// The shape of the search, tuned for tour length at equal time. Many quick
// repairs beat a few thorough ones.
const (
	firstBreadth = 2  // steps followed up at the start of a chain; later only one
	widerDepth   = 2  // on a symmetric table, later steps are 2-opt exchanges alone
	maxDepth     = 25 // steps in a chain
)

// depthLimit returns the most steps worth taking in a chain.
func depthLimit(t *legs.Table) int {
	switch {
	case !t.Symmetric:
		return 4
	case t.N < 400:
		return 10
	}
	return maxDepth
}

// shortlist keeps the few steps with the highest gain, best first.
type shortlist struct {
	steps      [firstBreadth]step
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

// findChain looks for a gaining chain that starts by taking out the leg into the
// node, for mirror 0, or out of it, for mirror -1. With onlyNew, that leg must
// be new since the last commit.
func (s *Searcher) findChain(node, mirror int, onlyNew bool) bool {
	c := &s.chain
	if _, other := c.before(node, mirror); onlyNew && s.ring.wereNeighbours(node, other) {
		return false
	}
	s.extend(node, c.open(node, mirror))
	c.cut[c.opened] = false
	return c.gain > 0
}

// extend follows up the most promising steps from the current path, and stops
// at the end of the first branch on which the path closes with a gain.
func (s *Searcher) extend(free int, gain int64) {
	c := &s.chain
	s.work++
	list := &c.options[c.depth]
	list.size, list.room, list.floor = 0, 1, c.gain
	if c.depth == 0 {
		list.room = firstBreadth
	}
	if s.table.Symmetric {
		s.offerSteps(free, gain)
	} else {
		s.offerDirectedSteps(free, gain)
	}
	if c.depth+1 == c.limit {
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
	if list := &c.options[c.depth]; st.gain > list.floor {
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
		if leg, other := c.before(near.node, ^mirror); !c.cut[leg] && c.depth < widerDepth {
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
