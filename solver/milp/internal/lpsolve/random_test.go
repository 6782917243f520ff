//go:build lpsolve

package lpsolve

import (
	"math/rand/v2"
	"slices"

	"milkrun/solver/internal/lp"
	"milkrun/solver/milp/internal/linear"
)

// family is a kind of random LP.
type family struct {
	size   int
	factor func(*rand.Rand) float64
	cost   func(*rand.Rand) float64
	// slack is how far a row is from cutting off the planted solution.
	slack func(*rand.Rand) float64
}

func between(least, most int) func(*rand.Rand) float64 {
	return func(rng *rand.Rand) float64 { return float64(least + rng.IntN(most-least+1)) }
}

func eighths(rng *rand.Rand) float64 { return between(-40, 40)(rng) / 8 }

var families = map[string]family{
	"general":           {20, eighths, eighths, between(0, 5)},
	"degenerate":        {25, between(1, 1), between(0, 2), between(0, 0)},
	"no objective":      {20, between(-1, 1), between(0, 0), between(0, 1)},
	"often infeasible":  {12, between(-3, 3), eighths, between(-3, 2)},
	"large, huge costs": {70, between(-2, 2), between(0, 1e6), between(0, 1)},
}

// twins is one LP held twice: as data for lp_solve, and in our simplex.
type twins struct {
	family
	rng     *rand.Rand
	model   linear.Model
	ours    lp.Problem
	planted []float64
}

func newTwins(f family, seed uint64) *twins {
	w := &twins{family: f, rng: rand.New(rand.NewPCG(seed, 0))}
	for range 1 + w.rng.IntN(f.size) {
		w.addColumn()
	}
	for range w.rng.IntN(f.size) {
		w.addRow()
	}
	return w
}

func (w *twins) edit() {
	edits := []func(){w.addRow, w.addRow, w.addColumn, w.deleteRow, w.deleteColumn, w.moveBounds, w.moveBounds, w.moveRow}
	edits[w.rng.IntN(len(edits))]()
}

func (w *twins) sometimes() bool { return w.rng.IntN(4) == 0 }

func (w *twins) boundsAround(value float64) (lower, upper float64) {
	return value - between(0, 2)(w.rng), value + between(0, 2)(w.rng)
}

// addColumn plants 0 in a column that joins rows, so that they stay satisfied.
func (w *twins) addColumn() {
	j, value := len(w.planted), 0.0
	if len(w.model.Rows) == 0 {
		value = between(-2, 2)(w.rng)
	}
	column := linear.Column{Cost: w.cost(w.rng)}
	column.Lower, column.Upper = w.boundsAround(value)
	var entries []lp.Entry
	for i := range w.model.Rows {
		if row, factor := &w.model.Rows[i], w.factor(w.rng); factor != 0 && w.sometimes() {
			row.Terms = append(row.Terms, linear.Term{Column: j, Factor: factor})
			entries = append(entries, lp.Entry{Index: int32(i), Value: factor})
		}
	}
	w.model.Columns, w.planted = append(w.model.Columns, column), append(w.planted, value)
	w.ours.AddColumn(column.Cost, column.Lower, column.Upper, entries)
}

// addRow repeats the terms of an earlier row now and then.
func (w *twins) addRow() {
	var row linear.Row
	if rows := w.model.Rows; len(rows) > 0 && w.rng.IntN(8) == 0 {
		row.Terms = slices.Clone(rows[w.rng.IntN(len(rows))].Terms)
	} else {
		for j := range w.planted {
			if w.sometimes() {
				row.Terms = append(row.Terms, linear.Term{Column: j, Factor: w.factor(w.rng)})
			}
		}
	}
	w.place(&row)
	w.model.Rows = append(w.model.Rows, row)
	row.AddTo(&w.ours)
}

func (w *twins) place(row *linear.Row) {
	switch sum := activity(*row, w.planted); w.rng.IntN(5) {
	case 0:
		row.Sense, row.Constant = linear.Equal, sum
	case 1, 2:
		row.Sense, row.Constant = linear.AtMost, sum+w.slack(w.rng)
	default:
		row.Sense, row.Constant = linear.AtLeast, sum-w.slack(w.rng)
	}
}

func activity(row linear.Row, values []float64) (sum float64) {
	for _, term := range row.Terms {
		sum += term.Factor * values[term.Column]
	}
	return sum
}

func (w *twins) moveRow() {
	if len(w.model.Rows) > 0 {
		i := w.rng.IntN(len(w.model.Rows))
		w.place(&w.model.Rows[i])
		lower, upper := w.model.Rows[i].Range()
		w.ours.SetRowBounds(i, lower, upper)
	}
}

func (w *twins) moveBounds() {
	j := w.rng.IntN(len(w.planted))
	column := &w.model.Columns[j]
	column.Lower, column.Upper = w.boundsAround(w.planted[j] + min(0, w.slack(w.rng)))
	w.ours.SetColumnBounds(j, column.Lower, column.Upper)
}

func (w *twins) markOne(count int) (index int, marked []bool) {
	index, marked = w.rng.IntN(count), make([]bool, count)
	marked[index] = true
	return index, marked
}

func (w *twins) deleteRow() {
	if len(w.model.Rows) > 0 {
		i, marked := w.markOne(len(w.model.Rows))
		w.model.Rows = slices.Delete(w.model.Rows, i, i+1)
		w.ours.DeleteRows(marked)
	}
}

func (w *twins) deleteColumn() {
	if len(w.planted) == 1 {
		return
	}
	j, marked := w.markOne(len(w.planted))
	for i := range w.model.Rows {
		row := &w.model.Rows[i]
		row.Terms = slices.DeleteFunc(row.Terms, func(t linear.Term) bool { return t.Column == j })
		for k := range row.Terms {
			if row.Terms[k].Column > j {
				row.Terms[k].Column--
			}
		}
	}
	w.model.Columns, w.planted = slices.Delete(w.model.Columns, j, j+1), slices.Delete(w.planted, j, j+1)
	w.ours.DeleteColumns(marked)
}
