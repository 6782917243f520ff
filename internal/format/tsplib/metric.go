package tsplib

import "math"

type point [3]float64

// metric is an EDGE_WEIGHT_TYPE that follows from coordinates.
type metric struct {
	axes    int
	convert func(coordinate float64) float64
	// leg is the weight before its fraction is cut off.
	leg func(a, b point) float64
	// position places a node so that no leg is shorter than the straight line.
	position func(point) point
}

var metrics = map[string]metric{
	"EUC_2D":  {2, asGiven, euclidean, shrunk(1)},
	"EUC_3D":  {3, asGiven, euclidean, shrunk(1)},
	"CEIL_2D": {2, asGiven, ceiling, shrunk(1)},
	"MAN_2D":  {2, asGiven, manhattan, shrunk(1)},
	"MAN_3D":  {3, asGiven, manhattan, shrunk(1)},
	"MAX_2D":  {2, asGiven, maximum, shrunk(math.Sqrt(2))},
	"MAX_3D":  {3, asGiven, maximum, shrunk(math.Sqrt(3))},
	"ATT":     {2, asGiven, pseudoEuclidean, shrunk(math.Sqrt(10))},
	"GEO":     {2, geoRadians, geographic, onGlobe},
}

func asGiven(coordinate float64) float64 { return coordinate }

func shrunk(by float64) func(point) point {
	return func(p point) point { return point{p[0] / by, p[1] / by, p[2] / by} }
}

// squared converts each product so that no processor fuses it with the sum,
// which could round a leg the other way.
func squared(a, b point) float64 {
	x, y, z := a[0]-b[0], a[1]-b[1], a[2]-b[2]
	return float64(x*x) + float64(y*y) + float64(z*z)
}

func euclidean(a, b point) float64       { return math.Sqrt(squared(a, b)) + 0.5 }
func ceiling(a, b point) float64         { return math.Ceil(math.Sqrt(squared(a, b))) }
func pseudoEuclidean(a, b point) float64 { return math.Ceil(math.Sqrt(squared(a, b) / 10)) }

func manhattan(a, b point) float64 {
	return math.Abs(a[0]-b[0]) + math.Abs(a[1]-b[1]) + math.Abs(a[2]-b[2]) + 0.5
}

func maximum(a, b point) float64 {
	return max(math.Abs(a[0]-b[0]), math.Abs(a[1]-b[1]), math.Abs(a[2]-b[2])) + 0.5
}

// The published optima of GEO files rest on these very constants.
const (
	geoPi     = 3.141592
	geoRadius = 6378.388
)

// geoRadians converts degrees.minutes. TSPLIB's manual rounds the degrees to
// nearest, but its optima come from truncation.
func geoRadians(coordinate float64) float64 {
	degrees := math.Trunc(coordinate)
	return geoPi * (degrees + 5*(coordinate-degrees)/3) / 180
}

// geographic takes points as latitude and longitude.
func geographic(a, b point) float64 {
	lon, lat, sum := math.Cos(a[1]-b[1]), math.Cos(a[0]-b[0]), math.Cos(a[0]+b[0])
	cosine := ((1+lon)*lat - (1-lon)*sum) / 2
	return geoRadius*math.Acos(max(-1, min(1, cosine))) + 1
}

func onGlobe(p point) point {
	ring := geoRadius * math.Cos(p[0])
	return point{ring * math.Cos(p[1]), ring * math.Sin(p[1]), geoRadius * math.Sin(p[0])}
}
