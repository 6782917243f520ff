// Package full plugs the large libraries into a reader: excelize, archive/zip
// and the East Asian encodings.
package full

import (
	"golang.org/x/text/encoding/htmlindex"

	"milkrun/internal/format/charset"
	"milkrun/internal/format/grid"
	"milkrun/internal/format/intake"
	"milkrun/internal/format/typed"
	"milkrun/internal/format/unzip"
	"milkrun/internal/format/xlsx"
)

// Reader reads every format in every encoding.
var Reader = intake.Reader{Unpack: unpack, Encoding: findEncoding}

func unpack(data []byte) ([]grid.Tab, [][]byte, error) {
	archive, err := unzip.Open(data)
	if err != nil || !archive.IsWorkbook {
		return nil, archive.Documents, err
	}
	tabs, err := xlsx.Open(data)
	return tabs, nil, err
}

// windowsNames are the names of Windows code pages that the web does not use.
var windowsNames = map[string]string{"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5"}

func findEncoding(name string) (charset.Encoding, bool) {
	if webName, ok := windowsNames[charset.Key(name)]; ok {
		name = webName
	}
	encoding, err := htmlindex.Get(typed.Trim(name))
	return charset.Encoding{Name: name, Encoding: encoding}, err == nil
}
