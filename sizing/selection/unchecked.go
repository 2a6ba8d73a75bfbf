package selection

// Unchecked is a check that was made of no part, because the duty does not give
// what it needs. A pass says nothing about it.
type Unchecked struct {
	Name  string `json:"name"`  // the [Check] that would be made, such as "estop_force"
	Needs string `json:"needs"` // the field to give, such as "estop_force_n", or what a verified code lacks
}

// String gives the check in words and its field, as in "life (life_h)".
func (u Unchecked) String() string { return wordingOf(u.Name).label + " (" + u.Needs + ")" }

// Unchecked returns the checks that were not made for want of input.
func (r *Result) Unchecked() []Unchecked { return r.sheet().unchecked }

// uncheckedIf records, on the duty's sheet, a check that lacks its field.
func (s *sheet) uncheckedIf(lacking bool, check, field string) {
	if lacking {
		s.unchecked = append(s.unchecked, Unchecked{check, field})
	}
}
