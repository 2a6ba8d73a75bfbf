package bom

import (
	"errors"
	"iter"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// Options says what Check should not work out for itself. The zero value leaves it all to Check.
type Options struct {
	// Each column is named by its header, by its letter ("B") or by its number ("2").
	// With a CodeColumn, a code in another cell is only noted, unless the row's own cell is empty.
	CodeColumn, QuantityColumn, MakerColumn string
	// Vendor settles Kamo against RAS in rows whose maker cell does not.
	Vendor catalog.Vendor
}

// ErrNoColumn is the failure of [Check] when no table has a column that [Options] names.
var ErrNoColumn = errors.New("bom: no such column")

// ErrAmbiguousColumn is never returned.
//
// Deprecated: [Check] reads every column, and notes a second code in a row as a mention.
var ErrAmbiguousColumn = errors.New("bom: ambiguous code column")

// The first rows of a table are held back until its columns are known.
const (
	sampleRows  = 500
	sampleCells = 256 << 10
	sampleBytes = 64 << 10 // of text, all searched before the first row is given out
)

// Check reads rows to their end and calls each, if it is not nil, with every row
// in order. It stops at the first error from rows or each, and returns that error.
// It keeps no reference to a row's cells once it asks for the next.
func Check(rows iter.Seq2[Row, error], options Options, each func(Line) error) (Result, error) {
	if options.Vendor != "" {
		var err error
		if options.Vendor, err = catalog.ParseVendor(string(options.Vendor)); err != nil {
			return Result{}, err
		}
	}
	l := &list{options: options, each: each, result: Result{Kinds: map[Kind]int{}, Statuses: map[partno.Status]int{}}}
	if rows != nil {
		for row, err := range rows {
			if err == nil {
				err = l.add(row)
			}
			if err != nil {
				return Result{}, err
			}
		}
	}
	if err := l.flush(); err != nil {
		return Result{}, err
	}
	if l.missingColumn != nil && !l.columnsFound {
		return Result{}, l.missingColumn
	}
	l.result.Totals, l.result.Findings = l.stock.totals(), l.stock.findings()
	return l.result, nil
}

// list is the state of one Check.
type list struct {
	options Options
	each    func(Line) error
	result  Result
	codes   codeCache
	stock   stock
	found   []found // of the current row

	sheetName string
	tables    []*table // side by side; none until their columns are known
	table     *table   // the one being read
	afterGap  bool     // the last row was blank
	sample    sample

	// A workbook's cover sheet need not have the columns that the caller named, but some table must.
	missingColumn error
	columnsFound  bool
}

// sample is the rows held back.
type sample struct {
	rows      []Row // as they came
	searched  []Row // without what is past a row's bound
	cells     int
	bytes     int
	header    *Row // the last that looked like one
	hasTable  bool // there are rows of parts, so that another header begins another table
	continues bool // an earlier table stands above
}

func (l *list) add(row Row) error {
	if row.Sheet != l.sheetName {
		if err := l.flush(); err != nil {
			return err
		}
		l.sheetName, l.tables = row.Sheet, nil
	}
	s, searched, isBlank := &l.sample, row, row.isBlank()
	searched.Cells, _ = searchable(row.Cells)
	isHeader := looksLikeHeader(searched, l.afterGap && (l.tables != nil || s.hasTable), &l.codes)
	l.afterGap = isBlank
	if l.tables != nil && (!isHeader || l.tables[0].isHeader(searched)) || l.tables == nil && len(s.rows) == 0 && isBlank {
		return l.emit(row)
	}
	if l.tables != nil || isHeader && s.hasTable && (s.header == nil || !sameCells(searched, *s.header)) {
		s.continues = true
		if err := l.flush(); err != nil {
			return err
		}
		l.tables, s.continues = nil, true
	}
	s.hold(row, isHeader, &l.codes)
	if len(s.rows) < sampleRows && s.cells < sampleCells && s.bytes < sampleBytes {
		return nil
	}
	return l.flush()
}

func (s *sample) hold(row Row, isHeader bool, codes *codeCache) {
	row.Cells, row.Details = slices.Clone(row.Cells), slices.Clone(row.Details)
	s.rows, s.cells = append(s.rows, row), s.cells+len(row.Cells)
	row.Cells, _ = searchable(row.Cells)
	s.searched = append(s.searched, row)
	for _, cell := range row.Cells {
		s.bytes += len(cell)
	}
	if isHeader {
		s.header = new(row)
	} else if !s.hasTable {
		hasNumber, hasCode := slices.ContainsFunc(row.Cells, isNumber), slices.ContainsFunc(row.Cells, codes.isCode)
		s.hasTable = hasNumber && hasCode || s.header != nil && (hasNumber || hasCode)
	}
}

// flush finds the columns from the rows held back, and checks those rows.
func (l *list) flush() error {
	s := l.sample
	if l.sample = (sample{}); len(s.rows) == 0 {
		return nil
	}
	var err error
	if l.tables, err = findTables(s.searched, l.options, &l.codes); err == nil {
		l.columnsFound = true
	} else if l.sheetName != "" || s.continues {
		l.missingColumn = err
		l.tables, err = findTables(s.searched, Options{}, &l.codes)
	}
	if err != nil {
		return err
	}
	for _, t := range l.tables {
		if t.layout = -1; len(l.result.Layouts) < maxPlaces {
			t.layout, l.result.Layouts = len(l.result.Layouts), append(l.result.Layouts, t.layoutOn(l.sheetName))
		}
	}
	for _, row := range s.rows {
		if err := l.emit(row); err != nil {
			return err
		}
	}
	return nil
}

func (l *list) usedLevels() {
	if t := l.table; t.layout >= 0 {
		l.result.Layouts[t.layout].LevelColumn = t.levels.column + 1
	}
}

func (l *list) emit(row Row) error {
	line := Line{Row: row, Kind: Blank}
	l.codes.sampled = nil
	if l.tables != nil {
		line.Width = l.tables[0].width
	}
	if !row.isBlank() {
		l.read(&line)
	}
	l.result.Kinds[line.Kind]++
	if l.each == nil {
		return nil
	}
	return l.each(line)
}
