package partno

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// extent is how far a code runs on from its lead.
type extent struct {
	end    int
	clean  string // in the code alphabet, with the lead's series and without stray signs
	report Report // of clean
	spaced bool   // spaces part its fields
}

func (x extent) isWhole() bool { return x.report.Status == OK || x.report.Status == Special }

// gap is the kinds of character between two runs of letters and digits.
type gap uint16

const (
	spaceGap      gap = 1 << iota
	dashGap           // or a decimal point
	breakGap          // a comma, a tab or a new line, which far more often end a code than part its fields
	joinGap           // the + or / before a second length or the other half of a set
	timesGap          // × or *
	underscoreGap     // as in a file name
	equalsGap         // L=1000
	lastGap           // anything else: no code goes on after it
)

// piece is text that stands or falls together: runs of letters and digits with only dashes between.
type piece struct {
	before     gap
	start, end int
	clean      string // from the series to its end
	text       string // of the piece alone, in the code alphabet
}

// maxMisses is how many pieces in a row may fail to make a code, as "+ R C B" does before its number.
const maxMisses = 5

// extentOf takes the first piece, and then each further one that reads as more of the
// code and not as the words after it.
func extentOf(l lead, text string) extent {
	c := cutter{text: text[:min(len(text), l.start+MaxInputBytes)], at: l.number, clean: []byte(l.name)}
	p, _ := c.next(0)
	best := extent{end: p.end, clean: p.clean, report: Check(p.clean, WithoutSuggestions())}
	passed := gap(0) // the gaps since the best
	for misses := 0; misses < maxMisses; misses++ {
		var ok bool
		if p, ok = c.next(c.skipGap()); !ok {
			break
		}
		passed |= p.before
		if passed&joinGap == 0 && hasLead(text[p.start:p.end], false) {
			break
		}
		longer := extent{p.end, p.clean, Check(p.clean, WithoutSuggestions()), best.spaced || passed&spaceGap != 0}
		if goesOn(best, longer, p, passed, l, text) {
			best, passed, misses = longer, 0, -1
		}
	}
	// A dash left hanging says that a field was lost.
	if rest := text[best.end:]; best.report.Status == Incomplete && strings.HasPrefix(rest, "-") && (len(rest) == 1 || isBlank(rune(rest[1]))) {
		best.end, best.clean = best.end+1, best.clean+"-"
		best.report = Check(best.clean, WithoutSuggestions())
	}
	return best
}

// goesOn decides whether a piece belongs to the code before it.
func goesOn(best, longer extent, p piece, passed gap, l lead, text string) bool {
	was, is := best.report, longer.report
	hasDigit, hasLetter := strings.ContainsAny(p.text, "0123456789"), strings.ContainsFunc(p.text, unicode.IsLetter)
	loose := passed&^(spaceGap|breakGap) == 0 // nothing but space ties it to the code
	after := text[p.end:min(len(text), p.end+besideBytes)]
	isAll := len(text) <= MaxInputBytes && strings.TrimFunc(text[:l.start]+text[p.end:], isBlank) == ""
	raw := text[p.start:p.end]
	isProse := !hasDigit && raw != strings.ToUpper(raw) && (len(p.text) > 3 || !isLowerCase(text[l.start:l.number]))
	// Two numbers with a space between read as one, which is seldom meant.
	runsTogether := loose && spelling.IsDigit(best.clean[len(best.clean)-1]) && spelling.IsDigit(longer.clean[len(best.clean):][strings.IndexFunc(longer.clean[len(best.clean):], isCodeRune)]) &&
		!strings.HasPrefix(is.Canonical, was.Canonical+"-")

	switch {
	case passed&(joinGap|timesGap) == 0 && !hasLetter && isCountWord(after), loose && isProse && (!isAll || len(p.text) > 3):
		return false
	case is.Code == nil:
		return isBrokenField(best, p, passed, hasDigit, hasLetter) && !hasLead(raw, true)
	case passed&underscoreGap != 0:
		return was.Status != Invalid && !best.isWhole() && is.Status != Incomplete && len(longer.clean) > len(best.clean)+2
	case passed&breakGap != 0 && passed&dashGap == 0:
		return !best.isWhole() && longer.isWhole() && !runsTogether
	case passed&breakGap != 0 && best.isWhole():
		return false
	case passed&(joinGap|timesGap) != 0:
		return true
	case best.isWhole():
		// A special code may take any further fields, and so would take the words after it.
		isCount := strings.HasPrefix(strings.TrimLeft(longer.clean[len(best.clean):], " "), "X") && is.Status != Special
		isField := is.Status == Special && (hasDigit || len(p.text) < 3 && !isLowerCase(raw))
		return !runsTogether && (isCount || is.Status == OK || isField && (isAll && best.spaced || was.Status == Special && (isAll || best.spaced || !hasDigit)))
	case was.Code == nil, is.Status == Incomplete && was.Status == Invalid, longer.isWhole():
		return true
	case runsTogether && is.Status == Invalid:
		return false
	case is.Status == Invalid && !hasLetter && passed&equalsGap == 0: // as likely a quantity or a price
		return isAll || best.spaced
	}
	return !isProse || isAll || best.spaced
}

// isBrokenField reports whether a piece that makes the code malformed is still meant as part of it.
func isBrokenField(best extent, p piece, passed gap, hasDigit, hasLetter bool) bool {
	switch {
	case !hasDigit, passed != p.before && passed&equalsGap == 0, passed&(breakGap|underscoreGap) != 0:
		return false
	case passed&^dashGap == joinGap:
		return true
	case best.isWhole():
		return false
	}
	isLength := len(p.text) > 1 && p.text[0] == 'L' && spelling.IsDigit(p.text[1])
	isFields := spelling.IsDigit(p.text[0]) && hasLetter && strings.Contains(p.text, "-")
	return isLength || isFields || passed&equalsGap != 0 || passed&dashGap != 0 && best.spaced
}

func isCodeRune(r rune) bool { return r != ' ' && r != '-' }

func isLowerCase(text string) bool { return strings.ToUpper(text) != text }

// isCountWord reports whether the text begins with a word that makes a quantity of the number before it.
func isCountWord(text string) bool {
	text = strings.ToLower(strings.TrimLeft(text, " "))
	word := text[:len(text)-len(strings.TrimLeftFunc(text, isLatinLetter))]
	first, _ := utf8.DecodeRuneInString(text)
	return strings.ContainsRune("個本台枚个件개대", first) ||
		slices.Contains([]string{"pc", "pcs", "piece", "pieces", "ea", "each", "off", "set", "sets", "unit", "units", "stk", "stück"}, word)
}

// cutter cuts the text after a series into pieces.
type cutter struct {
	text  string
	at    int
	clean []byte
}

// peek returns the next character in the code alphabet.
func (c *cutter) peek() (r rune, b byte, size int) {
	r, size = utf8.DecodeRuneInString(c.text[c.at:])
	b, alike := foldAlike(r)
	if alike { // only outside a word of its own script
		next, _ := utf8.DecodeRuneInString(c.text[c.at+size:])
		if folded, _ := foldAlike(next); folded == spelling.Foreign && unicode.In(next, unicode.Cyrillic, unicode.Greek) {
			b = spelling.Foreign
		}
	}
	return r, b, size
}

// run reads letters and digits.
func (c *cutter) run() string {
	from := len(c.clean)
	for r, b, size := c.peek(); spelling.IsDigit(b) || spelling.IsLetter(b) && !isTimesSign(r, b); r, b, size = c.peek() {
		c.clean, c.at = append(c.clean, b), c.at+size
	}
	return string(c.clean[from:])
}

// skipGap reads up to the next letter or digit.
func (c *cutter) skipGap() (g gap) {
	for from := len(c.clean); ; {
		r, b, size := c.peek()
		switch {
		case isTimesSign(r, b):
			g |= timesGap
		case spelling.IsDigit(b), spelling.IsLetter(b):
			return g
		case size == 0, len(c.clean)-from > maxGap:
			return lastGap
		case strings.ContainsRune(",，、､\t\r\n\u0085\u2028\u2029", r):
			g |= breakGap
		case b == ' ':
			g |= spaceGap
		case b == '-', b == '.' && g == 0 && c.isDecimalPoint(size):
			g |= dashGap
		case b == '+', b == '/':
			g |= joinGap
		case r == '_':
			g, b = g|underscoreGap, '-'
		case (r == '=' || r == '＝' || r == ':') && strings.HasSuffix(strings.TrimRight(string(c.clean), " "), "L"):
			g, b = g|equalsGap, ' '
		default:
			return lastGap
		}
		c.clean, c.at = append(c.clean, b), c.at+size
	}
}

// isDecimalPoint tells the dot of 0.6 from that of a file's type, such as .3dm.
func (c *cutter) isDecimalPoint(size int) bool {
	rest := strings.ToLower(c.text[c.at+size : min(len(c.text), c.at+size+3)])
	return spelling.IsDigit(c.clean[len(c.clean)-1]) && rest != "" && digitAt(rest, 0) > 0 && !strings.HasPrefix(rest, "3d") && rest != "3mf"
}

// next reads the piece after a gap.
func (c *cutter) next(before gap) (p piece, ok bool) {
	if before == lastGap {
		return p, false
	}
	p.before, p.start = before, c.at
	from := len(c.clean)
	c.run()
	if r, _, _ := c.peek(); before != 0 && isLatinLetter(r) {
		return p, false // a word with an accent
	}
	for {
		ahead := *c
		if ahead.skipGap() != dashGap || isPlainWord(ahead.run()) {
			break
		}
		*c = ahead
	}
	p.end, p.clean = c.at, string(c.clean)
	p.text = p.clean[from:]
	return p, before == 0 || !isPlainWord(p.text)
}

// isPlainWord is true of four letters or more, unless they could be an indexer's type and faces.
func isPlainWord(run string) bool {
	return len(run) >= 4 && !strings.ContainsAny(run, "0123456789-") && strings.Trim(strings.TrimLeft(run[:1], "ST")+run[1:], "ABCDEF") != ""
}
