package bom

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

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
func looksLikeHeader(row Row, afterGap bool, codes *codeCache) bool {
	hasNumber := slices.ContainsFunc(row.Cells, isNumber)
	if len(row.Cells) < 2 || hasNumber && !afterGap {
		return false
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
	namesTwo := kinds > 1 && 3*known >= 2*filled && (sure && (seen[codeRole] || hasQuantity) || afterGap && seen[priceRole] && seen[otherRole])
	return (namesBoth || namesTwo && !hasNumber) && !slices.ContainsFunc(row.Cells, codes.hasCode)
}

func sameHeading(a, b string) bool {
	return a == b || headingKey(a) != "" && headingKey(a) == headingKey(b)
}

// findHeader returns the row that names the most columns, or -1. A title block
// may name one ("Part number:"), so the search goes on until the codes begin.
func findHeader(sample []Row, o Options, codes *codeCache) int {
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
		score, useful := 0, false
		for j := range row.Cells {
			text := cell(row.Cells, j)
			switch role, _ := headingRole(text); {
			case text != "" && slices.ContainsFunc([]string{o.CodeColumn, o.QuantityColumn, o.MakerColumn}, func(name string) bool { return len(name) > 1 && sameHeading(name, text) }):
				score, useful = score+4, true
			case role > supplierRole:
				score++
			case role != noRole:
				score, useful = score+2, true
			}
		}
		if (useful || score > 1) && score > bestScore && (!codesSeen || score > 2) {
			best, bestScore = i, score
		}
	}
	if best < 0 && isUnknownHeader(sample) && !slices.ContainsFunc(sample[0].Cells, codes.hasCode) {
		return 0
	}
	return best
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

func (t *table) heading(column int) string {
	if t.header == nil {
		return ""
	}
	return cell(t.header.Cells, column)
}

// named finds a column that the caller has named.
func (t *table) named(name string, sample []Row) (int, error) {
	width := len(slices.MaxFunc(sample, func(a, b Row) int { return len(a.Cells) - len(b.Cells) }).Cells)
	var headings []string
	for i := range width {
		if h := t.heading(i); h != "" {
			if sameHeading(name, h) {
				return i, nil
			}
			headings = append(headings, strconv.QuoteToGraphic(h))
		}
	}
	for i := range width {
		if name == strconv.Itoa(i+1) || strings.EqualFold(name, ColumnLetter(i+1)) {
			return i, nil
		}
	}
	has := "the columns are A to " + ColumnLetter(width)
	if len(headings) > 0 {
		has += ", headed " + strings.Join(headings[:min(len(headings), 30)], ", ")
	}
	return -1, fmt.Errorf("%w: %q%s; %s", ErrNoColumn, name, onSheet(sample[0].Sheet), has)
}

func onSheet(name string) string {
	if name == "" {
		return ""
	}
	return " on sheet " + strconv.QuoteToGraphic(name)
}

// headed returns the columns whose heading names a role, surest first.
func (t *table) headed(want role) []int {
	var columns []int
	ranks := map[int]int{}
	for i := range t.width {
		if t.role(i) == want && i != t.code {
			_, ranks[i] = headingRole(t.heading(i))
			columns = append(columns, i)
		}
	}
	slices.SortStableFunc(columns, func(a, b int) int { return ranks[a] - ranks[b] })
	return columns
}

// ColumnLetter returns a spreadsheet's name for a column of a [Layout]: A for 1,
// AA for 27, and the empty string for none.
func ColumnLetter(column int) string {
	if column < 1 {
		return ""
	}
	return ColumnLetter((column-1)/26) + string(rune('A'+(column-1)%26))
}

func columnNames(columns []int) string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = ColumnLetter(c + 1)
	}
	return strings.Join(names, " or ")
}
