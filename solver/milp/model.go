package milp

import (
	"fmt"

	"milkrun/solver/milp/internal/linear"
)

// x and t give the columns of x_ij and t_j.
func (r *round) x(i, j int) int { return i*r.size + j }
func (r *round) t(j int) int    { return r.size*r.size + j - 1 }

// model states equations (1) to (9), with the objective divided by costUnit
// and all times by timeUnit. Powers of two as units keep every row exact.
func (r *round) model(o objective, costUnit, timeUnit float64) *linear.Model {
	b := builder{round: r, timeUnit: timeUnit}
	b.addColumns(r.weight(o), costUnit)
	b.addTimeRows()
	b.addDegreeRows()
	return &b.Model
}

type builder struct {
	*round
	linear.Model
	timeUnit float64
}

func (b *builder) time(t int64) float64 { return float64(t) / b.timeUnit }

func term(factor float64, column int) linear.Term {
	return linear.Term{Column: column, Factor: factor}
}

func (b *builder) addRow(name string, sense linear.Sense, constant float64, terms ...linear.Term) {
	b.Rows = append(b.Rows, linear.Row{Name: name, Terms: terms, Sense: sense, Constant: constant})
}

// addColumns states the objective (1) and the ranges (2), (8) and (9).
func (b *builder) addColumns(weight, costUnit float64) {
	for i := range b.size {
		for j := range b.size {
			b.Columns = append(b.Columns, linear.Column{
				Name: fmt.Sprintf("x_%d_%d", i, j), Cost: float64(b.c[i][j]) / costUnit, Upper: 1, Binary: true,
			})
		}
	}
	for j := 1; j < b.size; j++ {
		b.Columns = append(b.Columns, linear.Column{
			Name: fmt.Sprintf("t_%d", j), Cost: weight * (b.timeUnit / costUnit),
			Lower: b.time(b.earliest(j)), Upper: b.time(b.u),
		})
	}
}

// addTimeRows states (3) and (4): a departure follows the one before it.
func (b *builder) addTimeRows() {
	for i := 1; i < b.size; i++ {
		for j := 1; j < b.size; j++ {
			if i != j {
				slack := b.u - b.t0 - b.c[0][j]
				b.addRow(fmt.Sprintf("after_%d_%d", i, j), linear.AtMost, b.time(slack-b.m[j]),
					term(b.time(b.c[i][j]+slack), b.x(i, j)), term(1, b.t(i)), term(-1, b.t(j)))
			}
		}
	}
	for j := 1; j < b.size; j++ {
		b.addRow(fmt.Sprintf("after_0_%d", j), linear.AtMost, b.time(-b.t0-b.m[j]),
			term(b.time(b.c[0][j]), b.x(0, j)), term(-1, b.t(j)))
	}
}

// addDegreeRows states (5), (6) and (7): one arc out, one in, and no loop.
func (b *builder) addDegreeRows() {
	for i := range b.size {
		var out, in []linear.Term
		for j := range b.size {
			out, in = append(out, term(1, b.x(i, j))), append(in, term(1, b.x(j, i)))
		}
		b.addRow(fmt.Sprintf("leave_%d", i), linear.Equal, 1, out...)
		b.addRow(fmt.Sprintf("reach_%d", i), linear.Equal, 1, in...)
		b.addRow(fmt.Sprintf("loop_%d", i), linear.Equal, 0, term(1, b.x(i, i)))
	}
}
