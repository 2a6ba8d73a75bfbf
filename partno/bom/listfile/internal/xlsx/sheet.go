package xlsx

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/bom"
)

// sheet streams the rows of one worksheet.
type sheet struct {
	book   *workbook
	yield  func(bom.Row, error) bool
	hidden bool
	merges merges
	row    bom.Row
}

func (s *sheet) read(part string) (err error) {
	if s.merges, err = readMerges(s.book.parts, part); err != nil {
		return err
	}
	return s.book.parts.walk(part, "worksheet", func(t *tokens, e xml.StartElement) error {
		if e.Name.Local != "sheetData" {
			return nil
		}
		return t.children(func(e xml.StartElement) error { return s.readRow(t, e) })
	})
}

func (s *sheet) readRow(t *tokens, e xml.StartElement) error {
	number := s.row.RowNumber + 1
	if r := attribute(e, "r"); r != "" {
		number, _ = strconv.Atoi(r)
	}
	if e.Name.Local != "row" || number <= s.row.RowNumber || number > excelize.TotalRows {
		return fmt.Errorf("the row after row %d is out of order", s.row.RowNumber)
	}
	s.row.Cells, s.row.Details, s.row.Hidden = s.row.Cells[:0], s.row.Details[:0], false
	for s.row.RowNumber++; s.row.RowNumber < number; s.row.RowNumber++ {
		if err := s.emit(); err != nil {
			return err
		}
	}
	s.row.Hidden = s.hidden || isTrue(attribute(e, "hidden"))
	column := 0
	err := t.children(func(e xml.StartElement) (err error) {
		if e.Name.Local != "c" {
			return nil
		}
		column++
		if name := attribute(e, "r"); name != "" {
			column, _, err = excelize.CellNameToCoordinates(name)
		}
		if err != nil || column > excelize.MaxColumns {
			return fmt.Errorf("row %d has a cell with no proper place", number)
		}
		if err := s.readCell(t, e, column); err != nil {
			return fmt.Errorf("cell %s%d: %w", bom.ColumnLetter(column), number, err)
		}
		return nil
	})
	if err == nil {
		err = s.book.spend(s.merges.fill(&s.row))
	}
	if err != nil {
		return err
	}
	return s.emit()
}

func (s *sheet) emit() error {
	size := 1
	for _, cell := range s.row.Cells {
		size += len(cell) + 1
	}
	if err := s.book.spend(size); err != nil {
		return err
	}
	if !s.yield(s.row, nil) {
		return errStopped
	}
	return nil
}

// storedCell is a cell as the file has it.
type storedCell struct {
	kind, value          string
	inline               richText
	hasValue, hasFormula bool
}

func (s *sheet) readCell(t *tokens, e xml.StartElement, column int) error {
	c := storedCell{kind: cmp.Or(attribute(e, "t"), "n")}
	err := t.children(func(e xml.StartElement) (err error) {
		switch e.Name.Local {
		case "v":
			c.value, err = t.text()
			c.hasValue = c.value != "" || c.kind == "str"
		case "is":
			c.inline, err = readRichText(t)
			c.kind, c.hasValue = "inlineStr", true
		case "f":
			c.hasFormula = true
		}
		return err
	})
	if err != nil {
		return err
	}
	text, detail, err := s.book.shown(c, s.book.styles.of(attribute(e, "s")))
	switch {
	case err != nil, text == "" && detail.Unread == "":
		return err
	case column <= len(s.row.Cells) && s.row.Cells[column-1] != "":
		return errors.New("it stands twice")
	}
	setCell(&s.row, column, text, detail)
	return nil
}

func setCell(row *bom.Row, column int, text string, detail bom.Detail) {
	for len(row.Cells) < column {
		row.Cells = append(row.Cells, "")
	}
	if row.Cells[column-1] = text; detail != (bom.Detail{}) {
		detail.Column = column
		row.Details = append(row.Details, detail)
	}
}

// shown returns what the sheet shows for a cell, and what that text leaves out.
func (b *workbook) shown(c storedCell, style style) (text string, d bom.Detail, err error) {
	d.Struck = style.struck
	value := strings.TrimSpace(c.value)
	rich := richText{text: unescaped(c.value)}
	switch {
	case c.hasFormula && (!c.hasValue || b.uncalculated && c.kind == "n" && value == "0"):
		d.Unread = "a formula has no saved value; open the workbook in a spreadsheet program and save it"
		return "", d, nil
	case !c.hasValue:
		return "", d, nil
	case c.kind == "e":
		d.Unread = "a cell shows an error, such as #REF! or #N/A, in place of its value"
	case c.kind == "b":
		rich.text = strings.ToUpper(strconv.FormatBool(isTrue(value)))
	case c.kind == "d":
		rich.text, d.Date = strings.TrimSuffix(strings.TrimSuffix(value, "Z"), "T00:00:00"), true
	case c.kind == "inlineStr" && value == "":
		rich = c.inline
	case c.kind == "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(b.strings) {
			return "", d, fmt.Errorf("it is string number %.20q, of a table of %d", value, len(b.strings))
		}
		rich = b.strings[i]
	case c.kind == "n":
		n, err := strconv.ParseFloat(value, 64)
		if err != nil || math.IsInf(n, 0) || math.IsNaN(n) {
			break // some programs write text with no type
		}
		// A spreadsheet shows 15 digits, which hides the error of binary arithmetic: 1.1 × 100 is 110.
		if rounded, err := strconv.ParseFloat(strconv.FormatFloat(n, 'e', 14, 64), 64); err == nil && strings.ContainsAny(value, ".eE") {
			n = rounded
		}
		if rich.text, d.Date = b.styles.show(n, style.format), style.format.isDate; !d.Date {
			d.Number = catalog.Known(n)
		}
	}
	text, d.Struck, d.Amended = rich.standing(style.struck)
	return text, d, b.spend(rich.cost())
}
