package project

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/catalog"
)

// observed writes all that a caller can learn of a value: its exported fields and, if it has others, the
// answers of its methods. A nil list is the same as an empty one. Two such texts compare many times faster
// than go-cmp compares the values.
func observed(v reflect.Value) string {
	var o observer
	o.value(v)
	return o.String()
}

type observer struct {
	strings.Builder
	asking []reflect.Type // those whose methods are being asked; a method may answer with its own type
}

func (o *observer) line(text string) {
	o.WriteString(text)
	o.WriteByte('\n')
}

func (o *observer) value(v reflect.Value) {
	switch {
	case !v.IsValid():
		o.line("nil")
	case v.Type() == reflect.TypeFor[error](), v.Type() == reflect.TypeFor[catalog.Figure]():
		o.line(fmt.Sprint(v))
	case v.Kind() == reflect.Interface:
		o.line(fmt.Sprintf("%T", concrete(v)))
		o.value(v.Elem())
	case v.Type().Implements(reflect.TypeFor[cam.Law]()):
		law := v.Interface().(cam.Law)
		o.value(reflect.ValueOf([]cam.State{law.At(0.1), law.At(0.45), law.At(0.8)}))
	case v.Kind() == reflect.Pointer:
		o.value(v.Elem())
	case v.Kind() == reflect.Struct:
		o.structure(v)
	case v.Kind() == reflect.Slice, v.Kind() == reflect.Array:
		o.line(strconv.Itoa(v.Len()))
		for i := range v.Len() {
			o.value(v.Index(i))
		}
	case v.Kind() == reflect.Map:
		var entries []string
		for key, member := range v.Seq2() {
			entries = append(entries, observed(key)+observed(member))
		}
		slices.Sort(entries)
		o.line(strings.Join(entries, ""))
	case v.CanFloat():
		o.line(strconv.FormatFloat(v.Float()+0, 'x', -1, 64)) // adding 0 makes −0 equal to 0
	case v.Kind() == reflect.String:
		o.line(v.String())
	default:
		o.line(fmt.Sprint(v))
	}
}

// concrete returns what an interface holds, but nil for a law, which is known by its motion alone.
func concrete(v reflect.Value) any {
	if _, isLaw := v.Interface().(cam.Law); isLaw {
		return nil
	}
	return v.Interface()
}

func (o *observer) structure(v reflect.Value) {
	opaque := false
	for field, member := range v.Fields() {
		if field.IsExported() {
			o.WriteString(field.Name + ": ")
			o.value(member)
		} else {
			opaque = true
		}
	}
	if !opaque || slices.Contains(o.asking, v.Type()) {
		return
	}
	o.asking = append(o.asking, v.Type())
	defer func() { o.asking = o.asking[:len(o.asking)-1] }()
	if program, ok := v.Interface().(cam.Program); ok {
		points, _ := program.Points(23)
		o.value(reflect.ValueOf(points))
	}
	pointer := reflect.New(v.Type())
	pointer.Elem().Set(v)
	for method, call := range pointer.Methods() {
		if call.Type().NumIn() == 0 && method.Name != "MarshalJSON" {
			for _, answer := range call.Call(nil) {
				o.WriteString(method.Name + "(): ")
				o.value(answer)
			}
		}
	}
}
