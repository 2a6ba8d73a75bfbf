package partno

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// MaxInputBytes is the longest text that is looked at. Longer text is refused at once.
const MaxInputBytes = 256

// The kinds of failure that a [ParseError] wraps.
var (
	ErrTooLong       = errors.New("partno: too long")
	ErrEmpty         = errors.New("partno: no code")
	ErrUnknownSeries = errors.New("partno: unknown series")
	ErrSyntax        = errors.New("partno: malformed code")
	// ErrWrongFamily comes from unmarshalling a code into the type of another family.
	ErrWrongFamily = errors.New("partno: code of another family")
	// ErrNotOffered is for a well-formed code that is not ok, in a [CheckError], or that gives [Choices] and
	// [Equivalents] nothing to go on.
	ErrNotOffered = errors.New("partno: not offered")
)

// ParseError says why text is not a well-formed code.
type ParseError struct {
	Input      string
	Start, End int // the bytes of Input at fault; equal where something is missing
	Reason     string
	Err        error // one of the Err variables
}

func (e *ParseError) Error() string {
	return fmt.Sprintf("partno: parsing %q: %s", shortened(e.Input), e.Reason)
}

// Unwrap returns the kind of failure.
func (e *ParseError) Unwrap() error { return e.Err }

// Parse reads the syntax of a code, without asking whether any catalog has it:
// CRA1610A-1BF-L1000 parses, and so does the bare model ORS100. Use [Check] to
// know whether a code can be ordered. The error is a [*ParseError].
//
// A rack length or ring segment with a count of zero is dropped, since Kamo's
// forms ask for one where none is wanted: A36X10+A18X0 is A36X10.
func Parse(s string) (Code, error) {
	p := parse(s)
	if p.isMalformed() {
		return nil, p.parseError(s)
	}
	return p.code, nil
}

// MustParse is [Parse] for a code known to be well formed. It panics on an error.
func MustParse(s string) Code {
	code, err := Parse(s)
	if err != nil {
		panic(err)
	}
	return code
}

// fault is a syntax error, placed in the normalised text.
type fault struct {
	kind   error
	id     ProblemID // the same, as a report names it
	at     spelling.Span
	reason string // empty for an unexpected token, which is worded only if asked for
}

// parsed is the outcome of reading one text: a code and where its fields stand, or a fault.
type parsed struct {
	spelling.Normalised
	series  string
	family  *family
	code    Code
	at      [placeCount]spelling.Span
	fault   *fault
	leftOut string // a length or angle with a count of zero
}

func parse(input string) *parsed {
	if len(input) > MaxInputBytes {
		return &parsed{fault: &fault{kind: ErrTooLong, id: ProblemTooLong}}
	}
	dropped := spelling.Normalise(input, spelling.SpacesDropped)
	if !dropped.Spaced {
		return parseNormal(dropped)
	}
	first, second := dropped, spelling.Normalise(input, spelling.SpacesSeparate)
	// An indexer's fields are bare numbers and letters, which only the spaces keep apart.
	if f := familyOf(spelling.SeriesOf(dropped.Text)); f != nil && f.bare {
		first, second = second, first
	}
	p := parseNormal(first)
	if p.fault == nil {
		return p
	}
	// If both readings fail, the one that got further has the likelier fault.
	q := parseNormal(second)
	if q.fault == nil || q.reach() > p.reach() {
		return q
	}
	return p
}

func (p *parsed) isMalformed() bool { return p.fault != nil }

// reach is how much of the input was read before the fault.
func (p *parsed) reach() int {
	start, _ := p.InInput(p.fault.at)
	return start
}

func parseNormal(n spelling.Normalised) *parsed {
	p := &parsed{Normalised: n, series: spelling.SeriesOf(n.Text)}
	p.at[seriesPlace] = spelling.Span{Start: 0, End: uint16(len(p.series))}
	if f := familyOf(p.series); f != nil && (f.isName == nil || f.isName(n.Text)) {
		p.family = f
	}
	switch {
	case n.Text == "":
		p.fault = &fault{kind: ErrEmpty, id: ProblemEmpty, reason: "there is no code here"}
	case p.family == nil:
		at := spelling.Span{Start: 0, End: uint16(max(1, len(p.series)))}
		p.fault = &fault{kind: ErrUnknownSeries, id: ProblemUnknownSeries, at: at}
	default:
		p.code = p.family.read(p)
		if end := p.Whole().End; strings.HasSuffix(n.Text, "-") {
			p.fail(spelling.Span{Start: end - 1, End: end}, "the code ends in a separator, so a field may be lost")
		}
	}
	return p
}

// fail records a syntax error, unless one was met before it.
func (p *parsed) fail(at spelling.Span, reason string) {
	if p.fault == nil {
		p.fault = &fault{ErrSyntax, ProblemSyntax, at, reason}
	}
}

func (p *parsed) parseError(input string) *ParseError {
	f := p.fault
	start, end := p.InInput(f.at)
	reason := f.reason
	switch {
	case f.kind == ErrTooLong:
		end = len(input)
		reason = fmt.Sprintf("the text is %d bytes long, and no code is over %d", len(input), MaxInputBytes)
	case reason == "" && start < end && spelling.IsForeign(p.Text[f.at.Start]):
		kind := choose(p.Text[f.at.Start] == spelling.Foreign, "character ", "Cyrillic or Greek letter ")
		reason = "no code has the " + kind + strconv.QuoteToGraphic(input[start:end])
	case f.kind == ErrUnknownSeries && familyOf(p.series) != nil:
		reason = "no Kamo, RAS, Sejin, Otsuka or Tsubaki catalog names such a model of " + p.series
	case f.kind == ErrUnknownSeries:
		reason = "no Kamo, RAS, Sejin, Otsuka or Tsubaki code begins with " + strconv.QuoteToGraphic(input[start:end])
	case reason == "" && start == end:
		reason = "the code stops short; it should look like " + p.family.example
	case reason == "":
		reason = strconv.QuoteToGraphic(input[start:end]) + " does not belong here; the code should look like " +
			p.family.example
	}
	return &ParseError{input, start, end, reason, f.kind}
}

func trimSeparators(text string) string {
	return strings.TrimRightFunc(text, func(r rune) bool { return spelling.Fold(r) == '-' || spelling.Fold(r) == ' ' })
}

// shortened cuts over-long input down for a message.
func shortened(input string) string {
	if len(input) <= MaxInputBytes {
		return input
	}
	return strings.ToValidUTF8(input[:40], "") + "…"
}
