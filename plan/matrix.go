package plan

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"
)

// Source says where a plan's distances come from.
type Source string

// The sources of distances.
const (
	FromStraightLines Source = "straight"    // great circles times the detour factor
	FromMatrix        Source = "matrix"      // a matrix that the user gave
	FromRoads         Source = "roads"       // a matrix from a routing server
	FromSavedRoads    Source = "saved_roads" // RoadLegs
)

// Matrix holds the legs between places as rows: [from][to]. NaN is no way,
// and the diagonal is ignored. One of the two tables may be nil.
type Matrix struct {
	DistanceKm  [][]float64
	DurationMin [][]float64
	// Source is FromRoads, or else counts as FromMatrix.
	Source Source
	// Profile is the RoadProfile that a road matrix was made for.
	Profile string
	// Points are the places that the rows were made for, if that is known.
	Points []orb.Point
}

// maxCell keeps sums of cells finite.
const maxCell = 1e15

// SetMatrix makes the plan use m, whose rows are in the order of Places, or
// straight lines if m is nil. After an error the plan is as it was.
func (p *Plan) SetMatrix(m *Matrix) error {
	if m != nil {
		if err := p.checkMatrix(m); err != nil {
			return err
		}
		m = &Matrix{m.DistanceKm, m.DurationMin, m.Source, m.Profile, p.Points()}
		if m.Source != FromRoads {
			m.Source = FromMatrix
		} else if m.Profile != "" {
			p.RoadProfile = m.Profile
		}
		p.Warnings = slices.DeleteFunc(slices.Clone(p.Warnings), func(w string) bool { return strings.HasSuffix(w, straightInstead) })
	}
	p.Matrix, p.RoadLegs = m, nil
	return nil
}

type table struct {
	name string
	rows [][]float64
}

func (m *Matrix) tables() []table {
	var tables []table
	if m.DistanceKm != nil {
		tables = append(tables, table{"distance_km", m.DistanceKm})
	}
	if m.DurationMin != nil {
		tables = append(tables, table{"duration_min", m.DurationMin})
	}
	return tables
}

// isSquare reports whether every table has n rows of n cells.
func (m *Matrix) isSquare(n int) bool {
	for _, t := range m.tables() {
		for _, row := range t.rows {
			if len(row) != n {
				return false
			}
		}
		if len(t.rows) != n {
			return false
		}
	}
	return true
}

func (p *Plan) checkMatrix(m *Matrix) error {
	if len(p.Places) > MaxMatrixPlaces {
		return fmt.Errorf("the plan has %d places; with a matrix the limit is %d", len(p.Places), MaxMatrixPlaces)
	}
	tables := m.tables()
	if tables == nil {
		return errors.New("the matrix has neither distance_km nor duration_min")
	}
	for _, t := range tables {
		if err := p.checkTable(t.rows); err != nil {
			return fmt.Errorf("matrix %s: %w", t.name, err)
		}
	}
	return p.checkWays(m)
}

func (p *Plan) checkTable(rows [][]float64) error {
	n := len(p.Places)
	if len(rows) != n {
		return fmt.Errorf("it has %d rows, but the plan has %d places", len(rows), n)
	}
	for from, row := range rows {
		if len(row) != n {
			return fmt.Errorf("row %d (%s) has %d cells, but the plan has %d places", from+1, p.Label(from), len(row), n)
		}
		for to, cell := range row {
			switch {
			case from == to:
			case cell < 0:
				return fmt.Errorf("the cell from %s to %s is negative (%v)", p.Label(from), p.Label(to), cell)
			case cell > maxCell:
				return fmt.Errorf("the cell from %s to %s is too large (%v); write null for no way", p.Label(from), p.Label(to), cell)
			}
		}
	}
	return nil
}

func (m *Matrix) hasWay(from, to int) bool {
	return (m.DistanceKm == nil || !math.IsNaN(m.DistanceKm[from][to])) &&
		(m.DurationMin == nil || !math.IsNaN(m.DurationMin[from][to]))
}

// checkWays refuses a place that has no way in, or no way out although the
// tour must leave it. It names a stop before the depot, which is cut off as
// well if that is the only stop.
func (p *Plan) checkWays(m *Matrix) error {
	if len(p.Places) == 1 {
		return nil
	}
	for k := range p.Places {
		place := (p.Depot + 1 + k) % len(p.Places)
		in := place == p.Depot && p.finish() != p.Depot
		out := place == p.End || place != p.Depot && p.finish() < 0
		for other := 0; other < len(p.Places) && (!in || !out); other++ {
			in = in || other != place && other != p.End && m.hasWay(other, place)
			out = out || other != place && (other != p.Depot || other == p.finish()) && m.hasWay(place, other)
		}
		if !in {
			return fmt.Errorf("%s cannot be reached: the matrix has no way in", p.Label(place))
		}
		if !out {
			return fmt.Errorf("%s cannot be left: the matrix has no way out", p.Label(place))
		}
	}
	return nil
}
