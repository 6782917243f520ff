package lp

import "math"

const (
	smallestPivot  = 1e-9
	pivotThreshold = 0.1 // of the largest entry in the pivot's column
	pivotSearches  = 3   // rows and columns to try before taking the best pivot
)

// nucleus is what remains of a basis after its singletons, while Gaussian
// elimination with Markowitz's pivot rule works on it.
type nucleus struct {
	columns                   [][]Entry // by candidate number
	rows                      [][]int32 // the candidate numbers in each row
	columnsBySize, rowsBySize buckets
	multiplier                []float64 // of the current pivot, by row
	met                       []bool    // rows of multiplier that the current column has
}

// eliminate pivots until nothing usable is left.
func (c *nucleus) eliminate(z *factoriser) {
	for left := c.load(z); left > 0; left-- {
		row, column := c.choosePivot()
		if row == unpivoted {
			return
		}
		c.pivot(z, row, column)
	}
}

// load returns the number of columns.
func (c *nucleus) load(z *factoriser) int {
	m, n := len(z.head), len(z.candidates)
	c.columns, c.rows = resized(c.columns, n), resized(c.rows, m)
	c.multiplier, c.met = zeroed(c.multiplier, m), zeroed(c.met, m)
	c.columnsBySize.reset(n, max(m, n))
	c.rowsBySize.reset(m, max(m, n))
	for i := range c.rows {
		c.rows[i] = c.rows[i][:0]
	}
	count := 0
	for k, j := range z.candidates {
		if z.pivotRow[k] != unpivoted {
			continue
		}
		count++
		c.columns[k] = c.columns[k][:0]
		for _, e := range z.matrix.at(j) {
			if z.head[e.Index] == unpivoted {
				c.columns[k] = append(c.columns[k], e)
				c.rows[e.Index] = append(c.rows[e.Index], int32(k))
			}
		}
		c.columnsBySize.add(int32(k), len(c.columns[k]))
	}
	for i, row := range c.rows {
		if z.head[i] == unpivoted {
			c.rowsBySize.add(int32(i), len(row))
		}
	}
	return count
}

// choosePivot looks through the shortest columns and rows for a large enough
// entry with the least product of other entries in its row and column.
func (c *nucleus) choosePivot() (row, column int32) {
	row, column = unpivoted, unpivoted
	best, searches := math.MaxInt, 0
	for size := 1; size < len(c.rowsBySize.first); size++ {
		floor := (size - 1) * (size - 1)
		for k := c.columnsBySize.first[size]; k >= 0; k = c.columnsBySize.next[k] {
			least := leastPivot(c.columns[k])
			for _, e := range c.columns[k] {
				if fill := (size - 1) * (len(c.rows[e.Index]) - 1); fill < best && math.Abs(e.Value) >= least {
					best, row, column = fill, e.Index, k
				}
			}
			if searches++; best <= floor || searches >= pivotSearches && row != unpivoted {
				return row, column
			}
		}
		for i := c.rowsBySize.first[size]; i >= 0; i = c.rowsBySize.next[i] {
			for _, k := range c.rows[i] {
				entries := c.columns[k]
				if fill := (size - 1) * (len(entries) - 1); fill < best && math.Abs(valueAt(entries, i)) >= leastPivot(entries) {
					best, row, column = fill, i, k
				}
			}
			if searches++; best <= floor || searches >= pivotSearches && row != unpivoted {
				return row, column
			}
		}
	}
	return row, column
}

func leastPivot(column []Entry) float64 {
	largest := smallestPivot / pivotThreshold
	for _, e := range column {
		if size := math.Abs(e.Value); size > largest {
			largest = size
		}
	}
	return largest * pivotThreshold
}

func (c *nucleus) pivot(z *factoriser, row, column int32) {
	value, lower := valueAt(c.columns[column], row), &z.out.lower
	z.pivotCandidate(row, column, value)
	c.columnsBySize.remove(column, len(c.columns[column]))
	from := len(lower.pool)
	for _, e := range c.columns[column] {
		c.rowsBySize.remove(e.Index, len(c.rows[e.Index]))
		c.unlist(e.Index, column)
		if e.Index != row {
			c.multiplier[e.Index] = e.Value / value
			lower.pool = append(lower.pool, Entry{e.Index, e.Value / value})
		}
	}
	multipliers := lower.pool[from:]
	lower.close(row, from)
	for _, k := range c.rows[row] {
		c.columnsBySize.remove(k, len(c.columns[k]))
		above := valueAt(c.columns[k], row)
		z.cells = append(z.cells, cell{row, k, above})
		c.reduce(k, row, above, multipliers)
		c.columnsBySize.add(k, len(c.columns[k]))
	}
	for _, e := range multipliers {
		c.multiplier[e.Index] = 0
		c.rowsBySize.add(e.Index, len(c.rows[e.Index]))
	}
}

// reduce takes the pivot row out of column k, where it holds above, and
// subtracts its multiples from the other rows.
func (c *nucleus) reduce(k, pivotRow int32, above float64, multipliers []Entry) {
	column, size := c.columns[k], 0
	for _, e := range column {
		if m := c.multiplier[e.Index]; m != 0 {
			c.met[e.Index] = true
			if e.Value -= m * above; math.Abs(e.Value) < negligible {
				c.unlist(e.Index, k)
				continue
			}
		} else if e.Index == pivotRow {
			continue
		}
		column[size] = e
		size++
	}
	c.columns[k] = c.columns[k][:size]
	for _, e := range multipliers {
		if c.met[e.Index] {
			c.met[e.Index] = false
		} else if v := -e.Value * above; math.Abs(v) >= negligible {
			c.columns[k] = append(c.columns[k], Entry{e.Index, v})
			c.rows[e.Index] = append(c.rows[e.Index], k)
		}
	}
}

func (c *nucleus) unlist(row, column int32) {
	list := c.rows[row]
	k := 0
	for list[k] != column {
		k++
	}
	list[k] = list[len(list)-1]
	c.rows[row] = c.rows[row][:len(list)-1]
}

// buckets keeps items in doubly linked lists by size.
type buckets struct {
	first, next, previous []int32
}

func (b *buckets) reset(items, largest int) {
	b.first, b.next, b.previous = resized(b.first, largest+1), resized(b.next, items), resized(b.previous, items)
	for i := range b.first {
		b.first[i] = -1
	}
}

func (b *buckets) add(item int32, size int) {
	next := b.first[size]
	b.first[size], b.next[item], b.previous[item] = item, next, -1
	if next >= 0 {
		b.previous[next] = item
	}
}

func (b *buckets) remove(item int32, size int) {
	previous, next := b.previous[item], b.next[item]
	if previous >= 0 {
		b.next[previous] = next
	} else {
		b.first[size] = next
	}
	if next >= 0 {
		b.previous[next] = previous
	}
}
