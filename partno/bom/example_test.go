package bom_test

import (
	"fmt"

	"github.com/camdrive/camdrive/partno/bom"
)

func ExampleCheck() {
	list := [][]string{
		{"Part number", "Qty", "Maker"},
		{"CPA2010B-1A", "1", "Kamo"},
		{"CRA2010A-1AF-L1000X3", "2", "Kamo"},
		{"6204-2RS", "4", "NSK"},
	}
	rows := func(yield func(bom.Row, error) bool) {
		for i, cells := range list {
			if !yield(bom.Row{Place: bom.Place{RowNumber: i + 1}, Cells: cells}, nil) {
				return
			}
		}
	}
	result, err := bom.Check(rows, bom.Options{}, func(line bom.Line) error {
		fmt.Printf("row %d: %s %q\n", line.RowNumber, line.Kind, line.Report.Status)
		return nil
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, total := range result.Totals {
		fmt.Println(total.Quantity, "×", total.Code)
	}
	for _, finding := range result.Findings {
		fmt.Println(finding.ID, "in row", finding.Places[0].RowNumber)
	}
	// Output:
	// row 1: header ""
	// row 2: part "ok"
	// row 3: part "ok"
	// row 4: skipped ""
	// 1 × CPA2010B-1A
	// 6 × CRA2010A-1AF-L1000
	// no-jig in row 3
}

func ExampleResult_Order() {
	list := [][]string{{"Level", "Part number", "Qty"}, {"1", "Index table", "2"}, {"2", "TGX50-M", "2"}}
	rows := func(yield func(bom.Row, error) bool) {
		for i, cells := range list {
			if !yield(bom.Row{Place: bom.Place{RowNumber: i + 1}, Cells: cells}, nil) {
				return
			}
		}
	}
	result, err := bom.Check(rows, bom.Options{}, nil)
	if err != nil {
		fmt.Println(err)
		return
	}
	order, err := result.Order(10) // for ten machines
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, line := range order {
		fmt.Println(line.Quantity, line.Code, "from", line.Vendor.Name())
	}
	for _, a := range result.Assumptions {
		fmt.Println(a.Taken)
	}
	// Output:
	// 40 TGX50-M from Otsuka
	// In row 3, the quantity is multiplied by those of the assemblies above it.
}
