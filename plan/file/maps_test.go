package file_test

import "testing"

func gpx(body string) string {
	return `<?xml version="1.0"?><!-- a <kml> comment --><gpx version="1.0" xmlns="http://www.topografix.com/GPX/1/0">` + body + "</gpx>"
}

func TestGPX(t *testing.T) {
	const (
		waypoints = `<wpt lat="50.25" lon="8.75"><name>D</name></wpt><wpt lon=" 8.6" lat="50,4"><name><![CDATA[A]]></name>`
		depot     = `<rtept lat="50.25" lon="8.75"><name>D</name></rtept>`
		stop      = `<rtept lat="50.4" lon="8.6"><name>A</name></rtept>`
	)
	run(t, []example{
		{name: "waypoints before route points", file: gpx(`<rte><rtept lat="1" lon="1"/></rte>` + waypoints + "</wpt>"), want: two},
		{name: "route points", file: gpx("<rte><name>R</name>" + depot + stop + "</rte>"), want: two},
		{name: "closed route", file: gpx("<rte>" + depot + stop + depot + "</rte>"), want: two},
		{name: "details", file: gpx(waypoints + `<desc>Ring twice</desc><link href="https://example.org"><text>x</text></link></wpt>`), want: two + " desc=Ring twice link=https://example.org"},
		{name: "extensions", file: gpx(waypoints + "<extensions><ogr:service_min>10</ogr:service_min><g:A><g:Phone>007</g:Phone></g:A></extensions></wpt>"), want: twoServed + " Phone=007"},
		{name: "half a place", file: gpx(waypoints + `</wpt><wpt lat="50"><name>Half</name></wpt><wpt/>`), want: two, warns: "waypoint 3.*Half.*waypoint 4"},
		{name: "declared encoding", file: "<?xml version='1.0' encoding='ISO-8859-2'?><gpx><wpt lat='1' lon='2'><name>P\xf8erov</name></wpt></gpx>", want: "Přerov@1,2"},
		{name: "only a track", file: gpx(`<trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk>`), refuses: "track"},
		{name: "out of range", file: gpx(`<wpt lat="139.7" lon="35.6"/>`), refuses: "waypoint 1.*swapped"},
		{name: "bare ampersand", file: gpx("\n" + `<wpt lat="1" lon="2"><name>A & B</name></wpt>`), refuses: "line 2"},
		{name: "entities are not expanded", file: `<!DOCTYPE gpx [<!ENTITY a "x">]><gpx><wpt lat="1" lon="2"><name>&a;</name></wpt></gpx>`, refuses: "&a;"},
	})
}

func kml(body string) string {
	return `<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Map</name><Folder>` + body + "</Folder></Document></kml>"
}

func TestKML(t *testing.T) {
	const (
		depot = "<Placemark><name>D</name><LookAt><latitude>1</latitude></LookAt><Point><coordinates>\n 8.75, 50.25,0\n</coordinates></Point></Placemark>"
		line  = "<LineString><coordinates>1,2 3,4</coordinates></LineString>"
		link  = "<NetworkLink><Link><href>stops.kml</href></Link></NetworkLink>"
	)
	stop := func(more string) string {
		return "<Placemark><name>A</name>" + more + "<Point><coordinates>8.6,50.4</coordinates></Point></Placemark>"
	}
	whole := zipped(t, "images/a.png", "x", "Doc.KML", kml(depot+stop("")))
	run(t, []example{
		{name: "data", file: kml(depot + stop(`<ExtendedData><Data name="Service (min)"><value>10</value></Data><Data name="no"><value>00417</value></Data></ExtendedData>`)), want: twoServed + " no=00417"},
		{name: "description", file: kml(depot + stop("<description><![CDATA[<b>Ring</b>]]></description>")), want: two + " description=<b>Ring</b>"},
		{name: "prefix", file: `<k:kml xmlns:k="x"><k:Placemark><k:Point><k:coordinates>2,1</k:coordinates></k:Point></k:Placemark></k:kml>`, want: "@1,2"},
		{name: "several points", file: kml("<Placemark><MultiGeometry><Point><coordinates>8.75,50.25</coordinates></Point>" + line + "<Point><coordinates>8.6,50.4</coordinates></Point></MultiGeometry></Placemark>"), want: twoUnnamed},
		{name: "lines", file: kml(depot + "<Placemark><name>Road</name>" + line + "</Placemark>" + stop("")), want: two, warns: "placemark 2.*Road"},
		{name: "an address among points", file: kml(depot + stop("") + "<Placemark><name>Lost</name><address>Weg 1</address></Placemark>"), want: two, warns: "placemark 3.*Lost"},
		{name: "half a place", file: kml(depot + stop("") + "<Placemark><Point><coordinates>8.6</coordinates></Point></Placemark>"), want: two, warns: "placemark 3.*no latitude"},
		{name: "only addresses", file: kml("<Placemark><address>Weg 1</address></Placemark>"), refuses: "addresses but no coordinates"},
		{name: "decimal commas", file: kml("<Placemark><Point><coordinates>8,75,50,25</coordinates></Point></Placemark>"), refuses: "placemark 1.*8,75,50,25"},
		{name: "only a link", file: kml(link), refuses: "only a link"},
		{name: "KMZ", file: whole, want: two},
		{name: "KMZ in parts", file: zipped(t, "doc.kml", kml(depot+link), "stops.kml", kml(stop(""))), want: two},
		{name: "KMZ cut short", file: whole[:len(whole)-30], refuses: "cut short"},
	})
}

func TestOtherFilesAreRefusedByName(t *testing.T) {
	run(t, []example{
		{name: "empty", file: " \r\n", refuses: "empty"},
		{name: "XLS", file: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", refuses: "XLS.*save it as XLSX"},
		{name: "ODS", file: zipped(t, "content.xml", "<x/>"), refuses: "ODS"},
		{name: "zip", file: zipped(t, "stops.shp", "x"), refuses: "neither XLSX nor KMZ"},
		{name: "web page", file: "<!DOCTYPE html><html></html>", refuses: "web page"},
		{name: "other XML", file: `<?xml version="1.0"?><osm/>`, refuses: `"osm"`},
		{name: "JSON with a comment", file: "// stops\n" + `{"type":"Point","coordinates":[8.75,50.25]}`, refuses: "JSON"},
	})
}
