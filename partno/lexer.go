package partno

import (
	"io"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// A token is a run of digits or one other character. Letters come one by one
// because most are fields of their own, as in 1BF. Dashes yield no token.
const (
	numberToken lexer.TokenType = iota + 1
	letterToken
	markToken // punctuation, and letters that announce a field
)

// definition lexes one family's codes, from after the series name.
type definition struct {
	// marks are the letters that announce a field, like the L of a length, and so
	// must not be taken for an option that was left out.
	marks string
}

func (definition) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{"EOF": lexer.EOF, "Number": numberToken, "Letter": letterToken, "Mark": markToken}
}

func (d definition) Lex(filename string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	return d.LexString(filename, string(text))
}

func (d definition) LexString(_, text string) (lexer.Lexer, error) {
	return &scanner{text, d.marks, len(seriesOf(text))}, nil
}

type scanner struct {
	text, marks string
	at          int
}

func (s *scanner) Next() (lexer.Token, error) {
	for s.at < len(s.text) && s.text[s.at] == '-' {
		s.at++
	}
	start := s.at
	if start == len(s.text) {
		return lexer.EOFToken(lexer.Position{Offset: start}), nil
	}
	s.at++
	kind := markToken
	switch b := s.text[start]; {
	case isDigit(b):
		kind = numberToken
		for s.at < len(s.text) && isDigit(s.text[s.at]) {
			s.at++
		}
	case isLetter(b) && strings.IndexByte(s.marks, b) < 0:
		kind = letterToken
	}
	return lexer.Token{Type: kind, Value: s.text[start:s.at], Pos: lexer.Position{Offset: start}}, nil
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
