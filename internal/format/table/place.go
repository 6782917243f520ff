package table

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
	"milkrun/plan"
)

// source is where rows keep their position: in two columns, or in one.
type source struct{ lat, lon, both int }

// noPlace is the reason why a row has no place, where that is no error.
type noPlace string

func (n noPlace) Error() string { return string(n) }

// sources lists the chosen columns of coordinates, then their rivals. GIS
// tools write the true position beside attributes that may be out of date.
func (t *Table) sources() []source {
	sources := []source{{t.column(Lat), t.column(Lon), -1}}
	if both := t.column(Position); both >= 0 {
		sources = append(sources, source{-1, -1, both})
		if sources[0].lat < 0 || sources[0].lon < 0 {
			sources = sources[1:]
		}
	}
	rival := func(field Field) int {
		return slices.IndexFunc(t.Columns, func(c Column) bool { return c.Field == Other && !t.own && sureField(c.Header) == field })
	}
	if lat, lon := rival(Lat), rival(Lon); lat >= 0 && lon >= 0 {
		sources = append(sources, source{lat, lon, -1})
	}
	if both := rival(Position); both >= 0 {
		sources = append(sources, source{-1, -1, both})
	}
	return sources
}

// habits infers from the headers how the table means what is ambiguous.
func (t *Table) habits() typed.Habits {
	var h typed.Habits
	for _, c := range t.Columns {
		key := keyOf(c.Header)
		h.LonFirst = h.LonFirst || c.Field == Position && statesLonFirst(c.Header)
		h.OIsEast = h.OIsEast || slices.Contains(germanHeaders, key)
		h.OIsWest = h.OIsWest || slices.Contains(romanceHeaders, key)
	}
	return h
}

// place reads the position of a row.
func (r *rowReader) place(row grid.Row) (orb.Point, error) {
	point, err := r.placeFrom(r.sources[0], row)
	for _, rival := range r.sources[1:] {
		other, otherErr := r.placeFrom(rival, row)
		const tolerance = 0.001 // degrees: about 100 m
		switch column := max(rival.lat, rival.both); {
		case otherErr != nil:
		case errors.Is(err, errBlank) && r.Columns[column].Field == Position:
			point, err = other, nil
		case err == nil && max(math.Abs(point[0]-other[0]), math.Abs(point[1]-other[1])) > tolerance:
			r.warnOnce("rival", "%s: %s and %s give different places, and the first was read", r.where(row),
				r.describe(max(r.sources[0].lat, r.sources[0].both)), r.describe(column))
		}
	}
	return point, err
}

const errBlank = noPlace("it has no coordinates")

func (r *rowReader) placeFrom(s source, row grid.Row) (orb.Point, error) {
	var lat, lon float64
	var err error
	latText, lonText, text := row.Value(s.lat), row.Value(s.lon), row.Value(s.both)
	switch {
	case latText+lonText+text == "":
		err = errBlank
	case s.both >= 0:
		if lat, lon, err = r.habits.Position(text); err != nil && (errors.Is(err, typed.ErrNoPoint) || !hasDigit(text)) {
			err = noPlace(err.Error())
		}
	case lonText == "" && isPosition(latText):
		lat, lon, err = r.habits.Position(latText)
	case isAbsent(latText):
		err = lacks("latitude", latText)
	case isAbsent(lonText):
		err = lacks("longitude", lonText)
	default:
		lat, lon, err = r.habits.LatLon(r.latSide.join(latText, row), r.lonSide.join(lonText, row))
	}
	if err == nil && !areDegrees(lat, lon) {
		err = fmt.Errorf("%.10g, %.10g are not degrees of latitude and longitude: they may be metres in a projection, "+
			"which must be exported again as WGS 84 (EPSG:4326), or have lost a decimal point", lat, lon)
	}
	return orb.Point{lon, lat}, err
}

// isAbsent reports whether a cell is blank, or a stand-in such as "n/a".
func isAbsent(text string) bool { return !hasDigit(text) || text == "#DIV/0!" }

func lacks(axis, text string) error {
	if text == "" {
		return noPlace("it has no " + axis)
	}
	return noPlace(fmt.Sprintf("its %s is %s", axis, typed.Quote(text)))
}

// areDegrees lets pass what could be swapped, or a longitude from a repeated
// world, and stops numbers that only chance would bring into range.
func areDegrees(lat, lon float64) bool {
	const fewWorlds = 5 * 360
	small, large := min(math.Abs(lat), math.Abs(lon)), max(math.Abs(lat), math.Abs(lon))
	return small <= 180 && (large <= 360 || large <= fewWorlds && large != math.Trunc(large))
}

// pointOutZeros warns of rows at 0, 0 among places elsewhere. That is what a
// failed lookup leaves, and many such rows are not far from each other.
func (r *rowReader) pointOutZeros(entries []plan.Entry) {
	const near = 5 // degrees
	zero := slices.IndexFunc(entries, func(e plan.Entry) bool { return e.Missing == "" && e.Point == orb.Point{} })
	if zero >= 0 && slices.ContainsFunc(entries, func(e plan.Entry) bool { return math.Hypot(e.Point[0], e.Point[1]) > near }) {
		r.warnOnce("zero", "%s is at 0, 0, in the sea off Africa: clear the cells of rows whose place is unknown", entries[zero].Where)
	}
}

// isTotal reports whether the last row sums the others up. Its word alone
// proves nothing: Total is also a filling station.
func (r *rowReader) isTotal(index int) bool {
	row := r.Rows[index]
	if index != len(r.Rows)-1 || index < 2 ||
		!slices.ContainsFunc(row.Cells, func(cell string) bool { return slices.Contains(totalWords, typed.Fold(cell)) }) {
		return false
	}
	sum, column := 0.0, r.sources[0].lat
	for _, above := range r.Rows[:index] {
		value, _ := typed.Number(above.Value(column))
		sum += value
	}
	total, err := typed.Number(row.Value(column))
	return err == nil && math.Abs(total-sum) < 0.01
}
