package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/sizing/selection"
)

// A dutyForm is generated from a kind's fields. Its inputs are named by their paths in a duty file.
type dutyForm struct {
	Kind     selection.Kind
	Plain    group
	Sections []section
}

// A section is an object, which has one row, or a list of them.
type section struct {
	selection.Field
	Rows []group
}

// IsList reports whether rows can be added.
func (s section) IsList() bool { return s.Type == "array" }

// Open reports whether the section needs to be seen.
func (s section) Open() bool {
	return s.Required || s.IsList() && len(s.Rows) > 0 || slices.ContainsFunc(s.Rows, group.Filled)
}

func newDutyForm(kind selection.Kind, query url.Values) (form dutyForm, err error) {
	form.Kind = kind
	for _, f := range kind.Fields() {
		switch s := (section{Field: f}); f.Type {
		case "object":
			s.Rows = []group{newGroup(f.Fields, f.Name+".", query)}
			form.Sections = append(form.Sections, s)
		case "array":
			err = errors.Join(err, s.readRows(query))
			form.Sections = append(form.Sections, s)
		default:
			form.Plain = append(form.Plain, newInput(f, "", query))
		}
	}
	return form, err
}

// readRows closes up blank and removed rows, so that a fault's index is that of its row.
func (s *section) readRows(query url.Values) error {
	for i := range maxFormRows + 1 {
		path := fmt.Sprintf("%s[%d]", s.Name, i)
		if row := newGroup(s.Fields, path+".", query); row.Filled() && query.Get("remove") != path {
			s.addRow(row)
		}
	}
	if query.Get("add") == s.Name {
		s.addRow(newGroup(s.Fields, "", nil))
	}
	for name := range query {
		var i int
		if _, err := fmt.Sscanf(name, s.Name+"[%d]", &i); err == nil && i > maxFormRows || len(s.Rows) > maxFormRows {
			return fault{s.Name, fmt.Sprintf("%s has more than the %d rows that a form holds; the size tool takes longer lists", s.Name, maxFormRows)}
		}
	}
	return nil
}

func (s *section) addRow(row group) {
	for _, in := range row {
		in.Path = fmt.Sprintf("%s[%d].%s", s.Name, len(s.Rows), in.Name)
	}
	s.Rows = append(s.Rows, row)
}

// Main has the inputs to show first: those that are needed, or in use.
func (f dutyForm) Main() group {
	return slices.DeleteFunc(slices.Clone(f.Plain), func(in *input) bool { return !in.Required && !(group{in}).Filled() })
}

// Others has the rest.
func (f dutyForm) Others() group {
	return slices.DeleteFunc(slices.Clone(f.Plain), func(in *input) bool { return in.Required || (group{in}).Filled() })
}

func (f dutyForm) inputs() group {
	all := slices.Clone(f.Plain)
	for _, s := range f.Sections {
		all = append(all, slices.Concat(s.Rows...)...)
	}
	return all
}

// duty writes the form as a file and reads that, so that the library finds every fault.
func (f dutyForm) duty() (selection.Duty, error) {
	members := append(f.Plain.members(), fmt.Sprintf(`"kind":%q`, f.Kind))
	for _, s := range f.Sections {
		var rows []string
		for _, row := range s.Rows {
			if row.Filled() {
				rows = append(rows, "{"+strings.Join(row.members(), ",")+"}")
			}
		}
		if value := strings.Join(rows, ","); s.IsList() && rows != nil {
			members = append(members, fmt.Sprintf("%q:[%s]", s.Name, value))
		} else if rows != nil {
			members = append(members, fmt.Sprintf("%q:%s", s.Name, value))
		}
	}
	if err := f.inputs().numberFaults(); err != nil {
		return nil, err
	}
	return readDuty([]byte("{" + strings.Join(members, ",") + "}"))
}

func (g group) members() (members []string) {
	for _, in := range g {
		value, _ := json.Marshal(in.Value)
		switch number, err := in.number(); {
		case in.Value == "":
			continue
		case in.IsNumber() && err == nil:
			value = strconv.AppendFloat(nil, number, 'g', -1, 64)
		case in.Type == "boolean" && (in.Value == "true" || in.Value == "false"):
			value = []byte(in.Value)
		}
		members = append(members, fmt.Sprintf("%q:%s", in.Name, value))
	}
	return members
}

// queryOf is the address of a form that holds the duty.
func queryOf(duty selection.Duty) (url.Values, error) {
	data, err := json.Marshal(duty)
	query := url.Values{}
	if err == nil {
		flatten(query, "", data)
	}
	return query, err
}

func flatten(query url.Values, path string, value json.RawMessage) {
	var object map[string]json.RawMessage
	var list []json.RawMessage
	text := string(value)
	switch {
	case json.Unmarshal(value, &object) == nil:
		for name, member := range object {
			flatten(query, strings.TrimPrefix(path+"."+name, "."), member)
		}
	case json.Unmarshal(value, &list) == nil:
		for i, entry := range list {
			flatten(query, fmt.Sprintf("%s[%d]", path, i), entry)
		}
	default:
		_ = json.Unmarshal(value, &text) // a number or a flag stays as it is
		query.Set(path, text)
	}
}
