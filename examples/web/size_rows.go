package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/sizing/selection"
)

var (
	variantField = field{Name: "as", Label: "Kind of step", Blank: "any kind of step"}
	variantTexts = map[string]string{"time": "Move in a given time", "speed": "Move at a given speed", "dwell": "Dwell"}
)

// A rowReader builds the sections of a form, with the row that a button adds or removes.
type rowReader struct {
	*dutyForm
	add, remove string
}

// object reads the inputs under one prefix, and gives them another, since the rows before may have closed up.
func (r rowReader) object(fields []selection.Field, from, to, where string) (inputs group, sections []*section) {
	for _, f := range fields {
		if f.Type != "object" && f.Type != "array" {
			in := r.input(dutyField(f), from)
			in.Path, in.Where = to+f.Name, where
			inputs = append(inputs, in)
			continue
		}
		s := &section{input: &input{field: dutyField(f), Path: to + f.Name, Where: where}, fields: f.Fields}
		if sections = append(sections, s); s.IsList() {
			r.list(s, from+f.Name)
			continue
		}
		only := &row{input: s.input}
		only.Inputs, only.Sections = r.object(f.Fields, from+f.Name+".", s.Path+".", s.Label)
		s.Rows = []*row{only}
	}
	return inputs, sections
}

func (r rowReader) list(s *section, from string) {
	var indices []int
	for name := range r.rest {
		var i int
		if _, err := fmt.Sscanf(name, from+"[%d].", &i); err == nil {
			indices = append(indices, i)
		}
	}
	slices.Sort(indices)
	indices = slices.Compact(indices)
	s.Variants = variantsOf(s.fields)
	var blanks []string
	if added, variant, _ := strings.Cut(r.add, ":"); added == from {
		blanks = []string{variant}
	} else if indices == nil && s.Variants != nil {
		blanks = []string{"time", "dwell", "time", "dwell"} // there and back
	}
	for _, variant := range blanks {
		next := slices.Max(append(indices, -1)) + 1
		indices = append(indices, next)
		r.rest.Set(fmt.Sprintf("%s[%d].%s", from, next, variantField.Name), variant)
	}
	if len(indices) > maxFormRows {
		indices, r.tooLong = indices[:maxFormRows], fault{s.Path, fmt.Sprintf(
			"%s has more than the %d rows that a form holds; the size tool takes longer lists", s.Path, maxFormRows)}
	}
	for _, i := range indices {
		path := fmt.Sprintf("%s[%d]", from, i)
		if path != r.remove {
			s.Rows = append(s.Rows, r.row(s, path+"."))
		}
		r.moveKept(path+".", fmt.Sprintf("%s[%d].", s.Path, len(s.Rows)-1), path == r.remove)
	}
}

// moveKept lets what a row holds for another kind of duty follow the row, or go with it.
func (r rowReader) moveKept(from, to string, removed bool) {
	for name := range r.Kept() {
		if rest, inRow := strings.CutPrefix(name, from); inRow && (removed || from != to) {
			if value := r.take(name); !removed {
				r.rest.Set(to+rest, value)
			}
		}
	}
}

func (r rowReader) row(s *section, from string) *row {
	number := fmt.Sprint(len(s.Rows) + 1)
	path := fmt.Sprintf("%s[%d]", s.Path, len(s.Rows))
	head := &input{field: field{Label: "Row " + number}, Path: path, Where: s.Label}
	made := &row{input: head, Number: len(s.Rows) + 1, IsStep: s.Variants != nil}
	made.Inputs, made.Sections = r.object(s.fields, from, path+".", s.Label+", row "+number)
	as := r.take(from + variantField.Name)
	if s.Variants == nil {
		if made.Variant = namingInput(made.Inputs); made.Variant != nil {
			made.Inputs.choose(made.Variant.Value)
		}
		return made
	}
	if _, known := variantTexts[as]; !known {
		as = fittingVariant(s.Variants, made.Inputs)
	}
	made.Variant = &input{field: variantField, Path: path + "." + variantField.Name, Value: as}
	made.Variant.Choices = s.Variants
	if as == "" { // the row shows every field, and the library says what is wrong with it
		return made
	}
	made.Inputs.choose(as)
	// A move needs its law or its acceleration, unless it has a ramp time.
	if len(made.Inputs.Given().where(hasPrefix("ramp_s"))) == 0 {
		for _, in := range made.Inputs.where(hasPrefix("law", "accel")) {
			in.Required = true
		}
	}
	return made
}

func hasPrefix(prefixes ...string) func(*input) bool {
	return func(in *input) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(in.Name, prefix) })
	}
}

func usedBy(variant string) func(*input) bool {
	return func(in *input) bool { return slices.Contains(in.For, variant) }
}

// variantsOf returns the kinds of step, if these are the fields of one.
func variantsOf(fields []selection.Field) (variants []choice) {
	for _, name := range []string{"time", "speed", "dwell"} {
		if slices.ContainsFunc(fields, func(f selection.Field) bool { return slices.Contains(f.For, name) }) {
			variants = append(variants, choice{name, variantTexts[name]})
		}
	}
	return variants
}

// fittingVariant finds the variant of a row from a file or a released address, which do not name it.
func fittingVariant(variants []choice, inputs group) string {
	for _, v := range variants {
		isForeign := func(in *input) bool { return in.For != nil && !slices.Contains(in.For, v.Value) }
		if !slices.ContainsFunc(inputs.Given(), isForeign) {
			return v.Value
		}
	}
	return ""
}

// namingInput returns the input whose choices are the row's variants, such as a body's shape, or nil.
func namingInput(inputs group) *input {
	isVariant := func(c choice) bool { return slices.ContainsFunc(inputs, usedBy(c.Value)) }
	for _, in := range inputs {
		if slices.ContainsFunc(in.Choices, isVariant) {
			return in
		}
	}
	return nil
}
