package gpx

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/paulmach/orb"

	"milkrun/internal/format/listing"
	"milkrun/internal/format/markup"
	"milkrun/plan"
)

// prefix is that of the namespace which holds a place's properties.
const prefix = "milkrun"

// Write gives a waypoint for each place and, if there is a tour, a route
// through them and a track along any road line.
func Write(p *plan.Plan, s *plan.Schedule) []byte {
	var out bytes.Buffer
	out.WriteString(markup.Declaration)
	fmt.Fprintf(&out, `<gpx version="1.1" creator="milkrun" xmlns="http://www.topografix.com/GPX/1/1" xmlns:%s="urn:milkrun:gpx:1">`+"\n", prefix)
	for _, item := range listing.Items(p, s) {
		writeWaypoint(&out, item, listing.HasTour(s))
	}
	if listing.HasTour(s) {
		fmt.Fprintf(&out, "<rte>\n  <name>Tour</name>\n  <desc>%s</desc>\n", listing.RouteSummary(s))
		for _, visit := range s.Visits {
			place := p.Places[visit.Place]
			fmt.Fprintf(&out, "  <rtept %s><name>%s</name></rtept>\n", position(place.Point), markup.Escape(place.Name))
		}
		out.WriteString("</rte>\n")
		writeTrack(&out, s.RoadLine)
	}
	out.WriteString("</gpx>\n")
	return out.Bytes()
}

func writeWaypoint(out *bytes.Buffer, item listing.Item, visited bool) {
	fmt.Fprintf(out, "<wpt %s>\n", position(item.Point))
	if item.Altitude != nil {
		fmt.Fprintf(out, "  <ele>%s</ele>\n", plan.Number(*item.Altitude))
	}
	if item.Name != "" {
		fmt.Fprintf(out, "  <name>%s</name>\n", markup.Escape(item.Name))
	}
	if visited {
		fmt.Fprintf(out, "  <desc>%s</desc>\n", markup.Escape(item.Summary()))
	}
	out.WriteString("  <extensions>\n")
	for _, field := range markup.Fields(item.Properties) {
		if isElementName(field.Name) { // GIS tools make a column of each element name
			fmt.Fprintf(out, "    <%s:%s>%s</%[1]s:%[2]s>\n", prefix, field.Name, markup.Escape(field.Text))
		} else {
			fmt.Fprintf(out, "    <%s:property name=\"%s\">%s</%[1]s:property>\n", prefix, markup.Escape(field.Name), markup.Escape(field.Text))
		}
	}
	out.WriteString("  </extensions>\n</wpt>\n")
}

func isElementName(name string) bool {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	return name != "" && strings.Contains(letters, name[:1]) && strings.Trim(name, letters+"0123456789_") == "" &&
		!strings.HasPrefix(name, prefix+"_")
}

func writeTrack(out *bytes.Buffer, lines orb.MultiLineString) {
	if len(lines) == 0 {
		return
	}
	out.WriteString("<trk>\n  <name>Tour along the roads</name>\n")
	for _, line := range lines {
		out.WriteString("  <trkseg>\n")
		for _, point := range line {
			fmt.Fprintf(out, "    <trkpt %s/>\n", position(point))
		}
		out.WriteString("  </trkseg>\n")
	}
	out.WriteString("</trk>\n")
}

func position(point orb.Point) string {
	lon := point.Lon()
	if lon == 180 { // which the schema excludes
		lon = -180
	}
	return fmt.Sprintf(`lat="%s" lon="%s"`, plan.Number(point.Lat()), plan.Number(lon))
}
