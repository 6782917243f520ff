// Package xlsx reads the cells of an Excel workbook through excelize.
//
// Each cell is read twice: as the spreadsheet shows it, which keeps the zeros
// of "00417", and as it is stored, which keeps the decimals of a latitude
// that is shown rounded.
package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/xuri/excelize/v2"

	"milkrun/internal/format/grid"
	"milkrun/plan"
)

// Open lists the visible sheets of a workbook that package unzip has checked.
func Open(data []byte) (tabs []grid.Tab, err error) {
	defer recoverAsDamage(&err)
	// With both limits equal, excelize writes no temporary files and needs no Close.
	f, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		UnzipSizeLimit:    plan.MaxFileBytes,
		UnzipXMLSizeLimit: plan.MaxFileBytes,
		ShortDatePattern:  "yyyy-mm-dd",
	})
	if err != nil {
		return nil, damaged(err)
	}
	// Reading any row first decodes the strings of all of them, which takes long.
	if parts := worksheetParts(f); len(parts) > 0 && !slices.ContainsFunc(parts, withinRowLimit) {
		return nil, grid.ErrTooManyRows
	}
	standardiseTimeFormats(f)
	book := workbook{f, sync.OnceValue(func() error { return checkXML(f) })}
	for _, name := range f.GetSheetList() {
		if visible, _ := f.GetSheetVisible(name); visible {
			tabs = append(tabs, grid.Tab{Name: name, Read: func() (grid.Sheet, error) { return book.read(name) }})
		}
	}
	if len(tabs) == 0 {
		return nil, errors.New("the workbook has no visible sheet")
	}
	return tabs, nil
}

func damaged(cause any) error { return fmt.Errorf("the workbook is damaged or cut short (%v)", cause) }

// recoverAsDamage reports a panic of excelize, which trusts indices in the file.
func recoverAsDamage(err *error) {
	if cause := recover(); cause != nil {
		*err = damaged(cause)
	}
}

type workbook struct {
	file     *excelize.File
	checkXML func() error
}

func (w workbook) read(name string) (sheet grid.Sheet, err error) {
	defer recoverAsDamage(&err)
	shown, errShown := w.file.Rows(name)
	stored, errStored := w.file.Rows(name)
	if err := errors.Join(errShown, errStored); err != nil {
		return sheet, damaged(err)
	}
	var hidden []int
	for number := 1; shown.Next() && stored.Next(); number++ {
		isHidden := shown.GetRowOpts().Hidden
		texts, errShown := shown.Columns()
		values, errStored := stored.Columns(excelize.Options{RawCellValue: true})
		if err := errors.Join(errShown, errStored); err != nil {
			return sheet, damaged(err)
		}
		if err := sheet.Add(newRow(number, texts, values)); err != nil {
			return sheet, err
		}
		if isHidden && len(texts) > 0 {
			hidden = append(hidden, number)
		}
	}
	if len(hidden) > 0 {
		sheet.Warnings = []string{fmt.Sprintf("hidden or filtered rows were read too: %d, from row %d on", len(hidden), hidden[0])}
	}
	if err := errors.Join(shown.Close(), stored.Close(), w.checkXML()); err != nil {
		return sheet, damaged(err)
	}
	return sheet, nil
}
