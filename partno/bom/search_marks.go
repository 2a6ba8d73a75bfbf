package bom

import (
	"slices"
	"strings"
	"unicode"
)

// mark says that a row is not to be fitted, or is cancelled, and in which column it says so.
type mark struct {
	is     bool
	column int
}

var (
	// A mark must be a clause of its own: "cover not fitted" is none. "Not required" is none either,
	// since it stands as often under "Painting" or "Inspection".
	marks = strings.Split("dnp,dnf,dni,nofit,no fit,not fitted,do not fit,do not populate,do not place,"+
		"do not install,not populated,do not order,do not buy,cancelled,canceled,deleted,removed,void,excluded,"+
		"storniert,gestrichen,gelöscht,entfällt,nicht bestückt,nicht bestücken,nicht bestellen,"+
		"annulé,annulée,supprimé,supprimée,non monté,cancelado,anulado,no montar,annullato,eliminato,non montato,"+
		"取消,取り消し,削除,キャンセル,未実装,手配不要,발주취소,취소,삭제,미삽,已取消,删除,作废,不装", ",")
	// markLinks may go on from a mark: "cancelled by the customer".
	markLinks = strings.Fields(`by per in on at as since from rev ecn eco am par por`)

	// Under these headings a yes or a no is the mark. "Installed: no" is none, since it says how far the work is.
	omitHeadings = strings.Fields(`exclude excludefrombom omit delete cancel`)
	fitHeadings  = strings.Fields(`fit fitted populate populated include included bestuckt 実装`)
	yesWords     = strings.Fields(`x y yes true 1 ja j oui si sí wahr vrai ○ 〇 ● ✓ ✔ はい 是`)
	noWords      = strings.Fields(`n no false 0 nein non falsch faux × ✗ いいえ 否`)
)

// flagColumn is a column of yes and no, one of which leaves the row out.
type flagColumn struct {
	column int
	omits  []string
}

func (t *table) findFlags() (flags []flagColumn) {
	for i := range t.weighedWidth() {
		switch key := t.heading(i).key; {
		case slices.Contains(omitHeadings, key), isMark(plainWords(t.heading(i).text)):
			flags = append(flags, flagColumn{i, yesWords})
		case slices.Contains(fitHeadings, key):
			flags = append(flags, flagColumn{i, noWords})
		}
	}
	return flags
}

// markOf looks for a mark in a row. A mark in a cell with a code speaks of that code alone, so such cells are skipped.
func (t *table) markOf(row Row, hasCodes func(column int) bool) mark {
	for _, f := range t.flags {
		if slices.Contains(f.omits, plainWords(cell(row.Cells, f.column))) {
			return mark{true, f.column}
		}
	}
	for i, text := range row.Cells {
		// DNP is a maker too.
		mayHave := len(text) >= len("DNP") && len(text) <= 2*cueBytes && i != t.maker && t.role(i) != verdictRole
		if mayHave && !isNumber(text) && !hasCodes(i) && hasMark(plainWords(text)) {
			return mark{true, i}
		}
	}
	return mark{}
}

// hasMark takes text in lower case.
func hasMark(text string) bool {
	endsClause := func(r rune) bool { return r != ' ' && r != '?' && !unicode.IsLetter(r) }
	for clause := range strings.FieldsFuncSeq(text, endsClause) {
		if isMark(strings.TrimSpace(clause)) {
			return true
		}
	}
	return false
}

func isMark(clause string) bool {
	return slices.ContainsFunc(marks, func(m string) bool {
		rest, ok := strings.CutPrefix(clause, m)
		if !ok || rest == "" {
			return ok
		}
		next, _, _ := strings.Cut(rest[1:], " ")
		return rest[0] == ' ' && slices.Contains(markLinks, next)
	})
}
