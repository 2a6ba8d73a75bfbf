package bom_test

import (
	"fmt"
	"iter"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/camdrive/camdrive/partno/bom"
)

// rowsOf reads a row from each line, with cells parted by bars. A line "#Name" begins a sheet.
func rowsOf(lines ...string) iter.Seq2[bom.Row, error] {
	return func(yield func(bom.Row, error) bool) {
		var row bom.Row
		for _, line := range lines {
			if name, ok := strings.CutPrefix(line, "#"); ok {
				row.Place = bom.Place{Sheet: name}
				continue
			}
			// The cells' memory is used again, as a file reader would.
			row.RowNumber, row.Cells = row.RowNumber+1, append(row.Cells[:0], strings.Split(line, "|")...)
			if !yield(row, nil) {
				return
			}
		}
	}
}

// outcome is a checked list in short words.
type outcome struct {
	bom.Result
	rows []string // each row's status, or its kind if it is no part
}

func checked(t *testing.T, options bom.Options, lines ...string) (o outcome) {
	t.Helper()
	var err error
	o.Result, err = bom.Check(rowsOf(lines...), options, func(l bom.Line) error {
		if l.Kind == bom.Part {
			o.rows = append(o.rows, string(l.Report.Status))
		} else {
			o.rows = append(o.rows, string(l.Kind))
		}
		return nil
	})
	if err != nil {
		t.Fatalf("%q: %v", lines, err)
	}
	return o
}

func (o outcome) totals() (totals []string) {
	for _, t := range o.Totals {
		totals = append(totals, fmt.Sprint(t.Quantity, " ", t.Code, " ", t.Vendors, strings.Repeat("?", t.UnknownRows)))
	}
	return totals
}

func brief(findings []bom.Finding) (lines []string) {
	for _, f := range findings {
		line := string(f.ID)
		for _, p := range f.Places {
			line += fmt.Sprint(" ", p.Sheet, p.RowNumber)
		}
		lines = append(lines, line)
	}
	return lines
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
