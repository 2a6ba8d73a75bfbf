package partno

import (
	"fmt"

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
