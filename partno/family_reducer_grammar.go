package partno

import (
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno/internal/lex"
)

type indexerReducerSyntax struct {
	Frame    []token `parser:"@( Number 'E'? )"`
	Ratio    token   `parser:"@Number?"`
	Attitude token   `parser:"@Number?"`
}

func (g *indexerReducerSyntax) code(p *parsed) Code { return g.reducer(p) }

func (g *indexerReducerSyntax) reducer(p *parsed) IndexerReducer {
	if a := g.Attitude.Value; len(a) == 1 && a != "0" && 10+atoi(a) <= otsuka.ReducerAttitudes {
		p.fail(lex.SpanOf(g.Attitude), "a digit is missing: write 0"+a+" or 1"+a)
	}
	return IndexerReducer{p.reducerFrame(g.Frame), p.number(ratioPlace, g.Ratio, 3),
		p.number(reducerAttitudePlace, g.Attitude, 2)}
}

func (p *parsed) reducerFrame(tokens []token) string {
	if len(tokens) > 0 {
		p.number(reducerFramePlace, tokens[0], 3)
	}
	return p.word(reducerFramePlace, tokens...)
}

type reducerSyntax struct {
	Clutch []token `parser:"@( Number ( '.' Number )? )"`
	Frame  []token `parser:"( @( Number 'E'? )"`
	Ratio  token   `parser:"  @Number?"`
	Hand   token   `parser:"  ( (?! 'E' ) @Letter )? )?"`
}

func (g *reducerSyntax) code(p *parsed) Code {
	return Reducer{p.word(clutchPlace, g.Clutch...), p.reducerFrame(g.Frame), p.number(ratioPlace, g.Ratio, 3),
		p.word(handPlace, g.Hand)}
}
