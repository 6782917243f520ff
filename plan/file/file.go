// Package file reads a plan from any format that milkrun knows, and writes it
// in any that it exports. docs/importing.md lists what is accepted.
//
// Invariant: a file is read as its writer meant it, or else the plan's warnings
// or the error name the place and the cause.
package file

import (
	"io"
	"maps"
	"slices"

	"milkrun/internal/format/intake"
	"milkrun/internal/format/intake/full"
	"milkrun/internal/format/table"
	"milkrun/plan"
	"milkrun/plan/geojson"
)

// Options correct how a file is read. The zero value leaves all to detection.
type Options struct {
	// Columns says what columns of a table mean. A key is a column's header,
	// its letter, or its number from 1. A value is name, lat, lon, position,
	// service_min, opens, closes, window, role, pin, address or other.
	Columns map[string]string
	// Swap exchanges latitude and longitude.
	Swap bool
	// Encoding is that of text with no byte-order mark, such as "windows-1250".
	Encoding string
	// Sheet names the sheet of a workbook.
	Sheet string
}

// Read reads GeoJSON, CSV, TSV, XLSX, GPX, KML or KMZ, told apart by content.
func Read(data []byte, options Options) (*plan.Plan, error) {
	var choices []table.Choice
	for _, column := range slices.Sorted(maps.Keys(options.Columns)) {
		choices = append(choices, table.Choice{Column: column, Field: table.Field(options.Columns[column])})
	}
	reading, err := full.Reader.Read(data, intake.Options{Columns: choices, Swap: options.Swap, Encoding: options.Encoding, Sheet: options.Sheet})
	if err != nil {
		return nil, err
	}
	return reading.Plan()
}

// Write writes a plan as "geojson", "csv", "gpx" or "kml", with the results of
// s unless that is nil. Only GeoJSON keeps a matrix and the order of the places.
func Write(w io.Writer, format string, p *plan.Plan, s *plan.Schedule) error {
	if intake.Format(format) == intake.GeoJSON {
		return geojson.Write(w, p, s)
	}
	data, err := intake.Export(intake.Format(format), p, s)
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}
