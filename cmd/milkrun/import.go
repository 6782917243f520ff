package main

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"

	"milkrun/internal/format/table"
	"milkrun/plan"
	"milkrun/plan/file"
)

const importUsage = `
Reading a list of stops (GeoJSON, CSV, TSV, XLSX, GPX, KML or KMZ):
  --columns LIST   what columns mean, as in name=Customer,lat=C,lon=4 (by header,
                   letter or number) or name,lat,lon (in order): name, lat, lon,
                   position, service_min, opens, closes, window, role, pin,
                   address, or other to keep a column as it is
  --swap           exchange latitude and longitude
  --encoding E     such as windows-1250 (default: detected)
  --sheet NAME     the sheet of a workbook (default: the first with stops)

Settings, in place of the file's:
  --start TIME     leave the depot at this time (default 08:00)
  --speed KMH      (default 60)
  --detour FACTOR  road distance over straight distance (default 1.25)
  --service TIME   minutes at each stop that has no service time (default 0)
`

// settingFlags names the depot's property that each flag sets.
var settingFlags = map[string]string{"start": "start", "speed": "speed_kmh", "detour": "detour", "service": "default_service_min"}

// importOptions are the flags that say how to read a plan.
type importOptions struct {
	file     file.Options
	settings map[string]string
}

func (o *importOptions) addFlags(flags *flag.FlagSet) {
	o.settings = map[string]string{}
	o.file.Columns = map[string]string{}
	flags.Func("columns", "", o.addColumns)
	flags.BoolVar(&o.file.Swap, "swap", false, "")
	flags.StringVar(&o.file.Encoding, "encoding", "", "")
	flags.StringVar(&o.file.Sheet, "sheet", "", "")
	for name, setting := range settingFlags {
		flags.Func(name, "", func(text string) error {
			o.settings[setting] = text
			return new(plan.Settings).Set(setting, text)
		})
	}
}

func (o *importOptions) addColumns(list string) error {
	for i, item := range strings.Split(list, ",") {
		field, column, named := strings.Cut(item, "=")
		if !named {
			column = fmt.Sprint(i + 1)
		}
		switch field = strings.ToLower(strings.TrimSpace(field)); field {
		case "":
			field = string(table.Other)
		case "service":
			field = string(table.Service)
		}
		if !slices.Contains(table.Fields, table.Field(field)) {
			return fmt.Errorf("%q is not one of %s", field, table.Fields)
		}
		if _, taken := o.file.Columns[column]; taken {
			return fmt.Errorf("column %q is given twice", column)
		}
		o.file.Columns[column] = field
	}
	return nil
}

// read reads a plan, and applies the settings.
func (o *importOptions) read(data []byte) (*plan.Plan, error) {
	p, err := file.Read(data, o.file)
	if err != nil {
		return nil, err
	}
	for name, text := range o.settings {
		if err := p.Set(name, text); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// checkUnused refuses these flags for a file that is not a plan.
func (o *importOptions) checkUnused() error {
	if len(o.settings)+len(o.file.Columns) > 0 || o.file.Swap || o.file.Sheet != "" {
		return errors.New("it is a benchmark, not a list of stops, so flags such as --columns and --speed do not apply")
	}
	return nil
}
