package bom

import (
	"slices"

	"github.com/camdrive/camdrive/partno"
)

// tally takes the searched rows in order, and keeps what they come to.
type tally struct {
	each             func(Line) error
	counts           Result
	stock            stock
	models           models
	sections         sections
	notes, obstacles ledger
	line             Line // the current one
}

func newTally(each func(Line) error) *tally {
	counts := Result{Kinds: map[Kind]int{}, Statuses: map[partno.Status]int{}, Codes: map[partno.Status]int{}}
	y := &tally{each: each, counts: counts}
	y.stock.totals = map[stockKey]*Total{}
	y.models.byModel, y.models.sheets = map[model]*group{}, map[string]int{}
	y.sections.titles.rows = map[string]namedRow{}
	return y
}

func (y *tally) result() Result {
	r := y.counts
	r.Totals, r.Findings = y.stock.sorted(), y.models.findings()
	r.Notes, r.Obstacles = y.notes.findings, y.obstacles.findings
	r.Assumptions = slices.Concat(y.notes.assumptions(), y.sections.bare(), y.sections.titles.assumptions())
	return r
}

func (y *tally) add(e *entry) error {
	line := &y.line
	*line = Line{Row: e.row, Kind: e.kind}
	if t := e.first; t != nil {
		line.Width, line.Layout = t.width, *t.layout
		line.Layout.LevelColumn = 0 // it is not known until the table ends
		y.sections.enter(t, line.Place)
	}
	unchecked := e.isCut
	if e.isCut {
		y.note(rowTooLong)
		y.block(unreadCode)
	}
	for i := range e.views {
		y.addView(&e.views[i], e.kind == Title)
		unchecked = unchecked || e.views[i].unchecked
	}
	if unchecked {
		y.counts.Unchecked++
	}

	if len(line.Codes) > 0 {
		chief := slices.MinFunc(line.Codes, func(a, b Code) int { return a.rank() - b.rank() })
		line.Kind, line.Report, line.Quantity = Part, chief.Report, chief.Quantity
		y.counts.Statuses[line.Report.Status]++
	} else if line.Kind == Skipped {
		line.Report.Input = cell(line.Cells, e.first.code)
	}
	if line.Kind != Part && line.Kind != Blank {
		y.sections.addOther(e.first, line)
	}
	y.counts.Kinds[line.Kind]++
	if y.each == nil {
		return nil
	}
	return y.each(*line)
}

// rank is lower for the code that better speaks for its row.
func (c Code) rank() (rank int) {
	if c.Report.Status != partno.Invalid {
		rank += 2
	}
	if !c.isTotalled() {
		rank++
	}
	return rank
}

func (y *tally) addView(v *view, aboveHeader bool) {
	t := v.table
	var in *assembly
	if !aboveHeader {
		in = t.levels.next(v.Row)
	}
	for _, n := range v.notes {
		y.note(n)
	}
	for _, d := range v.Details {
		if d.Unread != "" && len(v.found) == 0 && (t.code < 0 || d.Column-1 == t.code) {
			y.block(unreadCode)
		}
	}
	for i := range v.found {
		f := &v.found[i]
		code := y.judge(v, f, in)
		if code.isTotalled() {
			y.noteDoubts(v, f)
			code.Quantity = y.quantityOf(v, f, in)
			y.order(code)
		}
		y.counts.Codes[code.Report.Status]++
		if code.Report.Status == partno.Invalid {
			y.block(invalidCode)
		}
		y.line.Codes = append(y.line.Codes, code)
	}
}

// judge decides whether the row orders a code, and says why if that is not plain.
func (y *tally) judge(v *view, f *found, in *assembly) Code {
	t := v.table
	if f.original != nil && y.stock.has(*f.original) { // a copy comes after its original
		y.note(cadCopy.about(f.Report.Input))
		f.original.Input = f.Report.Input
		f.Report = *f.original
	}
	above := &multiple{}
	if in != nil && (t.levels.isSure || t.reading.multiply) {
		above = in.times(t, t.reading)
	}
	code := Code{Column: f.column + 1, Report: f.Report, Mention: f.mention}
	code.Struck = f.struck || v.detail(t.reading.column).Struck || above.isOmitted && !above.mark.isMark
	switch {
	case f.outranked:
		y.note(secondCode.about(f.Report.Input))
	case v.Mention && f.beside.count > 0:
		y.note(countedMention.about(f.Report.Input))
	case code.Mention:
		y.note(mention.about(f.Report.Input))
	case code.Struck:
		y.note(struckOut)
	case f.objection.isMark:
		code.Excluded = true
		y.note(t.excluded("a part", f.objection))
	default:
		if above.mark.isMark {
			y.note(t.excluded("the share of an assembly", above.mark))
		}
		code.Excluded = above.isOmitted
	}
	return code
}

// noteDoubts says what speaks against a code that is totalled all the same.
func (y *tally) noteDoubts(v *view, f *found) {
	if f.objection.words != "" {
		y.note(questionedPart(f.objection))
	}
	y.noteIf(v.Hidden, hiddenRow)
	y.noteIf(v.detail(f.column).MaybeStruck || v.detail(v.table.reading.column).MaybeStruck, maybeStruck)
	y.noteIf(f.isSecondLength, secondRack)
}

// order adds a code to the totals, and to the models that the warnings compare.
func (y *tally) order(code Code) {
	r := code.Report
	quantity, known := code.Quantity.Value()
	if !namesModel(r) || known && quantity == 0 {
		return
	}
	for _, it := range itemsOf(r.Code) {
		y.noteIf(it.count > 1 && quantity > 1, countAndQuantity)
		it.count *= int64(max(1, quantity)) // for the warnings, an unknown quantity counts as one
		y.models.add(it, r.Vendors, y.line.Place)
		switch {
		case r.Status == partno.Invalid: // it has no total
		case y.stock.add(it, r.Vendors, known, y.line.Place):
			y.sections.addPart(it)
		default:
			y.note(totalsTruncated)
			y.block(tooManyParts)
		}
	}
	if r.Status == partno.Incomplete {
		y.block(incompleteCode)
	}
	if r.Status != partno.Invalid && len(r.Vendors) > 1 {
		y.block(unsettledVendor)
	}
}

// note raises a note on the current row.
func (y *tally) note(n note) {
	f := y.notes.add(n, y.line.Place)
	if !slices.ContainsFunc(y.line.Notes, f.isLike) {
		f.Places = []Place{y.line.Place}
		y.line.Notes = append(y.line.Notes, f)
	}
}

func (y *tally) noteIf(holds bool, n note) {
	if holds {
		y.note(n)
	}
}

// block records that the current row stands in the way of an order.
func (y *tally) block(n note) { y.obstacles.add(n, y.line.Place) }
