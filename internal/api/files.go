package api

import (
	"encoding/json"

	"github.com/paulmach/orb"

	"milkrun/internal/format/intake"
	"milkrun/internal/format/typed"
	"milkrun/plan"
)

func init() {
	register("import", intake.Reader{}.Preview)
	register("export", export)
	register("position", position)
}

// export answers a plan with a file in the format that the arguments name.
func export(r Request) ([]byte, error) {
	var args struct{ Format intake.Format }
	if err := r.Decode(&args); err != nil {
		return nil, err
	}
	p, err := r.Plan()
	if err != nil {
		return nil, err
	}
	return intake.Export(args.Format, p, p.Saved())
}

// position answers typed coordinates or a map link with {lat, lon}.
func position(r Request) ([]byte, error) {
	var args struct{ Text string }
	if err := r.Decode(&args); err != nil {
		return nil, err
	}
	lat, lon, err := typed.Position(args.Text)
	if err != nil {
		return nil, err
	}
	p, err := plan.Draft{Entries: []plan.Entry{{Where: typed.Quote(args.Text), Point: orb.Point{lon, lat}}}}.Build()
	if err != nil {
		return nil, err
	}
	point := p.Places[0].Point // in range, and wrapped
	return json.Marshal(map[string]float64{"lat": point.Lat(), "lon": point.Lon()})
}
