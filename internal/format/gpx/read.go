// Package gpx reads the stops of GPX 1.0 and 1.1, and writes plans as GPX 1.1.
package gpx

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strings"

	"milkrun/internal/format/grid"
	"milkrun/internal/format/markup"
)

// basicFields are the children of a point that travel with its stop.
var basicFields = []string{"name", "cmt", "desc", "src", "url", "link", "sym", "type", "ele", "time"}

// Read lists the waypoints or, if there are none, the route points.
func Read(text []byte) (grid.Sheet, error) {
	waypoints := grid.NewRecords("waypoint")
	mayHaveWaypoints := bytes.Contains(text, []byte("wpt"))
	var route []*markup.Element
	err := markup.Walk(text, []string{"wpt", "rtept"}, func(point *markup.Element) error {
		if point.Name == "wpt" {
			return add(waypoints, point)
		}
		if len(route) <= grid.MaxRows { // enough to be refused, if there are no waypoints
			route = append(route, point)
		} else if !mayHaveWaypoints {
			return grid.ErrTooManyRows
		}
		return nil
	})
	if err != nil || waypoints.Len() > 0 {
		return waypoints.Sheet(), err
	}
	return readRoute(route)
}

func readRoute(points []*markup.Element) (grid.Sheet, error) {
	if len(points) == 0 {
		return grid.Sheet{}, errors.New("the GPX file has no points to visit: no waypoints and no route points (a track is not read)")
	}
	if last := len(points) - 1; last > 1 && sameStop(points[0], points[last]) { // the return to the depot
		points = points[:last]
	}
	records := grid.NewRecords("route point")
	for _, point := range points {
		if err := add(records, point); err != nil {
			return grid.Sheet{}, err
		}
	}
	return records.Sheet(), nil
}

func sameStop(a, b *markup.Element) bool {
	return a.Attribute("lat") == b.Attribute("lat") && a.Attribute("lon") == b.Attribute("lon") &&
		a.Child("name").Text() == b.Child("name").Text()
}

func add(records *grid.Records, point *markup.Element) error {
	var basic, extended []grid.Field
	for _, child := range point.Children {
		if slices.Contains(basicFields, child.Name) {
			basic = append(basic, grid.Field{Name: child.Name, Text: cmp.Or(child.Attribute("href"), child.Text())})
		}
	}
	if extensions := point.Child("extensions"); extensions != nil {
		for _, leaf := range extensions.Find(func(e *markup.Element) bool { return len(e.Children) == 0 }) {
			name := strings.TrimPrefix(leaf.Name, prefix+"_") // GDAL writes milkrun:x again as ogr:milkrun_x
			extended = append(extended, grid.Field{Name: cmp.Or(leaf.Attribute("name"), name), Text: leaf.Text()})
		}
	}
	return records.Add(records.Len()+1, point.Attribute("lat"), point.Attribute("lon"), markup.Restore(basic, extended, "desc"))
}
