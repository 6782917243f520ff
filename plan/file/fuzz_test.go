package file_test

import (
	"bytes"
	"slices"
	"testing"

	"milkrun/plan/file"
)

// checkAnyFile reads data, which may be refused but must not crash. What is
// read must survive every export with its places and names.
func checkAnyFile(t *testing.T, data []byte) {
	t.Helper()
	p, err := file.Read(data, file.Options{})
	if err != nil {
		return
	}
	for _, format := range exports {
		var out bytes.Buffer
		if file.Write(&out, format, p, nil) != nil { // too large
			continue
		}
		again := mustRead(t, out.Bytes())
		if !slices.Equal(namesOf(again), namesOf(p)) || again.Depot != p.Depot {
			t.Fatalf("%s: got %q, want %q", format, describe(again), describe(p))
		}
		for i, place := range again.Places {
			if want := p.Places[i].Point; place.Point != want && (want.Lon() != 180 || place.Point.Lat() != want.Lat()) {
				t.Fatalf("%s: got %v, want %v", format, place.Point, want)
			}
		}
	}
}

func fuzzFiles(f *testing.F, cases []string, more ...string) {
	f.Helper()
	for _, name := range cases {
		f.Add(readCase(f, name))
	}
	for _, text := range more {
		f.Add([]byte(text))
	}
	f.Fuzz(checkAnyFile)
}

func FuzzTable(f *testing.F) {
	fuzzFiles(f, []string{"padded.csv", "dms.csv", "excel-de.csv", "one-cell.csv"}, peerStops,
		"D\t50,25\t8,75\t5\n", "sep=;\nWKT;window;role;pin;milkrun;'=a\nPOINT (1 2);8-12;depot;;1;'=b\n")
}

func FuzzGPX(f *testing.F) {
	fuzzFiles(f, []string{"bom.gpx"},
		gpx(`<rte><rtept lat="1" lon="2"><extensions><a name="exact:name">"x"</a><opens>8:00</opens></extensions></rtept></rte>`))
}

func FuzzKML(f *testing.F) {
	fuzzFiles(f, []string{"gdal.kml"},
		kml(`<Placemark><ExtendedData><Data name="a"><value>1</value></Data></ExtendedData><Point><coordinates>1,2</coordinates></Point></Placemark>`))
}

func FuzzArchive(f *testing.F) {
	fuzzFiles(f, []string{"gdal.xlsx"}, zipped(f, "doc.kml", string(readCase(f, "gdal.kml"))))
}

// FuzzWorksheet gets past the checksums that stop most changes to an archive.
func FuzzWorksheet(f *testing.F) {
	f.Add(rawRows + `<row r="4" hidden="1"><c r="A4" s="1" t="d"><v>2026-05-04T08:00:00Z</v></c><c t="inlineStr"><is><t>x</t></is></c></row>`)
	f.Fuzz(func(t *testing.T, rows string) { checkAnyFile(t, []byte(rawWorkbook(t, rows))) })
}
