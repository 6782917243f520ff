package local

import "milkrun/solver/internal/window"

// span sums up the timing of a stretch of a tour, so that two can be joined in
// constant time. A driver who would be late instead warps back in time to the
// window's end, which keeps one late stop from making all later ones late.
//
// A driver who reaches the stretch at time t leaves it at t, clamped to
// [early, late], plus shift; and has warped by warp, plus what t is past late.
//
// Vidal, Crainic, Gendreau and Prins, Computers & Operations Research 40(1), 2013.
type span struct {
	early, late int64
	shift       int64
	warp        int64
}

// then returns the span of a followed at once by b.
func (a span) then(b span) span {
	opens, closes := b.early-a.shift, b.late-a.shift
	joined := span{max(a.early, opens), min(a.late, closes), a.shift + b.shift, a.warp + b.warp}
	if opens > a.late {
		joined.early = a.late
		joined.shift += opens - a.late
	} else if closes < a.early {
		joined.late = a.early
		joined.shift -= a.early - closes
		joined.warp += a.early - closes
	}
	joined.warp = min(joined.warp, window.Forever)
	return joined
}

// clock is a time, and the warp that it took to be there by then.
type clock struct{ time, warp int64 }

// through returns the clock on leaving a stretch that was reached at c.
func (c clock) through(s *span) clock {
	warp := c.warp + s.warp
	if c.time > s.late {
		return clock{s.late + s.shift, min(warp+c.time-s.late, window.Forever)}
	}
	return clock{max(c.time, s.early) + s.shift, min(warp, window.Forever)}
}
