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
		follows := func(w string) bool {
			return strings.HasPrefix(strings.ToLower(strings.TrimLeft(s.after(), " -")), w)
		}
		return s.Text[0] == 'X' && slices.ContainsFunc(strings.Fields("axi axe achse eje asse 軸 轴 축"), follows)
	}},
	{"small letters after capitals", end, "«incomplete OB60» on order", func(s *step) bool {
		changesCase := hasLowerCase(s.text[s.End-1:s.End]) && !hasLowerCase(s.text[s.lead.Start:s.lead.Number])
		return changesCase && s.isLoose() && !s.hasDigit() && s.Text != "X" && !s.isAll(s.End)
	}},
	{"a mark of thousands", take, "«invalid CRP008-R-S-1,000»", func(s *step) bool {
		afterOneDigit := len(strings.TrimRight(s.best.text, digits)) == len(s.best.text)-1
		isMark := s.between() == "," || s.Text[0] == '0' && utf8.RuneCountInString(s.between()) == 1
		return afterOneDigit && isMark && leadingDigits(s.Text) == 3 && !s.best.isWhole()
	}},
	{"a whole code before a comma or a new line", end, "«ok CPA1610B-1B»\n* 2 racks", func(s *step) bool {
		return s.has(scan.Break|scan.Underscore) && s.best.isWhole()
	}},
	{"two numbers that would read as one", hold, "a «invalid CRA1610A-1BF-L99» 2", func(s *step) bool {
		followsDigit := spelling.IsDigit(s.best.text[len(s.best.text)-1]) && leadingDigits(s.added()) > 0
		if !s.isLoose() || !s.isNumber() || !followsDigit || s.best.isMalformed() || s.longer().isMalformed() {
			return false
		}
		addsField := strings.HasPrefix(s.longer().code.String(), s.best.code.String()+"-")
		return !addsField && s.longer().status() != Incomplete
	}},
	{"a code but for a slip", take, "«invalid OB150_5N»", func(s *step) bool {
		if s.between() == "/" { // the other half of a set
			return s.longer().status() == Invalid && s.longer().isWithin(slip.AnyOne)
		}
		return !s.best.isWhole() && !s.isNumber() && s.longer().status() == Invalid && s.longer().isWithin(slip.Likely)
	}},
	{"the rest of a garbled code", take, "«invalid CRB008 R S 1000»", func(s *step) bool {
		return s.best.isMalformed() && likeliest(s.Code, slip.AnyOne).Unread == 0 && !s.best.isWithin(slip.AnyOne)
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
		return !s.best.isWhole() && s.gaps&^scan.Dash == scan.Space && leadingDigits(s.Text) > 0 && !s.isNumber() &&
			strings.Contains(s.Text, "-")
	}},
	{"no code with it", hold, "«ok TGX35-M» X2", func(s *step) bool { return s.longer().isMalformed() }},
	{"no whole code beyond a comma or a new line", hold, "«incomplete ORS100», 2", func(s *step) bool {
		return s.has(scan.Break|scan.Underscore) && !s.has(scan.Dash) && !s.longer().isWhole()
	}},
	// A special code may take any further fields, and so would take the words after it.
	{"loose words after a whole code", hold, "a «special SFP125-10» M8", func(s *step) bool {
		if !s.best.isWhole() || s.has(scan.Join|scan.Times) || s.longer().status() == OK {
			return false
		}
		if s.longer().status() != Special {
			return !strings.HasPrefix(s.added(), "X") // a count, if a wrong one
		}
		isAll := s.isAll(s.End)
		return !(s.spaced && isAll) && (s.best.status() == OK || !s.spaced && s.hasDigit() && !isAll)
	}},
	{"a count that makes it wrong", hold, "«incomplete CRP008-R-S» 2, «incomplete OB160» x 3", func(s *step) bool {
		isCount := s.Text == "X" || s.isNumber() && !(s.isAll(s.End) && len(s.Text) > 1)
		return isCount && s.isLoose() && !s.spaced && !s.best.isWhole() && s.longer().status() == Invalid
	}},
}

// extent is text from a lead on, parsed and judged.
type extent struct {
	judged
	text string // in the code alphabet
	end  int
}

func newExtent(text string, end int) *extent { return &extent{judge(parse(text), ""), text, end} }

func (x *extent) isWhole() bool { return x.status() == OK || x.status() == Special }

// isWithin reports whether slips within a budget make a whole code of the extent.
func (x *extent) isWithin(budget int) bool { return !likeliest(x.text, budget).Partial }

// likeliest returns the cheapest reading within a budget, or else one with no text.
func likeliest(code string, budget int) slip.Reading {
	readings := offeredCodes().Read(spelling.Normalise(code, spelling.SpacesSeparate).Text, budget)
	return append(readings, slip.Reading{Partial: true, Unread: len(code)})[0]
}

// step is a piece of text, with the code before it.
type step struct {
	scan.Cutter
	text       string
	lead       scan.Lead
	gaps       scan.Gap // since best
	spaced     bool     // spaces part the fields of best
	best, with *extent  // the code so far; and with the piece, once it is asked for
}

// longer returns the code that would end with the piece.
func (s *step) longer() *extent {
	if s.with == nil {
		s.with = newExtent(s.Code, s.End)
	}
	return s.with
}

func (s *step) has(kinds scan.Gap) bool { return s.gaps&kinds != 0 }
func (s *step) between() string         { return s.text[s.best.end:s.Start] }
func (s *step) raw() string             { return s.text[s.Start:s.End] }
func (s *step) after() string           { return scan.FirstWords(s.text[s.End:]) }
func (s *step) added() string           { return strings.TrimLeft(s.Code[len(s.best.text):], " -") }
func (s *step) hasDigit() bool          { return strings.ContainsAny(s.Text, digits) }
func (s *step) isNumber() bool          { return !strings.ContainsFunc(s.Text, unicode.IsLetter) }

// isLoose reports whether nothing but space ties the piece to the code.
func (s *step) isLoose() bool { return !s.has(^(scan.Space | scan.Break)) }

// isAll reports whether the text has nothing but the code up to a place, as a cell of a list has.
func (s *step) isAll(end int) bool {
	return len(s.text) <= MaxInputBytes && strings.TrimFunc(s.text[:s.lead.Start]+s.text[end:], isBlank) == ""
}

func isBlank(r rune) bool           { return spelling.Fold(r) == ' ' }
func hasLowerCase(text string) bool { return strings.ContainsFunc(text, unicode.IsLower) }
func leadingDigits(text string) int { return len(text) - len(strings.TrimLeft(text, digits)) }

// extentOf returns how far the code runs on from its lead.
func extentOf(text string, l scan.Lead, rules []rule[*step, move]) *extent {
	const maxHeld = 5 // pieces in a row
	s := &step{Cutter: scan.Cut(text, l, MaxInputBytes), text: text, lead: l}
	s.best = newExtent(s.Code, s.End)
	for held := 0; held < maxHeld && s.Next(); held++ {
		s.gaps, s.with = s.gaps|s.Gap, nil
		if m := decide(rules, s, take); m == end {
			break
		} else if m == take {
			s.best, s.spaced, s.gaps, held = s.longer(), s.spaced || s.has(scan.Space), 0, -1
		}
	}
	// A text that Check calls good is found whole, however it is spelt.
	if l.Kind == scan.Exact && s.isAll(len(text)) && !s.isAll(s.best.end) {
		code := strings.TrimFunc(text, isBlank)
		if whole := newExtent(code, l.Start+len(code)); whole.status() == OK {
			return whole
		}
	}
	// A dash left hanging says that a field was lost.
	next := text[s.best.end:min(len(text), s.best.end+2)]
	if s.best.status() == Incomplete && strings.TrimRight(next, " \t\r\n") == "-" {
		return newExtent(s.best.text+"-", s.best.end+1)
	}
	return s.best
}
