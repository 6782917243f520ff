// Package markup reads and writes the XML that GPX and KML have in common.
//
// Reading streams: only the elements asked for are held, one at a time.
// Invariant of writing: text never becomes markup, and comes back unchanged.
package markup

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/typed"
)

const (
	maxDepth = 100
	// maxHeld bounds the elements inside one that is asked for. It leaves room
	// for a day's track at a point a second.
	maxHeld = 200_000
)

// Element is an XML element. Names are without their namespace.
type Element struct {
	Name       string
	Children   []*Element
	attributes []xml.Attr
	text       []byte
}

// Text returns the element's own text without padding, or "" for nil.
func (e *Element) Text() string {
	if e == nil {
		return ""
	}
	return typed.Trim(string(e.text))
}

// Attribute returns the value of an attribute, or "".
func (e *Element) Attribute(name string) string {
	for _, attribute := range e.attributes {
		if strings.EqualFold(attribute.Name.Local, name) {
			return attribute.Value
		}
	}
	return ""
}

// Child returns the first child of a name, or nil.
func (e *Element) Child(name string) *Element {
	for _, child := range e.Children {
		if child.Name == name {
			return child
		}
	}
	return nil
}

// Find lists the descendants that pass a test, without looking inside those.
func (e *Element) Find(test func(*Element) bool) []*Element {
	var found []*Element
	for _, child := range e.Children {
		if test(child) {
			found = append(found, child)
		} else {
			found = append(found, child.Find(test)...)
		}
	}
	return found
}

// Walk parses UTF-8 to its end, and visits each element that has one of the names.
func Walk(text []byte, names []string, visit func(*Element) error) error {
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.Entity = map[string]string{"nbsp": "\u00a0"}
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var open []*Element // the element being built, and its open descendants
	for depth, held := 0, 0; depth <= maxDepth; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return explain(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if held++; len(open) == 0 {
				held = 0
			} else if held > maxHeld {
				return fmt.Errorf("a %s holds too many elements: the limit is %s", open[0].Name, grid.Thousands(maxHeld))
			}
			if depth++; len(open) > 0 || slices.Contains(names, token.Name.Local) {
				open = append(open, &Element{Name: token.Name.Local, attributes: token.Attr})
			}
		case xml.CharData:
			if len(open) > 0 {
				open[len(open)-1].text = append(open[len(open)-1].text, token...)
			}
		case xml.EndElement:
			depth--
			if open, err = closeElement(open, visit); err != nil {
				return err
			}
		}
	}
	return fmt.Errorf("the XML is nested too deep: the limit is %d levels", maxDepth)
}

func closeElement(open []*Element, visit func(*Element) error) ([]*Element, error) {
	switch last := len(open) - 1; last {
	case -1:
		return open, nil
	case 0:
		return open[:0], visit(open[0])
	default:
		open[last-1].Children = append(open[last-1].Children, open[last])
		return open[:last], nil
	}
}

func explain(err error) error {
	var syntax *xml.SyntaxError
	switch {
	case !errors.As(err, &syntax):
		return fmt.Errorf("the file is not valid XML: %w", err)
	case strings.Contains(syntax.Msg, "unexpected EOF"):
		return fmt.Errorf("the file is cut short: it ends in line %d, inside an element", syntax.Line)
	}
	return fmt.Errorf("line %d is not valid XML: %s", syntax.Line, syntax.Msg)
}
