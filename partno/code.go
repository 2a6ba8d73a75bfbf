package partno

import (
	"fmt"
	"strconv"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/catalog"
)

// Code is a well-formed order code, which may or may not be in a catalog. Its
// dynamic type is one of this package's code structs, never a pointer to one, so
// two codes are the same order exactly when they are ==. Later releases may add
// types: give a type switch a default case.
type Code interface {
	// String returns the canonical spelling.
	String() string
	// MarshalText returns the canonical spelling, or an error if the fields do not
	// make a code that parses back to them. The zero value is the empty text.
	MarshalText() ([]byte, error)

	// form declares the code's fields, as a vendor offers them.
	form(catalog.Vendor) form
}

func marshal[C interface {
	Code
	comparable
}](c C) ([]byte, error) {
	var zero C
	if c == zero {
		return []byte{}, nil
	}
	return spell(c)
}

// spell returns the canonical spelling, if that reads back as the code.
func spell(c Code) ([]byte, error) {
	text := c.String()
	back, err := Parse(text)
	if err != nil {
		return nil, err
	}
	if back != c {
		return nil, &ParseError{text, 0, len(text), fmt.Sprintf("it does not read back as %#v", c), ErrSyntax}
	}
	return []byte(text), nil
}

func unmarshal[C Code](text []byte, dst *C) error {
	if len(text) == 0 {
		var zero C
		*dst = zero
		return nil
	}
	code, err := Parse(string(text))
	if err != nil {
		return err
	}
	typed, ok := code.(C)
	if !ok {
		return &ParseError{string(text), 0, len(text), fmt.Sprintf("it is a %T, not a %T", code, *dst), ErrWrongFamily}
	}
	*dst = typed
	return nil
}

// numerals has every number of four digits, so that a field is spelt without allocating.
var numerals = sync.OnceValue(func() string {
	text := make([]byte, 0, 4*10000)
	for n := range 10000 {
		text = append(text, '0'+byte(n/1000), '0'+byte(n/100%10), '0'+byte(n/10%10), '0'+byte(n%10))
	}
	return string(text)
})

// numbered spells a numeric field after its prefix, or nothing if the field is absent.
func numbered(prefix string, n int) string {
	if n == 0 {
		return ""
	}
	return prefix + padded(n, 0)
}

// padded spells n with leading zeros to a width of at most four, or nothing if the field is absent.
func padded(n, width int) string {
	if n == 0 {
		return ""
	}
	if n < 0 || n >= 10000 {
		return strconv.Itoa(n)
	}
	text := numerals()[4*n : 4*n+4]
	for len(text) > width && text[0] == '0' {
		text = text[1:]
	}
	return text
}

// joined puts sep between the parts that are present.
func joined(sep string, parts ...string) string {
	size := 0
	for _, p := range parts {
		size += len(p) + len(sep)
	}
	var b strings.Builder
	b.Grow(size)
	for _, p := range parts {
		if p != "" && b.Len() > 0 {
			b.WriteString(sep)
		}
		b.WriteString(p)
	}
	return b.String()
}
