package bom

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/partno/internal/maker"
)

func (t *table) heading(column int) heading {
	if column < 0 || column >= len(t.headings) {
		return heading{}
	}
	return t.headings[column]
}

func (t *table) role(column int) role { return t.heading(column).role }

// headed returns the columns whose heading names a role, surest first.
func (t *table) headed(want role) (columns []int) {
	for i := range t.width {
		if t.role(i) == want && i != t.code {
			columns = append(columns, i)
		}
	}
	slices.SortStableFunc(columns, func(a, b int) int { return t.headings[a].rank - t.headings[b].rank })
	return columns
}

func firstColumn(columns []int) int {
	if len(columns) == 0 {
		return -1
	}
	return columns[0]
}

// named finds a column that the caller has named, or gives -1 for no name. A heading comes before a letter.
func (t *table) named(name string, sample []Row) (int, error) {
	if name == "" {
		return -1, nil
	}
	width := len(slices.MaxFunc(sample, func(a, b Row) int { return len(a.Cells) - len(b.Cells) }).Cells)
	var headings []string
	for i := range width {
		if h := t.heading(i).text; h != "" {
			if sameHeading(name, h) {
				return i, nil
			}
			headings = append(headings, h)
		}
	}
	for i := range width {
		if name == strconv.Itoa(i+1) || strings.EqualFold(name, letter(i)) {
			return i, nil
		}
	}
	has := "the columns are A to " + ColumnLetter(width)
	if len(headings) > 0 {
		has += ", headed " + quoteAll(headings)
	}
	return -1, fmt.Errorf("%w: %q%s; %s", ErrNoColumn, name, onSheet(sample[0].Sheet), has)
}

// count returns, for each column, how many cells pass the test.
func (t *table) count(data []Row, test func(string) bool) []int {
	counts := make([]int, t.width)
	for _, row := range data {
		for i := range min(len(row.Cells), t.width) {
			if text := cell(row.Cells, i); text != "" && test(text) {
				counts[i]++
			}
		}
	}
	return counts
}

// most returns the first column with the highest count, or -1 if all are zero.
func most(counts []int) int {
	if len(counts) == 0 || slices.Max(counts) == 0 {
		return -1
	}
	return slices.Index(counts, slices.Max(counts))
}

// mostAmong returns the first of some columns that has their highest count, or -1 if there are none.
func mostAmong(columns, counts []int) int {
	if len(columns) == 0 {
		return -1
	}
	return slices.MaxFunc(columns, func(a, b int) int { return counts[a] - counts[b] })
}

// findCode returns the column that has first claim to a row's part. It trusts a heading only
// if our codes are under it, because "Part number" is often the buyer's own number.
func (t *table) findCode(s *sample, data []Row) int {
	counts, whole := t.count(data, s.hasCode), t.count(data, s.isCode)
	headed := t.headed(codeRole)
	if best := mostAmong(headed, counts); best >= 0 && counts[best] > 0 {
		return best
	}
	for i := range counts {
		counts[i] += whole[i] // a code that fills its cell counts twice
		if t.role(i).speaksOfOthers() {
			counts[i] = 0
		}
	}
	if best := most(counts); best >= 0 {
		return best
	}
	return firstColumn(headed)
}

// findMaker takes a column of suppliers only if our vendors are among them.
func (t *table) findMaker(data []Row) int {
	counts := t.count(data, func(text string) bool {
		vendor, _ := maker.Ours(text)
		return len(text) <= 40 && vendor != "" && !hasDigit(text)
	})
	if headed := t.headed(makerRole); len(headed) > 0 {
		return mostAmong(headed, counts)
	}
	for i := range counts {
		if i == t.code || t.role(i) != noRole && t.role(i) != supplierRole {
			counts[i] = 0
		}
	}
	return most(counts)
}

// findExtras returns the columns of spares and the like.
func (t *table) findExtras() (columns []int) {
	for i := range t.weighedWidth() {
		h := t.heading(i)
		isOfPieces := h.role == quantityRole || slices.Contains(extraWords, h.key)
		if isOfPieces && h.has(extraWords) && i != t.reading.column {
			columns = append(columns, i)
		}
	}
	return columns
}
