package partno

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/camdrive/camdrive/catalog"
)

// Report is what [Check] found. Its slices are never nil, so JSON has [] for none.
type Report struct {
	Input     string `json:"input"`
	Status    Status `json:"status"`
	Code      Code   `json:"-"`         // nil if the text is malformed
	Canonical string `json:"canonical"` // empty if the text is malformed
	// Vendors are those at which the code has this status. For an invalid code they
	// are the ones that come nearest to having it.
	Vendors  []catalog.Vendor `json:"vendors"`
	Problems []Problem        `json:"problems"` // worst first, then from left to right
	Readings []Reading        `json:"readings"` // one for each vendor, unless the code is invalid
}

// UnmarshalJSON reads what [encoding/json] wrote of a report, and brings Code back
// from Canonical. A struct that embeds a Report and is read from JSON needs its own method.
func (r *Report) UnmarshalJSON(data []byte) error {
	type fields Report
	if err := json.Unmarshal(data, (*fields)(r)); err != nil {
		return err
	}
	return unmarshal([]byte(r.Canonical), &r.Code)
}

// Err returns nil if the code is [OK], and otherwise a [*CheckError]. So a code that is special
// or incomplete is an error too: it cannot be ordered as it stands.
func (r Report) Err() error {
	if r.Status == OK {
		return nil
	}
	return &CheckError{r}
}

// CheckError is the error of a code that is not ok.
type CheckError struct{ Report Report }

// Error gives the status, every problem and the advice, on one line.
func (e *CheckError) Error() string {
	r := e.Report
	text := fmt.Sprintf("partno: %q is %s", shortened(r.Input), cmp.Or(r.Status, "not checked"))
	text = joined(": ", text, strings.Join(mapped(r.Problems, func(p Problem) string { return p.Message }), "; "))
	if len(r.Problems) > 0 && len(r.Problems[0].Suggestions) > 0 {
		text += "; try " + r.Problems[0].Advice()
	}
	return text
}

// Unwrap returns the [*ParseError] of malformed text, and [ErrNotOffered] for a well-formed code.
func (e *CheckError) Unwrap() error {
	if _, err := Parse(e.Report.Input); err != nil {
		return err
	}
	return ErrNotOffered
}

// Diagnostic shows the text once with every fault marked, then each problem, then the suggestions:
//
//	CRA1610A-1BF-L1000
//	             ^^^^^
//	invalid: 1000 mm is not a whole number of 16 mm teeth, and the longest CRA1610A is 992 mm
//	try: CRA1610A-1BF-L992
//
// It has no final newline, and is empty for a code that is ok.
func (r Report) Diagnostic() string {
	if len(r.Problems) == 0 {
		return ""
	}
	lines := []string{printable(shortened(r.Input)), r.marks()}
	for _, p := range r.Problems {
		lines = append(lines, string(p.Status)+": "+p.Message)
	}
	switch advice := r.Problems[0]; {
	case len(advice.Caveats) > 0:
		for i, code := range advice.Suggestions {
			lines = append(lines, joined("\n     ", choose(i == 0, "try: ", " or: ")+code, advice.Caveats[code]))
		}
	case len(advice.Suggestions) > 0:
		lines = append(lines, "try: "+advice.Advice())
	}
	return joined("\n", lines...)
}

// marks returns the line of carets under the input. A problem of the whole text has none.
func (r Report) marks() string {
	var line []byte
	for _, p := range r.Problems {
		placed := 0 <= p.Start && p.Start <= p.End && p.End <= len(r.Input)
		if !placed || p.ID == ProblemMissingFields || p.ID == ProblemTooLong || p.ID == ProblemEmpty {
			continue
		}
		from, width := columns(r.Input[:p.Start]), max(1, columns(r.Input[p.Start:p.End]))
		line = append(line, strings.Repeat(" ", max(0, from+width-len(line)))...)
		copy(line[from:], strings.Repeat("^", width))
	}
	return string(line)
}

// String shows the whole report: the diagnostic or the word ok, then each reading.
func (r Report) String() string {
	parts := []string{r.Diagnostic()}
	if r.Status == OK {
		parts[0] = r.Canonical + "\nok"
	}
	if len(r.Readings) > 1 {
		parts = append(parts, "note: "+list(mapped(r.Vendors, catalog.Vendor.Name), "and")+
			" both have this code, for different parts, so name the vendor on the order")
	}
	return strings.Join(append(parts, mapped(r.Readings, Reading.String)...), "\n")
}

// printable keeps control characters in the input from moving the cursor.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.IsControl(r), r == '\u2028', r == '\u2029':
			return ' '
		}
		return r
	}, s)
}

// columns is the width of s on a terminal.
func columns(s string) (n int) {
	for _, r := range printable(s) {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}
