package dutyfile

import (
	"encoding/json"
	"fmt"
	"reflect"
)

// A Style says how to write a duty.
type Style struct {
	Nulls     bool              // an optional field that is not given is null, and not left out
	Spellings map[string]string // as in a [File]
}

// Write returns a struct of the kind as compact JSON.
func (k Kind) Write(v reflect.Value, style Style) ([]byte, error) {
	w := writer{out: fmt.Appendf(nil, `{"kind":%q`, k.Name), Style: style}
	w.fields(v, k.Fields, "")
	return append(w.out, '}'), w.err
}

type writer struct {
	Style
	out []byte
	err error
}

func (w *writer) comma() {
	if last := w.out[len(w.out)-1]; last != '{' && last != '[' {
		w.out = append(w.out, ',')
	}
}

func (w *writer) fields(v reflect.Value, fields []Field, path string) {
	for i := range fields {
		f := &fields[i]
		value := v.FieldByIndex(f.index)
		absent := f.Optional && value.IsZero()
		if absent && !w.Nulls {
			continue
		}
		inner := joinPath(path, f.Name)
		spelling := f.Spelt(w.Spellings[inner])
		if spelling.Factor != 1 {
			value = reflect.ValueOf(spelling.Of(value.Float()))
		}
		w.comma()
		w.out = fmt.Appendf(w.out, "%q:", spelling.Name)
		if absent {
			w.out = append(w.out, "null"...)
		} else {
			w.value(reflect.Indirect(value), f, inner)
		}
	}
}

func (w *writer) value(v reflect.Value, f *Field, path string) {
	switch f.Type {
	case Object:
		w.object(v, f.Fields, path)
	case Array:
		nulls := w.Nulls
		w.Nulls = nulls && !f.brief
		w.out = append(w.out, '[')
		for i := range v.Len() {
			w.comma()
			w.object(v.Index(i), f.Fields, fmt.Sprintf("%s[%d]", path, i))
		}
		w.out = append(w.out, ']')
		w.Nulls = nulls
	default:
		text, err := json.Marshal(v.Interface())
		if err != nil {
			w.err = fmt.Errorf("%s: %w", f.Name, err)
		}
		w.out = append(w.out, text...)
	}
}

func (w *writer) object(v reflect.Value, fields []Field, path string) {
	w.out = append(w.out, '{')
	w.fields(v, fields, path)
	w.out = append(w.out, '}')
}
