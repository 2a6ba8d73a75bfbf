// Package lex divides a normalised order code into tokens for participle.
package lex

import (
	"io"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// A plain token is a run of digits or one other character. Letters come one by one
// because most are fields of their own. Dashes yield no token.
const (
	Number lexer.TokenType = iota + 1
	Letter
	Mark // punctuation, and letters that announce a field

	// Where the definition asks for words.
	Word    // letters after the timing
	Timing  // size, stops and angle
	Options // from the next number to the next mark

	// A marked number, where the definition asks for runs.
	Length
	Teeth
	Count
)

// participle asks for these at every parse, and only reads them.
var symbols = map[string]lexer.TokenType{
	"EOF": lexer.EOF, "Number": Number, "Letter": Letter, "Mark": Mark,
	"Word": Word, "Timing": Timing, "Options": Options,
	"Length": Length, "Teeth": Teeth, "Count": Count,
}

// Definition lexes one family's codes, from after the series name.
type Definition struct {
	// Marks are the letters that announce a field, like the L of a length, and so
	// must not be taken for an option that was left out.
	Marks string
	// Runs makes one token of a number and the letters after it (1BF), and of a mark
	// and its number (L992). participle's time goes by tokens, so this halves it.
	Runs bool
	// Words makes one token of an indexer's first three numbers (100-12-270), one of
	// the letters after them (S-BE-E), and one of the options after those (33R1).
	Words bool
}

func (Definition) Symbols() map[string]lexer.TokenType { return symbols }

// Lex is there for the interface only: participle calls LexString.
func (d Definition) Lex(filename string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	return d.LexString(filename, string(text))
}

func (d Definition) LexString(_, text string) (lexer.Lexer, error) {
	return &Scanner{Definition: d, text: text, at: len(spelling.SeriesOf(text))}, nil
}

// Scanner reads the tokens of normalised text.
type Scanner struct {
	Definition
	text string
	at   int
	last lexer.TokenType // of the token that Next gave before
}

func (s *Scanner) Next() (lexer.Token, error) {
	t := s.Plain()
	switch {
	case s.Words && s.last == 0 && t.Type == Number:
		if s.acceptTiming() {
			t.Type = Timing
		}
	case s.last == Timing && t.Type == Letter:
		for t.Type = Word; s.accept(Letter); {
		}
	case (s.last == Timing || s.last == Word) && t.Type == Number:
		for t.Type = Options; s.accept(Number) || s.accept(Letter); {
		}
	case s.Runs && t.Type == Number:
		for s.accept(Letter) {
		}
	case s.Runs && t.Type == Mark && spelling.IsLetter(t.Value[0]):
		s.accept(Number)
		t.Type = Length + lexer.TokenType(strings.Index("LCX", t.Value))
	}
	t.Value = s.text[t.Pos.Offset:s.at]
	s.last = t.Type
	return t, nil
}

// acceptTiming takes the stops, which may be a fraction, and the angle, if both follow.
func (s *Scanner) acceptTiming() bool {
	ahead := *s
	if !ahead.accept(Number) {
		return false
	}
	if slash := ahead; slash.Plain().Value == "/" && slash.accept(Number) {
		ahead = slash
	}
	if !ahead.accept(Number) {
		return false
	}
	*s = ahead
	return true
}

// accept takes the next plain token if it is of the given kind.
func (s *Scanner) accept(kind lexer.TokenType) bool {
	ahead := *s
	if ahead.Plain().Type != kind {
		return false
	}
	*s = ahead
	return true
}

// Plain takes the next plain token.
func (s *Scanner) Plain() lexer.Token {
	for s.at < len(s.text) && s.text[s.at] == '-' {
		s.at++
	}
	start := s.at
	if start == len(s.text) {
		return lexer.EOFToken(lexer.Position{Offset: start})
	}
	s.at++
	kind := Mark
	switch b := s.text[start]; {
	case spelling.IsDigit(b):
		kind = Number
		for s.at < len(s.text) && spelling.IsDigit(s.text[s.at]) {
			s.at++
		}
	case spelling.IsLetter(b) && (strings.IndexByte(s.Marks, b) < 0 || s.inSecondSeries(start)):
		kind = Letter
	}
	return lexer.Token{Type: kind, Value: s.text[start:s.at], Pos: lexer.Position{Offset: start}}
}

// inSecondSeries reports whether a letter is of the series after a set's slash, where C is no mark.
func (s *Scanner) inSecondSeries(at int) bool {
	return strings.HasSuffix(strings.TrimRight(s.text[:at], "-CPRAS"), "/")
}

// SpanOf returns where a row of tokens stands.
func SpanOf(tokens ...lexer.Token) spelling.Span {
	last := tokens[len(tokens)-1]
	return spelling.Span{Start: uint16(tokens[0].Pos.Offset), End: uint16(last.Pos.Offset + len(last.Value))}
}

// From scans the plain tokens of text from a byte on.
func From(text string, at int) Scanner { return Scanner{text: text, at: at} }

// Done reports whether the text is used up.
func (s *Scanner) Done() bool { return s.at >= len(s.text) }
