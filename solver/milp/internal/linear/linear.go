// Package linear holds a mixed-integer linear programme as plain data, so that
// one model can go to our simplex, to lp_solve and to a file.
package linear

// Model asks for the least sum of Cost times value over its columns.
type Model struct {
	Columns []Column
	Rows    []Row
}

// Column is a variable with finite bounds.
type Column struct {
	Name         string
	Cost         float64
	Lower, Upper float64
	// Binary columns have the bounds 0 and 1, and no value in between.
	Binary bool
}

// Row compares the sum of its terms with a constant.
type Row struct {
	Name     string
	Terms    []Term
	Sense    Sense
	Constant float64
}

// Term is a multiple of the column with that index.
type Term struct {
	Column int
	Factor float64
}

// Sense is the comparison in a row.
type Sense string

// The senses, as LP files write them.
const (
	AtMost  Sense = "<="
	AtLeast Sense = ">="
	Equal   Sense = "="
)
