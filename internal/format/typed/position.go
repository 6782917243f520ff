package typed

import (
	"errors"
	"fmt"
	"strings"
)

// ErrNoPoint marks a text that is understood, but names no single point: half
// of a position, a line, an area, or a map link without coordinates.
var ErrNoPoint = errors.New("holds no place")

var errNotPosition = errors.New("is not a position such as 50.25, 8.75")

// Position reads a whole position with the default Habits.
func Position(s string) (lat, lon float64, err error) { return Habits{}.Position(s) }

// Position reads a whole position from one text: two coordinates, a point in
// well-known text (WKT), or a map link. Ranges are not checked.
func (h Habits) Position(s string) (lat, lon float64, err error) {
	switch text := plain(s); {
	case isLink(text):
		lat, lon, err = fromLink(text)
	case isWKT(text):
		lat, lon, err = fromWKT(text)
	default:
		lat, lon, err = h.pair(text)
	}
	if err != nil {
		return 0, 0, fmt.Errorf("%s %w", Quote(s), err)
	}
	return lat, lon, nil
}

// pairSeparators are tried in turn. The empty one cuts anywhere, for texts
// such as 50°15'N8°45'E.
var pairSeparators = []string{";", "/", "|", ", ", ",", " ", ""}

var axisLabels = strings.NewReplacer("latitude", "", "longitude", "", "lat", "", "long", "", "lon", "", "lng", "", ": ", "", "=", "")

// pair reads two coordinates.
func (h Habits) pair(s string) (lat, lon float64, err error) {
	const longest = 120 // bounds the search for the cut, which is quadratic
	if len(s) > longest {
		return 0, 0, errNotPosition
	}
	s = strings.Trim(s, "()[] ")
	if strings.HasPrefix(s, "lat") || strings.HasPrefix(s, "lon") || strings.HasPrefix(s, "lng") {
		h.LonFirst = !strings.HasPrefix(s, "lat")
		s = strings.TrimSpace(axisLabels.Replace(s))
	}
	if a, err := parseAngle(strings.Trim(s, ",; ")); err == nil && (a.parts == 1 || a.marked || a.side != unsaid) {
		return 0, 0, fmt.Errorf("%w: it is only one coordinate", ErrNoPoint)
	}
	for _, separator := range pairSeparators {
		if a, b, ok := onlyCut(s, separator); ok {
			if h.LonFirst {
				a, b = b, a
			}
			return h.orient(a, b)
		}
	}
	return 0, 0, errNotPosition
}

// onlyCut splits s into two angles at a separator, if exactly one cut does so.
func onlyCut(s, separator string) (first, second angle, ok bool) {
	for i := 1; i < len(s); i++ {
		if !strings.HasPrefix(s[i:], separator) {
			continue
		}
		a, errA := parseAngle(strings.TrimSpace(s[:i]))
		b, errB := parseAngle(strings.TrimSpace(s[i+len(separator):]))
		if errA != nil || errB != nil || !alike(a, b) || separator == "" && (a.side == unsaid || b.side == unsaid) {
			continue
		}
		if ok && (a != first || b != second) {
			return a, b, false
		}
		first, second, ok = a, b, true
	}
	return first, second, ok
}

// alike reports whether two angles are written in one style, as the halves of
// a position are.
func alike(a, b angle) bool {
	return a.parts == b.parts || a.marked && b.marked
}

func isWKT(s string) bool {
	for _, word := range []string{"srid=", "point", "multipoint", "linestring", "multilinestring", "polygon", "multipolygon", "geometrycollection"} {
		if strings.HasPrefix(s, word) && (strings.HasSuffix(s, ")") || strings.HasSuffix(s, " empty")) {
			return true
		}
	}
	return false
}

// fromWKT reads POINT (lon lat), with any altitude and measure.
func fromWKT(s string) (lat, lon float64, err error) {
	if srid, rest, ok := strings.Cut(s, ";"); ok {
		if srid != "srid=4326" {
			return 0, 0, errors.New("is not in WGS 84 degrees (EPSG:4326): export it again in those")
		}
		s = strings.TrimSpace(rest)
	}
	kind, body, ok := strings.Cut(s, "(")
	if !ok || !strings.Contains(kind, "point") || strings.Contains(kind, "multi") && strings.Contains(body, ",") {
		return 0, 0, fmt.Errorf("%w: it is not one point", ErrNoPoint)
	}
	fields := strings.Fields(strings.Trim(body, "() "))
	if len(fields) < 2 || len(fields) > 4 {
		return 0, 0, errNotPosition
	}
	return numbers(fields[1], strings.TrimSuffix(fields[0], ","))
}

// numbers reads a latitude and a longitude that are plain numbers.
func numbers(latText, lonText string) (lat, lon float64, err error) {
	lat, errLat := Number(latText)
	lon, errLon := Number(lonText)
	if errLat != nil || errLon != nil {
		return 0, 0, errNotPosition
	}
	return lat, lon, nil
}
