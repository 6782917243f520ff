// Package unzip opens the zip archives that hold stops: KMZ and XLSX.
//
// Invariant: nothing is unpacked until the sizes that the archive states are
// within the limit, and archive/zip fails on an entry that outgrows its own.
package unzip

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"milkrun/plan"
)

// Archive is a KMZ or an XLSX workbook.
type Archive struct {
	IsWorkbook bool
	// Documents holds the unpacked KML files of a KMZ, in their order.
	Documents [][]byte
}

// ErrDamaged is the error for an archive that cannot be unpacked.
var ErrDamaged = errors.New("the zip archive (XLSX or KMZ) is damaged or cut short")

// Open tells what an archive is, and checks that it is whole and within the limit.
func Open(data []byte) (Archive, error) {
	r, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return Archive{}, ErrDamaged
	}
	var documents []*zip.File
	for _, file := range r.File {
		switch name := strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/")); {
		case strings.HasPrefix(name, "xl/workbook") && path.Ext(name) == ".xml":
			return Archive{IsWorkbook: true}, unpack(r.File, func([]byte) {})
		case name == "content.xml", name == "xl/workbook.bin", name == "index/document.iwa":
			return Archive{}, errors.New("this kind of spreadsheet (ODS, XLSB or Numbers) is not read: save it as XLSX or CSV")
		case path.Ext(name) == ".kml" && !strings.HasPrefix(name, "__macosx/"):
			documents = append(documents, file)
		}
	}
	if len(documents) == 0 {
		return Archive{}, errors.New("the zip archive is neither XLSX nor KMZ: unpack it, and open the list of stops inside")
	}
	var archive Archive
	err = unpack(documents, func(document []byte) { archive.Documents = append(archive.Documents, document) })
	return archive, err
}

func checkSize(files []*zip.File) error {
	room := uint64(plan.MaxFileBytes)
	for _, file := range files {
		if file.UncompressedSize64 > room {
			return fmt.Errorf("the file is too large: the limit is %d MB after unpacking", plan.MaxFileBytes>>20)
		}
		room -= file.UncompressedSize64
	}
	return nil
}

// unpack checks the sizes of files, then their checksums, and visits their contents.
func unpack(files []*zip.File, visit func([]byte)) error {
	if err := checkSize(files); err != nil {
		return err
	}
	for _, file := range files {
		r, err := file.Open()
		if err != nil {
			return ErrDamaged
		}
		content, err := io.ReadAll(r)
		if errors.Join(err, r.Close()) != nil {
			return ErrDamaged
		}
		visit(content)
	}
	return nil
}
