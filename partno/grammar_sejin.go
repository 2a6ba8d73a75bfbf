package partno

type sejinSyntax struct {
	Size     token   `parser:"@Number"`
	Part     token   `parser:"( @( 'R' | 'P' )"`
	Material token   `parser:"  @Letter?"`
	Rest     []token `parser:"  ( @( ( Letter | Number )+ ) )? )?"`
}

func (g *sejinSyntax) code(p *parsed) Code {
	size, material := p.number(sizeField, g.Size, 4), p.word(materialField, g.Material)
	switch g.Part.Value {
	case "R":
		rack := SejinRack{Size: size, Material: material}
		for i, t := range g.Rest {
			if i > 0 || t.Type != numberToken {
				p.fail(spanOf(t), "")
				break
			}
			rack.LengthMM = p.number(firstPieceField, t, 5)
		}
		return rack
	case "P":
		if len(g.Rest) > 0 && g.Rest[0].Type != letterToken {
			p.fail(spanOf(g.Rest[0]), "")
		}
		return SejinPinion{size, material, p.word(shapeField, g.Rest...)}
	}
	return SejinModel{size}
}

type sejinRingSyntax struct {
	Size     token `parser:"@Number"`
	Material token `parser:"@Letter?"`
	Ratio    token `parser:"( 'I' @Number"`
	Centre   token `parser:"  @Number? )?"`
}

func (g *sejinRingSyntax) code(p *parsed) Code {
	return SejinRing{
		p.series, p.number(sizeField, g.Size, 4), p.word(materialField, g.Material),
		p.marked(ratioField, g.Ratio, 2), p.number(centreField, g.Centre, 4),
	}
}
