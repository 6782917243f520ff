// Package plan holds a delivery round: its places and settings, the rules that
// they must obey, and the schedule that follows from a tour.
//
// Every file format fills a Draft, and Draft.Build applies all rules to it.
// Invariant: a Plan that Build returned is valid, and building the properties
// that it writes gives the same plan again.
package plan

import (
	"fmt"

	"github.com/paulmach/orb"

	"milkrun/internal/format/typed"
)

// Version is the version of the plan format that this package writes.
const Version = 1

// The limits of a plan.
const (
	MaxPlaces       = 10_000
	MaxMatrixPlaces = 2_500
	MaxFileBytes    = 64 << 20
	// MaxRoadPlaces is the most places for which both tables of a road matrix,
	// at up to 20 bytes a cell, are sure to fit into a file.
	MaxRoadPlaces = 1_200
)

// Plan is a depot, the stops to visit from it, and how to drive.
type Plan struct {
	// Places are in the order of the file. Tours hold indices into them.
	Places []Place
	Depot  int
	// End is the place at which to finish, or -1.
	End int
	Settings
	// Matrix is nil for straight lines. Change it with SetMatrix.
	Matrix *Matrix
	// RoadLegs stands in for a road matrix that a share link left out, or is nil.
	RoadLegs *RoadLegs
	// Members are the members of the file that milkrun does not know.
	Members Properties
	// Warnings tell what was left out or looks wrong.
	Warnings []string

	previous previous
}

// Place is a depot, a stop or an end. A nil field was not given.
type Place struct {
	Name       string
	Point      orb.Point
	Altitude   *float64
	ServiceMin *float64
	// Opens and Closes are as written; a Visit tells which day they mean.
	Opens, Closes *Clock
	Pin           Pin
	// Extra holds the properties that milkrun does not know.
	Extra Properties
	// Members holds the feature's other members, such as its id.
	Members Properties
}

// Pin fixes a stop at one end of the tour.
type Pin string

// The pins. A stop that may go anywhere has the empty one.
const (
	PinFirst Pin = "first"
	PinLast  Pin = "last"
)

// Settings hold for the whole plan. Files keep them on the depot.
type Settings struct {
	Start    Clock
	SpeedKmh float64
	Detour   float64
	// Return is false to finish at the last stop; nil means true.
	Return *bool
	// DefaultServiceMin holds for the stops that have no service time.
	DefaultServiceMin float64
	// KeepOrder visits the stops in the order of Places.
	KeepOrder bool
	// Reverse drives the tour the other way round, if that is valid.
	Reverse bool
	// RoadProfile asks for road times: "car", "bicycle", "foot" or "".
	RoadProfile string
	// RoadFactor multiplies the durations of a matrix.
	RoadFactor float64
}

// Label names a place in a message.
func (p *Plan) Label(place int) string {
	if name := p.Places[place].Name; typed.Trim(name) != "" {
		return typed.Quote(name)
	}
	if place == p.Depot {
		return "the depot"
	}
	return fmt.Sprintf("place %d", place+1)
}

// Points returns the positions of the places.
func (p *Plan) Points() []orb.Point {
	points := make([]orb.Point, len(p.Places))
	for i := range p.Places {
		points[i] = p.Places[i].Point
	}
	return points
}

// ServiceMin returns the minutes spent at a place: none at the depot or the end.
func (p *Plan) ServiceMin(place int) float64 {
	switch given := p.Places[place].ServiceMin; {
	case !p.isStop(place):
		return 0
	case given != nil:
		return *given
	}
	return p.DefaultServiceMin
}

func (p *Plan) isStop(place int) bool { return place != p.Depot && place != p.End }

// finish returns the place driven to after the last stop, or -1.
func (p *Plan) finish() int {
	if p.End < 0 && (p.Return == nil || *p.Return) {
		return p.Depot
	}
	return p.End
}

// pinned returns the stop with that pin, or -1.
func (p *Plan) pinned(pin Pin) int {
	for i := range p.Places {
		if p.Places[i].Pin == pin {
			return i
		}
	}
	return -1
}

func (p *Plan) warn(format string, args ...any) {
	p.Warnings = append(p.Warnings, fmt.Sprintf(format, args...))
}
