package plan

import "math"

// latestStart returns the latest departure that keeps every window of the tour
// and ends no later, or nil if the driver cannot leave a second later.
func (p *Plan) latestStart(s *Schedule) *Clock {
	if s.LatenessMin > 0 {
		return nil
	}
	// A delay reaches a stop only as far as the waits before it do not absorb it.
	var waited Clock
	delay := never
	for _, v := range s.Visits[1:] {
		delay = min(delay, waited+v.Closes-v.Arrival)
		waited += minutes(v.WaitMin)
	}
	latest := Clock(math.Floor(float64(p.Start+min(delay, waited)) + 1e-6))
	if latest >= day && !p.sameWindowsFrom(latest-day) {
		latest = day - 1
	}
	if latest <= p.Start {
		return nil
	}
	return new(Clock(math.Mod(float64(latest), float64(day))))
}

// sameWindowsFrom reports whether the windows mean the same hours to a driver
// who leaves at that time of the next day, which is then the start day.
func (p *Plan) sameWindowsFrom(start Clock) bool {
	for place := range p.Places {
		before, after := p.window(place, p.Start), p.window(place, start)
		if before.closes != after.closes+day || max(before.opens, start+day) != max(after.opens, start)+day {
			return false
		}
	}
	return start < day
}
