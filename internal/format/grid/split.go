package grid

import (
	"fmt"
	"strings"

	"milkrun/internal/format/typed"
)

// OneColumn is the separator of text that has one cell on each line.
const OneColumn = '\n'

// Split reads delimited text with any line ends, and stops after maxRows rows
// that are not blank. On an error it also returns the rows before it.
//
// It is more forgiving than encoding/csv, which knows no lone carriage return,
// no padding around quotes, and changes the line ends inside a cell.
func Split(text string, separator byte, maxRows int) (Sheet, error) {
	s := splitter{rest: text, separator: separator}
	sheet := Sheet{Separator: separator}
	for s.rest != "" && len(sheet.Rows) < maxRows {
		row, ended, err := s.row()
		if err != nil {
			return sheet, err
		}
		before := len(sheet.Rows)
		if err := sheet.Add(row); err != nil {
			return sheet, err
		}
		sheet.Unended = !ended && len(sheet.Rows) > before
	}
	return sheet, nil
}

// CutSeparatorLine takes Excel's "sep=;" off the front of text. It leaves the
// line end, so that rows keep their numbers.
func CutSeparatorLine(text string) (rest string, separator byte, found bool) {
	end := strings.IndexAny(text, "\r\n")
	line := strings.Trim(text[:max(end, 0)], `" `)
	const prefix = "sep="
	if len(line) <= len(prefix) || !strings.EqualFold(line[:len(prefix)], prefix) {
		return text, 0, false
	}
	if line[len(prefix):] == `\t` {
		return text[end:], '\t', true
	}
	return text[end:], line[len(prefix)], true
}

type splitter struct {
	rest      string
	separator byte
	number    int // of the row being read
}

// row reads the next row, and says whether a line end closed it.
func (s *splitter) row() (row Row, ended bool, err error) {
	s.number++
	row.Number = s.number
	for {
		cell, err := s.cell()
		if err != nil {
			return row, false, err
		}
		if cell != "" {
			if row.Width >= MaxColumns {
				return row, false, new(Sheet).tooWide(row.Number)
			}
			row.Cells = append(append(row.Cells, make([]string, row.Width-len(row.Cells))...), cell)
		}
		row.Width++
		if s.rest == "" {
			return row, false, nil
		}
		end := s.rest[0]
		s.rest = s.rest[1:]
		if end == '\r' {
			s.rest = strings.TrimPrefix(s.rest, "\n")
		}
		if end == '\r' || end == '\n' {
			return row, true, nil
		}
	}
}

// cell reads up to the next separator or line end that is outside quotes.
func (s *splitter) cell() (string, error) {
	if s.endsCell(s.rest) {
		return "", nil
	}
	if inside, quoted := strings.CutPrefix(s.unpadded(s.rest), `"`); quoted {
		closing := closingQuote(inside)
		if closing < 0 {
			return "", fmt.Errorf("row %d opens a quote that never closes: the file may be cut short", s.number)
		}
		if rest := s.unpadded(inside[closing+1:]); s.endsCell(rest) {
			s.rest = rest
			return strings.ReplaceAll(inside[:closing], `""`, `"`), nil
		}
		if strings.ContainsAny(inside[:closing], "\r\n"+string(rune(s.separator))) {
			return "", fmt.Errorf("row %d has a quote that does not close at the end of its cell", s.number)
		}
		// The quotes are part of the text, as in: "Zum Hirsch" Inn
	}
	end := 0
	for !s.endsCell(s.rest[end:]) {
		end++
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	return typed.Trim(cell), nil
}

func (s *splitter) endsCell(rest string) bool {
	return rest == "" || rest[0] == s.separator || rest[0] == '\r' || rest[0] == '\n'
}

func (s *splitter) unpadded(text string) string {
	for !s.endsCell(text) && (text[0] == ' ' || text[0] == '\t') {
		text = text[1:]
	}
	return text
}

// closingQuote finds the first quote that is not doubled, or returns -1.
func closingQuote(text string) int {
	for i := 0; ; i += 2 {
		next := strings.IndexByte(text[i:], '"')
		if next < 0 {
			return -1
		}
		if i += next; !strings.HasPrefix(text[i:], `""`) {
			return i
		}
	}
}
