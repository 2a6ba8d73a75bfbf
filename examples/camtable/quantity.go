package main

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/internal/units"
)

// A quantity is the value of a flag that may have a unit, as in -roller 1in.
type quantity struct {
	value *float64
	unit  units.Unit // of the value, and of a bare number
	typed string
}

func (q *quantity) Set(text string) (err error) {
	q.typed = strings.TrimSpace(text)
	if *q.value, _, err = units.Read(text, q.unit); err != nil {
		return fmt.Errorf("it %w", err)
	}
	return nil
}

func (q *quantity) String() string { return q.typed }

func (q *quantity) isBareLength() bool {
	endsInDigit := strings.TrimRightFunc(q.typed, unicode.IsDigit) != q.typed
	return q.unit == units.MM && endsInDigit && *q.value != 0
}
