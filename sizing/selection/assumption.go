package selection

import "github.com/camdrive/camdrive/internal/guess"

// An Assumption says that a field of the duty may not mean what it was taken to mean. ID names
// the kind of guess, and Affects is the field's path, such as "bodies[0].diameter_mm". The
// sentence Taken says what was taken, and Otherwise how to ask for something else.
type Assumption = guess.Assumption

// The identifiers of assumptions. They never change.
const (
	AssumedRaised  = "raised-value"  // a value that would make the load too small was raised
	AssumedDefault = "default-value" // a field is not given, and its default makes the load smaller
)

// assume records an assumption, which is a warning too.
func (s *sheet) assume(id, field, taken, otherwise string) {
	a := Assumption{ID: id, Affects: field, Taken: taken, Otherwise: otherwise}
	s.assumptions, s.notes = append(s.assumptions, a), append(s.notes, a.String())
}
