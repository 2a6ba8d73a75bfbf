package main

import (
	"errors"
	"fmt"
	"math"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/sizing/selection"
)

// An input is a field of a form, with what was typed into it.
type input struct {
	selection.Field
	Path, Label  string
	Value, Error string
	Hints        []string // values to offer, where others will do too
}

func newInput(f selection.Field, prefix string, query url.Values) *input {
	// The unit stands beside the box, so the label can do without it.
	words := strings.Split(f.Name, "_")
	if f.Unit != "" {
		words = words[:max(1, len(words)-1-strings.Count(f.Unit, "/")-strings.Count(f.Name, "_kg_m2"))]
	}
	in := &input{Field: f, Path: prefix + f.Name, Label: strings.Join(words, " "), Value: strings.TrimSpace(query.Get(prefix + f.Name))}
	if in.Value != "" && len(f.Choices) > 0 && !slices.Contains(f.Choices, in.Value) {
		in.Choices = append(slices.Clip(f.Choices), in.Value) // so that the error stands beside its cause
	}
	if f.Name == "law" {
		in.Hints = cam.Names()
	}
	return in
}

// IsNumber reports whether the box is for a number.
func (in input) IsNumber() bool { return in.Type == "number" || in.Type == "integer" }

// number reads the box, where a blank is 0.
func (in input) number() (float64, error) {
	if in.Value == "" {
		return 0, nil
	}
	v, err := strconv.ParseFloat(strings.Replace(in.Value, "−", "-", 1), 64)
	if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
		return 0, fault{in.Path, fmt.Sprintf("%s is %.40q, want a number such as 1200.5, with no comma and no unit", in.Path, in.Value)}
	}
	return v, nil
}

// A group is some inputs that stand together.
type group []*input

func newGroup(fields []selection.Field, prefix string, query url.Values) (g group) {
	for _, f := range fields {
		g = append(g, newInput(f, prefix, query))
	}
	return g
}

// named returns nil if there is no such input.
func (g group) named(path string) *input {
	if at := slices.IndexFunc(g, func(in *input) bool { return in.Path == path }); at >= 0 {
		return g[at]
	}
	return nil
}

// Filled reports whether anything in the group needs to be seen.
func (g group) Filled() bool {
	return slices.ContainsFunc(g, func(in *input) bool { return in.Value != "" || in.Error != "" })
}

// values returns what was typed, without the blanks.
func (g group) values() url.Values {
	query := url.Values{}
	for _, in := range g {
		if in.Value != "" {
			query.Set(in.Path, in.Value)
		}
	}
	return query
}

func (g group) numberFaults() error {
	var faults []error
	for _, in := range g {
		if _, err := in.number(); in.IsNumber() {
			faults = append(faults, err)
		}
	}
	return errors.Join(faults...)
}

// mark puts each fault beside its input, and returns them all for the top of the page.
func (g group) mark(err error) []fault {
	faults := faultsOf(err)
	for i, f := range faults {
		if in := g.named(f.Field); in != nil {
			in.Error = f.Message
		} else {
			faults[i].Field = ""
		}
	}
	return faults
}
