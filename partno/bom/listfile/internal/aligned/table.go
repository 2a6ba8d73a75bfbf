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
	// Two headings have only one space between them if the first is set on the right.
	header = header.cut(func(before field, next word) bool {
		if len(strips) < 2 {
			return false
		}
		own, other := strips[nearest(strips, before.span())], strips[nearest(strips, next.span)]
		first, _ := utf8.DecodeRuneInString(next.text)
		if unicode.IsLower(first) || unicode.IsDigit(first) { // it more likely goes on, as in "Unit price"
			return own != other && before.span().sharesEdge(own.span) && next.sharesEdge(other.span)
		}
		return own != other && before.span().overlap(own.span) >= 0 && next.overlap(other.span) >= -1
	})
	owners := matchHeadings(header, strips)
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

// matchHeadings returns the index of each strip's heading, or -1. The indexes never fall from left to right.
func matchHeadings(header line, strips []strip) []int {
	owners := slices.Repeat([]int{-1}, len(strips))
	if len(strips) == 0 {
		return owners
	}
	// First, a heading takes the strip that stands under it.
	for h, f := range header {
		i := nearest(strips, f.span())
		over := f.span().overlap(strips[i].span)
		if over > 0 && (owners[i] < 0 || over > header[owners[i]].span().overlap(strips[i].span)) {
			owners[i] = h
		}
	}
	// Then a strip takes a heading that is left beside it. Numbers are set on the right, so they look left first.
	isFree := func(h, i int) bool {
		return h >= 0 && h < len(header) && !slices.ContainsFunc(owners[:i], func(o int) bool { return o >= h }) &&
			!slices.ContainsFunc(owners[i:], func(o int) bool { return o >= 0 && o <= h })
	}
	for _, firstRound := range []bool{true, false} {
		for i, s := range strips {
			right, _ := slices.BinarySearchFunc(header, s.from+1, func(f field, x int) int { return f.span().from - x })
			nearness := func(h int) int { return header[h].span().overlap(s.span) }
			switch left := right - 1; {
			case owners[i] >= 0, firstRound && !s.isNumeric():
			case firstRound && i > 0 && owners[i-1] < 0 && !strips[i-1].isNumeric(): // those words may need it
			case isFree(left, i) && (firstRound || !isFree(right, i) || nearness(left) >= nearness(right)):
				owners[i] = left
			case isFree(right, i) && !firstRound:
				owners[i] = right
			}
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

func (t *table) setAside(strips []strip) {
	for i := range strips {
		strips[i].column = t.width + i
	}
}

// matchInPlace succeeds if every strip stands where one of its kind stood before.
func (t *table) matchInPlace(strips []strip) bool {
	for i, s := range strips {
		was := t.strips[nearest(t.strips, s.span)]
		if strips[i].column = was.column; !s.sharesEdge(was.span) || s.isNumeric() != was.isNumeric() {
			return false
		}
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
