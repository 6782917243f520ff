package legs

import "math"

// leafSize is the most nodes in a cell that is not split.
const leafSize = 8

// cell is a box around nodes[first:end] of a tree. Its halves are the cells
// at left and left+1; a leaf has left 0.
type cell struct {
	low, high  [3]float64
	first, end int
	left       int
}

// tree is a k-d tree on the placed nodes of a table. It splits by count, so
// that piles of coincident points keep it balanced. A cell precedes its halves.
//
// Bentley, "K-d Trees for Semidynamic Point Sets", SoCG 1990.
type tree struct {
	points [][3]float64
	nodes  []int32
	cells  []cell
}

func newTree(t *Table) *tree {
	tr := &tree{points: t.Positions, nodes: make([]int32, 0, t.N)}
	for node, placed := range t.Placed() {
		if placed {
			tr.nodes = append(tr.nodes, int32(node))
		}
	}
	tr.cells = append(tr.cells, cell{end: len(tr.nodes)})
	for at := 0; at < len(tr.cells); at++ {
		c := &tr.cells[at]
		nodes := tr.nodes[c.first:c.end]
		axis := c.enclose(tr.points, nodes)
		if len(nodes) <= leafSize {
			continue
		}
		tr.partition(nodes, axis)
		middle := c.first + len(nodes)/2
		c.left = len(tr.cells)
		tr.cells = append(tr.cells, cell{first: c.first, end: middle}, cell{first: middle, end: c.end})
	}
	return tr
}

// enclose fits the box around the nodes and returns its longest axis.
func (c *cell) enclose(points [][3]float64, nodes []int32) (longest int) {
	for axis := range 3 {
		low, high := math.Inf(1), math.Inf(-1)
		for _, node := range nodes {
			x := points[node][axis]
			low, high = min(low, x), max(high, x)
		}
		c.low[axis], c.high[axis] = low, high
		if high-low > c.high[longest]-c.low[longest] {
			longest = axis
		}
	}
	return longest
}

// partition moves the lower half of the nodes along the axis to the front,
// by Hoare's selection.
func (tr *tree) partition(nodes []int32, axis int) {
	middle := len(nodes) / 2
	for low, high := 0, len(nodes)-1; low < high; {
		pivot := tr.points[nodes[middle]][axis]
		i, j := low, high
		for i <= j {
			for tr.points[nodes[i]][axis] < pivot {
				i++
			}
			for tr.points[nodes[j]][axis] > pivot {
				j--
			}
			if i <= j {
				nodes[i], nodes[j] = nodes[j], nodes[i]
				i, j = i+1, j-1
			}
		}
		if j < middle {
			low = i
		}
		if middle < i {
			high = j
		}
	}
}

// squareTo returns the squared distance from p to the box.
func (c *cell) squareTo(p *[3]float64) float64 {
	x := gap(p[0], c.low[0], c.high[0])
	y := gap(p[1], c.low[1], c.high[1])
	z := gap(p[2], c.low[2], c.high[2])
	return x*x + y*y + z*z
}

func gap(x, low, high float64) float64 {
	if x < low {
		return low - x
	}
	if x > high {
		return x - high
	}
	return 0
}

// halves returns the halves of a cell, the one nearer to the node in the given
// slot of tr.nodes first. On a tie its own half leads, so that the nodes of a
// pile do not all pick the same neighbours.
func (tr *tree) halves(c *cell, slot int) [2]*cell {
	left, right := &tr.cells[c.left], &tr.cells[c.left+1]
	rightFirst := slot >= right.first
	if slot < c.first || slot >= c.end {
		p := &tr.points[tr.nodes[slot]]
		rightFirst = right.squareTo(p) < left.squareTo(p)
	}
	if rightFirst {
		return [2]*cell{right, left}
	}
	return [2]*cell{left, right}
}
