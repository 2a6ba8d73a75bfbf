package partno

import (
	"io"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// A plain token is a run of digits or one other character. Letters come one by one
// because most are fields of their own. Dashes yield no token.
const (
	numberToken lexer.TokenType = iota + 1
	letterToken
	markToken // punctuation, and letters that announce a field
	wordToken // two letters or more, where the definition asks for it

	// A marked number, where the definition asks for runs.
	lengthToken
	teethToken
	countToken
)

// participle asks for these at every parse, and only reads them.
var symbols = map[string]lexer.TokenType{
	"EOF": lexer.EOF, "Number": numberToken, "Letter": letterToken, "Mark": markToken, "Word": wordToken,
	"Length": lengthToken, "Teeth": teethToken, "Count": countToken,
}

// definition lexes one family's codes, from after the series name.
type definition struct {
	// marks are the letters that announce a field, like the L of a length, and so
	// must not be taken for an option that was left out.
	marks string
	// runs makes one token of a number and the letters after it (1BF), and of a mark
	// and its number (L992). participle's time goes by tokens, so this halves it.
	runs bool
	// word makes one token of the first letters after the series (S-BE-E).
	word bool
}

func (definition) Symbols() map[string]lexer.TokenType { return symbols }

func (d definition) Lex(filename string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	return d.LexString(filename, string(text))
}

func (d definition) LexString(_, text string) (lexer.Lexer, error) {
	return &scanner{d, text, len(seriesOf(text))}, nil
}

type scanner struct {
	definition
	text string
	at   int
}

func (s *scanner) Next() (lexer.Token, error) {
	t := s.plain()
	switch {
	case s.word && t.Type == letterToken && strings.Trim(s.text[len(seriesOf(s.text)):t.Pos.Offset], "0123456789-/") == "":
		for s.accept(letterToken) {
			t.Type = wordToken
		}
	case s.runs && t.Type == numberToken:
		for s.accept(letterToken) {
		}
	case s.runs && t.Type == markToken && isLetter(t.Value[0]):
		s.accept(numberToken)
		t.Type = lengthToken + lexer.TokenType(strings.Index("LCX", t.Value))
	}
	t.Value = s.text[t.Pos.Offset:s.at]
	return t, nil
}

// accept takes the next plain token if it is of the given kind.
func (s *scanner) accept(kind lexer.TokenType) bool {
	ahead := *s
	if ahead.plain().Type != kind {
		return false
	}
	*s = ahead
	return true
}

func (s *scanner) plain() lexer.Token {
	for s.at < len(s.text) && s.text[s.at] == '-' {
		s.at++
	}
	start := s.at
	if start == len(s.text) {
		return lexer.EOFToken(lexer.Position{Offset: start})
	}
	s.at++
	kind := markToken
	switch b := s.text[start]; {
	case isDigit(b):
		kind = numberToken
		for s.at < len(s.text) && isDigit(s.text[s.at]) {
			s.at++
		}
	case isLetter(b) && (strings.IndexByte(s.marks, b) < 0 || s.inSecondSeries(start)):
		kind = letterToken
	}
	return lexer.Token{Type: kind, Value: s.text[start:s.at], Pos: lexer.Position{Offset: start}}
}

// inSecondSeries reports whether a letter is of the series after a set's slash, where C is no mark.
func (s *scanner) inSecondSeries(at int) bool {
	return strings.HasSuffix(strings.TrimRight(s.text[:at], "-CPRAS"), "/")
}

func isDigit(b byte) bool  { return b >= '0' && b <= '9' }
func isLetter(b byte) bool { return b >= 'A' && b <= 'Z' }

// seriesOf returns the letters that begin normalised text.
func seriesOf(text string) string {
	n := 0
	for n < len(text) && isLetter(text[n]) {
		n++
	}
	return text[:n]
}

func spanOf(tokens ...lexer.Token) span {
	last := tokens[len(tokens)-1]
	return span{uint16(tokens[0].Pos.Offset), uint16(last.Pos.Offset + len(last.Value))}
}
