package listfile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

func sample(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// summary gives the totals, the number of invalid rows, and the identifiers of the notes.
func summary(file string) string {
	result, err := Check(strings.NewReader(file), bom.Options{})
	if err != nil {
		return "error: " + err.Error()
	}
	var words []string
	for _, total := range result.Totals {
		words = append(words, fmt.Sprint(total.Quantity, "×", total.Code, strings.Repeat("?", total.UnknownRows)))
	}
	if n := result.Statuses[partno.Invalid]; n > 0 {
		words = append(words, fmt.Sprint(n, " invalid"))
	}
	for _, note := range result.Notes {
		words = append(words, string(note.ID))
	}
	return strings.Join(words, " ")
}

func wantSummaries(t *testing.T, want map[string]string, file func(key string) string) {
	t.Helper()
	for key, want := range want {
		if got := summary(file(key)); got != want {
			t.Errorf("%.300q:\n got %s\nwant %s", key, got, want)
		}
	}
}

func itself(file string) string { return file }

// dump gives a line for each row that has cells, with all that is known of them.
func dump(file string, o Options) (string, error) {
	list, err := Read(context.Background(), strings.NewReader(file), o)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	mark := func(name string, is bool) {
		if is {
			fmt.Fprintf(&text, "{%s}", name)
		}
	}
	for row, err := range list.Rows {
		if err != nil {
			return "", err
		} else if strings.Join(row.Cells, "") == "" && len(row.Details) == 0 {
			continue
		}
		fmt.Fprintf(&text, "%s:%d", row.Sheet, row.RowNumber)
		mark("hidden", row.Hidden)
		mark("mention", row.Mention)
		mark(fmt.Sprint("indent ", row.Indent), row.Indent > 0)
		for i, cell := range row.Cells {
			text.WriteString("|" + strings.ReplaceAll(cell, "\n", "⏎"))
			for _, d := range row.Details {
				if n, known := d.Number.Value(); d.Column == i+1 {
					mark(fmt.Sprint(n), known && fmt.Sprint(n) != cell && cell != "TRUE")
					mark("date", d.Date)
					mark("struck", d.Struck)
					mark("maybe", d.MaybeStruck)
					mark("amended", d.Amended)
					mark("merged", d.Merged)
					mark("unread", d.Unread != "")
				}
			}
		}
		text.WriteString("\n")
	}
	return text.String(), nil
}

func wantRows(t *testing.T, name, file, want string) {
	t.Helper()
	got, err := dump(file, Options{})
	if diff := cmp.Diff(strings.TrimSpace(want), strings.TrimSpace(got)); diff != "" || err != nil {
		t.Errorf("%.200s: %v (-want +got):\n%s", name, err, diff)
	}
}

const pinionsAndRacks = "2×CPA2010B-1A 6×CRA2010A-1AF-L1000"

func TestAListInEachFormat(t *testing.T) {
	wantSummaries(t, map[string]string{
		"excel-97.xls": pinionsAndRacks, "open-document.ods": pinionsAndRacks, "markup.xls": pinionsAndRacks,
		"md-bold.md": pinionsAndRacks, "fixed-width.txt": pinionsAndRacks,
		"mail.eml": "1 invalid", "two-line-description.csv": "2×CJ20B",
	}, func(name string) string { return sample(t, "lists/"+name) })
}

func TestOtherFormatsAreRefusedByName(t *testing.T) {
	for _, c := range []struct{ file, want string }{
		{"%PDF-1.7\nTGX35-M", "pdftotext -layout FILE - | ordercheck -f -"},
		{"\r\n%PDF-1.4\n", "PDF"},
		{`{\rtf1 TGX35-M\cell 2}`, "RTF"},
		{`[{"code": "TGX35-M", "qty": 2}]`, "JSON"},
		{"\xff\xfe{\x00\"\x00a\x00\"\x00:\x00", "JSON"},
		{"ID;PWXL\nC;X1;K\"TGX35-M\"\n", "SYLK"},
		{"TABLE\n0,1\n\"TGX35-M\"\n", "DIF"},
		{"ISO-10303-21;\nPRODUCT('TGX35-M')", "CAD"},
		{"  0\r\nSECTION\r\nTGX35-M", "CAD"},
		{"\x09\x00\x04\x00\x02\x00\x10\x00", "Excel 95"},
		{"\x89PNG\r\n\x1a\n\x00\x00\x00\r", "not text"},
		{"<bom><part qty='2'>TGX35-M</part></bom>", "XML"},
		{"<?xml version='1.0'?>\n<bom>TGX35-M", "XML"},
		{"<html><frameset><frame src=sheet001.htm>", "other files"},
		{
			"From a Mon Jan  5 10:00:00 2026\nFrom: a@example.com\n\nTGX35-M\n\n" +
				"From a Mon Jan  5 11:00:00 2026\nTo: b\n",
			"mailbox",
		},
		{from + "\nbegin 644 list.csv\n#0TH*\n`\nend\n", "uuencoded"},
		{zipped("list.csv", "TGX35-M"), "zip"},
		{zipped("_rels/.rels", mainPartIs("word/document.xml")), "Word"},
		{zipped("_rels/.rels", mainPartIs("xl/workbook.bin")), "xlsb"},
		{
			zipped("META-INF/manifest.xml", "<manifest><file-entry><encryption-data/></file-entry></manifest>"),
			"password",
		},
		{
			zipped("META-INF/manifest.xml", "<manifest/>",
				"content.xml", "<document-content><body><text/></body></document-content>"),
			"not a spreadsheet",
		},
		{
			strings.Replace(sample(t, "lists/excel-97.xls"), "\x09\x08\x10\x00\x00\x06", "\x09\x08\x10\x00\x00\x05", 1),
			"Excel 95",
		},
		{strings.Replace(sample(t, "lists/excel-97.xls"), "\xe1\x00\x02\x00", "\x2f\x00\x02\x00", 1), "password"},
		{
			strings.Replace(sample(t, "lists/excel-97.xls"), "W\x00o\x00r\x00k\x00", "F\x00o\x00r\x00k\x00", 1),
			"not an .xls",
		},
	} {
		if _, err := dump(c.file, Options{}); !errors.Is(err, ErrFormat) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.60q: %v, want a refusal with %q", c.file, err, c.want)
		}
	}
}

func mainPartIs(name string) string {
	return `<Relationships><Relationship Type="x/officeDocument" Target="` + name + `"/></Relationships>`
}

func TestTextThatOnlyLooksLikeAnotherFormatIsRead(t *testing.T) {
	for _, file := range []string{
		"<none>,Code,Qty\n,TGX35-M,2",
		"ID;Part number;Qty\nA;TGX35-M;2",
		"From: stock\nDate: today\n\nCode,Qty\nTGX35-M,2",
		"Code,Qty,Text\nTGX35-M,2,<table><tr><td>steel</td></table>",
		"Code,Qty,Text\nTGX35-M,2,saved as %PDF-1.4",
		"<div align=center>List</div>\n\nCode|Qty\n-|-\nTGX35-M|2",
		"[\"A\" size],Code,Qty\n,TGX35-M,2",
		"Code,Qty,Text\nTGX35-M,2,\"a|b\n-|-\nc|d\"",
		"<html><pre>a|b\n-|-\n</pre><table><tr><td>Code\n<td>Qty<tr><td>TGX35-M\n<td>2</table>",
	} {
		wantSummaries(t, map[string]string{file: "2×TGX35-M"}, itself)
	}
}

func TestCausesOfErrors(t *testing.T) {
	for file, want := range map[string]error{
		" \n\n":                      ErrEmpty,
		"a,b\nc,\"d\ne":              ErrDamaged,
		"<html><body></body></html>": ErrEmpty,
		"\xc7\xb0\xb9\xf8\nTGX35-M":  ErrEncoding,
	} {
		if _, err := Check(strings.NewReader(file), bom.Options{}); !errors.Is(err, want) {
			t.Errorf("%q: %v, want %v", file, err, want)
		}
	}
}

// oneOfEach has a list in each format that is held whole.
func oneOfEach(t testing.TB) map[string]string {
	files := map[string]string{"xml": excelXMLSample, "fods": flatODSOf(odsRow)}
	for _, name := range []string{"features.xlsx", "features.xls", "features.ods", "features.html", "lists/mail.eml"} {
		files[name] = sample(t, name)
	}
	return files
}

func TestAFileThatIsCutShortIsRefused(t *testing.T) {
	for name, file := range oneOfEach(t) {
		half := file[:len(file)*2/3]
		if _, err := dump(half, Options{}); !errors.Is(err, ErrDamaged) {
			t.Errorf("%s: %v", name, err)
		}
		broken := io.MultiReader(strings.NewReader(half), iotest.ErrReader(os.ErrClosed))
		if _, err := Check(broken, bom.Options{}); !errors.Is(err, os.ErrClosed) || errors.Is(err, ErrDamaged) {
			t.Errorf("%s, with a failed read: %v", name, err)
		}
	}
}

func TestEveryFormatKeepsToTheLimits(t *testing.T) {
	files := oneOfEach(t)
	files["csv"], files["aligned"] = "Code,Qty\nCJ16B,1\nCJ20B,1\n", sample(t, "lists/fixed-width.txt")
	for name, file := range files {
		if _, err := dump(file, Options{MaxBytes: int64(len(file)) - 1}); !errors.Is(err, ErrTooBig) {
			t.Errorf("%s, one byte over: %v", name, err)
		}
		if _, err := dump(file, Options{MaxBytes: 1 << 20}); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		list, err := Read(ctx, strings.NewReader(file), Options{})
		if cancel(); err != nil {
			t.Fatal(name, err)
		}
		if _, err := list.Check(bom.Options{}, nil); !errors.Is(err, context.Canceled) || errors.Is(err, ErrDamaged) {
			t.Errorf("%s, cancelled: %v", name, err)
		}
	}
}

func TestWorkThatGivesNoRowCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	list, err := Read(ctx, book(strings.Repeat("<row/>", 5000)), Options{})
	if cancel(); err != nil {
		t.Fatal(err)
	}
	if _, err := list.Check(bom.Options{}, nil); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func TestASmallFileCannotStandForAHugeOne(t *testing.T) {
	const cell = `<table-cell number-columns-repeated="16000"><p>TGX35-M</p></table-cell>`
	for name, file := range map[string]string{
		"attributes":    sample(t, "workbooks/attrs10.xlsx"),
		"merges":        sample(t, "workbooks/mergeq10.xlsx"),
		"a long string": sample(t, "workbooks/ss300.xlsx"),
		"repeats":       flatODSOf(`<table-row number-rows-repeated="1000000">` + cell + `</table-row>`),
		"a long tag":    flatODSOf("<a b='" + strings.Repeat("c", 2<<20) + "'/>"),
		"deep groups":   flatODSOf(strings.Repeat("<table-row-group>", 200)),
		"deep tables":   strings.Repeat("<table><tr><td>", 200),
		"deep emails":   strings.Repeat("Content-Type: message/rfc822\n\n", 200) + "TGX35-M",
		"a long rowspan": "<table><tr><td rowspan=9999>" + strings.Repeat("CJ16B ", 5000) +
			strings.Repeat("<td>1<tr>", 999) + "</table>",
	} {
		if _, err := dump(file, Options{}); !errors.Is(err, ErrTooBig) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestRowsCanBeLeftEarlyAndAreReadOnce(t *testing.T) {
	for name, file := range oneOfEach(t) {
		list, err := Read(t.Context(), strings.NewReader(file), Options{})
		if err != nil {
			t.Fatal(name, err)
		}
		for range list.Rows {
			break // the runtime panics if the iterator goes on
		}
		if _, err := list.Check(bom.Options{}, nil); err == nil || !strings.Contains(err.Error(), "already") {
			t.Errorf("%s, read again: %v", name, err)
		}
	}
}
