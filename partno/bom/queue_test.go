package bom_test

import (
	"errors"
	"fmt"
	"runtime"
	"testing"
	"testing/synctest"

	"github.com/camdrive/camdrive/partno/bom"
)

// endless gives a different row for ever, and counts them. Every 50th has a code of ours.
func endless(given *int) func(func(bom.Row, error) bool) {
	return func(yield func(bom.Row, error) bool) {
		row := bom.Row{Cells: make([]string, 1)}
		for more := true; more; more = yield(row, nil) {
			*given++
			row.RowNumber, row.Cells[0] = *given, textOf(*given)
		}
	}
}

func textOf(row int) string {
	if row%50 == 0 {
		return fmt.Sprint("SFP125-", row)
	}
	return fmt.Sprint("M-", row)
}

func TestLinesComeInOrderAndOnlyAFewRowsAreReadAhead(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	// The bubble fails the test if a goroutine is left blocked in it.
	synctest.Test(t, func(t *testing.T) {
		given, enough := 0, errors.New("enough")
		var kept []bom.Line
		_, err := bom.Check(endless(&given), bom.Options{}, func(l bom.Line) error {
			if kept = append(kept, l); given-l.RowNumber > 3000 {
				t.Fatalf("row %d came back when %d were read", l.RowNumber, given)
			} else if len(kept) == 10_000 {
				return enough
			}
			return nil
		})
		if err != enough {
			t.Fatal(err)
		}
		for i, l := range kept {
			want := textOf(i + 1)
			if l.RowNumber != i+1 || l.Cells[0] != want || l.Report.Input != want && l.Kind == bom.Part {
				t.Fatalf("line %d is %+v", i+1, l)
			}
		}
	})
}

func TestTheRowsBeforeAnErrorComeBack(t *testing.T) {
	broken, lines := errors.New("broken"), 0
	rows := func(yield func(bom.Row, error) bool) {
		for i := range 700 {
			yield(bom.Row{Cells: []string{textOf(i)}}, nil)
		}
		yield(bom.Row{}, broken)
	}
	_, err := bom.Check(rows, bom.Options{}, func(bom.Line) error { lines++; return nil })
	if err != broken || lines != 700 {
		t.Errorf("%d lines, %v", lines, err)
	}
}
