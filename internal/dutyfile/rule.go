package dutyfile

import (
	"reflect"
	"slices"
	"strings"
)

// A Rule says which fields of one object go together. A field is given unless it
// is zero or an empty list.
type Rule struct {
	when            string   // the rule holds only if this is given; empty for always
	wanted, refused []string // one of these must be given, or none of these may be
	hint            string
}

// AnyOf wants at least one of the fields.
func AnyOf(names ...string) Rule { return Rule{wanted: names} }

// Needs wants, with the named field, at least one of the others.
func Needs(name string, anyOf ...string) Rule { return Rule{when: name, wanted: anyOf} }

// Excludes refuses, with the named field, each of the others.
func Excludes(name string, others ...string) Rule { return Rule{when: name, refused: others} }

// Hint returns the rule with advice to end its message.
func (r Rule) Hint(advice string) Rule {
	r.hint = "; " + advice
	return r
}

// concerns takes nil for a name that is no field, and so might have been meant for any.
func (r *Rule) concerns(f *Field) bool {
	return f == nil || f.Name == r.when || slices.Contains(r.wanted, f.Name) || slices.Contains(r.refused, f.Name)
}

func (o *Struct) field(name string) *Field {
	for i := range o.Fields {
		if o.Fields[i].Name == name {
			return &o.Fields[i]
		}
	}
	return nil
}

// checkRules gives one fault for each field that breaks a rule. It leaves out
// the rules about a field that is faulty already, since one slip is one fault.
func (o *Struct) checkRules(v reflect.Value, faulty []*Field) (faults []*Fault) {
	given := func(name string) bool {
		value := reflect.Indirect(v.FieldByIndex(o.field(name).index))
		return value.IsValid() && !value.IsZero() && (value.Kind() != reflect.Slice || value.Len() > 0)
	}
	for i := range o.rules {
		r := &o.rules[i]
		if r.when != "" && !given(r.when) || slices.ContainsFunc(faulty, r.concerns) {
			continue
		}
		var fault *Fault
		switch at := slices.IndexFunc(r.refused, given); {
		case at >= 0:
			fault = &Fault{Field: r.when, Reason: "and " + r.refused[at] + " are both given: keep one" + r.hint}
		case r.wanted == nil || slices.ContainsFunc(r.wanted, given):
			continue
		default:
			fault = &Fault{Field: r.wanted[0], Reason: "is missing or 0: give ", Instead: r.wanted[1:]}
			if r.when != "" {
				fault.Reason = "is missing or 0, and " + r.when + " needs "
			}
			fault.Reason += strings.Join(append([]string{"it"}, fault.Instead...), " or ") + r.hint
		}
		if o.entry { // one slip in an entry breaks several rules
			return []*Fault{fault}
		}
		if !slices.ContainsFunc(faults, func(earlier *Fault) bool { return earlier.Field == fault.Field }) {
			faults = append(faults, fault)
		}
	}
	return faults
}
