//go:build !js

package geojson

import (
	"github.com/paulmach/orb"
	orbjson "github.com/paulmach/orb/geojson"
)

func marshalGeometry(g orb.Geometry) ([]byte, error) { return orbjson.NewGeometry(g).MarshalJSON() }
