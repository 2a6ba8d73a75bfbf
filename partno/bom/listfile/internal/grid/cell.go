package grid

import (
	"math"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/numfmt"
)

// Cell is what a sheet shows in one place, and what that text leaves out.
type Cell struct {
	Text   string
	Number float64 // if it is marked Numeric
	Marks  Marks
	Indent uint8

	column int16 // kept small, since there can be millions of cells
	row    int32
}

// Marks are the facts about a cell that [bom.Detail] describes.
type Marks uint8

// The marks.
const (
	Numeric Marks = 1 << iota
	Date
	Struck
	MaybeStruck
	Amended
	Merged
	Failed  // it shows an error, such as #REF!
	Unsaved // it is a formula with no saved value
)

// If returns the marks if the condition holds, and otherwise none.
func (m Marks) If(condition bool) Marks {
	if condition {
		return m
	}
	return 0
}

// IsEmpty reports whether there is nothing to say of the cell.
func (c Cell) IsEmpty() bool { return c.Text == "" && c.Marks&(Failed|Unsaved) == 0 }

// Detail describes the cell to package bom.
func (c Cell) Detail(column int) bom.Detail {
	has := func(m Marks) bool { return c.Marks&m != 0 }
	d := bom.Detail{
		Column: column, Date: has(Date), Merged: has(Merged),
		Struck: has(Struck), MaybeStruck: has(MaybeStruck) && !has(Struck), Amended: has(Amended),
	}
	switch {
	case has(Unsaved):
		d.Unread = "a formula has no saved value; open the workbook in a spreadsheet program and save it"
	case has(Failed):
		d.Unread = "a cell shows an error, such as #REF! or #N/A, in place of its value"
	case has(Numeric):
		d.Number = catalog.Known(c.Number)
	}
	return d
}

// Style is the part of a cell's look that changes what it says. The zero value is the plain look.
type Style struct {
	Format numfmt.Format
	Struck bool
	Indent uint8
}

// At returns the zero value for an index that a file's list of looks lacks, as a spreadsheet takes the plain look.
func At[T any](list []T, i int) (item T) {
	if i >= 0 && i < len(list) {
		return list[i]
	}
	return item
}

// Marked returns a cell that shows the text as it is.
func (s Style) Marked(text string, marks Marks) Cell {
	return Cell{Text: text, Marks: marks | Struck.If(s.Struck), Indent: s.Indent}
}

// Bool returns a cell that shows TRUE or FALSE.
func (s Style) Bool(value bool) Cell {
	if value {
		return s.Marked("TRUE", 0)
	}
	return s.Marked("FALSE", 0)
}

// ISODate returns a cell for a date that is stored as text.
func (s Style) ISODate(text string) Cell {
	text = strings.TrimSuffix(strings.TrimSuffix(text, "Z"), ".000")
	return s.Marked(strings.TrimSuffix(text, "T00:00:00"), Date)
}

// Number returns a cell that shows a finite number in the style's format.
func (s Style) Number(n float64, epoch numfmt.Epoch) Cell {
	n = Shown(n)
	text, isDate := s.Format.Number(n, epoch)
	if isDate {
		return s.Marked(text, Date)
	}
	cell := s.Marked(text, Numeric)
	cell.Number = n
	return cell
}

// Shown rounds to the 15 digits of a spreadsheet, which hide the error of binary arithmetic: 1.1 × 100 is 110.
func Shown(n float64) float64 {
	if n == float64(int32(n)) {
		return n
	}
	return number.Round(n, 15)
}

// Text returns a cell that shows a string.
func (s Style) Text(t Text) Cell {
	cell := s.Marked(t.plain, 0)
	if t.rich != nil && s.Struck {
		cell = t.rich.inStruckCell
	} else if t.rich != nil {
		cell = t.rich.inPlainCell
	}
	cell.Text, cell.Indent = s.Format.Text(cell.Text), s.Indent
	return cell
}

// ParseNumber reads a finite number as files store it.
func ParseNumber(text string) (n float64, ok bool) {
	n, err := strconv.ParseFloat(text, 64)
	return n, err == nil && !math.IsInf(n, 0) && !math.IsNaN(n)
}
