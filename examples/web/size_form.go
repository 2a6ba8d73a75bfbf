package main

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/sizing/selection"
)

// A dutyForm is generated from a kind's fields. Its inputs are named by their paths in a duty file.
type dutyForm struct {
	*form
	Machine      machine
	Plain        group
	Sections     []*section
	Part, Vendor *input
	tooLong      error
}

// A section is an object, which has one row, or a list of them. Its input holds only its error.
type section struct {
	*input
	Rows     []*row
	Variants []choice // of its rows, where no field of theirs names the variant
	fields   []selection.Field
}

// A row is an object's inputs. Its own input holds only its error.
type row struct {
	*input
	Number   int    // from 1
	IsStep   bool   // of a cycle, so that Variant is no field of the duty
	Variant  *input // nil if all rows are alike
	Inputs   group
	Sections []*section
}

var (
	partField    = field{Name: "part", Label: "Order code", Meaning: "a part to verify, in place of choosing one"}
	variantField = field{Name: "as", Label: "Kind of step", Blank: "any kind of step"}
	variantTexts = map[string]string{"time": "Move in a given time", "speed": "Move at a given speed", "dwell": "Dwell"}
)

func newDutyForm(m machine, query url.Values) *dutyForm {
	f := &dutyForm{form: newForm(query), Machine: m}
	f.take("kind")
	f.Gallery = gallery{m.examples(), f.began(dutyExamples()), "/size?kind=" + string(m.Kind)}
	reader := rowReader{f, query.Get("add"), query.Get("remove")}
	f.Plain, f.Sections = reader.object(m.Kind.Fields(), "", "", "")
	f.Part, f.Vendor = f.input(partField, ""), f.input(vendorField("by default all are compared"), "")
	nameAll(f.named, f.Sections, "")
	for _, s := range f.Sections {
		// Advice may name a field of a list that has no row yet. Its link then leads to the list.
		for _, described := range s.fields {
			standIn := &input{field: dutyField(described), Path: s.Path, Where: s.Label}
			f.named[described.Name] = cmp.Or(f.named[described.Name], standIn)
		}
	}
	for _, in := range f.inputs {
		in.Meaning = f.reword(in.Meaning, "")
	}
	return f
}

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

// nameAll notes the path that each input has in the duty file. That leaves out blank rows, which the form shows.
func nameAll(named map[string]*input, sections []*section, prefix string) {
	for _, s := range sections {
		named[prefix+s.Name] = s.input
		rows := s.Rows
		if s.IsList() {
			rows = s.Given()
		}
		for i, r := range rows {
			path := prefix + s.Name
			if s.IsList() {
				path += fmt.Sprintf("[%d]", i)
			}
			named[path] = r.input
			for _, in := range r.Inputs {
				in.key = path + "." + in.Name
				named[in.key], named[path+"."+in.nameIn(in.Unit)] = in, in
				named[in.Name] = cmp.Or(named[in.Name], in) // a sentence may give the name alone
			}
			nameAll(named, r.Sections, path+".")
		}
	}
}

// IsList reports whether rows can be added.
func (s *section) IsList() bool { return s.Type == "array" }

// Given has the rows that are not blank.
func (s *section) Given() []*row {
	return slices.DeleteFunc(slices.Clone(s.Rows), func(r *row) bool {
		inner := slices.ContainsFunc(r.Sections, func(s *section) bool { return len(s.Given()) > 0 })
		return !inner && len(r.Inputs.Given()) == 0
	})
}

// noteBlankRows says where an answer leaves out a row that stands in the form.
func noteBlankRows(sections []*section) {
	for _, s := range sections {
		given := s.Given()
		for _, r := range s.Rows {
			if noteBlankRows(r.Sections); s.IsList() && !slices.Contains(given, r) {
				r.Doubt = "This row is blank, so the answer leaves it out."
			}
		}
	}
}

// Open reports whether the section needs to be seen.
func (s *section) Open() bool {
	return s.Required || s.Error != "" || len(s.Given()) > 0 || s.IsList() && len(s.Rows) > 0 ||
		slices.ContainsFunc(s.Rows, func(r *row) bool { return slices.ContainsFunc(r.Sections, (*section).Open) })
}
