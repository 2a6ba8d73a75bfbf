package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/examples/internal/listfile"
)

// readPoints makes the program of -points.
func (t *tool) readPoints() (cam.Program, error) {
	name, input := "standard input", t.in
	if t.pointsFile != "-" {
		file, err := os.Open(t.pointsFile)
		if err != nil {
			return cam.Program{}, err
		}
		defer file.Close()
		name, input = t.pointsFile, file
	}
	program, err := t.programOfTable(input)
	if err != nil {
		return cam.Program{}, fmt.Errorf("%s: %w", name, err)
	}
	if advance := program.Advance(); advance != 0 {
		t.note("the table ends %.6g from where it began, so it advances by that in each turn", advance)
	}
	return program, nil
}

func (t *tool) programOfTable(input io.Reader) (cam.Program, error) {
	s, err := readSheet(input, t.encoding)
	if err != nil {
		return cam.Program{}, err
	}
	c, err := columnsOf(s.headings, s.width())
	if err != nil {
		return cam.Program{}, err
	}
	if len(c.unused) > 0 {
		t.note("the table's columns %q are not used: a slope and a curvature count only together, and per unit of x", c.unused)
	}
	values, err := s.numbers(c.used)
	if err != nil {
		return cam.Program{}, err
	}
	t.unit = cmp.Or(t.unit, c.unit)
	points, degPerX := make([]cam.Point, len(values)), 360/t.master
	for i, row := range values {
		if i > 0 && row[0] <= values[i-1][0] {
			return cam.Program{}, fmt.Errorf("row %d: the angle %g does not follow %g; each must be above the last", s.rows[i].number, row[0], values[i-1][0])
		}
		points[i] = cam.Point{
			AngleDeg: row[0] * degPerX, Position: row[1] * c.scale,
			Slope: row[2] * c.scale / degPerX, Curvature: row[3] * c.scale / (degPerX * degPerX),
		}
	}
	build := cam.NewSpline
	if len(c.used) == 4 {
		build = cam.NewQuinticSpline
	}
	program, err := build(points)
	if fault, ok := errors.AsType[*cam.InputError](err); ok && strings.HasSuffix(fault.Field, "AngleDeg") && !t.given["master"] {
		err = fmt.Errorf("%w; if x is not in degrees, give the length of a turn with -master", err)
	}
	return program, err
}

// A sheet is the rows of numbers in a file, and the headings above them.
type sheet struct {
	headings []string // nil if there are none
	rows     []sheetRow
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
		r := newSheetRow(row.RowNumber, row.Cells)
		switch {
		case len(r.cells) == 0:
		case len(s.rows) == 0 && !r.beginsTable():
			above = append(above[max(len(above)-3, 0):], r)
		case r.isComment():
		case len(s.rows) == cam.MostPoints:
			return s, fmt.Errorf("row %d: the table has more than %d points", r.number, cam.MostPoints)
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
func newSheetRow(number int, raw []string) sheetRow {
	cells := make([]string, len(raw))
	for i, cell := range raw {
		cells[i] = strings.TrimSpace(cell)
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
