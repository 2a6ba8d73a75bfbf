package bom

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno"
)

// A list may be the annotated copy of another. The columns that the earlier check added, its verdict, are not read.

// verdictAt returns the first of the columns that a check added to the header of its copy, or -1.
func verdictAt(header []string) int {
	for i := range len(header) - 2 {
		if header[i] == "status" && header[i+1] == "canonical" && header[i+2] == "advice" {
			return i
		}
	}
	return -1
}

// findVerdict makes up the headings of a verdict in a list with no header, if it has one. Every row has a status
// there, and beside it nothing but the canonical form of a code to its left.
func (s *sample) findVerdict(rows []Row, width int) []heading {
	isVerdict := func(row Row, i int) bool {
		canonical, _, _ := strings.Cut(cell(row.Cells, i+1), "; ")
		isThatCode := func(m partno.Match) bool { return m.Report.Canonical == canonical }
		hasThatCode := func(text string) bool { return slices.ContainsFunc(s.codes.find(text, ""), isThatCode) }
		switch status := partno.Status(cell(row.Cells, i)); status {
		case partno.OK, partno.Special, partno.Incomplete, partno.Invalid:
			// A malformed code has advice, but no canonical form.
			isMalformed := status != partno.OK && cell(row.Cells, i+2) != "" && !s.hasCode(canonical)
			return slices.ContainsFunc(row.Cells[:i], hasThatCode) ||
				isMalformed && slices.ContainsFunc(row.Cells[:i], hasDigit)
		case partno.Status(Skipped):
			return canonical == ""
		}
		return !slices.ContainsFunc(row.Cells[:min(len(row.Cells), i+2)], hasWord)
	}
	for i := max(1, width-4); i+3 <= width; i++ { // a workbook's copy has the sheet after them
		hasStatus := slices.ContainsFunc(rows, func(row Row) bool { return cell(row.Cells, i) != "" })
		if hasStatus && !slices.ContainsFunc(rows, func(row Row) bool { return !isVerdict(row, i) }) {
			return append(make([]heading, i), slices.Repeat([]heading{{meaning: meaning{role: verdictRole}}}, 3)...)
		}
	}
	return nil
}

// isOnlyVerdict is true of a row that was blank before the earlier check gave it a sheet's name or a warning.
func (t *table) isOnlyVerdict(row Row) bool {
	for i, text := range row.Cells {
		if t.role(i) != verdictRole && hasWord(text) {
			return false
		}
	}
	return len(row.Details) == 0
}
