package selection

import (
	"reflect"
	"slices"
	"sync"

	"github.com/camdrive/camdrive/internal/dutyfile"
)

// Field describes one field of a duty file, for a program that builds a form.
// [Schema] has the ranges too.
type Field struct {
	Name     string // such as "mass_kg"
	Meaning  string
	Unit     string // such as "kg"; empty if it has none
	Type     string // "number", "integer", "string", "boolean", "object", or "array" of objects
	Required bool
	Choices  []string // the only values that it may have; empty if it is free
	Fields   []Field  // of an object, or of each object in an array

	// The entries of some lists come in forms. A step is a move in a given "time", a move
	// at a given "speed", or a "dwell". A body's form is its shape.
	For       []string // the forms that may have this field; empty for all
	NeededFor []string // the forms that must have it
}

// Fields describes the fields of a kind, in order. It is empty if k is none of the [Kinds].
func (k Kind) Fields() []Field {
	for _, d := range descriptions() {
		if d.Name == string(k) {
			return exportFields("", d.Fields)
		}
	}
	return nil
}

func exportFields(parent string, fields []dutyfile.Field) (exported []Field) {
	for _, f := range fields {
		forms, needed := formsOf(parent, f.Name)
		exported = append(exported, Field{
			Name: f.Name, Meaning: f.Doc, Unit: f.Spellings[0].Unit, Type: string(f.Type), Required: !f.Optional,
			Choices: slices.Clone(f.Choices), Fields: exportFields(f.Name, f.Fields), For: forms, NeededFor: needed,
		})
	}
	return exported
}

func formsOf(list, name string) (forms, needed []string) {
	switch list {
	case "cycle":
		return stepFormsOf(name)
	case "bodies":
		return shapesOf(name)
	}
	return nil, nil
}

var descriptions = sync.OnceValue(func() (kinds []dutyfile.Kind) {
	for _, d := range duties {
		kinds = append(kinds, dutyfile.NewKind(string(d.Kind()), reflect.TypeOf(d), rulesOf))
	}
	return kinds
})

// A struct in a duty may have a method rules, which says what fields go together.
type rule = dutyfile.Rule

var needs, anyOf, excludes = dutyfile.Needs, dutyfile.AnyOf, dutyfile.Excludes

func rulesOf(t reflect.Type) []rule {
	if ruled, ok := reflect.Zero(t).Interface().(interface{ rules() []rule }); ok {
		return ruled.rules()
	}
	return nil
}

// described returns the zero Kind for a type that is no duty.
func described(t reflect.Type) dutyfile.Kind {
	for _, kind := range descriptions() {
		if kind.Type == t {
			return kind
		}
	}
	return dutyfile.Kind{}
}
