package api

import (
	"encoding/json"
	"math"
	"time"

	"milkrun/internal/monitor"
	"milkrun/plan"
	"milkrun/plan/geojson"
)

func init() { register("solve", solve) }

// searchArgs are the options that solve and solveMatrix share.
type searchArgs struct {
	TimeLimitMs *float64
	Method      string
}

// start starts the clock of a search.
func (a searchArgs) start(r Request) (m *monitor.Monitor, paper bool, err error) {
	limit := monitor.DefaultLimit
	if a.TimeLimitMs != nil {
		limit = time.Duration(min(*a.TimeLimitMs*float64(time.Millisecond), math.MaxInt64/2))
	}
	var report func(monitor.Report)
	if r.Progress != nil {
		report = func(state monitor.Report) {
			if data, err := json.Marshal(state); err == nil {
				r.Progress(data)
			}
		}
	}
	paper, err = monitor.IsPaper(a.Method)
	return monitor.Start(limit, r.Cancelled, report), paper, err
}

// solve answers a plan with the solved plan.
func solve(r Request) ([]byte, error) {
	var args searchArgs
	if err := r.Decode(&args); err != nil {
		return nil, err
	}
	m, paper, err := args.start(r)
	if err != nil {
		return nil, err
	}
	return geojson.Solve(r.Body, func(p *plan.Plan) (*plan.Schedule, error) {
		s, _, err := m.SolvePlan(p, paper)
		return s, err
	})
}
