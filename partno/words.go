package partno

import (
	"slices"
	"strconv"
	"strings"
)

// list joins items as a sentence does: "A, B or C".
func list(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

func numberList(numbers []int, conjunction string) string {
	return list(spelt("", numbers), conjunction)
}

// spelt writes each number after a prefix.
func spelt(prefix string, numbers []int) []string {
	return mapped(numbers, func(n int) string { return numbered(prefix, n) })
}

// decimal writes a catalog figure, without the noise of a derived one's last digits.
func decimal(v float64) string {
	if v >= 1 && v < 1e6 && v == float64(int(v)) {
		return padded(int(v), 0)
	}
	return strconv.FormatFloat(v, 'g', 6, 64)
}

func mapped[T, U any](items []T, convert func(T) U) []U {
	out := make([]U, len(items))
	for i, item := range items {
		out[i] = convert(item)
	}
	return out
}

// column collects the distinct values that pick accepts from a table.
func column[Row any, V comparable](rows []Row, pick func(Row) (V, bool)) []V {
	var out []V
	for _, row := range rows {
		if v, ok := pick(row); ok && !slices.Contains(out, v) {
			out = append(out, v)
		}
	}
	return out
}

// whole writes a whole number with no exponent, however long.
func whole(v float64) string { return strconv.FormatInt(int64(v), 10) }

func choose[T any](first bool, ifSo, otherwise T) T {
	if first {
		return ifSo
	}
	return otherwise
}
