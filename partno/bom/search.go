package bom

import (
	"cmp"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/maker"
)

// view is a row as one table reads it, with what the search found there.
type view struct {
	Row
	table     *table
	found     []found
	notes     []note
	unchecked bool // a bad code may have passed
}

// found is a code in a row.
type found struct {
	partno.Match
	column  int
	cell    string
	isAlone bool // in its cell
	struck  bool
	mention bool
	// outranked is set on a mention that is one only because an equal cell came first.
	outranked bool
	// isSecondLength is set on a rack that is written as a bare length after another.
	isSecondLength bool
	// original is the code that this would be without the number of a CAD program's copy, if that is a good one.
	original  *partno.Report
	objection objection
	beside    numberBeside
}

// searcher finds and checks the codes of a row. It changes nothing but the row's entry, so many can run at once.
type searcher struct{ codes *codeCache }

func (s searcher) search(e *entry) {
	if e.kind == Skipped && e.first.isOnlyVerdict(e.row) {
		e.kind = Blank
		return
	}
	for i := range e.views {
		s.searchView(&e.views[i], e.kind == Title)
	}
}

func (s searcher) searchView(v *view, aboveHeader bool) {
	t := v.table
	vendor := t.vendorOf(v.Cells)
	for i, text := range v.Cells {
		if matches := s.codes.find(text, vendor); len(matches) > 0 && t.role(i) != verdictRole {
			s.addCell(v, i, matches)
		}
	}
	v.noteCells()
	if len(v.found) == 0 && vendor == "" { // most rows end here
		return
	}

	named, _ := maker.Ours(cell(v.Cells, t.maker))
	switch {
	case len(v.found) == 0:
		if named != "" && !aboveHeader && cell(v.Cells, t.code) != "" && len(v.notes) == 0 {
			v.note(NoteUnknownCode, "skipped: the maker is "+named.Name()+", but the code is in no series that we know")
		}
		return
	case v.onlyContinues():
		v.found = nil
		return
	}
	theirs := v.dropTheirs()
	s.dropUnjudged(v)
	v.markMentions(aboveHeader, theirs)
	v.readBeside()
	s.checkFound(v, named, vendor)
}

// checkFound gives each code its full report. It takes the vendors that the maker cell and the whole row name.
func (s searcher) checkFound(v *view, named, vendor catalog.Vendor) {
	for i := range v.found {
		f := &v.found[i]
		if f.mention { // the row's maker is that of its own part
			f.Report = s.codes.check(f.Match, vendor, f.Maker)
			continue
		}
		whose := cmp.Or(named, f.Maker, vendor, s.codes.vendor)
		f.Report = s.codes.check(f.Match, vendor, whose)
		f.original = s.originalOf(f.Report, whose)
		if r := f.Report; named != "" && !f.struck && s.isNotOf(named, r) {
			v.note(NoteOtherMaker,
				"the maker is given as "+named.Name()+", but the code is "+vendorNames(r.Vendors)+"'s")
		}
	}
}

// addCell adds the codes of a cell, each with any bare lengths that follow it.
func (s searcher) addCell(v *view, column int, matches []partno.Match) {
	text := v.Cells[column]
	for i, m := range matches {
		f := found{Match: m, column: column, cell: text, isAlone: fillsCell(m, text), struck: v.detail(column).Struck}
		end := len(text)
		if i+1 < len(matches) {
			end = matches[i+1].Start
		}
		for more := true; more; f, more = s.nextLength(f, end) {
			v.found = append(v.found, f)
		}
	}
}

func (v *view) note(id FindingID, message string) {
	v.notes = append(v.notes, remark(id, message))
}

func (v *view) noteUnchecked(n note) {
	v.notes = append(v.notes, n)
	v.unchecked = true
}

// noteCells notes what the source could not read.
func (v *view) noteCells() {
	for _, d := range v.Details {
		if d.Unread != "" {
			v.noteUnchecked(unreadCell(d))
		}
		if d.Amended && (len(v.found) > 0 || d.Column-1 == v.table.code) {
			v.note(NoteStruck, "a cell's text is partly struck out, and only the rest of it counts")
		}
	}
}

// onlyContinues reports whether the row is the lower part of one entry,
// whose code and quantity are merged down into it.
func (v *view) onlyContinues() bool {
	column := v.table.reading.column
	if d := v.detail(column); cell(v.Cells, column) != "" && !d.Merged || d.Unread != "" {
		return false
	}
	return !slices.ContainsFunc(v.found, func(f found) bool { return !v.detail(f.column).Merged })
}

// dropUnjudged drops the doubtful codes, and those outside a column that the caller named.
func (s searcher) dropUnjudged(v *view) {
	t := v.table
	bound := t.codeIsNamed && cell(v.Cells, t.code) != ""
	inside := map[string]bool{}
	for _, f := range v.found {
		if bound && f.column == t.code {
			inside[f.Report.Canonical] = true
		}
	}
	v.found = slices.DeleteFunc(v.found, func(f found) bool {
		switch {
		case f.Doubtful:
			v.noteUnchecked(doubtfulCode.about(f.Report.Input))
		case !bound || f.column == t.code:
			return false
		case f.Report.Status == partno.Invalid && s.codes.check(f.Match, "", "").Status == partno.Invalid:
			v.noteUnchecked(invalidElsewhere.about(f.Report.Input))
		case !inside[f.Report.Canonical]:
			v.note(NoteCodeElsewhere, "not totalled: one of our codes stands outside the column that was named")
		}
		return true
	})
}

// around returns the text of a code's cell on each side of it, as far as the next code.
func (v *view) around(i int) (before, after string) {
	f := &v.found[i]
	from, to := 0, len(f.cell)
	if i > 0 && v.found[i-1].column == f.column {
		from = v.found[i-1].End
	}
	if i+1 < len(v.found) && v.found[i+1].column == f.column {
		to = v.found[i+1].Start
	}
	return f.cell[from:f.Start], f.cell[f.End:to]
}
