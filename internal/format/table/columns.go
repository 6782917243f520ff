package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
)

// Column is a column and what it was taken to mean.
type Column struct {
	Header string `json:"header"`
	Field  Field  `json:"field"`
}

// Choice is the user's word on a column, given by its number from 1, its
// header, or its letter.
type Choice struct {
	Field  Field  `json:"field"`
	Column string `json:"column"`
}

// findColumns gives every column its meaning: the user's choices first, then
// the headers, then what the cells suggest.
func (t *Table) findColumns(choices []Choice) error {
	if t.sheet.Item != "" {
		t.Columns[0].Field, t.Columns[1].Field = Lat, Lon
	}
	for _, choice := range choices {
		if err := t.choose(choice); err != nil {
			return err
		}
	}
	if t.own {
		t.matchOwnHeaders()
	}
	err := t.matchHeaders()
	if err == nil {
		err = t.guessColumns()
	}
	for i := range t.Columns {
		if t.Columns[i].Field == "" {
			t.Columns[i].Field = Other
		}
	}
	return err
}

func (t *Table) choose(choice Choice) error {
	if !slices.Contains(Fields, choice.Field) {
		return fmt.Errorf("a column cannot be %s: the choices are %s", typed.Quote(string(choice.Field)), strings.Trim(fmt.Sprint(Fields), "[]"))
	}
	column := t.lookUp(choice.Column)
	if column < 0 {
		return fmt.Errorf("the table has no column %s", typed.Quote(choice.Column))
	}
	if other := t.column(choice.Field); other >= 0 && other != column && choice.Field != Other && choice.Field != Address {
		return fmt.Errorf("%s and %s cannot both be %s", t.describe(other), t.describe(column), choice.Field)
	}
	t.Columns[column].Field = choice.Field
	return nil
}

func (t *Table) lookUp(reference string) int {
	reference = typed.Trim(reference)
	if number, err := strconv.Atoi(reference); err == nil && 1 <= number && number <= len(t.Columns) {
		return number - 1
	}
	if i := slices.IndexFunc(t.Columns, func(c Column) bool { return c.Header != "" && strings.EqualFold(c.Header, reference) }); i >= 0 {
		return i
	}
	for i := range t.Columns {
		if strings.EqualFold(grid.Letters(i), reference) {
			return i
		}
	}
	return -1
}

// column returns the first column with a meaning, or -1.
func (t *Table) column(field Field) int {
	return slices.IndexFunc(t.Columns, func(c Column) bool { return c.Field == field })
}

// describe names a column for a message.
func (t *Table) describe(column int) string {
	if header := t.Columns[column].Header; header != "" {
		return "column " + typed.Quote(header)
	}
	return "column " + grid.Letters(column)
}
