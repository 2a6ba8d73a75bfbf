package bom

import (
	"errors"
	"fmt"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

// Options says what Check should not work out for itself. The zero value leaves it all to Check.
type Options struct {
	// Each column is named by its header, by its letter ("B") or by its number ("2").
	// With a CodeColumn, a code in another cell is only noted, unless the row's own cell is empty.
	CodeColumn, QuantityColumn, MakerColumn string
	// Vendor settles Kamo against RAS in rows whose maker cell does not.
	Vendor catalog.Vendor
	// IgnoreColumns names columns to read as if they were empty, one on each line.
	IgnoreColumns string
	// Sheets names the only sheets to read, one on each line, in any case. The rows of the others are not checked.
	Sheets  string
	Levels  Levels
	Decimal Decimal
}

// Levels says whether a quantity is multiplied by those of the assemblies above it.
type Levels string

// The choices of [Levels]. The empty one leaves it to [Check].
const (
	LevelsOn  Levels = "on"  // each quantity is for one of its assembly
	LevelsOff Levels = "off" // the quantities are multiplied already
)

// Decimal is the decimal mark of a quantity such as 2,000, which does not show its own.
type Decimal string

// The choices of [Decimal]. The empty one leaves it to [Check].
const (
	DecimalPoint Decimal = "point" // 2,000 is two thousand, and 2.000 is two
	DecimalComma Decimal = "comma" // 2,000 is two, and 2.000 is two thousand
)

// The failures of [Check] and [Result.Order] that come of what they were asked.
var (
	ErrNoColumn = errors.New("bom: no such column") // no table has a column that Options names
	ErrNoSheet  = errors.New("bom: no such sheet")
	ErrOption   = errors.New("bom: bad option") // a value that is not among those allowed
)

// ErrAmbiguousColumn is never returned.
//
// Deprecated: [Check] reads every column, and notes a second code in a row as a mention.
var ErrAmbiguousColumn = errors.New("bom: ambiguous code column")

func (o Options) vetted() (_ Options, err error) {
	switch {
	case o.Levels != "" && o.Levels != LevelsOn && o.Levels != LevelsOff:
		err = fmt.Errorf("%w: levels must be on or off, not %.40q", ErrOption, o.Levels)
	case o.Decimal != "" && o.Decimal != DecimalPoint && o.Decimal != DecimalComma:
		err = fmt.Errorf("%w: decimal must be point or comma, not %.40q", ErrOption, o.Decimal)
	case o.Vendor != "":
		o.Vendor, err = catalog.ParseVendor(string(o.Vendor))
	}
	o.Sheets = strings.TrimSpace(o.Sheets)
	return o, err
}

// columns returns every name of a column that the options have.
func (o Options) columns() []string {
	return append(lines(o.CodeColumn+"\n"+o.QuantityColumn+"\n"+o.MakerColumn), lines(o.IgnoreColumns)...)
}

func (o Options) withoutColumns() Options {
	o.CodeColumn, o.QuantityColumn, o.MakerColumn = "", "", ""
	return o
}

// lines returns the lines that are not blank, without their padding.
func lines(text string) (names []string) {
	for line := range strings.Lines(text) {
		if name := strings.TrimSpace(line); name != "" {
			names = append(names, name)
		}
	}
	return names
}
