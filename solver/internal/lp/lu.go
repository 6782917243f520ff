package lp

// negligible is the size below which an entry of a solution is taken for the
// remains of a cancellation.
const negligible = 1e-13

// etas is a sequence of elementary transformations, each about one row.
type etas struct {
	sparse
	rows []int32
}

func (t *etas) reset() {
	t.sparse.reset()
	t.rows = t.rows[:0]
}

// close ends a transformation whose entries start at from, unless it has none.
func (t *etas) close(row int32, from int) {
	if len(t.pool) > from {
		t.seal(from)
		t.rows = append(t.rows, row)
	}
}

// scatter subtracts multiples of each transformation's row from the others.
func (t *etas) scatter(x []float64) {
	for k, row := range t.rows {
		if v := x[row]; v != 0 {
			addMultiple(x, -v, t.at(int32(k)))
		}
	}
}

// upper is the part of the factors that updates change. Rows and columns are
// both named by pivot row, and are triangular when taken in order.
type upper struct {
	order         []int32
	units         int       // the first pivots in order are unit columns
	inverse       []float64 // of the diagonal
	columns, rows sparse    // without the diagonal
	room          []int32   // where the space of each of rows ends
	updates       etas      // row transformations, applied between L and U
	age           int       // updates since the factorisation
}

func (u *upper) copyFrom(other *upper) {
	u.order, u.units, u.age = copied(u.order, other.order), other.units, other.age
	u.inverse, u.room = copied(u.inverse, other.inverse), copied(u.room, other.room)
	u.columns.copyFrom(&other.columns)
	u.rows.copyFrom(&other.rows)
	u.updates.copyFrom(&other.updates.sparse)
	u.updates.rows = copied(u.updates.rows, other.updates.rows)
}

// factors represents a basis B. A basic variable's position is its pivot row.
type factors struct {
	upper
	lower, lowerTransposed etas
	// What the next update needs from the solves before it.
	spike, partialRow []Entry
}

// solve replaces x by the solution of B·y = x.
func (f *factors) solve(x []float64) {
	f.solveLower(x)
	f.solveUpper(x)
}

// solveEntering is solve for the column that will enter the basis.
func (f *factors) solveEntering(x []float64) {
	f.solveLower(x)
	f.spike = gather(f.spike, x)
	f.solveUpper(x)
}

func (f *factors) solveLower(x []float64) {
	f.lower.scatter(x)
	for k, row := range f.updates.rows {
		x[row] -= dot(x, f.updates.at(int32(k)))
	}
}

func (f *factors) solveUpper(x []float64) {
	order, inverse, spans, pool := f.order[f.units:], f.inverse, f.columns.spans, f.columns.pool
	for k := len(order) - 1; k >= 0; k-- {
		row := order[k]
		v := x[row]
		if v == 0 {
			continue
		}
		if v*v < negligible*negligible {
			x[row] = 0
			continue
		}
		v *= inverse[row]
		x[row] = v
		addMultiple(x, -v, pool[spans[row].from:spans[row].to])
	}
}

// solveTransposed replaces x by the solution of y·B = x.
func (f *factors) solveTransposed(x []float64) {
	inverse, spans, pool := f.inverse, f.rows.spans, f.rows.pool
	partial, size := resized(f.partialRow, len(x)), 0
	for _, row := range f.order {
		v := x[row]
		if v == 0 {
			continue
		}
		if v*v < negligible*negligible {
			x[row] = 0
			continue
		}
		v *= inverse[row]
		x[row] = v
		partial[size] = Entry{row, v}
		size++
		addMultiple(x, -v, pool[spans[row].from:spans[row].to])
	}
	f.partialRow = partial[:size]
	for k := len(f.updates.rows) - 1; k >= 0; k-- {
		if v := x[f.updates.rows[k]]; v != 0 {
			addMultiple(x, -v, f.updates.at(int32(k)))
		}
	}
	f.lowerTransposed.scatter(x)
}

// update replaces the basis column at a position, by the method of Forrest
// and Tomlin. It must follow solveTransposed on that position's unit vector
// and solveEntering, whose result has pivot at that position.
func (f *factors) update(position int32, pivot float64) {
	for _, e := range f.columns.at(position) {
		f.rows.remove(e.Index, position)
	}
	for _, e := range f.rows.at(position) {
		f.columns.remove(e.Index, position)
	}
	f.rows.spans[position].to = f.rows.spans[position].from

	from := len(f.columns.pool)
	for _, e := range f.spike {
		if e.Index != position {
			f.columns.pool = append(f.columns.pool, e)
			f.makeRoom(e.Index)
			f.rows.put(e.Index, Entry{position, e.Value})
		}
	}
	f.columns.spans[position] = span{int32(from), int32(len(f.columns.pool))}

	from = len(f.updates.pool)
	scale := -1 / f.inverse[position]
	for _, e := range f.partialRow {
		if e.Index != position {
			f.updates.pool = append(f.updates.pool, Entry{e.Index, scale * e.Value})
		}
	}
	f.updates.close(position, from)
	f.inverse[position] /= pivot
	f.moveLast(position)
	f.age++
}

// makeRoom moves a full row of U to the end of the pool, with space to grow.
func (u *upper) makeRoom(row int32) {
	old := u.rows.spans[row]
	if old.to < u.room[row] {
		return
	}
	size, from := old.to-old.from, int32(len(u.rows.pool))
	u.room[row] = from + size + size/2 + spareEntries
	u.rows.pool = resized(u.rows.pool, int(u.room[row]))
	copy(u.rows.pool[from:], u.rows.pool[old.from:old.to])
	u.rows.spans[row] = span{from, from + size}
}

func (u *upper) moveLast(row int32) {
	order := u.order
	k := len(order) - 1
	for order[k] != row {
		k--
	}
	copy(order[k:], order[k+1:])
	order[len(order)-1] = row
	if k < u.units {
		u.units--
	}
}

// gather lists the entries of x that are not negligible, in the memory of into.
func gather(into []Entry, x []float64) []Entry {
	into = resized(into, len(x))
	size := 0
	for i, v := range x {
		if v*v > negligible*negligible {
			into[size] = Entry{int32(i), v}
			size++
		}
	}
	return into[:size]
}
