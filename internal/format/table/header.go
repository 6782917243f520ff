package table

import (
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
)

// sampleRows is how many rows are looked at to find the header, and to judge a column.
const sampleRows = 100

func sample(rows []grid.Row) []grid.Row { return rows[:min(len(rows), sampleRows)] }

// findHeader returns the index of the row of column names, or -1.
func findHeader(rows []grid.Row) int {
	if rows = sample(rows); len(rows) == 0 {
		return -1
	}
	start := slices.IndexFunc(rows, func(row grid.Row) bool { return namesCoordinates(row) && placeColumn(row) < 0 })
	named := start >= 0
	start = max(start, 0)
	best, bestScore := -1, 0
	for i := start; i < len(rows); i++ {
		if column := placeColumn(rows[i]); column >= 0 {
			if !named && (best < 0 || rows[best].Text(column) == "") {
				return labelAbove(rows[:i], column)
			}
			return best
		}
		// A second cell breaks the tie between a header and a title such as "Coordinates".
		if score := knownHeaders(rows[i]) * (1 + min(len(rows[i].Cells), 2)); score > bestScore {
			best, bestScore = i, score
		}
	}
	if best < 0 && len(rows[0].Cells) > 1 && !slices.ContainsFunc(rows[0].Cells, hasDigit) {
		return 0
	}
	return best
}

// labelAbove returns the row that labels a column of coordinates in words we
// do not know, or -1. A title does not reach beyond the first column.
func labelAbove(rows []grid.Row, column int) int {
	for i, row := range slices.Backward(rows) {
		if text := row.Text(column); text != "" && !hasDigit(text) && (column > 0 || len(row.Cells) > 1) {
			return i
		}
	}
	return -1
}

// namesCoordinates reports whether a row has the headers for a position.
func namesCoordinates(row grid.Row) bool {
	found := map[Field]bool{}
	for _, cell := range row.Cells {
		found[sureField(cell)] = true
	}
	return found[Position] || found[Lat] && found[Lon]
}

// isUnitsRow reports whether a row holds nothing but units, such as "°" and "(min)".
func isUnitsRow(row grid.Row) bool {
	return !slices.ContainsFunc(row.Cells, func(cell string) bool {
		return hasDigit(cell) || len(cell) > longestHeader ||
			slices.ContainsFunc(wordsOf(cell), func(word string) bool { return !isFiller(word) && !isUnit(word) })
	})
}

// knownHeaders counts the cells of a row that are sure headers.
func knownHeaders(row grid.Row) int {
	count := 0
	for _, cell := range row.Cells {
		if cell != "" && !strings.ContainsAny(cell, ";\t") && sureField(cell) != Other { // not a row split at the wrong separator
			count++
		}
	}
	return count
}

// placeColumn returns the first column of a row's position, as far as one row
// can tell, or -1.
func placeColumn(row grid.Row) int {
	first := -1
	for column := range row.Cells {
		switch text := row.Value(column); {
		case isPosition(text):
			return column
		case isFineCoordinate(text) && first >= 0:
			return first
		case isFineCoordinate(text):
			first = column
		}
	}
	return -1
}

// isFineCoordinate reports whether text is a coordinate finer than a whole
// number, which could be any count, and is no time either.
func isFineCoordinate(text string) bool {
	if value, err := typed.Number(text); err == nil {
		return strings.ContainsAny(text, ".,") && -360 <= value && value <= 360
	}
	return strings.ContainsAny(text, ".,°º") && typed.IsCoordinate(text)
}

// isPosition reports whether text is plainly a whole position, as a telephone
// number or "12/3" is not.
func isPosition(text string) bool {
	_, _, err := typed.Habits{OIsEast: true}.Position(text)
	return err == nil && (strings.Count(text, ".")+strings.Count(text, ",") >= 2 || strings.ContainsAny(text, "°º("))
}

func hasDigit(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return '0' <= r && r <= '9' || '０' <= r && r <= '９' })
}
