package file_test

import (
	"fmt"
	"testing"

	"github.com/xuri/excelize/v2"

	"milkrun/plan/file"
)

// formatted is a number with a format, either a code or the number of a built-in one.
type formatted struct {
	value  float64
	format any
}

type sheet struct {
	name string
	rows [][]any
}

func workbook(t testing.TB, edit func(*excelize.File) error, sheets ...sheet) string {
	t.Helper()
	f := excelize.NewFile()
	must(t, f.SetSheetName("Sheet1", sheets[0].name))
	for _, s := range sheets {
		_, err := f.NewSheet(s.name)
		must(t, err)
		for y, row := range s.rows {
			for x, value := range row {
				setCell(t, f, s.name, fmt.Sprintf("%c%d", 'A'+x, y+1), value)
			}
		}
	}
	if edit != nil {
		must(t, edit(f))
	}
	out, err := f.WriteToBuffer()
	must(t, err)
	return out.String()
}

func setCell(t testing.TB, f *excelize.File, sheet, cell string, value any) {
	t.Helper()
	if number, ok := value.(formatted); ok {
		var style excelize.Style
		if code, ok := number.format.(string); ok {
			style.CustomNumFmt = &code
		} else {
			style.NumFmt = number.format.(int)
		}
		id, err := f.NewStyle(&style)
		must(t, err)
		must(t, f.SetCellStyle(sheet, cell, cell, id))
		value = number.value
	}
	must(t, f.SetCellValue(sheet, cell, value))
}

// rawWorkbook is the least that makes a workbook around some rows.
func rawWorkbook(t testing.TB, rows string) string {
	t.Helper()
	const (
		main      = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
		relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	)
	link := func(kind, target string) string {
		return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Type="` +
			relations + "/" + kind + `" Target="` + target + `"/></Relationships>`
	}
	return zipped(t, "_rels/.rels", link("officeDocument", "xl/workbook.xml"),
		"xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/sheet1.xml"),
		"xl/workbook.xml", `<workbook `+main+` xmlns:r="`+relations+`"><sheets><sheet name="S" sheetId="1" r:id="r1"/></sheets></workbook>`,
		"xl/worksheets/sheet1.xml", `<worksheet `+main+`><dimension ref="A1:XFD1048576"/><sheetData>`+rows+`</sheetData></worksheet>`)
}

const rawRows = `<row><c t="str"><v>lat</v></c><c t="str"><v>lon</v></c></row><row><c><v>50.25</v></c><c><v>8.75</v></c></row>`

func TestWorkbookCells(t *testing.T) {
	with := func(header string, value any) string {
		return workbook(t, nil, sheet{"Stops", [][]any{{"name", "lat", "lon", header}, {"D", 50.25, 8.75}, {"A", 50.4, 8.6, value}}})
	}
	const tenMinutes = 10.0 / 24 / 60
	run(t, []example{
		{name: "rounded for show", file: workbook(t, nil, sheet{"S", [][]any{{"lat", "lon"}, {formatted{50.123456, 2}, formatted{-8.654321, `0.0"°"`}}}}), want: "@50.123456,-8.654321"},
		{name: "zeros by format", file: with("no", formatted{417, "00000"}), want: two + " no=00417"},
		{name: "zeros as text", file: with("no", "00417"), want: two + " no=00417"},
		{name: "long number", file: with("ean", 4006381333931), want: two + " ean=4006381333931"},
		{name: "date", file: with("since", formatted{46146, 14}), want: two + " since=2026-05-04"},
		{name: "service as h:mm", file: with("service", formatted{tenMinutes, 20}), want: twoServed},
		{name: "service as mm:ss", file: with("service", formatted{tenMinutes, 45}), want: twoServed},
		{name: "service as [m]", file: with("service_min", formatted{tenMinutes, "[m]"}), want: twoServed},
		{name: "service with a unit", file: with("service_min", formatted{10, `0" mins"`}), want: twoServed},
		{name: "clock", file: with("closes", formatted{0.75, 18}), want: two + " closes=18:00:00"},
		{name: "clock as h.mm", file: with("closes", formatted{0.25, "h.mm"}), want: two + " closes=06:00:00"},
		{name: "clock past midnight", file: with("closes", formatted{1.0625, 20}), want: two + " closes=25:30:00"},
		{name: "clock typed as 8.30", file: with("closes", formatted{8.3, 2}), want: two + " closes=08:30:00"},
		{name: "clock with a date", file: with("closes", formatted{46146.5, 22}), want: two + " closes=12:00:00", warns: "dates"},
		{name: "a date alone", file: with("closes", formatted{46146, 14}), refuses: "row 3.*2026-05-04"},
		{name: "made a date", file: workbook(t, nil, sheet{"S", [][]any{{"lat", "lon"}, {50.25, formatted{46146, 16}}}}), refuses: "row 2"},
		{name: "last row", file: rawWorkbook(t, rawRows+`<row r="1048576"><c><v>50.4</v></c><c><v>8.6</v></c></row>`), want: twoUnnamed},
		{name: "formula without a value", file: rawWorkbook(t, rawRows+`<row><c><v>50.4</v></c><c><f>B2</f></c></row>`), want: "@50.25,8.75", warns: "row 3.*no longitude"},
		{name: "broken in the middle", file: rawWorkbook(t, rawRows+"<row>&</row>"+rawRows), refuses: "damaged"},
	})
}

func TestWorkbookSheets(t *testing.T) {
	notes := sheet{"Notes", [][]any{{"Prices", 1.5, 2.5}}}
	monday := sheet{"Monday", [][]any{{"name", "lat", "lon"}, {"D", 50.25, 8.75}, {"A", 50.4, 8.6}}}
	tuesday := sheet{"Tuesday", [][]any{{"lat", "lon"}, {1, 2}}}
	hideMonday := func(f *excelize.File) error { return f.SetSheetVisible("Monday", false) }
	hideRow := func(f *excelize.File) error { return f.SetRowVisible("Monday", 3, false) }
	run(t, []example{
		{name: "after notes", file: workbook(t, nil, sheet{"Read me", [][]any{{"Hello"}}}, monday), want: two},
		{name: "after numbers", file: workbook(t, nil, notes, monday), want: two, warns: `only the sheet "Monday"`},
		{name: "two with stops", file: workbook(t, nil, monday, tuesday), want: two, warns: "Monday.*Tuesday"},
		{name: "chosen", file: workbook(t, nil, monday, tuesday), options: file.Options{Sheet: "tuesday"}, want: "@1,2"},
		{name: "hidden sheet", file: workbook(t, hideMonday, tuesday, monday), want: "@1,2"},
		{name: "hidden row", file: workbook(t, hideRow, monday), want: two, warns: "hidden.*row 3"},
		{name: "no such sheet", file: workbook(t, nil, monday), options: file.Options{Sheet: "Friday"}, refuses: "Friday.*Monday"},
	})
}
