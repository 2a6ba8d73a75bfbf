package bom

import (
	"cmp"
	"slices"

	"github.com/camdrive/camdrive/internal/number"
)

// levels tells which assembly each row of a table belongs to.
type levels struct {
	column int // -1 in a flat list
	// isSure is set where the column can mean nothing else. An indent or "Used on" may only group the rows.
	isSure bool
	held   []*assembly         // for the rows of the sample that are still to come
	after  func(Row) *assembly // for the rows after those
}

func flat() levels { return levels{column: -1} }

// next takes the table's next row, and returns its assembly or nil.
func (l *levels) next(row Row) (in *assembly) {
	if len(l.held) > 0 {
		in, l.held = l.held[0], l.held[1:]
	} else if l.after != nil {
		in = l.after(row)
	}
	return in
}

func (l *levels) isNested() bool {
	return slices.ContainsFunc(l.held, func(in *assembly) bool { return in != nil })
}

// assemblyCell returns a cell of the row that orders the assembly of a held row, if there is such a row.
func (l *levels) assemblyCell(held, column int) string {
	if held >= len(l.held) {
		return ""
	}
	in := l.held[held]
	if in == nil || len(in.uses) == 0 || in.uses[0].isInPartRow() {
		return ""
	}
	return cell(in.uses[0].row.Cells, column)
}

// findLevels takes the way of nesting the rows that scores best, and of equal ones the first.
func (t *table) findLevels(s *sample, data []Row, quantity int) levels {
	all := []levels{flat()}
	for _, o := range t.outlines(data, quantity) {
		all = append(all, o.follow(data, s.headerBelow > 0))
	}
	all = append(all, t.parentLevels(data, quantity, !s.isFull())...)
	return slices.MaxFunc(all, func(a, b levels) int { return cmp.Compare(a.score(), b.score()) })
}

// assembly is a thing that has parts. An outline has one use of it, and a list of parents any number.
type assembly struct {
	uses []use
	// fault completes the sentence "the quantity of an assembly above …" if its uses cannot be known.
	fault string
	known []*multiple // for each reading that has asked
}

// use is a row that orders an assembly.
type use struct {
	row    Row
	in     *assembly
	column int // of its quantity, from 1, if that is not the reading's
}

// isInPartRow is true where the assembly has no row, and its quantity stands beside that of one of its parts.
func (u use) isInPartRow() bool { return u.column > 0 }

func (u use) amount(column int) amount {
	if u.isInPartRow() {
		column = u.column - 1
	}
	return amountAt(u.row, column)
}

// mark returns the mark in the assembly's own row, if it has one. A doubt does not pass on to its parts.
func (u use) mark(t *table) objection {
	if o := t.objectionOf(u.row, nil); o.isMark && !u.isInPartRow() {
		return o
	}
	return objection{}
}

// multiple is how many of an assembly the whole list needs, in one reading.
type multiple struct {
	reading reading
	n       float64
	why     string // completes the sentence "the quantity of an assembly above …" if n is not known
	blank   blank  // what was counted once, since it has no quantity
	// A use that is struck out or marked does not count. isOmitted says that none is left.
	mark      objection
	isOmitted bool
}

// blank is a kind of row that has parts under it, but no quantity. Zero is none.
type blank int

const (
	blankHeading  blank = iota + 1 // the machine itself, or a section such as "Mechanical", which needs none
	blankAssembly                  // a part of another assembly, which should have had one
)

func (t *table) blankOf(u use) blank {
	if u.in != nil && hasDigit(cell(u.row.Cells, t.code)) {
		return blankAssembly
	}
	return blankHeading
}

// times sums over the uses of an assembly. Remembering the sum keeps the work linear where assemblies are shared.
func (a *assembly) times(t *table, r reading) *multiple {
	if i := slices.IndexFunc(a.known, func(m *multiple) bool { return m.reading == r }); i >= 0 {
		return a.known[i]
	}
	// Whoever asks again before the sum is done has come round in a circle.
	result := &multiple{reading: r, why: "is not known, since the assembly is a part of itself"}
	a.known = append(a.known, result)

	m := multiple{reading: r, why: a.fault, isOmitted: len(a.uses) > 0}
	for _, u := range a.uses {
		outer := &multiple{n: 1}
		if u.in != nil && len(u.in.uses) > 0 {
			outer = u.in.times(t, r)
		}
		amount := u.amount(r.column)
		struck := amount.detail.Struck || u.row.detail(t.code).Struck
		mark := u.mark(t)
		m.mark = cmp.Or(m.mark, mark, outer.mark)
		if struck || mark.isMark || outer.isOmitted {
			continue
		}
		n, why := amount.whole(r.mark)
		if why == isBlankCell {
			n, why = 1, ""
			m.blank = max(m.blank, t.blankOf(u))
		}
		m.n = min(m.n+n*outer.n, 2*maxQuantity) // too many to order, but never infinite
		m.why = cmp.Or(m.why, why, outer.why)
		m.blank = max(m.blank, outer.blank)
		m.isOmitted = false
	}
	*result = m
	return result
}

// listed returns the quantity that an assembly's first row gives it, or 0.
func (a *assembly) listed(column int, mark number.Mark) float64 {
	if a == nil || len(a.uses) == 0 {
		return 0
	}
	n, _ := a.uses[0].amount(column).whole(mark)
	return n
}
