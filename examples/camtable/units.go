package main

import (
	"flag"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/platetext"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

// A quantity is the value of a flag that may have a unit, as in -roller 1in.
type quantity struct {
	value *float64
	unit  units.Unit // of the value, and of a bare number
	typed string
}

func (q *quantity) Set(text string) (err error) {
	q.typed = strings.TrimSpace(text)
	if *q.value, _, err = units.Read(text, q.unit); err != nil {
		return fmt.Errorf("it %w", err)
	}
	return nil
}

func (q *quantity) String() string { return q.typed }

func (q *quantity) isBareLength() bool {
	endsInDigit := strings.TrimRightFunc(q.typed, unicode.IsDigit) != q.typed
	return q.unit == units.MM && endsInDigit && *q.value != 0
}

// lengthUnit is that of the results.
func (t *tool) lengthUnit() units.Unit {
	if t.inches {
		return units.Inch
	}
	return units.MM
}

// inUnits adds inches to a message, if they are asked for.
func (t *tool) inUnits(message string) string {
	if t.inches {
		return platetext.WithInches(message)
	}
	return message
}

// noteBareLengths tells one who asks for inches that a bare number is still in millimetres.
func (t *tool) noteBareLengths() {
	var bare []string
	t.flags.Visit(func(f *flag.Flag) {
		if q, ok := f.Value.(*quantity); ok && q.isBareLength() {
			bare = append(bare, "-"+f.Name+" "+q.typed)
		}
	})
	if t.inches && len(bare) > 0 {
		t.note("A length with no unit is in mm, also with -inches: %s. For inches write %sin.",
			strings.Join(bare, ", "), bare[0])
	}
}

// noteBareStrokes does the same for the program of a follower that slides.
func (t *tool) noteBareStrokes(program cam.Program) {
	if t.inches && program.Unit() == "" {
		t.note("A stroke with no unit is in mm, also with -inches. For inches write rise 1in.")
	}
}

// lengthField matches the end of a length's name in indented JSON, with its number or that of its extreme.
var lengthField = regexp.MustCompile(`_mm"(?:(: (?:\{\s*"value": )?)(-?\d[\d.e+-]*))?`)

// jsonInInches renames each field in _mm to _in, and converts its value. It works on the text, since that keeps the
// order of the fields. A quote inside a string is escaped, so the only string that it changes is the name of a field.
func jsonInInches(indented string) string {
	return lengthField.ReplaceAllStringFunc(indented, func(field string) string {
		parts := lengthField.FindStringSubmatch(field)
		if parts[2] == "" {
			return `_in"`
		}
		mm, _ := number.Leading(parts[2])
		return `_in"` + parts[1] + strconv.FormatFloat(units.MM.Convert(mm, units.Inch), 'g', -1, 64)
	})
}

// A lengthTable is a table whose columns in _mm come out in the unit of the results.
type lengthTable struct {
	chart.Table
	scales []float64 // for each column
}

func (t *tool) newTable(header string) lengthTable { return t.newTableOn(t.out, header) }

func (t *tool) newTableOn(w io.Writer, header string) lengthTable {
	names := strings.Split(header, ",")
	scales := make([]float64, len(names))
	for i, name := range names {
		scales[i] = 1
		if stem, ok := strings.CutSuffix(name, "_mm"); ok {
			names[i], scales[i] = stem+"_"+t.lengthUnit().Suffix, units.MM.Per(t.lengthUnit())
		}
	}
	return lengthTable{chart.NewTable(w, strings.Join(names, ",")), scales}
}

// Row converts the values in place.
func (l lengthTable) Row(values ...float64) error {
	for i := range values {
		values[i] *= l.scales[i]
	}
	return l.Table.Row(values...)
}
