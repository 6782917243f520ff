package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
)

// errNoCoordinates is the error for a table that has neither coordinates nor addresses.
var errNoCoordinates = errors.New("found no places: a table needs columns of latitude and longitude, such as lat and lon")

// guessColumns fills in from the cells what the headers left open. Every guess
// that could change the tour is stated in a warning.
func (t *Table) guessColumns() error {
	t.pointOutSlips()
	t.pointOutOpeningHours()
	if !t.hasPlaces() {
		if err := t.guessPlaces(); err != nil {
			return err
		}
	}
	if t.sheet.Item != "" {
		return nil
	}
	t.pointOutAxisOrder()
	t.pointOutService()
	if t.column(Name) < 0 {
		t.guessName()
	}
	if t.HeaderRow == 0 && t.column(Service) < 0 {
		t.guessService()
	}
	return nil
}

// guessName takes the first column of words, unless it is one of a plan's settings.
func (t *Table) guessName() {
	for _, column := range t.freeWhere(isWords) {
		if !slices.Contains([]string{"return", "reverse", "keeporder", "roadprofile"}, keyOf(t.Columns[column].Header)) {
			t.Columns[column].Field = Name
			return
		}
	}
}

// free lists the columns that have no meaning yet.
func (t *Table) free() []int {
	var columns []int
	for i, c := range t.Columns {
		if c.Field == "" {
			columns = append(columns, i)
		}
	}
	return columns
}

func (t *Table) freeWhere(test func(string) bool) []int {
	return slices.DeleteFunc(t.free(), func(column int) bool { return !t.mostly(column, test) })
}

func isWords(text string) bool {
	return !typed.IsCoordinate(text) && !isClock(text) && !isPosition(text)
}

// guessPlaces finds the coordinates by their looks.
func (t *Table) guessPlaces() error {
	lat, lon := t.column(Lat), t.column(Lon)
	if positions := t.freeWhere(isPosition); len(positions) > 0 && lat < 0 && lon < 0 {
		t.Columns[positions[0]].Field = Position
		if len(positions) > 1 {
			t.warn("the places were read from %s, though %s holds places too", t.describe(positions[0]), t.describe(positions[1]))
		}
		return nil
	}
	candidates := slices.DeleteFunc(t.freeWhere(typed.IsCoordinate), func(column int) bool {
		return !slices.ContainsFunc(t.Rows, func(row grid.Row) bool { return isFineCoordinate(row.Value(column)) })
	})
	if numbers := t.freeWhere(typed.IsCoordinate); t.HeaderRow == 0 && len(numbers) == 2 && len(t.Columns) <= 3 {
		candidates = numbers // even in whole degrees, as they can be nothing else
	}
	switch {
	case lat >= 0:
		return fmt.Errorf("%s is the latitude, but no column is named as the longitude: name one lon, or choose the columns", t.describe(lat))
	case lon >= 0:
		return fmt.Errorf("%s is the longitude, but no column is named as the latitude: name one lat, or choose the columns", t.describe(lon))
	case t.column(Address) >= 0 && (len(candidates) < 2 || t.decimals(candidates[0]) < 3):
		return nil // weights and prices have decimals too
	case len(candidates) < 2:
		return errNoCoordinates
	}
	return t.guessAxes(candidates)
}

// guessAxes takes the two columns with the most decimals as latitude and
// longitude, in that order unless the first cannot be a latitude.
func (t *Table) guessAxes(candidates []int) error {
	slices.SortStableFunc(candidates, func(a, b int) int { return t.decimals(b) - t.decimals(a) })
	if len(candidates) > 2 && t.decimals(candidates[2]) == t.decimals(candidates[1]) {
		return fmt.Errorf("%s, %s and %s could all be coordinates: name two lat and lon, or choose the columns",
			t.describe(candidates[0]), t.describe(candidates[1]), t.describe(candidates[2]))
	}
	lat, lon := min(candidates[0], candidates[1]), max(candidates[0], candidates[1])
	beyondPole := func(text string) bool { value, _ := typed.Number(text); return math.Abs(value) > 90 }
	if t.mostly(lat, beyondPole) && !t.mostly(lon, beyondPole) {
		lat, lon = lon, lat
	}
	t.Columns[lat].Field, t.Columns[lon].Field = Lat, Lon
	t.warn("no header names the coordinates: %s was read as latitude and %s as longitude; swap them if that is wrong", t.describe(lat), t.describe(lon))
	return nil
}

// decimals is the most digits that follow the whole degrees in a column.
func (t *Table) decimals(column int) int {
	most := 0
	for _, row := range sample(t.Rows) {
		text := row.Value(column)
		if i := strings.IndexAny(text, ".,°º"); i >= 0 {
			most = max(most, len(text)-i-1)
		}
	}
	return most
}

// guessService takes the one column of short times in a table with no header.
func (t *Table) guessService() {
	const longestLikely = 120 // minutes
	free := t.free()
	if len(free) != 1 || free[0] < max(t.column(Lon), t.column(Position)) {
		return
	}
	if !slices.ContainsFunc(t.Rows, func(row grid.Row) bool {
		text := row.Value(free[0])
		minutes, err := typed.Minutes(text)
		return text != "" && (err != nil || minutes > longestLikely || strings.HasPrefix(text, "00") && !strings.Contains(text, ":"))
	}) {
		t.Columns[free[0]].Field = Service
		t.warn("the table has no header: %s was read as the service time in minutes", t.describe(free[0]))
	}
}
