package table

import (
	"slices"
	"strings"
	"unicode"

	"milkrun/internal/format/typed"
)

// pointOutSlips warns of headers one slip away from that of a missing field.
// A slip in the name of a property is left to package plan, which knows those.
func (t *Table) pointOutSlips() {
	const shortest = 6 // shorter words are one slip from too many others
	for _, column := range t.free() {
		header := t.Columns[column].Header
		key := keyOf(header)
		for _, field := range []Field{Lat, Lon, Position, Service, Opens, Closes, Window} {
			if t.column(field) >= 0 || t.isSettled(field) || typed.OneSlip(typed.Fold(header), typed.Fold(string(field))) && field != Lat && field != Lon {
				continue
			}
			known := slices.Concat(vocabulary[field].sure, vocabulary[field].likely)
			i := slices.IndexFunc(known, func(word string) bool {
				return (len(word) >= shortest || word == string(field)) && typed.OneSlip(key, word)
			})
			if i < 0 || slices.Contains(known, key) {
				continue
			}
			if (field == Lat || field == Lon) && t.mostly(column, isFineCoordinate) {
				t.Columns[column].Field = field
				t.warn("%s is one slip from %q, and was read as that", t.describe(column), known[i])
			} else {
				t.warn("%s is one slip from %q, but was not read as %s: rename it, or choose the columns", t.describe(column), known[i], field)
			}
			break
		}
	}
}

// pointOutOpeningHours warns of a column such as "Mon-Fri 8-12, 14-18", which
// the user may expect the tour to obey.
func (t *Table) pointOutOpeningHours() {
	for _, column := range t.freeWhere(hasDigit) {
		if slices.Contains(vocabulary[Window].likely, keyOf(t.Columns[column].Header)) && !t.isSettled(Window) {
			t.warn("%s was not read, as its cells are not single time windows such as 8:00-12:00", t.describe(column))
		}
	}
}

// pointOutAxisOrder warns of bare pairs that may well have the longitude first.
func (t *Table) pointOutAxisOrder() {
	column := t.column(Position)
	if column < 0 || statesLonFirst(t.Columns[column].Header) {
		return
	}
	key := keyOf(t.Columns[column].Header)
	if t.mostly(column, func(text string) bool {
		return !strings.ContainsFunc(text, unicode.IsLetter) && (key == "" || text[0] == '[' || slices.Contains(gisHeaders, key))
	}) {
		t.warn("in %s the first number was read as latitude; swap them if that is wrong", t.describe(column))
	}
}

// pointOutService warns of a column such as "Time" in a table without service times.
func (t *Table) pointOutService() {
	hints := strings.Fields("time service unloading duration zeit dauer temps duree tiempo duracion cas doba")
	isMinutes := func(text string) bool { _, err := typed.Minutes(text); return err == nil }
	for _, column := range t.freeWhere(isMinutes) {
		words := wordsOf(t.Columns[column].Header)
		if t.column(Service) < 0 && slices.ContainsFunc(words, func(word string) bool { return slices.Contains(hints, word) }) &&
			!slices.Contains(words, "default") {
			t.warn("%s was not read as the service time; if it is that, name it service_min, or choose the columns", t.describe(column))
		}
	}
}
