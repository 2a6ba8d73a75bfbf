package cam

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// ErrSyntax is wrapped by every [SyntaxError].
var ErrSyntax = errors.New("cam: bad program syntax")

// A SyntaxError reports text that [ParseProgram] cannot read.
type SyntaxError struct {
	Offset int    // in bytes, of the word at fault or of where one is missing
	Found  string // that word; empty if it is missing
	Want   string // what belongs there
}

// Error gives the place, what stands there and what belongs there.
func (e *SyntaxError) Error() string {
	found := "nothing"
	if e.Found != "" {
		found = fmt.Sprintf("%.60q", e.Found)
	}
	return fmt.Sprintf("%v at offset %d: found %s, want %s", ErrSyntax, e.Offset, found, e.Want)
}

// Unwrap returns [ErrSyntax].
func (e *SyntaxError) Unwrap() error { return ErrSyntax }

// ParseProgram reads a program such as
//
//	rise 20 120 MS, dwell 60, fall 20 120 MS, dwell 60
//
// Segments are parted by commas, semicolons or line ends, and each is one of
//
//	dwell ANGLE
//	rise  STROKE ANGLE LAW
//	fall  STROKE ANGLE LAW
//	index STROKE ANGLE LAW
//
// ANGLE is in degrees of cam rotation, and STROKE is above 0. LAW is a hyphenated
// name for [ByName], and the word "reversed" after it applies [Reverse]. Letter
// case does not matter.
//
// An index is a rise that is not taken back: it makes the program an indexer
// whose step is the stroke of the first index. Besides a [*SyntaxError], the
// errors are those of [ByName], [NewProgram] and [NewIndexer].
func ParseProgram(text string) (Program, error) {
	var segments []Segment
	step := 0.0
	for start := 0; start < len(text); {
		end := len(text)
		if i := strings.IndexAny(text[start:], ",;\r\n"); i >= 0 {
			end = start + i
		}
		w := words{text[:end], start}
		start = end + 1
		if w.done() {
			continue
		}
		segment, index, err := w.segment()
		if err != nil {
			return Program{}, inSegment(err, len(segments))
		}
		if index && step == 0 {
			step = segment.Stroke
		}
		segments = append(segments, segment)
	}
	switch {
	case len(segments) == 0:
		return Program{}, &SyntaxError{len(text), "", wantKeyword}
	case step != 0:
		return NewIndexer(step, segments...)
	}
	return NewProgram(segments...)
}

const wantKeyword = "dwell, rise, fall or index"

// words reads one segment, which is text[offset:].
type words struct {
	text   string
	offset int
}

// done skips white space and reports whether nothing follows it.
func (w *words) done() bool {
	w.offset = len(w.text) - len(strings.TrimLeftFunc(w.text[w.offset:], unicode.IsSpace))
	return w.offset == len(w.text)
}

// next returns the next word, which is empty at the end.
func (w *words) next() string {
	w.done()
	word := w.text[w.offset:]
	if i := strings.IndexFunc(word, unicode.IsSpace); i >= 0 {
		word = word[:i]
	}
	w.offset += len(word)
	return word
}

// reject blames the word just read.
func (w *words) reject(word, want string) error {
	return &SyntaxError{w.offset - len(word), word, want}
}

func (w *words) number(want string) (float64, error) {
	word := w.next()
	x, err := strconv.ParseFloat(word, 64)
	if err != nil || !(x > 0 && finite(x)) {
		return 0, w.reject(word, want+" above 0")
	}
	return x, nil
}

func (w *words) segment() (s Segment, index bool, err error) {
	word := w.next()
	keyword := strings.ToLower(word)
	switch keyword {
	case "dwell":
	case "rise", "fall", "index":
		if s.Stroke, err = w.number("a stroke"); err != nil {
			return s, false, err
		}
	default:
		return s, false, w.reject(word, wantKeyword)
	}
	if s.AngleDeg, err = w.number("an angle in degrees"); err != nil {
		return s, false, err
	}
	if keyword == "fall" {
		s.Stroke = -s.Stroke
	}
	if keyword != "dwell" {
		if s.Law, err = w.law(); err != nil {
			return s, false, err
		}
	}
	if !w.done() {
		return s, false, w.reject(w.next(), "a comma before the next segment")
	}
	return s, keyword == "index", nil
}

func (w *words) law() (Law, error) {
	name := w.next()
	if name == "" {
		return nil, w.reject("", "the name of a law")
	}
	law, err := ByName(name)
	if ahead := *w; strings.EqualFold(ahead.next(), "reversed") {
		*w, law = ahead, Reverse(law)
	}
	return law, err
}
