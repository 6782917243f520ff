// Package table gives the cells of a sheet their meaning as stops, and writes
// plans as CSV.
//
// Invariant: below the header, every row that is not blank becomes a place, is
// named in a warning, or is the subject of the error. The rules of a plan, such
// as ranges and roles, are left to package plan.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/listing"
	"milkrun/internal/format/typed"
	"milkrun/plan"
)

// Table is a sheet with its header found and its columns understood.
type Table struct {
	HeaderRow int // its number in the sheet, or 0 if there is none
	Columns   []Column
	Rows      []grid.Row // those below the header

	sheet    grid.Sheet
	header   grid.Row
	units    grid.Row // the row of units below the header, if there is one
	own      bool     // milkrun wrote the file, so its names and texts are exact
	warnings []string
}

// New finds the header and the columns of a sheet. With an error it still
// returns the table as far as it was understood, for the user to correct.
func New(sheet grid.Sheet, choices []Choice) (*Table, error) {
	t := &Table{sheet: sheet, Rows: sheet.Rows, warnings: slices.Clone(sheet.Warnings)}
	if len(sheet.Rows) == 0 {
		return t, errors.New("the file is empty: it has no places")
	}
	header := 0
	if sheet.Item == "" {
		header = findHeader(sheet.Rows)
	}
	if header >= 0 {
		t.header, t.HeaderRow, t.Rows = sheet.Rows[header], sheet.Rows[header].Number, sheet.Rows[header+1:]
		if sheet.Item == "" && len(t.Rows) > 0 && isUnitsRow(t.Rows[0]) {
			t.units, t.Rows = t.Rows[0], t.Rows[1:]
		}
		for _, row := range sheet.Rows[:header] {
			if placeColumn(row) >= 0 {
				t.warn("row %d is above the header, and was left out", row.Number)
			}
		}
	}
	t.own = slices.Contains(t.header.Cells, listing.Mark)
	width := len(t.header.Cells)
	for _, row := range t.Rows {
		width = max(width, len(row.Cells))
	}
	for column := range width {
		t.Columns = append(t.Columns, Column{Header: t.text(t.header, column)})
	}
	err := t.findColumns(choices)
	if err != nil {
		err = cmp.Or(t.checkShape(), err) // the likelier cause
	}
	if role := t.column(Role); t.own { // a GIS tool has made a row of the line
		t.Rows = slices.DeleteFunc(slices.Clone(t.Rows), func(row grid.Row) bool { return row.Text(role) == "route" })
	}
	return t, err
}

func (t *Table) warn(format string, args ...any) {
	t.warnings = append(t.warnings, fmt.Sprintf(format, args...))
}

// text returns the text of a cell as its writer meant it.
func (t *Table) text(row grid.Row, column int) string {
	switch {
	case column < 0 || column >= len(row.Cells):
		return ""
	case t.sheet.Item != "":
		return row.Cells[column]
	case t.own:
		return unguard(row.Cells[column])
	}
	return strings.Trim(row.Text(column), "\x00")
}

// where names a row for a message.
func (t *Table) where(row grid.Row) string { return t.sheet.Where(row.Number) }

// Draft reads the rows. Its entries are in the order of Rows, one for each.
func (t *Table) Draft() (plan.Draft, error) {
	if err := t.checkShape(); err != nil {
		return plan.Draft{}, err
	}
	r := newRowReader(t)
	var draft plan.Draft
	for i, row := range t.Rows {
		entry, err := r.entry(i)
		if err != nil {
			where := t.where(row)
			if name := t.text(row, t.column(Name)); name != "" {
				where += " (" + typed.Quote(name) + ")"
			}
			return draft, fmt.Errorf("%s: %w", where, err)
		}
		if source := entry.Properties.Get(listing.Distances); t.own && source != "" {
			draft.Route = plan.Properties{{Name: "distances", Value: source}}
			entry.Properties = slices.DeleteFunc(entry.Properties, func(p plan.Property) bool { return p.Name == listing.Distances })
		}
		draft.Entries = append(draft.Entries, entry)
	}
	r.pointOutZeros(draft.Entries)
	draft.Warnings = slices.Concat(t.warnings, r.warnings)
	return draft, nil
}

// Address joins the parts of a row's address, or returns "".
func (t *Table) Address(row grid.Row) string {
	var parts []string
	for column, c := range t.Columns {
		if text := row.Text(column); c.Field == Address && text != "" {
			parts = append(parts, strings.Join(strings.Fields(text), " "))
		}
	}
	return strings.Join(parts, ", ")
}

// NamesCoordinates reports whether the header says where the coordinates are.
func (t *Table) NamesCoordinates() bool { return namesCoordinates(t.header) }
