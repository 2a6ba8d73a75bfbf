package scan

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// Gap is the kinds of character between two runs of letters and digits.
type Gap uint8

// The kinds.
const (
	Space      Gap = 1 << iota
	Dash           // or a decimal point
	Break          // a comma, a tab or a new line, which far more often end a code than part its fields
	Join           // the + or / before a second length or the other half of a set
	Times          // × or *
	Underscore     // or a dot, as in a file's name
	Equals         // L=1000
	stop           // anything else: no code goes on after it
)

// Piece is text that stands or falls together: runs of letters and digits with only dashes between.
type Piece struct {
	Gap        Gap // before it
	Start, End int
	Text       string // in the code alphabet
	Code       string // likewise, from the lead to the end of the piece
}

// Cutter cuts the text after a lead into pieces, and holds the last one that it cut.
type Cutter struct {
	Piece
	text string
	at   int
	code []byte
}

// Cut cuts the first piece, which has the lead's number.
func Cut(text string, l Lead, maxBytes int) Cutter {
	c := Cutter{text: text[:min(len(text), l.Start+maxBytes)], at: l.Number, code: make([]byte, 0, 48)}
	for _, r := range text[l.Start:l.Number] {
		c.code = append(c.code, fold(r))
	}
	c.cut(0)
	return c
}

// Next cuts the next piece. It reports false if a sign that no code has comes first.
func (c *Cutter) Next() bool {
	gap := c.gap()
	if gap != stop {
		c.cut(gap)
	}
	return gap != stop
}

func (c *Cutter) cut(gap Gap) {
	start, from := c.at, len(c.code)
	for c.run(); ; {
		ahead := *c
		if ahead.gap() != Dash {
			break
		}
		// A word or a suffix after a dash is a piece of its own.
		run := string(ahead.run())
		if IsWord(run) && strings.ContainsAny(run, "AEIOU") || IsCADSuffix(run, ahead.text[ahead.at:]) {
			break
		}
		*c = ahead
	}
	code := string(c.code)
	c.Piece = Piece{gap, start, c.at, code[from:], code}
}

// peek returns the next character, and its place in the code alphabet.
func (c *Cutter) peek() (r rune, b byte, size int) {
	r, size = utf8.DecodeRuneInString(c.text[c.at:])
	if b = spelling.Fold(r); b >= 'a' { // a twin is our letter only outside a word of its own script
		next, _ := utf8.DecodeRuneInString(c.text[c.at+size:])
		if b = fold(r); fold(next) == spelling.Foreign && unicode.In(next, unicode.Cyrillic, unicode.Greek) {
			b = spelling.Foreign
		}
	}
	return r, b, size
}

func isTimes(r rune, folded byte) bool { return folded == 'X' && !unicode.IsLetter(r) }

// run reads letters and digits.
func (c *Cutter) run() []byte {
	from := len(c.code)
	for r, b, size := c.peek(); spelling.IsDigit(b) || spelling.IsLetter(b) && !isTimes(r, b); r, b, size = c.peek() {
		c.code, c.at = append(c.code, b), c.at+size
	}
	return c.code[from:]
}

// gap reads up to the next letter or digit.
func (c *Cutter) gap() (g Gap) {
	for from := len(c.code); len(c.code)-from <= maxGap; {
		r, b, size := c.peek()
		switch {
		case isTimes(r, b):
			g |= Times
		case spelling.IsDigit(b), spelling.IsLetter(b):
			return g
		case size > 0 && strings.ContainsRune(",，、､\t\r\n\u0085\u2028\u2029", r):
			g |= Break
		case b == ' ', r == '>' && spelling.IsQuoteMark(c.text, c.at):
			g, b = g|Space, ' '
		case b == '-', b == '.' && g == 0 && c.isDecimalPoint(size):
			g |= Dash
		case b == '+', b == '/':
			g |= Join
		case r == '_', r == '.' && g == 0 && c.at+1 < len(c.text) && isWordByte(c.text[c.at+1]):
			g, b = g|Underscore, '-'
		case (r == '=' || r == '＝' || r == ':') && bytes.HasSuffix(bytes.TrimRight(c.code, " "), []byte("L")):
			g, b = g|Equals, ' '
		default:
			return stop
		}
		c.code, c.at = append(c.code, b), c.at+size
	}
	return stop
}

// isDecimalPoint tells the dot of 0.6 from that of a file's type, such as .3dm.
func (c *Cutter) isDecimalPoint(size int) bool {
	rest := strings.ToLower(c.text[c.at+size : min(len(c.text), c.at+size+3)])
	return spelling.IsDigit(c.code[len(c.code)-1]) && rest != "" && digitAt(rest, 0) > 0 &&
		!strings.HasPrefix(rest, "3d") && rest != "3mf"
}

// IsCADSuffix is true of a revision, and of the number of an instance, as in -1@Axis.
func IsCADSuffix(run, after string) bool {
	isInstance := len(run) < 3 && len(after) > 1 && after[0] == '@' && IsLatin(rune(after[1]))
	return strings.HasPrefix(run, "REV") || isInstance && strings.Trim(run, "0123456789") == ""
}

// IsWord is true of four letters or more, unless they could be an indexer's type and faces.
func IsWord(run string) bool {
	return len(run) >= 4 && !strings.ContainsAny(run, "0123456789-") &&
		strings.Trim(strings.TrimLeft(run[:1], "ST")+run[1:], "ABCDEF") != ""
}

// Count returns the number of letters and digits in a code, and of the runs of either.
func Count(code string) (length, runs int) {
	last := byte(' ')
	for _, b := range []byte(code) {
		if isWordByte(b) {
			if length++; !isWordByte(last) || spelling.IsDigit(last) != spelling.IsDigit(b) {
				runs++
			}
		}
		last = b
	}
	return length, runs
}

// besideBytes is how far from a code, on its line, a word is still beside it.
const besideBytes = 48

// LastWords returns the whole words that are beside the end of a text.
func LastWords(text string) string {
	if len(text) > besideBytes {
		text = strings.TrimLeftFunc(text[len(text)-besideBytes:], IsLatin)
	}
	return text[strings.LastIndexAny(text, "\r\n")+1:]
}

// FirstWords returns the whole words that are beside the start of a text.
func FirstWords(text string) string {
	if len(text) > besideBytes {
		text = strings.TrimRightFunc(text[:besideBytes], IsLatin)
	}
	if i := strings.IndexAny(text, "\r\n"); i >= 0 {
		return text[:i]
	}
	return text
}
