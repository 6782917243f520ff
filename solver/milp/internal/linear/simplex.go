package linear

import (
	"math"

	"milkrun/solver/internal/lp"
)

// Relax returns the model for our simplex, with fractions allowed.
func (m *Model) Relax() *lp.Problem {
	p := new(lp.Problem)
	for _, column := range m.Columns {
		p.AddColumn(column.Cost, column.Lower, column.Upper, nil)
	}
	for _, row := range m.Rows {
		row.AddTo(p)
	}
	return p
}

// AddTo makes the row the last one of p.
func (r Row) AddTo(p *lp.Problem) {
	var entries []lp.Entry
	for _, term := range r.Terms {
		if term.Factor != 0 {
			entries = append(entries, lp.Entry{Index: int32(term.Column), Value: term.Factor})
		}
	}
	lower, upper := r.Range()
	p.AddRow(lower, upper, entries)
}

// Range returns the least and the greatest sum that the row allows.
func (r Row) Range() (lower, upper float64) {
	switch r.Sense {
	case AtMost:
		return math.Inf(-1), r.Constant
	case AtLeast:
		return r.Constant, math.Inf(1)
	default:
		return r.Constant, r.Constant
	}
}
