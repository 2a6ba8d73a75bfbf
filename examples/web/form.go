package main

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/units"
)

// A form hands out what was typed to the inputs that it makes. What none of them
// takes is kept, since it may belong to another kind of duty that the user comes back to.
type form struct {
	// Draft is true while the user is still typing. A blank that is needed is then no error.
	Draft   bool
	Faults  []shownFault
	Gallery gallery

	rest   url.Values
	inputs group
	named  map[string]*input // by the names that the library's messages use
}

// commands are what buttons and the script add to an address. They are no input.
var commands = []string{"draft", "scripted", "add", "remove", "to", "verify", "file"}

func newForm(query url.Values) *form {
	f := &form{Draft: query.Has("draft"), rest: url.Values{}, named: map[string]*input{}}
	for name, values := range query {
		if strings.TrimSpace(values[0]) != "" && !slices.Contains(commands, name) {
			f.rest.Set(name, values[0])
		}
	}
	return f
}

// unitKey ends the name of the list from which a box's unit is chosen.
const unitKey = ":unit"

func (f *form) take(name string) string {
	defer f.rest.Del(name)
	return f.rest.Get(name)
}

// input makes the box of a field. A figure may be under the field's name in any unit, as in a duty file.
func (f *form) input(described field, prefix string) *input {
	in := &input{field: described, Path: prefix + described.Name, Unit: described.unit()}
	in.key = in.Path
	name, all := in.Path, in.Units()
	for _, u := range all {
		if other := prefix + in.nameIn(u); !f.rest.Has(name) && f.rest.Has(other) {
			name, in.Unit = other, u
		}
	}
	// A table may begin with an empty cell.
	if in.Value = strings.ReplaceAll(f.take(name), "\r\n", "\n"); in.Type != "lines" {
		in.Value = strings.TrimSpace(in.Value)
	}
	if suffix := f.take(name + unitKey); suffix != "" {
		if at := slices.IndexFunc(all, func(u units.Unit) bool { return u.Suffix == suffix }); at >= 0 {
			in.Unit = all[at]
		} else if in.Value != "" {
			in.Value += " " + suffix // so that it is refused, and not read in another unit
		}
	}
	in.pick()
	f.inputs = append(f.inputs, in)
	if prefix == "" {
		f.named[in.Name], f.named[in.nameIn(in.Unit)], f.named[bare(in.Name)] = in, in, in
	}
	return in
}

func (f *form) group(fields []field, prefix string) (g group) {
	for _, described := range fields {
		g = append(g, f.input(described, prefix))
	}
	return g
}

// Kept has what no input took.
func (f *form) Kept() url.Values {
	kept := maps.Clone(f.rest)
	maps.DeleteFunc(kept, func(name string, _ []string) bool {
		box, isUnit := strings.CutSuffix(name, unitKey)
		return isUnit && !f.rest.Has(box)
	})
	return kept
}

// Long reports whether the form could outgrow an address, and so must be posted.
func (f *form) Long() bool {
	size := len(f.rest.Encode())
	for _, in := range f.inputs {
		size += 2*len(url.QueryEscape(in.Path+unitKey)) + len(url.QueryEscape(in.Value))
	}
	return size > maxAddressBytes/2
}

func (f *form) number(name string) float64 { return f.named[name].number() }

func (f *form) ticked(name string) bool {
	return f.named[name].given() && f.named[name].Value == "true"
}
