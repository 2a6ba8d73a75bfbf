package listfile

import (
	"context"
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/bom"
)

// checkRows asks for a refusal with a cause, or else for rows that keep what package bom relies on.
func checkRows(t *testing.T, file string) {
	list, err := Read(context.Background(), strings.NewReader(file), Options{MaxBytes: 4 << 20})
	if err == nil {
		var last bom.Place
		for row, rowErr := range list.Rows {
			if err = rowErr; err != nil {
				break
			}
			if row.RowNumber < 1 || row.Sheet == last.Sheet && row.RowNumber <= last.RowNumber && row.RowNumber > 1 {
				t.Fatalf("%v follows %v", row.Place, last)
			}
			if last = row.Place; !utf8.ValidString(strings.Join(row.Cells, " ") + row.Sheet) {
				t.Fatalf("%v has bad text: %q", row.Place, row.Cells)
			}
			for _, d := range row.Details {
				if d.Column < 1 || d.Column > len(row.Cells) {
					t.Fatalf("%v has a detail of no cell: %+v", row.Place, d)
				}
			}
		}
	}
	for _, cause := range []error{nil, ErrFormat, ErrDamaged, ErrTooBig, ErrEncoding} {
		if errors.Is(err, cause) {
			return
		}
	}
	t.Fatalf("an error with no cause: %v", err)
}

func fuzz(f *testing.F, wrap func(string) string, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) { checkRows(t, wrap(text)) })
}

func FuzzXLS(f *testing.F) {
	fuzz(f, itself, sample(f, "features.xls"), sample(f, "lists/excel-97.xls"))
}

// A changed byte in a zip only fails its checksum, so the sheet is changed before packing.
func FuzzXLSX(f *testing.F) {
	fuzz(f, func(sheet string) string { return packed(sheet) },
		header+`<row hidden="1">`+jig+`<c r="C2" s="1"><f/><v>2</v></c></row>`+
			`|<mergeCells><mergeCell ref="A1:B2"/></mergeCells>`)
}

func FuzzODS(f *testing.F) {
	fuzz(f, flatODSOf, odsRow, `<table-row-group><table-row><table-cell number-rows-spanned="2"><p>a<s c="2"/>
		<span>b</span></p></table-cell></table-row></table-row-group>`)
}

func FuzzXML(f *testing.F) { fuzz(f, itself, excelXMLSample) }

func FuzzHTML(f *testing.F) {
	fuzz(f, func(body string) string { return "<html>" + body }, htmlList,
		"<style>.a{display:none}</style>"+
			"<table><tr><td rowspan=2 class=a><s>a<table><td>b<td x:num=1>1</table><tr><td>c</table>")
}

func FuzzMail(f *testing.F) {
	fuzz(f, func(rest string) string { return from + rest },
		multipart("mixed", multipart("alternative", plainBody+"a\n> CJ16B", htmlBody+htmlList), attached("a", csvList)),
		"Content-Type: text/plain; format=flowed; delsp=yes\n\n2 x \nCJ16B\n> a \n> b")
}

func FuzzAligned(f *testing.F) {
	fuzz(f, itself, "Pos Code        Qty Unit\n 10 CRA2010A-     2 pcs\n    1AF-L1000\n 20 CJ16B  1\n\f1 CJ20B   3 治具")
}

func FuzzMarkdown(f *testing.F) {
	fuzz(f, func(rows string) string { return "|a|b|\n|-|-|\n" + rows }, "|~~CJ16B~~ [a](b)|**2** \\||")
}
