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
	// mayHaveQuantity is set where counting each row once is a guess.
	mayHaveQuantity bool
}

// points weigh the signs for a guess against each other.
type points int

func (p *points) add(n int, holds bool) {
	if holds {
		*p += points(n)
	}
}

// closeMargin is the lead at which a reading is sure, and its rivals are not worth a word.
const closeMargin = 4

// score weighs all that speaks for a reading. This is the one place where readings are judged.
func (e *evidence) score(r reading) (sum points) {
	add, c := sum.add, e.column(r.column)

	// The column. A heading outweighs anything that the cells can show.
	add(20, c.heading == saysQuantity)
	add(17, c.heading == saysTotal && e.hasHeading(saysQuantity)) // or "Total" is a weight, or a sum of money
	add(16, c.heading == hasQuantityWord)
	add(14, c.heading == saysTotalQuantity) // beside a quantity it is read as well, and wins in each row that has it
	add(12, c.heading == saysAmount)
	add(8, c.heading == noHeading && !e.hasHeader)
	add(4, c.heading == noHeading && e.hasHeader) // a heading that we do not know is likelier to mean something else
	add(6, r.column == eachOnce && e.hasHeader)
	add(7, c.heading == noHeading && c.hasCountWords)
	add(-9, c.heading == noHeading && c.rises && r.column < e.code) // item numbers, with some left out
	add(-4, c.heading == noHeading && c.countsUp)
	add(2, c.isOfCode)
	add(-c.gaps, c.heading > noHeading) // an assembly's own quantity stands in its first row only

	// What follows only takes points away, and none from a column's best reading, so it favours no column.

	// The levels. Quantities that are multiplied already are all multiples of their assembly's.
	isTotal := c.heading == saysTotalQuantity
	mayBeEach := e.levelsAreSure && !isTotal
	add(-2, r.multiply != mayBeEach)
	add(-4, r.multiply && isTotal)
	isEach := c.isPerAssembly || c.hasNonMultiples || e.hasHeading(saysTotalQuantity)
	add(-4, !r.multiply && mayBeEach && isEach && !e.partsHaveParts) // under a rack, 2.1 may be a row put in later

	// The decimal mark. With nothing to show it, it stays unsettled. Other columns may come from another program.
	add(-2, r.mark != cmp.Or(c.mark, e.mark))
	add(-4, r.mark != c.mark && c.mark != number.Unsettled)
	return sum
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

func (e *evidence) choose() choice {
	all := e.candidates()
	slices.SortStableFunc(all, func(a, b reading) int { return cmp.Compare(e.score(b), e.score(a)) })
	best := all[0]
	c := choice{reading: best, mayHaveQuantity: e.hasHeader && e.hasNumbers || e.namesQuantity}

	// Another column is judged at its own best, since the levels and the mark that suit it may differ.
	seen, unheaded := map[int]bool{best.column: true}, 0
	for _, r := range all {
		if e.score(best)-e.score(r) >= closeMargin {
			break
		}
		differsInOne := r.column == best.column && (r.multiply != best.multiply) != (r.mark != best.mark)
		if differsInOne || !seen[r.column] {
			c.rivals, seen[r.column] = append(c.rivals, r), true
		}
	}
	for column := range seen {
		if e.column(column).heading == noHeading {
			unheaded++
		}
	}
	// To take one of several bare columns of numbers would be to order by a price as often as not.
	if unheaded > 1 && e.column(best.column).heading <= noHeading {
		c.reading.column, c.rivals = undecided, append(c.rivals, best)
	}
	return c
}

// rivalColumns names the other columns that came close.
func (c *choice) rivalColumns() string {
	var columns []int
	for _, r := range c.rivals {
		if r.column >= 0 && r.column != c.reading.column {
			columns = append(columns, r.column)
		}
	}
	slices.Sort(columns)
	return columnNames(slices.Compact(columns))
}
