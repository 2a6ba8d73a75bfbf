package bom

import "cmp"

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
	case p.tables != nil && (!isHeader || p.tables[0].isHeader(searched)): // the known table goes on
		return p.send(row, size, whole)
	case p.tables != nil: // a new header ends it
		p.tables, s.continues = nil, true
	case len(s.rows) == 0 && isBlank:
		return p.send(row, size, whole)
	case !isHeader || !s.hasTable || s.header != nil && sameCells(searched, *s.header): // the held table goes on
	case s.header == nil && headsRowsAbove(searched, s.searched, &p.codes):
		s.headerBelow = len(s.rows)
	default: // a new header ends it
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
