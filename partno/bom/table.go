package bom

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/maker"
)

// table is where the columns of one table are. They count from 0, and -1 is none.
type table struct {
	header     *Row
	pastHeader bool
	roles      []role // by heading, for each column
	width      int

	code, quantity, maker int
	codeIsNamed           bool
	total                 int   // the quantity with the levels multiplied out, if it is not the quantity column itself
	quantityRivals        []int // columns of numbers that nothing chooses between
	hasNumbers            bool  // some column has, though it is no quantity
	levels                levels
}

func findColumns(sample []Row, o Options, codes *codeCache) (*table, error) {
	t := &table{code: -1, quantity: -1, maker: -1, total: -1, width: widthOf(sample), codeIsNamed: o.CodeColumn != ""}
	data := sample
	if i := findHeader(sample, o, codes); i >= 0 {
		t.header, data = &sample[i], sample[i+1:]
		t.roles = rolesOf(t.header.Cells)
	} else if i := findVerdict(data, t.width, codes); i >= 0 {
		t.roles = append(make([]role, i), verdictRole, verdictRole, verdictRole)
	}
	for _, c := range []struct {
		column *int
		name   string
	}{{&t.code, o.CodeColumn}, {&t.quantity, o.QuantityColumn}, {&t.maker, o.MakerColumn}} {
		if c.name != "" {
			var err error
			if *c.column, err = t.named(c.name, sample); err != nil {
				return nil, err
			}
		}
	}
	if t.code < 0 {
		t.code = t.findCode(data, codes)
	}
	if t.maker < 0 {
		t.maker = t.findMaker(data)
	} else if t.maker < len(t.roles) {
		t.roles[t.maker] = makerRole
	}
	if t.quantity < 0 {
		t.findQuantity(data, codes)
	}
	t.levels = t.findLevels(data)
	return t, nil
}

// findVerdict returns the first of the columns status, canonical and advice that an earlier
// check added to a list with no header, or -1. Every row has a status there, and beside it
// nothing but the canonical form of a code to its left.
func findVerdict(rows []Row, width int, codes *codeCache) int {
	isVerdict := func(row Row, i int) bool {
		first, _, _ := strings.Cut(cell(row.Cells, i+1), "; ")
		switch status := partno.Status(cell(row.Cells, i)); status {
		case partno.OK, partno.Special, partno.Incomplete, partno.Invalid:
			return slices.ContainsFunc(row.Cells[:i], func(text string) bool {
				return slices.ContainsFunc(codes.find(text, ""), func(m partno.Match) bool { return m.Report.Canonical == first })
			}) || status != partno.OK && hasDigit(strings.Join(row.Cells[:i], "")) && cell(row.Cells, i+2) != "" && !codes.hasCode(first)
		case partno.Status(Skipped):
			return first == ""
		}
		return row.isBlank()
	}
	for i := max(1, width-4); i+3 <= width; i++ { // a workbook's copy has the sheet after them
		if !slices.ContainsFunc(rows, func(row Row) bool { return !isVerdict(row, i) }) {
			return i
		}
	}
	return -1
}

// widthOf leaves out stray cells far to the right of the rest.
func widthOf(rows []Row) (width int) {
	const farGap = 64
	var used []bool
	for _, row := range rows {
		used = append(used, make([]bool, max(0, len(row.Cells)-len(used)))...)
		for i, text := range row.Cells {
			used[i] = used[i] || text != ""
		}
	}
	for i := range used {
		if width > 0 && i-width >= farGap {
			return width
		} else if used[i] {
			width = i + 1
		}
	}
	return len(used)
}

func (t *table) role(column int) role {
	if column < 0 || column >= len(t.roles) {
		return noRole
	}
	return t.roles[column]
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

// findCode returns the column that has first claim to a row's part. It trusts a heading only
// if our codes are under it, because "Part number" is often the buyer's own number.
func (t *table) findCode(data []Row, codes *codeCache) int {
	counts, whole := t.count(data, codes.hasCode), t.count(data, codes.isCode)
	headed := t.headed(codeRole)
	if named := slices.DeleteFunc(slices.Clone(headed), func(i int) bool { return counts[i] == 0 }); len(named) > 0 {
		return slices.MaxFunc(named, func(a, b int) int { return counts[a] - counts[b] })
	}
	for i := range counts {
		if counts[i] += whole[i]; t.role(i) == remarksRole || t.role(i) == formerRole || t.role(i) == verdictRole {
			counts[i] = 0
		}
	}
	if best := most(counts); best >= 0 {
		return best
	}
	return append(headed, -1)[0]
}

// findMaker takes a column of suppliers only if our vendors are among them.
func (t *table) findMaker(data []Row) int {
	counts := t.count(data, func(text string) bool {
		vendor, _ := maker.Ours(text)
		return len(text) <= 40 && vendor != "" && !hasDigit(text)
	})
	if headed := t.headed(makerRole); len(headed) > 0 {
		return slices.MaxFunc(headed, func(a, b int) int { return counts[a] - counts[b] })
	}
	for i := range counts {
		if i == t.code || t.role(i) != noRole && t.role(i) != supplierRole {
			counts[i] = 0
		}
	}
	return most(counts)
}

func (t *table) findQuantity(data []Row, codes *codeCache) {
	each, totals := append(t.headed(quantityRole), -1), append(t.headed(totalRole), -1)
	if t.quantity, t.total = each[0], totals[0]; t.quantity < 0 {
		t.quantity, t.total = t.total, -1
	}
	if t.quantity >= 0 {
		return
	}
	// Only rows with our codes count: a title or a heading in another language is no number.
	parts := slices.DeleteFunc(slices.Clone(data), func(row Row) bool { return !slices.ContainsFunc(row.Cells, codes.hasCode) })
	filled := t.count(parts, func(string) bool { return true })
	numbers := t.count(parts, func(text string) bool { _, why := readQuantity(text); return why == "" })
	withUnits := t.count(parts, func(text string) bool { _, why := readQuantity(text); return why == "" && !isNumber(text) })
	// "Amount" is a sum of money wherever there are prices, or cents.
	money := t.count(data, func(text string) bool { return strings.ContainsAny(text, ".,$€£¥￥₩円") })
	if amounts := t.headed(amountRole); len(amounts) > 0 && len(t.headed(priceRole)) == 0 && money[amounts[0]] == 0 {
		t.quantity = amounts[0]
		return
	}
	var candidates, itemNumbers []int
	for i := range t.width {
		t.hasNumbers = t.hasNumbers || numbers[i] > 0 && t.role(i) != itemRole || t.role(i) == priceRole || t.role(i) == amountRole
		switch {
		case t.role(i) != noRole || i == t.code || 2*numbers[i] <= filled[i]:
		case len(parts) > 1 && onlyRises(parts, i), len(parts) == 1 && i < t.code:
			itemNumbers = append(itemNumbers, i)
		default:
			candidates = append(candidates, i)
		}
	}
	if len(candidates) == 0 {
		// Quantities may happen to rise, but item numbers stand before the code.
		candidates = slices.DeleteFunc(itemNumbers, func(i int) bool { return i < t.code })
	}
	if len(candidates) == 1 && (t.header == nil || 2*withUnits[candidates[0]] > filled[candidates[0]]) {
		t.quantity = candidates[0]
	} else {
		t.quantityRivals = candidates
	}
}

func onlyRises(rows []Row, column int) bool {
	last := -1.0
	for _, row := range rows {
		quantity, _ := readQuantity(cell(row.Cells, column))
		if n, known := quantity.Value(); known {
			if n <= last {
				return false
			}
			last = n
		}
	}
	return true
}
