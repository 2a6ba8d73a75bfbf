package bom

import "slices"

// table is how the rows under one header are read. Its columns count from 0, and -1 is none.
type table struct {
	header   *Row
	headings []heading // of its own columns only
	width    int       // with any tables beside it
	span     span
	layout   *Layout
	// notIgnored has, for each name in Options.IgnoreColumns, the error if this table has no such column.
	notIgnored []error

	code, maker                  int
	codeIsNamed, quantityIsNamed bool  // by the caller
	name                         int   // of the parts' descriptions
	extras                       []int // of spares and the like, which are not counted
	units                        unitSource
	flags                        []flagColumn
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
		t := &table{width: widthOf(s.searched), span: span}
		t.codeIsNamed, t.quantityIsNamed = o.CodeColumn != "", o.QuantityColumn != ""
		t.pastHeader = at < 0 || s.headerBelow > 0
		if at >= 0 {
			t.header = new(s.searched[at])
			t.headings = readHeader(span.of(*t.header).Cells)
			if !t.pastHeader && at+1 < len(s.searched) {
				addSecondLine(t.headings, span.of(s.searched[at+1]).Cells)
			}
		}
		t.ignore(lines(o.IgnoreColumns), s.searched)
		var data []Row
		for i, row := range s.searched {
			if (t.pastHeader || i > at) && !s.rows[i].isBlank() && !t.isHeader(row) {
				data = append(data, t.span.of(row))
			}
		}
		if at < 0 {
			t.headings = findVerdict(data, t.width, codes)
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
	for _, i := range columns {
		if i < len(t.headings) {
			t.headings[i] = heading{}
		}
	}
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
	} else if t.maker < len(t.headings) {
		t.headings[t.maker].role = makerRole
	}
	t.name = slices.IndexFunc(t.headings, func(h heading) bool { return h.has(nameWords) && h.role != makerRole })
	t.flags, t.levels = t.findFlags(), t.findLevels(s, data, quantity)
	t.choice = t.gather(data, quantity, o, codes).choose()
	t.units, t.extras = t.findUnits(data), t.findExtras()

	t.layout = &Layout{
		Sheet: s.rows[0].Sheet, CodeColumn: t.code + 1, QuantityColumn: t.quantityColumn() + 1, MakerColumn: t.maker + 1,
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
