package partno

import (
	"strconv"
	"strings"
	"sync"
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

// whole writes a whole number with no exponent, however long.
func whole(v float64) string { return strconv.FormatInt(int64(v), 10) }

// numerals has every number of four digits, so that a field is spelt without allocating.
var numerals = sync.OnceValue(func() string {
	text := make([]byte, 0, 4*10000)
	for n := range 10000 {
		text = append(text, '0'+byte(n/1000), '0'+byte(n/100%10), '0'+byte(n/10%10), '0'+byte(n%10))
	}
	return string(text)
})

// numbered spells a numeric field after its prefix, or nothing if the field is absent.
func numbered(prefix string, n int) string {
	if n == 0 {
		return ""
	}
	return prefix + padded(n, 0)
}

// padded spells n with leading zeros to a width of at most four, or nothing if the field is absent.
func padded(n, width int) string {
	if n == 0 {
		return ""
	}
	if n < 0 || n >= 10000 {
		return strconv.Itoa(n)
	}
	text := numerals()[4*n : 4*n+4]
	for len(text) > width && text[0] == '0' {
		text = text[1:]
	}
	return text
}

// joined puts sep between the parts that are present.
func joined(sep string, parts ...string) string {
	size := 0
	for _, p := range parts {
		if p != "" {
			size += len(p) + len(sep)
		}
	}
	var b strings.Builder
	b.Grow(size)
	for _, p := range parts {
		if p != "" && b.Len() > 0 {
			b.WriteString(sep)
		}
		b.WriteString(p)
	}
	return b.String()
}
