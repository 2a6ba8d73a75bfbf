package partno

import (
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/camdrive/camdrive/partno/internal/lex"
)

type indexerSyntax struct {
	Timing  token                 `parser:"( @Timing"`
	Letters token                 `parser:"  @Word?"`
	Options token                 `parser:"  @Options?"`
	Start   []token               `parser:"| @( Number ( Number ( '/' Number )? )? ) )"` // with no angle
	Reducer *indexerReducerSyntax `parser:"( '+' 'R' 'C' 'B' @@ )?"`
}

func (g *indexerSyntax) code(p *parsed) Code {
	size, stops, divisor, angle := g.numbers(p)
	shaft, attitude, lead, dwells := splitOptions(p, g.Options)
	c := Indexer{Series: p.series, Size: p.number(sizePlace, size, 4),
		Stops: p.number(stopsPlace, p.zeros(stops, 0), 3)}
	if divisor.Value != "" {
		c.StopsDivisor = p.number(stopsPlace, divisor, 2)
		p.at[stopsPlace] = lex.SpanOf(stops, divisor)
	}
	c.AngleDeg = p.number(anglePlace, angle, 4)
	kind, faces, oil := splitFaces(p, g.Letters)
	c.Type, c.Faces, c.OilFace = p.word(typePlace, kind), p.word(facesPlace, faces), p.word(oilFacePlace, oil)
	c.Shaft, c.Attitude = p.number(shaftPlace, shaft, 1), p.number(attitudePlace, attitude, 1)
	c.Lead, c.Dwells = p.word(handPlace, lead), p.number(dwellsPlace, dwells, 1)
	if g.Reducer != nil {
		c.Reducer = g.Reducer.reducer(p)
	}
	return c
}

func (g *indexerSyntax) numbers(p *parsed) (size, stops, divisor, angle token) {
	var parts [5]token
	copy(parts[:], g.Start)
	for s, i := p.within(g.Timing), 0; !s.Done(); i++ {
		parts[i] = s.Plain()
	}
	if parts[2].Value == "/" {
		return parts[0], parts[1], parts[3], parts[4]
	}
	return parts[0], parts[1], token{}, parts[2]
}

// splitFaces divides the letters of S-BE-E into type, faces and oil face. The
// catalog also writes them SBE,E. Where separators are given they decide, so that
// S-BE lacks its oil face and is not read as S-B-E.
func splitFaces(p *parsed, word token) (kind, faces, oil token) {
	var groups [3]token
	n := 0
	for ; word.Value != ""; n++ {
		if n == len(groups) {
			p.fail(lex.SpanOf(word), "")
			break
		}
		letters, _, _ := strings.Cut(word.Value, "-")
		groups[n], word = cut(word, len(letters))
		_, word = cut(word, len(word.Value)-len(strings.TrimLeft(word.Value, "-")))
	}
	first := groups[0]
	if n == len(groups) || len(first.Value) <= 1 {
		return first, groups[1], groups[2]
	}
	if first.Value[0] != 'S' && first.Value[0] != 'T' {
		return token{}, first, groups[1]
	}
	kind, faces = cut(first, 1)
	if last := len(faces.Value) - 1; n == 1 && last > 0 {
		faces, oil = cut(faces, last)
		return kind, faces, oil
	}
	return kind, faces, groups[1]
}

// splitOptions divides 33R1, or 3 3 R 1, into its fields.
func splitOptions(p *parsed, run token) (shaft, attitude, lead, dwells token) {
	s := p.within(run)
	next := s.Plain()
	take := func(kind lexer.TokenType) (t token) {
		if next.Type == kind {
			t, next = next, s.Plain()
		}
		return t
	}
	if shaft, attitude = take(lex.Number), take(lex.Number); attitude.Value == "" && shaft.Value != "" {
		shaft, attitude = cut(shaft, 1)
	}
	if lead = take(lex.Letter); lead.Value != "" {
		dwells = take(lex.Number)
	}
	if !next.EOF() {
		p.fail(lex.SpanOf(next), "")
	}
	return shaft, attitude, lead, dwells
}

// cut divides a token after n bytes.
func cut(t token, n int) (before, after token) {
	before, after = t, t
	before.Value, after.Value = t.Value[:n], t.Value[n:]
	after.Pos.Offset += n
	return before, after
}
