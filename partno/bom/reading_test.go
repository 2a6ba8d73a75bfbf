package bom_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

func (o outcome) assumed() string {
	var ids []string
	for _, a := range o.Assumptions {
		ids = append(ids, a.ID)
	}
	return strings.Join(ids, " ")
}

func TestASheetThatRepeatsAnotherIsSaid(t *testing.T) {
	sheet := func(name string, rows ...string) string {
		return "#" + name + "\nItem|Code|Qty\n" + strings.Join(rows, "\n") + "\n"
	}
	bought := func(prefix string, n int) (rows string) {
		for i := range n {
			rows += fmt.Sprintf("\n9|%s-%d|1", prefix, i)
		}
		return rows
	}
	const pinion, rack, jig = "|CPA2010B-1A|", "|CRA2010A-1AF-L1000|", "|CJ20B|"
	x, y := sheet("X", pinion+"1", rack+"3"), sheet("Y", pinion+"1", rack+"2")
	for name, c := range map[string]struct {
		list string
		said bool
	}{
		"nested and flat": {sheet("A", "1|AX|2", "1.1"+pinion+"1", "1.2"+rack+"3") + sheet("B", pinion+"2", rack+"6"),
			true},
		"a sum":           {x + y + sheet("Buy", pinion+"2", rack+"5"), true},
		"two revisions":   {sheet("Rev A", pinion+"1", rack+"3") + sheet("Rev B", pinion+"1", rack+"4", jig+"1"), true},
		"one row changed": {sheet("March", rack+"3"+bought("M", 9)) + sheet("April", rack+"4"+bought("M", 9)), true},
		"two axes":        {x + y, false},
		"two stations":    {sheet("S1", jig+"1"+bought("A", 3)) + sheet("S2", jig+"1"+bought("B", 3)), false},
		"other parts":     {x + sheet("New", "|TGX50-M|1"), false},
	} {
		got := checked(t, bom.Options{}, strings.Split(c.list, "\n")...).assumed()
		equal(t, name, got, map[bool]string{true: "repeated"}[c.said])
	}
}

func TestASheetOfBareCodesIsSaidBesideOneWithQuantities(t *testing.T) {
	lists, parts := []string{"#Lists", "CJ16B", "CJ20B"}, []string{"#Parts", "Code|Qty", "TGX50-M|2"}
	equal(t, "alone", checked(t, bom.Options{}, lists...).assumed(), "")
	equal(t, "beside", checked(t, bom.Options{}, append(lists, parts...)...).assumed(), "quantity-column")
}

func TestWhatTheNameOfASheetSaysOfItsParts(t *testing.T) {
	top := []string{"#Top", "Code|Name|Qty", "AX-100|X axis|2", "AX-200|Y axis|1"}
	for name, want := range map[string]string{
		"AX-100": "levels", "X axis": "levels", "BOM AX-100 rev B": "levels", "Lift x3": "levels",
		"Options": "questioned", "Y axis": "", "AX-1000": "", "Drive": "",
	} {
		rows := append(slices.Clip(top), "#"+name, "Code|Qty", "CJ20B|1")
		equal(t, name, checked(t, bom.Options{}, rows...).assumed(), want)
	}
	own := checked(t, bom.Options{}, "#AX-100", "Level|Code|Qty", "0|AX-100|2", "1|CJ20B|1")
	equal(t, "its own first row", append(own.totals(), own.assumed()), []string{"2 CJ20B [kamo ras]", ""})
}

func TestATableThatRepeatsAnotherIsSaidInAnySheet(t *testing.T) {
	o := checked(t, bom.Options{}, "#A", "Code|Qty", "TGX50-M|1", "#B", "Code|Qty", "CJ20B|2", "Summary|", "CJ20B|2")
	equal(t, "assumed", o.assumed(), "repeated")
}

func TestSheetsCanBeChosen(t *testing.T) {
	rows := []string{"#Old, 2025", "Code|Qty", "CJ20Q|1", "#A", "Code|Qty", "CJ20B|2", "#B", "Code|Qty", "CJ20B|2"}
	o := checked(t, bom.Options{Sheets: "b"}, rows...)
	equal(t, "one", o.totals(), []string{"2 CJ20B [kamo ras]"})
	equal(t, "names", [][]string{o.Sheets, o.SheetsLeftOut}, [][]string{{"Old, 2025", "A", "B"}, {"Old, 2025", "A"}})
	equal(t, "the others are not checked", o.Passed(true), true)
	o = checked(t, bom.Options{Sheets: "A\nB"}, rows...)
	equal(t, "both, on purpose", append(o.totals(), o.assumed()), []string{"4 CJ20B [kamo ras]", ""})
	_, err := bom.Check(rowsOf(rows...), bom.Options{Sheets: "A\nC"}, nil)
	if !errors.Is(err, bom.ErrNoSheet) || !strings.Contains(err.Error(), `"C"; the list has "Old, 2025", "A", "B"`) {
		t.Errorf("a sheet that is not there: %v", err)
	}
}

// The quantities of a random machine are worked out from the top down, and its rows are given in any order.
func TestParentsMultiplyAlongEveryPath(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		needed, want := []int64{1}, int64(0) // of each assembly; of the jig
		var rows []string
		use := func(child string, parents int) int64 {
			parent, n := rapid.IntRange(0, parents-1).Draw(t, "parent"), rapid.Int64Range(1, 5).Draw(t, "quantity")
			link := fmt.Sprintf("A%d|%s|", parent, child)
			if slices.ContainsFunc(rows, func(row string) bool { return strings.HasPrefix(row, link) }) {
				return 0 // an assembly lists each part once
			}
			rows = append(rows, fmt.Sprint(link, n))
			return needed[parent] * n
		}
		for i := range rapid.IntRange(1, 5).Draw(t, "assemblies") {
			needed = append(needed, use(fmt.Sprint("A", i+1), i+1))
			if rapid.Bool().Draw(t, "twice") {
				needed[i+1] += use(fmt.Sprint("A", i+1), i+1)
			}
		}
		for range rapid.IntRange(1, 4).Draw(t, "jigs") {
			want += use("CJ20B", len(needed))
		}
		rows = slices.Insert(rapid.Permutation(rows).Draw(t, "order"), 0, "Parent|Child|Qty")
		result, err := bom.Check(rowsOf(rows...), bom.Options{Levels: bom.LevelsOn}, nil)
		if err != nil || len(result.Totals) != 1 || result.Totals[0].Quantity != want {
			t.Fatalf("%q: %v, %v; want %d", rows, result.Totals, err, want)
		}
	})
}

func TestParentsAreFollowedThroughALongTableOrNotAtAll(t *testing.T) {
	list := func(others int) []string {
		return slices.Concat([]string{"Parent|Child|Qty", "AX|CJ20B|1", "TOP|AX|2"},
			slices.Repeat([]string{"TOP|6204|1"}, others), []string{"SPARES|AX|3"})
	}
	equal(t, "long", checked(t, bom.Options{}, list(1000)...).totals(), []string{"5 CJ20B [kamo ras]"})
	equal(t, "too long", checked(t, bom.Options{}, list(20_000)...).totals(), []string{"0 CJ20B [kamo ras]?"})
}

func TestAnIgnoredColumnNeedNotBeOnEverySheet(t *testing.T) {
	o := checked(t, bom.Options{IgnoreColumns: "DNP\nUnit", QuantityColumn: "Need"},
		"#A", "Code|Need|DNP", "CJ20B|2|x", "#B", "Code|Need|Unit", "CJ20B|3|pair")
	equal(t, "totals", o.totals(), []string{"5 CJ20B [kamo ras]"})
}

func TestAnIgnoredColumnMayBeInATableOnTheRight(t *testing.T) {
	o := checked(t, bom.Options{IgnoreColumns: "DNP"}, "Code|Qty||Code|Qty|DNP", "CJ20B|1||CJ20B|2|x")
	equal(t, "totals", o.totals(), []string{"3 CJ20B [kamo ras]"})
}

func TestARivalIsHeardAfterTheFirstRowsToo(t *testing.T) {
	rows := slices.Concat([]string{"Code|Qty|Order qty"}, slices.Repeat([]string{"CJ20B|1|1"}, 600),
		[]string{"CJ20B|1|5"})
	equal(t, "notes", brief(checked(t, bom.Options{}, rows...).Notes), []string{"quantity-column 602"})
}

// Whatever is made of a table, its totals are the sum of its lines, and an order is given only if all are known.
func TestTheTotalsAreTheSumOfTheLines(t *testing.T) {
	oneOf := func(texts string) *rapid.Generator[string] { return rapid.SampledFrom(strings.Split(texts, ";")) }
	headings := oneOf(";Code;Name;Qty;Qty;Total qty;Level;Item;Parent;Parent qty;Sets;Spares;Unit;DNP;Amount")
	cells := oneOf(";CJ20B;CJ20B; CJ20B;A;A/B;B x2;Summary;0;1;2;3;1.1;2,000;0,5;>;x;pair;mm;〃;void;3 pcs CJ20B")
	row := func(cell *rapid.Generator[string]) *rapid.Generator[string] {
		return rapid.Map(rapid.SliceOfN(cell, 1, 5), func(cells []string) string { return strings.Join(cells, "|") })
	}
	seeded.Check(t, func(t *rapid.T) {
		lines := rapid.SliceOf(rapid.OneOf(row(headings), row(cells), row(cells), row(cells))).Draw(t, "lines")
		options := bom.Options{Vendor: "kamo",
			Levels: rapid.SampledFrom([]bom.Levels{"", "on", "off"}).Draw(t, "levels")}
		sum, allKnown := 0.0, true
		result, err := bom.Check(rowsOf(lines...), options, func(l bom.Line) error {
			for _, c := range l.Codes {
				n, known := c.Quantity.Value()
				sum, allKnown = sum+n, allKnown && (known || c.Mention || c.Excluded)
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
		order, err := result.Order(2)
		if (err == nil) != (allKnown && sum > 0) || err == nil && float64(order[0].Quantity) != 2*sum {
			t.Fatalf("%q: the lines have %v, and the order %v, %v", lines, sum, order, err)
		}
	})
}

func TestNoOrderIsMadeOfATotalThatIsNotSettled(t *testing.T) {
	code, otsuka := partno.MustParse("TGX50-M"), []catalog.Vendor{catalog.Otsuka}
	for name, total := range map[string]bom.Total{
		"no vendor":           {Code: code, Quantity: 1},
		"an unknown quantity": {Code: code, Vendors: otsuka, UnknownRows: 1},
		"too many":            {Code: code, Vendors: otsuka, Quantity: math.MaxInt64/2 + 1},
	} {
		if _, err := (bom.Result{Totals: []bom.Total{total}}).Order(2); !errors.Is(err, bom.ErrNoOrder) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestWhatASourceKnowsOfARow(t *testing.T) {
	for want, row := range map[string]bom.Row{
		"2 hidden":        {Hidden: true},
		"2 struck":        {Details: []bom.Detail{{Column: 1, MaybeStruck: true}}},
		"2 levels":        {Indent: 1},
		"unknown ":        {Mention: true},
		"unknown mention": {Mention: true, Cells: []string{"add 2 x CJ20B"}},
	} {
		if row.Cells == nil {
			row.Cells = []string{"CJ20B", "2"}
		}
		rows := func(yield func(bom.Row, error) bool) {
			_ = yield(bom.Row{Cells: []string{"Code", "Qty"}}, nil) &&
				yield(bom.Row{Cells: []string{"AX", "3"}}, nil) &&
				yield(row, nil)
		}
		var last bom.Line
		result, err := bom.Check(rows, bom.Options{}, func(l bom.Line) error { last = l; return nil })
		if got := fmt.Sprint(last.Quantity, " ", outcome{Result: result}.assumed()); got != want || err != nil {
			t.Errorf("got %s, %v; want %s", got, err, want)
		}
	}
}

func TestAnIgnoredColumnRaisesNoNote(t *testing.T) {
	rows := func(yield func(bom.Row, error) bool) {
		_ = yield(bom.Row{Cells: []string{"Code", "Qty", "Price"}}, nil) &&
			yield(bom.Row{Cells: []string{"CJ16B", "1", "9"}, Details: []bom.Detail{{Column: 3, Amended: true}}}, nil)
	}
	result, err := bom.Check(rows, bom.Options{IgnoreColumns: "C"}, nil)
	if err != nil || len(result.Notes) > 0 {
		t.Errorf("%v, %v", result.Notes, err)
	}
}

func TestAnotherMakerOutweighsAllButAValidCode(t *testing.T) {
	for cells, want := range map[string]string{
		"CRS2010-FX-8201ELF|Bourns": "skipped, passes", "CRA1610A|Acme": "skipped, passes",
		"CRA1610A-1BF-L992|Acme": "ok, passes", "CRA1610A-1BF-L1000|Acme": "skipped, fails",
		"Kamo CRA1610A-1BF-L1000|Acme": "invalid, fails", "CRA1610A-1BF-L1000|Misumi": "invalid, fails",
		"CRA1610A-1BF-L1000|Buy": "invalid, fails", "CRA1610A-1BF-L1000|Kamoo": "invalid, fails",
	} {
		o := checked(t, bom.Options{}, "Code|Maker", cells)
		equal(t, cells, o.rows[1]+map[bool]string{true: ", passes", false: ", fails"}[o.Passed(true)], want)
	}
}

func TestOnlyACopyOfAListedCodeLosesItsNumber(t *testing.T) {
	equal(t, "alone", checked(t, bom.Options{}, "CPA2010B-1A001").rows, []string{"invalid"})
	equal(t, "no copy is number 0", checked(t, bom.Options{}, "CPA2010B-1A", "CPA2010B-1A000").rows[1], "invalid")
	equal(t, "after it", checked(t, bom.Options{}, "CPA2010B-1A", "CPA2010B-1A002").rows, []string{"ok", "ok"})
}
