package plan

import (
	"errors"
	"fmt"
	"slices"

	"milkrun/geo"
	"milkrun/internal/format/typed"
)

// placeReader turns entries into places, and keeps what it does not know.
type placeReader struct {
	plan   *Plan
	marked bool
	// orders holds the order that each place had in the saved tour, or -1.
	orders []int
	// seen holds what has been warned of, so that a column is named only once.
	seen map[string]bool
}

func (r *placeReader) read(entries []Entry) error {
	r.plan.Places = make([]Place, len(entries))
	r.orders = slices.Repeat([]int{-1}, len(entries))
	r.seen = map[string]bool{}
	for i := range entries {
		if err := r.readPlace(i, &entries[i]); err != nil {
			return fmt.Errorf("%s: %w", entries[i].Label(), err)
		}
	}
	return nil
}

func (r *placeReader) readPlace(index int, e *Entry) error {
	place := &r.plan.Places[index]
	*place = Place{Point: geo.Wrap(e.Point), Altitude: e.Altitude, Members: e.Members}
	chosen, order := map[string]int{}, e.Properties.Get("order")
	var names nameSet
	for i, property := range e.Properties {
		name := canonical(property.Name)
		if r.marked && isOurStyle(property, order) {
			continue
		}
		if !r.knows(index, name) {
			r.keepUnknown(index, e, property)
			continue
		}
		if property.Value.isBlank() {
			continue
		}
		if _, ok := chosen[name]; !ok {
			chosen[name] = e.Properties.indexOfKnown(name)
		}
		var err error = foreignError{errors.New("it is given twice")}
		if chosen[name] == i {
			err = r.readKnown(index, name, property.Value)
		}
		if err == nil {
			continue
		}
		if !errors.As(err, new(foreignError)) || r.marked && chosen[name] == i && name != "role" {
			return fmt.Errorf("%s: %w", name, err)
		}
		kept := names.free(name+"_original", e.Properties)
		place.Extra.add(kept, property.Value)
		if r.first("kept " + name) {
			r.plan.warn("%s: %s is kept as %s: %v.", e.Label(), typed.Quote(property.Name), kept, err)
		}
	}
	return nil
}

func (r *placeReader) knows(index int, name string) bool {
	return placeFields[name] != nil || slices.Contains(resultNames, name) || index == r.plan.Depot && settingFields[name] != nil
}

func (r *placeReader) readKnown(index int, name string, v Value) error {
	if read := placeFields[name]; read != nil {
		return read(&r.plan.Places[index], v)
	}
	if read := settingFields[name]; read != nil {
		return read(&r.plan.Settings, v)
	}
	if !r.marked {
		return foreignError{errors.New("milkrun writes a result of that name")}
	}
	if name == "order" {
		if order, err := between(0, MaxPlaces)(v); err == nil {
			r.orders[index] = int(order)
		}
	}
	return nil
}

func (r *placeReader) keepUnknown(index int, e *Entry, property Property) {
	name := canonical(property.Name)
	if property.Value.isBlank() && (settingFields[name] != nil || slices.Contains(routeNames, name)) {
		return // GIS tools give every feature the columns of all the others
	}
	r.plan.Places[index].Extra.add(property.Name, property.Value)
	if !r.first(property.Name) {
		return
	}
	if read := settingFields[name]; read != nil {
		if read(new(Settings), property.Value) == nil {
			r.plan.warn("%s: %s has no effect here; it is a setting of the depot.", e.Label(), name)
		}
	} else if meant := nearMiss(name); meant != "" {
		r.plan.warn("%s: %s is not read; did you mean %q?", e.Label(), typed.Quote(property.Name), meant)
	}
}

func (r *placeReader) first(topic string) bool {
	seen := r.seen[topic]
	r.seen[topic] = true
	return !seen
}
