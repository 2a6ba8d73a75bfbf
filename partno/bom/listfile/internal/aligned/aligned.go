// Package aligned reads columns that are lined up with spaces, as in a printed report or from pdftotext -layout.
//
// It takes a page at a time. The rows under a header show where the strips of text are, and each strip
// is matched with a heading. So an empty cell shifts nothing, however the columns are aligned.
package aligned

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
)

// HasGap reports whether a text has anything that could part columns.
func HasGap(head []byte) bool {
	return bytes.Contains(head, []byte("  ")) || bytes.ContainsAny(head, "\u3000\u00a0│┃║")
}

// A text with no page breaks is cut into pages of this size, so that it streams.
const pageLines, pageBytes = 200, 256 << 10

type reader struct {
	emit  grid.Emit
	row   bom.Row
	table table
}

// Read gives a row for each line.
func Read(text io.Reader, emit grid.Emit) error {
	r := reader{emit: emit}
	var page []string
	size := 0
	for line, err := range delimited.Lines(text) {
		line, newPage := strings.CutPrefix(line, "\f")
		if newPage || len(page) == pageLines || size > pageBytes || err != nil {
			if err := r.readPage(page); err != nil {
				return err
			}
			page, size = page[:0], 0
		}
		if err != nil {
			return fmt.Errorf("row %d: %w", r.row.RowNumber+1, err)
		}
		page, size = append(page, line), size+len(line)
	}
	return r.readPage(page)
}

func (r *reader) readPage(page []string) error {
	lines := parsePage(page)
	from, hasHeader, headings := 0, false, r.table.headings
	for i := range lines {
		if isHeader(lines, i, headings) {
			if err := r.readSection(lines[from:i], hasHeader); err != nil {
				return err
			}
			from, hasHeader, headings = i, true, len(lines[i])
		}
	}
	return r.readSection(lines[from:], hasHeader)
}

// parsePage counts wide characters in the way that lines the fields up better.
func parsePage(page []string) []line {
	try := func(wideCounts bool) (lines []line, edges int) {
		seen := map[int]bool{}
		for _, text := range page {
			l := parse(text, wideCounts)
			for _, f := range l {
				seen[f.span().from], seen[-f.span().to] = true, true // the sign keeps right edges apart from left ones
			}
			lines = append(lines, l)
		}
		return lines, len(seen)
	}
	lines, edges := try(true)
	if slices.ContainsFunc(page, func(text string) bool { return strings.ContainsFunc(text, isWide) }) {
		if narrow, fewer := try(false); fewer < edges {
			return narrow
		}
	}
	return lines
}

// isHeader tells a header from the wrapped text of a row, and from a page's own title. It must have more fields
// than the header in force, or else stand after a blank line and have as many as that header or the next row.
func isHeader(lines []line, i, headings int) bool {
	l := lines[i]
	if !l.couldBeHeader() {
		return false
	}
	below := lines[i+1 : min(i+1+maxWrappedLines, len(lines))]
	next := slices.IndexFunc(below, line.hasCount)
	afterGap := i == 0 || len(lines[i-1]) == 0
	coversRow := next >= 0 && below[next].isRow() && len(l) >= len(below[next])
	return len(l) > headings || afterGap && (len(l) == headings || coversRow)
}

// readSection reads from a header, or from the top of a page, to the next.
func (r *reader) readSection(lines []line, hasHeader bool) error {
	var header line
	if hasHeader {
		header, lines = lines[0], lines[1:]
	}
	for i, l := range lines {
		lines[i] = l.cut(endsCell)
	}
	strips := findStrips(header, lines)
	if model := raggedRow(header, lines, strips); model != nil {
		header.alignTo(model)
		for _, l := range lines {
			l.alignTo(model)
		}
		strips = findStrips(header, lines)
	}
	if hasHeader {
		var cells []string
		r.table, cells = headed(header, strips)
		if err := r.give(cells); err != nil {
			return err
		}
	} else {
		r.table.goOn(strips)
	}
	texts := make([][]string, len(lines))
	for i, l := range lines {
		if len(l) <= maxFields && l.fits() {
			texts[i] = spread(l, strips)
		}
	}
	unwrap(texts, strips)
	for i, l := range lines {
		if err := r.give(cellsOf(l, texts[i], strips)); err != nil {
			return err
		}
	}
	return nil
}

// raggedRow returns a row if all rows and any header have the same number of fields, but do not line up.
// That is how a table looks that was typed in a font whose letters differ in width.
func raggedRow(header line, lines []line, strips []strip) (model line) {
	rows := typicalRows(lines)
	for _, l := range rows {
		if len(l) != len(rows[0]) || header != nil && len(l) != len(header) {
			return nil
		}
		for i, f := range l {
			if nearest(strips, f.span()) != i {
				model = rows[0]
			}
		}
	}
	return slices.Clone(model)
}

// cellsOf puts the texts of the strips in their columns. A line that was not spread keeps its own fields.
func cellsOf(l line, texts []string, strips []strip) (cells []string) {
	if texts == nil {
		for _, f := range l {
			cells = append(cells, f.String())
		}
	}
	for i, text := range texts {
		if column := strips[i].column; text != "" {
			cells = append(cells, make([]string, max(0, column+1-len(cells)))...)
			cells[column] = join(cells[column], text)
		}
	}
	return cells
}

func (r *reader) give(cells []string) error {
	r.row.RowNumber, r.row.Cells = r.row.RowNumber+1, cells
	return r.emit(r.row)
}
