// Package kml reads the placemarks of KML, and writes plans as KML 2.2.
package kml

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/markup"
	"milkrun/internal/format/typed"
)

var (
	// basicFields are the children of a placemark that travel with its stop.
	basicFields = []string{"name", "description", "address", "phoneNumber"}
	shapes      = []string{"LineString", "LinearRing", "Polygon", "Track", "Model"}
)

type reader struct {
	records    *grid.Records
	placemarks int
	shapes     int // placemarks that are lines or areas
	firstShape string
	links      int
}

// Read lists the points of all placemarks in the documents.
func Read(documents ...[]byte) (grid.Sheet, error) {
	r := reader{records: grid.NewRecords("placemark")}
	for _, document := range documents {
		if err := markup.Walk(document, []string{"Placemark", "NetworkLink"}, r.visit); err != nil {
			return grid.Sheet{}, err
		}
	}
	sheet := r.records.Sheet()
	switch {
	case r.records.Len() == 0 && r.links > 0:
		return sheet, errors.New("the KML file has no points, only a link to a map online: export the map again with its data")
	case r.records.Len() == 0:
		return sheet, errors.New("the KML file has no points")
	case r.links >= len(documents): // more than those that join the documents of a KMZ
		sheet.Warnings = append(sheet.Warnings, "the file links to other maps, which were not read")
	}
	if r.shapes > 0 {
		sheet.Warnings = append(sheet.Warnings, fmt.Sprintf("lines and areas are not stops, and were left out: %d, from %s on", r.shapes, r.firstShape))
	}
	return sheet, nil
}

func (r *reader) visit(e *markup.Element) error {
	if e.Name == "NetworkLink" {
		r.links++
		return nil
	}
	r.placemarks++
	where := fmt.Sprintf("placemark %d (%s)", r.placemarks, typed.Quote(e.Child("name").Text()))
	fields := fieldsOf(e)
	points := e.Find(func(e *markup.Element) bool { return e.Name == "Point" })
	switch {
	case len(points) > 0, slices.Contains(fields, grid.Field{Name: "role", Text: "route"}):
	case len(e.Find(func(e *markup.Element) bool { return slices.Contains(shapes, e.Name) })) == 0:
		return r.records.Add(r.placemarks, "", "", fields)
	default:
		if r.shapes++; r.shapes == 1 {
			r.firstShape = where
		}
	}
	for _, point := range points {
		text := point.Child("coordinates").Text()
		parts := append(strings.SplitN(text, ",", 4), "")
		if len(parts) > 4 || slices.ContainsFunc(parts, func(part string) bool { return len(strings.Fields(part)) > 1 }) {
			return fmt.Errorf("%s: %s is not one longitude,latitude with decimal points", where, typed.Quote(text))
		}
		if err := r.records.Add(r.placemarks, parts[1], parts[0], fields); err != nil {
			return err
		}
	}
	return nil
}

func fieldsOf(placemark *markup.Element) []grid.Field {
	var basic, extended []grid.Field
	for _, name := range basicFields {
		basic = append(basic, grid.Field{Name: name, Text: placemark.Child(name).Text()})
	}
	if data := placemark.Child("ExtendedData"); data != nil {
		for _, e := range data.Find(func(e *markup.Element) bool { return e.Name == "Data" || len(e.Children) == 0 }) {
			switch e.Name {
			case "Data":
				extended = append(extended, grid.Field{Name: e.Attribute("name"), Text: e.Child("value").Text()})
			case "SimpleData":
				extended = append(extended, grid.Field{Name: e.Attribute("name"), Text: e.Text()})
			default: // an element in the writer's own namespace
				extended = append(extended, grid.Field{Name: e.Name, Text: e.Text()})
			}
		}
	}
	return markup.Restore(basic, extended, "description")
}
