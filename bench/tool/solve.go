package main

import (
	"encoding/json"
	"io"
	"time"

	"milkrun/solver"
)

// solved is a result in the shape that solveMatrix gives it.
type solved struct {
	Status string `json:"status"`
	Tour   []int  `json:"tour"`
	Cost   int64  `json:"cost"`
	Bound  int64  `json:"bound"`
}

// solve reads rows of whole numbers, with null for no way.
func solve(limit string, input io.Reader) (*solved, error) {
	timeout, err := time.ParseDuration(limit)
	if err != nil {
		return nil, err
	}
	var rows [][]*int64
	if err := json.NewDecoder(input).Decode(&rows); err != nil {
		return nil, err
	}
	costs := make(solver.Matrix, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			leg := solver.NoWay
			if cell != nil {
				leg = *cell
			}
			costs[i] = append(costs[i], leg)
		}
	}
	start := time.Now()
	result, err := solver.Solve(costs, solver.Options{Stop: func() bool { return time.Since(start) > timeout }})
	return &solved{result.Status.String(), result.Tour, result.Cost, result.Bound}, err
}
