package bom

import (
	"cmp"
	"slices"

	"github.com/camdrive/camdrive/partno"
)

// The first rows of a table are held back until its columns are known.
const (
	sampleRows  = 500
	sampleCells = 256 << 10
	sampleBytes = 64 << 10 // of text, all searched before the first row is given out

	// A table with a column of parents is held whole, since an assembly may be used after its parts are listed.
	wholeRows  = 20_000
	wholeCells = 1 << 20
	wholeBytes = 8 << 20
)

// splitter finds where each table begins, and sends every row on to the queue with its tables.
type splitter struct {
	options Options
	codes   sampler
	queue   *queue

	sheet    string
	tables   []*table // side by side; none until their columns are known
	afterGap bool     // the last row was blank
	sample   sample
	found    []*Layout

	// A workbook's cover sheet need not have the columns that the caller named, but some table must.
	noColumn     error
	columnsFound bool
	notIgnored   []error // as in a table, but for all of them so far
}

// sample is the rows held back.
type sample struct {
	rows         []Row // as they came
	searched     []Row // without what is past a row's bound
	cells, bytes int
	header       *Row // the last that looked like one
	headerBelow  int  // the index of a header that stands under its rows, or 0
	hasParents   bool
	hasTable     bool // there are rows of parts, so that another header begins another table
	continues    bool // an earlier table stands above
}

func (p *splitter) add(row Row) error {
	if row.Sheet != p.sheet {
		if err := p.flush(); err != nil {
			return err
		}
		p.sheet, p.tables = row.Sheet, nil
	}
	s, isBlank := &p.sample, row.isBlank()
	searched, size, whole := row.searchable()
	isHeader := looksLikeHeader(searched, p.afterGap && (p.tables != nil || s.hasTable), &p.codes)
	p.afterGap = isBlank
	if len(s.rows) == 0 {
		p.codes.known = nil
	}

	switch {
	case p.tables != nil && (!isHeader || p.tables[0].isHeader(searched)):
		return p.send(row, size, whole)
	case p.tables != nil:
		p.tables, s.continues = nil, true
	case len(s.rows) == 0 && isBlank:
		return p.send(row, size, whole)
	case !isHeader || !s.hasTable || s.header != nil && sameCells(searched, *s.header):
	case s.header == nil && headsRowsAbove(searched, s.searched, &p.codes):
		s.headerBelow = len(s.rows)
	default:
		s.continues = true
		if err := p.flush(); err != nil {
			return err
		}
		p.tables, s.continues = nil, true
	}
	if s.hold(row, isHeader, &p.codes); s.isFull() {
		return p.flush()
	}
	return nil
}

func (s *sample) hold(row Row, isHeader bool, codes *sampler) {
	row.Cells, row.Details = slices.Clone(row.Cells), slices.Clone(row.Details)
	searched, size, _ := row.searchable()
	s.rows, s.searched = append(s.rows, row), append(s.searched, searched)
	s.cells, s.bytes = s.cells+len(row.Cells), s.bytes+size
	if isHeader {
		s.header = new(searched)
		s.hasParents = slices.ContainsFunc(searched.Cells, func(text string) bool { return parentHeading(text) != 0 })
	} else if !s.hasTable {
		hasNumber := slices.ContainsFunc(searched.Cells, isNumber)
		hasCode := slices.ContainsFunc(searched.Cells, codes.isCode)
		s.hasTable = hasNumber && hasCode || s.header != nil && (hasNumber || hasCode)
	}
}

func (s *sample) isFull() bool {
	if s.hasParents {
		return len(s.rows) >= wholeRows || s.cells >= wholeCells || s.bytes >= wholeBytes
	}
	return len(s.rows) >= sampleRows || s.cells >= sampleCells || s.bytes >= sampleBytes
}

// flush finds the columns from the rows held back, and sends those rows on.
func (p *splitter) flush() (err error) {
	s := p.sample
	if p.sample = (sample{}); len(s.rows) == 0 {
		return nil
	}
	if p.tables, err = findTables(&s, p.options, &p.codes); err == nil {
		p.columnsFound = true
	} else if p.sheet != "" || s.continues {
		p.noColumn = err
		p.tables, err = findTables(&s, p.options.withoutColumns(), &p.codes)
	}
	if err != nil {
		return err
	}
	p.codes.known = nil
	if p.notIgnored == nil {
		p.notIgnored = p.tables[0].notIgnored
	}
	for i, err := range p.tables[0].notIgnored {
		if err == nil {
			p.notIgnored[i] = nil
		}
	}
	for _, t := range p.tables {
		if len(p.found) < maxPlaces {
			p.found = append(p.found, t.layout)
		}
	}
	for _, row := range s.rows {
		_, size, whole := row.searchable()
		if err := p.send(row, size, whole); err != nil {
			return err
		}
	}
	return nil
}

// send queues a row, with a view of it for each table that reads it.
func (p *splitter) send(row Row, size int, whole bool) error {
	e, err := p.queue.next(row, size)
	if err != nil || p.tables == nil {
		return err
	}
	first, searched := p.tables[0], e.row
	if e.first, e.isCut = first, !whole; e.isCut {
		searched, _, _ = e.row.searchable()
	}
	switch {
	case e.row.isBlank():
		return nil
	case first.isHeader(searched):
		e.kind, first.pastHeader = Header, true
		return nil
	case !first.pastHeader:
		e.kind = Title
	default:
		e.kind = Skipped // until a code is found in it
	}
	for _, t := range p.tables {
		e.views = append(e.views, view{table: t, Row: t.own(searched)})
	}
	return nil
}

func (p *splitter) missingColumn() error {
	if p.columnsFound {
		return cmp.Or(p.notIgnored...)
	}
	return p.noColumn
}

func (p *splitter) layouts() (layouts []Layout) {
	for _, l := range p.found {
		layouts = append(layouts, *l)
	}
	return layouts
}

// sampler tells which cells have our codes, leaving out the doubtful ones.
// It remembers every cell of the rows held back, since finding the columns asks about each many times.
type sampler struct {
	cache *codeCache
	known map[string]holding
}

type holding struct{ some, nothingElse bool }

func (c *sampler) holds(text string) holding {
	h, ok := c.known[text]
	if !ok {
		matches := c.cache.find(text, "")
		h.some = slices.ContainsFunc(matches, func(m partno.Match) bool { return !m.Doubtful })
		h.nothingElse = h.some && len(matches) == 1 && fillsCell(matches[0], text)
		if c.known == nil {
			c.known = map[string]holding{}
		}
		c.known[text] = h
	}
	return h
}

func (c *sampler) hasCode(text string) bool { return c.holds(text).some }

func (c *sampler) isCode(text string) bool { return c.holds(text).nothingElse }
