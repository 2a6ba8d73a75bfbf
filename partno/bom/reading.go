package bom

import (
	"cmp"
	"slices"

	"github.com/camdrive/camdrive/internal/number"
)

// reading is one way to take the quantities from a table.
type reading struct {
	column   int  // or eachOnce, or undecided
	multiply bool // by the quantities of the assemblies above
	mark     number.Mark
}

const (
	eachOnce  = -1 // there is no column, so each row counts once
	undecided = -2 // several columns are as likely, so no quantity is known
)

// choice is the reading that a table is given, and those that came close.
type choice struct {
	reading reading
	// rivals each differ from the reading in one thing. A row for which one gives another quantity says so.
	rivals []reading
	// total is a second column, whose quantities have the levels multiplied out, or -1.
	total int
	// mayHaveQuantity is set where counting each row once is a guess.
	mayHaveQuantity bool
}

// candidates returns every reading that the options allow. Of two with the same score, the first is the likelier.
func (e *evidence) candidates() (all []reading) {
	multiplies := []bool{false, true}
	if e.options.Levels != "" {
		multiplies = []bool{e.options.Levels == LevelsOn}
	}
	marks := []number.Mark{number.Unsettled, number.Point, number.Comma}
	switch e.options.Decimal {
	case DecimalPoint:
		marks = []number.Mark{number.Point}
	case DecimalComma:
		marks = []number.Mark{number.Comma}
	}
	for _, c := range e.columns {
		for _, multiply := range multiplies {
			for _, mark := range marks {
				all = append(all, reading{c.index, multiply, mark})
			}
		}
	}
	return all
}

// choose takes the reading with the best score.
func (e *evidence) choose() choice {
	all := e.candidates()
	slices.SortStableFunc(all, func(a, b reading) int { return cmp.Compare(e.score(b), e.score(a)) })
	best := all[0]
	c := choice{reading: best, total: -1, mayHaveQuantity: e.hasHeader && e.hasNumbers || e.namesQuantity}
	for _, r := range all[1:] {
		if e.score(best)-e.score(r) < closeMargin && c.isNewRival(r) {
			c.rivals = append(c.rivals, r)
		}
	}
	if e.isUndecided(c) {
		c.reading.column, c.rivals = undecided, append(c.rivals, best)
	}
	if e.total != c.reading.column {
		c.total = e.total
	}
	return c
}

// isNewRival is asked of the readings from the best down. Another column is a rival only at its own best,
// since the levels and the mark that suit it may differ.
func (c *choice) isNewRival(r reading) bool {
	if r.column == c.reading.column {
		return r.multiply == c.reading.multiply || r.mark == c.reading.mark
	}
	return !slices.ContainsFunc(c.rivals, func(rival reading) bool { return rival.column == r.column })
}

// isUndecided reports whether several bare columns of numbers are close, and no heading settles it.
// To take one of them would be to order by a price as often as not.
func (e *evidence) isUndecided(c choice) bool {
	bare := 0
	for _, column := range append(c.rivalColumns(), c.reading.column) {
		if e.column(column).heading == noHeading {
			bare++
		}
	}
	return bare > 1 && !e.column(c.reading.column).isHeaded()
}

// rivalColumns returns the other columns that came close.
func (c *choice) rivalColumns() (columns []int) {
	for _, r := range c.rivals {
		if r.column >= 0 && r.column != c.reading.column {
			columns = append(columns, r.column)
		}
	}
	slices.Sort(columns)
	return slices.Compact(columns) // an undecided choice may have one twice
}

// quantityColumn returns the column that has first claim to a row's quantity, or -1.
func (c *choice) quantityColumn() int {
	if c.total >= 0 {
		return c.total
	}
	return max(c.reading.column, -1)
}

// movedTo returns the same choice for another column, with only the rivals that differ in the levels or the mark.
func (c *choice) movedTo(column int) choice {
	moved := *c
	moved.reading.column, moved.rivals = column, nil
	for _, r := range c.rivals {
		if r.column == c.reading.column {
			r.column = column
			moved.rivals = append(moved.rivals, r)
		}
	}
	return moved
}
