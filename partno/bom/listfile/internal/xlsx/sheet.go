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
	cells       *grid.Sheet
	row, column int // of the last cell; one that names no place follows it
}

func (s *sheet) read(worksheet xmlscan.Element) error {
	for e := range worksheet.Children {
		switch e.Name {
		case "sheetData":
			for row := range e.Each("row") {
				if err := s.readRow(row); err != nil {
					return err
				}
			}
		case "mergeCells":
			for e := range e.Each("mergeCell") {
				s.addAreas(e.Attr("ref"), s.cells.Merge)
			}
		case "conditionalFormatting":
			s.readConditions(e)
		case "extLst": // conditions that Excel 2007 lacked
			for e := range e.Each("ext/conditionalFormattings/conditionalFormatting") {
				s.readConditions(e)
			}
		}
	}
	return nil
}

func (s *sheet) addAreas(names string, add func(...grid.Area)) {
	for name := range strings.FieldsSeq(names) {
		area, err := grid.ParseArea(name)
		if err != nil {
			s.cells.Fail(err)
			return
		}
		add(area)
	}
}

// readConditions notes where a conditional format strikes out. Whether it applies would take a spreadsheet to say.
func (s *sheet) readConditions(conditions xmlscan.Element) {
	areas, strikes := conditions.Attr("sqref"), false
	for e := range conditions.Children {
		switch e.Name {
		case "sqref":
			areas = e.Text()
		case "cfRule":
			strikes = strikes || grid.At(s.conditionStrikes, e.Int("dxfId", -1)) || hasOn(e, "dxf/font/strike")
		}
	}
	if strikes && conditions.Err() == nil {
		s.addAreas(areas, s.cells.MayStrike)
	}
}

func (s *sheet) readRow(row xmlscan.Element) error {
	s.row, s.column = row.Int("r", s.row+1), 0
	shows := false
	for e := range row.Each("c") {
		s.column++
		if name := e.Attr("r"); name != "" {
			var ok bool
			if s.row, s.column, ok = grid.ParsePlace(name); !ok {
				return fmt.Errorf("%.30q is no name of a cell", name)
			}
		}
		cell, err := s.shown(s.readCell(e), grid.At(s.styles, e.Int("s", 0)))
		if err = cmp.Or(e.Err(), err); err != nil {
			return fmt.Errorf("cell %s%d: %w", bom.ColumnLetter(s.column), s.row, err)
		}
		shows = shows || !cell.IsEmpty()
		s.cells.Set(s.row, s.column, cell)
	}
	if shows { // empty rows would only use up the budget
		s.cells.SetLook(s.row, grid.RowLook{Hidden: row.Is("hidden"), Outline: row.Int("outlineLevel", 0)})
	}
	return nil
}

// storedCell is a cell as the file has it.
type storedCell struct {
	kind, value          string
	inline               grid.Text
	hasValue, hasFormula bool
}

func (b *workbook) readCell(cell xmlscan.Element) storedCell {
	c := storedCell{kind: cmp.Or(cell.Attr("t"), "n")}
	for e := range cell.Children {
		switch e.Name {
		case "v":
			c.value = e.Text()
			c.hasValue = c.value != "" || c.kind == "str" // a formula's result may be the empty text
		case "is":
			c.kind, c.inline, c.hasValue = "inlineStr", b.readText(e), true
		case "f":
			c.hasFormula = true
		}
	}
	return c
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
		if n, ok := grid.ParseNumber(value); ok { // or else it is text, which some programs write with no type
			return style.Number(n, b.epoch), nil
		}
	}
	return style.Text(grid.Plain(unescaped(c.value))), nil
}
