package partno

import (
	"cmp"

	"github.com/camdrive/camdrive/catalog"
)

// form is a code laid out as its fields, at one vendor. Checking, describing,
// suggesting and listing choices all read it. It holds its own copy of the code,
// which the fields' slots change.
type form struct {
	fields []field // from left to right
	code   func() Code
	rate   func(*Reading) // names the part and gives its ratings
	rules  func(*checker) // between fields; may be nil
	job    func() job     // may be nil
}

// field declares one field of a family. Its functions read the form's code as it stands.
type field struct {
	key, name string // as a reading has them; with no key, the text goes with the field before
	called    string // in a message, where the name is not enough
	slot      slot
	mark      string      // written before the value, as the L of L500
	applies   func() bool // nil for always

	// offered gives the values that the catalog has, given the fields before.
	// It is empty where those are wrong, and nil for a field that takes any value. The list may be shared.
	offered func() []string
	// usual picks those that may stand in for a missing value. With none, a sole value does.
	usual   func(offered []string) []string
	meaning func() string

	problem ProblemID
	refuse  refusal // if it is nil, a value that is not offered is invalid

	place   place
	of      halfName // in a set, where the other half has such a field too
	need    need
	open    bool // a value may be written though it is not among the offered
	settles bool // what later fields offer depends on its value
	numeric bool // values are near by their number
	joined  bool // chosen as one with the field before, like the A of 1610A
	quiet   bool // a change needs no word: it follows from other fields, or the job covers it
}

// refusal judges a value that is not offered.
type refusal func(*checker, *field)

// need says whether a code must give a field.
type need uint8

const (
	required need = iota
	optional      // left out for a part without it
	extra         // makes no other part, as a count does, and so is no step among the choices
)

const digits = "0123456789"

func (f *field) isActive() bool { return f.applies == nil || f.applies() }

func (f *field) values() []string {
	if f.offered == nil {
		return nil
	}
	return f.offered()
}

// sign returns what joins the field to those before it, where that is no dash.
func (f *field) sign() string {
	switch {
	case f.place == secondSeriesPlace:
		return "/"
	case f.place == secondPiecePlace, f.mark == "RCB":
		return "+"
	}
	return ""
}

// text is the field as the canonical code spells it.
func (f *field) text() string {
	if value := f.slot.get(); value != "" {
		return f.mark + value
	}
	return ""
}

func (f *field) label() string { return halfNames[f.of] + cmp.Or(f.called, f.name) }

func (f *field) explain() string {
	if f.meaning == nil {
		return ""
	}
	return f.meaning()
}

// with returns the code with each value in turn in the field.
func (m *form) with(f *field, values ...string) []Code {
	defer f.slot.set(f.slot.get()) // the argument is read now, so this puts the value back
	return mapped(values, func(value string) Code {
		f.slot.set(value)
		return m.code()
	})
}

func (m *form) series() string { return m.fields[0].text() }

// fieldAt returns the field that stands in a place, or nil.
func (m *form) fieldAt(at place) *field {
	for i := range m.fields {
		if m.fields[i].place == at {
			return &m.fields[i]
		}
	}
	return nil
}

// describe decodes a code that is not invalid.
func (m *form) describe(v catalog.Vendor) Reading {
	r := Reading{Vendor: v, Fields: make([]Field, 0, len(m.fields)), Ratings: make([]Rating, 0, 4)}
	for i := range m.fields {
		f := &m.fields[i]
		switch text := f.text(); {
		case text == "" || !f.isActive():
		case f.key == "":
			r.Fields[len(r.Fields)-1].Text += text
		default:
			r.Fields = append(r.Fields, Field{Key: f.key, Name: f.name, Text: text, Meaning: f.explain()})
		}
	}
	m.rate(&r)
	return r
}

// seriesField declares a code's first letters, which chose its family.
func seriesField(series, meaning string) field {
	return field{key: "series", name: "series", place: seriesPlace, slot: textIn(&series), meaning: says(meaning)}
}

// sizeField declares the number after the series. With no refuse, any size that is not offered is unknown.
func sizeField(name string, s slot, offered func() []string, meaning func() string, refuse refusal) field {
	return field{key: name, name: name, place: sizePlace, slot: s, offered: offered, meaning: meaning, refuse: refuse,
		problem: ProblemSize, numeric: true, settles: true}
}

// letterAfter declares the letter that ends a model's name, and has no meaning of its own.
func letterAfter(what string, letter *string, offered func() []string) field {
	return field{called: "letter after the " + what, place: letterPlace, slot: textIn(letter), offered: offered,
		problem: ProblemLetter, joined: true, quiet: true}
}

// restField declares whatever follows the fields that the catalog gives.
func restField(rest *string, message string) field {
	return field{key: "rest", name: "further fields", place: restPlace, slot: textIn(rest), need: extra,
		meaning: func() string { return "not in our copy of the catalog" },
		refuse:  func(c *checker, f *field) { c.special(ProblemUnlistedFields, f, message) }}
}

func says(meaning string) func() string { return func() string { return meaning } }

func only(values ...string) func() []string { return func() []string { return values } }

// upTo lists the numbers from 1 to most.
func upTo(most, width int) []string {
	values := make([]string, most)
	for i := range values {
		values[i] = padded(i+1, width)
	}
	return values
}

func anyOf(offered []string) []string  { return offered }
func lastOf(offered []string) []string { return offered[max(0, len(offered)-1):] }
