package intake

import (
	"fmt"
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/kml"
	"milkrun/internal/format/table"
	"milkrun/internal/format/typed"
)

func (r Reader) openArchive(reading *Reading, data []byte, options Options) error {
	if r.Unpack == nil {
		return errNeedsFull
	}
	tabs, documents, err := r.Unpack(data)
	if err != nil {
		return err
	}
	if tabs != nil {
		reading.Format = XLSX
		return reading.openWorkbook(tabs, options)
	}
	reading.Format = KMZ
	for i, document := range documents {
		if documents[i], err = r.decode(reading, document, options.Encoding); err != nil {
			return err
		}
	}
	sheet, err := kml.Read(documents...)
	if err == nil {
		reading.Table, err = table.New(sheet, options.Columns)
	}
	return err
}

// openWorkbook reads the named sheet, or else the first that surely holds stops.
func (r *Reading) openWorkbook(tabs []grid.Tab, options Options) error {
	for _, tab := range tabs {
		r.Sheets = append(r.Sheets, tab.Name)
	}
	if options.Sheet != "" {
		i := slices.IndexFunc(r.Sheets, func(name string) bool { return strings.EqualFold(name, options.Sheet) })
		if i < 0 {
			return fmt.Errorf("the workbook has no sheet %s: it has %q", typed.Quote(options.Sheet), r.Sheets)
		}
		tabs = tabs[i : i+1]
	}
	const mostSearched = 20 // each may be as large as the limits allow
	var candidates []candidate
	for _, tab := range tabs[:min(len(tabs), mostSearched)] {
		candidates = append(candidates, readTab(tab, options.Columns))
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return b.promise - a.promise })
	best := candidates[0]
	r.Sheet, r.Table = best.name, best.table
	if len(candidates) > 1 && candidates[1].promise >= unreadable {
		r.warnings = append(r.warnings, fmt.Sprintf("only the sheet %s was read, though %s may hold stops too",
			typed.Quote(best.name), typed.Quote(candidates[1].name)))
	}
	if best.err != nil && len(r.Sheets) > 1 {
		return fmt.Errorf("sheet %s: %w", typed.Quote(best.name), best.err)
	}
	return best.err
}

// candidate is a sheet that may hold the stops.
type candidate struct {
	name    string
	table   *table.Table
	err     error
	promise int
}

// How much a sheet promises.
const (
	empty = iota
	noStops
	unreadable // damaged, or past a limit
	guessedStops
	namedStops
)

func readTab(tab grid.Tab, choices []table.Choice) candidate {
	c := candidate{name: tab.Name, promise: unreadable}
	sheet, err := tab.Read()
	if c.err = err; err != nil {
		return c
	}
	switch c.table, c.err = table.New(sheet, choices); {
	case len(c.table.Rows) == 0:
		c.promise = empty
	case c.table.NamesCoordinates():
		c.promise = namedStops
	case c.err == nil:
		c.promise = guessedStops
	default:
		c.promise = noStops
	}
	return c
}
