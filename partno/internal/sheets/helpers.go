package sheets

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
)

// slug turns words into a part of a key.
func slug(words string) string {
	parts := strings.FieldsFunc(strings.ToLower(words), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
	return strings.Join(parts, "_")
}

func decimal(x float64) string { return number.Format(x, 6) }

func listed[T any](rows []T, word func(T) string) string {
	words := make([]string, len(rows))
	for i, row := range rows {
		words[i] = word(row)
	}
	return strings.Join(words, ", ")
}

func where[Row any](rows []Row, match func(Row) bool) []Row {
	return slices.DeleteFunc(rows, func(row Row) bool { return !match(row) })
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
