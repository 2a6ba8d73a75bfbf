// Package guess has the one type in which every package reports a guess about its input.
// Each of them exports it under the name Assumption.
package guess

// An Assumption says that input could be read in more than one way, and which way was taken.
type Assumption struct {
	// ID names the kind of guess. It never changes, where the sentences may.
	ID string `json:"id"`
	// Affects names the figure or the input that the guess changes, as JSON names it. It is empty for the whole result.
	Affects string `json:"affects,omitempty"`
	// Taken is a sentence that says what was taken.
	Taken string `json:"taken"`
	// Otherwise is a sentence that says how to ask for another reading.
	Otherwise string `json:"otherwise"`
}

// String returns both sentences.
func (a Assumption) String() string {
	if a.Otherwise == "" {
		return a.Taken
	}
	return a.Taken + " " + a.Otherwise
}
