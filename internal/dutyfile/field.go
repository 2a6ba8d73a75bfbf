// Package dutyfile reads, checks, writes and describes duty files, from the tags
// of the structs that hold them. It knows no machine.
//
//	json:"mass_kg"           required; the suffix is the unit
//	json:"mass_kg,omitzero"  optional; zero means that it is not given
//	doc:"all that moves"     the meaning
//	min:"0"                  a required number may be 0
//	max:"90"                 the largest number, or the most entries of a list
//	signed:"true"            a number may be negative
//	zero:"refused"           a file may not give 0, which would stand for a default
//	oneof:"key shrink"       the words that a text may be
package dutyfile

import (
	"cmp"
	"reflect"
	"strconv"
	"strings"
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
	Max         float64
	Choices     []string
	// Spellings has the field's own name, then its name in each other unit.
	Spellings []Spelling
	Fields    []Field // of an Object, or of an Array's entries

	index []int
}

// A Kind is one kind of duty.
type Kind struct {
	Name   string
	Type   reflect.Type
	Fields []Field
}

// NewKind describes a struct type.
func NewKind(name string, t reflect.Type) Kind { return Kind{name, t, fieldsOf(t)} }

func fieldsOf(t reflect.Type) []Field {
	var fields []Field
	for _, f := range reflect.VisibleFields(t) {
		if !f.Anonymous {
			fields = append(fields, describe(f))
		}
	}
	return fields
}

func describe(s reflect.StructField) Field {
	name, optional := strings.CutSuffix(s.Tag.Get("json"), ",omitzero")
	most, _ := strconv.ParseFloat(s.Tag.Get("max"), 64)
	f := Field{
		Name: name, Doc: s.Tag.Get("doc"), Optional: optional, Signed: s.Tag.Get("signed") == "true",
		ZeroOK: optional || s.Tag.Get("min") == "0", ZeroRefused: s.Tag.Get("zero") == "refused",
		Max: cmp.Or(most, Largest), Choices: strings.Fields(s.Tag.Get("oneof")), Spellings: spellingsOf(name), index: s.Index,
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
		f.Type, f.Fields = Object, fieldsOf(t)
	case reflect.Slice:
		f.Type, f.Fields, f.Max = Array, fieldsOf(t.Elem()), min(f.Max, MaxEntries)
	}
	f.Spellings = f.Spellings[:1] // only a real number converts
	return f
}
