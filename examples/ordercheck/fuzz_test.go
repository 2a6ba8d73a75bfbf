package main

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	summaryLine = regexp.MustCompile(`(?m)^(\d+) rows?: (.*);`)
	number      = regexp.MustCompile(`\d+`)
)

// checkAccountedFor asks for a refusal with a reason, or else a summary that adds up.
func checkAccountedFor(t *testing.T, list string) {
	got := ordercheck(list, "-json", "-f", "-")
	lines := jsonLines(t, got.stdout)
	if got.status == exitMisuse {
		if !strings.HasPrefix(got.stderr, "ordercheck: stdin: ") {
			t.Fatalf("refused with %q", got.stderr)
		}
		return
	}
	summary := summaryLine.FindStringSubmatch(got.stderr)
	if summary == nil {
		t.Fatalf("no summary in %q", got.stderr)
	}
	// A row has a line for each of its codes.
	lines = slices.CompactFunc(lines, func(a, b jsonLine) bool { return a.Row == b.Row && a.Sheet == b.Sheet })
	rows, _ := strconv.Atoi(summary[1])
	for i, digits := range number.FindAllString(summary[2], -1) {
		n, _ := strconv.Atoi(digits)
		if rows -= n; i < 5 { // the four statuses and skipped have a line each
			if n > len(lines) || n > 0 && lines[n-1].Status == "" {
				t.Fatalf("%q counts rows that were not printed", summary[0])
			}
			lines = lines[n:]
		}
	}
	if rows != 0 || len(lines) > 0 && lines[0].Finding == "" && lines[0].Assumption == "" {
		t.Fatalf("%q does not account for every row", summary[0])
	}
}

func FuzzText(f *testing.F) {
	for _, list := range []string{
		gantry, "sep=;\r\nQty;Code\r\n1.000;\"OB150-SN\"\r\n2;NEF340W", "型番\t数量\nRGD1610A-1A-C400-A36X3+A18X1\t２個\n",
		"\xff\xfeO\x00B\x006\x003\x00", "\x8c\x5e\x94\xd4\rTGX35\x81\x7cM", "CPA1610B-1BX2/CRA1610A-1BF-L992|RAS\n",
		"Code,Qty,DNP\nCJ20B,2,x\n",
	} {
		f.Add(list)
	}
	f.Fuzz(checkAccountedFor)
}

// A changed byte in a zip only fails its checksum, so the sheet is changed before packing.
func FuzzSheet(f *testing.F) {
	book := workbook(f, 1, nil)
	f.Add(`<row r="2"><c r="B2" t="s"><v>6</v></c><c r="D2"><v>2</v></c></row>` +
		`<row><c t="inlineStr"><is><t>OB63</t></is></c></row>`)
	f.Fuzz(func(t *testing.T, rows string) {
		checkAccountedFor(t, repacked(t, book, func(name, content string) string {
			if strings.HasSuffix(name, "sheet2.xml") {
				return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"
			}
			return content
		}))
	})
}
