package partno

type indexerReducerSyntax struct {
	Frame    []token `parser:"@( Number 'E'? )"`
	Ratio    token   `parser:"@Number?"`
	Attitude token   `parser:"@Number?"`
}

func (g *indexerReducerSyntax) code(p *parsed) Code { return g.reducer(p) }

func (g *indexerReducerSyntax) reducer(p *parsed) IndexerReducer {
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
