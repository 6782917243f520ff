package typed

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// angle is one coordinate as it was written.
type angle struct {
	degrees float64 // signed only by a minus, not yet by the side
	side    side
	parts   int  // 1 for degrees alone, 2 with minutes, 3 with seconds
	marked  bool // the parts carry marks such as ° and ′
}

// side is what a hemisphere letter or word says.
type side int

const (
	unsaid side = iota
	north
	south
	east
	west
	letterS // south, but north (sever) in Czech
	letterO // east (Ost) in German, west (ouest, oeste) in French and Spanish
	czechEast
	czechWest
)

var sides = map[string]side{
	"n": north, "north": north, "nord": north, "norte": north, "ss": north, "nb": north,
	"s": letterS, "south": south, "sud": south, "sur": south, "j": south, "js": south,
	"e": east, "east": east, "ost": east, "est": east, "este": east, "vd": east, "ol": east, "v": czechEast,
	"w": west, "west": west, "ouest": west, "oeste": west, "zd": west, "wl": west, "z": czechWest,
	"o": letterO,
}

// partMarks lists what may follow degrees, minutes and seconds, longest first.
var partMarks = [3][]string{
	{"°", "º", "˚", "⁰", "∘", "*", "deg", "d", ":"},
	{"'", "’", "‘", "′", "´", "`", "ʹ", "ʼ", "m", ":"},
	{"''", "’’", "‘’", "‘‘", "′′", "´´", "``", "\"", "”", "“", "„", "″", "ʺ", "˝"},
}

var errNotAngle = errors.New("is not a coordinate")

// parseAngle reads a coordinate in plain spelling.
func parseAngle(s string) (angle, error) {
	var a angle
	s, a.side = cutSide(s)
	s, sign := cutSign(s)
	lastMark := ""
	for unit := 1.0; a.parts < len(partMarks); unit *= 60 {
		value, rest, ok := cutNumber(s)
		if !ok {
			break
		}
		if a.parts > 0 && value >= 60 {
			return a, errors.New("has 60 or more minutes or seconds")
		}
		whole := countDigits(s) == len(s)-len(rest)
		s, lastMark = cutMark(rest, a.parts, lastMark)
		a.degrees += value / unit
		a.marked = a.marked || lastMark != ""
		a.parts++
		if !whole || lastMark == "" && !strings.HasPrefix(rest, " ") {
			break
		}
	}
	if a.side == unsaid {
		s, a.side = cutSide(s)
	}
	if a.parts == 0 || s != "" {
		return a, errNotAngle
	}
	a.degrees *= sign
	return a, nil
}

// cutMark takes the mark of the given part off the front of s. The letter s is
// the mark of seconds after the letter m, and otherwise a hemisphere.
func cutMark(s string, part int, before string) (rest, mark string) {
	s = strings.TrimLeft(s, " ")
	marks := partMarks[part]
	if before == "m" {
		marks = []string{"s"}
	}
	for _, mark := range marks {
		if rest, ok := strings.CutPrefix(s, mark); ok {
			return strings.TrimLeft(rest, " "), mark
		}
	}
	return s, ""
}

// cutSide takes a hemisphere, such as "n", "west" or "s. š.", off the front of s.
func cutSide(s string) (rest string, found side) {
	rest = strings.TrimLeftFunc(s, func(r rune) bool { return unicode.IsLetter(r) || r == '.' || r == ' ' })
	if found = sides[Fold(s[:len(s)-len(rest)])]; found == unsaid {
		return s, unsaid
	}
	return rest, found
}

// IsCoordinate reports whether s reads as one latitude or longitude.
func IsCoordinate(s string) bool {
	_, err := parseAngle(plain(s))
	return err == nil
}

// Habits says how the writer of a text means what is ambiguous. The zero value
// is latitude first, and refuses the hemisphere letter O.
type Habits struct {
	LonFirst bool // of two bare numbers in one text, the first is the longitude
	OIsEast  bool // as in German
	OIsWest  bool // as in French and Spanish
}

// LatLon reads a latitude and a longitude in degrees, or in degrees, minutes
// and seconds. Hemisphere letters outrank the order of the two. Ranges are not
// checked.
func (h Habits) LatLon(latText, lonText string) (lat, lon float64, err error) {
	var angles [2]angle
	for i, text := range []string{latText, lonText} {
		if angles[i], err = parseAngle(plain(text)); err != nil {
			return 0, 0, fmt.Errorf("%s %w", Quote(text), err)
		}
	}
	if lat, lon, err = h.orient(angles[0], angles[1]); err != nil {
		return 0, 0, fmt.Errorf("%s %w", Quote(latText+" "+lonText), err)
	}
	return lat, lon, nil
}

// orient applies the hemispheres of two angles. Without any, a is the latitude.
func (h Habits) orient(a, b angle) (lat, lon float64, err error) {
	if a.isLongitude() || b.isLatitude() {
		a, b = b, a
	}
	if a.isLongitude() || b.isLatitude() {
		return 0, 0, errors.New("does not hold one latitude and one longitude")
	}
	if b.side == letterO && h.OIsEast == h.OIsWest {
		return 0, 0, errors.New("has the letter O, which is east in German and west in French and Spanish: write E or W")
	}
	czech := b.side == czechEast || b.side == czechWest
	lat, okLat := a.signed(a.side == south || a.side == letterS && !czech)
	lon, okLon := b.signed(b.side == west || b.side == czechWest || b.side == letterO && h.OIsWest)
	if !okLat || !okLon {
		return 0, 0, errors.New("has a minus sign that contradicts its hemisphere letter")
	}
	return lat, lon, nil
}

func (a angle) isLatitude() bool  { return a.side == north || a.side == south || a.side == letterS }
func (a angle) isLongitude() bool { return a.side != unsaid && !a.isLatitude() }

// signed returns the degrees, negative if the hemisphere is. It fails on a
// minus sign with a northern or eastern letter.
func (a angle) signed(negative bool) (degrees float64, ok bool) {
	if negative && a.degrees > 0 {
		return -a.degrees, true
	}
	return a.degrees + 0, negative || a.side == unsaid || a.degrees >= 0
}
