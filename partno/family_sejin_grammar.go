package partno

import "github.com/camdrive/camdrive/partno/internal/lex"

type sejinSyntax struct {
	Size     token   `parser:"@Number"`
	Part     token   `parser:"( @( 'R' | 'P' )"`
	Material token   `parser:"  @Letter?"`
	Rest     []token `parser:"  ( @( ( Letter | Number )+ ) )? )?"`
}

func (g *sejinSyntax) code(p *parsed) Code {
	size, material := p.number(sizePlace, p.zeros(g.Size, 3), 4), p.word(materialPlace, g.Material)
	switch g.Part.Value {
	case "R":
		rack := SejinRack{Size: size, Material: material}
		for i, t := range g.Rest {
			if i > 0 || t.Type != lex.Number {
				p.fail(lex.SpanOf(t), "")
				break
			}
			rack.LengthMM = p.number(firstPiecePlace, p.length(t), 5)
		}
		return rack
	case "P":
		if len(g.Rest) > 0 && g.Rest[0].Type != lex.Letter {
			p.fail(lex.SpanOf(g.Rest[0]), "")
		}
		return SejinPinion{size, material, p.word(shapePlace, g.Rest...)}
	}
	return SejinModel{size}
}
