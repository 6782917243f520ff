package plan

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"
)

// straightInstead ends the warnings that hold only until a new matrix is set.
const straightInstead = " Straight lines are used instead."

// adoptDistances takes over the matrix or the road legs of a file, as far as
// they still fit its places.
func (p *Plan) adoptDistances(m *Matrix, legs *RoadLegs) error {
	if m != nil {
		m, err := p.refit(m)
		if err != nil {
			return err
		}
		return p.SetMatrix(m)
	}
	if legs != nil && p.fits(legs) {
		p.RoadLegs = legs
		return nil
	}
	if from := Source(p.previous.route.Get("distances").word()); from == FromMatrix || from == FromRoads {
		p.warn("The matrix that the route was planned on is lost from this file, as happens in some editors." + straightInstead)
	}
	return nil
}

// refit compares a matrix with the places that it was made for. It returns the
// matrix with its rows in the order of the places, or nil if it is of no use.
func (p *Plan) refit(m *Matrix) (*Matrix, error) {
	if m.Source == FromRoads && m.Profile != "" && p.RoadProfile != "" && m.Profile != p.RoadProfile {
		p.warn("The road matrix is stale: it is for %s, not %s."+straightInstead, m.Profile, p.RoadProfile)
		return nil, nil
	}
	if m.Points == nil || !m.isSquare(len(m.Points)) {
		return m, nil
	}
	rows, stranger, inOrder := p.findRows(m.Points)
	switch {
	case stranger < 0 && inOrder && len(rows) == len(m.Points):
		return m, nil
	case stranger < 0:
		p.warn("The matrix was stale: places were reordered or removed since it was saved. Its rows are matched to them by position.")
		return &Matrix{DistanceKm: pick(m.DistanceKm, rows), DurationMin: pick(m.DurationMin, rows), Source: m.Source, Profile: m.Profile}, nil
	case m.Source == FromRoads:
		p.warn("The road matrix is stale: %s was moved or added since it was fetched."+straightInstead, p.Label(stranger))
		return nil, nil
	case inOrder && len(rows) == len(m.Points):
		p.warn("The matrix may be stale: %s was moved since it was saved, and keeps its row.", p.Label(stranger))
		return m, nil
	}
	return nil, fmt.Errorf("the matrix is stale: it has no row for %s; give a new matrix or remove it", p.Label(stranger))
}

// findRows finds each place among the points. It also returns a place that is
// not among them, or -1, and whether all others are at their own index.
func (p *Plan) findRows(points []orb.Point) (rows []int, stranger int, inOrder bool) {
	rows, stranger, inOrder = make([]int, len(p.Places)), -1, true
	taken := make([]bool, len(points))
	for i := range rows {
		rows[i] = -1
		if i < len(points) && samePoint(p.Places[i].Point, points[i]) {
			rows[i], taken[i] = i, true
		}
	}
	for i := range rows {
		for row := 0; row < len(points) && rows[i] < 0; row++ {
			if !taken[row] && samePoint(p.Places[i].Point, points[row]) {
				rows[i], taken[row], inOrder = row, true, false
			}
		}
		if rows[i] < 0 && stranger < 0 {
			stranger = i
		}
	}
	return rows, stranger, inOrder
}

// samePoint forgives an editor that rounds to six decimals.
func samePoint(a, b orb.Point) bool {
	const tolerance = 0.6e-6
	return math.Abs(a.Lat()-b.Lat()) < tolerance && math.Abs(math.Remainder(a.Lon()-b.Lon(), 360)) < tolerance
}

func pick(table [][]float64, rows []int) [][]float64 {
	if table == nil {
		return nil
	}
	picked := make([][]float64, len(rows))
	for i, from := range rows {
		picked[i] = make([]float64, len(rows))
		for j, to := range rows {
			picked[i][j] = table[from][to]
		}
	}
	return picked
}
