package table

import (
	"errors"
	"fmt"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
	"milkrun/plan"
)

// rowReader turns the rows of a table into entries.
type rowReader struct {
	*Table
	sources          []source
	habits           typed.Habits
	latSide, lonSide hemisphere
	// keptAs is the property that a column's text travels under, or "".
	keptAs      []string
	serviceUnit serviceUnit
	bytes       int // of the properties so far
	warnings    []string
	warned      map[string]bool
}

func newRowReader(t *Table) *rowReader {
	r := &rowReader{Table: t, sources: t.sources(), habits: t.habits(), keptAs: t.keptNames(), warned: map[string]bool{}}
	r.latSide, r.lonSide = t.hemispheres()
	if column := t.column(Service); column >= 0 {
		r.serviceUnit = unitOf(t.Columns[column].Header + " " + t.units.Text(column))
	}
	return r
}

func (r *rowReader) warnOnce(topic, format string, args ...any) {
	if !r.warned[topic] {
		r.warned[topic] = true
		r.warnings = append(r.warnings, fmt.Sprintf(format, args...))
	}
}

// keptNames names the properties for the columns that travel unchanged. No two
// are alike, and none passes for a field that it was not chosen to be.
func (t *Table) keptNames() []string {
	names := make([]string, len(t.Columns))
	taken := newNames(string(Name), string(Service), string(Opens), string(Closes), string(Role), string(Pin))
	for i, c := range t.Columns {
		borrowed := (c.Field == Name || c.Field == Role) && c.Header != "" && sureField(c.Header) != c.Field
		switch {
		case c.Field != Other && c.Field != Address && !borrowed:
		case c.Header == "":
			names[i] = taken.claim("column " + grid.Letters(i))
		default:
			names[i] = taken.claim(c.Header)
		}
	}
	return names
}

// names hands out names that differ in more than letter case.
type names map[string]int

func newNames(reserved ...string) names {
	n := names{}
	for _, name := range reserved {
		n.claim(name)
	}
	return n
}

func (n names) claim(name string) string {
	key := strings.ToLower(name)
	switch n[key]++; n[key] {
	case 1:
		return name
	case 2:
		return n.claim(name + "_original")
	}
	return n.claim(fmt.Sprintf("%s_original_%d", name, n[key]-1))
}

func (r *rowReader) entry(index int) (plan.Entry, error) {
	row := r.Rows[index]
	entry := plan.Entry{Where: r.where(row)}
	var err error
	var reason noPlace
	if r.isTotal(index) {
		entry.Missing = "it is a row of totals"
	} else if entry.Point, err = r.place(row); errors.As(err, &reason) {
		entry.Missing = string(reason)
	} else if err != nil {
		return entry, err
	}
	// A row that is left out need not make sense, unless its address may yet place it.
	lenient := entry.Missing != "" && r.Address(row) == ""
	for column := range row.Cells {
		properties, err := r.properties(row, column)
		if err != nil && !lenient {
			return entry, fmt.Errorf("%s: %w", r.describe(column), err)
		}
		entry.Properties = append(entry.Properties, properties...)
	}
	if r.bytes > plan.MaxFileBytes { // a header is repeated for every stop
		return entry, fmt.Errorf("the plan grows past the limit of %d MB", plan.MaxFileBytes>>20)
	}
	return entry, nil
}

// properties reads what one cell says of its stop.
func (r *rowReader) properties(row grid.Row, column int) (found plan.Properties, err error) {
	add := func(name, text string) {
		if name != "" && text != "" {
			found = append(found, plan.Property{Name: name, Value: plan.Text(text)})
			r.bytes += len(name) + len(text)
		}
	}
	text, value, field := r.text(row, column), row.Value(column), r.Columns[column].Field
	if strings.EqualFold(r.keptAs[column], "start") { // the one setting that a spreadsheet stores as a time
		text = value
	}
	add(r.keptAs[column], text)
	switch {
	case field == Name:
		add(string(Name), text)
	case value == "":
	case field == Role, field == Pin:
		word := translate(map[Field]map[string][]string{Role: roleWords, Pin: pinWords}[field], text)
		if word == "" && r.keptAs[column] == "" {
			word = text
		}
		add(string(field), word)
	case typed.Trim(strings.Trim(value, "-–—")) == "": // a dash for "none"
	case field == Service:
		minutes, err := r.minutes(row, value)
		return plan.Properties{{Name: string(Service), Value: plan.Number(minutes)}}, err
	case !hasDigit(value) && field == Window:
		add(r.Columns[column].Header, text)
		r.warnOnce("window", "%s: %s is not a time window, and is kept as text", r.where(row), typed.Quote(text))
	case !hasDigit(value) && (field == Opens || field == Closes):
		add(string(field), value) // package plan keeps what is plainly not a time, and warns
	case field == Opens, field == Closes:
		if !hasColon(value) && isClock(text) {
			value = text // 8.30 is stored as 8.3
		}
		value, err = r.clock(row, value)
		add(string(field), value)
	case field == Window:
		var opens, closes string
		opens, closes, err = splitWindow(value)
		add(string(Opens), spellClock(opens))
		add(string(Closes), spellClock(closes))
	}
	return found, err
}
