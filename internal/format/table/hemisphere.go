package table

import (
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
)

// hemisphere is where a table gives the side of a coordinate outside its cell.
type hemisphere struct {
	column int    // of letters beside the coordinates, or -1
	letter string // from a header such as "Longitude (W)", or ""
}

// hemispheres finds them for latitude and longitude. Columns of letters count
// only if both axes have one: a lone S may be a size.
func (t *Table) hemispheres() (lat, lon hemisphere) {
	lat = t.hemisphereOf(Lat, []string{"n", "north"}, []string{"s", "south"})
	lon = t.hemisphereOf(Lon, []string{"e", "east"}, []string{"w", "west"})
	if lat.column < 0 || lon.column < 0 {
		lat.column, lon.column = -1, -1
	}
	return lat, lon
}

func (t *Table) hemisphereOf(axis Field, positive, negative []string) hemisphere {
	h := hemisphere{column: -1}
	column := t.column(axis)
	if column < 0 || t.own || t.sheet.Item != "" {
		return h
	}
	oneOf := func(words []string) func(string) bool {
		return func(word string) bool { return slices.Contains(words, strings.ToLower(word)) }
	}
	header := t.Columns[column].Header
	if words := wordsOf(header); axisOf(header) == axis && slices.ContainsFunc(words, oneOf(negative)) && !slices.ContainsFunc(words, oneOf(positive)) {
		h.letter = negative[0]
	}
	for _, beside := range []int{column - 1, column + 1} {
		if t.mostly(beside, oneOf(slices.Concat(positive, negative))) {
			h.column = beside
		}
	}
	return h
}

// join adds the side to a coordinate that is a bare number.
func (h hemisphere) join(text string, row grid.Row) string {
	letter := h.letter
	if h.column >= 0 {
		letter = row.Text(h.column)
	}
	if _, err := typed.Number(text); err != nil || letter == "" {
		return text
	}
	return text + " " + letter
}
