package listfile

import (
	"encoding/csv"
	"strings"
	"testing"
)

// LibreOffice saved the same workbook in each format.
func TestEveryFormatShowsTheSameWorkbook(t *testing.T) {
	for _, name := range []string{"features.xlsx", "features.xls", "features.ods"} {
		wantRows(t, name, sample(t, name), `
Axes:1|Part number|Qty|Remarks
Axes:2|CPA2010B-1A|2|ピニオン
Axes:3|CRA2010A-1AF-L1000|2|2026-03-01{date}
Axes:4|CRA2010A-1AF-L1000{merged}|4|TRUE
Axes:5|TGX35-M{struck}|9
Axes:6{hidden}|TGX20-M|1|two⏎lines
Axes:8{indent 1}|CJ20B|3|-1,234.50{-1234.5}
Axes:9{indent 2}|CRA1610A-1BF-L992{992}|1,000{1000}|#DIV/0!{unread}
Axes:10|TGX70-M{maybe}|5{maybe}
Axes:11|TGX50-M{amended}|1|a  b
予備:1{hidden}|Part number|Qty
予備:2{hidden}|CJ16B|7`)
	}
}

// LibreOffice saved the three files. The quantity is 2, with the mark of footnote 1.
func TestARaisedDigitIsNoPartOfAQuantity(t *testing.T) {
	xml := `<Workbook><Worksheet Name="S"><Table><Row><Cell><Data>CJ16B</Data></Cell>
		<Cell><Data>2<Sup>1</Sup></Data></Cell></Row></Table></Worksheet></Workbook>`
	wantRows(t, "XML", xml, "S:1|CJ16B|2¹")
	for _, name := range []string{"footnote.xlsx", "footnote.xls", "footnote.ods"} {
		wantRows(t, name, sample(t, name), "S:1|CJ16B|2¹")
	}
}

// formats.csv is what LibreOffice shows for eight numbers in each of 45 formats.
func TestNumbersAreShownAsInLibreOffice(t *testing.T) {
	want, errWant := csv.NewReader(strings.NewReader(sample(t, "formats.csv"))).ReadAll()
	list, err := Read(t.Context(), strings.NewReader(sample(t, "formats.xls")), Options{})
	if err != nil || errWant != nil {
		t.Fatal(err, errWant)
	}
	squeezed, rows := func(text string) string { return strings.Join(strings.Fields(text), " ") }, 0
	for row, err := range list.Rows {
		if rows++; err != nil {
			t.Fatal(err)
		}
		for i, shown := range want[row.RowNumber-1] {
			// A number that its format hides is shown plain here, since it counts.
			if shown != "" && shown != "#FMT" && squeezed(row.Cells[i]) != squeezed(shown) {
				t.Errorf("%s: %q, want %q", row.Cells[0], row.Cells[i], shown)
			}
		}
	}
	if rows != len(want) {
		t.Errorf("%d rows, want %d", rows, len(want))
	}
}

// Another program wrote this one. Its string spans several records, and it counts dates from 1904.
func TestAnXLSWorkbookWithALongString(t *testing.T) {
	wantRows(t, "", sample(t, "long-string.xls"), `
W:1|Part number|Qty|Note
W:2|TGX35-M|2|`+strings.Repeat("x", 9000)+strings.Repeat("語", 5000)+`
W:3|CJ20B|-3.25|0.07
W:4|TGX50-M|123456789{1.23456789e+08}|0.0000001{1e-07}
W:5|CJ16B||2026-01-02{date}
W:6|CJ32B{amended}`)
}

func TestAwkwardWorkbooks(t *testing.T) {
	const both = "2×TGX35-M 3×TGX50-M"
	wantSummaries(t, map[string]string{
		"altcell": both, "altrow": both, "utf16": both, "mainname": both, "xmlnsr": both, "order": both,
		"altfont": "2×TGX35-M struck", "altdate": "2×CJ20B", "condstrike": both + " struck",
		"undermerge": "5×TGX35-M", "rownor": "5×TGX35-M", "module-sheet": "2×TGX50-M",
		"code-in-number-format": "4×CRA1610A-1BF-L992 2×CRP015-R-S-950",
	}, func(name string) string { return sample(t, "workbooks/"+name+".xlsx") })

	wantRows(t, "rownor", sample(t, "workbooks/rownor.xlsx"),
		"S1:3|Part number|Qty\nS1:4|TGX35-M|2\nS1:5|TGX35-M{merged}|3")
	wantRows(t, "duration", sample(t, "workbooks/duration-1904.xlsx"),
		"Sheet1:1|Part number|Qty|Fitting time\nSheet1:2|TGX50-M|2|36:00{date}")
}

func TestBlankRowsAtTheEndDoNotCount(t *testing.T) {
	list, err := Read(t.Context(), strings.NewReader(sample(t, "workbooks/lastrow.xlsx")), Options{})
	if err != nil {
		t.Fatal(err)
	}
	rows := 0
	for range list.Rows {
		rows++
	}
	if rows != 2 {
		t.Errorf("%d rows", rows)
	}
}

const odsRow = `<table-row number-rows-repeated="2"><table-cell style-name="old"><p>CJ16B</p></table-cell>
	<table-cell number-columns-repeated="2" value-type="float" value="3"/><table-cell formula="of:=A9"/></table-row>
	<table-row number-rows-repeated="1048000"><table-cell number-columns-repeated="16384"/></table-row>`

func flatODSOf(rows string) string {
	return `<document mimetype="application/vnd.oasis.opendocument.spreadsheet"><styles>
		<style name="gone" family="table-cell"><text-properties text-line-through-style="solid"/></style>
		<style name="old" family="table-cell" parent-style-name="gone"/></styles>
		<body><spreadsheet><table name="S">` + rows + `</table></spreadsheet></body></document>`
}

func TestOpenDocumentRepeatsAndInherits(t *testing.T) {
	wantRows(t, "repeats", flatODSOf(odsRow), "S:1|CJ16B{struck}|3|3|{unread}\nS:2|CJ16B{struck}|3|3|{unread}")
	wantRows(t, "a struck column, and a value under a merged cell", flatODSOf(`
		<table-column/><table-column default-cell-style-name="gone"/>
		<table-row><covered-table-cell><p>CJ20B</p></covered-table-cell>
		<table-cell><p>CJ16B</p></table-cell></table-row>`),
		"S:1||CJ16B{struck}")
}

func TestOpenDocumentGroupsAndSpacing(t *testing.T) {
	wantRows(t, "", flatODSOf(`<table-header-rows><table-row><table-cell>
		<p>a<tab/>b<line-break/>c<note><p>d</p></note></p></table-cell></table-row></table-header-rows>`),
		"S:1|a\tb⏎c")
}

const excelXMLSample = `<?xml version="1.0" encoding="windows-1252"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="old"><Font ss:StrikeThrough="1"/></Style>
<Style ss:ID="n"><NumberFormat ss:Format="Standard"/></Style>
<Style ss:ID="rack"><NumberFormat ss:Format="&quot;CRA1610A-&quot;@"/></Style></Styles>
<Worksheet ss:Name="A"><Table><Column ss:Index="2" ss:StyleID="n"/>
<Row><Cell ss:MergeAcross="1"><Data ss:Type="String">R&D ` + "\xd8" + `20</Data></Cell>
<Cell><Data ss:Type="Boolean">1</Data></Cell></Row>
<Row ss:Index="3"><Cell ss:MergeDown="1"><Data ss:Type="String">CJ16B</Data><Comment><Data>CJ20B</Data></Comment></Cell>
<Cell><Data ss:Type="Number">1000</Data></Cell></Row>
<Row ss:Hidden="1"><Cell ss:Index="2"><Data ss:Type="DateTime">2026-03-01T00:00:00.000</Data></Cell></Row>
<Row ss:StyleID="old"><Cell><Data ss:Type="String">CJ25B</Data></Cell><Cell ss:Formula="=R1C1"/></Row>
<Row><Cell><ss:Data ss:Type="String"><S>CJ25B</S><Font>CJ32B</Font></ss:Data></Cell></Row>
<Row><Cell ss:StyleID="rack"><Data ss:Type="String">1BF-L992</Data></Cell></Row></Table>
<ConditionalFormatting><Range>R7C1:R9C2</Range><Condition><Format Style="text-line-through:single"/></Condition>
</ConditionalFormatting></Worksheet>
<Worksheet ss:Name="B"><Table><Row><Cell><Data ss:Type="Error">#REF!</Data></Cell></Row></Table>
<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>`

func TestAnXMLWorkbook(t *testing.T) {
	wantRows(t, "", excelXMLSample, `
A:1|R&D Ø20||TRUE
A:3|CJ16B|1,000.00{1000}
A:4{hidden}|CJ16B{merged}|2026-03-01{date}
A:5|CJ25B{struck}|{struck}{unread}
A:6|CJ32B{amended}
A:7|CRA1610A-1BF-L992{maybe}
B:1{hidden}|#REF!{unread}`)
}
