package partno

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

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
		if ahead.skipGap() != dashGap {
			break
		}
		if run := ahead.run(); isPlainWord(run) && strings.ContainsAny(run, "AEIOU") || isCADSuffix(run, ahead.text[ahead.at:]) {
			break
		}
		*c = ahead
	}
	p.end, p.clean = c.at, string(c.clean)
	p.text = p.clean[from:]
	return p, before == 0 || !isPlainWord(p.text) && !isCADSuffix(p.text, c.text[c.at:])
}

// isCADSuffix is true of a revision, and of the number of an instance, as in -1@Axis.
func isCADSuffix(run, after string) bool {
	return strings.HasPrefix(run, "REV") || strings.HasPrefix(after, "@") && strings.Trim(run, digits) == "" && len(run) < 3 && len(after) > 1 && isLatinLetter(rune(after[1]))
}

// isPlainWord is true of four letters or more, unless they could be an indexer's type and faces.
func isPlainWord(run string) bool {
	return len(run) >= 4 && !strings.ContainsAny(run, "0123456789-") && strings.Trim(strings.TrimLeft(run[:1], "ST")+run[1:], "ABCDEF") != ""
}
