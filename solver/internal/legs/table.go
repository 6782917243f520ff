// Package legs holds the costs of a problem in the form that inner loops
// need, and finds the cheap legs among them without looking at every pair.
package legs

// Table gives the cost of every leg between N nodes. It is read-only, and so
// safe to share between goroutines.
type Table struct {
	N         int
	Symmetric bool
	// Missing is the cost of a leg that cannot be driven. It is above every
	// real leg, and 2N times it fits an int64. A leg that every tour must
	// use costs -Missing; a Table has at most one, and is then symmetric.
	Missing int64
	// Cells holds the costs row by row. It is nil for a large problem on
	// positions, whose costs come from Formula.
	Cells   []int64
	Formula func(from, to int32) int64
	// Positions is nil, or has an entry for every node. A leg between nodes
	// that are not Unplaced costs at least their Euclidean distance minus 1.
	Positions [][3]float64
	// Unplaced lists the few nodes whose positions say nothing of their legs.
	Unplaced []int32
}

// At returns the cost of the leg between two different nodes.
func (t *Table) At(from, to int32) int64 {
	if t.Cells != nil {
		return t.Cells[int(from)*t.N+int(to)]
	}
	return t.Formula(from, to)
}

// Length returns the cost of the closed tour that visits the nodes in order.
func (t *Table) Length(order []int32) int64 {
	var sum int64
	last := order[len(order)-1]
	for _, node := range order {
		sum += t.At(last, node)
		last = node
	}
	return sum
}
