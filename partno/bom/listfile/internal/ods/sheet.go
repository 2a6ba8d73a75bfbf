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

// readGroup reads the sheet itself, or a group of its rows or columns.
func (s *sheet) readGroup(look grid.RowLook) error {
	return s.Children(func(e xmlscan.Element) error {
		switch e.Name {
		case "table-row":
			return s.readRow(e, look)
		case "table-row-group":
			return s.readGroup(grid.RowLook{Outline: look.Outline + 1})
		case "table-rows", "table-header-rows", "table-columns", "table-header-columns", "table-column-group":
			return s.readGroup(look)
		case "table-column":
			last := e.Int("number-columns-repeated", 1)
			if len(s.columns) > 0 {
				last += s.columns[len(s.columns)-1].last
			}
			s.columns = append(s.columns, columns{min(last, grid.MaxColumns), e.Attr("default-cell-style-name")})
			return s.budget.Keep("")
		case "conditional-formats":
			return s.Each("conditional-format", s.readConditions)
		}
		return nil
	})
}

// areaName matches Axes.A2:Axes.C9 and 'Sheet 1'.B4.
var areaName = regexp.MustCompile(`(?:'[^']*')*\.([$A-Z]+\d+)(?::(?:'[^']*'|[^.' ])*\.([$A-Z]+\d+))?`)

func (s *sheet) readConditions(e xmlscan.Element) error {
	strikes := false
	err := s.Children(func(e xmlscan.Element) error {
		strikes = strikes || s.strikes(cmp.Or(e.Attr("apply-style-name"), e.Attr("style")))
		return nil
	})
	for _, m := range areaName.FindAllStringSubmatch(e.Attr("target-range-address"), -1) {
		if area, wrong := grid.ParseArea(m[1] + ":" + m[2]); strikes && wrong == nil && err == nil {
			err = s.cells.MayStrike(area)
		}
	}
	return err
}

// readRow spells out repeats only of cells that show something. Empty ones are repeated to the edge of the sheet.
func (s *sheet) readRow(row xmlscan.Element, look grid.RowLook) error {
	look.Hidden = row.Has("visibility", "collapse") || row.Has("visibility", "filter")
	top, bottom, right := s.rows+1, s.rows+row.Int("number-rows-repeated", 1), 0
	s.rows = min(bottom, grid.MaxRows)
	return s.Children(func(e xmlscan.Element) error {
		left := min(right, grid.MaxColumns) + 1
		if e.Name == "table-cell" || e.Name == "covered-table-cell" {
			right = left + e.Int("number-columns-repeated", 1) - 1
		}
		if e.Name != "table-cell" {
			return nil
		}
		style := cmp.Or(e.Attr("style-name"), row.Attr("default-cell-style-name"), s.columnStyle(left))
		cell, err := s.readCell(e, s.style("table-cell", style))
		if err != nil || cell.IsEmpty() || right < left {
			return err
		}
		if down := e.Int("number-rows-spanned", 1); down > 1 {
			err = s.cells.Merge(grid.Area{Top: top, Left: left, Bottom: top + down - 1, Right: left})
		}
		for r := top; r <= bottom && err == nil; r++ {
			err = s.cells.SetLook(r, look)
			for c := left; c <= right && err == nil; c++ {
				err = s.cells.Set(r, c, cell)
			}
		}
		return err
	})
}

func (s *sheet) columnStyle(column int) string {
	i, _ := slices.BinarySearchFunc(s.columns, column, func(c columns, column int) int { return c.last - column })
	if i == len(s.columns) {
		return ""
	}
	return s.columns[i].style
}

func (s *sheet) readCell(e xmlscan.Element, look style) (grid.Cell, error) {
	var runs []grid.Run
	paragraphs := 0
	err := s.Each("p", func(xmlscan.Element) error { // a comment's paragraphs stand deeper
		if paragraphs++; paragraphs > 1 {
			runs = append(runs, grid.Run{Text: "\n"})
		}
		return s.readRuns(&runs, grid.Run{})
	})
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
	return cell, err
}

// readRuns adds the text of a paragraph, or of a span in it. The font is that of the text around it.
func (s *sheet) readRuns(runs *[]grid.Run, font grid.Run) error {
	add := func(text string) {
		font.Text = text
		*runs = append(*runs, font)
	}
	return s.Mixed(func(text []byte) { add(string(text)) }, func(e xmlscan.Element) error {
		switch e.Name {
		case "s":
			const maxSpaces = 32 // enough for any indent
			add(strings.Repeat(" ", min(e.Int("c", 1), maxSpaces)))
		case "tab":
			add("\t")
		case "line-break":
			add("\n")
		case "annotation", "note", "ruby-text", "frame":
		default:
			inner, own := font, s.style("text", e.Attr("style-name"))
			if inner.Raised = font.Raised || own.raised; own.setsStrike {
				inner.OwnFont, inner.Struck = true, own.struck
			}
			return cmp.Or(s.budget.Keep(""), s.readRuns(runs, inner))
		}
		return s.budget.Keep("")
	})
}
