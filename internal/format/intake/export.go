package intake

import (
	"fmt"

	"milkrun/internal/format/gpx"
	"milkrun/internal/format/grid"
	"milkrun/internal/format/kml"
	"milkrun/internal/format/table"
	"milkrun/internal/format/typed"
	"milkrun/plan"
)

var writers = map[Format]func(*plan.Plan, *plan.Schedule) []byte{CSV: table.CSV, GPX: gpx.Write, KML: kml.Write}

// Export writes a plan as CSV, GPX or KML, with the results of s unless that is
// nil. It refuses to write a file that Read would refuse for its size.
func Export(format Format, p *plan.Plan, s *plan.Schedule) ([]byte, error) {
	write := writers[format]
	if write == nil {
		return nil, fmt.Errorf("plans are not exported as %s", typed.Quote(string(format)))
	}
	if err := checkWidth(p, s); err != nil {
		return nil, fmt.Errorf("the plan cannot be saved as %s: %w; save it as GeoJSON", format, err)
	}
	data := write(p, s)
	if len(data) > plan.MaxFileBytes {
		return nil, fmt.Errorf("as %s the plan would pass the limit of %d MB a file; save it as GeoJSON", format, plan.MaxFileBytes>>20)
	}
	return data, nil
}

// checkWidth holds a plan to the limits of a table, where each name of a
// property is a column for every place.
func checkWidth(p *plan.Plan, s *plan.Schedule) error {
	names := map[string]bool{"lat": true, "lon": true}
	for _, properties := range p.Properties(s) {
		for _, property := range properties {
			names[property.Name] = true
		}
	}
	if most := min(grid.MaxColumns, grid.MaxCells/(len(p.Places)+1)); len(names) > most {
		return fmt.Errorf("its places have %d different properties, and the limit is %d", len(names), most)
	}
	return nil
}
