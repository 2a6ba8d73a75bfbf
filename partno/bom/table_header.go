package bom

import "slices"

// isHeader is also true of the header repeated, as it is at the top of each printed page.
func (t *table) isHeader(row Row) bool { return t.header != nil && sameCells(row, *t.header) }

func sameCells(a, b Row) bool {
	for i := range max(len(a.Cells), len(b.Cells)) {
		if cell(a.Cells, i) != cell(b.Cells, i) {
			return false
		}
	}
	return true
}

// looksLikeHeader is strict, because it is asked of every row: the row has no number and
// no code, and at least half of it is headings, which name two things, one of them of use.
// After a table and a blank row, it may have a number such as a year, or headings of no use.
func looksLikeHeader(row Row, afterGap bool, codes *sampler) bool {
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
		if r, _ := headingRole(text); r != noRole {
			sure = sure || r <= amountRole && !slices.Contains(valueWords, headingKey(text))
			if known++; !seen[r] {
				seen[r], kinds = true, kinds+1
			}
		}
	}
	hasQuantity := seen[quantityRole] || seen[totalRole] || seen[amountRole]
	namesBoth := sure && seen[codeRole] && hasQuantity && 3*known >= filled
	isOfUse := sure && (seen[codeRole] || hasQuantity) || afterGap && seen[priceRole] && seen[otherRole]
	namesTwo := isOfUse && kinds > 1 && 3*known >= 2*filled && !hasNumber
	return (namesBoth || namesTwo) && !slices.ContainsFunc(row.Cells, codes.hasCode)
}

// headsRowsAbove reports whether a header fits the rows before it, as on a drawing, whose list grows upwards:
// our codes stand only over headings that could be theirs, and with a quantity over the heading for it.
func headsRowsAbove(header Row, rows []Row, codes *sampler) (fits bool) {
	headings := readHeader(header.Cells)
	for _, row := range rows {
		hasCode, hasQuantity := false, false
		for i, h := range headings[:min(len(headings), len(row.Cells))] {
			r, text := h.role, cell(row.Cells, i)
			hasQuantity = hasQuantity || (r == quantityRole || r == totalRole) && isAmount(text)
			hasCode = hasCode || (r == codeRole || r == otherRole || r == noRole) && codes.isCode(text)
		}
		if hasQuantity && !hasCode && slices.ContainsFunc(row.Cells, codes.isCode) {
			return false
		}
		fits = fits || hasCode && hasQuantity
	}
	return fits
}

// findHeader returns the row that names the most columns, or -1. A title block
// may name one ("Part number:"), so the search goes on until the codes begin.
func findHeader(sample []Row, o Options, codes *sampler) int {
	best, bestScore, codesSeen := -1, 0, false
	for i, row := range sample {
		if slices.ContainsFunc(row.Cells, codes.isCode) {
			if bestScore > 2 {
				break
			}
			codesSeen = true
			continue
		}
		if slices.ContainsFunc(row.Cells, codes.hasCode) {
			continue
		}
		if score := headerScore(row, o.columns()); score > bestScore && (!codesSeen || score > 2) {
			best, bestScore = i, score
		}
	}
	if best < 0 && isUnknownHeader(sample) && !slices.ContainsFunc(sample[0].Cells, codes.hasCode) {
		return 0
	}
	return best
}

// headerScore weighs the headings of a row. Those that the caller named weigh most.
func headerScore(row Row, named []string) (score int) {
	if len(row.Cells) == 1 && hasDigit(row.Cells[0]) { // a line of a form: "Quantity: 2"
		return 0
	}
	for i := range row.Cells {
		text := cell(row.Cells, i)
		isNamed := func(name string) bool { return len(name) > 1 && sameHeading(name, text) }
		switch role, _ := headingRole(text); {
		case slices.ContainsFunc(named, isNamed):
			score += 4
		case role > supplierRole:
			score++
		case role != noRole:
			score += 2
		}
	}
	if score < 2 { // one heading of no use, such as "Date"
		return 0
	}
	return score
}

// isUnknownHeader reports whether the first row heads a table in words that we do not know:
// it has no digit, and has a word over each number of the second row.
func isUnknownHeader(sample []Row) (over bool) {
	if len(sample) < 2 || slices.ContainsFunc(sample[0].Cells, hasDigit) || cell(sample[0].Cells, 1) == "" {
		return false
	}
	for i, text := range sample[1].Cells {
		if isNumber(text) {
			if over = cell(sample[0].Cells, i) != ""; !over {
				break
			}
		}
	}
	return over
}
