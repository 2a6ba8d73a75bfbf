package aligned

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// strip is a stretch of the page down which the rows have text.
type strip struct {
	span
	column int // of the table, from 0

	rows     int // under the header, on this page
	filled   int // those with text in the strip
	numbers  int // those with a number in it
	shared   int // those with text in the strip on its left too
	touching int // those with only one space between the two
}

func (s strip) isNumeric() bool { return 2*s.numbers > s.filled }
func (s strip) isFull() bool    { return 10*s.filled >= 9*s.rows }
func (s strip) isSparse() bool  { return 10*s.filled < s.rows }

// typicalRows leaves out notes, wrapped text and the feet of pages, which have no count or few fields.
func typicalRows(lines []line) []line {
	rows := slices.DeleteFunc(slices.Clone(lines), func(l line) bool { return !l.isRow() })
	if !slices.ContainsFunc(rows, line.hasCount) {
		return rows
	}
	rows = slices.DeleteFunc(rows, func(l line) bool { return !l.hasCount() })
	slices.SortFunc(rows, func(a, b line) int { return len(a) - len(b) })
	usual := len(rows[len(rows)/2])
	return slices.DeleteFunc(rows, func(l line) bool { return usual > 4 && 2*len(l) <= usual })
}

func findStrips(header line, lines []line) []strip {
	rows := typicalRows(lines)
	var spans []span
	depth := depthOf(rows)
	for _, inked := range spansOver(depth, span{0, len(depth)}, 0) {
		// A few long cells may reach across a gap that the other rows keep.
		peak := slices.Max(depth[inked.from:inked.to])
		spans = append(spans, spansOver(depth, inked, (peak+4)/7)...)
	}
	var joined []span
	strips := measure(spans, rows)
	for i, s := range strips {
		if i > 0 && hasDrifted(strips[i-1], s, header) {
			joined[len(joined)-1].to = s.to
		} else {
			joined = append(joined, s.span)
		}
	}
	return measure(joined, rows)
}

// hasDrifted reports whether two strips are one column, whose short numbers pdftotext has set apart from the long ones.
func hasDrifted(left, right strip, header line) bool {
	const maxDrift = 6
	hasHeading := slices.ContainsFunc(header, func(f field) bool {
		return f.span().from >= left.to && f.span().from < right.to
	})
	return left.isNumeric() && right.isNumeric() && right.shared == 0 && !hasHeading && right.from-left.to <= maxDrift
}

// depthOf returns how many rows have text at each place.
func depthOf(rows []line) (depth []int) {
	for _, l := range rows {
		for i, f := range l {
			// A gap of one space is widened, or rows that are one place out would close it.
			s := f.span()
			if l.touches(i + 1) {
				s = span{max(0, min(s.from, s.to-2)), max(1, s.to-1)}
			}
			if l.touches(i) && !l.touches(i+1) {
				s = span{s.from + 1, max(s.to, s.from+2)}
			}
			depth = append(depth, make([]int, max(0, s.to-len(depth)))...)
			for x := s.from; x < s.to; x++ {
				depth[x]++
			}
		}
	}
	return depth
}

func measure(spans []span, rows []line) (strips []strip) {
	for _, s := range spans {
		strips = append(strips, strip{span: s, rows: len(rows)})
	}
	for _, l := range rows {
		texts := spread(l, strips)
		for i, text := range texts {
			if text == "" {
				continue
			}
			strips[i].filled++
			if isCount(text) {
				strips[i].numbers++
			}
			if i > 0 && texts[i-1] != "" {
				strips[i].shared++
			}
		}
		for i, f := range l {
			if l.touches(i) {
				strips[nearest(strips, f.span())].touching++
			}
		}
	}
	return strips
}

// isCount is true of a number with at most a short unit: 12, 7.50, 2個, 3 pcs.
func isCount(text string) bool {
	digits := strings.TrimRightFunc(text, unicode.IsLetter)
	return isNumber(digits) && len(text)-len(digits) <= 3
}

// spansOver returns the stretches within a span where the depth is over the floor.
func spansOver(depth []int, within span, floor int) (spans []span) {
	for x := within.from; x < within.to; x++ {
		if last := len(spans) - 1; depth[x] <= floor {
			continue
		} else if last >= 0 && spans[last].to == x {
			spans[last].to++
		} else {
			spans = append(spans, span{x, x + 1})
		}
	}
	return spans
}

// nearest returns the index of the strip that a span overlaps most, or else is closest to.
func nearest(strips []strip, s span) (best int) {
	for i := range strips {
		if s.overlap(strips[i].span) > s.overlap(strips[best].span) {
			best = i
		}
	}
	return best
}

// spread returns a line's text in each strip. A field stays whole, unless a word of it begins another cell.
func spread(l line, strips []strip) []string {
	if len(strips) == 0 {
		return nil
	}
	cells := l.cut(func(before field, next word) bool {
		own, other := nearest(strips, before.span()), nearest(strips, next.span)
		beginsCell := len(before) == 1 && isNumber(before[0].text) ||
			before.span().overlap(strips[own].span) > 0 && next.sharesEdge(strips[other].span)
		// A line of one field is a sentence, unless it has the piece of a wrapped code.
		return own != other && (beginsCell && len(l) > 1 || strings.HasSuffix(next.text, "-"))
	})
	texts := make([]string, len(strips))
	for _, f := range cells {
		i := nearest(strips, f.span())
		texts[i] = join(texts[i], f.String())
	}
	return texts
}

// join keeps two numbers apart, or 12 and 140 would read as twelve thousand.
func join(a, b string) string {
	last, _ := utf8.DecodeLastRuneInString(a)
	first, _ := utf8.DecodeRuneInString(b)
	switch {
	case a == "" || b == "":
		return a + b
	case unicode.IsDigit(last) && unicode.IsDigit(first):
		return a + " | " + b
	}
	return a + " " + b
}
