// Package listing lays a plan out for the formats that hold a flat list of
// places: CSV, GPX and KML.
//
// Invariant: the listed properties build the same plan again, but for the order
// of its places and its matrix, whose loss is noted.
package listing

import (
	"fmt"
	"slices"
	"strings"

	"milkrun/plan"
)

// Mark is the property by which a file is known to be milkrun's own.
const Mark = "milkrun"

// Distances is the property of the depot that notes a matrix left behind.
const Distances = "distances_from"

// Item is a place with all that is written of it.
type Item struct {
	*plan.Place
	Properties plan.Properties
}

// Items lists the places in driving order, or in their own without a tour.
func Items(p *plan.Plan, s *plan.Schedule) []Item {
	properties := p.Properties(s)
	if p.Matrix != nil || p.RoadLegs != nil {
		source := plan.FromRoads
		if p.Matrix != nil && p.Matrix.Source != plan.FromRoads {
			source = plan.FromMatrix
		}
		properties[p.Depot] = append(properties[p.Depot], plan.Property{Name: Distances, Value: plan.Text(string(source))})
	}
	items := make([]Item, len(p.Places))
	for i := range items {
		place := i
		if HasTour(s) {
			place = s.Tour[i]
		}
		items[i] = Item{&p.Places[place], slices.DeleteFunc(properties[place], func(property plan.Property) bool {
			// A kept order is listed already reversed, and a window is written once.
			return property.Name == "reverse" && p.KeepOrder && HasTour(s) || property.Name == "opens_min" || property.Name == "closes_min"
		})}
	}
	return items
}

// HasTour reports whether there is a tour to write.
func HasTour(s *plan.Schedule) bool { return s != nil && s.Tour != nil }

// Summary tells a driver of a visit: "Stop 3, arrive 09:12, leave 09:22".
func (item Item) Summary() string {
	get := func(name string) string { return item.Properties.Get(name).String() }
	parts := []string{"Stop " + get("order")}
	switch get("role") {
	case "depot":
		parts[0] = "Depot"
	case "end":
		parts[0] = "End"
	}
	for _, event := range [][2]string{{"arrive", get("arrival")}, {"leave", get("departure")}} {
		if at := event[1]; at != "" {
			parts = append(parts, event[0]+" "+at[:len("HH:MM")])
		}
	}
	if get("role") == "depot" && len(parts) == 3 {
		parts[1], parts[2] = parts[2], parts[1]
	}
	return strings.TrimSpace(strings.Join(parts, ", ") + "\n" + get("notes"))
}

// RouteSummary tells the length of a tour, and what is proven of it.
func RouteSummary(s *plan.Schedule) string {
	return fmt.Sprintf("%.3f km, %.1f min of driving, %.1f min in all; status: %s", s.DistanceKm, s.DrivingMin, s.DurationMin, s.Status)
}
