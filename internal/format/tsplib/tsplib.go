// Package tsplib reads the two text formats of routing benchmarks: TSPLIB 95
// (TSP and ATSP), and the matrix-and-windows format of the Dumas and
// Potvin-Bengio sets.
//
// Invariant: memory is in proportion to the file, whatever size it claims.
//
// Reinelt, "TSPLIB - A Traveling Salesman Problem Library", ORSA Journal on
// Computing 3(4), 1991.
package tsplib

import (
	"errors"
	"strings"

	"milkrun/solver"
)

// The largest problems that are read.
const (
	maxNodes       = 10_000
	maxMatrixNodes = 2_500
)

// Problem is the content of a file. Node i of a TSPLIB file has index i-1.
type Problem struct {
	// Name is empty if the file gives none.
	Name string
	// Costs is a solver.Spatial if the file gives coordinates and a formula.
	Costs solver.Costs
	// Windows is nil for a TSPLIB file.
	Windows []solver.Window
	// Scale is the power of ten by which the file's numbers were multiplied
	// to make them whole.
	Scale int64
}

// InFileUnits converts a cost or a bound back to the unit of the file.
func (p *Problem) InFileUnits(cost int64) float64 { return float64(cost) / float64(p.Scale) }

// Detect reports whether data begins like a file of either format.
func Detect(data []byte) bool {
	s := newScanner(data)
	return isTSPLIB(s) || isWindows(s)
}

// Read reads a file of either format, told by content.
func Read(data []byte) (*Problem, error) {
	switch s := newScanner(data); {
	case isTSPLIB(s):
		return readTSPLIB(&s)
	case isWindows(s):
		return readWindows(&s)
	}
	return nil, errors.New("neither a TSPLIB file nor a matrix with time windows")
}

// isTSPLIB asks for a colon because "name" alone may be the header of a table.
func isTSPLIB(s scanner) bool {
	key, _, found := strings.Cut(s.nextLine(), ":")
	return found && headerKeys[strings.ToUpper(strings.TrimSpace(key))] && !isTitledTable(s)
}
