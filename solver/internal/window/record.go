package window

import "slices"

// Record keeps the best tour and the best bound that any search has found.
// It scores every tour itself, so a fault in a search cannot pass off a late
// tour as one on time.
type Record struct {
	Tour  []int32 // the least late tour, and of those the cheapest; or nil
	Score Score
	Bound int64 // no tour on time is cheaper

	problem *Problem
	cutoff  int64
	changed func()
}

// NewRecord returns an empty record that calls changed whenever it improves.
func NewRecord(p *Problem, changed func()) *Record {
	return &Record{problem: p, cutoff: p.Ceiling(), changed: changed}
}

// OnTime reports whether the record has a tour that keeps every window.
func (r *Record) OnTime() bool { return r.Tour != nil && r.Score.Late == 0 }

// Cutoff returns the cost that a tour on time must be below to be of interest.
func (r *Record) Cutoff() int64 { return r.cutoff }

// Settled reports whether it is proven that no tour on time beats the record's.
// If that one is not on time, then none is.
func (r *Record) Settled() bool { return r.Bound >= r.cutoff }

// Offer keeps a copy of the tour if it is the best so far, and reports that.
func (r *Record) Offer(tour []int32) bool {
	score, ok := r.problem.Drive(tour)
	if !ok || r.Tour != nil && !score.Beats(r.Score) {
		return false
	}
	r.Tour, r.Score = slices.Clone(tour), score
	if r.OnTime() {
		r.cutoff = score.Cost
	}
	r.changed()
	return true
}

// Raise takes note that no tour on time is below both bound and the cutoff.
// Raise(Forever) settles the record.
func (r *Record) Raise(bound int64) {
	if bound = min(bound, r.cutoff); bound > r.Bound {
		r.Bound = bound
		r.changed()
	}
}
