package sheets

import "slices"

// where returns the rows that match, and leaves its argument as it was.
func where[Row any](rows []Row, match func(Row) bool) []Row {
	return slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return !match(row) })
}

// first returns the zero row if none matches.
func first[Row any](rows []Row, match func(Row) bool) (row Row, ok bool) {
	if i := slices.IndexFunc(rows, match); i >= 0 {
		return rows[i], true
	}
	return row, false
}

// allows reports whether a field of a code, which may be left open, fits a row's.
func allows[T comparable](given, row T) bool {
	var open T
	return given == open || given == row
}

// distinct never returns nil, so JSON has [] for none.
func distinct[T comparable](items []T) []T {
	kept := []T{}
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}
