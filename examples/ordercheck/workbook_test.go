package main

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// workbook has the sample on a sheet "Axes", from the given row, after an empty first sheet.
func workbook(t testing.TB, firstRow int, edit func(*excelize.File) error) string {
	t.Helper()
	book := excelize.NewFile()
	records, readErr := csv.NewReader(strings.NewReader(gantry)).ReadAll()
	_, err := book.NewSheet("Axes")
	for i, record := range records {
		row := strconv.Itoa(firstRow + i)
		err = errors.Join(err, book.SetSheetRow("Axes", "A"+row, &record))
		if quantity, notNumber := strconv.Atoi(record[3]); notNumber == nil {
			err = errors.Join(err, book.SetCellInt("Axes", "D"+row, int64(quantity)))
		}
	}
	if edit != nil {
		err = errors.Join(err, edit(book))
	}
	var data bytes.Buffer
	if err := errors.Join(readErr, err, book.Write(&data), book.Close()); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func onAxes(want []string) []string {
	for i, line := range want {
		if !strings.HasPrefix(line, "no-") {
			want[i] = "Axes" + line
		}
	}
	return want
}

func TestWorkbooks(t *testing.T) {
	checkListGives(t, "plain", workbook(t, 1, nil), onAxes(wantGantry(0)))
	checkListGives(t, "rows that the file leaves out", workbook(t, 5, nil), onAxes(wantGantry(4)))
	checkListGives(t, "number format", workbook(t, 1, func(book *excelize.File) error {
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: new("0.000")})
		return errors.Join(err, book.SetCellStyle("Axes", "D2", "D11", style))
	}), onAxes(wantGantry(0)))

	want := append(onAxes(wantGantry(0))[:10], "Spares2 ok CPA1610B-1B ×1", "Spares3 ok CJ16B ×1", "no-pinion[10 11]")
	checkListGives(t, "a hidden sheet", workbook(t, 1, func(book *excelize.File) error {
		_, err := book.NewSheet("Spares")
		return errors.Join(err, book.SetSheetCol("Spares", "C1", &[]string{"型番", "CPA1610B-1B", "CJ16B"}),
			book.SetSheetVisible("Spares", false))
	}), want)
}

// repacked passes each file of a zip through change.
func repacked(t testing.TB, data string, change func(name, content string) string) string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	packer := zip.NewWriter(&out)
	for _, f := range archive.File {
		r, openErr := f.Open()
		w, createErr := packer.CreateHeader(&zip.FileHeader{Name: f.Name})
		if err := errors.Join(openErr, createErr); err != nil {
			t.Fatal(err)
		}
		content, readErr := io.ReadAll(r)
		_, writeErr := io.WriteString(w, change(f.Name, string(content)))
		err = errors.Join(err, readErr, writeErr)
	}
	if err := errors.Join(err, packer.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestBadWorkbooksAreRefused(t *testing.T) {
	good := workbook(t, 1, nil)
	checkRefused(t, "cut short", good[:len(good)/2], "damaged")
	checkRefused(t, "half a sheet", repacked(t, good, func(name, content string) string {
		if strings.HasSuffix(name, "sheet2.xml") {
			return content[:len(content)/2]
		}
		return content
	}), "damaged")

	for cause, header := range map[string]*zip.FileHeader{
		"over 256 MB":          {Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 256<<20 + 1},
		"not an xlsx workbook": {Name: "content.xml"},
	} {
		var data bytes.Buffer
		packer := zip.NewWriter(&data)
		_, err := packer.CreateRaw(header)
		if err := errors.Join(err, packer.Close()); err != nil {
			t.Fatal(err)
		}
		checkRefused(t, cause, data.String(), cause)
	}
}
