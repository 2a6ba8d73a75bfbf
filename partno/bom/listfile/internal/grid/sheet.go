// Package grid turns the cells of a sheet into rows, in the same way for every format.
//
// A sheet is held whole, because files give cells in any order, and say only after
// them which are merged. It holds only the cells that show something.
package grid

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
)

// Emit takes the rows of a list, one at a time. Its error ends the reading.
type Emit = func(bom.Row) error

// Sheet collects one sheet. Its first error stays in it, and it then takes nothing more.
type Sheet struct {
	Hidden bool
	name   string
	budget *limit.Budget
	err    error

	cells           []Cell
	looks           map[int]RowLook
	merges, strikes sweep
}

// RowLook is how a row is shown.
type RowLook struct {
	Hidden  bool
	Quoted  bool // it is in the history of an email
	Outline int
}

// maxNameRunes is well over the 31 that Excel allows. Each row of a report repeats the name.
const maxNameRunes = 100

// NewSheet begins a sheet.
func NewSheet(name string, hidden bool, budget *limit.Budget) *Sheet {
	name = fmt.Sprintf("%.*s", maxNameRunes, name)
	return &Sheet{name: name, Hidden: hidden, budget: budget, looks: map[int]RowLook{}}
}

// Finish ends the sheet of a workbook, whose reading ended with readErr, and gives its rows if nothing went wrong.
// An error names the sheet.
func (s *Sheet) Finish(readErr error, emit Emit) error {
	// The sheet's own error came first, since the reading may have gone on after it.
	err := cmp.Or(s.err, readErr)
	if err == nil {
		err = s.Emit(emit)
	}
	if err != nil {
		return fmt.Errorf("sheet %.40q: %w", s.name, err)
	}
	return nil
}

// Err returns the sheet's error or its budget's.
func (s *Sheet) Err() error { return cmp.Or(s.err, s.budget.Err()) }

// Fail keeps an error, unless one came before it.
func (s *Sheet) Fail(err error) {
	if s.Err() == nil {
		s.err = err
	}
}

// Set puts a cell in its place. An empty one is dropped.
func (s *Sheet) Set(row, column int, c Cell) {
	if c.IsEmpty() || s.Err() != nil {
		return
	}
	if !isPlace(row, column) {
		s.Fail(fmt.Errorf("a cell in row %d and column %d is outside the sheet", row, column))
		return
	}
	c.row, c.column = int32(row), int16(column)
	s.cells = append(s.cells, c)
	s.budget.Text(c.Text)
}

// SetLook says how a row is shown.
func (s *Sheet) SetLook(row int, look RowLook) {
	if look != (RowLook{}) && s.Err() == nil {
		s.looks[row] = look
		s.budget.Item()
	}
}

// Merge makes one cell of each area.
func (s *Sheet) Merge(areas ...Area) { s.add(&s.merges, areas) }

// MayStrike says that a conditional format may strike out the cells of the areas.
func (s *Sheet) MayStrike(areas ...Area) { s.add(&s.strikes, areas) }

func (s *Sheet) add(to *sweep, areas []Area) {
	for _, a := range areas {
		if !isPlace(a.Top, a.Left) || a.Bottom < a.Top || a.Right < a.Left {
			s.Fail(fmt.Errorf("a range from row %d and column %d is outside the sheet", a.Top, a.Left))
		}
		if s.Err() != nil {
			return
		}
		to.ahead = append(to.ahead, region{Area: a})
		s.budget.Item() // the area
		s.budget.Item() // and its first cell
	}
}

// Emit gives the rows, down to the last that has a cell, or else the sheet's error.
// A row's slices are used again for the next.
func (s *Sheet) Emit(emit Emit) error {
	if err := s.Err(); err != nil {
		return err
	}
	slices.SortFunc(s.cells, func(a, b Cell) int { return cmp.Or(int(a.row-b.row), int(a.column-b.column)) })
	s.merges.begin()
	s.strikes.begin()
	var line []Cell
	row := bom.Row{Place: bom.Place{Sheet: s.name}}
	for len(s.cells) > 0 {
		row.RowNumber++
		line = s.take(row.RowNumber, line[:0])
		if err := s.Err(); err != nil {
			return err
		}
		if len(line) == 0 && len(s.cells) == 0 { // the last cells were hidden under a merged one
			break
		}
		s.describe(&row, line)
		if err := emit(row); err != nil {
			return err
		}
	}
	return nil
}

// take moves a row's cells to their columns in line.
func (s *Sheet) take(row int, line []Cell) []Cell {
	for ; len(s.cells) > 0 && int(s.cells[0].row) == row; s.cells = s.cells[1:] {
		c := s.cells[0]
		if int(c.column) == len(line) && c != line[c.column-1] {
			s.Fail(fmt.Errorf("cell %s%d stands twice", bom.ColumnLetter(int(c.column)), row))
			return nil
		}
		line = Put(line, int(c.column), c)
	}
	if len(line) == 0 {
		s.budget.Span(1) // one far cell can stand for a million blank rows
		return line
	}
	line = s.merge(row, line)
	for _, r := range s.strikes.at(row) {
		cells := s.under(r.Area, line)
		for i := range cells {
			cells[i].Marks |= MaybeStruck
		}
	}
	s.budget.Span(len(line))
	return line
}

// Put sets a column of a line, counted from 1, and lengthens the line if it must.
func Put(line []Cell, column int, c Cell) []Cell {
	line = append(line, make([]Cell, max(0, column-len(line)))...)
	line[column-1] = c
	return line
}

// under returns the cells of a line that lie in an area. It gives none once the
// budget is spent, since any number of areas can cover the same cells.
func (s *Sheet) under(a Area, line []Cell) []Cell {
	if s.Err() != nil {
		return nil
	}
	cells := line[min(a.Left-1, len(line)):min(a.Right, len(line))]
	s.budget.Work(1 + len(cells))
	return cells
}

// merge clears what merged cells hide. If the row has anything left, it repeats their text from above.
func (s *Sheet) merge(row int, line []Cell) []Cell {
	open := s.merges.at(row)
	for i, r := range open {
		hidden := s.under(r.Area, line)
		if r.Top == row && len(hidden) > 0 {
			open[i].first, hidden = hidden[0], hidden[1:]
		}
		clear(hidden)
	}
	for len(line) > 0 && line[len(line)-1].IsEmpty() {
		line = line[:len(line)-1]
	}
	for _, r := range open {
		if r.Top < row && len(line) > 0 && !r.first.IsEmpty() {
			r.first.Marks |= Merged
			line = Put(line, r.Left, r.first)
			s.budget.Text(r.first.Text)
		}
	}
	return line
}

// describe puts a line and its look in the terms of package bom.
func (s *Sheet) describe(row *bom.Row, line []Cell) {
	look := s.looks[row.RowNumber]
	row.Cells, row.Details = row.Cells[:0], row.Details[:0]
	row.Hidden, row.Mention, row.Indent = s.Hidden || look.Hidden, look.Quoted, look.Outline
	for i, c := range line {
		row.Cells = append(row.Cells, c.Text)
		if c.Marks != 0 && !c.IsEmpty() {
			row.Details = append(row.Details, c.Detail(i+1))
		}
		if look.Outline == 0 {
			row.Indent = max(row.Indent, int(c.Indent))
		}
	}
}
