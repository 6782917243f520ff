package tsplib

import (
	"fmt"
	"iter"
	"math"

	"milkrun/solver"
)

// layout is an EDGE_WEIGHT_FORMAT: which parts of each row the file lists.
type layout struct{ lower, diagonal, upper bool }

var fullMatrix = layout{lower: true, diagonal: true, upper: true}

// A triangle by columns reads like the opposite triangle by rows.
var layouts = map[string]layout{
	"FULL_MATRIX":    fullMatrix,
	"UPPER_ROW":      {upper: true},
	"LOWER_COL":      {upper: true},
	"LOWER_ROW":      {lower: true},
	"UPPER_COL":      {lower: true},
	"UPPER_DIAG_ROW": {upper: true, diagonal: true},
	"LOWER_DIAG_COL": {upper: true, diagonal: true},
	"LOWER_DIAG_ROW": {lower: true, diagonal: true},
	"UPPER_DIAG_COL": {lower: true, diagonal: true},
}

// cells yields row and column in the order of the file.
func (l layout) cells(size int) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i := range size {
			for j := range size {
				listed := j < i && l.lower || j == i && l.diagonal || j > i && l.upper
				if listed && !yield(i, j) {
					return
				}
			}
		}
	}
}

func readMatrix(s *scanner, size int, format string) (*Problem, error) {
	l, known := layouts[format]
	if !known {
		return nil, s.errorf("EDGE_WEIGHT_FORMAT %.40q is not a layout of a matrix", format)
	}
	legs, err := readLegs(s, size, l)
	if err != nil {
		return nil, err
	}
	scale := scaleFor(legs, nil)
	return &Problem{Costs: l.matrix(size, legs, scale), Scale: scale}, nil
}

// readLegs reads the cells of a matrix, with 0 for whatever is on its diagonal.
func readLegs(s *scanner, size int, l layout) ([]float64, error) {
	if size > maxMatrixNodes {
		return nil, s.errorf("a matrix of %d nodes is over the limit of %d", size, maxMatrixNodes)
	}
	count := 0
	for range l.cells(size) {
		count++
	}
	legs, err := s.numbers(count, "the matrix")
	if err != nil {
		return nil, err
	}
	k := 0
	for i, j := range l.cells(size) {
		if i == j {
			legs[k] = 0
		} else if !inRange(legs[k]) {
			return nil, fmt.Errorf("row %d, column %d of the matrix: %g is not a cost from 0 to %d", i+1, j+1, legs[k], solver.MaxCost)
		}
		k++
	}
	return legs, nil
}

func inRange(value float64) bool { return value >= 0 && value <= float64(solver.MaxCost) }

func (l layout) matrix(size int, legs []float64, scale int64) solver.Matrix {
	m := make(solver.Matrix, size)
	for i := range m {
		m[i] = make([]int64, size)
	}
	k := 0
	for i, j := range l.cells(size) {
		m[i][j] = scaled(legs[k], scale)
		if l != fullMatrix {
			m[j][i] = m[i][j]
		}
		k++
	}
	return m
}

// scaleFor returns the least power of ten that makes all values whole. It
// stops at six decimals, or before a leg would pass solver.MaxCost.
func scaleFor(legs, times []float64) int64 {
	const finest = 1e6
	longest := 0.0
	for _, leg := range legs {
		longest = max(longest, leg)
	}
	scale := 1.0
	for _, values := range [][]float64{legs, times} {
		for _, v := range values {
			for math.Round(v*scale)/scale != v && scale < finest && inRange(longest*scale*10) {
				scale *= 10
			}
		}
	}
	return int64(scale)
}

func scaled(value float64, scale int64) int64 { return int64(math.Round(value * float64(scale))) }
