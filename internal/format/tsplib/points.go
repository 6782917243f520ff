package tsplib

import (
	"math"
	"strconv"
	"strings"
)

// maxCoordinate keeps every leg of every metric below solver.MaxCost.
const maxCoordinate = 1e11

// points is a solver.Spatial that computes its legs on demand.
type points struct {
	metric
	at []point
}

func (p *points) Len() int                     { return len(p.at) }
func (p *points) Leg(from, to int) int64       { return int64(p.leg(p.at[from], p.at[to])) }
func (p *points) Position(node int) [3]float64 { return p.position(p.at[node]) }

// readPoints reads a NODE_COORD_SECTION, whose lines may come in any order.
func readPoints(s *scanner, size int, m metric) (*Problem, error) {
	at, seen := make([]point, size), make([]bool, size)
	for count := range size {
		if !s.atNumber() {
			return nil, s.errorf("the file is cut short: NODE_COORD_SECTION has %d of its %d nodes", count, size)
		}
		words := strings.Fields(s.nextLine())
		if len(words) != 1+m.axes {
			return nil, s.errorf("expected a node and %d coordinates, found %d values", m.axes, len(words))
		}
		id, err := strconv.Atoi(words[0])
		if err != nil || id < 1 || id > size {
			return nil, s.errorf("node %.20q is not a whole number from 1 to %d", words[0], size)
		}
		if seen[id-1] {
			return nil, s.errorf("node %d is given twice", id)
		}
		seen[id-1] = true
		for axis, word := range words[1:] {
			value, ok := parseNumber(word)
			if !ok || math.Abs(value) > maxCoordinate {
				return nil, s.errorf("node %d: %.20q is not a coordinate between ±%g", id, word, maxCoordinate)
			}
			at[id-1][axis] = m.convert(value)
		}
	}
	return &Problem{Costs: &points{m, at}, Scale: 1}, nil
}
