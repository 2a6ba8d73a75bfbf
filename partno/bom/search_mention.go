package bom

import (
	"reflect"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno"
)

// markMentions leaves one cell of the row to order its codes, and drops those that stand twice.
func (l *list) markMentions(cells []string, aboveHeader, theirs bool) {
	t := l.table
	var part *found
	for i := range l.found {
		f := &l.found[i]
		before, after := l.around(i)
		afterCode := len(before) < f.Start
		switch role := t.role(f.column); {
		case f.column == t.code && t.codeIsNamed && fillsCell(f.Match, f.cell):
		case role == formerRole, role == remarksRole && theirs, (aboveHeader || theirs && role != codeRole) && !fillsCell(f.Match, f.cell),
			role == remarksRole && f.column != t.code && cell(cells, t.code) != "" && !(onlyFillers(before) && onlyFillers(after)),
			isSubtotal(before, after), f.End+len(after) < len(f.cell) && isArrow(after):
			f.mention = true
		default:
			f.mention = isCuedBefore(before, afterCode, afterCode && l.found[i-1].mention && !isArrow(before)) || isCuedAfter(after)
		}
		if !f.mention && (part == nil || t.claim(*f) > t.claim(*part)) {
			part = f
		}
	}
	if len(l.found) < 2 {
		return
	}
	if part != nil {
		part = l.fullest(part)
		for i, f := range l.found {
			l.found[i].mention = f.mention || f.column != part.column && !t.sideBySide(*part, f)
		}
	}
	l.dropRepeats()
}

// sideBySide reports whether two codes are different kinds of part in columns of equal standing, such as "Pinion" and "Rack".
func (t *table) sideBySide(a, b found) bool {
	return t.role(a.column) == noRole && t.role(b.column) == noRole && fillsCell(a.Match, a.cell) && fillsCell(b.Match, b.cell) &&
		a.Report.Code != nil && b.Report.Code != nil && reflect.TypeOf(a.Report.Code) != reflect.TypeOf(b.Report.Code)
}

// claim is higher for the likelier part of its row.
func (t *table) claim(f found) (claim int) {
	for _, reason := range []bool{!f.struck, t.role(f.column) != remarksRole, f.column == t.code, t.role(f.column) == codeRole, fillsCell(f.Match, f.cell)} {
		if claim *= 2; reason {
			claim++
		}
	}
	return claim
}

// fullest takes the whole code over its bare model, as a list may have a column for each.
func (l *list) fullest(part *found) *found {
	for i := range l.found {
		if f := &l.found[i]; !f.mention && isModelOf(part.Report, f.Report) {
			part = f
		}
	}
	return part
}

func isModelOf(short, long partno.Report) bool {
	rest, ok := strings.CutPrefix(long.Canonical, short.Canonical)
	return short.Status == partno.Incomplete && ok && rest != "" && !isDigit(rune(rest[0]))
}

// dropRepeats keeps the code that the row orders, and of equal mentions the first.
func (l *list) dropRepeats() {
	name := func(f found) string {
		if f.Report.Canonical == "" {
			return f.Report.Input
		}
		return f.Report.Canonical
	}
	ordered, seen := map[string]bool{}, map[string]bool{}
	var part partno.Report
	for _, f := range l.found {
		if !f.mention {
			ordered[name(f)], part = true, f.Report
		}
	}
	l.found = slices.DeleteFunc(l.found, func(f found) bool {
		key := name(f)
		if f.mention && (ordered[key] || isModelOf(f.Report, part)) {
			return true
		}
		repeat := seen[key]
		seen[key] = true
		return repeat
	})
}
