package bom

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno"
)

// markMentions leaves one cell of the row to order its codes, and drops those that stand twice.
func (v *view) markMentions(aboveHeader, theirs bool) {
	t := v.table
	var part *found
	for i := range v.found {
		f := &v.found[i]
		f.mention = v.Mention || v.isMention(i, aboveHeader, theirs)
		if !f.mention && (part == nil || t.claim(f) > t.claim(part)) {
			part = f
		}
	}
	if len(v.found) < 2 {
		return
	}
	if part != nil {
		part = v.fullest(part)
		for i := range v.found {
			if f := &v.found[i]; !f.mention && f.column != part.column && !t.sideBySide(part, f) {
				f.mention = true
				f.outranked = f.isAlone && !f.struck && t.role(f.column) == t.role(part.column)
			}
		}
	}
	v.dropRepeats()
}

// isMention judges one code by its column and by the words around it.
func (v *view) isMention(i int, aboveHeader, theirs bool) bool {
	t, f := v.table, &v.found[i]
	role := t.role(f.column)
	before, after := v.around(i)
	afterCode, beforeCode := len(before) < f.Start, f.End+len(after) < len(f.cell)
	switch {
	case slices.ContainsFunc(v.Cells[:f.column], isSubtotalLabel):
		return true
	case f.column == t.code && t.codeIsNamed && f.isAlone:
		return false
	case role == formerRole, role == remarksRole && theirs:
		return true
	case !f.isAlone && (aboveHeader || theirs && role != codeRole): // in a title, or in the name of another part
		return true
	case role == remarksRole && f.column != t.code && cell(v.Cells, t.code) != "" && !onlyFillers(before+" "+after):
		return true
	case f.isAlone:
		return false
	case isSubtotal(before, after), beforeCode && isArrow(after):
		return true
	}
	inList := afterCode && v.found[i-1].mention && !isArrow(before)
	return isCuedBefore(before, afterCode, inList) || isCuedAfter(after)
}

// sideBySide reports whether two codes are different kinds of part in columns of equal standing,
// such as "Pinion" and "Rack".
func (t *table) sideBySide(a, b *found) bool {
	stands := func(f *found) bool { return t.role(f.column) == noRole && f.isAlone && f.Report.Code != nil }
	return stands(a) && stands(b) && reflect.TypeOf(a.Report.Code) != reflect.TypeOf(b.Report.Code)
}

// claim is higher for the likelier part of its row. Each reason outweighs all those after it.
func (t *table) claim(f *found) (claim int) {
	role := t.role(f.column)
	for _, reason := range [...]bool{!f.struck, role != remarksRole, f.column == t.code, role == codeRole, f.isAlone} {
		if claim *= 2; reason {
			claim++
		}
	}
	return claim
}

// fullest takes the whole code over its bare model, as a list may have a column for each.
func (v *view) fullest(part *found) *found {
	for i := range v.found {
		if f := &v.found[i]; !f.mention && isModelOf(part.Report, f.Report) {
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
func (v *view) dropRepeats() {
	name := func(f found) string { return cmp.Or(f.Report.Canonical, f.Report.Input) }
	ordered, seen := map[string]bool{}, map[string]bool{}
	var part partno.Report
	for _, f := range v.found {
		if !f.mention {
			ordered[name(f)], part = true, f.Report
		}
	}
	v.found = slices.DeleteFunc(v.found, func(f found) bool {
		key := name(f)
		if f.mention && (ordered[key] || isModelOf(f.Report, part)) {
			return true
		}
		repeat := seen[key]
		seen[key] = true
		return repeat
	})
}
