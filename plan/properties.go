package plan

import (
	"strconv"
	"strings"

	"milkrun/internal/format/rawjson"
	"milkrun/internal/format/typed"
)

// Value is the value of a property as JSON text, so that what milkrun does not
// know comes back to the digit.
type Value string

// Text returns a string as a Value.
func Text(text string) Value { return Value(rawjson.Quote(text)) }

// Number returns a finite number as a Value, without loss.
func Number(number float64) Value { return Value(strconv.FormatFloat(number, 'f', -1, 64)) }

// String returns v as a table would show it: a string's contents, "" for null,
// and the JSON of all else.
func (v Value) String() string { return rawjson.Value(v).Text() }

func (v Value) isBlank() bool { return typed.Trim(v.String()) == "" }

// word returns v as a keyword: in lower case and without padding.
func (v Value) word() string { return strings.ToLower(typed.Trim(v.String())) }

// measure writes kilometres or minutes with three to six decimals.
func measure(number float64) Value {
	text := strconv.FormatFloat(number, 'f', 6, 64)
	return Value(text[:len(text)-3] + strings.TrimRight(text[len(text)-3:], "0"))
}

func whole(number int) Value { return Value(strconv.Itoa(number)) }

// Property is a named value.
type Property struct {
	Name  string
	Value Value
}

// Properties are the properties of a feature, or the cells of a row, in order.
type Properties []Property

// Get returns the first value of that name in any letter case, or "".
func (ps Properties) Get(name string) Value {
	for _, p := range ps {
		if strings.EqualFold(p.Name, name) {
			return p.Value
		}
	}
	return ""
}

func (ps *Properties) add(name string, value Value) {
	*ps = append(*ps, Property{name, value})
}

// number returns the number of that name, or 0.
func (ps Properties) number(name string) float64 {
	value := ps.Get(name)
	if value == "" {
		return 0
	}
	number, _ := typed.Number(value.String())
	return number
}
