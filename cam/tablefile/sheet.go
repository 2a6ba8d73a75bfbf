package tablefile

import (
	"bytes"
	"io"
	"iter"
	"regexp"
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

type row struct {
	number  int
	cells   []string // trimmed, with no empty ones at the end
	comment bool     // the whole row is one, which may still hold the headings
}

// spaces stands for the separator of columns that any white space parts.
const spaces = ' '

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

// separatorOf picks the one that gives the most points, and then the fewest cells that are no numbers.
func separatorOf(head []byte) (best byte) {
	if declared, ok := delimited.Declared(head); ok {
		return declared
	}
	var bestScore []int
	for _, separator := range []byte(delimited.Separators + string(spaces)) {
		score := []int{0, 0}
		for r, err := range rowsOf(bytes.NewReader(head), separator) {
			if err == nil && r.isPoint() {
				_, others := r.count()
				score[0], score[1] = score[0]+1, score[1]-others
			}
		}
		if slices.Compare(score, bestScore) > 0 {
			best, bestScore = separator, score
		}
	}
	return best
}

// rowsOf yields the rows that hold anything.
func rowsOf(text io.Reader, separator byte) iter.Seq2[row, error] {
	return func(yield func(row, error) bool) {
		cutAt := separator
		if separator == spaces {
			cutAt = 0
		}
		for split, err := range delimited.Rows(text, cutAt) {
			cells := split.Cells
			if err == nil && separator == spaces {
				cells = strings.Fields(strings.Join(cells, " "))
			}
			if r := newRow(split.Number, cells); (err != nil || len(r.cells) > 0) && !yield(r, err) {
				return
			}
		}
	}
}

var (
	commentStart     = regexp.MustCompile("^(#+|//+|```)")
	remarkStart      = regexp.MustCompile(`//|(^|\s)#(\s|$)`)
	spreadsheetError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?])`)
)

func newRow(number int, cells []string) row {
	r := row{number: number}
	for i, cell := range cells {
		cell = strings.TrimSpace(cell)
		if !strings.ContainsAny(cell, "#/`") || r.comment {
			r.cells = append(r.cells, cell)
			continue
		}
		// A spreadsheet shows a number that is too wide as ####.
		tooWide := len(cell) > 3 && strings.Trim(cell, "#") == "" && len(cells) > 1 && isNumber(cells[1])
		if i == 0 && commentStart.MatchString(cell) && !tooWide && !spreadsheetError.MatchString(cell) {
			r.comment, cell = true, strings.TrimSpace(commentStart.ReplaceAllString(cell, ""))
		} else if at := remarkStart.FindStringIndex(cell); at != nil && r.hasRemarkAt(cell[:at[0]]) {
			r.cells = append(r.cells, strings.TrimSpace(cell[:at[0]]))
			break
		}
		r.cells = append(r.cells, cell)
	}
	for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
		r.cells = r.cells[:len(r.cells)-1]
	}
	return r
}

// hasRemarkAt reports whether a comment can begin after this text: it follows a number, where # is no heading.
func (r row) hasRemarkAt(before string) bool {
	return isNumber(before) || slices.ContainsFunc(r.cells, isNumber)
}

// bare drops the degree sign that a spreadsheet may show after an angle.
func bare(cell string) string { return strings.TrimSuffix(cell, "°") }

func isNumber(cell string) bool {
	_, err := number.Parse(bare(cell), number.Unsettled)
	return err != number.ErrSyntax
}

func (r row) count() (numbers, others int) {
	for _, cell := range r.cells {
		if isNumber(cell) {
			numbers++
		} else if cell != "" {
			others++
		}
	}
	return numbers, others
}

// isPoint reports whether a row is mostly numbers, as a title with a date or a size in it is not.
func (r row) isPoint() bool {
	numbers, others := r.count()
	return numbers >= 2 && (numbers > others || isNumber(r.cells[0]) && isNumber(r.cells[1])) && !r.comment
}

func (r row) text() string { return strings.TrimSpace(strings.Join(r.cells, " ")) }

func (r row) cell(column int) string {
	if column < len(r.cells) {
		return r.cells[column]
	}
	return ""
}

// takeHeadings joins the rows just above the table, which may have names in one and units in the next.
// The rest are titles.
func (s *sheet) takeHeadings(above []row, separator byte) error {
	above, err := s.checkRowAbove(above)
	if err != nil {
		return err
	}
	first := s.rows[0]
	for ; len(above) > 0 && !slices.ContainsFunc(s.headings, isLift); above = above[:len(above)-1] {
		cells := above[len(above)-1].cells
		if separator == spaces {
			cells = spacedHeadings(cells, len(first.cells))
		}
		// The first point may lack a remark that the headings have a column for, and a unit may be left out.
		fits := len(cells) == s.width() || separator != spaces && len(cells) > 1 && s.headings == nil &&
			(len(cells) > len(first.cells) || isUnitRow(cells))
		if !fits && s.headings == nil && len(cells) > 1 && roleOf(cells[0]) == angleColumn && isLift(cells[1]) &&
			separator != spaces {
			const message = "row %d has %d cells under %d headings; with decimal commas, put semicolons between cells"
			return refuse(message, first.number, len(first.cells), len(cells))
		}
		if !fits || slices.ContainsFunc(cells, isNumber) {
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
	case r.number != first.number-1:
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
	mark := number.Usual // until a cell that can be read in only one way shows the decimal mark
	for _, r := range s.rows {
		// Without headings, a row of another width may have lost a cell anywhere.
		if n := len(r.cells); n <= slices.Max(columns) || n > s.width() || n != s.width() && s.headings == nil {
			return nil, refuse("row %d: %.80q has %d cells, want %d", r.number, r.text(), n, s.width())
		}
		for _, k := range columns {
			if mark == number.Usual {
				if shown := number.MarkOf(bare(r.cells[k])); shown != number.Unsettled {
					mark = shown
				}
			}
		}
	}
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
