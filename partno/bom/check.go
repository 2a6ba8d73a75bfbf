package bom

import (
	"cmp"
	"iter"
)

// Check reads rows to their end and calls each, if it is not nil, with every row in order. It stops at the first
// error from rows or each, and returns that error. It keeps no reference to a row's cells once it asks for the next.
//
// Codes are checked on all cores, so Check reads some rows ahead of each. Both rows and each run on the caller's
// goroutine, and no other goroutine outlives the call.
func Check(rows iter.Seq2[Row, error], options Options, each func(Line) error) (Result, error) {
	options, err := options.vetted()
	if err != nil {
		return Result{}, err
	}
	if rows == nil {
		rows = func(func(Row, error) bool) {}
	}
	var (
		codes  = &codeCache{vendor: options.Vendor}
		sheets = chooseSheets(options.Sheets)
		tally  = newTally(each)
		queue  = newQueue(searcher{codes}.search, tally.add)
		tables = splitter{options: options, sample: sample{codes: codes}, queue: queue}
	)
	defer queue.wait()
	for row, err := range rows {
		if err != nil {
			return Result{}, cmp.Or(queue.drain(), err)
		}
		if !sheets.admit(row.Sheet) {
			continue
		}
		if err := tables.add(row); err != nil {
			return Result{}, err
		}
	}
	if err := tables.flush(); err != nil {
		return Result{}, err
	}
	if err := cmp.Or(queue.drain(), sheets.missing(), tables.missingColumn()); err != nil {
		return Result{}, err
	}

	result := tally.result()
	result.Layouts, result.Sheets, result.SheetsLeftOut = tables.layouts(), sheets.all, sheets.leftOut
	result.Assumptions = append(result.Assumptions, tally.sections.repeats(options.Sheets != "")...)
	return result, nil
}
