package bom_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno/bom"
)

func TestColumnsAreFound(t *testing.T) {
	data := []string{"10|Kamo|4|CPA1610B-1B|12.5", "20|Otsuka|1|TGX50-M|7.25", "30|NSK|2|6204-2RS|0.5"}
	for _, header := range []string{
		"Item|Manufacturer|Qty (pcs)|Part No.|Price",
		"項番|メーカー|数量|型番|単価",
		"번호|제조사|수량|품번|단가",
		"序号|品牌|数量|规格型号|单价",
		"Pos.|Hersteller|Stückzahl|Artikel-Nr.|Preis",
		"Repère|Fabricant|Qté|Référence|Prix",
		"Nº|Fabricante|Cantidad|Código|Precio",
		"Pos|Produttore|Q.tà|Codice|Prezzo",
		"No|ﾒｰｶｰ|ｽｳﾘｮｳ|ｶﾀﾊﾞﾝ|単価",
		" ＩＴＥＭ | MAKER | Q'ty | 型番 / Model | price ",
	} {
		o := checked(t, bom.Options{}, append([]string{"Parts list", "Part number:|A-100", "", header}, data...)...)
		equal(t, header, o.Layouts, []bom.Layout{{HeaderRow: 4, CodeColumn: 4, QuantityColumn: 3, MakerColumn: 2}})
		equal(t, header, o.rows, []string{"title", "title", "blank", "header", "ok", "ok", "skipped"})
	}
	byContent := []bom.Layout{{CodeColumn: 4, QuantityColumn: 3, MakerColumn: 2}}
	equal(t, "no header", checked(t, bom.Options{}, data...).Layouts, byContent)
	equal(t, "unknown language", checked(t, bom.Options{},
		append([]string{"Rivi|Valmistaja|Määrä|Tuote|Hinta"}, data...)...).Layouts,
		[]bom.Layout{{HeaderRow: 1, CodeColumn: 4, MakerColumn: 2}})

	ownNumbers := checked(t, bom.Options{}, "Part number|Spec|Qty", "A-100|TGX50-M|1")
	equal(t, "the buyer's own numbers", ownNumbers.Layouts[0].CodeColumn, 2)
}

func TestColumnsCanBeNamed(t *testing.T) {
	rows := []string{"Old|New|Per axis|Overall", "TGX35-M|TGX50-M|1|3"}
	equal(t, "an old code is only mentioned", checked(t, bom.Options{QuantityColumn: "D"}, rows...).totals(),
		[]string{"3 TGX50-M [otsuka]"})
	equal(t, "unless its column is named", checked(t, bom.Options{CodeColumn: "A", QuantityColumn: "D"},
		rows...).totals(), []string{"3 TGX35-M [otsuka]"})
	for _, name := range []string{"new", "B", "2"} {
		o := checked(t, bom.Options{CodeColumn: name, QuantityColumn: "D"}, rows...)
		equal(t, name, o.totals(), []string{"3 TGX50-M [otsuka]"})
	}
	o := checked(t, bom.Options{CodeColumn: "New"}, rows...)
	equal(t, "two columns of numbers", append(o.totals(), brief(o.Notes)...),
		[]string{"0 TGX50-M [otsuka]?", "code-elsewhere 2", "quantity-column 2"})

	if _, err := bom.Check(rowsOf(rows...), bom.Options{CodeColumn: "Newest"}, nil); !errors.Is(err, bom.ErrNoColumn) {
		t.Errorf("a name that no column has: %v", err)
	}
	_, err := bom.Check(rowsOf(rows...), bom.Options{Vendor: "acme"}, nil)
	if !errors.Is(err, catalog.ErrUnknownVendor) {
		t.Errorf("an unknown vendor: %v", err)
	}
}

func TestOtherMakersAreSkippedButNearMissesAreNot(t *testing.T) {
	for cells, want := range map[string]string{
		"6204-2RS|NSK": "skipped", "M8x20|": "skipped", "HSR25A|THK": "skipped",
		"RS40|Tsubaki": "skipped", "|": "skipped", "TB6600|Toshiba": "skipped",
		"CJ1W-OC211|Omron": "skipped", "O-ring P20|": "skipped", "CRANK ARM|": "skipped",
		"OBLONG PLATE 20|": "skipped", "CRA161OA-1BF-L992|": "invalid", "CR1610A-1BF-L992|": "invalid",
		"CRB1610A-1BF-L992|": "invalid", "0RS100-12-270-S-BE-E-33R1|": "invalid",
		"RCA1610A-1BF-L992|": "invalid", "CRA1610A-1BF-L1000|Misumi": "invalid", "TGX36-M|": "invalid",
		"Kamo CRA1610A-1BF-L992|": "ok", "ORS100|": "incomplete",
		"ORS100-7-270-S-BE-E-33R1|": "special", `="TGX50-M"|`: "ok", "\u00a0'TGX50-M\u200b|": "ok",
	} {
		equal(t, cells, checked(t, bom.Options{}, "Item|Code|Maker", "1|CJ16B|", "2|"+cells).rows[2], want)
	}
	o := checked(t, bom.Options{}, "Item|Code|Maker", "1|CJ16B|", "2|RS40|Tsubaki", "TGX50-M|Otsuka")
	equal(t, "notes", brief(o.Notes), []string{"unknown-code 3"})
}

func TestQuantities(t *testing.T) {
	for want, cells := range map[string][]string{
		"3":       {"3", " 3 ", "３", "3.0", "3,00", "3 pcs", "x3", "3個", "3개", "3.00E+00", "+3", "03"},
		"1200":    {"1200", "1,200", "1.200", "1 200", "1'200", "1,200.00", "1200.000"},
		"0":       {"0"},
		"unknown": {"", "-3", "2.5", "1,000", "1.000", "3 m", "2x3", "1-2", "NaN", "Inf", "1e30", "(3)"},
	} {
		for _, cell := range cells {
			var got string
			_, err := bom.Check(rowsOf("Code|Qty", "CJ16B|"+cell), bom.Options{},
				func(l bom.Line) error { got = l.Quantity.String(); return nil })
			if got != want || err != nil {
				t.Errorf("%q is %s (%v), want %s", cell, got, err, want)
			}
		}
	}
}

func TestErrorsStopTheCheck(t *testing.T) {
	broken := errors.New("broken")
	_, err := bom.Check(func(yield func(bom.Row, error) bool) { yield(bom.Row{}, broken) }, bom.Options{}, nil)
	if err != broken {
		t.Errorf("from the rows: %v", err)
	}
	calls := 0
	_, err = bom.Check(rowsOf("CJ16B", "CJ20B"), bom.Options{}, func(bom.Line) error { calls++; return broken })
	if err != broken || calls != 1 {
		t.Errorf("from the callback: %v after %d calls", err, calls)
	}
	if result, err := bom.Check(nil, bom.Options{}, nil); err != nil || len(result.Layouts) != 0 {
		t.Errorf("no rows: %v, %v", result, err)
	}
}

func TestEveryRowComesBackInOrder(t *testing.T) {
	cell := rapid.SampledFrom([]string{"", " ", "Code", "Qty", "Kamo", "2", "CJ16B", "CJ16B", "cj 16 b", "6204",
		"CRA16I0A", "---"})
	seeded.Check(t, func(t *rapid.T) {
		lines := rapid.SliceOf(rapid.Map(rapid.SliceOfN(cell, 1, 4),
			func(cells []string) string { return strings.Join(cells, "|") })).Draw(t, "lines")
		lines = slices.Repeat(lines, rapid.SampledFrom([]int{1, 1, 1, 60}).Draw(t, "repeats"))
		n := 0
		result, err := bom.Check(rowsOf(lines...), bom.Options{}, func(l bom.Line) error {
			if n++; l.RowNumber != n || strings.Join(l.Cells, "|") != lines[n-1] {
				return fmt.Errorf("row %d came back as %v", n, l.Row)
			}
			return nil
		})
		counted := 0
		for _, rows := range result.Kinds {
			counted += rows
		}
		if err != nil || n != len(lines) || counted != n {
			t.Fatalf("of %d rows, %d came back and %d were counted: %v", len(lines), n, counted, err)
		}
	})
}

func TestManyDifferentCodesAreBoundedAndSaySo(t *testing.T) {
	var lines []string
	for i := range 20_001 {
		lines = append(lines, fmt.Sprintf("SFP125-%d", 1+i))
	}
	o := checked(t, bom.Options{}, lines...)
	equal(t, "special rows", o.Statuses["special"], len(lines))
	equal(t, "totals", len(o.Totals), 20_000)
	equal(t, "notes", brief(o.Notes), []string{"totals-truncated 20001"})
}

func TestColumnLetter(t *testing.T) {
	for column, want := range map[int]string{-1: "", 0: "", 1: "A", 26: "Z", 27: "AA", 702: "ZZ", 16384: "XFD"} {
		equal(t, fmt.Sprint(column), bom.ColumnLetter(column), want)
	}
}
