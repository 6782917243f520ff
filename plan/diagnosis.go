package plan

import (
	"cmp"
	"fmt"
	"slices"
)

// diagnosis looks for one stop, or two, that no tour can serve in time. It
// uses only lower bounds on times, so what it finds holds for every order.
type diagnosis struct {
	*model
	// arrival and departure are the earliest possible at each place.
	arrival, departure []Clock
	// hours holds each place's window.
	hours []window
}

// margin is more than the ticks that a tour of any size can lose to rounding.
func (d *diagnosis) margin() Clock {
	return minutes(2 * float64(len(d.plan.Places)+1) / d.ticksPerMin)
}

func newDiagnosis(m *model) *diagnosis {
	p, n := m.plan, len(m.plan.Places)
	d := &diagnosis{model: m, arrival: make([]Clock, n), departure: make([]Clock, n), hours: make([]window, n)}
	for place := range d.hours {
		d.hours[place] = p.window(place, p.Start)
	}
	from, leaves := p.Depot, p.Start
	if m.first >= 0 {
		d.reach(m.first, p.Start+minutes(m.legMin(p.Depot, m.first)))
		from, leaves = m.first, d.departure[m.first]
	}
	for place, driveMin := range m.quickest(from, false) {
		if place != m.first {
			d.reach(place, leaves+minutes(driveMin))
		}
	}
	return d
}

func (d *diagnosis) reach(place int, at Clock) {
	d.arrival[place] = at
	d.departure[place] = max(at, d.hours[place].opens) + minutes(d.plan.ServiceMin(place))
}

// cause returns a clause that names the cause, or "".
func (d *diagnosis) cause() string {
	for _, find := range []func() string{d.unreachableStop, d.lateFinish, d.exclusivePair} {
		if cause := find(); cause != "" {
			return cause
		}
	}
	return ""
}

func (d *diagnosis) unreachableStop() string {
	p := d.plan
	for _, place := range d.places[1:] {
		closes := d.hours[place].closes
		switch {
		case closes < p.Start:
			return fmt.Sprintf("%s closes at %s, before the start at %s", p.Label(place), closes.spoken(), p.Start.spoken())
		case d.arrival[place] > closes+d.margin():
			cause := fmt.Sprintf("%s closes at %s and cannot be reached before %s", p.Label(place), closes.spoken(), d.arrival[place].spoken())
			if d.first >= 0 && d.first != place {
				cause += fmt.Sprintf(", with %s pinned first", p.Label(d.first))
			}
			return cause
		}
	}
	return ""
}

func (d *diagnosis) lateFinish() string {
	p := d.plan
	closes := d.hours[p.Depot].closes
	if closes == never {
		return ""
	}
	if closes < p.Start {
		return fmt.Sprintf("the latest finish is %s, before the start at %s", closes.spoken(), p.Start.spoken())
	}
	back, serviceMin := d.quickest(d.finish, true), 0.0
	for _, place := range d.places[1:] {
		if finish := d.departure[place] + minutes(back[place]); finish > closes+d.margin() {
			return fmt.Sprintf("the latest finish is %s, but a tour that serves %s cannot finish before %s", closes.spoken(), p.Label(place), finish.spoken())
		}
		serviceMin += p.ServiceMin(place)
	}
	if finish := p.Start + minutes(serviceMin); finish > closes+d.margin() {
		return fmt.Sprintf("the latest finish is %s, but the service times alone last until %s", closes.spoken(), finish.spoken())
	}
	return ""
}

// exclusivePair finds two stops of which neither can follow the other. To stay
// quick it tries the stops with the least time to spare, and limits the search for ways round.
func (d *diagnosis) exclusivePair() string {
	const mostStops, mostSteps = 400, 1_000_000
	spare := func(place int) Clock { return min(d.hours[place].closes, 7*day) - d.departure[place] }
	stops := slices.Clone(d.places[1:])
	slices.SortStableFunc(stops, func(a, b int) int { return cmp.Compare(spare(a), spare(b)) })
	stops = stops[:min(len(stops), mostStops)]
	steps := 0
	for i, a := range stops {
		for _, b := range stops[:i] {
			if d.canFollow(a, b, d.legMin(a, b)) || d.canFollow(b, a, d.legMin(b, a)) {
				continue
			}
			if !d.canFollow(a, b, d.quickest(a, false)[b]) && !d.canFollow(b, a, d.quickest(b, false)[a]) {
				return fmt.Sprintf("%s and %s exclude each other, since after either it is too late for the other", d.describe(b), d.describe(a))
			}
			if steps += len(d.places) * len(d.places); steps > mostSteps {
				return ""
			}
		}
	}
	return ""
}

func (d *diagnosis) canFollow(from, to int, driveMin float64) bool {
	return from != d.last && to != d.first && d.departure[from]+minutes(driveMin) <= d.hours[to].closes+d.margin()
}

// describe names a stop together with what constrains it.
func (d *diagnosis) describe(place int) string {
	text := "open from " + d.hours[place].opens.spoken()
	switch w := d.hours[place]; {
	case w.closes != never && w.opens > 0:
		text = w.opens.spoken() + " to " + w.closes.spoken()
	case w.closes != never:
		text = "until " + w.closes.spoken()
	case w.opens == 0:
		text = "no window"
	}
	if pin := d.plan.Places[place].Pin; pin != "" {
		text += ", pinned " + string(pin)
	}
	return fmt.Sprintf("%s (%s)", d.plan.Label(place), text)
}
