package selection

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// No machine lies outside these bounds, and inside them no formula overflows.
const (
	smallest = 1e-6
	largest  = 1e9
)

// field is one field of a duty, as its struct tags describe it.
type field struct {
	name     string
	index    []int
	optional bool
	zeroOK   bool
	// zeroRefused is for a default that is less safe than the 0 that a file's author may mean.
	zeroRefused bool
	max         float64
	choices     []string
}

var schemas = sync.OnceValue(func() map[reflect.Type][]field {
	all := map[reflect.Type][]field{reflect.TypeFor[IndexerRating](): fieldsOf(reflect.TypeFor[IndexerRating]())}
	for _, d := range duties {
		all[reflect.TypeOf(d)] = fieldsOf(reflect.TypeOf(d))
	}
	return all
})

func fieldsOf(t reflect.Type) []field {
	var fields []field
	for _, f := range reflect.VisibleFields(t) {
		if f.Anonymous {
			continue
		}
		name, optional := strings.CutSuffix(f.Tag.Get("json"), ",omitzero")
		most, _ := strconv.ParseFloat(f.Tag.Get("max"), 64)
		fields = append(fields, field{
			name: name, index: f.Index, optional: optional, zeroOK: optional || f.Tag.Get("min") == "0",
			zeroRefused: f.Tag.Get("zero") == "refused", max: cmp.Or(most, largest), choices: strings.Fields(f.Tag.Get("oneof")),
		})
	}
	return fields
}

// rangeFaults checks each field of a struct on its own.
func rangeFaults(v reflect.Value, prefix string) (faults []error) {
	for _, f := range schemas()[v.Type()] {
		var err error
		switch value := v.FieldByIndex(f.index); value.Kind() {
		case reflect.Float64:
			err = f.checkNumber(prefix, value.Float())
		case reflect.Int:
			err = f.checkNumber(prefix, float64(value.Int()))
		case reflect.String:
			if text := value.String(); text != "" && len(f.choices) > 0 && !slices.Contains(f.choices, text) {
				err = badChoice(prefix+f.name, text, f.choices)
			}
		case reflect.Slice:
			for i := range value.Len() {
				faults = append(faults, rangeFaults(value.Index(i), fmt.Sprintf("%s[%d].", f.name, i))...)
			}
		}
		if err != nil {
			faults = append(faults, err)
		}
	}
	return faults
}

func (f field) checkNumber(prefix string, v float64) error {
	var allowed string
	switch {
	case v >= smallest && v <= f.max || v == 0 && f.zeroOK:
		return nil
	case v > f.max && !math.IsInf(v, 1):
		allowed = fmt.Sprintf("at most %v", f.max)
	case v > 0 && v < smallest:
		allowed = fmt.Sprintf("at least %v", smallest)
	case f.zeroOK:
		allowed = "a finite number, 0 or above"
	default:
		allowed = "a finite number above 0"
	}
	if v <= 0 && f.max < largest {
		allowed += fmt.Sprintf(", and at most %v", f.max)
	}
	return &InputError{prefix + f.name, v, allowed}
}

func badChoice(name, got string, choices []string) *DutyError {
	if near, ok := nearest(got, choices); ok {
		return &DutyError{Field: name, Reason: fmt.Sprintf("is %.60q; did you mean %q?", got, near)}
	}
	return &DutyError{Field: name, Reason: fmt.Sprintf("is %.60q, want one of %s", got, strings.Join(choices, ", "))}
}
