package plan

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// A tour lists every place once: the depot, the stops, and the end if there is one.

// path returns the places driven through, the return to the depot included.
func (p *Plan) path(tour []int) []int {
	if p.finish() == p.Depot {
		return append(slices.Clip(tour), p.Depot)
	}
	return tour
}

// stops returns the part of a tour between the depot and the finish.
func (p *Plan) stops(tour []int) []int {
	if p.End >= 0 {
		return tour[1 : len(tour)-1]
	}
	return tour[1:]
}

// reversed returns the tour with its stops in the opposite order.
func (p *Plan) reversed(tour []int) []int {
	tour = slices.Clone(tour)
	slices.Reverse(p.stops(tour))
	return tour
}

// enteredTour visits the stops in the order of Places, as far as pins allow.
func (p *Plan) enteredTour() []int {
	rank := func(place int) int {
		switch {
		case place == p.Depot:
			return -2
		case place == p.End:
			return 2
		case p.Places[place].Pin == PinFirst:
			return -1
		case p.Places[place].Pin == PinLast:
			return 1
		}
		return 0
	}
	tour := make([]int, len(p.Places))
	for i := range tour {
		tour[i] = i
	}
	slices.SortStableFunc(tour, func(a, b int) int { return rank(a) - rank(b) })
	return tour
}

// tourFromOrders sorts the places that have an order. After an edit, that may
// be only some of them.
func tourFromOrders(orders []int) []int {
	var tour []int
	for place, order := range orders {
		if order >= 0 {
			tour = append(tour, place)
		}
	}
	slices.SortStableFunc(tour, func(a, b int) int { return cmp.Compare(orders[a], orders[b]) })
	return tour
}

// checkTour says how a list of places fails to be a tour that obeys the pins.
func (p *Plan) checkTour(tour []int) error {
	seen := make([]bool, len(p.Places))
	for _, place := range tour {
		if place < 0 || place >= len(seen) || seen[place] {
			return fmt.Errorf("the tour repeats place %d, or the plan has no such place", place+1)
		}
		seen[place] = true
	}
	if missing := slices.Index(seen, false); missing >= 0 {
		return fmt.Errorf("the tour leaves out %s", p.Label(missing))
	}
	if tour[0] != p.Depot || p.End >= 0 && tour[len(tour)-1] != p.End {
		return errors.New("the tour must begin at the depot, and finish at the end if there is one")
	}
	stops := p.stops(tour)
	for i, place := range stops {
		if pin := p.Places[place].Pin; pin == PinFirst && i > 0 || pin == PinLast && i < len(stops)-1 {
			return fmt.Errorf("%s is pinned %s", p.Label(place), pin)
		}
	}
	return nil
}

// measureTour adds up the legs of a tour. Both sums are NaN if one is missing.
func (p *Plan) measureTour(tour []int) (km, driveMin float64) {
	path := p.path(tour)
	for i := 1; i < len(path); i++ {
		legKm, legMin := p.leg(path[i-1], path[i])
		km, driveMin = km+legKm, driveMin+legMin
	}
	return km, driveMin
}
