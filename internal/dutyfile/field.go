// Package dutyfile reads, checks, writes and describes duty files, from the tags
// of the structs that hold them. It knows no machine.
//
//	json:"mass_kg"           required; the suffix is the unit
//	json:"mass_kg,omitzero"  optional; zero means that it is not given
//	doc:"all that moves"     the meaning
//	min:"0"                  a required number may be 0; any other value is the least
//	max:"90"                 the largest number, or the most entries of a list
//	signed:"true"            a number may be negative
//	zero:"refused"           a file may not give 0, which would stand for a default
//	oneof:"key shrink"       the words that a text may be, or the numbers
//	brief:"true"             the entries of a list are written without nulls
package dutyfile

import (
	"cmp"
	"fmt"
	"iter"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

// No machine lies outside these bounds, and inside them no formula overflows.
const (
	Smallest = 1e-6
	Largest  = 1e9
)

// MaxEntries is the length of the longest list.
const MaxEntries = 10_000

// Type is a field's type, as JSON Schema names it.
type Type string

// The types of field. An Array holds objects.
const (
	Number  Type = "number"
	Integer Type = "integer"
	String  Type = "string"
	Boolean Type = "boolean"
	Object  Type = "object"
	Array   Type = "array"
)

// Field is one field of a duty, as its struct tags describe it.
type Field struct {
	Name, Doc string
	Type      Type
	Optional  bool
	Signed    bool
	ZeroOK    bool
	// ZeroRefused is for a default that is less safe than the 0 that a file's author may mean.
	ZeroRefused bool
	Min, Max    float64
	Choices     []string
	// Spellings has the field's own name, then its name in each other unit.
	Spellings []Spelling
	Struct    // of an Object, or of an Array's entries

	index []int
	brief bool
}

// A Struct is the fields of one object, and the rules between them.
type Struct struct {
	Fields []Field
	rules  []Rule

	entry bool // it is in a list
}

// lookup finds the field that a name stands for, in any unit. It is nil if there is none.
func (o *Struct) lookup(name string) (*Field, Spelling) {
	for i := range o.Fields {
		for _, s := range o.Fields[i].Spellings {
			if s.Name == name {
				return &o.Fields[i], s
			}
		}
	}
	return nil, Spelling{}
}

// A Kind is one kind of duty.
type Kind struct {
	Name string
	Type reflect.Type
	Struct
}

// RulesOf gives the rules of a struct type.
type RulesOf func(reflect.Type) []Rule

// NewKind describes a struct type.
func NewKind(name string, t reflect.Type, rulesOf RulesOf) Kind {
	return Kind{name, t, structOf(t, rulesOf)}
}

func structOf(t reflect.Type, rulesOf RulesOf) Struct {
	s := Struct{rules: rulesOf(t)}
	for _, f := range reflect.VisibleFields(t) {
		if !f.Anonymous {
			s.Fields = append(s.Fields, describe(f, rulesOf))
		}
	}
	return s
}

func describe(s reflect.StructField, rulesOf RulesOf) Field {
	name, optional := strings.CutSuffix(s.Tag.Get("json"), ",omitzero")
	least, _ := strconv.ParseFloat(s.Tag.Get("min"), 64)
	most, _ := strconv.ParseFloat(s.Tag.Get("max"), 64)
	f := Field{
		Name: name, Doc: s.Tag.Get("doc"), Optional: optional, Signed: s.Tag.Get("signed") == "true",
		ZeroOK: optional || s.Tag.Get("min") == "0", ZeroRefused: s.Tag.Get("zero") == "refused",
		Min: cmp.Or(least, Smallest), Max: cmp.Or(most, Largest), Choices: strings.Fields(s.Tag.Get("oneof")),
		Spellings: spellingsOf(name), index: s.Index, brief: s.Tag.Get("brief") == "true",
	}
	t := s.Type
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	switch t.Kind() {
	case reflect.Float64:
		f.Type = Number
		return f
	case reflect.Int:
		f.Type = Integer
	case reflect.String:
		f.Type = String
	case reflect.Bool:
		f.Type = Boolean
	case reflect.Struct:
		f.Type, f.Struct = Object, structOf(t, rulesOf)
	case reflect.Slice:
		f.Type, f.Struct, f.Max = Array, structOf(t.Elem(), rulesOf), min(f.Max, MaxEntries)
		f.entry = true
	}
	f.Spellings = f.Spellings[:1] // only a real number converts
	return f
}

// A Spelling is a field's name in one unit.
type Spelling struct {
	Name   string
	Unit   string  // the symbol; empty for a plain number
	Factor float64 // takes a value to the field's own unit
}

func spellingsOf(name string) []Spelling {
	own := units.OfField(name)
	spellings := []Spelling{{name, own.Symbol, 1}}
	for _, u := range own.Dimension.Units() {
		if u != own && u.Suffix != "" {
			spellings = append(spellings,
				Spelling{strings.TrimSuffix(name, own.Suffix) + u.Suffix, u.Symbol, u.Per(own)})
		}
	}
	return spellings
}

// A Leaf is a number, text or flag that a duty gives.
type Leaf struct {
	*Field
	Path  string // such as "cycle[2].time_s"
	Value reflect.Value
}

// Leaves yields every plain field of a struct that is not zero, however deep it lies.
func (k Kind) Leaves(v reflect.Value) iter.Seq[Leaf] {
	return func(yield func(Leaf) bool) { k.walk(v, "", yield) }
}

func (o *Struct) walk(v reflect.Value, parent string, yield func(Leaf) bool) (more bool) {
	more = true
	for i := 0; i < len(o.Fields) && more; i++ {
		f := &o.Fields[i]
		value := v.FieldByIndex(f.index)
		if value.IsZero() {
			continue
		}
		switch value = reflect.Indirect(value); f.Type {
		case Object:
			more = f.walk(value, joinPath(parent, f.Name), yield)
		case Array:
			for j := 0; j < value.Len() && more; j++ {
				more = f.walk(value.Index(j), fmt.Sprintf("%s[%d]", joinPath(parent, f.Name), j), yield)
			}
		default:
			more = yield(Leaf{f, joinPath(parent, f.Name), value})
		}
	}
	return more
}

// Spelt returns the field's spelling of that name, or else its own.
func (f *Field) Spelt(name string) Spelling {
	return f.Spellings[max(0, slices.IndexFunc(f.Spellings, func(s Spelling) bool { return s.Name == name }))]
}

// Of gives a value of the field in this spelling's unit, as it would have been typed.
func (s Spelling) Of(value float64) float64 {
	if s.Factor == 1 {
		return value
	}
	return number.Round(value/s.Factor, 12)
}
