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

// ErrAmbiguousColumn is never returned: [Check] reads every column, and notes a second code in a row as a mention.
var ErrAmbiguousColumn = errors.New("bom: ambiguous code column")

// The first rows of a table are held back until its columns are known.
const (
	sampleRows  = 500
	sampleBytes = 4 << 20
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
	table     *table // nil until its columns are known
	layout    int    // its place in the result, or -1
	hadPart   bool   // it has had one of our parts
	sample    sample

	// A workbook's cover sheet need not have the columns that the caller named, but some table must.
	missingColumn error
	columnsFound  bool
}

// sample is the rows held back.
type sample struct {
	rows      []Row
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
		l.sheetName, l.table = row.Sheet, nil
	}
	if l.table != nil && (l.table.isHeader(row) || !looksLikeHeader(row, &l.codes)) || l.table == nil && len(l.sample.rows) == 0 && row.isBlank() {
		return l.emit(row)
	}
	s, isHeader := &l.sample, looksLikeHeader(row, &l.codes)
	if l.table != nil || isHeader && s.hasTable && (s.header == nil || !sameCells(row, *s.header)) {
		s.continues = true
		if err := l.flush(); err != nil {
			return err
		}
		l.table, s.continues = nil, true
	}
	row.Cells, row.Details = slices.Clone(row.Cells), slices.Clone(row.Details)
	if isHeader {
		s.header = new(row)
	} else if !s.hasTable {
		hasNumber, hasCode := slices.ContainsFunc(row.Cells, isNumber), slices.ContainsFunc(row.Cells, l.codes.isCode)
		s.hasTable = hasNumber && hasCode || s.header != nil && (hasNumber || hasCode)
	}
	s.rows = append(s.rows, row)
	for _, cell := range row.Cells {
		s.bytes += len(cell) + 16
	}
	if len(s.rows) < sampleRows && s.bytes < sampleBytes {
		return nil
	}
	return l.flush()
}

// flush finds the columns from the rows held back, and checks those rows.
func (l *list) flush() error {
	s := l.sample
	if l.sample = (sample{}); len(s.rows) == 0 {
		return nil
	}
	t, err := findColumns(s.rows, l.options, &l.codes)
	if err == nil {
		l.columnsFound = true
	} else if l.sheetName != "" || s.continues {
		l.missingColumn = err
		t, err = findColumns(s.rows, Options{}, &l.codes)
	}
	if err != nil {
		return err
	}
	l.table, l.layout, l.hadPart = t, -1, false
	layout := Layout{Sheet: l.sheetName, CodeColumn: t.code + 1, QuantityColumn: t.quantity + 1, MakerColumn: t.maker + 1}
	if t.total >= 0 {
		layout.QuantityColumn = t.total + 1
	}
	if t.header != nil {
		layout.HeaderRow = t.header.RowNumber
	}
	if len(l.result.Layouts) < maxPlaces {
		l.layout, l.result.Layouts = len(l.result.Layouts), append(l.result.Layouts, layout)
	}
	for _, row := range s.rows {
		if err := l.emit(row); err != nil {
			return err
		}
	}
	return nil
}

func (l *list) usedLevels() {
	if l.layout >= 0 {
		l.result.Layouts[l.layout].LevelColumn = l.table.levels.column + 1
	}
}

func (l *list) emit(row Row) error {
	line := Line{Row: row, Kind: Blank}
	if l.table != nil {
		line.Width = l.table.width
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
