package dutyfile

import (
	"encoding/json"
	"fmt"
	"reflect"
)

// Write returns a struct of the kind as compact JSON. An optional field that is
// not given is null if nulls is set, and is otherwise left out.
func (k Kind) Write(v reflect.Value, nulls bool) ([]byte, error) {
	w := writer{out: fmt.Appendf(nil, `{"kind":%q`, k.Name), nulls: nulls}
	w.fields(v, k.Fields)
	return append(w.out, '}'), w.err
}

type writer struct {
	out   []byte
	nulls bool
	err   error
}

func (w *writer) comma() {
	if last := w.out[len(w.out)-1]; last != '{' && last != '[' {
		w.out = append(w.out, ',')
	}
}

func (w *writer) fields(v reflect.Value, fields []Field) {
	for i := range fields {
		f := &fields[i]
		value := v.FieldByIndex(f.index)
		absent := f.Optional && value.IsZero()
		if absent && !w.nulls {
			continue
		}
		w.comma()
		if w.out = fmt.Appendf(w.out, "%q:", f.Name); absent {
			w.out = append(w.out, "null"...)
		} else {
			w.value(reflect.Indirect(value), f)
		}
	}
}

func (w *writer) value(v reflect.Value, f *Field) {
	switch {
	case f.Type == Object:
		w.object(v, f.Fields)
	case f.Type == Array && !v.IsNil():
		defer func(outer bool) { w.nulls = outer }(w.nulls)
		w.out, w.nulls = append(w.out, '['), w.nulls && !f.brief
		for i := range v.Len() {
			w.comma()
			w.object(v.Index(i), f.Fields)
		}
		w.out = append(w.out, ']')
	default:
		text, err := json.Marshal(v.Interface())
		if w.out = append(w.out, text...); err != nil {
			w.err = fmt.Errorf("%s: %w", f.Name, err)
		}
	}
}

func (w *writer) object(v reflect.Value, fields []Field) {
	w.out = append(w.out, '{')
	w.fields(v, fields)
	w.out = append(w.out, '}')
}
