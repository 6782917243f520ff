package plan

// Styling follows the simplestyle convention, which geojson.io and GitHub show.
// The colours are unusual enough to tell ours from one that the user chose.
const (
	colorEnds Value = `"#1c2733"`
	colorStop Value = `"#1761c9"`
	colorLate Value = `"#c7281f"`
)

// WithStyle adds a marker's colour and number to the properties that
// Plan.Properties returned for a place. Styling of the user's own stays.
func (p *Plan) WithStyle(place int, properties Properties) Properties {
	color := colorStop
	if properties.Get("late_min") != "" {
		color = colorLate
	} else if !p.isStop(place) {
		color = colorEnds
	}
	extra := p.Places[place].Extra
	if extra.Get("marker-color") == "" {
		properties.add("marker-color", color)
	}
	const mostDigits = 2 // that a marker has room for
	if order := properties.Get("order"); order != "" && len(order) <= mostDigits && extra.Get("marker-symbol") == "" {
		properties.add("marker-symbol", Text(string(order)))
	}
	return properties
}

// RouteStyle returns the styling of the route.
func RouteStyle() Properties {
	return Properties{{"stroke", colorStop}, {"stroke-width", "4"}}
}

// isOurStyle reports whether WithStyle wrote that property of a place with that order.
func isOurStyle(property Property, order Value) bool {
	switch canonical(property.Name) {
	case "marker-color":
		return property.Value == colorEnds || property.Value == colorStop || property.Value == colorLate || property.Value.isBlank()
	case "marker-symbol":
		return property.Value.isBlank() || property.Value.String() == order.String()
	}
	return false
}
