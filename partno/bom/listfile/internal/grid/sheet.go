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

// Sheet collects one sheet.
type Sheet struct {
	Hidden bool
	name   string
	budget *limit.Budget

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

// Set puts a cell in its place. An empty one is dropped.
func (s *Sheet) Set(row, column int, c Cell) error {
	if c.IsEmpty() {
		return nil
	}
	if !isPlace(row, column) {
		return fmt.Errorf("a cell in row %d and column %d is outside the sheet", row, column)
	}
	c.row, c.column = int32(row), int16(column)
	s.cells = append(s.cells, c)
	return s.budget.Keep(c.Text)
}

// SetLook says how a row is shown.
func (s *Sheet) SetLook(row int, look RowLook) error {
	if look == (RowLook{}) {
		return nil
	}
	s.looks[row] = look
	return s.budget.Keep("")
}

// Merge makes one cell of an area.
func (s *Sheet) Merge(a Area) error { return s.add(&s.merges, a) }

// MayStrike says that a conditional format may strike out the cells of an area.
func (s *Sheet) MayStrike(a Area) error { return s.add(&s.strikes, a) }

func (s *Sheet) add(to *sweep, a Area) error {
	if !isPlace(a.Top, a.Left) || a.Bottom < a.Top || a.Right < a.Left {
		return fmt.Errorf("a range from row %d and column %d is outside the sheet", a.Top, a.Left)
	}
	to.ahead = append(to.ahead, region{Area: a})
	return cmp.Or(s.budget.Keep(""), s.budget.Keep("")) // it takes the room of two cells
}

// Emit gives the rows, down to the last that has a cell. A row's slices are used again for the next.
func (s *Sheet) Emit(emit Emit) error {
	slices.SortFunc(s.cells, func(a, b Cell) int { return cmp.Or(int(a.row-b.row), int(a.column-b.column)) })
	s.merges.begin()
	s.strikes.begin()
	var line []Cell
	row := bom.Row{Place: bom.Place{Sheet: s.name}}
	for len(s.cells) > 0 {
		row.RowNumber++
		var err error
		if line, err = s.take(row.RowNumber, line[:0]); err != nil {
			return err
		}
		if s.fill(&row, line); len(line) > 0 || len(s.cells) > 0 {
			if err := emit(row); err != nil {
				return err
			}
		}
	}
	return nil
}

// take moves a row's cells to their columns in line.
func (s *Sheet) take(row int, line []Cell) (_ []Cell, err error) {
	for ; len(s.cells) > 0 && int(s.cells[0].row) == row; s.cells = s.cells[1:] {
		c := s.cells[0]
		if int(c.column) == len(line) && c != line[c.column-1] {
			return nil, fmt.Errorf("cell %s%d stands twice", bom.ColumnLetter(int(c.column)), row)
		}
		line = put(line, int(c.column), c)
	}
	if len(line) == 0 {
		return line, s.budget.Span(1)
	}
	if line, err = s.merge(row, line); err != nil {
		return nil, err
	}
	for _, r := range s.strikes.at(row) {
		cells := r.of(line)
		for i := range cells {
			cells[i].Marks |= MaybeStruck
		}
		if err := s.budget.Work(1 + len(cells)); err != nil {
			return nil, err
		}
	}
	return line, s.budget.Span(len(line))
}

func put(line []Cell, column int, c Cell) []Cell {
	line = append(line, make([]Cell, max(0, column-len(line)))...)
	line[column-1] = c
	return line
}

// merge clears what merged cells hide. If the row has anything left, it repeats their text from above.
func (s *Sheet) merge(row int, line []Cell) ([]Cell, error) {
	open := s.merges.at(row)
	for i, r := range open {
		hidden := r.of(line)
		if r.Top == row && len(hidden) > 0 {
			open[i].first, hidden = hidden[0], hidden[1:]
		}
		clear(hidden)
		if err := s.budget.Work(1 + len(hidden)); err != nil {
			return nil, err
		}
	}
	for len(line) > 0 && line[len(line)-1].IsEmpty() {
		line = line[:len(line)-1]
	}
	for _, r := range open {
		if r.Top < row && len(line) > 0 && !r.first.IsEmpty() {
			r.first.Marks |= Merged
			line = put(line, r.Left, r.first)
			if err := s.budget.Keep(r.first.Text); err != nil {
				return nil, err
			}
		}
	}
	return line, nil
}

func (s *Sheet) fill(row *bom.Row, line []Cell) {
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
