package bom

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/maker"
)

// found is a code in the current row.
type found struct {
	partno.Match
	column          int
	cell            string
	mention, struck bool
}

// read works out what a row that is not blank holds.
func (l *list) read(line *Line) {
	given, searched := line.Row, line.Row
	var all bool
	if searched.Cells, all = searchable(given.Cells); !all {
		l.note(line, NoteUnreadCell, fmt.Sprintf("not read in full: the row has over %d kB of text", maxRowBytes>>10))
	}
	first, unchecked := l.tables[0], !all
	if first.isHeader(searched) {
		line.Kind, first.pastHeader = Header, true
	} else {
		aboveHeader := first.header != nil && !first.pastHeader
		for _, l.table = range l.tables {
			line.Row = l.table.view(searched)
			unchecked = l.readTable(line, aboveHeader) || unchecked
		}
		line.Row = given
		l.settleKind(line, aboveHeader)
	}
	if unchecked {
		l.result.Unchecked++
	}
}

// readTable adds the codes of the current table to the line, and reports whether a bad one may have passed.
func (l *list) readTable(line *Line, aboveHeader bool) (unchecked bool) {
	t, notes := l.table, len(line.Notes)
	var above []assembly
	if t.levels.column >= 0 && !aboveHeader {
		above = t.levels.enter(line.Cells, countAt(line.Row, t.quantity))
	}
	vendor := t.vendorOf(line.Cells)
	l.search(line.Row, vendor)
	unchecked = l.noteCells(line)
	if len(l.found) > 0 && !l.onlyContinues(line.Row) {
		theirs := t.makerIsOther(line.Cells)
		unchecked = l.setAside(line, theirs) || unchecked
		l.markMentions(line.Cells, aboveHeader, theirs)
		l.order(line, vendor, above)
	}
	if vendor != "" && !aboveHeader && cell(line.Cells, t.code) != "" && len(l.found) == 0 && len(line.Notes) == notes {
		if named, _ := maker.Ours(cell(line.Cells, t.maker)); named != "" {
			l.note(line, NoteUnknownCode, "skipped: the maker is "+named.Name()+", but the code is in none of the series that we know")
		}
	}
	return unchecked
}

func (l *list) settleKind(line *Line, aboveHeader bool) {
	switch {
	case len(line.Codes) > 0:
		chief := slices.MinFunc(line.Codes, func(a, b Code) int { return a.rank() - b.rank() })
		line.Kind, line.Report, line.Quantity = Part, chief.Report, chief.Quantity
		l.result.Statuses[line.Report.Status]++
	case aboveHeader:
		line.Kind = Title
	default:
		line.Kind, line.Report.Input = Skipped, cell(line.Cells, l.tables[0].code)
	}
}

// vendorOf returns the one of our vendors that the maker cell names, or else the rest of
// the row, but for its remarks, which may speak of anyone.
func (t *table) vendorOf(cells []string) (vendor catalog.Vendor) {
	if vendor, named := maker.Ours(cell(cells, t.maker)); named {
		return vendor
	}
	for i, text := range cells {
		if r := t.role(i); len(text) < len("RAS") || i == t.maker || r == remarksRole || r == formerRole || r == verdictRole {
			continue
		}
		if here, named := maker.Ours(text); named {
			if here == "" || vendor != "" && here != vendor {
				return ""
			}
			vendor = here
		}
	}
	return vendor
}

// search finds the codes of every cell.
func (l *list) search(row Row, vendor catalog.Vendor) {
	l.found = l.found[:0]
	for i, text := range row.Cells {
		if l.table.role(i) == verdictRole {
			continue
		}
		for _, m := range l.codes.find(text, vendor) {
			l.found = append(l.found, found{Match: m, column: i, cell: text, struck: row.detail(i).Struck})
		}
	}
}

// noteCells notes what the source could not read, and reports whether there was any.
func (l *list) noteCells(line *Line) (unread bool) {
	for _, d := range line.Details {
		if d.Unread != "" {
			where := ""
			if len(l.result.Notes) < maxNotes/2 {
				where = " in column " + ColumnLetter(d.Column)
			}
			l.note(line, NoteUnreadCell, "not read"+where+": "+d.Unread)
			unread = true
		}
		if d.Amended && (len(l.found) > 0 || d.Column-1 == l.table.code) {
			l.note(line, NoteStruck, "a cell's text is partly struck out, and only the rest of it counts")
		}
	}
	return unread
}

// onlyContinues reports whether the row is the lower part of one entry, whose code and quantity are merged down into it.
func (l *list) onlyContinues(row Row) bool {
	quantity := countAt(row, l.table.quantity)
	if quantity.text != "" && !quantity.detail.Merged || quantity.detail.Unread != "" {
		return false
	}
	return !slices.ContainsFunc(l.found, func(f found) bool { return !row.detail(f.column).Merged })
}

// setAside drops the codes that are not this check's to judge, and reports whether a bad one may be among them.
// theirs says that the row names another maker.
func (l *list) setAside(line *Line, theirs bool) (unchecked bool) {
	t := l.table
	bound := t.codeIsNamed && cell(line.Cells, t.code) != ""
	inside := map[string]bool{}
	for _, f := range l.found {
		if f.column == t.code {
			inside[f.Report.Canonical] = true
		}
	}
	l.found = slices.DeleteFunc(l.found, func(f found) bool {
		switch {
		case theirs && (f.Doubtful || isShortModel(f.Report) || hasForeignTail(f.Report)):
		case f.Doubtful:
			l.noteOn(line, NoteDoubtfulCode, "not checked: %s is close to one of our codes, but may be some other part", f.Report.Input)
			unchecked = true
		case !bound || f.column == t.code:
			return false
		case f.Report.Status == partno.Invalid && l.codes.check(f.Match, "", "").Status == partno.Invalid:
			l.noteOn(line, NoteCodeElsewhere, "%s is an invalid code, outside the column that was named", f.Report.Input)
			unchecked = true
		case !inside[f.Report.Canonical]:
			l.note(line, NoteCodeElsewhere, "not totalled: one of our codes stands outside the column that was named")
		}
		return true
	})
	return unchecked
}

// makerIsOther reports whether the row names a maker that is not ours. A supplier is none.
func (t *table) makerIsOther(cells []string) bool {
	if text := cell(cells, t.maker); text != "" && t.role(t.maker) != supplierRole {
		return maker.IsOther(text)
	}
	for i, text := range cells {
		if r := t.role(i); r != remarksRole && r != formerRole && r != verdictRole && maker.NamesOther(text) {
			return true
		}
	}
	return false
}

// isShortModel is true of a bare model as short as ATC40, which is a fuse too.
func isShortModel(r partno.Report) bool {
	return r.Status == partno.Incomplete && len(r.Canonical) <= len("ATC40")
}

// hasForeignTail is true of short text that is malformed after such a model.
func hasForeignTail(r partno.Report) bool { return r.Code == nil && len(r.Input) < len("ATC40-BP") }

// order checks the codes that are left, and totals those that the row orders.
func (l *list) order(line *Line, vendor catalog.Vendor, above []assembly) {
	struckRow := countAt(line.Row, l.table.quantity).detail.Struck ||
		slices.ContainsFunc(above, func(a assembly) bool { return a.quantity.detail.Struck })
	named, _ := maker.Ours(cell(line.Cells, l.table.maker))
	countsOnce := l.table.quantity < 0 && len(l.table.quantityRivals) < 2
	if countsOnce && l.hasNumberBeside() {
		l.note(line, NoteQuantity, "counted once: a number in the code's own cell is not taken for its quantity")
	}
	for _, f := range l.found {
		whose := cmp.Or(named, f.Maker, vendor, l.options.Vendor)
		if f.mention {
			whose = f.Maker // the row's maker is that of its own part
		}
		code := Code{Column: f.column + 1, Report: l.codes.check(f.Match, vendor, whose), Mention: f.mention, Struck: f.struck || struckRow}
		switch {
		case code.Mention:
			l.noteOn(line, NoteMention, "%s is only mentioned, so it is checked but not totalled", f.Report.Input)
		case code.Struck:
			l.note(line, NoteStruck, "struck out, so checked but not counted in the totals")
		default:
			l.noteOrder(line, code.Report, named)
			code.Quantity = l.quantityOf(line, above)
			if !l.stock.add(code, line.Place) {
				l.note(line, NoteTotalsTruncated, fmt.Sprintf("left out of the totals, which hold the first %d different parts", maxTotals))
			}
		}
		line.Codes = append(line.Codes, code)
	}
}

// hasNumberBeside reports whether a code that the row orders has a number before or after it in its cell: "3 pcs TGX35-M".
func (l *list) hasNumberBeside() bool {
	for i, f := range l.found {
		if before, after := l.around(i); !f.mention && (hasDigit(before) || hasDigit(after)) {
			return true
		}
	}
	return false
}

// around returns the text of a code's cell on each side of it, as far as the next code.
func (l *list) around(i int) (before, after string) {
	f := &l.found[i]
	from, to := 0, len(f.cell)
	if i > 0 && l.found[i-1].column == f.column {
		from = l.found[i-1].End
	}
	if i+1 < len(l.found) && l.found[i+1].column == f.column {
		to = l.found[i+1].Start
	}
	return f.cell[from:f.Start], f.cell[f.End:to]
}

// rank is lower for the code that better speaks for its row.
func (c Code) rank() (rank int) {
	if c.Report.Status != partno.Invalid {
		rank += 2
	}
	if c.Mention || c.Struck {
		rank++
	}
	return rank
}

func (l *list) noteOrder(line *Line, r partno.Report, named catalog.Vendor) {
	if named != "" && r.Status != partno.Invalid && !slices.Contains(r.Vendors, named) && l.isNotOf(named, r) {
		l.note(line, NoteOtherMaker, "the maker is given as "+named.Name()+", but the code is "+vendorNames(r.Vendors)+"'s")
	}
	if line.Hidden {
		l.note(line, NoteHidden, "hidden, but counted in the totals")
	}
	if t := l.table; !t.hadPart {
		if t.hadPart = true; t.quantityDoubt() != "" {
			l.note(line, NoteQuantityColumn, t.quantityDoubt())
		}
	}
}

// isNotOf is false where a vendor makes a part that another's catalog lists, as Tsubaki does the TGX.
func (l *list) isNotOf(vendor catalog.Vendor, r partno.Report) bool {
	return !slices.ContainsFunc(l.codes.find(r.Input, vendor), func(m partno.Match) bool { return m.Report.Status != partno.Invalid })
}
