package markup

import (
	"slices"
	"strconv"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
	"milkrun/plan"
)

// Declaration starts every file that is written.
const Declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\t", "&#9;", "\n", "&#10;", "\r", "&#13;")

// Escape makes text safe for the content of an element or a quoted attribute.
func Escape(text string) string { return escaper.Replace(legal(text)) }

// legal replaces the characters that XML cannot hold, even escaped.
func legal(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff {
			return '\ufffd'
		}
		return r
	}, text)
}

// asRead is what becomes of text that is written and read again.
func asRead(text string) string { return typed.Trim(legal(text)) }

// exactPrefix names the quoted copy of a field that would not come back unchanged.
const exactPrefix = "exact:"

// Fields lists the properties to write beside the name, with a quoted copy of
// each text that has padding or control characters.
func Fields(properties plan.Properties) []grid.Field {
	var fields []grid.Field
	for _, property := range properties {
		text := property.Value.String()
		if property.Name != "name" && text != "" {
			fields = append(fields, grid.Field{Name: property.Name, Text: text})
		}
		if asRead(text) != text {
			fields = append(fields, grid.Field{Name: exactPrefix + property.Name, Text: strconv.QuoteToASCII(text)})
		}
	}
	return fields
}

// Restore joins the basic and the extended fields that were read, and undoes
// Fields. It leaves alone a text that another program has changed since. From a
// visit that milkrun wrote it drops the basic field named summary, which is made
// anew on writing.
func Restore(basic, extended []grid.Field, summary string) []grid.Field {
	has := func(name string) bool {
		return slices.ContainsFunc(extended, func(f grid.Field) bool { return f.Name == name })
	}
	if has("order") && (has("leg_km") || has("departure") && has("milkrun")) {
		basic = slices.DeleteFunc(basic, func(f grid.Field) bool { return f.Name == summary })
	}
	exact := map[string]string{}
	fields := slices.DeleteFunc(append(basic, extended...), func(f grid.Field) bool {
		name, isCopy := strings.CutPrefix(f.Name, exactPrefix)
		text, err := strconv.Unquote(f.Text)
		if isCopy && err == nil {
			exact[name] = text
		}
		return isCopy && err == nil
	})
	for i, field := range fields {
		if text, ok := exact[field.Name]; ok && asRead(text) == field.Text {
			fields[i].Text = text
		}
	}
	return fields
}
