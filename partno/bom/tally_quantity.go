package bom

import (
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// quantityOf returns the number to buy of a code that the row orders, and says each guess in it.
func (y *tally) quantityOf(v *view, f *found, in *assembly) catalog.Figure {
	t := v.table
	if !t.hadPart && t.reading.column < 0 && (t.mayHaveQuantity || len(t.rivalColumns()) > 0) {
		y.note(noQuantityColumn(&t.choice))
	}
	t.hadPart = true

	c := v.choiceFor(f)
	q := t.quantity(c.reading, v.Row, f.Report.Code, in)
	if q.above != nil {
		t.layout.LevelColumn = t.levels.column + 1
		y.noteIf(q.above.blank == blankHeading, headingOnce)
		y.noteIf(q.above.blank == blankAssembly, assemblyOnce)
	}
	if q.why != "" {
		y.noteIf(t.reading.column != undecided, remark(NoteQuantity, leftOut+"the quantity "+q.why))
		y.block(unknownQuantity(q.why, t.reading.column == undecided))
		return catalog.Figure{}
	}
	if t.reading.column == eachOnce {
		return catalog.Known(y.quantityBeside(t, f.beside, q.n))
	}

	y.noteIf(f.beside.count > 1 && f.beside.count != q.n, countNotTaken)
	if q.unit != "" {
		y.note(t.otherUnit(q.unit))
	}
	for _, column := range t.extras {
		if n, why := amountAt(v.Row, column).whole(c.reading.mark); why == "" && n > 0 {
			y.note(t.extraNotCounted(column))
		}
	}
	for _, r := range c.rivals {
		if other := t.quantity(r, v.Row, f.Report.Code, in); other.why == "" && other.n != q.n {
			n := t.rivalNote(c.reading, r)
			n.example = fmt.Sprintf("Row %d would then give %.0f, not %.0f.", v.RowNumber, other.n, q.n)
			y.note(n)
		}
	}
	return catalog.Known(q.n)
}

// quantityBeside returns the count beside a code in a table with no quantity column, or else n.
func (y *tally) quantityBeside(t *table, beside numberBeside, n float64) float64 {
	switch {
	case beside.count > 0:
		y.note(countTaken)
		return beside.count
	case beside.isLone:
		y.note(loneNumberNotTaken)
	case beside.isAny:
		y.note(numberNotTaken)
	case !t.mayHaveQuantity:
		y.sections.current.isBare = true
	}
	return n
}

// choiceFor returns the table's choice, unless the row orders from several columns and each has its own quantity
// on its right: "Pinion, Qty, Rack, Qty".
func (v *view) choiceFor(f *found) choice {
	t := v.table
	isOther := func(g found) bool { return !g.mention && g.column != f.column }
	lacksOwn := func(g found) bool { return !g.mention && t.role(g.column+1) != quantityRole }
	if t.quantityIsNamed || !slices.ContainsFunc(v.found, isOther) || slices.ContainsFunc(v.found, lacksOwn) {
		return t.choice
	}
	return t.movedTo(f.column + 1)
}
