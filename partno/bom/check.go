package bom

import (
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// Options says what Check should not work out for itself. The zero value leaves it all to Check.
type Options struct {
	// Each column is named by its header, by its letter ("B") or by its number ("2").
	CodeColumn, QuantityColumn, MakerColumn string
	// Vendor settles Kamo against RAS in rows whose maker cell does not.
	Vendor catalog.Vendor
}

// The kinds of failure of [Check].
var (
	ErrNoColumn        = errors.New("bom: no such column")
	ErrAmbiguousColumn = errors.New("bom: ambiguous code column")
)

// The first rows of a sheet are held back until its columns are known.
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
	l.result.Totals, l.result.Findings, l.result.Notes = l.stock.totals(), l.stock.findings(), l.notes
	return l.result, nil
}

// list is the state of one Check.
type list struct {
	options Options
	each    func(Line) error
	result  Result
	notes   notes
	codes   codeCache
	stock   stock

	sheetName  string
	sheet      *sheet // nil until its columns are known
	sample     []Row
	sampleSize int

	// A workbook's cover sheet need not have the columns that the caller named, but some sheet must.
	missingColumn error
	columnsFound  bool
}

func (l *list) add(row Row) error {
	if row.Sheet != l.sheetName {
		if err := l.flush(); err != nil {
			return err
		}
		l.sheetName, l.sheet = row.Sheet, nil
	}
	if l.sheet != nil || len(l.sample) == 0 && isBlank(row.Cells) {
		return l.emit(row)
	}
	row.Cells = slices.Clone(row.Cells)
	l.sample = append(l.sample, row)
	for _, cell := range row.Cells {
		l.sampleSize += len(cell) + 16
	}
	if len(l.sample) < sampleRows && l.sampleSize < sampleBytes {
		return nil
	}
	return l.flush()
}

// flush finds the columns from the rows held back, and checks those rows.
func (l *list) flush() error {
	if len(l.sample) == 0 {
		return nil
	}
	s, err := findColumns(l.sample, l.options)
	if errors.Is(err, ErrNoColumn) && l.sheetName != "" {
		l.missingColumn = err
		s, err = findColumns(l.sample, Options{})
	} else {
		l.columnsFound = true
	}
	if err != nil {
		return err
	}
	l.sheet = s
	layout := Layout{l.sheetName, 0, s.code + 1, s.quantity + 1, s.maker + 1}
	if s.header != nil {
		layout.HeaderRow = s.header.RowNumber
	}
	l.result.Layouts = append(l.result.Layouts, layout)
	if len(s.quantityRivals) > 0 {
		l.notes.add(NoteQuantityColumn, l.sample[0].Place, "the quantity could be column "+columnNames(s.quantityRivals)+", so none is taken; name the one to use")
	}
	for _, row := range l.sample {
		if err := l.emit(row); err != nil {
			return err
		}
	}
	l.sample, l.sampleSize = nil, 0
	return nil
}

func (l *list) emit(row Row) error {
	line := Line{Row: row, Kind: Blank}
	if l.sheet != nil {
		line.Width = l.sheet.width
	}
	if !isBlank(row.Cells) {
		l.read(&line)
	}
	l.result.Kinds[line.Kind]++
	if l.each == nil {
		return nil
	}
	return l.each(line)
}

func (l *list) read(line *Line) {
	s := l.sheet
	if s.isHeader(line.Row) {
		line.Kind, s.pastHeader = Header, true
		return
	}
	text, aboveHeader := cell(line.Cells, s.code), s.header != nil && !s.pastHeader
	if text == "" || aboveHeader {
		// A short row can leave its code in another column.
		if i := firstCode(line.Cells, s.code < 0 && !aboveHeader); i >= 0 {
			text = cell(line.Cells, i)
		} else if aboveHeader {
			line.Kind = Title
			return
		}
	}

	maker := readMaker(cell(line.Cells, s.maker))
	report, ours := l.codes.check(text, maker, l.options.Vendor)
	if l.codes.exhausted() && ours && report.Status != partno.OK {
		l.notes.add(NoteFewSuggestions, line.Place, fmt.Sprintf("corrections are looked for in the first %d bad codes only", maxCorrections))
	}
	if !ours {
		line.Kind, line.Report = Skipped, partno.Report{Input: text}
		if firstCode(line.Cells, false) >= 0 {
			l.notes.add(NoteCodeElsewhere, line.Place, "skipped, but a cell outside the code column has one of our codes")
		} else if maker.vendor != "" && text != "" {
			l.notes.add(NoteUnknownCode, line.Place, "skipped: the maker is "+maker.vendor.Name()+", but the code is in none of the series that we know")
		}
		return
	}

	line.Kind, line.Report = Part, report
	l.result.Statuses[report.Status]++
	if maker.vendor != "" && report.Status != partno.Invalid && !slices.Contains(report.Vendors, maker.vendor) {
		l.notes.add(NoteOtherMaker, line.Place, "the maker is given as "+maker.vendor.Name()+", but the code is "+vendorNames(report.Vendors)+"'s")
	}
	switch {
	case s.quantity >= 0:
		var why string
		if line.Quantity, why = readQuantity(cell(line.Cells, s.quantity)); why != "" {
			l.notes.add(NoteQuantity, line.Place, "left out of the totals: the quantity "+why)
		}
	case len(s.quantityRivals) == 0:
		line.Quantity = catalog.Known(1)
	}
	if !l.stock.add(line) {
		l.notes.add(NoteTotalsTruncated, line.Place, fmt.Sprintf("left out of the totals, which hold the first %d different parts", maxTotals))
	}
}
