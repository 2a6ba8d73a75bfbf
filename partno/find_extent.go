package partno

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/internal/count"
	"github.com/camdrive/camdrive/partno/internal/scan"
	"github.com/camdrive/camdrive/partno/internal/slip"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// move is what becomes of a piece of text after a code.
type move uint8

const (
	take move = iota // it is more of the code, and so are those that were held
	hold             // it is, only if a later one is: the "+ R C B" before a number
	end              // the code ends before it
)

// extentRules tell more of a code from the words after it. A piece that none applies to is taken.
// Those that need no parsing come first.
var extentRules = []rule[*step, move]{
	{"the next code", end, "«special OB63-12» «ok TGX50-M»", func(s *step) bool {
		return !s.has(scan.Join) && hasLead(s.raw())
	}},
	{"a word", end, "«special OB63-12»-INDEXER", func(s *step) bool {
		next, _ := utf8.DecodeRuneInString(s.after())
		return scan.IsWord(s.Text) || scan.IsLatin(next) // the piece stopped at an accent
	}},
	{"a CAD suffix", end, "«incomplete ORS100»-1@Axis", func(s *step) bool {
		return scan.IsCADSuffix(s.Text, s.after())
	}},
	{"a quantity", end, "«incomplete ORS100» 2 pcs", func(s *step) bool {
		return !s.has(scan.Join|scan.Times) && s.isNumber() && count.Begins(s.after())
	}},
	{"an axis", end, "«ok CRA1610A-1BF-L992» X2軸用", func(s *step) bool {
		after := strings.ToLower(strings.TrimLeft(s.after(), " -"))
		return s.isLoose() && s.Text[0] == 'X' && slices.ContainsFunc(axisWords, func(w string) bool {
			return strings.HasPrefix(after, w)
		})
	}},
	{"small letters after capitals", end, "«incomplete OB60» on order", func(s *step) bool {
		return s.isLoose() && !s.hasDigit() && s.Text != "X" && endsSmall(s.raw()) && !hasLowerCase(s.head()) &&
			!s.endsText()
	}},
	{"a mark of thousands", take, "«invalid CRP008-R-S-1,000»", func(s *step) bool {
		digit := len(s.best.code) - len(strings.TrimRight(s.best.code, digits))
		return s.text[s.best.end:s.Piece.Start] == "," && digit == 1 && leadingDigits(s.Text) == 3 && !s.best.isWhole()
	}},
	{"a whole code before a comma or a new line", end, "«ok CPA1610B-1B»\n* 2 racks", func(s *step) bool {
		return s.has(scan.Break|scan.Underscore) && s.best.isWhole()
	}},
	{"two numbers that would read as one", hold, "a «invalid CRA1610A-1BF-L99» 2", func(s *step) bool {
		if !s.isLoose() || !s.isNumber() || !s.followsDigit() || s.best.isMalformed() || s.longer.isMalformed() {
			return false
		}
		addsField := strings.HasPrefix(s.longer.parsed().code.String(), s.best.parsed().code.String()+"-")
		return !addsField && s.longer.status() != Incomplete
	}},
	{"a code but for a slip", take, "«invalid OB150_5N»", func(s *step) bool {
		return !s.best.isWhole() && !s.isNumber() && s.longer.status() == Invalid && s.longer.isWithin(slip.Likely)
	}},
	{"the rest of a garbled code", take, "«invalid CRB008 R S 1000»", func(s *step) bool {
		return s.best.isMalformed() && s.longer.reading(slip.AnyOne).Unread == 0 && !s.best.isWithin(slip.AnyOne)
	}},
	{"a mistyped half of a set", take, "«invalid CPA1610B-1B/CRA161OA-1BF-L992»", func(s *step) bool {
		return s.text[s.best.end:s.Piece.Start] == "/" && s.longer.isMalformed() && s.longer.isWithin(slip.AnyOne)
	}},
	{"a length", take, "a «invalid CRA1610A 3BY L99Q» b", func(s *step) bool {
		isLength := s.Text[0] == 'L' && leadingDigits(s.Text[1:]) > 0 || s.has(scan.Equals)
		// After a whole code, only a second length with its count: it has lost its +.
		return isLength && !s.has(scan.Break) && (!s.best.isWhole() || strings.Contains(s.Text, "X"))
	}},
	{"a broken second part", take, "«invalid TGX35-M/2»", func(s *step) bool {
		return s.gaps&^scan.Dash == scan.Join && s.gaps == s.Gap && s.hasDigit() &&
			(!hasLead(s.raw()) || strings.HasPrefix(s.Text, "RCB"))
	}},
	{"broken fields", take, "a «invalid CRA1610A 11BQ-L992» b", func(s *step) bool {
		hasFields := leadingDigits(s.Text) > 0 && !s.isNumber() && strings.Contains(s.Text, "-")
		return !s.best.isWhole() && s.gaps&^scan.Dash == scan.Space && s.hasDigit() &&
			(hasFields || s.has(scan.Dash) && s.best.spaced)
	}},
	{"no code with it", hold, "«ok TGX35-M» X2", func(s *step) bool { return s.longer.isMalformed() }},
	{"no whole code beyond a comma or a new line", hold, "«incomplete ORS100», 2", func(s *step) bool {
		return s.has(scan.Break|scan.Underscore) && !s.has(scan.Dash) && !s.longer.isWhole()
	}},
	// A special code may take any further fields, and so would take the words after it.
	{"loose words after a whole code", hold, "a «special SFP125-10» M8", func(s *step) bool {
		if !s.best.isWhole() || s.has(scan.Join|scan.Times) || s.longer.status() == OK {
			return false
		}
		if s.longer.status() != Special {
			return !strings.HasPrefix(s.added(), "X") // a count, if a wrong one
		}
		return !s.isSpeltOut() && (s.best.status() == OK || !s.best.spaced && s.hasDigit() && !s.endsText())
	}},
	{"a number that makes it wrong", hold, "«incomplete CRP008-R-S» 2", func(s *step) bool {
		return s.isLoose() && s.isNumber() && s.longer.status() == Invalid && !s.best.spaced && !s.best.isWhole() &&
			!(s.endsText() && len(s.Text) > 1)
	}},
}

var axisWords = strings.Fields("axis axes achse axe eje asse 軸 轴 축")

// extent is text from a lead on, which is parsed and judged when a rule first asks.
type extent struct {
	end    int
	code   string // in the code alphabet
	spaced bool   // spaces part its fields

	p    *parsed
	best []*checker
}

func (x *extent) parsed() *parsed {
	if x.p == nil {
		x.p = parse(x.code)
	}
	return x.p
}

func (x *extent) isMalformed() bool { return x.parsed().fault != nil }

// judged must not be asked of a malformed extent.
func (x *extent) judged() []*checker {
	if x.best == nil {
		x.best = judge(x.parsed(), "")
	}
	return x.best
}

func (x *extent) status() Status {
	if x.isMalformed() {
		return Invalid
	}
	return x.judged()[0].status()
}

func (x *extent) isWhole() bool { return x.status().rank() <= Special.rank() }

// reading returns the likeliest reading within a budget, or else one with no text.
func (x *extent) reading(budget int) slip.Reading {
	readings := offeredCodes().Read(spelling.Normalise(x.code, spelling.SpacesSeparate).Text, budget)
	return append(readings, slip.Reading{Partial: true, Unread: len(x.code)})[0]
}

// isWithin reports whether slips within a budget make a whole code of the extent.
func (x *extent) isWithin(budget int) bool { return !x.reading(budget).Partial }

// step is a piece of text, with the code before it and the code that would end with it.
type step struct {
	*candidate
	scan.Piece
	gaps         scan.Gap // since best
	best, longer *extent
}

func (s *step) has(kinds scan.Gap) bool { return s.gaps&kinds != 0 }
func (s *step) raw() string             { return s.text[s.Piece.Start:s.End] }
func (s *step) after() string           { return scan.FirstWords(s.text[s.End:]) }
func (s *step) added() string           { return strings.TrimLeft(s.Code[len(s.best.code):], " -") }
func (s *step) hasDigit() bool          { return strings.ContainsAny(s.Text, digits) }
func (s *step) isNumber() bool          { return !strings.ContainsFunc(s.Text, unicode.IsLetter) }

// isLoose reports whether nothing but space ties the piece to the code.
func (s *step) isLoose() bool { return !s.has(^(scan.Space | scan.Break)) }

func (s *step) followsDigit() bool {
	return spelling.IsDigit(s.best.code[len(s.best.code)-1]) && leadingDigits(s.added()) > 0
}

// endsText reports whether the code and the piece are all of the text, as in a cell of a list.
func (s *step) endsText() bool { return s.isAllOfText(s.End) }

// isSpeltOut reports whether the text is one code with spaces between its fields.
func (s *step) isSpeltOut() bool { return s.best.spaced && s.endsText() }

func hasLowerCase(text string) bool { return strings.ContainsFunc(text, unicode.IsLower) }

func endsSmall(word string) bool { return hasLowerCase(word[len(word)-1:]) }

func leadingDigits(text string) int { return len(text) - len(strings.TrimLeft(text, digits)) }

// maxHeld is how many pieces in a row may fail to make a code.
const maxHeld = 5

// extent returns how far the code runs on from its lead.
func (c *candidate) extent() *extent {
	if c.x != nil {
		return c.x
	}
	first, cutter := scan.Cut(c.text[:min(len(c.text), c.Start+MaxInputBytes)], c.Lead)
	s := step{candidate: c, best: &extent{end: first.End, code: first.Code}}
	for held := 0; held < maxHeld; held++ {
		var ok bool
		if s.Piece, ok = cutter.Next(); !ok {
			break
		}
		s.gaps |= s.Gap
		s.longer = &extent{end: s.End, code: s.Code, spaced: s.best.spaced || s.has(scan.Space)}
		if m := decide(c.rules, &s, take); m == end {
			break
		} else if m == take {
			s.best, s.gaps, held = s.longer, 0, -1
		}
	}
	c.x = s.best
	// A dash left hanging says that a field was lost.
	rest, hangs := strings.CutPrefix(c.text[c.x.end:], "-")
	if hangs && (rest == "" || isBlank(rune(rest[0]))) && c.x.status() == Incomplete {
		c.x = &extent{end: c.x.end + 1, code: c.x.code + "-"}
	}
	// A text that Check calls good is found whole, however it is spelt.
	if c.Kind == scan.Exact && c.isAllOfText(len(c.text)) && !c.isAllOfText(c.x.end) {
		code := strings.TrimFunc(c.text, isBlank)
		if whole := (&extent{end: c.Start + len(code), code: code}); whole.status() == OK {
			c.x = whole
		}
	}
	return c.x
}

func (c *candidate) isAllOfText(end int) bool {
	return len(c.text) <= MaxInputBytes && strings.TrimFunc(c.text[:c.Start], isBlank) == "" &&
		strings.TrimFunc(c.text[end:], isBlank) == ""
}

func isBlank(r rune) bool { return spelling.Fold(r) == ' ' }
