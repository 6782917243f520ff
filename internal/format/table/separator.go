package table

import (
	"strings"

	"milkrun/internal/format/grid"
)

// separators is in order of preference: a comma is the likeliest of them to
// stand inside a cell.
var separators = []byte{'\t', ';', grid.OneColumn, ',', '|'}

// Split finds the separator of delimited text, and splits it into cells.
func Split(text string) (grid.Sheet, error) {
	text, separator, stated := grid.CutSeparatorLine(strings.TrimRight(text, "\x00\x1a")) // old programs end a file with these
	if !stated {
		separator = findSeparator(text)
	}
	return grid.Split(text, separator, grid.MaxRows+1)
}

// findSeparator takes the separator that gives the best header or, without
// any, the first that gives most rows a place or, failing that, several cells.
func findSeparator(text string) byte {
	const sampleBytes = 1 << 18
	text = text[:min(len(text), sampleBytes)]
	best, bestScore := byte(','), 0
	for _, separator := range separators {
		sheet, _ := grid.Split(text, separator, sampleRows) // the rows before an error are evidence enough
		if score := tableScore(sheet.Rows, separator); score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

// tableScore rates how much rows look like a table of stops.
func tableScore(rows []grid.Row, separator byte) int {
	placed, split := 0, 0
	for _, row := range rows {
		if placeColumn(row) >= 0 {
			placed++
		}
		if row.Width > 1 {
			split++
		}
	}
	if split == 0 && separator != grid.OneColumn {
		return 0
	}
	score := 0
	if header := findHeader(rows); header >= 0 {
		score = 4 * knownHeaders(rows[header])
	}
	if 2*placed >= len(rows) && placed > 0 {
		score += 2
	} else if 2*split > len(rows) {
		score++
	}
	return score
}
