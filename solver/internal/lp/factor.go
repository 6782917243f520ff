package lp

import "math"

// spareEntries is the room that a row of U gets to grow in.
const spareEntries = 4

// unpivoted marks a row or column that has no pivot yet.
const unpivoted = -1

// cell is an entry of U whose column is still named by its candidate number.
type cell struct {
	row, column int32
	value       float64
}

// factoriser holds the working memory for computing factors. It pivots on
// the logicals, then on row singletons, and leaves the rest to the nucleus.
type factoriser struct {
	out        *factors
	matrix     *sparse
	candidates []int32 // the basic variables that are not logicals
	head       []int32 // the variable pivoted in each row
	pivotRow   []int32 // of each candidate
	cells      []cell

	rowCount, rowSum, singletons []int32
	nucleus                      nucleus
}

// factor computes the factors of the basic columns of matrix, whose variables
// from firstLogical on are unit columns, and writes to head the variable at
// each position. Where the basis is too large, too small or singular it
// leaves variables out and fills the gaps with logicals.
func (z *factoriser) factor(out *factors, matrix *sparse, sides []side, firstLogical int, head []int32) {
	z.out, z.matrix, z.head = out, matrix, head
	out.order, out.age = out.order[:0], 0
	out.inverse = resized(out.inverse, len(head))
	out.lower.reset()
	out.updates.reset()
	z.cells, z.candidates, z.pivotRow = z.cells[:0], z.candidates[:0], z.pivotRow[:0]
	for j, s := range sides[:firstLogical] {
		if s == basic {
			z.candidates = append(z.candidates, int32(j))
			z.pivotRow = append(z.pivotRow, unpivoted)
		}
	}
	for i := range head {
		head[i] = unpivoted
		if sides[firstLogical+i] == basic {
			z.pivot(int32(i), int32(firstLogical+i), 1)
		}
	}
	out.units = len(out.order)
	z.pivotSingletons()
	z.nucleus.eliminate(z)
	for i := range head {
		if head[i] == unpivoted {
			z.pivot(int32(i), int32(firstLogical+i), 1)
		}
	}
	z.storeUpper()
	z.transposeLower()
}

func (z *factoriser) pivot(row, variable int32, value float64) {
	z.head[row] = variable
	z.out.order = append(z.out.order, row)
	z.out.inverse[row] = 1 / value
}

func (z *factoriser) pivotCandidate(row, candidate int32, value float64) {
	z.pivotRow[candidate] = row
	z.pivot(row, z.candidates[candidate], value)
}

// pivotSingletons pivots on rows with one entry left, which causes no fill.
// The sum of a row's candidate numbers names the last one.
func (z *factoriser) pivotSingletons() {
	z.rowCount, z.rowSum = zeroed(z.rowCount, len(z.head)), zeroed(z.rowSum, len(z.head))
	count, sum, head, lower := z.rowCount, z.rowSum, z.head, &z.out.lower
	for k, j := range z.candidates {
		for _, e := range z.matrix.at(j) {
			if head[e.Index] == unpivoted {
				count[e.Index]++
				sum[e.Index] += int32(k)
			} else {
				z.cells = append(z.cells, cell{e.Index, int32(k), e.Value})
			}
		}
	}
	queue := z.singletons[:0]
	for i, c := range count {
		if c == 1 {
			queue = append(queue, int32(i))
		}
	}
	for next := 0; next < len(queue); next++ {
		row := queue[next]
		if count[row] != 1 {
			continue
		}
		k := sum[row]
		column := z.matrix.at(z.candidates[k])
		value := valueAt(column, row)
		if math.Abs(value) < smallestPivot {
			continue
		}
		z.pivotCandidate(row, k, value)
		from := len(lower.pool)
		for _, e := range column {
			if head[e.Index] != unpivoted {
				continue
			}
			lower.pool = append(lower.pool, Entry{e.Index, e.Value / value})
			sum[e.Index] -= k
			if count[e.Index]--; count[e.Index] == 1 {
				queue = append(queue, e.Index)
			}
		}
		lower.close(row, from)
	}
	z.singletons = queue
}

func valueAt(entries []Entry, index int32) float64 {
	k := 0
	for entries[k].Index != index {
		k++
	}
	return entries[k].Value
}

func (z *factoriser) storeUpper() {
	m, columns, rows := len(z.head), &z.out.columns, &z.out.rows
	columns.spans, rows.spans = zeroed(columns.spans, m), zeroed(rows.spans, m)
	for _, c := range z.cells {
		if column := z.pivotRow[c.column]; column != unpivoted {
			columns.spans[column].to++
			rows.spans[c.row].to++
		}
	}
	columns.layOut(0)
	rows.layOut(spareEntries)
	for _, c := range z.cells {
		if column := z.pivotRow[c.column]; column != unpivoted {
			columns.put(column, Entry{c.row, c.value})
			rows.put(c.row, Entry{column, c.value})
		}
	}
	z.out.room = resized(z.out.room, m)
	for i, s := range rows.spans {
		z.out.room[i] = s.to + spareEntries
	}
}

// transposeLower stores L by rows, last pivot first, so that solving with
// its transpose can skip zeros too.
func (z *factoriser) transposeLower() {
	lower, transposed := &z.out.lower, &z.out.lowerTransposed
	z.rowCount = zeroed(z.rowCount, len(z.head))
	slot := z.rowCount // first the size of each row, then its number
	for _, e := range lower.pool {
		slot[e.Index]++
	}
	transposed.reset()
	for k := len(z.out.order) - 1; k >= 0; k-- {
		if row := z.out.order[k]; slot[row] > 0 {
			transposed.spans = append(transposed.spans, span{to: slot[row]})
			slot[row] = int32(len(transposed.rows))
			transposed.rows = append(transposed.rows, row)
		}
	}
	transposed.layOut(0)
	for k, row := range lower.rows {
		for _, e := range lower.at(int32(k)) {
			transposed.put(slot[e.Index], Entry{row, e.Value})
		}
	}
}
