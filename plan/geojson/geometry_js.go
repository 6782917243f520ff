package geojson

import (
	"encoding/json"

	"github.com/paulmach/orb"
)

// marshalGeometry writes the same bytes as orb/geojson. That package always
// links MongoDB's BSON codec, a quarter of what the page may download.
func marshalGeometry(g orb.Geometry) ([]byte, error) {
	coordinates, err := json.Marshal(g)
	return []byte(`{"type":"` + g.GeoJSONType() + `","coordinates":` + string(coordinates) + `}`), err
}
