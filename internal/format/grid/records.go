package grid

// Field is a named text of a record.
type Field struct{ Name, Text string }

// Records makes a Sheet from the items of a map file. Its first row is the
// header, and its first two columns hold the latitude and the longitude.
type Records struct {
	sheet   Sheet
	columns map[string]int
}

// NewRecords starts a sheet whose rows messages call item, such as "waypoint".
func NewRecords(item string) *Records {
	return &Records{Sheet{Item: item, Rows: []Row{{Cells: []string{"lat", "lon"}}}}, map[string]int{}}
}

// Add appends an item, even a blank one, and fails past a limit.
func (r *Records) Add(number int, lat, lon string, fields []Field) error {
	if len(fields) > MaxColumns {
		return r.sheet.tooWide(number)
	}
	cells := []string{lat, lon}
	for _, field := range fields {
		for name := field.Name; field.Text != ""; name += "_original" {
			column := r.column(name)
			if column >= MaxColumns {
				return r.sheet.tooWide(number)
			}
			cells = append(cells, make([]string, max(column+1-len(cells), 0))...)
			if cells[column] == "" || cells[column] == field.Text {
				cells[column] = field.Text
				break
			}
		}
	}
	return r.sheet.append(Row{Number: number, Cells: cells})
}

func (r *Records) column(name string) int {
	column, ok := r.columns[name]
	if header := &r.sheet.Rows[0]; !ok {
		column = len(header.Cells)
		r.columns[name], header.Cells = column, append(header.Cells, name)
	}
	return column
}

// Len counts the items.
func (r *Records) Len() int { return len(r.sheet.Rows) - 1 }

// Sheet returns the items as a sheet.
func (r *Records) Sheet() Sheet { return r.sheet }
