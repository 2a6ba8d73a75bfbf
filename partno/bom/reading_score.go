package bom

import (
	"cmp"

	"github.com/camdrive/camdrive/internal/number"
)

// Every weight by which a reading is chosen stands in this file. To read a new kind of list, add a fact to
// [evidence] and a line here, with a list in ordercheck's testdata/totals.txt that needs it.

// points weigh the signs for a guess against each other.
type points int

func (p *points) add(n int, holds bool) {
	if holds {
		*p += points(n)
	}
}

// closeMargin is the lead at which a reading is sure, and its rivals are not worth a word.
const closeMargin = 4

// A reading loses so many points for going against a sign.
const (
	againstHint  = -closeMargin / 2 // it is still a rival
	againstProof = -closeMargin     // it no longer is
)

// score weighs all that speaks for a reading. The levels and the mark only take points away, and none from a
// column's best reading, so that they cannot outweigh a heading.
func (e *evidence) score(r reading) points {
	c := e.column(r.column)
	return e.scoreColumn(c) + e.scoreLevels(c, r.multiply) + e.scoreMark(c, r.mark)
}

func (e *evidence) scoreColumn(c *columnEvidence) (sum points) {
	switch c.heading {
	case saysQuantity:
		sum = 20
	case saysTotal:
		sum.add(17, e.hasHeading(saysQuantity)) // or "Total" is a weight, or a sum of money
	case hasQuantityWord:
		sum = 16
	case saysTotalQuantity:
		sum = 14 // beside a quantity it is read as well, and wins in each row that has it
	case saysAmount:
		sum = 12
	case noHeading:
		sum.add(8, !e.hasHeader)
		sum.add(4, e.hasHeader) // a heading that we do not know is likelier to mean something else
		sum.add(7, c.hasCountWords)
		sum.add(-9, c.rises && c.index < e.code) // item numbers, with some left out
		sum.add(-4, c.countsUp)
	case noColumn: // each row counts once
		sum.add(6, e.hasHeader)
	}
	sum.add(2, c.isOfCode)
	sum.add(-c.gaps, c.isHeaded()) // an assembly's own quantity stands in its first row only
	return sum
}

func (e *evidence) scoreLevels(c *columnEvidence, multiply bool) (sum points) {
	isTotal := c.heading == saysTotalQuantity
	mayBeEach := e.levelsAreSure && !isTotal
	// Quantities that are multiplied already are all multiples of their assembly's.
	showsEach := c.isPerAssembly || c.hasNonMultiples || e.hasHeading(saysTotalQuantity)
	isEach := mayBeEach && showsEach && !e.partsHaveParts // under a rack, 2.1 may be a row put in later

	sum.add(againstHint, multiply != mayBeEach)
	sum.add(againstProof, multiply && isTotal)
	sum.add(againstProof, !multiply && isEach)
	return sum
}

// scoreMark leaves the mark unsettled if nothing shows it. Other columns are only a hint, since they may come from
// another program.
func (e *evidence) scoreMark(c *columnEvidence, mark number.Mark) (sum points) {
	sum.add(againstHint, mark != cmp.Or(c.mark, e.mark))
	sum.add(againstProof, c.mark != number.Unsettled && mark != c.mark)
	return sum
}

// score weighs one of the ways in which a table may show its assemblies. The best is the one that all its readings
// multiply by. A sure column counts even if no row is nested so far, since one may be further down.
func (l levels) score() (sum points) {
	sum.add(2, l.isNested())
	sum.add(1, l.isSure)
	return sum
}
