package cam

import "strings"

// ParseProgram reads a program such as
//
//	rise 20mm 120° mod sine, dwell 60°, return 20mm 120° cycloid, dwell
//
// Statements are parted by commas, semicolons or line ends. Letter case does not
// matter, and # or // begins a comment.
//
//	dwell ANGLE             with no ANGLE, a last dwell takes the rest of the turn
//	rise  STROKE ANGLE LAW  or lift
//	fall  STROKE ANGLE LAW  or return
//	index STROKE ANGLE LAW  a rise that is not taken back
//	blend STROKE ANGLE      a move by [Blend], whose stroke may be 0 or negative
//	advance STROKE          where the turn ends, for [NewAdvancing]
//	at SPEED rpm            see [Program.SpeedRPM]
//	point X Y [V A]         in place of segments, for [NewSpline] or [NewQuinticSpline];
//	                        Y may have mm or deg after it
//
// A STROKE is above 0: bare, or in mm, cm, in or deg. Lengths become millimetres.
// An ANGLE is in degrees, bare or with ° or deg, or a time in s or ms, or a range
// of either such as 0-120. Times fix the speed. Numbers may be fractions.
//
// A LAW is a name for [ByName]. Here a polynomial's end conditions may also be in
// the unit of the stroke per degree, radian or second: v1=0.2/deg a1=-300/s2.
//
// A program with an index advances by its indexes and blends. If it has two dwells
// and states no advance, it must get as far from each to the next.
//
// Besides a [*SyntaxError], the errors are those of the functions named above. For a text
// from a user, [ReadProgram] also gives the guesses and the notes.
func ParseProgram(text string) (Program, error) {
	s, err := parseScript(text)
	if err != nil {
		return Program{}, err
	}
	return s.program(0)
}

// parseScript takes down the statements as they are written. [script.program] then works out what they imply.
func parseScript(text string) (s script, err error) {
	for start := 0; start < len(text); {
		end, next, err := statementEnd(text, start)
		if w := (words{text[:end], start}); err == nil && !w.done() {
			err = s.read(w)
		}
		if err != nil {
			return s, err
		}
		start = next
	}
	if len(s.segments)+len(s.points) == 0 {
		return s, &SyntaxError{len(text), "", wantKeyword}
	}
	return s, nil
}

// statementEnd returns where the statement at start ends, and where the next begins.
func statementEnd(text string, start int) (end, next int, err error) {
	const digits = "0123456789"
	isDigit := func(i int) bool { return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9' }
	for end = start; end < len(text); end++ {
		switch c := text[end]; {
		case c == ',' && isDigit(end-1) && isDigit(end+1):
			// 1,5 could be one number, or the end of one statement and the start of the next.
			from := len(strings.TrimRight(text[:end], digits))
			to := len(text) - len(strings.TrimLeft(text[end+1:], digits))
			const want = "a decimal point, no mark between thousands, or a space after a comma that ends a segment"
			return end, end, &SyntaxError{from, text[from:to], want}
		case c == ',', c == ';', c == '\r', c == '\n':
			return end, end + 1, nil
		case c == '#', strings.HasPrefix(text[end:], "//"):
			if i := strings.IndexAny(text[end:], "\r\n"); i >= 0 {
				return end, end + i, nil
			}
			return end, len(text), nil
		}
	}
	return end, end, nil
}
