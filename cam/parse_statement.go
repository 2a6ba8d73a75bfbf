package cam

import (
	"cmp"
	"math"
	"strings"
)

const wantKeyword = "dwell, rise, fall, index or blend"

// keywordOf returns the keyword that a word stands for, or "".
func keywordOf(word string) string {
	switch word = strings.ToLower(word); word {
	case "dwell", "rise", "fall", "index", "blend", "advance", "point":
		return word
	case "lift":
		return "rise"
	case "return":
		return "fall"
	}
	return ""
}

// A statement is a segment as it was written.
type statement struct {
	keyword  string
	where    words
	stroke   quantity // negative for a fall
	duration duration
	law      string
	// doubtfulInches marks a stroke whose "in" could also be the English word, as in "rise 2 in 90°".
	doubtfulInches bool
}

// A script is a program as it was written.
type script struct {
	segments       []statement
	speed, advance *quantity
	points         []Point
	columns        int        // of the points
	positions      []quantity // those of them that have a unit
}

// read adds one statement.
func (s *script) read(w words) error {
	endsInRPM := strings.HasSuffix(strings.ToLower(strings.TrimSpace(w.text[w.offset:])), "rpm")
	if ahead := w; ahead.skip("at", "speed") || endsInRPM && startsWithNumber(w) {
		isSpeed := func(q quantity) bool { return q.base == "rpm" && q.number > 0 }
		return ahead.setting(&s.speed, "a speed above 0, such as 60 rpm", isSpeed, "rpm")
	}
	next := statement{where: w}
	if startsWithNumber(w) { // only a range may come first, as in "0-120 rise 20 MS"
		var err error
		if next.duration, err = w.duration(false); err != nil || !next.duration.ranged {
			return next.where.reject(wantKeyword)
		}
	}
	before := w
	switch next.keyword = keywordOf(w.next()); {
	case next.keyword == "", next.duration.ranged && (next.keyword == "advance" || next.keyword == "point"):
		return before.reject(wantKeyword)
	case next.keyword == "advance":
		anySign := func(quantity) bool { return true }
		return w.setting(&s.advance, "how far the follower gets in a turn", anySign, "mm", "deg")
	case next.keyword == "point" && len(s.segments) == 0:
		return s.readPoint(w)
	case next.keyword == "point", len(s.points) > 0:
		return before.reject("either segments or points, not both")
	}
	err := next.read(w)
	s.segments = append(s.segments, next)
	if err != nil {
		return inSegment(err, len(s.segments)-1)
	}
	return nil
}

func startsWithNumber(w words) bool {
	_, ok := w.number()
	return ok
}

// setting reads the one quantity of a statement that may stand once.
func (w words) setting(dst **quantity, want string, allowed func(quantity) bool, bases ...string) error {
	q, ok := w.quantity(bases...)
	switch {
	case !ok || !w.atBreak() || !allowed(q):
		return q.where.reject(want)
	case *dst != nil:
		return q.where.reject("it only once")
	}
	*dst = &q
	return w.end()
}

func (w words) end() error {
	if !w.done() {
		return w.reject("a comma before the next segment")
	}
	return nil
}

func (s *script) readPoint(w words) error {
	var row [4]float64
	columns := 0
	for ; columns < cmp.Or(s.columns, len(row)); columns++ {
		if s.columns == 0 && columns == 2 && w.done() {
			break // the first point may end here, and the others have as many numbers as it has
		}
		before := w
		var ok bool
		row[columns], ok = w.number()
		// A position may name its unit. It cannot be converted, as its derivatives have none.
		if ahead := w; ok && columns == 1 {
			if u := ahead.unit(); u.size == 1 && (u.base == "mm" || u.base == "deg") {
				w, s.positions = ahead, append(s.positions, quantity{row[1], u, before})
			}
		}
		if !ok || !w.atBreak() {
			return before.reject("a number: each point has an angle and a position, or also a slope and a curvature")
		}
	}
	s.points, s.columns = append(s.points, Point{row[0], row[1], row[2], row[3]}), columns
	return w.end()
}

// read takes what follows the keyword.
func (s *statement) read(w words) (err error) {
	if s.keyword != "dwell" {
		if err = s.readStroke(&w); err != nil {
			return err
		}
	}
	if s.keyword == "fall" {
		s.stroke.number = -s.stroke.number
	}
	hasLaw := s.keyword != "dwell" && s.keyword != "blend"
	if !s.duration.ranged && !(s.keyword == "dwell" && w.done()) {
		if s.duration, err = w.duration(hasLaw); err != nil {
			return err
		}
	}
	if !hasLaw {
		return w.end()
	}
	w.skip("with", "using", "by")
	if w.done() {
		return w.reject("the name of a law")
	}
	s.law = strings.TrimSpace(w.text[w.offset:])
	return w.checkNoSegmentFollows()
}

// checkNoSegmentFollows finds a keyword after a law's name, where a comma was left out.
func (w words) checkNoSegmentFollows() error {
	const longestName = 8 // words
	start := w.offset
	for range longestName {
		w.next()
		ahead := w
		ahead.skip("then", "and")
		if keywordOf(ahead.next()) != "" {
			if law, _ := findLaw(w.text[start:w.offset], nil); law != nil {
				return w.end()
			}
		}
	}
	return nil
}

// mostDoubtfulInches bounds the strokes for which a lone "in" is surely a unit.
// Few cams lift farther, and "rise 20 in 90°" is good English.
const mostDoubtfulInches = 4

func (s *statement) readStroke(w *words) error {
	want, signed := "a stroke above 0", s.keyword == "blend"
	if signed {
		want = "a stroke, which may be 0 or negative"
	}
	w.skip("by", "of")
	q, ok := w.quantity("mm", "deg")
	if !ok || !w.atBreak() || q.number <= 0 && !signed {
		return q.where.reject(want + ", bare or in mm, in or deg")
	}
	written := strings.Fields(w.text[q.where.offset:w.offset])
	s.stroke = q
	s.doubtfulInches = q.number != 0 && strings.EqualFold(written[len(written)-1], "in") && startsWithNumber(*w)
	if s.doubtfulInches && math.Abs(q.number) > mostDoubtfulInches {
		digits := strings.Join(written[:len(written)-1], " ")
		want = digits + "in for inches or " + digits + "mm for millimetres, as this could be either"
		return words{w.text, w.offset - len("in")}.reject(want)
	}
	return nil
}
