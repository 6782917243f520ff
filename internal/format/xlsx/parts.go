package xlsx

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"milkrun/internal/format/grid"
)

// worksheetParts returns the XML of each worksheet.
func worksheetParts(f *excelize.File) [][]byte {
	var parts [][]byte
	for key, value := range f.Pkg.Range {
		name, _ := key.(string)
		if part, ok := value.([]byte); ok && strings.Contains(name, "worksheets/") && strings.HasSuffix(name, ".xml") {
			parts = append(parts, part)
		}
	}
	return parts
}

// withinRowLimit counts the rows that store a value, without parsing them.
func withinRowLimit(part []byte) bool {
	filled := 0
	for row := range bytes.SplitSeq(part, []byte("</row>")) {
		if bytes.Count(row, []byte("<v>")) > bytes.Count(row, []byte("<v></v>")) {
			filled++
		}
	}
	return filled <= grid.MaxRows
}

// checkXML parses every worksheet to its end. excelize takes a syntax error
// for the end of the sheet, which would lose rows without a word.
func checkXML(f *excelize.File) error {
	for _, part := range worksheetParts(f) {
		decoder := xml.NewDecoder(bytes.NewReader(part))
		decoder.CharsetReader = f.CharsetReader
		var err error
		for err == nil {
			_, err = decoder.Token()
		}
		if !errors.Is(err, io.EOF) {
			return err
		}
	}
	return nil
}
