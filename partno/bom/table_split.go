package bom

import "cmp"

// splitter finds where each table begins, and sends every row on to the queue with its tables.
type splitter struct {
	options Options
	queue   *queue

	sheet    string
	sample   sample
	tables   []*table // side by side; none until their columns are known
	isSplit  bool     // the sheet has several tables, one under another
	afterGap bool     // the last row was blank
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
		p.sheet, p.tables, p.isSplit = row.Sheet, nil, false
	}
	s, searched := &p.sample, row.searchable()
	isHeader := s.looksLikeHeader(searched, p.afterGap && (p.tables != nil || s.hasTable))
	isBlank := row.isBlank()
	p.afterGap = isBlank

	switch {
	case p.tables != nil && (!isHeader || p.tables[0].isHeader(searched)): // the known table goes on
		return p.send(row)
	case p.tables != nil: // a new header ends it
		p.tables, p.isSplit = nil, true
	case len(s.rows) == 0 && isBlank:
		return p.send(row)
	case !isHeader || !s.hasTable || sameCells(searched, s.header): // the held table goes on
	case s.header == nil && s.isHeadedBy(searched):
		s.headerBelow = len(s.rows)
	default: // a new header ends it
		p.isSplit = true
		if err := p.flush(); err != nil {
			return err
		}
		p.tables = nil
	}
	s.hold(row, isHeader)
	if s.isFull() {
		return p.flush()
	}
	return nil
}

// flush finds the columns from the rows held back, and sends those rows on.
func (p *splitter) flush() (err error) {
	s := p.sample
	if len(s.rows) == 0 {
		return nil
	}
	p.sample = sample{codes: s.codes}
	if p.tables, err = s.findTables(p.options); err == nil {
		p.columnsFound = true
	} else if p.sheet != "" || p.isSplit {
		p.noColumn = err
		p.tables, err = s.findTables(p.options.withoutColumns())
	}
	if err != nil {
		return err
	}
	for _, t := range p.tables {
		p.record(t)
	}
	for _, row := range s.rows {
		if err := p.send(row); err != nil {
			return err
		}
	}
	return nil
}

// record keeps a table's layout, and which of the columns to ignore it has.
func (p *splitter) record(t *table) {
	if len(p.found) < maxPlaces {
		p.found = append(p.found, t.layout)
	}
	if p.notIgnored == nil {
		p.notIgnored = t.notIgnored
	}
	for i, err := range t.notIgnored {
		if err == nil {
			p.notIgnored[i] = nil
		}
	}
}

// send queues a row, with a view of it for each table that reads it.
func (p *splitter) send(row Row) error {
	e, err := p.queue.next(row)
	if err != nil || p.tables == nil {
		return err
	}
	first, searched := p.tables[0], e.row
	e.first = first
	if e.isCut {
		searched = searched.searchable()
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

// layouts is asked at the end, since only then is it known whether levels were multiplied.
func (p *splitter) layouts() (layouts []Layout) {
	for _, l := range p.found {
		layouts = append(layouts, *l)
	}
	return layouts
}
