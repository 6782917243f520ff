package solver

import (
	"iter"
	"slices"

	"milkrun/solver/internal/window"
)

const (
	// workPerPoll is the work between two polls by the search without windows.
	workPerPoll = 400_000
	// pollsPerTurn is the length of one of its turns.
	pollsPerTurn = 25
)

// plainSearch solves a problem without its windows, a turn at a time. Its
// bound holds with windows too, and its tour or the reverse may keep them.
type plainSearch struct {
	result Result // the latest
	err    error

	record   *window.Record
	meter    *window.Meter
	resume   func() (struct{}, bool) // runs the search up to its next poll
	stop     func()
	finished bool
	seeded   int64 // the cost of the tour last given as a seed
}

func startPlainSearch(costs Costs, record *window.Record, meter *window.Meter) *plainSearch {
	p := &plainSearch{record: record, meter: meter, seeded: window.Forever}
	p.resume, p.stop = iter.Pull(func(yield func(struct{}) bool) {
		result, err := solvePlain(costs, Options{Progress: p.learn, Stop: latch(func() bool { return !yield(struct{}{}) })}, false)
		p.finished, p.err = true, err
		p.learn(result)
	})
	return p
}

// turn searches for a while, and hands on a tour that is clearly shorter than
// the last it handed on.
func (p *plainSearch) turn(seed func([]int32)) {
	for i := 0; i < pollsPerTurn && !p.finished && p.meter.Spend(workPerPoll); i++ {
		p.resume()
	}
	if p.result.Tour != nil && p.result.Cost < p.seeded-p.seeded/50 {
		p.seeded = p.result.Cost
		for _, tour := range bothWays(p.result.Tour) {
			seed(tour)
		}
	}
}

// share is large while the windows make no difference, as far as is known.
func (p *plainSearch) share() float64 {
	switch {
	case p.finished:
		return 0
	case p.result.Tour == nil || p.record.Score.Cost <= p.result.Cost:
		return 20
	}
	return 0.5
}

func (p *plainSearch) learn(r Result) {
	if r.Tour != nil && (p.result.Tour == nil || r.Cost < p.result.Cost) {
		for _, tour := range bothWays(r.Tour) {
			p.record.Offer(tour)
		}
	}
	if p.result = r; r.Status == Infeasible {
		p.record.Raise(window.Forever)
	}
	p.record.Raise(r.Bound)
}

func bothWays(tour []int) [2][]int32 {
	forwards, backwards := fromDepot(tour), fromDepot(tour)
	slices.Reverse(backwards[1:])
	return [2][]int32{forwards, backwards}
}
