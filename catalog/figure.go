package catalog

import (
	"encoding/json"
	"fmt"
	"math"
	"strconv"
)

// Figure is a number that may be unknown. The zero value is unknown.
type Figure struct {
	value float64
	known bool
}

// Known returns the figure v. NaN is no figure, and gives the unknown one.
func Known(v float64) Figure {
	if math.IsNaN(v) {
		return Figure{}
	}
	return Figure{v, true}
}

// Value returns the number and whether it is known.
func (f Figure) Value() (v float64, known bool) { return f.value, f.known }

// Equal reports whether both are unknown or both are the same number.
func (f Figure) Equal(g Figure) bool { return f == g }

// String returns the number, or "unknown".
func (f Figure) String() string {
	if !f.known {
		return "unknown"
	}
	return strconv.FormatFloat(f.value, 'g', -1, 64)
}

// MarshalText writes the figure as [Figure.String] does.
func (f Figure) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

// UnmarshalText reads a number, which may be infinite, or "unknown". Empty text
// is unknown too.
func (f *Figure) UnmarshalText(text []byte) error {
	if len(text) == 0 || string(text) == "unknown" {
		*f = Figure{}
		return nil
	}
	v, err := strconv.ParseFloat(string(text), 64)
	if err != nil || math.IsNaN(v) {
		return fmt.Errorf(`catalog: figure %.40q, want a number or "unknown"`, text)
	}
	*f = Known(v)
	return nil
}

// MarshalJSON writes the number, or null where it is unknown or infinite.
// To store a figure that may be infinite, use [Figure.MarshalText].
func (f Figure) MarshalJSON() ([]byte, error) {
	if !f.known || math.IsInf(f.value, 0) {
		return []byte("null"), nil
	}
	return json.Marshal(f.value)
}

// UnmarshalJSON reads a number, or null as unknown.
func (f *Figure) UnmarshalJSON(data []byte) error {
	var v *float64
	if err := json.Unmarshal(data, &v); err != nil {
		return err
	}
	*f = Figure{}
	if v != nil {
		*f = Known(*v)
	}
	return nil
}

// Range is a closed interval.
type Range struct{ Min, Max float64 }

// Contains reports whether v lies in the range, ends included.
func (r Range) Contains(v float64) bool { return r.Min <= v && v <= r.Max }

// Factor is one row of a table of service factors or friction coefficients.
// Where the vendor gives a single value, Min and Max are equal.
type Factor struct {
	Condition string
	Min, Max  float64
}

// Dimensions holds lengths in millimetres, keyed by their letters on the
// vendor's drawing. A letter whose value is unknown is absent.
type Dimensions map[string]float64
