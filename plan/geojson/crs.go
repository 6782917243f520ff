package geojson

import (
	"fmt"
	"math"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/project"

	"milkrun/internal/format/rawjson"
	"milkrun/internal/format/typed"
)

// projection is the meaning of a file's coordinates.
type projection int

const (
	inDegrees projection = iota
	inWebMercator
)

// projections is by the code that ends the name of a reference system. ETRS89
// (4258) and NAD83 (4269) are within two metres of WGS 84.
var projections = map[string]projection{
	"crs84": inDegrees, "crs84h": inDegrees, "84": inDegrees, "wgs84": inDegrees,
	"4326": inDegrees, "4979": inDegrees, "4258": inDegrees, "4269": inDegrees,
	"3857": inWebMercator, "3785": inWebMercator, "900913": inWebMercator, "102100": inWebMercator, "102113": inWebMercator,
}

// readCRS reads the crs member of older GeoJSON. Without one, the projection
// of the enclosing object holds.
func readCRS(v rawjson.Value, enclosing projection) (projection, error) {
	if v.IsNull() {
		return enclosing, nil
	}
	name := v.Text()
	for _, member := range []string{"href", "code", "name"} {
		if value := v.Member("properties").Member(member); !value.IsNull() {
			name = value.Text()
		}
	}
	code := strings.TrimRight(strings.ToLower(typed.Trim(name)), "/")
	if p, ok := projections[code[strings.LastIndexAny(code, ":/#")+1:]]; ok {
		return p, nil
	}
	return 0, fmt.Errorf("the coordinates are in the projection %s, which milkrun cannot convert; save the file in WGS 84 (EPSG:4326)", typed.Quote(name))
}

// check refuses a point that the projection would turn into a plausible but wrong place.
func (p projection) check(point orb.Point) error {
	const edge = 2.1e7 // metres, a little beyond the top of the map
	switch x, y := math.Abs(point.X()), math.Abs(point.Y()); {
	case p != inWebMercator:
	case y > edge:
		return fmt.Errorf("y = %.10g is outside the Web Mercator map", point.Y())
	case x <= 180 && y <= 180 && x+y > 0:
		return fmt.Errorf("%v, %v looks like degrees, but the file's crs says Web Mercator; correct the crs", point.X(), point.Y())
	}
	return nil
}

func (p projection) toDegrees(point orb.Point) orb.Point {
	if p == inWebMercator {
		point = project.Mercator.ToWGS84(point)
		for i := range point {
			point[i] = math.Round(point[i]*1e10) / 1e10 // 0.01 mm: the rest is noise
		}
	}
	return point
}
