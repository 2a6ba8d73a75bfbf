package dutyfile

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/camdrive/camdrive/internal/near"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

// maxBytes has room for the longest list, indented and in UTF-16.
const maxBytes = 8 << 20

// extras are the texts that a file may have beside its duty.
var extras = []string{"$schema", "part", "vendor"}

// A File is a duty as it was written.
type File struct {
	Value reflect.Value // a struct of the file's kind; the zero Value if it has none
	// Spellings has the name of each number that is in another unit, by its path.
	Spellings    map[string]string
	Part, Vendor string
}

// Read returns a file whose value passes [Kind.Check], or else all its faults.
func Read(data []byte, kinds []Kind) (file File, faults []*Fault) {
	root, fault := parse(data)
	var kind Kind
	if fault == nil {
		kind, fault = kindOf(root, kinds)
	}
	if fault != nil {
		return file, []*Fault{fault}
	}
	file.Value = reflect.New(kind.Type).Elem()
	file.Part, file.Vendor = root.text("part"), root.text("vendor")
	return file, capped(file.bindObject(file.Value, root, &kind.Struct, fmt.Sprintf("kind %q", kind.Name)))
}

func parse(data []byte) (node, *Fault) {
	if len(data) > maxBytes {
		return node{}, &Fault{Reason: fmt.Sprintf("the duty is larger than %d MiB", maxBytes>>20)}
	}
	text, fault := toUTF8(data)
	if fault != nil {
		return node{}, fault
	}
	root, fault := readTree(text)
	// In a code page such as Shift_JIS, half of a character may look like a backslash.
	if fault != nil && !utf8.Valid(text) {
		fault.Reason += "; the file is not in UTF-8, so save it as that first"
	}
	return root, fault
}

func kindOf(root node, kinds []Kind) (Kind, *Fault) {
	if root.token != json.Delim('{') {
		return Kind{}, root.fault(`the duty is %s, want an object that begins {"kind": ...`, root.describe())
	}
	var names []string
	for _, kind := range kinds {
		names = append(names, kind.Name)
	}
	at := slices.IndexFunc(root.children, func(n node) bool { return n.name == "kind" })
	if at < 0 {
		for _, n := range root.children {
			if _, ok := near.Name(n.name, []string{"kind"}); ok {
				return Kind{}, n.fault("is not a field; did you mean kind?")
			}
		}
		return Kind{}, &Fault{Field: "kind", Reason: "is missing, want one of " + strings.Join(names, ", ")}
	}
	n := root.children[at]
	name, isText := n.token.(string)
	if !isText {
		return Kind{}, n.fault("is %s, want one of %s", n.describe(), strings.Join(names, ", "))
	}
	if i := slices.Index(names, foldChoice(name)); i >= 0 {
		return kinds[i], nil
	}
	return Kind{}, n.fault("%s", BadChoice(name, names))
}

// foldChoice forgives letter case and stray spaces in a word from a fixed list.
func foldChoice(text string) string { return strings.ToLower(strings.TrimSpace(text)) }

// bindObject fills a struct from an object. owner names the struct in messages.
func (file *File) bindObject(v reflect.Value, object node, o *Struct, owner string) (faults []*Fault) {
	if object.token != json.Delim('{') {
		return []*Fault{object.fault("is %s, want an object", object.describe())}
	}
	// A misspelt name is taken only for a field that is absent, so all are listed first.
	present := map[*Field]bool{}
	for _, n := range object.children {
		f, _ := o.lookup(n.name)
		present[f] = true
	}
	var faulty []*Field
	seen, givenAs := map[string]bool{}, map[*Field]string{}
	for _, n := range object.children {
		f, spelling := o.lookup(n.name)
		before := len(faults)
		switch {
		case len(faults) >= MaxFaults:
			return faults
		case seen[n.name]:
			faults = append(faults, n.fault("is given twice"))
		case n.path == "kind": // kindOf has read it
		case slices.Contains(extras, n.path):
			if _, isText := n.token.(string); !isText {
				faults = append(faults, n.fault("is %s, want text in double quotes", n.describe()))
			}
		case f == nil:
			var hint string
			f, hint = o.guessField(n.name, present)
			present[f] = true // so that the one slip is not also reported as a missing field
			faults = append(faults, n.fault("is not a field of %s; %s", owner, hint))
		case n.token == nil && f.Optional: // null is as good as absent
		case givenAs[f] != "":
			faults = append(faults, n.fault("is given twice, once as %s: keep one", givenAs[f]))
		default:
			givenAs[f] = n.name
			file.keepSpelling(joinPath(object.path, f.Name), f, n.name)
			faults = append(faults, file.bind(f, v.FieldByIndex(f.index), n, spelling.Factor)...)
		}
		seen[n.name] = true
		if len(faults) > before {
			faulty = append(faulty, f)
		}
	}
	for i := range o.Fields {
		if f := &o.Fields[i]; !f.Optional && !present[f] {
			faults = append(faults, &Fault{Field: joinPath(object.path, f.Name), Reason: "is missing"})
			faulty = append(faulty, f)
		}
	}
	return append(faults, within(object.path, o.checkRules(v, faulty))...)
}

func (file *File) keepSpelling(path string, f *Field, name string) {
	if name == f.Name {
		return
	}
	if file.Spellings == nil {
		file.Spellings = map[string]string{}
	}
	file.Spellings[path] = name
}

// guessField returns the absent field that an unknown name may stand for, and a
// hint. The hint keeps the unit, since the number beside the name is in it.
func (o *Struct) guessField(name string, present map[*Field]bool) (*Field, string) {
	unit := units.OfField(foldChoice(name)).Symbol
	var all, absent []string
	for i, f := range o.Fields {
		all = append(all, f.Name)
		if !present[&o.Fields[i]] {
			inUnit := slices.IndexFunc(f.Spellings, func(s Spelling) bool { return s.Unit == unit })
			absent = append(absent, f.Spellings[max(inUnit, 0)].Name)
		}
	}
	guess, ok := near.Name(name, absent)
	if !ok {
		return nil, "its fields are " + strings.Join(all, ", ")
	}
	f, spelling := o.lookup(guess)
	hint := "did you mean " + guess + "?"
	if len(f.Spellings) > 1 && spelling.Unit != unit && !strings.HasPrefix(guess, name) {
		var others []string
		for _, s := range f.Spellings {
			if s != spelling {
				others = append(others, s.Name)
			}
		}
		hint += " In other units it is " + strings.Join(others, ", ")
	}
	return f, hint
}

func (file *File) bind(f *Field, v reflect.Value, n node, factor float64) (faults []*Fault) {
	if v.Kind() == reflect.Pointer {
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem()
	}
	want := "a number"
	switch f.Type {
	case Number, Integer:
		if number, ok := n.token.(json.Number); ok {
			return listOf(f.bindNumber(v, n, number, factor))
		}
		if _, quoted := n.token.(string); quoted {
			want = "a number, with no quotes and no unit"
		}
	case String:
		if text, ok := n.token.(string); ok {
			if len(f.Choices) > 0 {
				text = foldChoice(text)
			}
			v.SetString(text)
			return listOf(f.checkChoice(n.path, text))
		}
		want = "text in double quotes"
	case Boolean:
		if flag, ok := n.token.(bool); ok {
			v.SetBool(flag)
			return nil
		}
		want = "true or false"
	case Object:
		return file.bindObject(v, n, &f.Struct, f.Name)
	case Array:
		if n.token == json.Delim('[') {
			return file.bindEntries(f, v, n)
		}
		want = "a list in square brackets"
	}
	return listOf(n.fault("is %s, want %s", n.describe(), want))
}

func (file *File) bindEntries(f *Field, v reflect.Value, n node) (faults []*Fault) {
	if fault := f.checkLength(n.path, len(n.children)); fault != nil {
		return listOf(fault)
	}
	v.Grow(len(n.children))
	v.SetLen(len(n.children))
	for i := 0; i < v.Len() && len(faults) < MaxFaults; i++ {
		faults = append(faults, file.bindObject(v.Index(i), n.children[i], &f.Struct, "an entry of "+f.Name)...)
	}
	return faults
}

func (f *Field) bindNumber(v reflect.Value, n node, text json.Number, factor float64) *Fault {
	// The only possible error is overflow, whose infinity the range check reports.
	x, _ := strconv.ParseFloat(string(text), 64)
	if f.Type == Integer && (x != math.Trunc(x) || math.Abs(x) > Largest) {
		return &Fault{Field: n.path, Value: x, Allowed: "a small whole number"}
	}
	if fault := f.checkNumber(n.path, x, factor); fault != nil {
		return fault
	}
	switch {
	case x == 0 && f.ZeroRefused:
		return n.fault("is 0, which would stand for the default: give a small number, or leave it out")
	case x == 0: // already so, and this keeps -0 out of the results
	case f.Type == Integer:
		v.SetInt(int64(x))
	case factor == 1:
		v.SetFloat(x)
	default: // rounding must not carry a number at the end of its range past it
		v.SetFloat(math.Copysign(min(max(number.Tidy(math.Abs(x)*factor), f.Min), f.Max), x))
	}
	return nil
}

func listOf(fault *Fault) []*Fault {
	if fault == nil {
		return nil
	}
	return []*Fault{fault}
}
