package listfile

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/bom"
)

func TestOnlyWhatCouldRunIsDefused(t *testing.T) {
	for _, cell := range []string{"-5", "+2", "-0,25", "-1.5E-3", "-5%", "-$5.00", "-", "---", "a=1", ""} {
		if defused(cell) != cell {
			t.Errorf("%q became %q", cell, defused(cell))
		}
	}
	for _, cell := range []string{"=1", "-2+3", "+A1", "@x", " =1", "\u200b=1", "\t1", "＝1", "-5\n=1", `="a"&"b"`} {
		if defused(cell) != "'"+cell {
			t.Errorf("%q became %q", cell, defused(cell))
		}
	}
	if got := defused(`="=1+1"`); got != "'=1+1" {
		t.Errorf("a formula inside a text formula became %q", got)
	}
}

// copyOf checks sheets of rows, with cells parted by bars, and returns the lines of their copy.
func copyOf(t *testing.T, sheets ...[]string) []string {
	t.Helper()
	rows := func(yield func(bom.Row, error) bool) {
		for i, sheet := range sheets {
			for n, line := range sheet {
				place := bom.Place{Sheet: fmt.Sprint("S", i+1), RowNumber: n + 1}
				yield(bom.Row{Place: place, Cells: strings.Split(line, "|")}, nil)
			}
		}
	}
	var text strings.Builder
	annotated := NewCopy(&text, &List{hasSheets: true})
	result, err := bom.Check(rows, bom.Options{Vendor: catalog.Kamo}, annotated.Line)
	if annotated.Warn(result.Findings); err != nil || annotated.Flush() != nil {
		t.Fatal(err)
	}
	again, err := Check(strings.NewReader(text.String()), bom.Options{Vendor: catalog.Kamo})
	withoutRows := cmpopts.IgnoreFields(bom.Total{}, "Places")
	if diff := cmp.Diff(result.Totals, again.Totals, withoutRows); diff != "" || err != nil {
		t.Errorf("the copy has other totals, %v (-list +copy):\n%s", err, diff)
	}
	return strings.Split(strings.Trim(text.String(), "\ufeff\n"), "\n")
}

const noPinion = "the Kamo CRA2010 rack has no pinion of its size and vendor in the list"

func TestEachSheetKeepsItsHeadingsAndTheVerdictsAreInLine(t *testing.T) {
	got := copyOf(t,
		[]string{"Code|Qty", "CRA2010A-1AF-L1000|1"},
		[]string{"数量|品名|型番", "2|Jig|CJ20B"},
		[]string{"Jig|CJ16B|4"})
	want := []string{
		"Code,Qty,,status,canonical,advice,sheet",
		"CRA2010A-1AF-L1000,1,,ok,CRA2010A-1AF-L1000,warning: " + noPinion + ",S1",
		"数量,品名,型番,status,canonical,advice,sheet",
		"2,Jig,CJ20B,ok,CJ20B,,S2",
		",code,quantity,status,canonical,advice,sheet",
		"Jig,CJ16B,4,ok,CJ16B,,S3",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestALongCopyHasItsWarningsAtTheEnd(t *testing.T) {
	filler := slices.Repeat([]string{strings.Repeat("-", 4000) + "x|1"}, 1100)
	got := copyOf(t, append([]string{"Code|Qty", "CRA2010A-1AF-L1000|1"}, filler...))
	if want := `,,,,"warning on row 2 on sheet ""S1"": ` + noPinion + `",`; got[len(got)-1] != want {
		t.Errorf("got %.200s, want %s", got[len(got)-1], want)
	}
}
