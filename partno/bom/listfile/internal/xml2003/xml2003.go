// Package xml2003 reads the XML spreadsheets of Excel 2003, which many programs export under the name .xls.
package xml2003

import (
	"cmp"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/numfmt"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

type workbook struct {
	budget *limit.Budget
	styles map[string]grid.Style
}

// Read gives the rows of every sheet.
func Read(text io.Reader, budget *limit.Budget, emit grid.Emit) error {
	b := &workbook{budget, map[string]grid.Style{}}
	return xmlscan.Read(text, "Workbook", budget, func(root xmlscan.Element) error {
		for e := range root.Children {
			switch e.Name {
			case "Styles":
				for e := range e.Each("Style") {
					b.readStyle(e)
				}
			case "Worksheet":
				if err := b.readSheet(e, emit); err != nil {
					return err
				}
			}
		}
		return nil
	})
}

// namedFormats are those that this format spells in words.
var namedFormats = map[string]string{
	"General Number": "General", "Yes/No": "General", "True/False": "General", "On/Off": "General",
	"Fixed": "0.00", "Standard": "#,##0.00", "Percent": "0.00%", "Scientific": "0.00E+00",
	"Currency": "#,##0.00", "Euro Currency": `#,##0.00 "€"`,
	"Short Date": "yyyy-mm-dd", "Medium Date": "d-mmm-yy", "Long Date": "yyyy-mm-dd",
	"Short Time": "hh:mm", "Medium Time": "h:mm AM/PM", "Long Time": "hh:mm:ss", "General Date": "yyyy-mm-dd hh:mm",
}

func (b *workbook) readStyle(e xmlscan.Element) {
	style, code := b.styles[e.Attr("Parent")], ""
	for e := range e.Children {
		switch e.Name {
		case "Font":
			style.Struck = e.Is("StrikeThrough")
		case "Alignment":
			style.Indent = uint8(e.Int("Indent", 0))
		case "NumberFormat":
			code = cmp.Or(namedFormats[e.Attr("Format")], e.Attr("Format"), "General")
		}
	}
	if code != "" {
		style.Format = numfmt.Parse(code)
	}
	b.styles[e.Attr("ID")] = style
	b.budget.Style(code)
}

// sheet reads one worksheet. Each row, column or cell follows the last, unless it has an index.
type sheet struct {
	*workbook
	cells        *grid.Sheet
	row, column  int // the last of each that was read
	columnStyles map[int]string
}

func (b *workbook) readSheet(worksheet xmlscan.Element, emit grid.Emit) error {
	name := cmp.Or(worksheet.Attr("Name"), "Sheet")
	s := sheet{workbook: b, cells: grid.NewSheet(name, false, b.budget), columnStyles: map[int]string{}}
	for e := range worksheet.Children {
		switch e.Name {
		case "Table":
			s.readTable(e)
		case "ConditionalFormatting":
			s.readConditions(e)
		case "WorksheetOptions":
			for e := range e.Each("Visible") {
				s.cells.Hidden = strings.Contains(e.Text(), "Hidden")
			}
		}
	}
	return s.cells.Finish(worksheet.Err(), emit)
}

func (s *sheet) readTable(table xmlscan.Element) {
	for e := range table.Children {
		switch e.Name {
		case "Column":
			first := e.Int("Index", s.column+1)
			s.column = min(first+e.Int("Span", 0), grid.MaxColumns)
			for column := first; column <= s.column; column++ {
				s.columnStyles[column] = e.Attr("StyleID")
			}
			s.budget.Span(16 * max(0, s.column-first))
		case "Row":
			s.readRow(e)
		}
	}
}

func (s *sheet) readRow(row xmlscan.Element) {
	top, column := row.Int("Index", s.row+1), 0
	s.row = min(top+row.Int("Span", 0), grid.MaxRows)
	for e := range row.Each("Cell") {
		left := e.Int("Index", column+1)
		down, across := e.Int("MergeDown", 0), e.Int("MergeAcross", 0)
		area := grid.Area{Top: top, Left: left, Bottom: top + down, Right: left + across}
		column = min(area.Right, grid.MaxColumns)
		cell := s.readCell(e, s.styles[cmp.Or(e.Attr("StyleID"), row.Attr("StyleID"), s.columnStyles[left])])
		if down > 0 {
			s.cells.Merge(area)
		}
		s.cells.Set(top, left, cell)
	}
	s.cells.SetLook(top, grid.RowLook{Hidden: row.Is("Hidden")})
}

func (s *sheet) readCell(e xmlscan.Element, style grid.Style) grid.Cell {
	cell := style.Marked("", grid.Unsaved.If(e.Attr("Formula") != ""))
	for data := range e.Each("Data") { // a comment's data stands deeper
		runs := s.appendRuns(nil, data, grid.Run{})
		value := strings.TrimSpace(grid.Standing(runs, false).Text)
		switch n, isNumber := grid.ParseNumber(value); {
		case data.Has("Type", "Number") && isNumber:
			cell = style.Number(n, numfmt.From1900)
		case data.Has("Type", "DateTime"):
			cell = style.ISODate(value)
		case data.Has("Type", "Boolean"):
			cell = style.Bool(value == "1")
		case data.Has("Type", "Error"):
			cell = style.Marked(value, grid.Failed)
		default:
			cell = style.Text(grid.Rich(runs))
		}
	}
	return cell
}

// appendRuns adds text that is marked up as in HTML. Marked text has its whole font in its tags.
func (s *sheet) appendRuns(runs []grid.Run, text xmlscan.Element, font grid.Run) []grid.Run {
	for e := range text.Content {
		if e.Name == "" {
			runs = append(runs, font.With(e.Text()))
			continue
		}
		s.budget.Item()
		inner := grid.Run{OwnFont: true, Struck: font.Struck || e.Name == "S", Raised: font.Raised || e.Name == "Sup"}
		runs = s.appendRuns(runs, e, inner)
	}
	return runs
}

func (s *sheet) readConditions(conditions xmlscan.Element) {
	areas, strikes := "", false
	for e := range conditions.Children {
		if e.Name == "Range" {
			areas = e.Text()
			continue
		}
		for e := range e.Each("Format") {
			_, line, isSet := strings.Cut(e.Attr("Style"), "line-through:")
			strikes = strikes || isSet && !strings.HasPrefix(line, "none")
		}
	}
	for name := range strings.SplitSeq(areas, ",") {
		if area, ok := parseArea(strings.TrimSpace(name)); strikes && ok {
			s.cells.MayStrike(area)
		}
	}
}

// areaName matches R2C1:R9C3, R2C1, the whole rows R2:R9 and the whole column C1.
var areaName = regexp.MustCompile(`^(?:R(\d{1,7}))?(?:C(\d{1,5}))?(?::(?:R(\d{1,7}))?(?:C(\d{1,5}))?)?$`)

func parseArea(name string) (area grid.Area, ok bool) {
	m := areaName.FindStringSubmatch(name)
	if m == nil {
		return area, false
	}
	number := func(text string, fallback int) int {
		n, _ := strconv.Atoi(text)
		return cmp.Or(n, fallback)
	}
	return grid.Area{
		Top: number(m[1], 1), Bottom: number(cmp.Or(m[3], m[1]), grid.MaxRows),
		Left: number(m[2], 1), Right: number(cmp.Or(m[4], m[2]), grid.MaxColumns),
	}, true
}
