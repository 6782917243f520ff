package xlsx

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"milkrun/internal/format/grid"
)

// newRow joins the shown texts and the stored values of a row's cells.
func newRow(number int, texts, values []string) grid.Row {
	row := grid.Row{Number: number, Cells: texts}
	for column, text := range texts[:min(len(texts), len(values))] {
		if text == values[column] || text == "TRUE" || text == "FALSE" {
			continue
		}
		value, err := strconv.ParseFloat(strings.TrimSpace(values[column]), 64)
		if err != nil {
			continue
		}
		if row.Exact == nil {
			row.Exact = map[int]string{}
		}
		row.Exact[column] = exact(text, value)
	}
	return row
}

// exact spells a stored number in full: as a time if it is shown as one, and
// with its date if it has one.
func exact(shown string, value float64) string {
	const firstDate, lastDate = 367, 2958465 // in days from day zero: the years 1901 to 9999
	isTime := strings.Contains(shown, ":")
	isDate := strings.Count(shown, "-") == 2 || strings.Count(shown, "/") == 2
	seconds := int64(math.Round(math.Abs(value) * 24 * 60 * 60))
	switch {
	case !isTime && !isDate || math.Abs(value) > lastDate:
		return strconv.FormatFloat(value, 'g', 15, 64) // as many digits as spreadsheets keep
	case value >= firstDate:
		dayZero := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC).Unix()
		if !isTime {
			return time.Unix(dayZero+seconds, 0).UTC().Format(time.DateOnly)
		}
		return time.Unix(dayZero+seconds, 0).UTC().Format(time.DateTime)
	case value < 0:
		return "-" + exact(shown, -value)
	}
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// standardiseTimeFormats replaces time formats without a colon, such as h.mm
// and [m], since the colon is how a time is told from a number.
func standardiseTimeFormats(f *excelize.File) {
	if f.Styles == nil || f.Styles.NumFmts == nil {
		return
	}
	for _, format := range f.Styles.NumFmts.NumFmt {
		if code := placeholders(format.FormatCode); isTimeCode(code) && !strings.Contains(code, ":") {
			format.FormatCode, format.FormatCode16 = "[h]:mm:ss", ""
		}
	}
}

func isTimeCode(code string) bool {
	return !strings.ContainsAny(code, "dy") && (strings.ContainsAny(code, "hs") || strings.Contains(code, "[m"))
}

// placeholders returns a number format in lower case, without its literal
// text, colours and locale.
func placeholders(code string) string {
	var kept strings.Builder
	for code = strings.ToLower(code); code != ""; {
		switch c := code[0]; c {
		case '"':
			_, code, _ = strings.Cut(code[1:], `"`)
		case '\\', '_', '*':
			code = code[min(2, len(code)):]
		case '[':
			var inside string
			if inside, code, _ = strings.Cut(code[1:], "]"); strings.Trim(inside, "hms") == "" {
				kept.WriteString("[" + inside + "]")
			}
		default:
			kept.WriteByte(c)
			code = code[1:]
		}
	}
	return kept.String()
}
