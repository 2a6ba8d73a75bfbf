package xlsx

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

// sheet reads one worksheet.
type sheet struct {
	*workbook
	*xmlscan.Scanner
	cells       *grid.Sheet
	row, column int // of the last cell; one that names no place follows it
}

func (b *workbook) readSheet(part string, cells *grid.Sheet, emit grid.Emit) error {
	s := sheet{workbook: b, cells: cells}
	err := b.parts.Walk(part, "worksheet", func(scanner *xmlscan.Scanner, e xmlscan.Element) error {
		switch s.Scanner = scanner; e.Name {
		case "sheetData":
			return s.Each("row", s.readRow)
		case "mergeCells":
			return s.Each("mergeCell", func(e xmlscan.Element) error { return eachArea(e.Attr("ref"), cells.Merge) })
		case "conditionalFormatting":
			return s.readConditions(e)
		case "extLst": // conditions that Excel 2007 lacked
			return s.Each("ext/conditionalFormattings/conditionalFormatting", s.readConditions)
		}
		return nil
	})
	if err != nil {
		return err
	}
	return cells.Emit(emit)
}

func eachArea(names string, use func(grid.Area) error) error {
	for name := range strings.FieldsSeq(names) {
		area, err := grid.ParseArea(name)
		if err == nil {
			err = use(area)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// readConditions notes where a conditional format strikes out. Whether it applies would take a spreadsheet to say.
func (s *sheet) readConditions(e xmlscan.Element) error {
	areas, strikes := e.Attr("sqref"), false
	err := s.Children(func(e xmlscan.Element) (err error) {
		switch e.Name {
		case "sqref":
			areas, err = s.Text()
		case "cfRule":
			strikes = strikes || at(s.styles.conditionStrikes, e.Int("dxfId", -1))
			err = s.Each("dxf/font/strike", func(e xmlscan.Element) error {
				strikes = strikes || isOn(e)
				return nil
			})
		}
		return err
	})
	if err != nil || !strikes {
		return err
	}
	return eachArea(areas, s.cells.MayStrike)
}

func (s *sheet) readRow(e xmlscan.Element) error {
	s.row, s.column = e.Int("r", s.row+1), 0
	shows := false
	err := s.Each("c", func(e xmlscan.Element) error {
		s.column++
		if name := e.Attr("r"); name != "" {
			var ok bool
			if s.row, s.column, ok = grid.ParsePlace(name); !ok {
				return fmt.Errorf("%.30q is no name of a cell", name)
			}
		}
		cell, err := s.readCell(e)
		if err != nil {
			return fmt.Errorf("cell %s%d: %w", bom.ColumnLetter(s.column), s.row, err)
		}
		shows = shows || !cell.IsEmpty()
		return s.cells.Set(s.row, s.column, cell)
	})
	if err != nil || !shows {
		return err
	}
	return s.cells.SetLook(s.row, grid.RowLook{Hidden: e.Is("hidden"), Outline: e.Int("outlineLevel", 0)})
}

// storedCell is a cell as the file has it.
type storedCell struct {
	kind, value          string
	inline               grid.Text
	hasValue, hasFormula bool
}

func (s *sheet) readCell(e xmlscan.Element) (grid.Cell, error) {
	c := storedCell{kind: cmp.Or(e.Attr("t"), "n")}
	err := s.Children(func(e xmlscan.Element) (err error) {
		switch e.Name {
		case "v":
			c.value, err = s.Text()
			c.hasValue = c.value != "" || c.kind == "str"
		case "is":
			c.inline, err = s.readText(s.Scanner)
			c.kind, c.hasValue = "inlineStr", true
		case "f":
			c.hasFormula = true
		}
		return err
	})
	if err != nil {
		return grid.Cell{}, err
	}
	return s.shown(c, at(s.styles.cells, e.Int("s", 0)))
}

func (b *workbook) shown(c storedCell, style grid.Style) (grid.Cell, error) {
	switch value := strings.TrimSpace(c.value); {
	case c.hasFormula && (!c.hasValue || b.uncalculated && c.kind == "n" && value == "0"):
		return style.Marked("", grid.Unsaved), nil
	case !c.hasValue:
		return grid.Cell{}, nil
	case c.kind == "e":
		return style.Marked(value, grid.Failed), nil
	case c.kind == "b":
		return style.Bool(value == "1" || value == "true"), nil
	case c.kind == "d":
		return style.ISODate(value), nil
	case c.kind == "inlineStr" && value == "":
		return style.Text(c.inline), nil
	case c.kind == "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(b.strings) {
			return grid.Cell{}, fmt.Errorf("it is string number %.20q, of a table of %d", value, len(b.strings))
		}
		return style.Text(b.strings[i]), nil
	case c.kind == "n":
		if n, ok := grid.ParseNumber(value); ok { // some programs write text with no type
			return style.Number(n, b.epoch), nil
		}
	}
	return style.Text(grid.Plain(unescaped(c.value))), nil
}
