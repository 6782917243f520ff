package legs

import "math"

// Below visits, once and with i < j, every pair of a symmetric table whose leg
// is not Missing and has float64(cost) < reach[i]+reach[j]. Proofs rest on it
// leaving none out. It returns false if stop, which may be nil, cut it short.
func (t *Table) Below(reach []float64, visit func(i, j int32, cost int64), stop func() bool) bool {
	q := belowQuery{table: t, reach: reach, visit: visit, placed: t.Placed()}
	return t.eachNode(stop, func(from int32, tr *tree, slot int) int {
		q.from, q.work = from, 1
		if tr == nil {
			q.scan()
			return t.N
		}
		if q.cellReach == nil {
			q.cellReach = tr.maxima(reach)
		}
		q.descend(tr, 0, slot)
		return q.work
	})
}

// belowQuery finds the pairs within reach that one node answers for: a placed
// node for those with nodes later in the tree, any other node for those with
// placed or higher nodes.
type belowQuery struct {
	table     *Table
	reach     []float64
	visit     func(i, j int32, cost int64)
	placed    []bool
	cellReach []float64 // the highest reach in each cell
	from      int32
	work      int
}

func (q *belowQuery) scan() {
	t, from, reach := q.table, q.from, q.reach
	if t.Positions != nil {
		for to := range from {
			if q.placed[to] {
				q.check(to)
			}
		}
	}
	own := reach[from]
	for to := from + 1; int(to) < t.N; to++ {
		if cost := t.At(from, to); float64(cost) < own+reach[to] && cost != t.Missing {
			q.visit(from, to, cost)
		}
	}
}

// descend may prune on a cell's highest reach because rounded addition is monotone.
func (q *belowQuery) descend(tr *tree, at, slot int) {
	c, p, own := &tr.cells[at], &tr.points[q.from], q.reach[q.from]
	if c.end <= slot+1 || RulesOut(c.squareTo(p), own+q.cellReach[at]) {
		return
	}
	if c.left != 0 {
		q.descend(tr, c.left, slot)
		q.descend(tr, c.left+1, slot)
		return
	}
	for _, to := range tr.nodes[max(c.first, slot+1):c.end] {
		q.work++
		if !RulesOut(Square(p, &tr.points[to]), own+q.reach[to]) {
			q.check(to)
		}
	}
}

func (q *belowQuery) check(to int32) {
	i, j := min(q.from, to), max(q.from, to)
	if cost := q.table.At(i, j); float64(cost) < q.reach[i]+q.reach[j] && cost != q.table.Missing {
		q.visit(i, j, cost)
	}
}

// maxima returns the highest value of a node in each cell.
func (tr *tree) maxima(values []float64) []float64 {
	highest := make([]float64, len(tr.cells))
	for at := len(tr.cells) - 1; at >= 0; at-- {
		c := &tr.cells[at]
		if c.left != 0 {
			highest[at] = max(highest[c.left], highest[c.left+1])
			continue
		}
		highest[at] = math.Inf(-1)
		for _, node := range tr.nodes[c.first:c.end] {
			highest[at] = max(highest[at], values[node])
		}
	}
	return highest
}
