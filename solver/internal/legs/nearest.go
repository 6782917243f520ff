package legs

// Nearest returns the ends of each node's up to k cheapest outgoing legs that
// are not Missing, cheapest first. It returns nil if stop, which may be nil,
// says so.
func (t *Table) Nearest(k int, stop func() bool) [][]int32 {
	lists := make([][]int32, t.N)
	if k = min(k, t.N-1); k <= 0 {
		return lists
	}
	store := make([]int32, t.N*k)
	q := nearestQuery{table: t, costs: make([]int64, k)}
	done := t.eachNode(stop, func(from int32, tr *tree, slot int) int {
		q.from, q.limit, q.work = from, t.Missing, 0
		q.ends = store[int(from)*k:][:0:k]
		if tr == nil {
			q.scan()
		} else {
			for _, to := range t.Unplaced {
				q.offer(to)
			}
			q.descend(tr, &tr.cells[0], slot)
		}
		lists[from] = q.ends
		return q.work
	})
	if !done {
		return nil
	}
	return lists
}

// eachNode calls query for every node, with a tree and the node's slot in it
// if the node is placed, and else with nil. Query returns how many legs it
// looked at. The result is false if stopped.
func (t *Table) eachNode(stop func() bool, query func(node int32, tr *tree, slot int) int) bool {
	poll := poller{stop: stop}
	for node, placed := range t.Placed() {
		if !placed && poll.stopped(query(int32(node), nil, 0)) {
			return false
		}
	}
	if t.Positions == nil {
		return true
	}
	tr := newTree(t)
	for slot, node := range tr.nodes {
		if poll.stopped(query(node, tr, slot)) {
			return false
		}
	}
	return true
}

// nearestQuery collects the cheapest legs out of one node.
type nearestQuery struct {
	table *Table
	from  int32
	ends  []int32 // cheapest first; its capacity is the number wanted
	costs []int64
	limit int64 // only a leg below it can enter
	work  int
}

// scan offers every leg. It starts after the node itself, so that ties do not
// favour the same few nodes everywhere.
func (q *nearestQuery) scan() {
	for to := q.from + 1; int(to) < q.table.N; to++ {
		q.offer(to)
	}
	for to := range q.from {
		q.offer(to)
	}
}

func (q *nearestQuery) descend(tr *tree, c *cell, slot int) {
	p := &tr.points[q.from]
	if RulesOut(c.squareTo(p), float64(q.limit)) {
		return
	}
	if c.left != 0 {
		for _, half := range tr.halves(c, slot) {
			q.descend(tr, half, slot)
		}
		return
	}
	for _, to := range tr.nodes[c.first:c.end] {
		if to != q.from && !RulesOut(Square(p, &tr.points[to]), float64(q.limit)) {
			q.offer(to)
		}
	}
}

func (q *nearestQuery) offer(to int32) {
	q.work++
	cost := q.table.At(q.from, to)
	if cost >= q.limit {
		return
	}
	if len(q.ends) < cap(q.ends) {
		q.ends = append(q.ends, to)
	}
	at := len(q.ends) - 1
	for ; at > 0 && q.costs[at-1] > cost; at-- {
		q.ends[at], q.costs[at] = q.ends[at-1], q.costs[at-1]
	}
	q.ends[at], q.costs[at] = to, cost
	if len(q.ends) == cap(q.ends) {
		q.limit = q.costs[len(q.ends)-1]
	}
}
