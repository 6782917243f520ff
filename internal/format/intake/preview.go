package intake

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"

	"milkrun/internal/call"
	"milkrun/internal/format/grid"
	"milkrun/internal/format/table"
	"milkrun/plan"
	"milkrun/plan/geojson"
)

// preview is what the page shows of a file before it opens it. Unlike other
// answers it carries its error inside, beside what the user needs to mend it.
type preview struct {
	NeedsFull bool           `json:"needsFull"`
	Format    Format         `json:"format"`
	Encoding  string         `json:"encoding"`
	Sheets    []string       `json:"sheets,omitempty"`
	Sheet     string         `json:"sheet"`
	Columns   []table.Column `json:"columns,omitempty"`
	Rows      []previewRow   `json:"rows,omitempty"`
	RowCount  int            `json:"rowCount"`
	Unplaced  []Unplaced     `json:"unplaced,omitempty"`
	Warnings  []string       `json:"warnings,omitempty"`
	Error     string         `json:"error"`
	// Plan is absent on an error, and while all addresses are still to be found.
	Plan json.RawMessage `json:"plan,omitempty"`
	// StandIn says that the plan's first place is not from the file.
	StandIn bool `json:"standIn"`
}

type previewRow struct {
	Number  int      `json:"number"`
	Cells   []string `json:"cells"`
	LeftOut bool     `json:"leftOut"`
}

// Preview answers the page's request to read the file in its body. With the
// argument "add", the first row is read as a stop, not as the depot.
func (r Reader) Preview(request call.Request) ([]byte, error) {
	var args struct {
		Options
		Add bool `json:"add"`
	}
	if err := request.Decode(&args); err != nil {
		return nil, err
	}
	reading, err := r.Read(request.Body, args.Options)
	answer := reading.preview()
	if err == nil {
		answer.StandIn = args.Add && reading.addStandInDepot()
		answer.Plan, answer.Warnings, err = reading.marshal()
	}
	if answer.NeedsFull = errors.Is(err, errNeedsFull); err != nil && !errors.Is(err, errOnlyAddresses) {
		answer.Error = err.Error()
	}
	return json.Marshal(answer)
}

func (r *Reading) preview() preview {
	const shownRows = 50
	answer := preview{Format: r.Format, Encoding: r.Encoding, Sheets: r.Sheets, Sheet: r.Sheet, Unplaced: r.Unplaced()}
	if r.Table == nil {
		return answer
	}
	answer.RowCount = len(r.Table.Rows)
	for i, column := range r.Table.Columns {
		answer.Columns = append(answer.Columns, table.Column{
			Header: cmp.Or(column.Header, "Column "+grid.Letters(i)),
			Field:  cmp.Or(column.Field, table.Other),
		})
	}
	for i, row := range r.Table.Rows[:min(len(r.Table.Rows), shownRows)] {
		leftOut := i < len(r.Draft.Entries) && r.Draft.Entries[i].Missing != ""
		answer.Rows = append(answer.Rows, previewRow{row.Number, row.Cells, leftOut})
	}
	return answer
}

// addStandInDepot puts a depot before the places, unless the file names one.
func (r *Reading) addStandInDepot() bool {
	entries := r.Draft.Entries
	first := slices.IndexFunc(entries, func(e plan.Entry) bool { return e.Missing == "" })
	if first < 0 || r.Table == nil || slices.ContainsFunc(entries, func(e plan.Entry) bool { return e.Properties.Get("role").String() == "depot" }) {
		return false
	}
	r.Draft.Entries = slices.Insert(entries, 0, plan.Entry{Where: "the depot", Point: entries[first].Point})
	return true
}

func (r *Reading) marshal() (data []byte, warnings []string, err error) {
	p, err := r.Plan()
	if err != nil {
		return nil, nil, err
	}
	data, err = geojson.Marshal(p, p.Saved())
	return data, p.Warnings, err
}
