package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

//go:embed testdata/gantry.csv
var gantry string

// wantGantry is the sample's result, with its rows moved down by shift.
func wantGantry(shift int) []string {
	var want []string
	for i, line := range []string{
		"ok CPA2010B-1A ×1", "ok CRA2010A-1AF-L1000 ×3", "ok CRA2010A-1AF-L600 ×1", "ok CJ20B ×1",
		"ok ORS100-12-270-S-BE-E-33R1 ×1",
		"ok TGX50-M ×1", "skipped ", "invalid CRA1610A-1BF-L1000 ×2", "ok CRP008-P-A-B08M06030 ×1",
		"ok CRP015-R-S-950 ×2",
	} {
		want = append(want, fmt.Sprint(i+2+shift, " ", line))
	}
	return append(want, fmt.Sprint("no-pinion", []int{9 + shift}), fmt.Sprint("no-jig", []int{9 + shift}),
		fmt.Sprint("no-pinion", []int{10 + shift, 11 + shift}))
}

func checkListGives(t *testing.T, name, list string, want []string, flags ...string) {
	t.Helper()
	result := ordercheck(list, append(flags, "-json", "-f", "-")...)
	var got []string
	for _, l := range jsonLines(t, result.stdout) {
		switch {
		case l.Assumption != "":
		case l.Finding != "":
			got = append(got, fmt.Sprint(l.Finding, l.Rows))
		case l.Quantity != nil:
			got = append(got, fmt.Sprint(l.Sheet, l.Row, " ", l.Status, " ", l.Canonical, " ×", *l.Quantity))
		default:
			got = append(got, fmt.Sprint(l.Sheet, l.Row, " ", l.Status, " ", l.Canonical))
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s%s", name, diff, result.stderr)
	}
}

func checkRefused(t *testing.T, name, list, cause string) {
	t.Helper()
	if got := ordercheck(list, "-f", "-"); got.status != exitMisuse || !strings.Contains(got.stderr, cause) {
		t.Errorf("%s: status %d and %q, want a message with %q", name, got.status, got.stderr, cause)
	}
}

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	data, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func replaced(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(gantry) }

func headed(header string) string { return replaced("Item,Part number,Description,Qty,Maker", header) }

func TestEveryFormOfTheListGivesOneResult(t *testing.T) {
	inJapanese := strings.NewReplacer("Kamo", "加茂精工", "CRA2010A-1AF",
		"ＣＲＡ２０１０Ａー１ＡＦ").Replace(headed("項番,型番,品名,数量,メーカー"))
	for name, list := range map[string]string{
		"clean":           gantry,
		"CRLF":            replaced("\n", "\r\n"),
		"CR":              replaced("\n", "\r"),
		"no last newline": strings.TrimSpace(gantry),
		"semicolons":      replaced(",", ";"),
		"tabs":            replaced(",", "\t"),
		"sep line":        "sep=;\n" + replaced(",", ";"),
		"padded":          replaced(",", " , ", "\n", " \n"),
		"ragged":          replaced(",\n", "\n", "Otsuka\n", "Otsuka,,,urgent\n"),
		"line in a cell":  replaced(", end piece", "\nend \"\"piece\"\""),
		"inch mark":       replaced("Ball bearing", `3/4" bearing`),
		"blank rows last": gantry + "\n,,,,\n\x1a",
		"UTF-8 mark":      "\ufeff" + gantry,
		"UTF-16 LE":       encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), inJapanese),
		"UTF-16 BE":       encoded(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), gantry),
		"UTF-16, no mark": encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), gantry),
		"Shift-JIS":       encoded(t, japanese.ShiftJIS, inJapanese),
		"Windows-1252": encoded(t, charmap.Windows1252,
			replaced("-P-A-", "–P–A–", "Ball bearing", "Roulement à billes Ø20")),
	} {
		checkListGives(t, name, list, wantGantry(0))
	}
	checkListGives(t, "title rows", "Gantry G-7\nPrinted, with prices\n\n"+gantry, wantGantry(3))
	checkListGives(t, "no header", gantry[strings.Index(gantry, "\n")+1:], wantGantry(-1))
	checkListGives(t, "one code a line", "ORF 100 - 12 - 270 S BE , E 3 3 R 1\n\n6204\n",
		[]string{"1 ok ORF100-12-270-S-BE-E-33R1 ×1", "3 skipped "})
}

func TestOtherEncodingsMustBeNamed(t *testing.T) {
	for name, list := range map[string]string{
		"euc-kr": encoded(t, korean.EUCKR, headed("번호,품번,품명,수량,제조사")),
		"big5":   encoded(t, traditionalchinese.Big5, headed("項次,型號,名稱,數量,廠牌")),
		"gbk":    encoded(t, simplifiedchinese.GBK, headed("序号,型号,名称,数量,品牌")),
	} {
		checkRefused(t, name, list, "-encoding")
		checkListGives(t, name, list, wantGantry(0), "-encoding", name)
	}
}

func TestAnEncodingMayShowLate(t *testing.T) {
	got := ordercheck(strings.Repeat("OB63\n", 20_000)+encoded(t, japanese.ShiftJIS, "ＴＧＸ３５－Ｍ\n"), "-f", "-")
	if !strings.Contains(got.stdout, "Shift-JIS") || !strings.Contains(got.stdout, "20001 rows: 20001 ok") {
		t.Errorf("%+v", got)
	}
}

func TestWhatCannotBeReadIsRefusedWithItsCause(t *testing.T) {
	checkRefused(t, "empty", " \n\n", "empty")
	checkRefused(t, "long line", gantry+strings.Repeat("x", 1<<20+1), "row 12: the line is over 1 MB")
	checkRefused(t, "open quote", replaced("Ball bearing", `"Ball bearing`), "row 8: a quote")
	checkRefused(t, "two stray quotes", replaced("Torque limiter", `"Torque limiter`, "Pinion Z axis",
		`Pinion Z axis"`), "row 7: a quote")
	checkRefused(t, "bad byte", "\ufeff"+replaced("Ball", "B\xe4ll"), "row 8: the text is not valid UTF-8")
	checkRefused(t, "xls", "\xd0\xcf\x11\xe0\xa1\xb1", ".xls")
	checkRefused(t, "PDF", "%PDF-1.7", "PDF")
	checkRefused(t, "picture", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "not text")

	var stderr bytes.Buffer
	cutOff := io.MultiReader(strings.NewReader(strings.Repeat("OB63\n", 50_000)), iotest.ErrReader(io.ErrUnexpectedEOF))
	status := run([]string{"-f", "-"}, cutOff, io.Discard, &stderr)
	if status != exitMisuse || !strings.Contains(stderr.String(), "unexpected EOF") {
		t.Errorf("a read error: status %d, %q", status, &stderr)
	}
}

func TestProgressMakesWayForOutputToTheTerminalOnly(t *testing.T) {
	var terminal bytes.Buffer
	meter := &progress{terminal: &terminal, due: time.Now()}
	for range 100 {
		meter.step()
	}
	io.WriteString(meter.sharing(io.Discard), "to a file")
	terminal.WriteString("|")
	io.WriteString(sharedTerminal{meter, &terminal}, "finding")
	if want := "\r64 rows checked|\r" + strings.Repeat(" ", 16) + "\rfinding"; terminal.String() != want {
		t.Errorf("got %q, want %q", &terminal, want)
	}
	if newProgress(&terminal).terminal != nil {
		t.Error("a buffer was taken for a terminal")
	}
}
