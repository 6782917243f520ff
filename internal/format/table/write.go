package table

import (
	"slices"
	"strings"
	"unicode/utf8"

	"milkrun/internal/format/listing"
	"milkrun/internal/format/typed"
	"milkrun/plan"
)

// ownFields are the columns that have a meaning in a file that milkrun wrote.
var ownFields = []Field{Name, Lat, Lon, Service, Opens, Closes, Role, Pin}

// leadingColumns are written first, as far as any place has them.
var leadingColumns = []string{
	"order", "name", "lat", "lon", "arrival", "departure", "day", "service_min", "opens", "closes",
	"wait_min", "late_min", "leg_km", "leg_min", "pin", "role",
}

// CSV writes a row for each place, in driving order.
func CSV(p *plan.Plan, s *plan.Schedule) []byte {
	items := listing.Items(p, s)
	rows := make([]map[string]string, len(items))
	var header []string
	seen := map[string]bool{}
	for i, item := range items {
		rows[i] = map[string]string{}
		taken := newNames()
		position := plan.Properties{{Name: "lat", Value: plan.Number(item.Point.Lat())}, {Name: "lon", Value: plan.Number(item.Point.Lon())}}
		for _, property := range append(position, item.Properties...) {
			name := taken.claim(property.Name)
			rows[i][name] = property.Value.String()
			if !seen[name] {
				seen[name], header = true, append(header, name)
			}
		}
	}
	slices.SortStableFunc(header, func(a, b string) int { return columnRank(a) - columnRank(b) })

	out := appendRow(nil, header, func(name string) string { return name })
	for _, row := range rows {
		out = appendRow(out, header, func(name string) string { return row[name] })
	}
	if utf8.RuneCount(out) < len(out) {
		return append([]byte("\ufeff"), out...) // without it Excel garbles accents
	}
	return out
}

func columnRank(name string) int {
	if rank := slices.Index(leadingColumns, name); rank >= 0 {
		return rank
	}
	return len(leadingColumns)
}

func appendRow(out []byte, header []string, cell func(name string) string) []byte {
	for i, name := range header {
		if i > 0 {
			out = append(out, ',')
		}
		text := guard(cell(name))
		if strings.ContainsAny(text, ",;\t\"\r\n") || text != typed.Trim(text) {
			text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
		}
		out = append(out, text...)
	}
	return append(out, "\r\n"...)
}

// guard puts an apostrophe before a text that a spreadsheet would run as a
// formula, and before one that reading would otherwise change.
func guard(text string) string {
	if needsGuard(text) {
		return "'" + text
	}
	return text
}

// unguard undoes guard.
func unguard(text string) string {
	if rest, ok := strings.CutPrefix(text, "'"); ok && needsGuard(rest) {
		return rest
	}
	return text
}

func needsGuard(text string) bool {
	if _, err := typed.Number(text); err == nil && text[0] == '-' && strings.Trim(text[1:], "0123456789.") == "" {
		return false // a negative number, such as a longitude
	}
	text = strings.TrimLeft(text, "'")
	first, _ := utf8.DecodeRuneInString(typed.Trim(text))
	afterSpaces, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, " "))
	return strings.ContainsRune("=+-@＝＋－＠", first) || afterSpaces < ' ' || text != "" && typed.Trim(text) == ""
}
