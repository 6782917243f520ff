package legs

import "math"

// Around returns up to k neighbours of each node that lie in different
// directions: the nearest node at some distance, then again and again the
// nearest that no earlier pick hides by being nearer to it. Unlike the nearest
// few, these link clusters to each other. Placed nodes go by their positions,
// others by their costs. It returns nil if stop, which may be nil, says so.
//
// Chávez et al., "Half-Space Proximal: A New Local Test for Extracting a
// Bounded Dilation Spanner of a Unit Disk Graph", OPODIS 2005.
func (t *Table) Around(k int, stop func() bool) [][]int32 {
	lists := make([][]int32, t.N)
	store := make([]int32, t.N*k)
	q := aroundQuery{open: make([]openLeg, 0, t.N)}
	done := t.eachNode(stop, func(from int32, tr *tree, slot int) int {
		q.from, q.picks, q.work = from, store[int(from)*k:][:0:k], 0
		if tr == nil {
			q.byCost(t)
		} else {
			q.byPosition(tr, slot)
		}
		lists[from] = q.picks
		return q.work
	})
	if !done {
		return nil
	}
	return lists
}

type openLeg struct {
	to   int32
	cost int64
}

// aroundQuery picks the neighbours of one node.
type aroundQuery struct {
	from   int32
	picks  []int32   // its capacity is the number wanted
	open   []openLeg // to the nodes not yet hidden
	next   int32     // the nearest node found that is not hidden
	square float64   // and its squared distance
	work   int
}

func (q *aroundQuery) byCost(t *Table) {
	open := q.open[:0]
	for to := range int32(t.N) {
		if to == q.from {
			continue
		}
		if cost := t.At(q.from, to); cost > 0 && cost != t.Missing {
			open = append(open, openLeg{to, cost})
		}
	}
	q.work = 3 * t.N
	for len(open) > 0 && len(q.picks) < cap(q.picks) {
		pick := open[0]
		for _, leg := range open {
			if leg.cost < pick.cost {
				pick = leg
			}
		}
		q.picks = append(q.picks, pick.to)
		kept := 0
		for _, leg := range open {
			if leg.to != pick.to && t.At(pick.to, leg.to) >= leg.cost {
				open[kept] = leg
				kept++
			}
		}
		open = open[:kept]
	}
}

func (q *aroundQuery) byPosition(tr *tree, slot int) {
	for len(q.picks) < cap(q.picks) {
		q.next, q.square = -1, math.Inf(1)
		q.descend(tr, &tr.cells[0], slot)
		if q.next < 0 {
			return
		}
		q.picks = append(q.picks, q.next)
	}
}

func (q *aroundQuery) descend(tr *tree, c *cell, slot int) {
	q.work++
	p := &tr.points[q.from]
	if c.squareTo(p) >= q.square || q.hidden(tr, &c.low, &c.high) || (c.low == *p && c.high == *p) {
		return
	}
	if c.left != 0 {
		for _, half := range tr.halves(c, slot) {
			q.descend(tr, half, slot)
		}
		return
	}
	for _, to := range tr.nodes[c.first:c.end] {
		point := &tr.points[to]
		if square := Square(p, point); square > 0 && square < q.square && !q.hidden(tr, point, point) {
			q.next, q.square = to, square
		}
	}
}

// hidden reports whether one pick hides all of a box. It is enough to try the
// corner that lies farthest against the pick's direction.
func (q *aroundQuery) hidden(tr *tree, low, high *[3]float64) bool {
	p := &tr.points[q.from]
	for _, pick := range q.picks {
		r, corner := &tr.points[pick], *low
		if r[0] < p[0] {
			corner[0] = high[0]
		}
		if r[1] < p[1] {
			corner[1] = high[1]
		}
		if r[2] < p[2] {
			corner[2] = high[2]
		}
		if Square(&corner, r) < Square(&corner, p) {
			return true
		}
	}
	return false
}
