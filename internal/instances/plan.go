package instances

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"

	"milkrun/internal/format/tsplib"
	"milkrun/solver"
)

const (
	cmPerKm       = 100_000
	earthRadiusCm = 6371 * cmPerKm
)

// planFile is as much of the plan format as the instances use: the depot comes
// first and states every setting, and no window passes midnight.
type planFile struct {
	Features []struct {
		Geometry   struct{ Coordinates [2]float64 }
		Properties properties
	}
	Matrix struct {
		DistanceKm [][]float64 `json:"distance_km"`
	}
}

type properties struct {
	Start, Opens, Closes clock
	Detour               float64
	SpeedKmh             float64 `json:"speed_kmh"`
	ServiceMin           float64 `json:"service_min"`
}

// clock is minutes since midnight.
type clock float64

func (c *clock) UnmarshalText(text []byte) error {
	var hours, minutes int
	_, err := fmt.Sscanf(string(text), "%d:%d", &hours, &minutes)
	*c = clock(60*hours + minutes)
	return err
}

func readPlan(data []byte) (*Instance, error) {
	var file planFile
	if err := json.Unmarshal(data, &file); err != nil {
		return nil, err
	}
	if len(file.Features) == 0 || file.Features[0].Properties.Detour == 0 {
		return nil, errors.New("the plan does not start with a depot that states its detour")
	}
	in := &Instance{Problem: tsplib.Problem{Costs: file.costs(), Scale: cmPerKm}}
	for _, feature := range file.Features {
		if feature.Properties.Opens > 0 || feature.Properties.Closes > 0 {
			in.Windows, in.Service = file.times()
			break
		}
	}
	return in, nil
}

func (f planFile) costs() solver.Costs {
	if rows := f.Matrix.DistanceKm; rows != nil {
		matrix := make(solver.Matrix, len(rows))
		for i, row := range rows {
			for _, km := range row {
				matrix[i] = append(matrix[i], int64(math.Round(km*cmPerKm)))
			}
		}
		return matrix
	}
	g := &globe{radius: earthRadiusCm * f.Features[0].Properties.Detour}
	for _, feature := range f.Features {
		lon, lat := feature.Geometry.Coordinates[0]*math.Pi/180, feature.Geometry.Coordinates[1]*math.Pi/180
		ring := g.radius * math.Cos(lat)
		g.at = append(g.at, [3]float64{ring * math.Cos(lon), ring * math.Sin(lon), g.radius * math.Sin(lat)})
	}
	return g
}

func (f planFile) times() (windows []solver.Window, service []int64) {
	depot := f.Features[0].Properties
	driven := func(minutes float64) int64 { return int64(math.Round(minutes / 60 * depot.SpeedKmh * cmPerKm)) }
	for _, feature := range f.Features {
		p := feature.Properties
		window := solver.Window{Earliest: driven(float64(max(0, p.Opens-depot.Start))), Latest: solver.Forever}
		if p.Closes > 0 {
			window.Latest = driven(float64(p.Closes - depot.Start))
		}
		windows, service = append(windows, window), append(service, driven(p.ServiceMin))
	}
	return windows, service
}

// globe is a solver.Spatial of great circles.
type globe struct {
	radius float64
	at     [][3]float64
}

func (g *globe) Len() int                     { return len(g.at) }
func (g *globe) Position(node int) [3]float64 { return g.at[node] }

func (g *globe) Leg(from, to int) int64 {
	a, b := &g.at[from], &g.at[to]
	x, y, z := a[0]-b[0], a[1]-b[1], a[2]-b[2]
	chord := math.Sqrt(x*x + y*y + z*z)
	return int64(2*g.radius*math.Asin(min(1, chord/(2*g.radius))) + 0.5)
}
