package main

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"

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

var partField = field{Name: "part", Label: "Order code", Meaning: "a part to verify, in place of choosing one"}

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
