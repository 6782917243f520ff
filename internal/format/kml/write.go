package kml

import (
	"bytes"
	"fmt"

	"github.com/paulmach/orb"

	"milkrun/internal/format/listing"
	"milkrun/internal/format/markup"
	"milkrun/plan"
)

// Write gives a placemark for each place and, if there is a tour, one for its line.
func Write(p *plan.Plan, s *plan.Schedule) []byte {
	var out bytes.Buffer
	out.WriteString(markup.Declaration + "<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n<name>Tour</name>\n")
	for _, item := range listing.Items(p, s) {
		out.WriteString("<Placemark>\n")
		if item.Name != "" {
			fmt.Fprintf(&out, "  <name>%s</name>\n", markup.Escape(item.Name))
		}
		if listing.HasTour(s) { // viewers read a description as HTML, so it is escaped twice
			fmt.Fprintf(&out, "  <description>%s</description>\n", markup.Escape(markup.Escape(item.Summary())))
		}
		out.WriteString("  <ExtendedData>\n")
		for _, field := range markup.Fields(item.Properties) {
			writeData(&out, field.Name, field.Text)
		}
		fmt.Fprintf(&out, "  </ExtendedData>\n  <Point><coordinates>%s</coordinates></Point>\n</Placemark>\n", position(item.Point))
	}
	if listing.HasTour(s) {
		writeRoute(&out, listing.RouteSummary(s), p.Line(s))
	}
	out.WriteString("</Document>\n</kml>\n")
	return out.Bytes()
}

func writeData(out *bytes.Buffer, name, text string) {
	fmt.Fprintf(out, "    <Data name=\"%s\"><value>%s</value></Data>\n", markup.Escape(name), markup.Escape(text))
}

func writeRoute(out *bytes.Buffer, summary string, lines orb.MultiLineString) {
	fmt.Fprintf(out, "<Placemark>\n  <name>Tour</name>\n  <description>%s</description>\n", summary)
	out.WriteString("  <Style><LineStyle><color>ffd9632b</color><width>4</width></LineStyle></Style>\n  <ExtendedData>\n")
	writeData(out, "role", "route")
	out.WriteString("  </ExtendedData>\n")
	before, after := "", ""
	if len(lines) != 1 { // cut at the antimeridian
		before, after = "  <MultiGeometry>\n", "  </MultiGeometry>\n"
	}
	out.WriteString(before)
	for _, line := range lines {
		out.WriteString("  <LineString><tessellate>1</tessellate><coordinates>\n")
		for _, point := range line {
			fmt.Fprintf(out, "    %s\n", position(point))
		}
		out.WriteString("  </coordinates></LineString>\n")
	}
	out.WriteString(after + "</Placemark>\n")
}

func position(point orb.Point) string {
	return fmt.Sprintf("%s,%s", plan.Number(point.Lon()), plan.Number(point.Lat()))
}
