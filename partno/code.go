package partno

import (
	"fmt"
	"strconv"
	"strings"
)

// Code is a well-formed order code, which may or may not be in a catalog. Its
// dynamic type is one of this package's code structs, never a pointer to one, so
// two codes are the same order exactly when they are ==. Later releases may add
// types: give a type switch a default case.
type Code interface {
	// String returns the canonical spelling.
	String() string
	// MarshalText returns the canonical spelling, or an error if the fields do not
	// make a code that parses back to them.
	MarshalText() ([]byte, error)

	// check reports the code's problems at the checker's vendor.
	check(*checker)
	// describe decodes a code that check did not find invalid.
	describe(*Reading)
}

// AnyCode holds a code of any family, for a field that is read from JSON or
// other text. Its zero value holds none, and is the empty text.
type AnyCode struct{ Code Code }

// String returns the canonical spelling.
func (a AnyCode) String() string {
	if a.Code == nil {
		return ""
	}
	return a.Code.String()
}

// MarshalText implements [encoding.TextMarshaler].
func (a AnyCode) MarshalText() ([]byte, error) {
	if a.Code == nil {
		return []byte{}, nil
	}
	return a.Code.MarshalText()
}

// UnmarshalText implements [encoding.TextUnmarshaler].
func (a *AnyCode) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		a.Code = nil
		return nil
	}
	return unmarshal(text, &a.Code)
}

func marshal(c Code) ([]byte, error) {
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

// numbered spells a numeric field after its prefix, or nothing if the field is absent.
func numbered(prefix string, n int) string {
	if n == 0 {
		return ""
	}
	return prefix + strconv.Itoa(n)
}

// padded spells n with leading zeros, or nothing if the field is absent.
func padded(n, digits int) string {
	s := numbered("", n)
	if s == "" {
		return ""
	}
	return strings.Repeat("0", max(0, digits-len(s))) + s
}

// joined puts sep between the parts that are present.
func joined(sep string, parts ...string) string {
	var b strings.Builder
	for _, p := range parts {
		if p != "" && b.Len() > 0 {
			b.WriteString(sep)
		}
		b.WriteString(p)
	}
	return b.String()
}
