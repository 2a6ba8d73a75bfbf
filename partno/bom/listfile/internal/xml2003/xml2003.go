// Package xml2003 reads the XML spreadsheets of Excel 2003, which many programs export under the name .xls.
package xml2003

import (
	"cmp"
	"fmt"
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
	*xmlscan.Scanner
	budget *limit.Budget
	styles map[string]grid.Style
}

// Read gives the rows of every sheet.
func Read(text io.Reader, budget *limit.Budget, emit grid.Emit) error {
	b := &workbook{xmlscan.New(text, budget), budget, map[string]grid.Style{}}
	return b.Each("Workbook", func(xmlscan.Element) error {
		return b.Children(func(e xmlscan.Element) error {
			switch e.Name {
			case "Styles":
				return b.Each("Style", b.readStyle)
			case "Worksheet":
				name := cmp.Or(e.Attr("Name"), "Sheet")
				if err := b.readSheet(name, emit); err != nil {
					return fmt.Errorf("sheet %.40q: %w", name, err)
				}
			}
			return nil
		})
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

func (b *workbook) readStyle(e xmlscan.Element) error {
	style, code := b.styles[e.Attr("Parent")], ""
	err := b.Children(func(e xmlscan.Element) error {
		switch e.Name {
		case "Font":
			style.Struck = e.Is("StrikeThrough")
		case "Alignment":
			style.Indent = uint8(e.Int("Indent", 0))
		case "NumberFormat":
			code = cmp.Or(namedFormats[e.Attr("Format")], e.Attr("Format"), "General")
		}
		return nil
	})
	if code != "" {
		style.Format = numfmt.Parse(code)
	}
	b.styles[e.Attr("ID")] = style
	return cmp.Or(err, b.budget.Format(code))
}

type sheet struct {
	*workbook
	cells        *grid.Sheet
	row, column  int
	columnStyles map[int]string
}

func (b *workbook) readSheet(name string, emit grid.Emit) error {
	s := sheet{workbook: b, cells: grid.NewSheet(name, false, b.budget), columnStyles: map[int]string{}}
	err := b.Children(func(e xmlscan.Element) error {
		switch e.Name {
		case "Table":
			return b.Children(s.readLine)
		case "ConditionalFormatting":
			return s.readConditions()
		case "WorksheetOptions":
			return b.Each("Visible", func(xmlscan.Element) error {
				state, err := b.Text()
				s.cells.Hidden = strings.Contains(state, "Hidden")
				return err
			})
		}
		return nil
	})
	if err != nil {
		return err
	}
	return s.cells.Emit(emit)
}

// readLine reads a row, or the style of some columns. Each follows the last, unless it has an index.
func (s *sheet) readLine(line xmlscan.Element) error {
	if line.Name == "Column" {
		first := line.Int("Index", s.column+1)
		s.column = min(first+line.Int("Span", 0), grid.MaxColumns)
		for column := first; column <= s.column; column++ {
			s.columnStyles[column] = line.Attr("StyleID")
		}
		return s.budget.Span(16 * max(0, s.column-first))
	} else if line.Name != "Row" {
		return nil
	}
	row, column := line.Int("Index", s.row+1), 0
	s.row = min(row+line.Int("Span", 0), grid.MaxRows)
	err := s.Each("Cell", func(e xmlscan.Element) error {
		left := e.Int("Index", column+1)
		down, across := e.Int("MergeDown", 0), e.Int("MergeAcross", 0)
		area := grid.Area{Top: row, Left: left, Bottom: row + down, Right: left + across}
		column = min(area.Right, grid.MaxColumns)
		cell, err := s.readCell(e, s.styles[cmp.Or(e.Attr("StyleID"), line.Attr("StyleID"), s.columnStyles[left])])
		if err == nil && down > 0 {
			err = s.cells.Merge(area)
		}
		return cmp.Or(err, s.cells.Set(row, left, cell))
	})
	return cmp.Or(err, s.cells.SetLook(row, grid.RowLook{Hidden: line.Is("Hidden")}))
}

func (s *sheet) readCell(e xmlscan.Element, style grid.Style) (grid.Cell, error) {
	cell := style.Marked("", grid.Unsaved.If(e.Attr("Formula") != ""))
	err := s.Each("Data", func(data xmlscan.Element) error { // a comment's data stands deeper
		var runs []grid.Run
		err := s.readRuns(&runs, grid.Run{})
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
		return err
	})
	return cell, err
}

// readRuns adds text that is marked up as in HTML. Marked text has its whole font in its tags.
func (s *sheet) readRuns(runs *[]grid.Run, font grid.Run) error {
	return s.Mixed(func(text []byte) {
		font.Text = string(text)
		*runs = append(*runs, font)
	}, func(e xmlscan.Element) error {
		inner := grid.Run{OwnFont: true, Struck: font.Struck || e.Name == "S", Raised: font.Raised || e.Name == "Sup"}
		return cmp.Or(s.budget.Keep(""), s.readRuns(runs, inner))
	})
}

// areaName matches R2C1:R9C3, R2C1, the whole rows R2:R9 and the whole column C1.
var areaName = regexp.MustCompile(`^(?:R(\d{1,7}))?(?:C(\d{1,5}))?(?::(?:R(\d{1,7}))?(?:C(\d{1,5}))?)?$`)

func (s *sheet) readConditions() error {
	areas, strikes := "", false
	err := s.Children(func(e xmlscan.Element) (err error) {
		if e.Name == "Range" {
			areas, err = s.Text()
			return err
		}
		return s.Each("Format", func(e xmlscan.Element) error {
			_, line, isSet := strings.Cut(e.Attr("Style"), "line-through:")
			strikes = strikes || isSet && !strings.HasPrefix(line, "none")
			return nil
		})
	})
	for name := range strings.SplitSeq(areas, ",") {
		m := areaName.FindStringSubmatch(strings.TrimSpace(name))
		if err != nil || !strikes || m == nil {
			continue
		}
		number := func(text string, fallback int) int {
			n, _ := strconv.Atoi(text)
			return cmp.Or(n, fallback)
		}
		err = s.cells.MayStrike(grid.Area{
			Top: number(m[1], 1), Bottom: number(cmp.Or(m[3], m[1]), grid.MaxRows),
			Left: number(m[2], 1), Right: number(cmp.Or(m[4], m[2]), grid.MaxColumns),
		})
	}
	return err
}
