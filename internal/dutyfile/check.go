package dutyfile

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/near"
	"github.com/camdrive/camdrive/internal/number"
)

// MaxFaults is where a file stops being a duty with slips.
const MaxFaults = 20

// A Fault is a number out of range if it has Allowed, and else a fault of form.
type Fault struct {
	Field   string // the path, such as "ratings[0].model"
	Line    int
	Reason  string
	Instead []string // the fields that would do in place of a missing one

	Value   float64
	Allowed string
}

// Check tests each field of a struct on its own, and then the rules between them. It allocates only for faults.
func (k Kind) Check(v reflect.Value) []*Fault { return capped(k.check(v)) }

func capped(faults []*Fault) []*Fault { return faults[:min(len(faults), MaxFaults)] }

func (o *Struct) check(v reflect.Value) (faults []*Fault) {
	var faulty []*Field
	for i := range o.Fields {
		f, before := &o.Fields[i], len(faults)
		value := v.FieldByIndex(f.index)
		if f.Optional && value.IsZero() {
			continue
		}
		var fault *Fault
		switch value = reflect.Indirect(value); f.Type {
		case Number:
			fault = f.checkNumber(f.Name, value.Float(), 1)
		case Integer:
			fault = f.checkNumber(f.Name, float64(value.Int()), 1)
		case String:
			fault = f.checkChoice(f.Name, value.String())
		case Object:
			if inner := f.check(value); inner != nil {
				faults = append(faults, within(f.Name, inner)...)
			}
		case Array:
			fault = f.checkLength(f.Name, value.Len())
			for j := 0; j < value.Len() && fault == nil && len(faults) < MaxFaults; j++ {
				if inner := f.check(value.Index(j)); inner != nil {
					faults = append(faults, within(fmt.Sprintf("%s[%d]", f.Name, j), inner)...)
				}
			}
		}
		if fault != nil {
			faults = append(faults, fault)
		}
		if len(faults) > before {
			faulty = append(faulty, f)
		}
	}
	return append(faults, o.checkRules(v, faulty)...)
}

func within(parent string, faults []*Fault) []*Fault {
	for _, fault := range faults {
		fault.Field = strings.TrimPrefix(parent+"."+fault.Field, ".")
	}
	return faults
}

// bounds returns the least and the largest size of a number other than 0, in a spelling's unit.
func (f *Field) bounds(factor float64) (least, most float64) {
	if factor == 1 {
		return f.Min, f.Max
	}
	return number.Tidy(f.Min / factor), number.Tidy(f.Max / factor)
}

func (f *Field) checkNumber(path string, v, factor float64) *Fault {
	least, most := f.bounds(factor)
	size := v
	if f.Signed {
		size = math.Abs(v)
	}
	var allowed string
	switch {
	case v != 0 && len(f.Choices) > 0 && !slices.Contains(f.Choices, fmt.Sprint(v)):
		return &Fault{Field: path, Value: v, Allowed: strings.Join(f.Choices, " or ")}
	case size >= least && size <= most || v == 0 && f.ZeroOK:
		return nil
	case size > 0 && size < least:
		allowed = fmt.Sprintf("at least %v", least)
		if f.Signed {
			allowed += " either way"
		}
	case f.Signed && v == 0:
		allowed = "a number other than 0"
	case f.Signed:
		allowed = fmt.Sprintf("a number from %v to %v", -most, most)
	case v > most && !math.IsInf(v, 1):
		allowed = fmt.Sprintf("at most %v", most)
	case f.ZeroOK:
		allowed = "a finite number, 0 or above"
	default:
		allowed = "a finite number above 0"
	}
	if v <= 0 && !f.Signed && f.Max < Largest {
		allowed += fmt.Sprintf(", and at most %v", most)
	}
	return &Fault{Field: path, Value: v, Allowed: allowed}
}

func (f *Field) checkLength(path string, entries int) *Fault {
	switch {
	case entries == 0 && !f.Optional:
		return &Fault{Field: path, Reason: "is empty"}
	case float64(entries) > f.Max:
		return &Fault{Field: path, Reason: fmt.Sprintf("has %d entries, want at most %v", entries, f.Max)}
	}
	return nil
}

func (f *Field) checkChoice(path, text string) *Fault {
	if len(f.Choices) == 0 || text == "" && f.Optional || slices.Contains(f.Choices, text) {
		return nil
	}
	return &Fault{Field: path, Reason: BadChoice(text, f.Choices)}
}

// BadChoice words the reason for a text that is none of the choices.
func BadChoice(got string, choices []string) string {
	if name, ok := near.Name(got, choices); ok {
		return fmt.Sprintf("is %.60q; did you mean %q?", got, name)
	}
	return fmt.Sprintf("is %.60q, want one of %s", got, strings.Join(choices, ", "))
}
