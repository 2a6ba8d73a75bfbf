package listfile

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/camdrive/camdrive/partno/bom"
)

const maxWorkbookBytes = 256 << 20

var errBigWorkbook = errors.New("the workbook unpacks to over 256 MB; save the list as CSV, which has no limit")

func openWorkbook(r io.Reader) (t *List, err error) {
	data, err := io.ReadAll(io.LimitReader(r, maxWorkbookBytes+1))
	if err != nil {
		return nil, err
	}
	if err := vetWorkbook(data); err != nil {
		return nil, err
	}
	var book *excelize.File
	if err := guarded(func() (err error) {
		// Raw values, so that a number format cannot turn a quantity into "1,000".
		book, err = excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxWorkbookBytes, RawCellValue: true})
		return err
	}); err != nil {
		return nil, err
	}
	return &List{
		Format:    func() string { return "an xlsx workbook" },
		HasSheets: true,
		Close:     func() { book.Close() },
		Rows: func(yield func(bom.Row, error) bool) {
			for _, sheet := range book.GetSheetList() {
				if !sheetRows(book, sheet, yield) {
					return
				}
			}
		},
	}, nil
}

// vetWorkbook refuses a workbook that is too big before unpacking it, and one that
// is damaged, because excelize takes broken XML for the end of a sheet.
func vetWorkbook(data []byte) error {
	if len(data) > maxWorkbookBytes {
		return errBigWorkbook
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	room, isWorkbook := uint64(maxWorkbookBytes), false
	for _, f := range archive.File {
		if f.UncompressedSize64 > room { // package zip reads no more than is declared
			return errBigWorkbook
		}
		room -= f.UncompressedSize64
		isWorkbook = isWorkbook || strings.HasSuffix(f.Name, "workbook.xml")
	}
	if !isWorkbook {
		return errors.New("this is a zip file but not an xlsx workbook; save the list as .xlsx or CSV")
	}
	for _, f := range archive.File {
		if strings.HasSuffix(f.Name, ".xml") && (strings.Contains(f.Name, "worksheets") || strings.Contains(f.Name, "sharedStrings")) {
			if err := wellFormed(f); err != nil {
				return damaged(fmt.Errorf("%s: %w", f.Name, err))
			}
		}
	}
	return nil
}

func wellFormed(f *zip.File) error {
	r, err := f.Open()
	if err != nil {
		return err
	}
	defer r.Close()
	for tokens := xml.NewDecoder(r); err == nil; {
		_, err = tokens.Token()
	}
	if err == io.EOF {
		return nil
	}
	return err
}

func sheetRows(book *excelize.File, sheet string, yield func(bom.Row, error) bool) bool {
	var rows *excelize.Rows
	err := guarded(func() (err error) {
		rows, err = book.Rows(sheet)
		return err
	})
	if err == nil {
		defer rows.Close()
	}
	row := bom.Row{Place: bom.Place{Sheet: sheet}}
	for err == nil {
		more := false
		err = guarded(func() (err error) {
			if more = rows.Next(); !more {
				return rows.Error()
			}
			row.Cells, err = rows.Columns(excelize.Options{RawCellValue: true})
			return err
		})
		if row.RowNumber++; err == nil && (!more || !yield(row, nil)) {
			return !more
		}
	}
	yield(bom.Row{}, fmt.Errorf("sheet %q: %w", sheet, err))
	return false
}

// guarded runs a call into excelize, which can panic on a malformed workbook.
func guarded(call func() error) (err error) {
	defer func() {
		if p := recover(); p != nil {
			err = damaged(fmt.Errorf("%v", p))
		}
	}()
	if err := call(); err != nil {
		return damaged(err)
	}
	return nil
}

func damaged(err error) error { return fmt.Errorf("the workbook is damaged: %w", err) }
