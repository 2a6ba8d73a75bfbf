package bom

import "slices"

// isHeader is also true of the header repeated, as it is at the top of each printed page.
func (t *table) isHeader(row Row) bool { return sameCells(row, t.header) }

func sameCells(row Row, header *Row) bool {
	if header == nil {
		return false
	}
	for i := range max(len(row.Cells), len(header.Cells)) {
		if cell(row.Cells, i) != cell(header.Cells, i) {
			return false
		}
	}
	return true
}

// looksLikeHeader is strict, because it is asked of every row. The row has no number and no code. A third of it
// is headings that name a code and a quantity, or two thirds are headings that name one of these and something else.
// After a table and a blank row, it may have a number such as a year, or headings of no use.
func (s *sample) looksLikeHeader(row Row, afterGap bool) bool {
	hasNumber := slices.ContainsFunc(row.Cells, isNumber)
	if len(row.Cells) < 2 || hasNumber && !afterGap {
		return false
	}
	if verdictAt(row.Cells) >= 0 {
		return true
	}
	var seen [lastRole + 1]bool
	filled, known, kinds, sure := 0, 0, 0, false
	for i := range row.Cells {
		text := cell(row.Cells, i)
		if text == "" {
			continue
		}
		filled++
		r := meaningOf(text).role
		if r == noRole {
			continue
		}
		known++
		if !seen[r] {
			kinds++
		}
		seen[r] = true
		sure = sure || r <= amountRole && !slices.Contains(valueWords, headingKey(text))
	}
	hasQuantity := seen[quantityRole] || seen[totalRole] || seen[amountRole]
	namesBoth := sure && seen[codeRole] && hasQuantity && 3*known >= filled
	isOfUse := sure && (seen[codeRole] || hasQuantity) || afterGap && seen[priceRole] && seen[otherRole]
	namesTwo := isOfUse && kinds > 1 && 3*known >= 2*filled && !hasNumber
	return (namesBoth || namesTwo) && !slices.ContainsFunc(row.Cells, s.hasCode)
}

// isHeadedBy reports whether a header fits the rows before it, as on a drawing, whose list grows upwards:
// our codes stand only over headings that could be theirs, and with a quantity over the heading for it.
func (s *sample) isHeadedBy(header Row) (fits bool) {
	headings := readHeader(header.Cells)
	for _, row := range s.searched {
		hasCode, hasQuantity := false, false
		for i, h := range headings[:min(len(headings), len(row.Cells))] {
			r, text := h.role, cell(row.Cells, i)
			hasQuantity = hasQuantity || (r == quantityRole || r == totalRole) && isAmount(text)
			hasCode = hasCode || (r == codeRole || r == otherRole || r == noRole) && s.isCode(text)
		}
		if hasQuantity && !hasCode && slices.ContainsFunc(row.Cells, s.isCode) {
			return false
		}
		fits = fits || hasCode && hasQuantity
	}
	return fits
}

// findHeader returns the row that names the most columns, or -1. A title block
// may name one ("Part number:"), so the search goes on until the codes begin.
func (s *sample) findHeader(o Options) int {
	best, bestScore, codesSeen := -1, 0, false
	for i, row := range s.searched {
		if slices.ContainsFunc(row.Cells, s.isCode) {
			if bestScore > usefulHeading {
				break
			}
			codesSeen = true
			continue
		}
		if slices.ContainsFunc(row.Cells, s.hasCode) {
			continue
		}
		if score := headerScore(row, o.columns()); score > bestScore && (!codesSeen || score > usefulHeading) {
			best, bestScore = i, score
		}
	}
	if best < 0 && isUnknownHeader(s.searched) && !slices.ContainsFunc(s.searched[0].Cells, s.hasCode) {
		return 0
	}
	return best
}

// What each heading adds to the score of a row as the header.
const (
	anyHeading    = 1
	usefulHeading = 2 // of a code, a quantity, a maker or a supplier
	namedHeading  = 4 // by the caller
)

// headerScore weighs the headings of a row.
func headerScore(row Row, named []string) (score int) {
	if len(row.Cells) == 1 && hasDigit(row.Cells[0]) { // a line of a form: "Quantity: 2"
		return 0
	}
	for i := range row.Cells {
		text := cell(row.Cells, i)
		isNamed := func(name string) bool { return len(name) > 1 && sameHeading(name, text) }
		switch role := meaningOf(text).role; {
		case slices.ContainsFunc(named, isNamed):
			score += namedHeading
		case role > supplierRole:
			score += anyHeading
		case role != noRole:
			score += usefulHeading
		}
	}
	if score < usefulHeading { // one heading of no use, such as "Date"
		return 0
	}
	return score
}

// isUnknownHeader reports whether the first row heads a table in words that we do not know:
// it has no digit, and has a word over each number of the second row.
func isUnknownHeader(sample []Row) bool {
	if len(sample) < 2 || slices.ContainsFunc(sample[0].Cells, hasDigit) || cell(sample[0].Cells, 1) == "" {
		return false
	}
	for i, text := range sample[1].Cells {
		if isNumber(text) && cell(sample[0].Cells, i) == "" {
			return false
		}
	}
	return slices.ContainsFunc(sample[1].Cells, isNumber)
}
