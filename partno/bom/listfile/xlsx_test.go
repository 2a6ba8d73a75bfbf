package listfile

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/partno/bom"
)

const (
	dateStyle, roundStyle, struckStyle, dayStyle = `s="1"`, `s="2"`, `s="3"`, `s="4"`

	header = `<row><c t="inlineStr"><is><t>Code</t></is></c><c t="inlineStr"><is><t>Qty</t></is></c></row>`
	jig    = `<c t="s"><v>0</v></c>`
)

func book(sheet string, changes ...string) io.Reader {
	return strings.NewReader(packed(sheet, changes...))
}

// packed is a workbook of one sheet, whose first string is CJ16B. Pairs of name and content replace its parts.
func packed(sheet string, changes ...string) string {
	rows, after, _ := strings.Cut(sheet, "|")
	parts := map[string]string{
		"xl/workbook.xml": `<workbook xmlns:r="r"><sheets><sheet name="S" r:id="a"/></sheets>
			<calcPr fullCalcOnLoad="1"/></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships>
			<Relationship Id="a" Type="x/worksheet" Target="worksheets/s.xml"/></Relationships>`,
		"xl/worksheets/s.xml": "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>",
		"xl/sharedStrings.xml": `<sst><si><t>CJ16B</t><rPh><t>ジグ</t></rPh></si>
			<si><t>` + strings.Repeat("long ", 1000) + `</t></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d"/></numFmts>
			<fonts><font/><font><strike/></font></fonts>
			<cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="3"/><xf fontId="1"/><xf numFmtId="164"/></cellXfs>
			</styleSheet>`,
	}
	for change := range slices.Chunk(changes, 2) {
		parts[change[0]] = change[1]
	}
	var pairs []string
	for name, content := range parts {
		pairs = append(pairs, name, content)
	}
	return zipped(pairs...)
}

// zipped packs pairs of name and content. Writing to memory cannot fail.
func zipped(pairs ...string) string {
	var data bytes.Buffer
	packer := zip.NewWriter(&data)
	for pair := range slices.Chunk(pairs, 2) {
		w, _ := packer.Create(pair[0])
		io.WriteString(w, pair[1])
	}
	packer.Close()
	return data.String()
}

// checked gives the last row's cells, the totals and the identifiers of the notes.
func checked(r io.Reader, o Options) (string, error) {
	list, err := Read(context.Background(), r, o)
	if err != nil {
		return "", err
	}
	var words []string
	result, err := bom.Check(list.Rows, bom.Options{}, func(l bom.Line) error {
		words = []string{strings.Join(l.Cells, ",")}
		return nil
	})
	for _, total := range result.Totals {
		words = append(words, fmt.Sprint(total.Quantity, "×", total.Code))
	}
	for _, note := range result.Notes {
		words = append(words, string(note.ID))
	}
	return strings.Join(words, " "), err
}

func TestCellsOfAWorkbook(t *testing.T) {
	const struckRun = `<r><rPr><strike/></rPr><t>%s</t></r><r><t>%s</t></r>`
	for _, c := range []struct{ cells, want string }{
		{jig + `<c ` + roundStyle + `><v>1000</v></c>`, "CJ16B,1,000 1000×CJ16B"},
		{jig + `<c ` + roundStyle + `><v>2.6</v></c>`, "CJ16B,3 0×CJ16B quantity"},
		{jig + `<c><v>1.125</v></c>`, "CJ16B,1.125 0×CJ16B quantity"},
		{jig + `<c ` + dateStyle + `><v>46024</v></c>`, "CJ16B,2026-01-02 0×CJ16B quantity"},
		{jig + `<c ` + dayStyle + `><v>46024</v></c>`, "CJ16B,2 0×CJ16B quantity"},
		{jig + `<c ` + struckStyle + `><v>2</v></c>`, "CJ16B,2 struck"},
		{jig + `<c><f>A9</f><v>0</v></c>`, "CJ16B, 0×CJ16B unread-cell quantity"},
		{jig + `<c t="e"><f>A9</f><v>#REF!</v></c>`, "CJ16B,#REF! 0×CJ16B unread-cell quantity"},
		{`<c t="str"><f>A9</f><v/></c><c><v>2</v></c>`, ",2"},
		{`<c t="str"><f>A9</f></c>`, " unread-cell"},
		{`<c r="B2"><v>2</v></c><c r="A2" t="s"><v>0</v></c>`, "CJ16B,2 2×CJ16B"},
		{`<c t="inlineStr"><is><t>CJ16B_x000D_</t></is></c><c><v>2</v></c>`, "CJ16B\r,2 2×CJ16B"},
		{jig + `<c t="inlineStr"><is>` + fmt.Sprintf(struckRun, "2", "3") + `</is></c>`, "CJ16B,3 3×CJ16B struck"},
		{
			`<c t="inlineStr"><is>` + fmt.Sprintf(struckRun, "CJ16B", "CJ20B") + `</is></c><c><v>2</v></c>`,
			"CJ20B,2 2×CJ20B struck",
		},
	} {
		if got, err := checked(book(header+"<row>"+c.cells+"</row>"), Options{}); got != c.want || err != nil {
			t.Errorf("%s: %q, %v; want %q", c.cells, got, err, c.want)
		}
	}
}

func TestAnEntryOfTwoMergedRowsCountsOnce(t *testing.T) {
	sheet := header + "<row>" + jig + `<c><v>2</v></c></row>` +
		`<row><c r="C3" t="inlineStr"><is><t>urgent</t></is></c></row>` +
		`|<mergeCells><x:mergeCell xmlns:x="x" ref="A2:A3"/><mergeCell ref="B2:B3"></mergeCell></mergeCells>`
	if got, err := checked(book(sheet), Options{}); got != "CJ16B,2,urgent 2×CJ16B" || err != nil {
		t.Errorf("%q, %v", got, err)
	}
}

func TestWhatOtherProgramsWriteInAWorkbook(t *testing.T) {
	wantRows(t, "a date as text, and FALSE",
		packed(`<row><c t="d"><v>2026-03-01T00:00:00Z</v></c><c t="b"><v>0</v></c></row>`),
		"S:1|2026-03-01{date}|FALSE")
	wantRows(t, "a newer condition, for a whole column", packed(`<row>`+jig+jig+`</row>|<extLst><ext>
		<conditionalFormattings><conditionalFormatting><cfRule><dxf><font><strike/></font></dxf></cfRule>
		<sqref>B:B</sqref></conditionalFormatting></conditionalFormattings></ext></extLst>`), "S:1|CJ16B|CJ16B{maybe}")
	wantRows(t, "a wrong name of the main part", packed(`<row>`+jig+`</row>`, "_rels/.rels", mainPartIs("a.xml")),
		"S:1|CJ16B")
}

func TestDamagedWorkbooksAreRefused(t *testing.T) {
	for name, r := range map[string]io.Reader{
		"a string that is no number": book(`<row><c t="s"><v>x</v></c></row>`),
		"a cell twice":               book(`<row>` + jig + `<c r="A1"><v>1</v></c></row>`),
		"a cell outside the sheet":   book(`<row r="2000000">` + jig + `</row>`),
		"a merge of no range":        book(`|<mergeCells><mergeCell ref="A1:?"/></mergeCells>`),
		"a tag that is not open":     book(`<row></c></row>`),
		"an empty sheet part":        book("", "xl/worksheets/s.xml", ""),
		"a lost sheet":               book("", "xl/_rels/workbook.xml.rels", "<Relationships/>"),
		"half a string table":        book("", "xl/sharedStrings.xml", "<sst><si><t>CJ"),
	} {
		if _, err := checked(r, Options{}); err == nil || !strings.Contains(err.Error(), "damaged") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAWorkbookIsBounded(t *testing.T) {
	farCells := ""
	for row := range 100 {
		farCells += fmt.Sprintf(`<row><c r="XFD%d"><v>1</v></c></row>`, row+1)
	}
	for name, sheet := range map[string]string{
		"deep XML":          "|" + strings.Repeat("<a>", 200) + strings.Repeat("</a>", 200),
		"a large part":      strings.Repeat("<row/>", 20_000),
		"a repeated string": strings.Repeat(`<row><c t="s"><v>1</v></c></row>`, 100),
		"far cells":         farCells,
		"a far row":         `<row r="1000000">` + jig + `</row>`,
	} {
		if _, err := checked(book(sheet), Options{MaxBytes: 100_000}); !errors.Is(err, ErrTooBig) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
