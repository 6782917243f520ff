package grid

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"milkrun/internal/format/typed"
)

func TestSplit(t *testing.T) {
	for text, want := range map[string]string{
		"a,b\r\nc,d\re,f\n\n , \ng":            `1["a" "b"] 2["c" "d"] 3["e" "f"] 6["g"]`,
		` "a,1" , "say ""hi""" ,,x,,`:          `1["a,1" "say \"hi\"" "" "x"]`,
		"\"two\r\nlines\",b\nc":                `1["two\r\nlines" "b"] 2["c"]`,
		`"Zum Hirsch" Inn,50°15'00"N,8°45'0"E`: `1["\"Zum Hirsch\" Inn" "50°15'00\"N" "8°45'0\"E"]`,
	} {
		sheet, err := Split(text, ',', MaxRows)
		var rows []string
		for _, row := range sheet.Rows {
			rows = append(rows, fmt.Sprintf("%d%q", row.Number, row.Cells))
		}
		if got := strings.Join(rows, " "); err != nil || got != want {
			t.Errorf("%q: got %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestSplitRefuses(t *testing.T) {
	for text, want := range map[string]string{
		"a,b\n\"c,d\n":                                       "row 2 opens a quote that never closes",
		"a,b\n\"c,1\n\"d\",2\n":                              "row 2 has a quote that does not close",
		strings.Repeat(",", MaxColumns) + "x":                "row 1 has too many columns",
		strings.Repeat("x\n", MaxRows+1):                     "limit is 10,000 places",
		strings.Repeat(strings.Repeat(",", 900)+"x\n", 3000): "too many cells",
	} {
		if _, err := Split(text, ',', MaxRows+1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestLetters(t *testing.T) {
	for column, want := range map[int]string{0: "A", 25: "Z", 26: "AA", 701: "ZZ", 702: "AAA"} {
		if got := Letters(column); got != want {
			t.Errorf("%d: got %s, want %s", column, got, want)
		}
	}
}

// FuzzSplit holds Split to encoding/csv on the text that both read.
func FuzzSplit(f *testing.F) {
	f.Add("a,\"b\"\"\nc\",\n,,\nd")
	f.Add("\xe2\x80,\x8e") // two cells that are blank only if joined
	f.Fuzz(func(t *testing.T, text string) {
		sheet, err := Split(text, ',', MaxRows)
		strict := csv.NewReader(strings.NewReader(text))
		strict.FieldsPerRecord = -1
		records, strictErr := strict.ReadAll()
		if strictErr != nil || strings.Contains(text, "\r") || len(text) > MaxColumns {
			return
		}
		records = slices.DeleteFunc(records, func(cells []string) bool { return typed.Trim(strings.Join(cells, " ")) == "" })
		if err != nil || len(records) != len(sheet.Rows) {
			t.Fatalf("got %d rows, %v; want %d", len(sheet.Rows), err, len(records))
		}
		for i, record := range records {
			for column, want := range record {
				if got := sheet.Rows[i].Text(column); got != typed.Trim(want) {
					t.Errorf("row %d, column %d: got %q, want %q", i, column, got, want)
				}
			}
		}
	})
}
