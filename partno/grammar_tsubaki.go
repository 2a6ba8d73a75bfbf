package partno

import "github.com/camdrive/camdrive/catalog/otsuka"

// Otsuka's barrel indexers share the prefix OB, and only their sizes tell them apart.
type boxSyntax struct {
	Size   token   `parser:"@Number"`
	Double token   `parser:"@'W'?"`
	Series []token `parser:"( @( Letter Letter? ) )?"`
}

func (g *boxSyntax) code(p *parsed) Code {
	c := ClutchBox{p.number(sizeField, g.Size, 4), p.word(letterField, g.Double) != "", p.word(typeField, g.Series...)}
	if c == (ClutchBox{Size: c.Size}) {
		if _, ok := otsuka.LookupIndexer("OB", c.Size); ok {
			return BarrelIndexer{c.Size}
		}
	}
	return c
}

type turningBoxSyntax struct {
	Reducer token `parser:"@Number"`
	Clutch  token `parser:"@Number?"`
}

func (g *turningBoxSyntax) code(p *parsed) Code {
	return TurningBox{p.number(sizeField, g.Reducer, 3), p.number(clutchField, g.Clutch, 4)}
}

type couplingSyntax struct {
	Size   token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
}

func (g *couplingSyntax) code(p *parsed) Code {
	return Coupling{p.series, p.number(sizeField, g.Size, 4), p.word(letterField, g.Letter)}
}
