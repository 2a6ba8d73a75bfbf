package selection

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

const (
	maxDutyBytes = 1 << 20
	maxFaults    = 20 // more than this is another kind of file, not a duty with slips
)

// ParseDuty reads a duty file: one JSON object, whose field "kind" is one of the
// [Kinds] and whose other fields are those of that kind's type. The text may be
// UTF-8 or UTF-16, with or without a byte-order mark, and up to 1 MiB. An
// optional field may be null.
//
// The duty that it returns is valid. Otherwise the error joins an [*InputError]
// or a [*DutyError] for each fault: a field that is unknown, missing, repeated,
// of the wrong type or out of range.
func ParseDuty(data []byte) (Duty, error) {
	if len(data) > maxDutyBytes {
		return nil, &DutyError{Reason: "the duty is larger than 1 MiB"}
	}
	text, err := toUTF8(data)
	if err != nil {
		return nil, err
	}
	root, err := readTree(text)
	if err != nil {
		return nil, err
	}
	blank, err := kindOf(root)
	if err != nil {
		return nil, err
	}
	v := reflect.New(reflect.TypeOf(blank)).Elem()
	if faults := bindObject(v, root, fmt.Sprintf("kind %q", blank.Kind())); faults != nil {
		return nil, errors.Join(faults[:min(len(faults), maxFaults)]...)
	}
	d, err := validated(v.Interface().(Duty))
	if err != nil {
		return nil, err
	}
	return d, nil
}

func kindOf(root node) (Duty, error) {
	if root.token != json.Delim('{') {
		return nil, root.fault(`the duty is %s, want an object that begins {"kind": ...`, root.describe())
	}
	var names []string
	for _, kind := range Kinds() {
		names = append(names, string(kind))
	}
	at := slices.IndexFunc(root.children, func(n node) bool { return n.name == "kind" })
	if at < 0 {
		for _, n := range root.children {
			if _, near := nearest(n.name, []string{"kind"}); near {
				return nil, n.fault("is not a field; did you mean kind?")
			}
		}
		return nil, &DutyError{Field: "kind", Reason: "is missing, want one of " + strings.Join(names, ", ")}
	}
	n := root.children[at]
	name, isText := n.token.(string)
	if !isText {
		return nil, n.fault("is %s, want one of %s", n.describe(), strings.Join(names, ", "))
	}
	if i := slices.Index(names, foldChoice(name)); i >= 0 {
		return duties[i], nil
	}
	return nil, n.fault("%s", badChoice("kind", name, names).Reason)
}

// foldChoice forgives letter case and stray spaces in a word from a fixed list.
func foldChoice(text string) string { return strings.ToLower(strings.TrimSpace(text)) }

// bindObject fills a struct from an object. owner names the struct in messages.
func bindObject(v reflect.Value, object node, owner string) (faults []error) {
	if object.token != json.Delim('{') {
		return []error{object.fault("is %s, want an object", object.describe())}
	}
	fields := schemas()[v.Type()]
	given := map[string]bool{}
	for _, n := range object.children {
		given[n.name] = true
	}
	var names, absent []string
	for _, f := range fields {
		if names = append(names, f.name); !given[f.name] {
			absent = append(absent, f.name)
		}
	}

	seen := map[string]bool{}
	for _, n := range object.children {
		switch i := slices.Index(names, n.name); {
		case len(faults) >= maxFaults:
			return faults
		case seen[n.name]:
			faults = append(faults, n.fault("is given twice"))
		case n.path == "kind":
		case i < 0:
			hint := "its fields are " + strings.Join(names, ", ")
			if near, ok := nearest(n.name, absent); ok {
				hint, given[near] = "did you mean "+near+"?", true
			}
			faults = append(faults, n.fault("is not a field of %s; %s", owner, hint))
		case n.token == nil && fields[i].optional:
		default:
			if text, isText := n.token.(string); isText && len(fields[i].choices) > 0 {
				n.token = foldChoice(text)
			}
			target := v.FieldByIndex(fields[i].index)
			bad := bindValue(target, n)
			if bad == nil && fields[i].zeroRefused && target.IsZero() {
				bad = append(bad, n.fault("is 0, which would stand for the default: give a small number, or leave it out"))
			}
			faults = append(faults, bad...)
		}
		seen[n.name] = true
	}
	for _, f := range fields {
		if !f.optional && !given[f.name] {
			faults = append(faults, &DutyError{Field: joinPath(object.path, f.name), Reason: "is missing"})
		}
	}
	return faults
}

func bindValue(v reflect.Value, n node) (faults []error) {
	want := "a number"
	switch v.Kind() {
	case reflect.Float64, reflect.Int:
		if number, ok := n.token.(json.Number); ok {
			return bindNumber(v, n, number)
		}
		if _, quoted := n.token.(string); quoted {
			want = "a number, with no quotes and no unit"
		}
	case reflect.String:
		if text, ok := n.token.(string); ok {
			v.SetString(text)
			return nil
		}
		want = "text in double quotes"
	case reflect.Bool:
		if flag, ok := n.token.(bool); ok {
			v.SetBool(flag)
			return nil
		}
		want = "true or false"
	case reflect.Slice:
		if n.token == json.Delim('[') {
			v.Grow(len(n.children))
			v.SetLen(len(n.children))
			for i := 0; i < v.Len() && len(faults) < maxFaults; i++ {
				faults = append(faults, bindObject(v.Index(i), n.children[i], "a rating")...)
			}
			return faults
		}
		want = "a list in square brackets"
	}
	return []error{n.fault("is %s, want %s", n.describe(), want)}
}

func bindNumber(v reflect.Value, n node, text json.Number) []error {
	// The only possible error is overflow, whose infinity the range check reports.
	number, _ := strconv.ParseFloat(string(text), 64)
	switch {
	case number == 0: // already so, and this keeps -0 out of the results
	case v.CanFloat():
		v.SetFloat(number)
	case number != math.Trunc(number) || math.Abs(number) > largest:
		return []error{&InputError{n.path, number, "a small whole number"}}
	default:
		v.SetInt(int64(number))
	}
	return nil
}

// FormatDuty writes a valid duty as a file that [ParseDuty] reads back. It
// writes every field of the kind, with null for an optional one not given.
func FormatDuty(d Duty) ([]byte, error) {
	d, err := validated(d)
	if err != nil {
		return nil, err
	}
	var compact, indented bytes.Buffer
	fmt.Fprintf(&compact, `{"kind":%q,`, d.Kind())
	writeFields(&compact, reflect.ValueOf(d))
	compact.WriteString("}\n")
	err = json.Indent(&indented, compact.Bytes(), "", "  ")
	return indented.Bytes(), err
}

func writeFields(out *bytes.Buffer, v reflect.Value) {
	for i, f := range schemas()[v.Type()] {
		if i > 0 {
			out.WriteByte(',')
		}
		fmt.Fprintf(out, "%q:", f.name)
		switch value := v.FieldByIndex(f.index); {
		case f.optional && value.IsZero():
			out.WriteString("null")
		case value.Kind() == reflect.Slice:
			out.WriteByte('[')
			for j := range value.Len() {
				if j > 0 {
					out.WriteByte(',')
				}
				out.WriteByte('{')
				writeFields(out, value.Index(j))
				out.WriteByte('}')
			}
			out.WriteByte(']')
		default:
			text, _ := json.Marshal(value.Interface()) // cannot fail: the numbers are finite
			out.Write(text)
		}
	}
}
