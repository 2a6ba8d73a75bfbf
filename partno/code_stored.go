package partno

import (
	"database/sql/driver"
	"encoding"
	"fmt"
)

// AnyCode holds a code of any family, for a field that is read from JSON, other
// text or a database. Its zero value holds none, and is the empty text or NULL.
//
// It checks the syntax alone, as [Parse] does, and so takes CRA9999Z-9ZZ-L1, which no
// catalog has. Use [ValidCode] for a field that takes only what can be ordered.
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
	return spell(a.Code)
}

// UnmarshalText implements [encoding.TextUnmarshaler].
func (a *AnyCode) UnmarshalText(text []byte) error { return unmarshal(text, &a.Code) }

// Value implements [driver.Valuer].
func (a AnyCode) Value() (driver.Value, error) { return toColumn(a) }

// Scan implements [database/sql.Scanner], for a column of text.
func (a *AnyCode) Scan(src any) error { return fromColumn(src, a) }

// ValidCode is [AnyCode] for a field that takes only a code that is [OK]. For any other, reading
// or writing it fails with a [*CheckError], whose text has the advice.
//
// The zero value holds no code, and is the empty text or NULL. So is a JSON field that was left
// out: where a code is required, test that Code is not nil.
type ValidCode struct{ Code Code }

// String returns the canonical spelling.
func (v ValidCode) String() string { return AnyCode(v).String() }

// MarshalText implements [encoding.TextMarshaler].
func (v ValidCode) MarshalText() ([]byte, error) {
	text, err := AnyCode(v).MarshalText()
	if err == nil {
		err = v.UnmarshalText(text) // what is stored must come back
	}
	if err != nil {
		return nil, err
	}
	return text, nil
}

// UnmarshalText implements [encoding.TextUnmarshaler]. After an error the value is unchanged.
func (v *ValidCode) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		v.Code = nil
		return nil
	}
	report := Check(string(text))
	if err := report.Err(); err != nil {
		return err
	}
	v.Code = report.Code
	return nil
}

// Value implements [driver.Valuer].
func (v ValidCode) Value() (driver.Value, error) { return toColumn(v) }

// Scan implements [database/sql.Scanner], for a column of text.
func (v *ValidCode) Scan(src any) error { return fromColumn(src, v) }

func toColumn(field encoding.TextMarshaler) (driver.Value, error) {
	text, err := field.MarshalText()
	if err != nil || len(text) == 0 {
		return nil, err
	}
	return string(text), nil
}

func fromColumn(src any, field encoding.TextUnmarshaler) error {
	switch src := src.(type) {
	case nil:
		return field.UnmarshalText(nil)
	case string:
		return field.UnmarshalText([]byte(src))
	case []byte:
		return field.UnmarshalText(src)
	}
	return fmt.Errorf("%w: a column of %T holds no text", ErrSyntax, src)
}
