package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestList(t *testing.T) {
	w := upload("/list", "部品.csv", "code,qty\nORS100,1\nTGX35-M,2\nTGX35-Q,1\nTGX35-M,3\n")
	shows(t, w, 200, `class="verdict fail"`, "部品.csv", "row 4", "TGX35-<mark>Q</mark>", "row 2", ">incomplete<",
		"Totals", ">5<", "TGX35-M", `id="obstacles"`)
	// With no script the browser forgets the file, so the page carries it.
	shows(t, pressWithFile(w, "/list/checked.csv", "", ""), 200, "TGX35-Q,1,invalid")
	shows(t, pressWithFile(w, "/list/order.csv", "", ""), 400, "no order yet", `id="obstacles"`)

	book := excelize.NewFile()
	if err := book.SetSheetRow("Sheet1", "A1", &[]string{"bracket for TGX36-M"}); err != nil {
		t.Fatal(err)
	}
	workbook := must(book.WriteToBuffer()).String()
	shows(t, upload("/list", "a.xlsx", workbook), 200, "Sheet1, ", "row 1, column A", ", mentioned", ">invalid<")
	shows(t, upload("/list", "a.xlsx", workbook, "sheets", "Other"), 400, `sheets.help" aria-invalid`)
	shows(t, upload("/list", "a.csv", "a,b\n7,TGX35-M\n", "quantity_column", "A"), 200, "Totals", ">7<")
	shows(t, upload("/list", "a.csv", strings.Repeat("ORS100\n", maxShown)+"TGX35-Q\n"), 200, "TGX35-<mark>Q</mark>",
		"1 more")
	shows(t, upload("/list", "a.csv", ""), 400, "empty")
	shows(t, upload("/list", "a.csv", "TGX35-M", "code_column", "nowhere"), 400, "nowhere")
	shows(t, upload("/list", "a.csv", strings.Repeat("x,", 1<<20)), 400, "ow 1", "no table")
	shows(t, upload("/list", "", ""), 400, "Choose a file")
	shows(t, post("/list", "TGX35-M"), 400, "multipart")
}

func TestBlankRowsAtASheetsEndDoNotCount(t *testing.T) {
	book := excelize.NewFile()
	err := errors.Join(book.SetCellStr("Sheet1", "A1", "TGX35-M"), book.SetRowHeight("Sheet1", maxListRows+9, 30))
	if err != nil {
		t.Fatal(err)
	}
	shows(t, upload("/list", "a.xlsx", must(book.WriteToBuffer()).String()), 200, `class="verdict pass"`)
}

func TestASentenceThatWrapsTwoErrorsIsOneFault(t *testing.T) {
	sentence := fmt.Errorf("sheet 2: %w: %w", errors.New("it is damaged"), errors.New("it ends early"))
	want := []fault{{"", "sheet 2: it is damaged: it ends early"}, errNoFile}
	if got := faultsOf(errors.Join(sentence, errNoFile)); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestAnAssumptionIsShownAndOverruled(t *testing.T) {
	// The limiters' 8 may be for one of the 4 units, or for all of them.
	w := upload("/list", "a.csv", "level,part,qty\n1,drive unit,4\n2,TGX35-M,8\n")
	shows(t, w, 200, `class="verdict pass"`, "Totals", ">32<", "Assumed.", `href="#levels"`, "Order", ">32 ×<")
	w = pressWithFile(w, "/list", "", "", "levels", "off", "sets", "3")
	shows(t, w, 200, "Totals", ">8<", "Order", ">24 ×<")
	lacks(t, w, "Assumed.")
	shows(t, pressWithFile(w, "/list/order.csv", "", ""), 200, "vendor,code", "TGX35-M", ",24,")
	shows(t, pressWithFile(w, "/list/order.csv", "b.csv", "code,qty\nTGX50-M,1\n"), 200, "TGX50-M", ",3,")
}
