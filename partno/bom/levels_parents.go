package bom

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno/internal/maker"
)

// parentage is how surely a heading is over each row's assembly. Zero is not at all.
type parentage int

const (
	mayBeParent parentage = iota + 1
	isParent
)

var (
	parentHeadings = strings.Fields(`parentid parentitem parentpart parentno nha nexthigherassembly
		nextassembly nextassy oberbaugruppe 親 親品番 親品目 親部品 親図番 모품목 모품번 상위품번 父项 父件 母件`)
	assemblyWords = strings.Fields(`assembly assy subassembly baugruppe ensemble conjunto assieme
		usedon usedin whereused`)
	// setsHeadings are over a number of machines or assemblies, unless they are the only quantity.
	setsHeadings = strings.Fields(`sets noofsets numberofsets machines noofmachines numberofmachines
		台数 製作台数 セット数 대수 套数`)
)

func parentHeading(text string) parentage {
	words, key := maker.Words(text), headingKey(text)
	switch {
	case len(words) > 4 || hasAny(words, []string{"per", "pro", "je", "in"}) && hasAny(words, quantityWords):
		return 0
	case hasAny(words, parentWords), slices.Contains(parentHeadings, key):
		return isParent
	case hasAny(words, assemblyWords), slices.Contains(assemblyWords, key):
		return mayBeParent
	}
	return 0
}

// parentLevels returns the levels that each column about the rows' assemblies gives: by their name, or their quantity.
func (t *table) parentLevels(data []Row, quantity int, isWhole bool) (all []levels) {
	quantities := t.headed(quantityRole)
	for i := range t.weighedWidth() {
		h := t.heading(i)
		hasOwn := slices.ContainsFunc(quantities, func(column int) bool { return column != i })
		switch p := parentHeading(h.text); {
		case i == quantity || i == t.code || len(all) >= maxCandidates:
		case hasOwn && slices.Contains(setsHeadings, h.key):
			all = append(all, byParentQuantity(i, false, data))
		case p != 0 && h.role != quantityRole:
			all = append(all, t.byParent(i, p == isParent, data, isWhole))
		case p != 0 && hasOwn && h.rank == wordRank: // "Assembly qty", but not "Qty/assy"
			all = append(all, byParentQuantity(i, p == isParent, data))
		}
	}
	return all
}

// byParentQuantity reads a table in which each row has the quantity of its assembly beside its own.
func byParentQuantity(column int, isSure bool, data []Row) levels {
	var last *assembly
	l := levels{column: column, isSure: isSure, after: func(row Row) *assembly {
		if cell(row.Cells, column) != "" { // it is often written in the assembly's first row only
			last = &assembly{uses: []use{{row: row, column: column + 1}}}
		}
		return last
	}}
	for _, row := range data {
		l.held = append(l.held, l.after(row))
	}
	return l
}

// byParent reads a table in which each row names its assembly, and the rows may stand in any order.
func (t *table) byParent(column int, isSure bool, data []Row, isWhole bool) levels {
	parents := map[string]*assembly{}
	for _, row := range data {
		if name := nameAt(row, column); name != "" && parents[name] == nil {
			parents[name] = new(assembly)
		}
	}
	child := t.findChildren(data, column, parents)
	if child < 0 {
		return flat()
	}

	l := levels{column: column, isSure: isSure}
	if isWhole {
		l.held = linkParents(data, column, child, parents)
		return l
	}
	// A row that is still to come may use any assembly once more.
	tooLong := &assembly{fault: "is not known, since the table is too long to follow its parents"}
	l.held = slices.Repeat([]*assembly{tooLong}, len(data))
	l.after = func(Row) *assembly { return tooLong }
	return l
}

func nameAt(row Row, column int) string { return strings.ToUpper(cell(row.Cells, column)) }

// linkParents gives each assembly its uses, and returns the assembly of each row.
func linkParents(data []Row, parent, child int, parents map[string]*assembly) []*assembly {
	held := make([]*assembly, len(data))
	firstPart := map[string]string{} // of each assembly whose parts came right under a use of it
	for i, row := range data {
		name := nameAt(row, child)
		own := parents[name]
		if name != nameAt(row, parent) { // the top row of some programs is its own parent
			held[i] = parents[nameAt(row, parent)]
		}
		if own == nil {
			continue
		}
		// An exploded list gives an assembly's parts again under each use, and these are for that use alone.
		if i+1 < len(data) && nameAt(data[i+1], parent) == name {
			if first, seen := firstPart[name]; !seen {
				firstPart[name] = nameAt(data[i+1], child)
			} else if first == nameAt(data[i+1], child) {
				own = new(assembly)
				parents[name] = own
			}
		}
		own.uses = append(own.uses, use{row: row, in: held[i]})
	}
	for i, in := range held {
		if in != nil && len(in.uses) == 0 { // the machine itself
			held[i] = nil
		}
	}
	return held
}

// findChildren returns the column in which the parents have rows of their own, or -1. It may be of names or of IDs.
func (t *table) findChildren(data []Row, column int, parents map[string]*assembly) int {
	counts := make([]int, t.weighedWidth())
	for i := range counts {
		if role := t.role(i); i == column || role == quantityRole || role == totalRole || role == levelRole ||
			role == priceRole || role.speaksOfOthers() {
			continue
		}
		seen := map[*assembly]bool{nil: true}
		for _, row := range data {
			if text := cell(row.Cells, i); !strings.EqualFold(text, cell(row.Cells, column)) {
				seen[parents[strings.ToUpper(text)]] = true
			}
		}
		counts[i] = len(seen) - 1
	}
	return most(counts)
}
