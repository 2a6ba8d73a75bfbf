package partno

import (
	"errors"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// family is one shape of code.
type family struct {
	example string
	read    func(*parsed) Code
}

// syntax is a participle grammar that can turn what it captured into a code.
// The grammars take any letter or number where a field stands, so that Check can
// report every wrong field and not only the first.
type syntax[G any] interface {
	*G
	code(*parsed) Code
}

// newFamily defers building the grammar to the first code that needs it.
func newFamily[G any, S syntax[G]](example string, lex definition) family {
	parser := sync.OnceValue(func() *participle.Parser[G] {
		return participle.MustBuild[G](participle.Lexer(lex))
	})
	return family{example, func(p *parsed) Code {
		tree, err := parser().ParseString("", p.text)
		if err == nil {
			return S(tree).code(p)
		}
		// participle's wording is unfit for users, so only the position is taken.
		next := scanner{text: p.text, at: len(p.text)}
		if placed, ok := errors.AsType[participle.Error](err); ok {
			next.at = placed.Position().Offset
		}
		p.fail(spanOf(next.plain()), "")
		return nil
	}}
}

var (
	rollerPinions   = newFamily[pinionOrSetSyntax]("CPA1610B-1B or CPA1610B-1B/CRA1610A-1BF-L992", definition{marks: "LX", runs: true})
	rollerRacks     = newFamily[rackSyntax]("CRA1610A-1BF-L992 or CRA2010A-1AF-L1000X3+L500X1", definition{marks: "LX", runs: true})
	rollerRings     = newFamily[ringSyntax]("RGF2510A-2A-C40, CGA2510A-C30 or RGD1610A-1A-C400-A36X3+A18X1", definition{marks: "CX", runs: true})
	rackJigs        = newFamily[rackJigSyntax]("CJ16B", definition{})
	ringJigs        = newFamily[ringJigSyntax]("RJ1610B-C140", definition{marks: "C"})
	sejinParts      = newFamily[sejinSyntax]("CRP008-R-S-1000 or CRP004-P-A-B06M05018", definition{})
	sejinRings      = newFamily[sejinRingSyntax]("CGE002-S-i2-74", definition{marks: "I"})
	indexers        = newFamily[indexerSyntax]("ORS100-12-270-S-BE-E-33R1", definition{word: true})
	indexerReducers = newFamily[indexerReducerSyntax]("RCB13E-30-07", definition{})
	pickPlaces      = newFamily[pickPlaceSyntax]("OPL100 or OPO-55", definition{})
	toolChangers    = newFamily[toolChangerSyntax]("ATC40V-R", definition{})
	reducers        = newFamily[reducerSyntax]("NHP-10-100-30-R", definition{})
	torqueLimiters  = newFamily[torqueLimiterSyntax]("TGX35-M", definition{})
	boxes           = newFamily[boxSyntax]("OB150-SN or OB63", definition{marks: "W"})
	turningBoxes    = newFamily[turningBoxSyntax]("TB60-140", definition{})
	couplings       = newFamily[couplingSyntax]("NEF340W", definition{})
)

// allSeries are the names that familyOf knows, for mending a misspelt one.
var allSeries = [...]string{
	"CPA", "CPC", "CPS", "CRA", "CRC", "CRS", "RGF", "RGD", "CGA", "CJ", "RJ", "CRP", "CGE", "CGI",
	"ORS", "ORF", "ORO", "OPS", "OPF", "RCB", "OPL", "OPO", "ATC", "NHP", "TGX", "OB", "TB", "NEF", "NEH",
}

func familyOf(series string) *family {
	switch series {
	case "CPA", "CPC", "CPS":
		return &rollerPinions
	case "CRA", "CRC", "CRS":
		return &rollerRacks
	case "RGF", "RGD", "CGA":
		return &rollerRings
	case "CJ":
		return &rackJigs
	case "RJ":
		return &ringJigs
	case "CRP":
		return &sejinParts
	case "CGE", "CGI":
		return &sejinRings
	case "ORS", "ORF", "ORO", "OPS", "OPF":
		return &indexers
	case "RCB":
		return &indexerReducers
	case "OPL", "OPO":
		return &pickPlaces
	case "ATC":
		return &toolChangers
	case "NHP":
		return &reducers
	case "TGX":
		return &torqueLimiters
	case "OB":
		return &boxes
	case "TB":
		return &turningBoxes
	case "NEF", "NEH":
		return &couplings
	}
	return nil
}

// token is a capture that keeps its place. It holds text, because participle
// would read an int field's 050 as octal.
type token = lexer.Token
