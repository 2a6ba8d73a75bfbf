package htmltable

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
)

// table is an open table, and the row that it is in.
type table struct {
	row   []*cell
	inRow bool
	// A row that is closed is held until the next tag tells whether it was the last.
	rowIsClosed bool

	open    *cell
	column  int     // the next that is free, from 0
	above   []*cell // for each column, the last cell that reached down into the rows below
	rows    int     // that have ended
	hasGrid bool    // it had two texts in a row, or a merged cell. Until then it may only frame some text
}

type cell struct {
	content
	column            int
	firstRow, lastRow int
	number            string
	shown             grid.Cell
}

func (p *page) innermost() *table { return p.tables[len(p.tables)-1] }

func (t *table) beginCell(tag tag, budget *limit.Budget) error {
	// The bounds are those of the HTML standard.
	count := func(text string, most int) int {
		n, _ := strconv.Atoi(strings.TrimSpace(text))
		return min(max(n, 1), most)
	}
	for t.reachesHere(t.column) {
		t.column++
	}
	t.open = &cell{column: t.column, firstRow: t.rows, lastRow: t.rows + count(tag.rowspan, 65534) - 1}
	t.open.number, t.inRow = tag.number, true
	t.row, t.column = append(t.row, t.open), min(t.column+count(tag.colspan, 1000), grid.MaxColumns)
	if t.open.lastRow > t.rows {
		t.above = append(t.above, make([]*cell, max(0, t.column-len(t.above)))...)
		for i := t.open.column; i < t.column; i++ {
			t.above[i] = t.open
		}
	}
	if len(t.row) > grid.MaxColumns {
		return fmt.Errorf("a row has over %d cells", grid.MaxColumns)
	}
	return budget.Work(t.column - t.open.column)
}

func (t *table) isInList() bool { return t.hasGrid && t.open != nil }

func (t *table) reachesHere(column int) bool {
	return column < len(t.above) && t.above[column] != nil && t.above[column].lastRow >= t.rows
}

func (p *page) endCell() {
	if len(p.tables) > 0 {
		p.innermost().open = nil
	}
}

func (p *page) endRow(isLast bool) error {
	if len(p.tables) == 0 || !p.innermost().inRow {
		return nil
	}
	t := p.innermost()
	cells, filled := t.cells()
	// One row with no count, inside a cell of a list, only sets that cell's texts side by side.
	isInCell := isLast && t.rows == 0 && !slices.ContainsFunc(filled, (*cell).beginsWithDigit) &&
		len(p.tables) > 1 && p.tables[len(p.tables)-2].isInList()
	t.row, t.inRow, t.rowIsClosed, t.open, t.column, t.rows = nil, false, false, nil, 0, t.rows+1
	if err := p.budget.Work(len(cells) + len(t.above)); err != nil {
		return err
	}
	if t.hasGrid = !isInCell && (t.hasGrid || len(filled) > 1 || len(t.above) > 0); !t.hasGrid {
		// Pages are laid out with tables of one cell. Their text belongs to what stands around them.
		p.tables = p.tables[:len(p.tables)-1]
		defer func() { p.tables = append(p.tables, t) }()
		for _, c := range filled {
			if err := p.takeText(c.content); err != nil {
				return err
			}
		}
		return nil
	}
	var look grid.RowLook
	if len(filled) > 0 {
		look = filled[0].look
		look.Hidden = !slices.ContainsFunc(filled, func(c *cell) bool { return !c.look.Hidden })
	}
	return cmp.Or(p.writeAround(), p.writeRow(cells, look))
}

// takeText adds a frame's text to the cell or the page around it.
func (p *page) takeText(c content) error {
	into := p.current()
	if into == &p.outside && into.look != c.look {
		if err := p.writeOutside(); err != nil {
			return err
		}
	}
	if into.admit(c.look) {
		p.breakLine(false)
		into.runs, into.inLine = append(into.runs, c.runs...), c.inLine
		p.breakLine(false)
	}
	return p.budget.Work(len(c.runs))
}

// writeAround writes the text that stands above the innermost table, in the page and in the frames around it.
func (p *page) writeAround() error {
	err := p.writeOutside()
	for _, outer := range p.tables[:len(p.tables)-1] {
		if err == nil && outer.open != nil && !outer.hasGrid {
			err = p.writeText(outer.open.content)
			outer.open.content = content{}
		}
	}
	return err
}

// cells returns the row by columns, with the text of cells that reach down into it, and its own cells that have text.
func (t *table) cells() (cells []grid.Cell, filled []*cell) {
	put := func(column int, c grid.Cell) {
		cells = append(cells, make([]grid.Cell, max(0, column+1-len(cells)))...)
		cells[column] = c
	}
	for _, c := range t.row {
		if c.shown = c.read(); !c.shown.IsEmpty() {
			put(c.column, c.shown)
			filled = append(filled, c)
		}
	}
	for column, c := range t.above {
		if len(filled) > 0 && t.reachesHere(column) && c.column == column && c.firstRow < t.rows && !c.shown.IsEmpty() {
			repeat := c.shown
			repeat.Marks |= grid.Merged
			put(column, repeat)
		}
	}
	return cells, filled
}

func (c *cell) read() grid.Cell {
	shown := grid.Standing(c.runs, false)
	shown.Text = strings.TrimSpace(shown.Text)
	// The value settles whether 1,000 is a thousand. It is taken only if the text has its digits, as a date has not.
	if n, ok := grid.ParseNumber(c.number); ok && !strings.ContainsFunc(shown.Text, unicode.IsLetter) &&
		significant(shown.Text) == significant(c.number) {
		shown.Marks, shown.Number = shown.Marks|grid.Numeric, n
	}
	return shown
}

func (c *cell) beginsWithDigit() bool { return strings.IndexFunc(c.shown.Text, unicode.IsDigit) == 0 }

func significant(text string) string {
	notDigit := func(r rune) bool { return r < '0' || r > '9' }
	return strings.Trim(strings.Join(strings.FieldsFunc(text, notDigit), ""), "0")
}

func (p *page) endTable() error {
	if len(p.tables) == 0 {
		return nil
	}
	err := p.endRow(true)
	if p.innermost().hasGrid {
		p.rows++ // a blank row, after which a new header is looked for
	}
	p.tables = p.tables[:len(p.tables)-1]
	return err
}
