package bom

import (
	"maps"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/maker"
)

// A workbook often has one list twice: nested and flat, in two revisions, or by axis and summed up.

// These bound what is kept to compare.
const (
	maxSections     = 100
	maxSectionParts = 500
)

// section is what one table orders, or one sheet. A table is cut where it may begin to repeat itself.
type section struct {
	start     Place
	layout    *Layout
	parts     map[partno.Code]int64
	others    map[string]bool // the first codes that are not ours
	isSummary bool            // its title says so
	isBare    bool            // it has codes and no numbers, so that each counts once
}

func newSection(start Place, layout *Layout) *section {
	return &section{start: start, layout: layout, parts: map[partno.Code]int64{}, others: map[string]bool{}}
}

type sections struct {
	all     []*section // those that order something
	current *section
	titles  titles
}

func (s *sections) enter(t *table, p Place) {
	if s.current == nil || s.current.layout != t.layout {
		s.begin(p, t.layout)
	}
	s.titles.enter(p.Sheet)
}

func (s *sections) begin(p Place, layout *Layout) {
	last := s.current
	s.current = newSection(p, layout)
	// A title stands above the header that begins the next table.
	s.current.isSummary = last != nil && last.isSummary && len(last.parts) == 0 && last.start.Sheet == p.Sheet
}

func (s *sections) addPart(it item) {
	c := s.current
	s.titles.addPart()
	if len(c.parts) == 0 && len(s.all) < maxSections {
		s.all = append(s.all, c)
	}
	if n, seen := c.parts[it.code]; seen || len(c.parts) < maxSectionParts {
		c.parts[it.code] = saturatingAdd(n, it.count)
	}
}

// addOther takes a row that is not blank, and has none of our codes.
func (s *sections) addOther(t *table, line *Line) {
	if title := t.titleOf(line); title != "" {
		s.titles.add(title, line.Place)
		if hasAny(maker.Words(title), summaryWords) {
			s.begin(line.Place, t.layout)
			s.current.isSummary = true
		}
	} else if line.Kind == Header && !s.titles.isFresh { // a new page, or the list pasted in twice
		s.begin(line.Place, t.layout)
	} else if line.Kind == Skipped {
		s.titles.addRow(t, line.Row)
		if c, code := s.current, line.Report.Input; len(c.others) < maxSectionParts && isName(code) {
			c.others[strings.Clone(code)] = true
		}
	}
}

// bare speaks of each sheet of bare codes beside one with quantities. It is as often the source of a drop-down list.
func (s *sections) bare() (found []Assumption) {
	hasQuantities := slices.ContainsFunc(s.all, func(c *section) bool { return c.layout.QuantityColumn > 0 })
	for _, c := range s.all {
		if c.isBare && hasQuantities && c.start.Sheet != "" {
			found = append(found, Assumption{
				ID: string(NoteQuantityColumn), Affects: affectsSheets,
				Taken:     "Sheet " + quote(c.start.Sheet) + " has no quantities, and each of its codes counts once.",
				Otherwise: "If it orders nothing, choose only the other sheets.",
			})
		}
	}
	return found
}

// joined returns the sum of some sections.
func joined(all ...*section) *section {
	sum := newSection(all[0].start, all[0].layout)
	for _, s := range all {
		maps.Copy(sum.others, s.others)
		for code, n := range s.parts {
			sum.parts[code] = saturatingAdd(sum.parts[code], n)
		}
	}
	return sum
}

// repeats compares the tables of each sheet, and then the sheets. Whoever has chosen two sheets wants both.
func (s *sections) repeats(sheetsAreChosen bool) (found []Assumption) {
	var sheets []*section
	for rest := s.all; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].start.Sheet == rest[0].start.Sheet {
			n++
		}
		found = append(found, repeatsAmong(rest[:n], affectsQuantity, "If they are the same parts, delete one table.",
			func(s *section) string { return "the table from " + s.start.words() })...)
		sheets, rest = append(sheets, joined(rest[:n]...)), rest[n:]
	}
	if sheetsAreChosen {
		return found
	}
	return append(found, repeatsAmong(sheets, affectsSheets, "If they are the same parts, choose the sheets to read.",
		func(s *section) string { return "sheet " + quote(s.start.Sheet) })...)
}

func repeatsAmong(all []*section, affects, otherwise string, name func(*section) string) (found []Assumption) {
	say := func(taken string) {
		a := Assumption{ID: string(NoteRepeated), Affects: affects, Otherwise: otherwise}
		a.Taken = strings.ToUpper(taken[:1]) + taken[1:]
		found = append(found, a)
	}
	for i := 0; i < len(all) && len(all) > 2; i++ { // of two equal ones, neither is a sum
		if rest := joined(append(all[:i:i], all[i+1:]...)...); maps.Equal(all[i].parts, rest.parts) {
			say(name(all[i]) + " seems to sum up the others, and all are counted.")
			return found
		}
	}
	for i, s := range all {
		for _, earlier := range all[:i] {
			if likeness(earlier, s) >= likeOneList {
				say(name(s) + " seems to repeat " + name(earlier) + ", and both are counted.")
				break
			}
		}
	}
	return found
}

// versionWords in a sheet's name say that it is another view or state of a list.
var versionWords = strings.Fields(`rev revision version v1 v2 v3 old new copy backup draft final summary total totals
	all flat flattened structured indented consolidated alt neu kopie gesamt 旧 新 集計 合計 コピー 汇总 합계`)

// summaryWords in a title say that the rows under it sum up others.
var summaryWords = strings.Fields(`summary totals recapitulation récapitulatif zusammenfassung resumen riepilogo
	集計 汇总 집계`)

// likeOneList is the likeness from which two sections are said to repeat each other.
const likeOneList = 4

// likeness weighs whether two sections are one list. Two axes of a machine share parts too, so that is not enough.
func likeness(a, b *section) (sum points) {
	shared, equal, sharedOthers := 0, 0, 0
	for code, n := range a.parts {
		if m, ok := b.parts[code]; ok {
			shared++
			if m == n {
				equal++
			}
		}
	}
	for code := range a.others {
		if b.others[code] {
			sharedOthers++
		}
	}
	fewer, more := min(len(a.parts), len(b.parts)), max(len(a.parts), len(b.parts))
	others := min(len(a.others), len(b.others))
	isVersion := func(s *section) bool { return hasAny(maker.Words(s.start.Sheet), versionWords) }

	sum.add(2, shared == fewer || 2*shared >= more) // the same parts
	sum.add(2, 5*equal >= 4*more)                   // in the same quantities
	sum.add(2, shared > 0 && a.start.Sheet != b.start.Sheet && (isVersion(a) || isVersion(b)))
	sum.add(4, shared > 0 && a.isSummary != b.isSummary)
	// The parts of other makers tell two revisions from two stations.
	sum.add(2, others >= 8 && 10*sharedOthers >= 9*max(len(a.others), len(b.others)))
	sum.add(-2, others >= 3 && 2*sharedOthers < others)
	return sum
}
