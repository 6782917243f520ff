// Package rawjson walks JSON text without decoding it. That keeps the order of
// members and the digits of numbers, and lets a reader count before it allocates.
//
// Invariant: a Value is valid JSON with no space around it, or empty for a
// member that is absent. Parse establishes this, and all else relies on it.
package rawjson

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"
)

// Value is the text of one JSON value.
type Value string

// Parse checks that data is JSON nested at most maxDepth deep.
func Parse(data []byte, maxDepth int) (Value, error) {
	v := Value(bytes.TrimSpace(data))
	if v == "" {
		return "", errors.New("the file is empty")
	}
	if v.Depth() > maxDepth {
		return "", fmt.Errorf("the file is nested more than %d deep, which is the limit", maxDepth)
	}
	if !json.Valid(data) {
		return "", syntaxError(data)
	}
	return v, nil
}

func syntaxError(data []byte) error {
	err := json.Unmarshal(data, new(struct{}))
	var syntax *json.SyntaxError
	if !errors.As(err, &syntax) {
		return err
	}
	line := 1 + bytes.Count(data[:syntax.Offset], []byte("\n"))
	if strings.Contains(err.Error(), "unexpected end") || int(syntax.Offset) == len(data) && strings.Contains(err.Error(), "' '") {
		return fmt.Errorf("the file is cut short: its JSON ends unexpectedly on line %d", line)
	}
	column := utf8.RuneCount(data[bytes.LastIndexByte(data[:syntax.Offset], '\n')+1 : syntax.Offset])
	return fmt.Errorf("the file is not valid JSON: line %d, column %d: %w", line, column, err)
}

// IsNull reports whether v is null or absent.
func (v Value) IsNull() bool { return v == "" || v == "null" }

// IsObject reports whether v is an object.
func (v Value) IsObject() bool { return v != "" && v[0] == '{' }

// IsArray reports whether v is an array.
func (v Value) IsArray() bool { return v != "" && v[0] == '[' }

// IsString reports whether v is a string.
func (v Value) IsString() bool { return v != "" && v[0] == '"' }

// Text returns a string's contents, "" for null, and the JSON of all else.
func (v Value) Text() string {
	switch {
	case v.IsNull():
		return ""
	case !v.IsString():
		return string(v)
	case !strings.Contains(string(v), `\`):
		return string(v[1 : len(v)-1])
	}
	var text string
	if err := json.Unmarshal([]byte(v), &text); err != nil {
		return string(v)
	}
	return text
}

// Quote returns text as a JSON string.
func Quote(text string) Value {
	if needsNoEscape(text) {
		return Value(`"` + text + `"`)
	}
	quoted, _ := json.Marshal(text) // a string always encodes
	return Value(quoted)
}

// AppendQuoted appends what Quote returns.
func AppendQuoted(out []byte, text string) []byte {
	if needsNoEscape(text) {
		return append(append(append(out, '"'), text...), '"')
	}
	return append(out, Quote(text)...)
}

func needsNoEscape(text string) bool {
	var seen byte
	for i := range len(text) {
		if c := text[i]; c < ' ' || c == '"' || c == '\\' {
			return false
		}
		seen |= text[i]
	}
	return seen < utf8.RuneSelf || utf8.ValidString(text)
}

// Compact returns v without the space between its parts.
func (v Value) Compact() Value {
	var compact bytes.Buffer
	if !v.IsObject() && !v.IsArray() || json.Compact(&compact, []byte(v)) != nil {
		return v
	}
	return Value(compact.String())
}

// Depth returns how deep arrays and objects are nested in v, valid or not.
func (v Value) Depth() int {
	depth, deepest := 0, 0
	for i := 0; i < len(v); i++ {
		switch v[i] {
		case '"':
			i = v.stringEnd(i) - 1
		case '[', '{':
			depth++
			deepest = max(deepest, depth)
		case ']', '}':
			depth--
		}
	}
	return deepest
}

// Elements yields the elements of an array, and nothing for other values.
func (v Value) Elements() iter.Seq2[int, Value] {
	return func(yield func(int, Value) bool) {
		if !v.IsArray() {
			return
		}
		for index, i := 0, v.skip(1); v[i] != ']'; index++ {
			end := v.valueEnd(i)
			if !yield(index, v[i:end]) {
				return
			}
			i = v.skip(end)
		}
	}
}

// Members yields the members of an object, and nothing for other values.
func (v Value) Members() iter.Seq2[string, Value] {
	return func(yield func(string, Value) bool) {
		if !v.IsObject() {
			return
		}
		for i := v.skip(1); v[i] != '}'; {
			nameEnd := v.stringEnd(i)
			start := v.skip(nameEnd)
			end := v.valueEnd(start)
			if !yield(v[i:nameEnd].Text(), v[start:end]) {
				return
			}
			i = v.skip(end)
		}
	}
}

// Member returns the first member of that name, in any letter case.
func (v Value) Member(name string) Value {
	for key, value := range v.Members() {
		if strings.EqualFold(key, name) {
			return value
		}
	}
	return ""
}

// Count returns the length of an array, but counts no further than limit + 1.
func (v Value) Count(limit int) int {
	count := 0
	for range v.Elements() {
		if count++; count > limit {
			break
		}
	}
	return count
}

// skip passes the space and punctuation between two values.
func (v Value) skip(i int) int {
	for v[i] <= ' ' || v[i] == ',' || v[i] == ':' {
		i++
	}
	return i
}

// stringEnd returns the position after the string that starts at i.
func (v Value) stringEnd(i int) int {
	for i++; i < len(v) && v[i] != '"'; i++ {
		if v[i] == '\\' {
			i++
		}
	}
	return i + 1
}

// valueEnd returns the position after the element or member that starts at i.
func (v Value) valueEnd(i int) int {
	if v[i] == '"' {
		return v.stringEnd(i)
	}
	if v[i] != '[' && v[i] != '{' {
		for v[i] > ' ' && v[i] != ',' && v[i] != ']' && v[i] != '}' {
			i++
		}
		return i
	}
	for depth := 0; ; i++ {
		switch v[i] {
		case '"':
			i = v.stringEnd(i) - 1
		case '[', '{':
			depth++
		case ']', '}':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
}
