package htmltable

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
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

// innermost returns nil outside all tables.
func (p *page) innermost() *table {
	if len(p.tables) == 0 {
		return nil
	}
	return p.tables[len(p.tables)-1]
}

func (p *page) beginCell(t *table, tag tag) {
	const maxRowspan, maxColspan = 65534, 1000 // of the HTML standard
	if t.rowIsClosed {
		p.endRow(false)
	}
	for t.reachesHere(t.column) {
		t.column++
	}
	c := &cell{column: t.column, firstRow: t.rows, lastRow: t.rows + span(tag.rowspan, maxRowspan) - 1}
	c.number = tag.number
	t.open, t.row, t.inRow = c, append(t.row, c), true
	t.column = min(t.column+span(tag.colspan, maxColspan), grid.MaxColumns)
	if c.lastRow > t.rows {
		t.above = append(t.above, make([]*cell, max(0, t.column-len(t.above)))...)
		for i := c.column; i < t.column; i++ {
			t.above[i] = c
		}
	}
	if len(t.row) > grid.MaxColumns {
		p.sheet.Fail(fmt.Errorf("a row has over %d cells", grid.MaxColumns))
	}
	p.budget.Work(t.column - c.column)
}

func span(text string, most int) int {
	n, _ := strconv.Atoi(strings.TrimSpace(text))
	return min(max(n, 1), most)
}

func (t *table) isInList() bool { return t.hasGrid && t.open != nil }

func (t *table) reachesHere(column int) bool {
	return column < len(t.above) && t.above[column] != nil && t.above[column].lastRow >= t.rows
}

// endRow writes the row of the innermost table, if it is in one.
func (p *page) endRow(isLast bool) {
	t := p.innermost()
	if !t.inRow {
		return
	}
	cells, filled := t.cells()
	// One row with no count, inside a cell of a list, only sets that cell's texts side by side.
	isInCell := isLast && t.rows == 0 && !slices.ContainsFunc(filled, (*cell).beginsWithDigit) &&
		len(p.tables) > 1 && p.tables[len(p.tables)-2].isInList()
	hasGrid := !isInCell && (t.hasGrid || len(filled) > 1 || len(t.above) > 0)
	*t = table{above: t.above, rows: t.rows + 1, hasGrid: hasGrid}
	p.budget.Work(len(cells) + len(t.above))
	if hasGrid {
		p.writeAround()
		p.writeRow(cells, rowLook(filled))
		return
	}
	// Pages are laid out with tables of one cell. Their text belongs to what stands around them.
	p.tables = p.tables[:len(p.tables)-1]
	for _, c := range filled {
		p.takeText(c.content)
	}
	p.tables = append(p.tables, t)
}

// rowLook takes a row for hidden only if all its text is.
func rowLook(filled []*cell) (look grid.RowLook) {
	if len(filled) > 0 {
		look = filled[0].look
		look.Hidden = !slices.ContainsFunc(filled, func(c *cell) bool { return !c.look.Hidden })
	}
	return look
}

// takeText adds a frame's text to the cell or the page around it.
func (p *page) takeText(c content) {
	into := p.current()
	if into == &p.outside && into.look != c.look {
		p.writeText(into)
	}
	if into.admit(c.look) {
		p.endLine()
		into.runs, into.inLine = append(into.runs, c.runs...), c.inLine
		p.endLine()
	}
	p.budget.Work(len(c.runs))
}

// writeAround writes the text that stands above the innermost table, in the page and in the frames around it.
func (p *page) writeAround() {
	p.writeText(&p.outside)
	for _, outer := range p.tables[:len(p.tables)-1] {
		if outer.open != nil && !outer.hasGrid {
			p.writeText(&outer.open.content)
		}
	}
}

// cells returns the row by columns, with the text of cells that reach down into it, and its own cells that have text.
func (t *table) cells() (cells []grid.Cell, filled []*cell) {
	for _, c := range t.row {
		if c.shown = c.read(); !c.shown.IsEmpty() {
			cells = grid.Put(cells, c.column+1, c.shown)
			filled = append(filled, c)
		}
	}
	// The sheet's own merging would not do, since an inner table can put its rows between those of this one.
	for column, c := range t.above {
		if len(filled) > 0 && t.reachesHere(column) && c.column == column && c.firstRow < t.rows && !c.shown.IsEmpty() {
			repeat := c.shown
			repeat.Marks |= grid.Merged
			cells = grid.Put(cells, column+1, repeat)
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

func (p *page) endTable() {
	p.endRow(true)
	if p.innermost().hasGrid {
		p.rows++ // a blank row, after which a new header is looked for
	}
	p.tables = p.tables[:len(p.tables)-1]
}
