package geojson

import (
	"fmt"
	"math"
	"strconv"

	"github.com/paulmach/orb"

	"milkrun/geo"
	"milkrun/internal/format/rawjson"
	"milkrun/internal/format/typed"
	"milkrun/plan"
)

type position struct {
	point    orb.Point
	altitude *float64
	// missing says what is absent, if that leaves no place.
	missing string
}

// readPosition takes null and blank as absent, never as 0.
func readPosition(v rawjson.Value) (position, error) {
	if !v.IsNull() && !v.IsArray() {
		return position{}, fmt.Errorf("its coordinates, %s, are not an array of longitude and latitude", typed.Quote(v.Text()))
	}
	var at position
	var given [2]bool
	for i, element := range v.Elements() {
		number, err := readNumber(element)
		if i == len(given) {
			if err == nil {
				at.altitude = &number
			}
			break
		}
		if typed.Trim(element.Text()) == "" {
			continue
		}
		if err != nil {
			return position{}, fmt.Errorf("%s: %w", [...]string{"longitude", "latitude"}[i], err)
		}
		at.point[i], given[i] = number, true
	}
	switch given {
	case [2]bool{false, false}:
		at.missing = "no coordinates"
	case [2]bool{true, false}:
		at.missing = "no latitude"
	case [2]bool{false, true}:
		at.missing = "no longitude"
	}
	return at, nil
}

// readNumber takes a finite number, or a string that holds one.
func readNumber(v rawjson.Value) (float64, error) {
	if number, err := strconv.ParseFloat(string(v), 64); err == nil {
		return number, nil
	}
	return typed.Number(v.Text())
}

// readLine returns the line of a saved route, or nil if anything is wrong with
// it: solving draws a new one.
func readLine(kind string, coordinates rawjson.Value, project projection) orb.MultiLineString {
	switch kind {
	case "linestring":
		coordinates = "[" + coordinates + "]"
	case "multilinestring":
	default:
		return nil
	}
	var line orb.MultiLineString
	for _, part := range coordinates.Elements() {
		points := readPoints(part, project, math.MaxInt)
		if len(points) < 2 {
			return nil
		}
		line = append(line, geo.CutAtAntimeridian(points)...)
	}
	return line
}

// readPoints returns nil unless v is an array of at most so many valid positions.
func readPoints(v rawjson.Value, project projection, most int) []orb.Point {
	var points []orb.Point
	for i, element := range v.Elements() {
		at, err := readPosition(element)
		point := project.toDegrees(at.point)
		if err != nil || at.missing != "" || math.Abs(point.Lat()) > 90 || i == most {
			return nil
		}
		points = append(points, geo.Wrap(point))
	}
	return points
}

// lineGeometry returns a route's geometry: null, a LineString, or a
// MultiLineString if it crosses the antimeridian.
func lineGeometry(line orb.MultiLineString) ([]byte, error) {
	switch len(line) {
	case 0:
		return []byte("null"), nil
	case 1:
		return marshalGeometry(line[0])
	}
	return marshalGeometry(line)
}

// pointGeometry returns a place's geometry. orb has no altitude.
func pointGeometry(place *plan.Place) ([]byte, error) {
	if place.Altitude == nil {
		return marshalGeometry(place.Point)
	}
	out := buffer(`{"type":"Point","coordinates":`)
	out.numbers([]float64{place.Point.Lon(), place.Point.Lat(), *place.Altitude})
	return append(out, '}'), nil
}
