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
	width      int    // with any tables beside it
	span       span
	layout     int       // its place in the result, or -1
	hadPart    bool      // it has had one of our parts
	above      [3]string // the last code, quantity and maker, for a ditto mark

	code, quantity, maker int
	codeIsNamed           bool
	total                 int   // the quantity with the levels multiplied out, if it is not the quantity column itself
	quantityRivals        []int // columns of numbers that could be the quantity as well
	hasNumbers            bool  // some column has, though it is no quantity
	levels                levels
}

// findTables returns the one table of the sample, or those that stand side by side under its header.
func findTables(sample []Row, o Options, codes *codeCache) (tables []*table, err error) {
	at, width, spans := findHeader(sample, o, codes), widthOf(sample), []span{{}}
	if at >= 0 && o.CodeColumn+o.QuantityColumn+o.MakerColumn == "" {
		spans = spansOf(sample[at].Cells)
	}
	for _, s := range spans {
		t := &table{code: -1, quantity: -1, maker: -1, total: -1, width: width, span: s, codeIsNamed: o.CodeColumn != ""}
		own := make([]Row, len(sample))
		for i, row := range sample {
			own[i] = s.of(row)
		}
		if at >= 0 {
			t.header, t.roles = new(sample[at]), rolesOf(own[at].Cells)
		} else if i := findVerdict(own, width, codes); i >= 0 {
			t.roles = append(make([]role, i), verdictRole, verdictRole, verdictRole)
		}
		if err := t.findColumns(own, own[at+1:], o, codes); err != nil {
			return nil, err
		}
		tables = append(tables, t)
	}
	return tables, nil
}

func (t *table) layoutOn(sheet string) Layout {
	layout := Layout{Sheet: sheet, CodeColumn: t.code + 1, QuantityColumn: t.quantity + 1, MakerColumn: t.maker + 1}
	if t.total >= 0 {
		layout.QuantityColumn = t.total + 1
	}
	if t.header != nil {
		layout.HeaderRow = t.header.RowNumber
	}
	return layout
}

// findColumns takes the whole sample, and its rows under the header.
func (t *table) findColumns(sample, data []Row, o Options, codes *codeCache) error {
	for _, c := range []struct {
		column *int
		name   string
	}{{&t.code, o.CodeColumn}, {&t.quantity, o.QuantityColumn}, {&t.maker, o.MakerColumn}} {
		if c.name != "" {
			var err error
			if *c.column, err = t.named(c.name, sample); err != nil {
				return err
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
	return nil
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
