package bom

import (
	"slices"

	"github.com/camdrive/camdrive/partno/internal/maker"
)

// table is how the rows under one header are read. Its columns count from 0, and -1 is none.
type table struct {
	header *Row
	roles  []role // by heading, for each column
	width  int    // with any tables beside it
	span   span
	layout *Layout
	// notIgnored has, for each name in Options.IgnoreColumns, the error if this table has no such column.
	notIgnored []error

	code, maker int
	codeIsNamed bool
	total       int // the quantity with the levels multiplied out, beside the column of the reading
	units       unitSource
	flags       []flagColumn
	choice

	// These change as the rows go by, so the search must not read them.
	levels     levels
	pastHeader bool
	hadPart    bool      // it has had one of our parts
	lastCells  [3]string // the last code, quantity and maker, for a ditto mark
}

// maxWeighedColumns bounds where parents, units and marks are sought, since each column costs a pass over the rows.
const maxWeighedColumns = 128

func (t *table) weighedWidth() int { return min(t.width, maxWeighedColumns) }

// findTables returns the one table of the sample, or those that stand side by side under its header.
func findTables(s *sample, o Options, codes *sampler) (tables []*table, err error) {
	at, spans := s.headerBelow, []span{{}}
	if at == 0 {
		at = findHeader(s.searched, o, codes)
	}
	if at >= 0 && o == o.withoutColumns() {
		spans = spansOf(s.searched[at].Cells)
	}
	for _, span := range spans {
		t := &table{width: widthOf(s.searched), span: span, codeIsNamed: o.CodeColumn != ""}
		t.pastHeader = at < 0 || s.headerBelow > 0
		if at >= 0 {
			t.header = new(s.searched[at])
		}
		t.ignore(lines(o.IgnoreColumns), s.searched)
		var data []Row
		for i, row := range s.searched {
			if (t.pastHeader || i > at) && !s.rows[i].isBlank() && !t.isHeader(row) {
				data = append(data, t.span.of(row))
			}
		}
		if at >= 0 {
			t.roles = rolesOf(t.span.of(*t.header).Cells)
		} else if i := findVerdict(data, t.width, codes); i >= 0 {
			t.roles = append(make([]role, i), verdictRole, verdictRole, verdictRole)
		}
		if err := t.findColumns(s, data, o, codes); err != nil {
			return nil, err
		}
		tables = append(tables, t)
	}
	return tables, nil
}

// ignore takes the columns of some names out of the table. A name need not be in every table.
func (t *table) ignore(names []string, sample []Row) {
	var columns []int
	for _, name := range names {
		column, err := t.named(name, sample)
		if t.notIgnored = append(t.notIgnored, err); err == nil {
			columns = append(columns, column)
		}
	}
	t.span.ignored = columns
}

// findColumns takes the whole sample, and those of its rows that are neither blank nor a title or a header.
func (t *table) findColumns(s *sample, data []Row, o Options, codes *sampler) (err error) {
	named := [...]int{-1, -1, -1}
	for i, name := range [...]string{o.CodeColumn, o.QuantityColumn, o.MakerColumn} {
		if name == "" {
			continue
		}
		if named[i], err = t.named(name, s.searched); err != nil {
			return err
		}
	}
	quantity := named[1]
	if t.code = named[0]; t.code < 0 {
		t.code = t.findCode(data, codes)
	}
	if t.maker = named[2]; t.maker < 0 {
		t.maker = t.findMaker(data)
	} else if t.maker < len(t.roles) {
		t.roles[t.maker] = makerRole
	}
	t.flags, t.levels = t.findFlags(), t.findLevels(s, data, quantity)
	t.choice = t.gather(data, quantity, o, codes).choose()
	t.total = -1
	if totals := t.headed(totalRole); len(totals) > 0 && quantity < 0 && totals[0] != t.reading.column {
		t.total = totals[0]
	}
	t.units = t.findUnits(data)

	t.layout = &Layout{Sheet: s.rows[0].Sheet, CodeColumn: t.code + 1, MakerColumn: t.maker + 1}
	if t.layout.QuantityColumn = t.total + 1; t.total < 0 {
		t.layout.QuantityColumn = max(0, t.reading.column+1)
	}
	if t.header != nil {
		t.layout.HeaderRow = t.header.RowNumber
	}
	return nil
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
func (t *table) findCode(data []Row, codes *sampler) int {
	counts, whole := t.count(data, codes.hasCode), t.count(data, codes.isCode)
	headed := t.headed(codeRole)
	if named := slices.DeleteFunc(slices.Clone(headed), func(i int) bool { return counts[i] == 0 }); len(named) > 0 {
		return slices.MaxFunc(named, func(a, b int) int { return counts[a] - counts[b] })
	}
	for i := range counts {
		if counts[i] += whole[i]; t.role(i).speaksOfOthers() {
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
