package main

import (
	"errors"
	"fmt"
	"math"
	"net/url"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/units"
)

// An input is a field of a form, with what was typed into it.
type input struct {
	field
	Path   string
	Where  string // its section and row, for a message that stands away from it
	Value  string
	Unit   units.Unit // that Value is in
	Unused bool       // its row or form is of a variant that has no such field; it is hidden, and keeps its value
	Error  string
	Doubt  string // what was assumed of it

	key string // its name in messages; that differs from Path after a blank row
}

// pick finds the value among the choices. An unknown one is added to them, so that its error stands by its cause.
func (in *input) pick() {
	at := slices.IndexFunc(in.Choices, func(c choice) bool { return strings.EqualFold(c.Value, in.Value) })
	if at >= 0 {
		in.Value = in.Choices[at].Value
	} else if in.Value != "" && in.Choices != nil {
		in.Choices = append(slices.Clip(in.Choices), choice{in.Value, in.Value})
	}
}

func (in *input) unlisted() error {
	return fault{in.key, fmt.Sprintf("%s is %.40q; choose one from the list", in.key, in.Value)}
}

// typed reads the box in the unit beside it. A blank is 0.
func (in *input) typed() (float64, error) {
	if !in.given() || !in.IsNumber() {
		return 0, nil
	}
	x, _, err := units.Read(in.Value, in.Unit)
	if err != nil {
		return 0, fault{in.key, fmt.Sprintf("%s %.40q %v", in.key, in.Value, err)}
	}
	return x, nil
}

// number reads the box in its field's own unit. What is no number is 0, and one of numberFaults.
func (in *input) number() float64 {
	x, _ := in.typed()
	return in.Unit.Convert(x, in.unit())
}

// count reads a box for a number of things. A blank is 0.
func (in *input) count() (int, error) {
	n, err := in.typed()
	if err == nil && in.given() && (n < 1 || n > math.MaxInt32 || n != math.Trunc(n)) {
		return 0, fault{in.key, fmt.Sprintf("%s is %.40s, but it must be a whole number, 1 or more", in.key, in.Value)}
	}
	return int(n), err
}

func (in *input) given() bool { return in.Value != "" && !in.Unused }

// A group is some inputs that stand together.
type group []*input

func (g group) where(keep func(*input) bool) group {
	return slices.DeleteFunc(slices.Clone(g), func(in *input) bool { return !keep(in) })
}

// Given has the inputs that count.
func (g group) Given() group { return g.where((*input).given) }

// Open reports whether anything in the group needs to be seen.
func (g group) Open() bool {
	return slices.ContainsFunc(g, func(in *input) bool { return in.given() || in.Error != "" || in.Doubt != "" })
}

// Unused reports whether the whole group is hidden.
func (g group) Unused() bool {
	return !slices.ContainsFunc(g, func(in *input) bool { return !in.Unused })
}

// choose puts the group into one of its variants.
func (g group) choose(variant string) {
	for _, in := range g {
		in.Unused = in.For != nil && !slices.Contains(in.For, variant)
		in.Required = in.Required || slices.Contains(in.NeededFor, variant)
	}
}

// values is the shortest address of the inputs that count.
func (g group) values() url.Values {
	query := url.Values{}
	for _, in := range g.Given() {
		query.Set(strings.TrimSuffix(in.Path, in.Name)+in.nameIn(in.Unit), in.Value)
	}
	return query
}

// blanks has a fault for each box that is marked as required, and is blank.
func (g group) blanks() error {
	var faults []error
	for _, in := range g {
		if in.Required && !in.Unused && in.Value == "" {
			faults = append(faults, fault{in.key, in.key + " is missing"})
		}
	}
	return errors.Join(faults...)
}

func (g group) numberFaults() error {
	var faults []error
	for _, in := range g {
		_, err := in.typed()
		faults = append(faults, err)
	}
	return errors.Join(faults...)
}

// A fold is a part of a form that opens on request.
type fold struct {
	Title  string
	Inputs group
}
