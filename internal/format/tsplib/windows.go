package tsplib

import (
	"fmt"
	"strconv"
	"strings"

	"milkrun/solver"
)

// isWindows looks for a line that holds only a count, then a number.
func isWindows(s scanner) bool {
	if !s.atNumber() || strings.Trim(s.nextLine(), "0123456789") != "" || !s.more() {
		return false
	}
	_, ok := parseNumber(string(s.takeUntil(isBlank)))
	return ok
}

// readWindows reads the node count, a matrix with service times included, and
// an earliest and a latest time for each node.
func readWindows(s *scanner) (*Problem, error) {
	count := s.nextLine()
	size, err := strconv.Atoi(count)
	if err != nil || size < 1 {
		return nil, s.errorf("the node count %.20q is not from 1 to the limit of %d", count, maxMatrixNodes)
	}
	legs, err := readLegs(s, size, fullMatrix)
	if err != nil {
		return nil, err
	}
	times, err := s.numbers(2*size, "the list of windows")
	if err != nil {
		return nil, err
	}
	if s.more() {
		return nil, s.errorf("more text after the windows of all %d nodes", size)
	}
	scale := scaleFor(legs, times)
	windows := make([]solver.Window, size)
	for node := range windows {
		earliest, latest := times[2*node], times[2*node+1]
		if !inRange(earliest) || !inRange(latest) || latest < earliest {
			return nil, fmt.Errorf("node %d: %g to %g is not a window between 0 and %d", node, earliest, latest, solver.MaxCost)
		}
		windows[node] = solver.Window{Earliest: scaled(earliest, scale), Latest: scaled(latest, scale)}
	}
	return &Problem{Costs: fullMatrix.matrix(size, legs, scale), Windows: windows, Scale: scale}, nil
}
