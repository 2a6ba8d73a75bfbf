package bom

import (
	"cmp"
	"slices"
)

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
func (s *sample) findTables(o Options) (tables []*table, err error) {
	at, spans := s.headerBelow, []span{{}}
	if at == 0 {
		at = s.findHeader(o)
	}
	if at >= 0 && o == o.withoutColumns() {
		spans = spansOf(s.searched[at].Cells)
	}
	for _, span := range spans {
		t, data := s.newTable(at, span, o)
		if err := t.findColumns(s, data, o); err != nil {
			return nil, err
		}
		tables = append(tables, t)
	}
	return tables, nil
}

// newTable takes the index of the header, or -1. It returns a table that has only its headings so far,
// and those of its rows that are neither blank nor a title or a header.
func (s *sample) newTable(at int, span span, o Options) (t *table, data []Row) {
	t = &table{width: widthOf(s.searched), span: span, pastHeader: at < 0 || s.headerBelow > 0}
	if at >= 0 {
		t.header = new(s.searched[at])
		t.headings = readHeader(span.of(*t.header).Cells)
		if !t.pastHeader && at+1 < len(s.searched) {
			addSecondLine(t.headings, span.of(s.searched[at+1]).Cells)
		}
	}
	t.ignore(lines(o.IgnoreColumns), s.searched)
	for i, row := range s.searched {
		if (t.pastHeader || i > at) && !s.rows[i].isBlank() && !t.isHeader(row) {
			data = append(data, t.span.of(row))
		}
	}
	if at < 0 {
		t.headings = s.findVerdict(data, t.width)
	}
	return t, data
}

// ignore takes the columns of some names out of the table. A name need not be in every table.
func (t *table) ignore(names []string, sample []Row) {
	for _, name := range names {
		column, err := t.named(name, sample)
		t.notIgnored = append(t.notIgnored, err)
		if err == nil {
			t.span.ignored = append(t.span.ignored, column)
		}
	}
	// The headings go last, since two names may be of one column.
	for _, i := range t.span.ignored {
		if i < len(t.headings) {
			t.headings[i] = heading{}
		}
	}
}

// findColumns finds what the caller did not name. Each step may use the columns of those before it.
func (t *table) findColumns(s *sample, data []Row, o Options) error {
	code, noCode := t.named(o.CodeColumn, s.searched)
	quantity, noQuantity := t.named(o.QuantityColumn, s.searched)
	maker, noMaker := t.named(o.MakerColumn, s.searched)
	if err := cmp.Or(noCode, noQuantity, noMaker); err != nil {
		return err
	}
	t.code, t.maker = code, maker
	t.codeIsNamed, t.quantityIsNamed = code >= 0, quantity >= 0
	if code < 0 {
		t.code = t.findCode(s, data)
	}
	if maker < 0 {
		t.maker = t.findMaker(data)
	} else if maker < len(t.headings) {
		t.headings[maker].role = makerRole // even if it is headed "Supplier"
	}
	t.name = slices.IndexFunc(t.headings, func(h heading) bool { return h.has(nameWords) && h.role != makerRole })
	t.flags = t.findFlags()
	t.levels = t.findLevels(s, data, quantity)
	t.choice = t.gather(s, data, quantity, o).choose()
	t.units = t.findUnits(data)
	t.extras = t.findExtras()

	t.layout = &Layout{
		Sheet:      s.rows[0].Sheet,
		CodeColumn: t.code + 1, QuantityColumn: t.quantityColumn() + 1, MakerColumn: t.maker + 1,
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

// own returns a row as the table reads it: its own columns, with what stands above in place of a ditto mark.
func (t *table) own(row Row) Row {
	row = t.span.of(row)
	for i, column := range [...]int{t.code, t.reading.column, t.maker} {
		if text := cell(row.Cells, column); !isDitto(text) {
			t.lastCells[i] = text
		} else if len(t.lastCells[i]) <= maxCachedBytes {
			row.Cells = slices.Clone(row.Cells)
			row.Cells[column] = t.lastCells[i]
		}
	}
	return row
}

func isDitto(text string) bool {
	switch text {
	case "〃", "″", `"`, "同上", "仝", "상동", "ditto", "Ditto", "DITTO", "dito", "dto.", "idem", "Idem":
		return true
	}
	return false
}
