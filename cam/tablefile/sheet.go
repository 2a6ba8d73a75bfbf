package tablefile

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/internal/number"
)

// A sheet is the rows of numbers in a text, and what stands above them.
type sheet struct {
	titles   []string
	headings []string // nil if there are none
	rows     []row
}

// readSheet passes over blank rows and comments.
func readSheet(r io.Reader, encoding string) (s sheet, err error) {
	const mostAbove = 200 // rows that are kept of what stands above the table
	if r == nil {
		return s, refuse("the reader is nil")
	}
	text, err := charset.NewReader(r, encoding)
	if err != nil {
		return s, refuse("%w", err)
	}
	head, whole := delimited.Sample(text)
	separator := separatorOf(head)
	var above []row
	for r, err := range rowsOf(whole, separator) {
		switch {
		case err != nil:
			return s, refuse("%w", err)
		case len(s.rows) == 0 && !r.isPoint():
			above = append(above[max(len(above)-mostAbove, 0):], r)
		case r.comment, strings.EqualFold(r.cells[0], "TABLE_END"): // Kollmorgen's last line
		case len(s.rows) == cam.MaxPoints:
			return s, refuse("row %d: the table has more than %d points", r.number, cam.MaxPoints)
		default:
			s.rows = append(s.rows, r)
		}
	}
	if len(s.rows) == 0 {
		return s, refuse("there is no row of numbers; want an angle and a lift in each, or x, y, v and a")
	}
	return s, s.takeHeadings(above, separator)
}

// takeHeadings joins the rows just above the table, which may have names in one and units in the next.
// The rest are titles.
func (s *sheet) takeHeadings(above []row, separator byte) error {
	above, err := s.checkRowAbove(above)
	if err != nil {
		return err
	}
	// Once the lift has its name, any row above that is a title.
	for ; len(above) > 0 && !slices.ContainsFunc(s.headings, isLift); above = above[:len(above)-1] {
		cells, err := s.headingsIn(above[len(above)-1], separator)
		if err != nil {
			return err
		}
		if len(cells) == 0 || slices.ContainsFunc(cells, isNumber) {
			break
		}
		s.headings = append(s.headings, make([]string, max(len(cells), s.width())-len(s.headings))...)
		for k, cell := range cells {
			s.headings[k] = strings.TrimSpace(cell + " " + s.headings[k])
		}
	}
	for _, r := range above {
		s.titles = append(s.titles, r.text())
	}
	return nil
}

// headingsIn returns the cells of a row if they suit the table's columns, and otherwise none.
func (s sheet) headingsIn(r row, separator byte) ([]string, error) {
	cells, first := r.cells, s.rows[0]
	if separator == spaces {
		cells = spacedHeadings(cells, len(first.cells))
	}
	switch {
	case len(cells) == s.width():
		return cells, nil
	case separator == spaces, len(cells) < 2, s.headings != nil:
		return nil, nil
	case len(cells) > len(first.cells), isUnitRow(cells):
		// The first point may lack a remark that the headings have a column for, and a unit may be left out.
		return cells, nil
	case roleOf(cells[0]) == angleColumn && isLift(cells[1]):
		const message = "row %d has %d cells under %d headings; with decimal commas, put semicolons between cells"
		return nil, refuse(message, first.number, len(first.cells), len(cells))
	}
	return nil, nil
}

// checkRowAbove takes off SEW's count of rows, and refuses a first point with a slip in it, which would
// otherwise pass for a title.
func (s *sheet) checkRowAbove(above []row) ([]row, error) {
	if len(above) == 0 {
		return nil, nil
	}
	r, first := above[len(above)-1], s.rows[0]
	count, err := strconv.Atoi(r.cells[0])
	switch isCount := err == nil && len(r.cells) == 1 && count > 1; {
	case r.comment:
	case isCount && count == len(s.rows):
		return above[:len(above)-1], nil
	case r.number != first.number-1: // a blank row sets a title apart
	case isCount:
		return nil, refuse("row %d gives the count of rows as %d, but %d follow", r.number, count, len(s.rows))
	case len(r.cells) <= len(first.cells) && slices.ContainsFunc(r.cells, isNumber):
		return nil, refuse("row %d: %.80q is neither headings nor a whole point", r.number, r.text())
	}
	return above, nil
}

// spacedHeadings puts each unit in brackets back with its name, unless the row is only units.
func spacedHeadings(words []string, width int) (headings []string) {
	words = slices.DeleteFunc(slices.Clone(words), func(word string) bool { return word == "" })
	open := false
	for _, word := range words {
		if n := len(headings); n > 0 && (open || len(words) != width && strings.ContainsAny(word[:1], "([")) {
			headings[n-1] += " " + word
		} else {
			headings = append(headings, word)
		}
		last := headings[len(headings)-1]
		open = strings.LastIndexAny(last, "([") > strings.LastIndexAny(last, ")]")
	}
	return headings
}

func (s sheet) width() int { return max(len(s.headings), len(s.rows[0].cells)) }

func (s sheet) heading(column int) string { return row{cells: s.headings}.cell(column) }

// numbers reads up to four columns of every row.
func (s sheet) numbers(columns []int) ([][4]float64, error) {
	for _, r := range s.rows {
		// Without headings, a row of another width may have lost a cell anywhere.
		if n := len(r.cells); n <= slices.Max(columns) || n > s.width() || n != s.width() && s.headings == nil {
			return nil, refuse("row %d: %.80q has %d cells, want %d", r.number, r.text(), n, s.width())
		}
	}
	mark := s.decimalMark(columns)
	values := make([][4]float64, len(s.rows))
	for i, r := range s.rows {
		for n, k := range columns {
			var err error
			if values[i][n], err = number.Parse(bare(r.cells[k]), mark); err != nil {
				return nil, refuse("row %d: %.30q %w", r.number, r.cells[k], err)
			}
		}
	}
	return values, nil
}

// decimalMark goes by the first cell that can be read in only one way.
func (s sheet) decimalMark(columns []int) number.Mark {
	for _, r := range s.rows {
		for _, k := range columns {
			if mark := number.MarkOf(bare(r.cells[k])); mark != number.Unsettled {
				return mark
			}
		}
	}
	return number.Usual
}
