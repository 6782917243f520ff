package table

import (
	"fmt"
	"slices"
	"strings"

	"milkrun/internal/format/typed"
)

// matchOwnHeaders reads the headers of a file that milkrun wrote. There a
// column named "Duration" is the user's own, and must stay so.
func (t *Table) matchOwnHeaders() {
	converted := t.lookUp(string(Lat)) < 0 // by a GIS tool, to X and Y or WKT
	for i, c := range t.Columns {
		field, sure := Field(strings.ToLower(c.Header)), sureField(c.Header)
		switch {
		case c.Field != "", sure == Address, converted && (sure == Lat || sure == Lon || sure == Position):
		case slices.Contains(ownFields, field) && t.column(field) < 0:
			t.Columns[i].Field = field
		default:
			t.Columns[i].Field = Other
			if isTime(sure) && t.lookUp(string(sure)) < 0 {
				t.warn("%s is kept as it is; times are read from service_min, opens and closes", t.describe(i))
			}
		}
	}
}

func isTime(field Field) bool {
	return field == Service || field == Opens || field == Closes || field == Window
}

func hasColon(text string) bool { return strings.Contains(text, ":") }

// matchHeaders gives each field the column with the best header.
func (t *Table) matchHeaders() error {
	for _, field := range Fields {
		matches := t.matches(field)
		switch {
		case field == Address:
			for _, m := range matches {
				t.Columns[m.column].Field = Address
			}
		case len(matches) == 0, t.column(field) >= 0, t.isSettled(field):
		case len(matches) > 1 && matches[0].rank == matches[1].rank && (field == Lat || field == Lon):
			return fmt.Errorf("%s and %s could both be %s: choose the columns", t.describe(matches[0].column), t.describe(matches[1].column), field)
		default:
			t.Columns[matches[0].column].Field = field
			t.warnOfDoubt(field, matches)
		}
	}
	// Alone, "start" is the start of the tour.
	if start := t.lookUp("start"); start >= 0 && t.Columns[start].Field == "" && t.column(Opens) < 0 &&
		t.column(Closes) >= 0 && keyOf(t.Columns[t.column(Closes)].Header) == "end" && t.cellsFit(start, Opens) {
		t.Columns[start].Field = Opens
	}
	return nil
}

// warnOfDoubt says so if the best match for a time or a role has a rival, or
// neither its header nor its cells make it certain.
func (t *Table) warnOfDoubt(field Field, matches []match) {
	best := matches[0].column
	switch {
	case field == Role && sureField(t.Columns[best].Header) != Role:
		for i, row := range t.Rows {
			if role := translate(roleWords, row.Text(best)); role == "end" || role == "depot" && i > 0 {
				t.warn("%s is the %s, since %s says %s", t.where(row), role, t.describe(best), typed.Quote(row.Text(best)))
			}
		}
	case !isTime(field):
	case len(matches) > 1:
		t.warn("%s was read as %s, though %s could be that too", t.describe(best), field, t.describe(matches[1].column))
	case (field == Opens || field == Closes) && sureField(t.Columns[best].Header) != field && !t.mostly(best, hasColon):
		t.warn("%s was read as the time of day when a stop %s", t.describe(best), field)
	}
}

// isSettled reports whether other columns already say what field would.
func (t *Table) isSettled(field Field) bool {
	switch field {
	case Lat, Lon, Position:
		return t.hasPlaces()
	case Window:
		return t.column(Opens) >= 0 || t.column(Closes) >= 0
	default:
		return false
	}
}

func (t *Table) hasPlaces() bool {
	return t.column(Position) >= 0 || t.column(Lat) >= 0 && t.column(Lon) >= 0
}

type match struct{ column, rank int }

// matches lists the free columns whose headers suit field, best first.
func (t *Table) matches(field Field) []match {
	var found []match
	term := vocabulary[field]
	for i, c := range t.Columns {
		if c.Field != "" || c.Header == "" {
			continue
		}
		key := keyOf(c.Header)
		if rank := slices.Index(term.sure, key); rank >= 0 {
			found = append(found, match{i, rank})
		} else if rank := slices.Index(term.likely, key); rank >= 0 && t.cellsFit(i, field) {
			found = append(found, match{i, len(term.sure) + rank})
		} else if sureField(c.Header) == field && field != Other {
			found = append(found, match{i, axisRank})
		}
	}
	slices.SortStableFunc(found, func(a, b match) int { return a.rank - b.rank })
	return found
}

// axisRank ranks "stop_lat" below the plain names of an axis, and above those
// that may mean something else, such as "Breite", a parcel's width.
const axisRank = 4

// cellsFit reports whether the cells of a column suit field.
func (t *Table) cellsFit(column int, field Field) bool {
	switch field {
	case Position:
		return t.mostly(column, isPosition)
	case Service:
		return t.mostly(column, func(text string) bool {
			_, err := typed.Minutes(strings.TrimPrefix(text, "-"))
			return err == nil || hasColon(text)
		})
	case Opens, Closes:
		return t.mostly(column, isClock) && (len(keyOf(t.Columns[column].Header)) > 1 || t.mostly(column, hasColon)) // "a" is also just a letter
	case Window:
		return t.mostly(column, func(text string) bool { _, _, err := splitWindow(text); return err == nil })
	case Role:
		count := map[string]int{}
		for _, row := range t.Rows {
			count[translate(roleWords, row.Text(column))]++
		}
		return max(count["depot"], count["end"]) == 1 // several warehouses are a kind of customer
	case Pin:
		return t.mostly(column, func(text string) bool { return translate(pinWords, text) != "" })
	default:
		return t.mostly(column, func(text string) bool { return !isPosition(text) })
	}
}

// mostly reports whether a column has values, and at least half of the first
// ones pass a test.
func (t *Table) mostly(column int, test func(string) bool) bool {
	filled, passed := 0, 0
	for _, row := range t.Rows {
		if text := row.Value(column); text != "" {
			if filled++; test(text) {
				passed++
			}
		}
		if filled == sampleRows {
			break
		}
	}
	return passed > 0 && 2*passed >= filled
}
