package main

import (
	"slices"
	"strings"
)

// Main has the inputs to show first.
func (f *dutyForm) Main() group { return f.Plain.where(f.isMain) }

func (f *dutyForm) isMain(in *input) bool {
	return in.Required || slices.Contains(strings.Fields(f.Machine.first), in.Name)
}

// Folds has the other plain inputs, by subject. A field that is not known here goes in the first.
func (f *dutyForm) Folds() []fold {
	folds := []fold{{Title: "More about the machine"}, {Title: "Life wanted"}, {Title: "Options of the part"},
		{"Part, vendor and note", group{f.Part, f.Vendor}}}
	const options = "mounting finish grade pinion_fixing keyway dry_running bottom_taps"
	for _, in := range f.Plain {
		at := 0
		switch {
		case f.isMain(in):
			continue
		case strings.HasPrefix(in.Name, "life_"):
			at = 1
		case slices.Contains(strings.Fields(options), in.Name):
			at = 2
		case in.Name == "note":
			at = 3
		}
		folds[at].Inputs = append(folds[at].Inputs, in)
	}
	return slices.DeleteFunc(folds, func(f fold) bool { return f.Inputs == nil })
}

// SectionsInOrder puts the load and its motion before what only adds checks.
func (f *dutyForm) SectionsInOrder() []*section {
	rank := func(s *section) int { return slices.Index([]string{"cycle", "bodies"}, s.Name) } // -1 for any other
	return slices.SortedStableFunc(slices.Values(f.Sections), func(a, b *section) int { return rank(b) - rank(a) })
}

// isExtra tells the inputs of a row that most rows do without.
var isExtra = hasPrefix("payload", "work", "decel", "density", "lying")

// Caption is the row's name, or nil if it can have none.
func (r *row) Caption() *input {
	if named := r.Inputs.where(hasPrefix("name")); len(named) > 0 {
		return named[0]
	}
	return nil
}

// Main has the inputs to show first. A ramp time follows what it stands in for.
func (r *row) Main() group {
	main := r.Inputs.where(func(in *input) bool {
		return in != r.Variant && in != r.Caption() && in.Name != "ramp_s" && !isExtra(in)
	})
	return append(main, r.Inputs.where(hasPrefix("ramp_s"))...)
}

// Extras has the others.
func (r *row) Extras() group { return r.Inputs.where(isExtra) }
