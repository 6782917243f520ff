package main

import (
	"encoding/json"
	"fmt"
	"io"

	"milkrun/internal/instances"
)

// table is an instance in its file's unit.
type table struct {
	Costs   [][]float64  `json:"costs"`
	Windows [][2]float64 `json:"windows,omitempty"`
}

func matrix(path string) (*table, error) {
	in, err := instances.ReadFile(path)
	if err != nil {
		return nil, err
	}
	t := &table{Costs: make([][]float64, in.Costs.Len())}
	for i := range t.Costs {
		t.Costs[i] = make([]float64, len(t.Costs))
		for j := range t.Costs {
			if i != j {
				t.Costs[i][j] = in.InFileUnits(in.Costs.Leg(i, j))
			}
		}
	}
	for _, w := range in.Windows {
		t.Windows = append(t.Windows, [2]float64{in.InFileUnits(w.Earliest), in.InFileUnits(w.Latest)})
	}
	return t, nil
}

// priced is what a tour costs, and by how much it misses its worst window.
type priced struct {
	Cost float64 `json:"cost"`
	Late float64 `json:"late"`
}

func price(path string, input io.Reader) (*priced, error) {
	in, err := instances.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var tour []int
	if err := json.NewDecoder(input).Decode(&tour); err != nil {
		return nil, err
	}
	if !isTour(tour, in.Costs.Len()) {
		return nil, fmt.Errorf("not a tour of %d nodes from the depot", in.Costs.Len())
	}
	var cost, clock, late int64
	for k, from := range tour {
		to := tour[(k+1)%len(tour)]
		leg := in.Costs.Leg(from, to)
		cost += leg
		if in.Windows == nil {
			continue
		}
		clock = max(clock, in.Windows[from].Earliest) + leg
		if in.Service != nil {
			clock += in.Service[from]
		}
		late = max(late, clock-in.Windows[to].Latest)
	}
	return &priced{in.InFileUnits(cost), in.InFileUnits(late)}, nil
}

func isTour(tour []int, size int) bool {
	seen := make([]bool, size)
	for _, node := range tour {
		if node < 0 || node >= size || seen[node] {
			return false
		}
		seen[node] = true
	}
	return len(tour) == size && tour[0] == 0
}
