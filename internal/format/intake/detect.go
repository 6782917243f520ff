package intake

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"milkrun/internal/format/gpx"
	"milkrun/internal/format/grid"
	"milkrun/internal/format/kml"
	"milkrun/internal/format/table"
	"milkrun/internal/format/typed"
)

// Format is a kind of file.
type Format string

// The formats. CSV stands for all delimited text.
const (
	GeoJSON Format = "geojson"
	CSV     Format = "csv"
	XLSX    Format = "xlsx"
	GPX     Format = "gpx"
	KML     Format = "kml"
	KMZ     Format = "kmz"
)

var sheetReaders = map[Format]func(text []byte) (grid.Sheet, error){
	CSV: func(text []byte) (grid.Sheet, error) { return table.Split(string(text)) },
	GPX: gpx.Read,
	KML: func(text []byte) (grid.Sheet, error) { return kml.Read(text) },
}

func isZip(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}

// refuseKnownBinary says what to do with the other files that people keep stops in.
func refuseKnownBinary(data []byte) error {
	for start, advice := range map[string]string{
		"\xd0\xcf\x11\xe0": "an old Excel workbook (XLS), or has a password: save it as XLSX or CSV, without one",
		"\x1f\x8b":         "compressed with gzip: unpack it first",
		"%PDF-":            "a PDF: copy its table into a spreadsheet first",
		"SQLite format 3":  "a GeoPackage or another database: export it as GeoJSON or CSV",
		"\x00\x00\x27\x0a": "a shapefile: export it as GeoJSON or CSV",
	} {
		if bytes.HasPrefix(data, []byte(start)) {
			return errors.New("the file is " + advice)
		}
	}
	return nil
}

const whitespace = " \t\r\n"

// unfenced takes off the code fence around text copied from a chat. It leaves
// the line ends, so that rows keep their numbers.
func unfenced(text []byte) []byte {
	fence := []byte("```")
	inside, closed := bytes.CutSuffix(bytes.TrimRight(text, whitespace), fence)
	if start := bytes.IndexAny(inside, "\r\n"); closed && start >= 0 && bytes.HasPrefix(inside, fence) {
		return inside[start:]
	}
	return text
}

// detect tells the format of UTF-8 text. What is neither JSON nor XML is a table.
func detect(text []byte) (Format, error) {
	text = bytes.TrimLeft(text, whitespace+"\ufeff\x1e")
	if len(text) == 0 {
		return "", errors.New("the file is empty: it has no places")
	}
	next := bytes.TrimLeft(text[1:], whitespace)
	switch {
	case text[0] == '{' && (len(next) == 0 || bytes.ContainsAny(next[:1], `"'}`)),
		text[0] == '[' && (len(next) == 0 || bytes.ContainsAny(next[:1], `{[]`)),
		text[0] == '/' && bytes.Contains(text, []byte(`"type"`)): // a comment, which the JSON reader will point out
		return GeoJSON, nil
	case text[0] != '<':
		return CSV, nil
	}
	root, hasProlog := rootElement(text)
	switch root {
	case "gpx":
		return GPX, nil
	case "kml", "Document", "Folder", "Placemark":
		return KML, nil
	case "":
		return "", errors.New("the file is cut short: its XML has no element")
	case "html", "HTML", "table", "Workbook":
		return "", errors.New("the file is a web page or an XML spreadsheet: open it in a spreadsheet, and save it as XLSX or CSV")
	}
	if hasProlog {
		return "", fmt.Errorf("the file is XML, but neither GPX nor KML: it starts with the element %s", typed.Quote(root))
	}
	return CSV, nil // whose first cell is something like <b>Depot</b>
}

// rootElement names the first element of XML, without its namespace prefix.
func rootElement(text []byte) (name string, hasProlog bool) {
	for ; bytes.HasPrefix(text, []byte("<?")) || bytes.HasPrefix(text, []byte("<!")); hasProlog = true {
		end := ">"
		if bytes.HasPrefix(text, []byte("<!--")) {
			end = "-->"
		}
		_, text, _ = bytes.Cut(text, []byte(end))
		if i := bytes.IndexByte(text, '<'); i >= 0 {
			text = text[i:]
		}
	}
	if end := bytes.IndexAny(text, whitespace+">/"); end >= 0 {
		text = text[:end]
	}
	return string(text[bytes.LastIndexAny(text, "<:")+1:]), hasProlog
}

// declaredEncoding returns the encoding that XML declares, or "". A file that
// is valid UTF-8 was saved again since its declaration was written.
func declaredEncoding(data []byte) string {
	declaration, _, _ := strings.Cut(strings.TrimLeft(string(data[:min(len(data), 200)]), whitespace), "?>")
	_, rest, found := strings.Cut(declaration, "encoding")
	if !found || !strings.HasPrefix(declaration, "<?xml") || utf8.Valid(data) {
		return ""
	}
	name, _, _ := strings.Cut(strings.TrimLeft(strings.ReplaceAll(rest, "'", `"`), ` ="`), `"`)
	if strings.HasPrefix(strings.ToLower(name), "utf") { // it is not UTF-8, and UTF-16 would not have been legible
		return ""
	}
	return name
}
