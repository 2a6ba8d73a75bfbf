// Package sheets writes data sheets from the catalogs' tables: one function for each
// kind of part. It knows no order codes. A zero argument is a choice that the code leaves open.
//
// Each function writes the figures of a row with a [builder], in the order in which the sheet shows
// them. [Coupling] is a short one to read first. Where a code may stand for several rows,
// [sheetOf] writes each and merges them.
package sheets

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// sheetOf makes one sheet of all the rows that a code may stand for. Write fills in the
// sheet of one row, and returns that row's name.
func sheetOf[Row any](v catalog.Vendor, rows []Row, write func(*builder, Row) (name string)) datasheet.Sheet {
	all, names := make([]*builder, len(rows)), make([]string, len(rows))
	for i, row := range rows {
		all[i] = newBuilder(v)
		names[i] = write(all[i], row)
	}
	merged := newBuilder(v)
	merged.figures = mergeFigures(all, names)
	for _, b := range all {
		merged.companions = append(merged.companions, b.companions...)
		merged.notes = append(merged.notes, b.notes...)
		merged.lacks(b.missing...)
		merged.follow(b.jobs...)
		merged.cite(b.corrections...)
	}
	return merged.sheet()
}

// Untabulated is the sheet of a part that the catalog only names.
func Untabulated(v catalog.Vendor, errata ...string) datasheet.Sheet {
	b := newBuilder(v)
	b.cite(errata...)
	return b.sheet()
}

// mergeFigures keeps each figure once. One that only some rows have says which.
func mergeFigures(all []*builder, names []string) (figures []datasheet.Figure) {
	if len(all) == 1 {
		return all[0].figures
	}
	var holders [][]string // for each figure, the names of the rows that have it
	for i, b := range all {
		for _, f := range b.figures {
			same := func(g datasheet.Figure) bool { return g.Key == f.Key && g.String() == f.String() }
			at := slices.IndexFunc(figures, same)
			if at < 0 {
				at = len(figures)
				figures, holders = append(figures, f), append(holders, nil)
			}
			holders[at] = append(holders[at], names[i])
		}
	}
	for i, f := range figures {
		if len(holders[i]) == len(all) {
			continue
		}
		figures[i].For = holders[i]
		for j := range holders[i] { // it may depend on a second choice too, such as the grade
			holders[i][j] = strings.Join(append([]string{holders[i][j]}, f.For...), " in ")
		}
	}
	return figures
}

func (b *builder) sheet() datasheet.Sheet {
	if len(b.figures) == 0 {
		b.lacks("all figures of this part")
	}
	source := b.source()
	s := datasheet.Sheet{
		Catalog: strings.TrimSuffix(source.Company+", "+source.Title+", "+source.Edition, ", "),
		Notes:   distinct(b.notes), Missing: distinct(b.missing), GoesWith: distinct(b.companions),
		Figures: append([]datasheet.Figure{}, b.figures...), Procedures: []catalog.Procedure{},
	}
	for _, f := range b.figures {
		b.cite(f.Errata...)
	}
	s.Errata = where(b.errata(), func(e catalog.Erratum) bool { return slices.Contains(b.corrections, e.ID) })
	procedures := b.procedures()
	for _, id := range distinct(b.jobs) {
		p, _ := first(procedures, func(p catalog.Procedure) bool { return p.ID == id })
		s.Procedures = append(s.Procedures, p)
	}
	return s
}
