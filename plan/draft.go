package plan

import (
	"errors"
	"fmt"

	"github.com/paulmach/orb"

	"milkrun/internal/format/typed"
)

// Draft is a plan as a reader found it, before any rule is applied.
type Draft struct {
	Entries  []Entry
	Matrix   *Matrix
	RoadLegs *RoadLegs
	// Route and RouteLine are the properties and the geometry of a saved route.
	Route     Properties
	RouteLine orb.MultiLineString
	Members   Properties
	Warnings  []string
}

// Entry is one place of a Draft.
type Entry struct {
	// Where finds it in the file: "row 3", "feature 3".
	Where    string
	Point    orb.Point
	Altitude *float64
	// Missing says why it has no position, and is "" if it has one.
	Missing    string
	Properties Properties
	Members    Properties
}

// Label names the entry in a message.
func (e *Entry) Label() string {
	if name := e.Properties.Get("name"); !name.isBlank() {
		return fmt.Sprintf("%s (%s)", e.Where, typed.Quote(name.String()))
	}
	return e.Where
}

// Build applies the rules of the plan format. It returns a valid plan, which
// may have no stop yet, or an error that names the place and the cause.
func (d Draft) Build() (*Plan, error) {
	if err := d.checkSize(); err != nil {
		return nil, err
	}
	marked, err := d.isMarked()
	if err != nil {
		return nil, err
	}
	p := &Plan{
		Settings: Settings{Start: 8 * hour, SpeedKmh: 60, Detour: 1.25, RoadFactor: 1},
		Members:  d.Members,
		Warnings: append([]string(nil), d.Warnings...),
	}
	entries, err := d.placedEntries(p)
	if err != nil {
		return nil, err
	}
	if err := p.findRoles(entries); err != nil {
		return nil, err
	}
	reader := placeReader{plan: p, marked: marked}
	if err := reader.read(entries); err != nil {
		return nil, err
	}
	if err := p.checkPins(entries); err != nil {
		return nil, err
	}
	p.previous = previous{tour: tourFromOrders(reader.orders), route: d.Route, line: d.RouteLine}
	if err := p.adoptDistances(d.Matrix, d.RoadLegs); err != nil {
		return nil, err
	}
	p.warnOfIdleSettings()
	p.warnOfFarPlaces()
	return p, nil
}

func (d Draft) checkSize() error {
	if len(d.Entries) > MaxPlaces {
		return fmt.Errorf("the plan has more than %d places, which is the limit", MaxPlaces)
	}
	// Places may share their properties in a file, but are saved with a copy each.
	size := 0
	for i := range d.Entries {
		for _, properties := range []Properties{d.Entries[i].Properties, d.Entries[i].Members} {
			for _, property := range properties {
				size += len(property.Name) + len(property.Value) + len(`"":,`)
			}
		}
		if size > MaxFileBytes {
			return fmt.Errorf("the places' properties add up to more than %d MB, which is the limit", MaxFileBytes>>20)
		}
	}
	return nil
}

// isMarked reports whether milkrun wrote the file.
func (d Draft) isMarked() (bool, error) {
	marked := false
	for i := range d.Entries {
		version := d.Entries[i].Properties.number("milkrun")
		if version > Version {
			return false, fmt.Errorf("%s: the plan has format version %v and needs a newer milkrun; this one reads version %d",
				d.Entries[i].Label(), version, Version)
		}
		marked = marked || version == Version
	}
	return marked, nil
}

// placedEntries returns the entries that have a position, and warns of the others.
func (d Draft) placedEntries(p *Plan) ([]Entry, error) {
	placed := make([]Entry, 0, len(d.Entries))
	firstLeftOut := false
	for i, e := range d.Entries {
		switch {
		case e.Missing == "":
			if err := checkPosition(e.Point); err != nil {
				return nil, fmt.Errorf("%s: %w", e.Label(), err)
			}
			placed = append(placed, e)
		case d.Matrix != nil:
			return nil, fmt.Errorf("%s %s; leaving it out would put the matrix's rows out of step", e.Label(), e.hasNoPlace())
		default:
			p.warn("%s %s; it is left out.", e.Label(), e.hasNoPlace())
			firstLeftOut = firstLeftOut || i == 0 || e.role() == roleDepot
		}
	}
	if len(placed) == 0 {
		if len(d.Entries) > 0 {
			return nil, fmt.Errorf("the file has no points: %s %s", d.Entries[0].Label(), d.Entries[0].hasNoPlace())
		}
		return nil, errors.New("the file has no points: a plan needs a depot and at least one stop")
	}
	if firstLeftOut && !hasRole(placed, roleDepot) {
		p.warn("The depot was left out, with any settings on it; the first place that has a position is the depot now.")
	}
	return placed, nil
}

func (e *Entry) hasNoPlace() string { return "has no place (" + e.Missing + ")" }
