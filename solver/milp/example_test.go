package milp

import (
	"math"
	"slices"
	"testing"

	"milkrun/internal/instances"
	"milkrun/solver"
)

// bohemia is the paper's example, in centimetres at 60 km/h.
func bohemia(t *testing.T, file string) Problem {
	const perMinute = 100_000
	service := []int64{0, 11, 13, 9, 13, 13, 18, 18, 17, 9, 9, 18, 20}
	for j := range service {
		service[j] *= perMinute
	}
	return Problem{Costs: instances.Load(t, "example/"+file).Costs, Service: service, Start: 4 * 60 * perMinute, PerHour: 60 * perMinute}
}

func TestPrintedModelGivesThePapersTour(t *testing.T) {
	p := bohemia(t, "bohemia-printed-table.geojson")
	got, err := SolveWeighted(p, nil)
	want := []int{0, 12, 6, 8, 5, 11, 7, 1, 3, 4, 9, 2, 10}
	if err != nil || got.Status != solver.Optimal || !slices.Equal(got.Tour, want) || driving(p.Costs, got.Tour) != 315_49_000 {
		t.Errorf("got %+v, %v, want %v of 315.49 km", got, err, want)
	}
}

func TestExampleOnItsCoordinates(t *testing.T) {
	got, err := Solve(bohemia(t, "bohemia.geojson"), solver.Options{})
	if km := float64(got.Cost) / 1e5; err != nil || got.Status != solver.Optimal || math.Abs(km-262.658) > 0.0005 {
		t.Errorf("got %+v, %v, want 262.658 km", got, err)
	}
}
