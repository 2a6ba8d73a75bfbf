package main

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
)

// A sheet is the rows of numbers in a file, and the headings above them.
type sheet struct {
	headings []string // nil if there are none
	rows     []sheetRow
	name     string // in a workbook
	hasMore  bool   // other sheets follow it
}

type sheetRow struct {
	number int
	cells  []string
	spaced bool // it was one cell, parted at its spaces
}

// readSheet passes over blank rows, comments, and whatever stands above the table.
func readSheet(input io.Reader, encoding string) (s sheet, err error) {
	list, err := listfile.Open(input, listfile.Options{Encoding: encoding})
	if err != nil {
		return s, err
	}
	var above []sheetRow // the last few
	for row, err := range list.Rows {
		if err != nil {
			return s, err
		}
		if row.Sheet != s.name {
			if s.hasMore = len(s.rows) > 0; s.hasMore {
				break
			}
			s.name, above = row.Sheet, nil
		}
		r := newSheetRow(row)
		switch {
		case len(r.cells) == 0:
		case len(s.rows) == 0 && !r.beginsTable():
			above = append(above[max(len(above)-3, 0):], r)
		case r.isComment():
		case len(s.rows) == cam.MaxPoints:
			return s, fmt.Errorf("row %d: the table has more than %d points", r.number, cam.MaxPoints)
		default:
			s.rows = append(s.rows, r)
		}
	}
	if len(s.rows) == 0 {
		return s, errors.New("there is no row of numbers; want an angle and a lift in each, or x, y, v and a")
	}
	return s, s.takeHeadings(above)
}

// newSheetRow trims a row, and parts one of a single cell at its spaces.
func newSheetRow(row bom.Row) sheetRow {
	number, cells := row.RowNumber, make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		cells[i] = strings.TrimSpace(cell)
	}
	for _, d := range row.Details {
		if x, known := d.Number.Value(); known {
			cells[d.Column-1] = strconv.FormatFloat(x, 'e', -1, 64) // a workbook shows it rounded
		} else if d.Unread != "" {
			cells[d.Column-1] = "#N/A"
		}
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) == 1 {
		return sheetRow{number, strings.Fields(strings.NewReplacer(" (", "(", " [", "[", "# ", "#").Replace(cells[0])), true}
	}
	return sheetRow{number, cells, false}
}

var (
	comment          = regexp.MustCompile("^(#|//|```)")
	spreadsheetError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?]|#+)$`)
)

func (r sheetRow) isComment() bool {
	return comment.MatchString(r.cells[0]) && (r.spaced || !spreadsheetError.MatchString(r.cells[0]))
}

// beginsTable reports whether a row is mostly numbers, so that a slip in the
// first point is not taken for a title.
func (r sheetRow) beginsTable() bool {
	numbers, filled := 0, 0
	for _, cell := range r.cells {
		if cell != "" {
			filled++
		}
		if looksNumeric(cell) {
			numbers++
		}
	}
	return numbers >= 2 && 2*numbers > filled && !r.isComment()
}

// takeHeadings joins the rows just above the table, which may have names in one and units in the next.
func (s *sheet) takeHeadings(above []sheetRow) error {
	first := s.rows[0]
	for i, r := range slices.Backward(above) {
		last := i == len(above)-1
		if slices.ContainsFunc(r.cells, looksNumeric) {
			if last && r.number == first.number-1 && len(r.cells) <= len(first.cells) && !r.isComment() {
				return fmt.Errorf("row %d: %q is neither headings nor a whole point", r.number, r.cells)
			}
			break
		}
		// The first point may lack a remark that the headings have a column for.
		fits := len(r.cells) == s.width() || s.headings == nil && !r.spaced && len(r.cells) > len(first.cells)
		if r.spaced != first.spaced {
			break // a title
		} else if !fits {
			if last && slices.ContainsFunc(r.cells, func(cell string) bool { return roleOf(cell) == positionColumn }) && roleOf(r.cells[0]) == angleColumn {
				return fmt.Errorf("row %d has %d cells under %d headings; if its commas are decimal, part the cells with semicolons", first.number, len(first.cells), len(r.cells))
			}
			break
		}
		named := slices.ContainsFunc(s.headings, func(heading string) bool { return roleOf(heading) == positionColumn })
		if named {
			break
		}
		if s.headings == nil {
			s.headings = make([]string, len(r.cells))
		}
		for k, cell := range r.cells {
			s.headings[k] = strings.TrimSpace(cell + " " + s.headings[k])
		}
	}
	s.dropEmptyColumns()
	return nil
}

func (s sheet) width() int { return max(len(s.headings), len(s.rows[0].cells)) }

// dropEmptyColumns lets a table begin in column B.
func (s *sheet) dropEmptyColumns() {
	for !slices.ContainsFunc(s.rows, func(r sheetRow) bool { return r.cells[0] != "" }) {
		for i := range s.rows {
			s.rows[i].cells = s.rows[i].cells[1:]
		}
		if s.headings != nil {
			s.headings = s.headings[1:]
		}
	}
}

// numbers reads up to four columns of every row.
func (s sheet) numbers(columns []int) ([][4]float64, error) {
	var marks decimalMarks
	for _, r := range s.rows {
		if width := s.width(); len(r.cells) <= slices.Max(columns) || len(r.cells) != width && s.headings == nil || len(r.cells) > width {
			return nil, fmt.Errorf("row %d: %.80q has %d cells, want %d", r.number, strings.Join(r.cells, " "), len(r.cells), width)
		}
		for _, k := range columns {
			marks.see(r.cells[k])
		}
	}
	values := make([][4]float64, len(s.rows))
	for i, r := range s.rows {
		for n, k := range columns {
			var err error
			if values[i][n], err = marks.number(r.cells[k]); err != nil {
				return nil, fmt.Errorf("row %d: %w", r.number, err)
			}
		}
	}
	return values, nil
}
