package partno

import (
	"errors"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/camdrive/camdrive/partno/internal/lex"
)

// syntax is a participle grammar that can turn what it captured into a code.
// The grammars take any letter or number where a field stands, so that Check can
// report every wrong field and not only the first.
type syntax[G any] interface {
	*G
	code(*parsed) Code
}

// grammar reads the text after the series. It is built for the first code that needs it.
func grammar[G any, S syntax[G]](tokens lex.Definition) func(*parsed) Code {
	parser := sync.OnceValue(func() *participle.Parser[G] {
		return participle.MustBuild[G](participle.Lexer(tokens))
	})
	return func(p *parsed) Code {
		tree, err := parser().ParseString("", p.Text)
		if err == nil {
			return S(tree).code(p)
		}
		// participle's wording is unfit for users, so only the position is taken.
		at := len(p.Text)
		if placed, ok := errors.AsType[participle.Error](err); ok {
			at = placed.Position().Offset
		}
		next := lex.From(p.Text, at)
		p.fail(lex.SpanOf(next.Plain()), "")
		return nil
	}
}

// token is a capture that keeps its place. It holds text, because participle
// would read an int field's 050 as octal.
type token = lexer.Token

// within scans the plain tokens of a run.
func (p *parsed) within(run token) lex.Scanner {
	return lex.From(p.Text[:run.Pos.Offset+len(run.Value)], run.Pos.Offset)
}

// split divides a run into its plain tokens, of which it may have n.
func (p *parsed) split(run token, n int) (parts [3]token) {
	s := p.within(run)
	for i := range parts[:n] {
		parts[i] = s.Plain()
	}
	if extra := s.Plain(); !extra.EOF() {
		p.fail(lex.SpanOf(extra), "")
	}
	return parts
}

// afterMark returns the number of a run such as L992. The run may be absent, but not its number.
func (p *parsed) afterMark(run token) token {
	number := p.split(run, 2)[1]
	if run.Value != "" && number.Value == "" {
		rest := lex.From(p.Text, run.Pos.Offset+len(run.Value))
		p.fail(lex.SpanOf(rest.Plain()), "")
	}
	return number
}
