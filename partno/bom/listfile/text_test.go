package listfile

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/internal/seeded"
)

func TestMarkdown(t *testing.T) {
	wantRows(t, "", `# Parts, rev. **B**
| Code | Qty | Note |
|:--|--:|---|
| [CJ16B](a.html) | **6** | M8*20 \| M8*30 |
| ~~CJ20B~~ | ~~2~~ _3_ | a<br>b &amp; c |
`+"`CJ25B` | 1 | **", `
:1|# Parts, rev. B
:2||Code|Qty|Note|
:3||:--|--:|---|
:4||CJ16B|6|M8*20 | M8*30|
:5||CJ20B{struck}|3{amended}|a⏎b & c|
:6||CJ25B|1|**`)
}

func TestColumnsAlignedWithSpaces(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"empty cells": {`
Code      Text          Price   Qty
CJ16B                    7,50     2
CJ20B     Jig, steel             12`, ":2|Code|Text|Price|Qty\n:3|CJ16B||7,50|2\n:4|CJ20B|Jig, steel||12"},
		"numbers on the right of their cells": {`
Item   Code      Qty      Maker
     1 CJ16B           12 Kamo
     2 CJ20B            1`, ":2|Item|Code|Qty|Maker\n:3|1|CJ16B|12|Kamo\n:4|2|CJ20B|1"},
		"headings one space apart": {`
Pos Part number   Qty Unit
 10 CJ16B           2 pcs`, ":2|Pos|Part number|Qty|Unit\n:3|10|CJ16B|2|pcs"},
		"a unit with no heading": {`
Code        Qty
CJ16B     2 pcs
CJ20B    12 pcs`, ":2|Code|Qty\n:3|CJ16B|2 pcs\n:4|CJ20B|12 pcs"},
		"wide characters": {`
品名            型番     数量
ラック用治具    CJ16B    2
治具            CJ20B    3`, ":2|品名|型番|数量\n:3|ラック用治具|CJ16B|2\n:4|治具|CJ20B|3"},
		"typed in a font of uneven width": {`
Part number   Qty   Price 2026
CJ16B     2      75
CRA2010A-1AF-L1000   6   90`, ":2|Part number|Qty|Price 2026\n:3|CJ16B|2|75\n:4|CRA2010A-1AF-L1000|6|90"},
		"a drawn table": {"│ Code  │ Qty │\n│ CJ16B │   2 │", ":1|Code|Qty\n:2|CJ16B|2"},
		"a wrapped code": {`
Code            Qty
CRA2010A-1AF-     2
L1000`, ":2|Code|Qty\n:3|CRA2010A-1AF-L1000|2"},
		"a code cut short, above another row": {`
Code        Qty
CRA2010A-     2
CJ16B         3`, ":2|Code|Qty\n:3|CRA2010A-|2\n:4|CJ16B|3"},
		"a dash for an empty cell, above a note": {`
Code      Text     Qty
CJ16B     -          2
          urgent`, ":2|Code|Text|Qty\n:3|CJ16B|-|2\n:4||urgent"},
		"a page on which no row has a price": {
			"Code      Price   Qty\nCJ16B        75     2\nCJ20B               3\n\fCJ25B   4",
			":1|Code|Price|Qty\n:2|CJ16B|75|2\n:3|CJ20B||3\n:4|CJ25B||4",
		},
		"a page whose one number may be either": {
			"Code      Price   Qty\nCJ16B        75     2\n\fCJ25B   4",
			":1|Code|Price|Qty\n:2|CJ16B|75|2\n:3|CJ25B||||4",
		},
		"wide characters that pdftotext counts as one": {`
品名        型番     数量
ラック用治具具具  CJ16B   2
治具        CJ20B   3
          CJ25B   4`, ":2|品名|型番|数量\n:3|ラック用治具具具|CJ16B|2\n:4|治具|CJ20B|3\n:5||CJ25B|4"},
		"tabs among the spaces": {
			"Code    Price   Qty\nCJ16B   75      2\nCJ20B\t\t3\nCJ25B   90      4\nCJ32B   95      5",
			":1|Code|Price|Qty\n:2|CJ16B|75|2\n:3|CJ20B||3\n:4|CJ25B|90|4\n:5|CJ32B|95|5",
		},
		"words beside their heading, and then numbers": {`
Code    Text                   Qty
CJ16B          jig      2
CJ20B                   3`, ":2|Code|Text|Qty\n:3|CJ16B|jig|2\n:4|CJ20B||3"},
		"words between two headings": {`
Code    Maker            Text   Qty
CJ16B               jig           2
CJ20B                             3`, ":2|Code|Maker|Text|Qty\n:3|CJ16B||jig|2\n:4|CJ20B|||3"},
		"a page with fewer columns of words": {
			"Code      Text    Qty\nCJ16B     jig       2\n\fCJ25B   4",
			":1|Code|Text|Qty\n:2|CJ16B|jig|2\n:3|CJ25B||4",
		},
		"decimal commas, and no header": {"CJ16B   2   7,50\nCJ20B   3   9,25", ":1|CJ16B|2|7,50\n:2|CJ20B|3|9,25"},
		"spaces in a cell of CSV":       {"Code,Qty\nCJ16B  jig,2", ":1|Code|Qty\n:2|CJ16B  jig|2"},
	} {
		wantRows(t, name, c.text, c.want)
	}
}

// These came through pdftotext -layout from LibreOffice and Chromium. The totals are those of the printed tables.
func TestPrintedLists(t *testing.T) {
	totals := func(n ...any) string {
		return fmt.Sprintf(
			"%d×CJ20B %d×CPA2010B-1A %d×CRA2010A-1AF-L1000 %d×ORS100-12-270-S-BE-E-33R1 %d×TGX50-M", n...)
	}
	wantSummaries(t, map[string]string{
		"quantity-first":        totals(623, 192, 660, 311, 720),
		"wrapped-codes":         totals(304, 307, 597, 339, 489),
		"price-and-unit":        totals(460, 603, 567, 475, 377),
		"headings-on-the-right": totals(22, 296, 37, 46, 293),
	}, func(name string) string { return sample(t, "printed/"+name+".txt") })
}

func TestAnyReportOfFixedWidthKeepsItsQuantities(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		cells := map[string][]string{
			"Part number": {"CJ16B"}, "Qty": {"1", "12", "140"}, "Price": {"", "7.50", "1300.00"},
			"Description": {"", "Jig", "Jig for axis 2, steel"}, "Remarks": {"", "", "urgent"},
		}
		headings := rapid.Permutation(slices.Sorted(maps.Keys(cells))).Draw(t, "headings")
		lines, total := make([]string, rapid.IntRange(2, 12).Draw(t, "lines")), 0
		for _, heading := range headings {
			width := len(heading) + rapid.IntRange(0, 3).Draw(t, "padding")
			width = max(width, len(cells[heading][len(cells[heading])-1]))
			width *= rapid.SampledFrom([]int{1, -1}).Draw(t, "side")
			for i := range lines {
				text, n := heading, 0
				if i > 0 {
					text = rapid.SampledFrom(cells[heading]).Draw(t, "cell")
				}
				if fmt.Sscan(text, &n); heading == "Qty" {
					total += n
				}
				lines[i] += fmt.Sprintf("%*s  ", width, text)
			}
		}
		report := strings.Join(lines, "\n")
		if got := summary(report); got != fmt.Sprint(total, "×CJ16B") {
			t.Fatalf("%s\ngives %s, want %d", report, got, total)
		}
	})
}

func TestWhateverPackageCSVWritesIsRead(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"a", " ", ",", ";", `"`, "\n", "\u2028", "\u0085", "語", "TGX20-M", "\t", "|"})
	cell := rapid.Map(rapid.SliceOfN(pieces, 0, 5), func(s []string) string { return strings.Join(s, "") })
	seeded.Check(t, func(t *rapid.T) {
		want := [][]string{{"Code", "Note", "Other"}}
		for range rapid.IntRange(1, 5).Draw(t, "rows") {
			want = append(want, []string{"TGX35-M", cell.Draw(t, "cell"), cell.Draw(t, "cell")})
		}
		var text bytes.Buffer
		w := csv.NewWriter(&text)
		w.UseCRLF = rapid.Bool().Draw(t, "CRLF")
		w.WriteAll(want)
		list, err := Read(context.Background(), iotest.OneByteReader(&text), Options{})
		if err != nil {
			t.Fatal(err)
		}
		var got [][]string
		for row, err := range list.Rows {
			if err != nil {
				t.Fatal(err)
			}
			got = append(got, slices.Clone(row.Cells))
		}
		if !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestStrayQuotesOnNeighbouringRowsAreNoted(t *testing.T) {
	got, err := checked(strings.NewReader("Code,Name,Qty\nCJ16B,\"jig,1\nCJ20B,jig\",2\n"), Options{})
	if !strings.Contains(got, "unread-cell") || err != nil {
		t.Errorf("%q, %v", got, err)
	}
}
