// Package intake reads a plan from a file of any format, which it tells by
// content. The page and the command line both read through it.
//
// Archives and East Asian encodings need libraries too large for the page's
// first load. They are plugged in by package full; without them, a Reader
// answers such files with errNeedsFull.
package intake

import (
	"errors"
	"fmt"

	"github.com/paulmach/orb"

	"milkrun/internal/format/charset"
	"milkrun/internal/format/grid"
	"milkrun/internal/format/table"
	"milkrun/internal/format/typed"
	"milkrun/plan"
	"milkrun/plan/geojson"
)

// errNeedsFull is the error for a file that only the Reader of package full reads.
var errNeedsFull = errors.New("this file needs the full reader")

// Reader reads files. The zero value reads all but archives and encodings of
// several bytes a letter.
type Reader struct {
	// Unpack opens a zip archive. It returns the sheets of a workbook, or the KML documents.
	Unpack func(data []byte) (tabs []grid.Tab, documents [][]byte, err error)
	// Encoding finds an encoding that package charset does not know.
	Encoding func(name string) (charset.Encoding, bool)
}

// Options are the user's corrections. The zero value leaves all to detection.
type Options struct {
	Columns  []table.Choice `json:"columns"`
	Swap     bool           `json:"swap"`
	Encoding string         `json:"encoding"`
	Sheet    string         `json:"sheet"`
	// Positions places rows that have none, by their index below the header.
	Positions map[int]orb.Point `json:"positions"`
}

// Reading is what was found in a file.
type Reading struct {
	Format   Format
	Encoding string // "" for a workbook
	// Sheets names the sheets of a workbook, and Sheet the one that was read.
	Sheets []string
	Sheet  string
	// Table is nil for GeoJSON. Else it has a row for each entry of Draft.
	Table *table.Table
	Draft plan.Draft

	warnings []string
}

// Read reads a file. With an error it still returns what it found up to then,
// from which the user may correct the options.
func (r Reader) Read(data []byte, options Options) (*Reading, error) {
	reading := &Reading{}
	if len(data) > plan.MaxFileBytes {
		return reading, fmt.Errorf("the file is too large: the limit is %d MB", plan.MaxFileBytes>>20)
	}
	err := r.open(reading, data, options)
	if err == nil && reading.Table != nil {
		reading.Draft, err = reading.Table.Draft()
	}
	if err != nil {
		return reading, err
	}
	reading.Draft.Warnings = append(reading.warnings, reading.Draft.Warnings...)
	reading.correct(options)
	return reading, nil
}

// open sets the Table of a reading or, for GeoJSON, its Draft.
func (r Reader) open(reading *Reading, data []byte, options Options) error {
	if isZip(data) {
		return r.openArchive(reading, data, options)
	}
	if err := refuseKnownBinary(data); err != nil {
		return err
	}
	text, err := r.decode(reading, data, options.Encoding)
	if err != nil {
		return err
	}
	text = unfenced(text)
	if reading.Format, err = detect(text); err != nil {
		return err
	}
	if reading.Format == GeoJSON {
		if len(options.Columns) > 0 {
			return errors.New("the file is GeoJSON, which has no columns to choose")
		}
		reading.Draft, err = geojson.Parse(text)
		return err
	}
	sheet, err := sheetReaders[reading.Format](text)
	if err == nil {
		reading.Table, err = table.New(sheet, options.Columns)
	}
	return err
}

// decode turns text into UTF-8, from the named encoding or the one it declares.
func (r Reader) decode(reading *Reading, data []byte, name string) ([]byte, error) {
	if name == "" {
		name = declaredEncoding(data)
	}
	encoding, known := charset.Lookup(name)
	if name != "" && !known {
		if r.Encoding == nil {
			return nil, errNeedsFull
		}
		if encoding, known = r.Encoding(name); !known {
			return nil, fmt.Errorf("the encoding %s is not known: try one such as utf-8, utf-16 or windows-1250", typed.Quote(name))
		}
	}
	text, err := charset.Decode(data, encoding)
	reading.Encoding = text.Encoding
	if text.Doubt != "" {
		reading.warnings = append(reading.warnings, text.Doubt)
	}
	return text.UTF8, err
}

func (r *Reading) correct(options Options) {
	for i := range r.Draft.Entries {
		entry := &r.Draft.Entries[i]
		if options.Swap {
			entry.Point = orb.Point{entry.Point.Lat(), entry.Point.Lon()}
		}
		if point, found := options.Positions[i]; found && entry.Missing != "" {
			entry.Point, entry.Missing = point, ""
		}
	}
}

// Unplaced is a row with an address and no position.
type Unplaced struct {
	Index   int    `json:"index"` // the key for Options.Positions
	Label   string `json:"label"`
	Address string `json:"address"`
}

// Unplaced lists the rows that a search for their address could place.
func (r *Reading) Unplaced() []Unplaced {
	var rows []Unplaced
	for i, entry := range r.Draft.Entries {
		if r.Table == nil || entry.Missing == "" {
			continue
		}
		row := Unplaced{i, entry.Properties.Get("name").String(), r.Table.Address(r.Table.Rows[i])}
		if row.Label == "" {
			row.Label = entry.Where
		}
		if row.Address != "" {
			rows = append(rows, row)
		}
	}
	return rows
}

// errOnlyAddresses is the error for a file whose places are all still to be found.
var errOnlyAddresses = errors.New("the file has addresses but no coordinates: open it in the page, which can find them, or add columns lat and lon")

// Plan builds the plan that was read.
func (r *Reading) Plan() (*plan.Plan, error) {
	for _, entry := range r.Draft.Entries {
		if entry.Missing == "" {
			return r.Draft.Build()
		}
	}
	if len(r.Unplaced()) > 0 {
		return nil, errOnlyAddresses
	}
	return r.Draft.Build()
}
