package partno

import (
	"iter"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/lex"
)

// family is one shape of code.
type family struct {
	series  []string
	vendors []catalog.Vendor
	example string
	read    func(*parsed) Code
	// bare is set where the fields are bare numbers and letters, which only spaces keep apart.
	bare bool
	// short is set where many makers have such names, so that one is no sign of ours by itself.
	short bool
}

var (
	kamoAndRAS       = []catalog.Vendor{catalog.Kamo, catalog.RAS}
	otsukaAndTsubaki = []catalog.Vendor{catalog.Otsuka, catalog.Tsubaki}
	onlyKamo         = []catalog.Vendor{catalog.Kamo}
	onlyRAS          = []catalog.Vendor{catalog.RAS}
	onlySejin        = []catalog.Vendor{catalog.Sejin}
	onlyOtsuka       = []catalog.Vendor{catalog.Otsuka}
	onlyTsubaki      = []catalog.Vendor{catalog.Tsubaki}

	ringGrammar = grammar[ringSyntax](lex.Definition{Marks: "CX", Runs: true})
)

var families = []family{
	{series: []string{"CPA", "CPC", "CPS"}, vendors: kamoAndRAS, example: "CPA1610B-1B or CPA1610B-1B/CRA1610A-1BF-L992",
		read: grammar[pinionOrSetSyntax](lex.Definition{Marks: "LX", Runs: true})},
	{series: []string{"CRA", "CRC", "CRS"}, vendors: kamoAndRAS, example: "CRA1610A-1BF-L992 or CRA2010A-1AF-L1000X3+L500X1",
		read: grammar[rackSyntax](lex.Definition{Marks: "LX", Runs: true})},
	{series: []string{"RGF", "RGD"}, vendors: onlyKamo, example: "RGF2510A-2A-C40 or RGD1610A-1A-C400-A36X3+A18X1",
		read: ringGrammar},
	{series: []string{"CGA"}, vendors: onlyRAS, example: "CGA2510A-C30",
		read: ringGrammar},
	{series: []string{"CJ"}, vendors: kamoAndRAS, example: "CJ16B",
		read: grammar[rackJigSyntax](lex.Definition{})},
	{series: []string{"RJ"}, vendors: onlyKamo, example: "RJ1610B-C140",
		read: grammar[ringJigSyntax](lex.Definition{Marks: "C"})},
	{series: []string{"CRP"}, vendors: onlySejin, example: "CRP008-R-S-1000 or CRP004-P-A-B06M05018",
		read: grammar[sejinSyntax](lex.Definition{})},
	{series: []string{"CGE", "CGI"}, vendors: onlySejin, example: "CGE002-S-i2-74",
		read: grammar[sejinRingSyntax](lex.Definition{Marks: "I"})},
	{series: []string{"ORS", "ORF", "ORO", "OPS", "OPF"}, vendors: onlyOtsuka, example: "ORS100-12-270-S-BE-E-33R1",
		read: grammar[indexerSyntax](lex.Definition{Word: true}), bare: true},
	{series: []string{"RCB"}, vendors: onlyOtsuka, example: "RCB13E-30-07",
		read: grammar[indexerReducerSyntax](lex.Definition{})},
	{series: []string{"OPL", "OPO"}, vendors: onlyOtsuka, example: "OPL100 or OPO-55",
		read: grammar[pickPlaceSyntax](lex.Definition{})},
	{series: []string{"ATC"}, vendors: onlyOtsuka, example: "ATC40V-R",
		read: grammar[toolChangerSyntax](lex.Definition{})},
	{series: []string{"NHP"}, vendors: onlyOtsuka, example: "NHP-10-100-30-R",
		read: grammar[reducerSyntax](lex.Definition{})},
	{series: []string{"TGX"}, vendors: onlyOtsuka, example: "TGX35-M",
		read: grammar[torqueLimiterSyntax](lex.Definition{})},
	{series: []string{"OB"}, vendors: otsukaAndTsubaki, example: "OB150-SN or OB63",
		read: grammar[boxSyntax](lex.Definition{Marks: "W"})},
	{series: []string{"TB"}, vendors: onlyTsubaki, example: "TB60-140",
		read: grammar[turningBoxSyntax](lex.Definition{})},
	{series: []string{"NEF", "NEH"}, vendors: onlyTsubaki, example: "NEF340W",
		read: grammar[couplingSyntax](lex.Definition{})},
}

// allSeries yields the series of every family.
func allSeries() iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := range families {
			for _, series := range families[i].series {
				if !yield(series) {
					return
				}
			}
		}
	}
}

// familyOf returns nil for a series that no family has.
func familyOf(series string) *family {
	for i := range families {
		if slices.Contains(families[i].series, series) {
			return &families[i]
		}
	}
	return nil
}

func (f *family) spacesSeparate() bool { return f != nil && f.bare }

// vendors returns those that could have a well-formed code.
func (p *parsed) vendors() []catalog.Vendor {
	switch p.code.(type) {
	case BarrelIndexer:
		return onlyOtsuka
	case ClutchBox:
		return onlyTsubaki
	}
	return p.family.vendors
}

// namesModel reports whether the text is well formed, and of a size that some vendor has.
func (p *parsed) namesModel() bool { return p.fault == nil && !judge(p, "")[0].unknownModel }

// isShortName reports whether the series is one that counts only beside its maker's name.
func (p *parsed) isShortName() bool { return p.family != nil && p.family.short }
