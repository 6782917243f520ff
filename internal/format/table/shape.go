package table

import (
	"fmt"
	"slices"
	"strings"

	"milkrun/internal/format/grid"
)

// checkShape finds rows whose cells are not under their headers: split at a
// decimal comma, cut short, or part of a second table.
func (t *Table) checkShape() error {
	for _, row := range t.Rows {
		if t.HeaderRow > 0 && t.sheet.Separator != 0 && len(row.Cells) > t.header.Width {
			return t.tooManyCells(row)
		}
		if t.isOtherHeader(row) {
			return fmt.Errorf("row %d starts a second table with other columns: keep one table in a sheet", row.Number)
		}
	}
	if err := t.checkLastRow(); err != nil {
		return err
	}
	if i := slices.IndexFunc(t.Rows, t.looksSplit); i >= 0 {
		t.warn("row %d has whole degrees followed by more digits: if those are decimal commas, put the numbers in quotes, or use semicolons between cells", t.Rows[i].Number)
	}
	return nil
}

func (t *Table) tooManyCells(row grid.Row) error {
	advice := "put quotes around a cell that holds the separator"
	if t.sheet.Separator == ',' {
		advice = "put quotes around cells with commas, decimal commas too, or use semicolons between cells"
	}
	return fmt.Errorf("row %d has %d cells, but the header has %d: %s", row.Number, len(row.Cells), t.header.Width, advice)
}

// isOtherHeader reports whether a row names coordinates, and differs from the header.
func (t *Table) isOtherHeader(row grid.Row) bool {
	hasPlace := slices.ContainsFunc([]Field{Lat, Lon, Position}, func(f Field) bool { return hasDigit(row.Value(t.column(f))) })
	return t.sheet.Item == "" && !hasPlace && namesCoordinates(row) && !slices.EqualFunc(row.Cells, t.header.Cells, strings.EqualFold)
}

// checkLastRow refuses text that stops in the middle of a row, since its last
// number may have lost digits.
func (t *Table) checkLastRow() error {
	if !t.sheet.Unended || len(t.Rows) == 0 {
		return nil
	}
	last, full := t.Rows[len(t.Rows)-1], t.header.Width
	if len(t.Rows) > 1 {
		full = slices.MinFunc(t.Rows[:len(t.Rows)-1], func(a, b grid.Row) int { return a.Width - b.Width }).Width
	}
	if last.Width < full {
		return fmt.Errorf("the file seems cut short: it ends in row %d, after %d of %d cells (if that row is whole, end it with a line break)",
			last.Number, last.Width, full)
	}
	return nil
}

// looksSplit reports whether a row reads as 50,25,8,75 from its first coordinate on.
func (t *Table) looksSplit(row grid.Row) bool {
	first := min(t.column(Lat), t.column(Lon))
	if t.sheet.Separator != ',' || first < 0 {
		return false
	}
	for column := first; column < first+4; column++ {
		if text := strings.TrimPrefix(row.Text(column), "-"); text == "" || strings.Trim(text, "0123456789") != "" {
			return false
		}
	}
	return true
}
