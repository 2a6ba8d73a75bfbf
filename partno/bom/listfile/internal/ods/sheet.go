package ods

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

type sheet struct {
	*document
	cells   *grid.Sheet
	rows    int       // read so far
	columns []columns // from the left
}

// columns are neighbours with one style, which their cells have unless they name another.
type columns struct {
	last  int
	style string
}

// readGroup reads the sheet itself, or a group of its rows or columns at some level of the outline.
func (s *sheet) readGroup(group xmlscan.Element, level int) {
	for e := range group.Children {
		switch e.Name {
		case "table-row":
			s.readRow(e, level)
		case "table-row-group":
			s.readGroup(e, level+1)
		case "table-rows", "table-header-rows", "table-columns", "table-header-columns", "table-column-group":
			s.readGroup(e, level)
		case "table-column":
			last := e.Int("number-columns-repeated", 1)
			if len(s.columns) > 0 {
				last += s.columns[len(s.columns)-1].last
			}
			s.columns = append(s.columns, columns{min(last, grid.MaxColumns), e.Attr("default-cell-style-name")})
			s.budget.Item()
		case "conditional-formats":
			for e := range e.Each("conditional-format") {
				s.readConditions(e)
			}
		}
	}
}

// areaName matches Axes.A2:Axes.C9 and 'Sheet 1'.B4.
var areaName = regexp.MustCompile(`(?:'[^']*')*\.([$A-Z]+\d+)(?::(?:'[^']*'|[^.' ])*\.([$A-Z]+\d+))?`)

func (s *sheet) readConditions(conditions xmlscan.Element) {
	strikes := false
	for e := range conditions.Children {
		strikes = strikes || s.strikes(cmp.Or(e.Attr("apply-style-name"), e.Attr("style")))
	}
	for _, m := range areaName.FindAllStringSubmatch(conditions.Attr("target-range-address"), -1) {
		if area, err := grid.ParseArea(m[1] + ":" + m[2]); strikes && err == nil {
			s.cells.MayStrike(area)
		}
	}
}

// readRow spells out repeats only of cells that show something. Empty ones are repeated to the edge of the sheet.
func (s *sheet) readRow(row xmlscan.Element, level int) {
	look := grid.RowLook{Hidden: row.Has("visibility", "collapse") || row.Has("visibility", "filter"), Outline: level}
	top, bottom, right := s.rows+1, s.rows+row.Int("number-rows-repeated", 1), 0
	s.rows = min(bottom, grid.MaxRows)
	for e := range row.Children {
		left := min(right, grid.MaxColumns) + 1
		if e.Name == "table-cell" || e.Name == "covered-table-cell" {
			right = left + e.Int("number-columns-repeated", 1) - 1
		}
		if e.Name != "table-cell" { // a covered one takes up its columns, but a merged cell hides it
			continue
		}
		style := cmp.Or(e.Attr("style-name"), row.Attr("default-cell-style-name"), s.columnStyle(left))
		cell := s.readCell(e, s.style("table-cell", style))
		if e.Err() != nil || cell.IsEmpty() || right < left {
			continue
		}
		if down := e.Int("number-rows-spanned", 1); down > 1 {
			s.cells.Merge(grid.Area{Top: top, Left: left, Bottom: top + down - 1, Right: left})
		}
		// Repeats can come to billions of cells, so only an error ends these loops in time.
		for r := top; r <= bottom && s.cells.Err() == nil; r++ {
			s.cells.SetLook(r, look)
			for c := left; c <= right && s.cells.Err() == nil; c++ {
				s.cells.Set(r, c, cell)
			}
		}
	}
}

func (s *sheet) columnStyle(column int) string {
	i, _ := slices.BinarySearchFunc(s.columns, column, func(c columns, column int) int { return c.last - column })
	if i == len(s.columns) {
		return ""
	}
	return s.columns[i].style
}

func (s *sheet) readCell(e xmlscan.Element, look style) grid.Cell {
	var runs []grid.Run
	paragraphs := 0
	for p := range e.Each("p") { // a comment's paragraphs stand deeper
		if paragraphs++; paragraphs > 1 {
			runs = append(runs, grid.Run{Text: "\n"})
		}
		runs = s.appendRuns(runs, p, grid.Run{})
	}
	cell := grid.Standing(runs, look.struck)
	if paragraphs == 0 { // programs other than spreadsheets may store only the value
		text := cmp.Or(e.Attr("string-value"), e.Attr("value"), e.Attr("date-value"), e.Attr("time-value"))
		cell = grid.Style{Struck: look.struck}.Marked(text, grid.Unsaved.If(text == "" && e.Attr("formula") != ""))
	}
	switch n, isNumber := grid.ParseNumber(e.Attr("value")); {
	case e.Has("value-type", "error"):
		cell.Marks |= grid.Failed
	case e.Has("value-type", "date"), e.Has("value-type", "time"):
		cell.Marks |= grid.Date
	case isNumber && !e.Has("value-type", "string"):
		cell.Text = cmp.Or(strings.TrimSpace(cell.Text), e.Attr("value"))
		cell.Marks, cell.Number = cell.Marks|grid.Numeric, grid.Shown(n)
	}
	cell.Marks |= grid.MaybeStruck.If(look.mayStrike)
	cell.Indent = look.indent
	return cell
}

// appendRuns adds the text of a paragraph, or of a span in it. The font is that of the text around it.
func (s *sheet) appendRuns(runs []grid.Run, span xmlscan.Element, font grid.Run) []grid.Run {
	const maxSpaces = 32 // enough for any indent
	for e := range span.Content {
		if e.Name != "" {
			s.budget.Item()
		}
		switch e.Name {
		case "":
			runs = append(runs, font.With(e.Text()))
		case "s":
			runs = append(runs, font.With(strings.Repeat(" ", min(e.Int("c", 1), maxSpaces))))
		case "tab":
			runs = append(runs, font.With("\t"))
		case "line-break":
			runs = append(runs, font.With("\n"))
		case "annotation", "note", "ruby-text", "frame": // their text is not the cell's
		default:
			inner, own := font, s.style("text", e.Attr("style-name"))
			inner.Raised = font.Raised || own.raised
			if own.setsStrike {
				inner.OwnFont, inner.Struck = true, own.struck
			}
			runs = s.appendRuns(runs, e, inner)
		}
	}
	return runs
}
