package tablefile

import (
	"bytes"
	"io"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/internal/number"
)

type row struct {
	number  int
	cells   []string // trimmed, with no empty ones at the end
	comment bool     // the whole row is one, which may still hold the headings
}

// spaces stands for the separator of columns that any white space parts.
const spaces = ' '

// separatorOf picks the one that gives the most points, and then the fewest cells that are no numbers.
func separatorOf(head []byte) (best byte) {
	if declared, ok := delimited.Declared(head); ok {
		return declared
	}
	mostPoints, fewestWords := -1, 0
	for _, separator := range []byte(delimited.Separators + string(spaces)) {
		points, words := 0, 0
		for r, err := range rowsOf(bytes.NewReader(head), separator) {
			if err == nil && r.isPoint() {
				_, others := r.count()
				points, words = points+1, words+others
			}
		}
		if points > mostPoints || points == mostPoints && words < fewestWords {
			best, mostPoints, fewestWords = separator, points, words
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
		if !strings.ContainsAny(cell, "#/`") || r.comment { // this spares most cells the patterns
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
	return err != number.ErrSyntax // 1,250 is a number, even while its decimal mark is not known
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
