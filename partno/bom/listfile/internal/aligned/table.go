package aligned

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// table is the columns that the last header set, and where they stood on the last page.
type table struct {
	headings int // 0 if it has no header
	width    int
	strips   []strip
}

// headed begins a table, and gives each strip the column of its heading. It returns the header's cells.
func headed(header line, strips []strip) (table, []string) {
	var owners []int
	if len(strips) > 0 {
		header = partHeadings(header, strips)
		owners = matchHeadings(header, strips)
	}
	var cells []string
	next := 0 // the first heading that has no cell yet
	for i, owner := range owners {
		for ; next <= owner; next++ {
			cells = append(cells, header[next].String())
		}
		if owner < 0 {
			cells = append(cells, "")
		}
		strips[i].column = len(cells) - 1
	}
	for _, f := range header[next:] {
		cells = append(cells, f.String())
	}
	return table{headings: len(header), width: len(cells), strips: strips}, cells
}

// partHeadings cuts between two headings that have only one space between them, as when the first is set on the right.
func partHeadings(header line, strips []strip) line {
	return header.cut(func(before field, next word) bool {
		own, other := strips[nearest(strips, before.span())], strips[nearest(strips, next.span)]
		first, _ := utf8.DecodeRuneInString(next.text)
		if unicode.IsLower(first) || unicode.IsDigit(first) { // it more likely goes on, as in "Unit price"
			return own != other && before.span().sharesEdge(own.span) && next.sharesEdge(other.span)
		}
		return own != other && before.span().overlap(own.span) >= 0 && next.overlap(other.span) >= -1
	})
}

// matchHeadings returns the index of each strip's heading, or -1. The indexes never fall from left to right.
func matchHeadings(header line, strips []strip) []int {
	owners := slices.Repeat([]int{-1}, len(strips))
	// First, a heading takes the strip that stands under it.
	for h, f := range header {
		i := nearest(strips, f.span())
		over := f.span().overlap(strips[i].span)
		if over > 0 && (owners[i] < 0 || over > header[owners[i]].span().overlap(strips[i].span)) {
			owners[i] = h
		}
	}
	// Then a strip takes a heading that is left beside it. Numbers are set on the right, so they look left first.
	for i, s := range strips {
		wordsMayNeedIt := i > 0 && owners[i-1] < 0 && !strips[i-1].isNumeric()
		if left := headingBefore(header, s); s.isNumeric() && !wordsMayNeedIt && mayTake(owners, i, left) {
			owners[i] = left
		}
	}
	for i, s := range strips {
		left := headingBefore(header, s)
		right := left + 1
		hasLeft, hasRight := mayTake(owners, i, left), right < len(header) && mayTake(owners, i, right)
		if hasLeft && (!hasRight || header[left].span().overlap(s.span) >= header[right].span().overlap(s.span)) {
			owners[i] = left
		} else if hasRight {
			owners[i] = right
		}
	}
	// A strip that is still left is part of the cell one space away, as "pcs" is in "2 pcs".
	for i := 1; i < len(strips); i++ {
		if 2*strips[i].touching > strips[i].filled && (owners[i] < 0 || owners[i-1] < 0 && isUnit(strips[i])) {
			owners[i-1] = max(owners[i-1], owners[i])
			owners[i] = owners[i-1]
		}
	}
	return owners
}

// headingBefore returns the last heading that begins no later than a strip, or -1.
func headingBefore(header line, s strip) int {
	after, _ := slices.BinarySearchFunc(header, s.from+1, func(f field, x int) int { return f.span().from - x })
	return after - 1
}

// mayTake reports whether strip i has no heading yet, and heading h is free and would keep the order.
func mayTake(owners []int, i, h int) bool {
	return owners[i] < 0 && h >= 0 && !slices.ContainsFunc(owners[:i], func(o int) bool { return o >= h }) &&
		!slices.ContainsFunc(owners[i:], func(o int) bool { return o >= 0 && o <= h })
}

// isUnit tells "2 pcs" from an item number with no heading and the code after it.
func isUnit(s strip) bool { return s.to-s.from <= len("pieces") }

// goOn gives columns to the strips of a page with no header. pdftotext lays out each page anew, so places may differ.
func (t *table) goOn(strips []strip) {
	if len(t.strips) == 0 { // the first page, or the header stood alone at the foot of the last
		if len(strips) == t.width {
			t.width = 0
		}
		t.setAside(strips)
		t.strips, t.width = strips, t.width+len(strips)
		return
	}
	if t.matchInPlace(strips) {
		return
	}
	// Else they are matched in order, numbers with numbers and words with words. What finds no match goes
	// under no heading: a quantity is then unknown, and that is said, but a price is never taken for it.
	t.setAside(strips)
	if !t.matchInOrder(strips, func(s strip) bool { return s.isNumeric() && !s.isSparse() }) {
		t.matchInOrder(strips, func(s strip) bool { return s.isNumeric() && s.isFull() })
	}
	if !t.matchInOrder(strips, func(s strip) bool { return !s.isNumeric() && !s.isSparse() }) {
		t.matchWords(strips)
	}
}

// setAside gives each strip a new column, to the right of the table.
func (t *table) setAside(strips []strip) {
	for i := range strips {
		strips[i].column = t.width + i
	}
}

// matchInPlace succeeds if every strip stands where one of its kind stood before.
func (t *table) matchInPlace(strips []strip) bool {
	for i, s := range strips {
		was := t.strips[nearest(t.strips, s.span)]
		if !s.sharesEdge(was.span) || s.isNumeric() != was.isNumeric() {
			return false
		}
		strips[i].column = was.column
	}
	return true
}

// matchInOrder succeeds if this page has as many strips of a kind as the table has.
func (t *table) matchInOrder(strips []strip, isOfKind func(strip) bool) bool {
	known, found := only(t.strips, isOfKind), only(strips, isOfKind)
	if len(known) != len(found) {
		return false
	}
	for i := range strips {
		if isOfKind(strips[i]) {
			strips[i].column, known = known[0].column, known[1:]
		}
	}
	return true
}

// matchWords takes the nearest column of words. A wrong one does little harm, since every cell is searched for codes.
func (t *table) matchWords(strips []strip) {
	known := only(t.strips, func(s strip) bool { return !s.isNumeric() })
	for i, s := range strips {
		if !s.isNumeric() && len(known) > 0 {
			strips[i].column = known[nearest(known, s.span)].column
		}
	}
}

func only(strips []strip, keep func(strip) bool) []strip {
	return slices.DeleteFunc(slices.Clone(strips), func(s strip) bool { return !keep(s) })
}
