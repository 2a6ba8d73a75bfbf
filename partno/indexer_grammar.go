package partno

import "github.com/camdrive/camdrive/partno/internal/lex"

type indexerSyntax struct {
	Size    token                 `parser:"@Number"`
	Stops   token                 `parser:"( @Number"`
	Divisor token                 `parser:"  ( '/' @Number )?"`
	Angle   token                 `parser:"  ( @Number"`
	Letters token                 `parser:"    @( Word | Letter )?"`
	Digits  []token               `parser:"    ( @( Number Number? )"`
	Lead    token                 `parser:"      ( @Letter"`
	Dwells  token                 `parser:"        @Number? )? )? )? )?"`
	Reducer *indexerReducerSyntax `parser:"( '+' 'R' 'C' 'B' @@ )?"`
}

func (g *indexerSyntax) code(p *parsed) Code {
	c := Indexer{Series: p.series, Size: p.number(sizePlace, g.Size, 4), Stops: p.number(stopsPlace, g.Stops, 3)}
	if g.Divisor.Value != "" {
		c.StopsDivisor = p.number(stopsPlace, g.Divisor, 2)
		p.at[stopsPlace] = lex.SpanOf(g.Stops, g.Divisor)
	}
	c.AngleDeg = p.number(anglePlace, g.Angle, 4)
	kind, faces, oil := splitFaces(p, g.Letters)
	c.Type, c.Faces, c.OilFace = p.word(typePlace, kind...), p.word(facesPlace, faces...), p.word(oilFacePlace, oil...)
	shaft, attitude := splitDigits(g.Digits)
	c.Shaft, c.Attitude = p.number(shaftPlace, shaft, 1), p.number(attitudePlace, attitude, 1)
	c.Lead, c.Dwells = p.word(handPlace, g.Lead), p.number(dwellsPlace, g.Dwells, 1)
	if g.Reducer != nil {
		c.Reducer = g.Reducer.reducer(p)
	}
	return c
}

// splitFaces divides the letters of S-BE-E into type, faces and oil face. The
// catalog also writes them SBE,E. Where separators are given they decide, so that
// S-BE lacks its oil face and is not read as S-B-E.
func splitFaces(p *parsed, word token) (kind, faces, oil []token) {
	letters := make([]token, 0, len(word.Value))
	for s := p.within(word); !s.Done(); {
		letters = append(letters, s.Plain())
	}
	var groups [3][]token
	n, start := 0, 0
	for i := range letters {
		if i+1 < len(letters) && letters[i+1].Pos.Offset == letters[i].Pos.Offset+1 {
			continue
		}
		if n == len(groups) {
			p.fail(lex.SpanOf(letters[start:]...), "")
			break
		}
		groups[n], start = letters[start:i+1], i+1
		n++
	}
	first := groups[0]
	if n == len(groups) || len(first) <= 1 {
		return first, groups[1], groups[2]
	}
	if v := first[0].Value; v != "S" && v != "T" {
		return nil, first, groups[1]
	}
	if last := len(first) - 1; n == 1 && last > 1 {
		return first[:1], first[1:last], first[last:]
	}
	return first[:1], first[1:], groups[1]
}

// splitDigits divides 33, or 3 3, into shaft option and attitude.
func splitDigits(digits []token) (shaft, attitude token) {
	switch {
	case len(digits) == 2:
		return digits[0], digits[1]
	case len(digits) == 0:
		return shaft, attitude
	}
	shaft, attitude = digits[0], digits[0]
	shaft.Value, attitude.Value = shaft.Value[:1], attitude.Value[1:]
	attitude.Pos.Offset++
	return shaft, attitude
}
