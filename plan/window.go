package plan

import "math"

// never is the closing time of a window that stays open.
var never = Clock(math.Inf(1))

// window bounds the start of service, with its days worked out.
type window struct {
	opens, closes Clock
}

// windowOf says which day the written times mean for a driver who leaves at start.
// A window without an opening time counts as open from midnight.
func windowOf(opens, closes *Clock, start Clock) window {
	w := window{closes: never}
	if opens != nil {
		w.opens = *opens
	}
	if closes != nil {
		w.closes = *closes
	}
	for w.closes < w.opens {
		w.closes += day
	}
	if w.closes < start && w.opens+day-start <= 12*hour {
		w.closes += day
		if opens != nil {
			w.opens += day
		}
	}
	return w
}

// window returns a stop's window. For the depot and the end alike it returns
// the latest finish.
func (p *Plan) window(place int, start Clock) window {
	if p.isStop(place) {
		return windowOf(p.Places[place].Opens, p.Places[place].Closes, start)
	}
	w := windowOf(nil, p.Places[p.Depot].Closes, start)
	if p.End >= 0 {
		w.closes = min(w.closes, windowOf(nil, p.Places[p.End].Closes, start).closes)
	}
	return w
}

// hasDeadlines reports whether any tour can be late. Opening times alone only
// make a driver wait.
func (p *Plan) hasDeadlines() bool {
	for i := range p.Places {
		if p.Places[i].Closes != nil {
			return true
		}
	}
	return false
}
