// Package grid holds the cells of a table, whatever file they came from, and
// splits delimited text into them. It gives no cell a meaning.
//
// Invariant: a Sheet is within the limits below, which Add checks row by row,
// so that reading stops where a limit is passed.
package grid

import (
	"cmp"
	"fmt"
	"strconv"

	"milkrun/internal/format/typed"
	"milkrun/plan"
)

// The limits of a sheet. Blank rows, and blank cells that end a row, are free.
const (
	MaxRows    = 2 * plan.MaxPlaces // leaves room for titles and rows without a place
	MaxColumns = 1000
	MaxCells   = 2_000_000
)

// ErrTooManyRows is the error past MaxRows.
var ErrTooManyRows = fmt.Errorf("the file has too many places: the limit is %s places", Thousands(plan.MaxPlaces))

// Sheet is a table without its blank rows.
type Sheet struct {
	Rows []Row
	// Item is what a row is called in a sheet made by Records, else "".
	Item string
	// Separator is the character between the cells of delimited text, else 0.
	Separator byte
	// Unended is true of delimited text whose last row has no line end.
	Unended  bool
	Warnings []string

	cells, bytes int
}

// Row is one row of a Sheet.
type Row struct {
	Number int // from 1, as a spreadsheet shows it
	// Cells holds the text that a spreadsheet shows, up to the last that is not blank.
	Cells []string
	// Exact holds the whole value of those cells that a format rounds or dresses up.
	Exact map[int]string
	// Width counts the cells of delimited text, blank ones included.
	Width int
}

// Text returns what a cell shows, without padding. It is "" for a column that
// the row does not have, -1 included.
func (r Row) Text(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return typed.Trim(r.Cells[column])
}

// Value is like Text, but gives numbers and times in full.
func (r Row) Value(column int) string {
	if exact, ok := r.Exact[column]; ok {
		return exact
	}
	return r.Text(column)
}

// Add appends a row unless it is blank, and fails past a limit.
func (s *Sheet) Add(row Row) error {
	for len(row.Cells) > 0 && row.Text(len(row.Cells)-1) == "" {
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
	if len(row.Cells) == 0 {
		return nil
	}
	return s.append(row)
}

func (s *Sheet) append(row Row) error {
	s.cells += len(row.Cells)
	for _, cell := range row.Cells {
		s.bytes += len(cell)
	}
	switch {
	case len(s.Rows) == MaxRows:
		return ErrTooManyRows
	case len(row.Cells) > MaxColumns:
		return s.tooWide(row.Number)
	case s.cells > MaxCells:
		return fmt.Errorf("the file has too many cells: the limit is %s", Thousands(MaxCells))
	case s.bytes > plan.MaxFileBytes:
		return fmt.Errorf("the file holds too much text: the limit is %d MB", plan.MaxFileBytes>>20)
	}
	s.Rows = append(s.Rows, row)
	return nil
}

func (s *Sheet) tooWide(row int) error {
	return fmt.Errorf("%s has too many columns: the limit is %s", s.Where(row), Thousands(MaxColumns))
}

// Where names a row for a message.
func (s *Sheet) Where(row int) string { return fmt.Sprintf("%s %d", cmp.Or(s.Item, "row"), row) }

// Letters names a column as spreadsheets do: A for 0, AA for 26.
func Letters(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return Letters(column/26-1) + Letters(column%26)
}

// Thousands writes a count with commas, as in 10,000.
func Thousands(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", Thousands(n/1000), n%1000)
}

// Tab is a sheet of a workbook, read only when it is asked for.
type Tab struct {
	Name string
	Read func() (Sheet, error)
}
