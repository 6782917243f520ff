package solver

import "fmt"

// square is a table of costs, row by row. Its diagonal is zero.
type square struct {
	n     int
	cells []int64
}

func newSquare(n int) square { return square{n, make([]int64, n*n)} }

func (s square) row(i int) []int64 { return s.cells[i*s.n:][:s.n] }

func (s square) at(from, to int) int64 { return s.cells[from*s.n+to] }

func checkLeg(from, to int, cost int64) error {
	if cost < NoWay || cost > MaxCost {
		return fmt.Errorf("the leg from node %d to node %d costs %d, but costs run from 0 to %d", from, to, cost, MaxCost)
	}
	return nil
}

// checkLegs checks every leg, or of Spatial costs those of the depot.
func checkLegs(costs Costs) error {
	_, spatial := costs.(Spatial)
	for i := range costs.Len() {
		for j := range i {
			if spatial && j > 0 {
				break
			}
			if err := checkLeg(i, j, costs.Leg(i, j)); err != nil {
				return err
			}
			if err := checkLeg(j, i, costs.Leg(j, i)); err != nil {
				return err
			}
		}
	}
	return nil
}

// readSquare checks and copies the costs between some nodes, the depot first.
// If it is stopped the square has no cells.
func readSquare(costs Costs, nodes []int, stop func() bool) (square, error) {
	_, spatial := costs.(Spatial)
	s := newSquare(len(nodes))
	for i, from := range nodes {
		if i%128 == 127 && stop() {
			return square{}, nil
		}
		row := s.row(i)
		for j, to := range nodes {
			switch {
			case spatial && 0 < j && j < i:
				row[j] = s.cells[j*s.n+i]
			case i != j:
				if row[j] = costs.Leg(from, to); row[j] < NoWay || row[j] > MaxCost {
					return square{}, checkLeg(from, to, row[j])
				}
			}
		}
	}
	return s, nil
}

// symmetricFrom reports whether the legs among nodes first and up are the same both ways.
func (s square) symmetricFrom(first int) bool {
	for i := first; i < s.n; i++ {
		for j, cost := range s.row(i)[first:i] {
			if cost != s.cells[(first+j)*s.n+i] {
				return false
			}
		}
	}
	return true
}

// divide divides the costs by their greatest common divisor, and returns it.
// A bound then rounds up to the next cost that a tour can have.
func (s square) divide() int64 {
	var unit int64
	for _, cost := range s.cells {
		for cost = max(cost, 0); cost != 0; {
			unit, cost = cost, unit%cost
		}
		if unit == 1 {
			break
		}
	}
	if unit <= 1 {
		return 1
	}
	for i, cost := range s.cells {
		if cost > 0 {
			s.cells[i] = cost / unit
		}
	}
	return unit
}
