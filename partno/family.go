package partno

import (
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
	// blank is the code of a series with no field given. It is nil where no code of the family is ok.
	blank func(series string, v catalog.Vendor) Code
	// maker makes the parts that the vendor lists, so they are its codes too where it is named.
	maker catalog.Vendor
	// bare is set where the fields are bare numbers and letters, which only spaces keep apart.
	bare bool
	// short is set where many makers have such names, so that one is no sign of ours by itself.
	short bool
	// untabulated says what the product is, if the catalog only names it. Text that
	// isName refuses is then no code of the family.
	untabulated string
	isName      func(normalised string) bool
}

var (
	kamoAndRAS       = []catalog.Vendor{catalog.Kamo, catalog.RAS}
	otsukaAndTsubaki = []catalog.Vendor{catalog.Otsuka, catalog.Tsubaki}
	onlyKamo         = []catalog.Vendor{catalog.Kamo}
	onlyRAS          = []catalog.Vendor{catalog.RAS}
	onlySejin        = []catalog.Vendor{catalog.Sejin}
	onlyOtsuka       = []catalog.Vendor{catalog.Otsuka}
	onlyTsubaki      = []catalog.Vendor{catalog.Tsubaki}

	ringGrammar        = grammar[ringSyntax](lex.Definition{Marks: "CX", Runs: true})
	untabulatedGrammar = grammar[untabulatedSyntax](lex.Definition{})
)

var families = []family{
	{series: []string{"CPA", "CPC", "CPS"}, vendors: kamoAndRAS,
		example: "CPA1610B-1B or CPA1610B-1B/CRA1610A-1BF-L992",
		read:    grammar[pinionOrSetSyntax](lex.Definition{Marks: "LX", Runs: true}),
		blank:   func(s string, _ catalog.Vendor) Code { return RollerPinion{Series: s} }},
	{series: []string{"CRA", "CRC", "CRS"}, vendors: kamoAndRAS,
		example: "CRA1610A-1BF-L992 or CRA2010A-1AF-L1000X3+L500X1",
		read:    grammar[rackSyntax](lex.Definition{Marks: "LX", Runs: true}),
		blank:   func(s string, _ catalog.Vendor) Code { return RollerRack{Series: s} }},
	{series: []string{"RGF", "RGD"}, vendors: onlyKamo, example: "RGF2510A-2A-C40 or RGD1610A-1A-C400-A36X3+A18X1",
		read: ringGrammar, blank: func(s string, _ catalog.Vendor) Code { return RollerRing{Series: s} }},
	{series: []string{"CGA"}, vendors: onlyRAS, example: "CGA2510A-C30",
		read: ringGrammar, blank: func(s string, _ catalog.Vendor) Code { return RollerRing{Series: s} }},
	{series: []string{"CJ"}, vendors: kamoAndRAS, example: "CJ16B",
		read:  grammar[rackJigSyntax](lex.Definition{}),
		blank: func(string, catalog.Vendor) Code { return RackJig{} }},
	{series: []string{"RJ"}, vendors: onlyKamo, example: "RJ1610B-C140",
		read:  grammar[ringJigSyntax](lex.Definition{Marks: "C"}),
		blank: func(string, catalog.Vendor) Code { return RingJig{} }},
	{series: []string{"CRP"}, vendors: onlySejin, example: "CRP008-R-S-1000 or CRP004-P-A-B06M05018",
		read:  grammar[sejinSyntax](lex.Definition{}),
		blank: func(string, catalog.Vendor) Code { return SejinModel{} }},
	{series: []string{"CGE", "CGI"}, vendors: onlySejin, example: "CGE002-S-i2-74",
		read:  grammar[sejinRingSyntax](lex.Definition{Marks: "I"}),
		blank: func(s string, _ catalog.Vendor) Code { return SejinRing{Series: s} }},
	{series: []string{"ORS", "ORF", "ORO", "OPS", "OPF"}, vendors: onlyOtsuka, example: "ORS100-12-270-S-BE-E-33R1",
		read: grammar[indexerSyntax](lex.Definition{Words: true}), bare: true,
		blank: func(s string, _ catalog.Vendor) Code { return Indexer{Series: s} }},
	{series: []string{"RCB"}, vendors: onlyOtsuka, example: "RCB13E-30-07",
		read: grammar[indexerReducerSyntax](lex.Definition{})},
	{series: []string{"OPL", "OPO"}, vendors: onlyOtsuka, example: "OPL100 or OPO-55",
		read:  grammar[pickPlaceSyntax](lex.Definition{}),
		blank: func(s string, _ catalog.Vendor) Code { return PickPlace{Series: s} }},
	{series: []string{"ATC"}, vendors: onlyOtsuka, example: "ATC40V-R",
		read:  grammar[toolChangerSyntax](lex.Definition{}),
		blank: func(string, catalog.Vendor) Code { return ToolChanger{} }},
	{series: []string{"NHP"}, vendors: onlyOtsuka, example: "NHP-10-100-30-R",
		read:  grammar[reducerSyntax](lex.Definition{}),
		blank: func(string, catalog.Vendor) Code { return Reducer{} }},
	{series: []string{"TGX"}, vendors: onlyOtsuka, maker: catalog.Tsubaki, example: "TGX35-M",
		read:  grammar[torqueLimiterSyntax](lex.Definition{}),
		blank: func(string, catalog.Vendor) Code { return TorqueLimiter{} }},
	{series: []string{"OB"}, vendors: otsukaAndTsubaki, example: "OB150-SN or OB63",
		read: grammar[boxSyntax](lex.Definition{Marks: "W"}), blank: blankBox},
	{series: []string{"TB"}, vendors: onlyTsubaki, example: "TB60-140",
		read:  grammar[turningBoxSyntax](lex.Definition{}),
		blank: func(string, catalog.Vendor) Code { return TurningBox{} }},
	{series: []string{"NEF", "NEH"}, vendors: onlyTsubaki, example: "NEF340W",
		read:  grammar[couplingSyntax](lex.Definition{}),
		blank: func(s string, _ catalog.Vendor) Code { return Coupling{Series: s} }},

	{series: []string{"SFP"}, vendors: onlyKamo, example: "SFP125-10",
		untabulated: "ball reducer", read: untabulatedGrammar, isName: hasSize, bare: true},
	{series: []string{"HDR"}, vendors: onlyRAS, example: "HDR and a size",
		untabulated: "reducer", read: untabulatedGrammar, isName: hasSize, bare: true, short: true},
	{series: []string{"BRP"}, vendors: onlySejin, example: "BRP008-R-S-1000",
		untabulated: "bearing rack and pinion", read: untabulatedGrammar, isName: hasSize, bare: true},
	{series: []string{"CP", "MM", "XP", "SS", "CUBIC", "RPM", "PQ"}, vendors: onlySejin, example: "MM065",
		untabulated: "gearbox", read: untabulatedGrammar, isName: isGearbox, bare: true, short: true},
	{series: []string{"XF"}, vendors: onlySejin, example: "XF and a size",
		untabulated: "gearbox", read: untabulatedGrammar, isName: hasSize, bare: true, short: true},
	{series: []string{"TGXZ"}, vendors: onlyOtsuka, maker: catalog.Tsubaki, example: "TGXZ30",
		untabulated: "torque limiter", read: untabulatedGrammar, isName: hasSize, bare: true},
	{series: []string{"NC", "NB", "DMP"}, vendors: onlyOtsuka, example: "NC-10-H",
		untabulated: "reducer part", read: untabulatedGrammar, isName: isReducerSpare, bare: true, short: true},
	{series: []string{"CC"}, vendors: onlyTsubaki, example: "CC-OIL 1L",
		untabulated: "lubricant", read: grammar[lubricantSyntax](lex.Definition{}), isName: isLubricant, short: true},
	{series: []string{"BB", "BR", "BS", "LD", "MA", "MG", "MI", "ML", "MR", "MX", "MZ", "PB", "PG", "PO", "PS"},
		vendors: onlyTsubaki, example: "MZ30",
		untabulated: "cam clutch", read: untabulatedGrammar, isName: isCamClutch, bare: true, short: true},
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

// vendorsFor returns the family's vendors, or of them the one that is named.
func (f *family) vendorsFor(named catalog.Vendor) []catalog.Vendor {
	switch {
	case named == "":
		return f.vendors
	case named == f.maker || slices.Contains(f.vendors, named):
		return []catalog.Vendor{named}
	}
	return nil
}

// vendors is vendorsFor for a well-formed code, whose fields may settle it.
func (p *parsed) vendors(named catalog.Vendor) []catalog.Vendor {
	var sole []catalog.Vendor
	switch c := p.code.(type) {
	case BarrelIndexer:
		sole = onlyOtsuka
	case ClutchBox:
		sole = onlyTsubaki
	case TorqueLimiter:
		sole = choose(c.isCouplingType() || c.Rest != "", onlyTsubaki, nil)
	}
	if sole == nil {
		return p.family.vendorsFor(named)
	}
	return choose(named == "" || named == sole[0], sole, nil)
}

// starts returns the bare series at each vendor that offers a size of it.
func (f *family) starts(series string, named catalog.Vendor) (starts []*checker) {
	if f.blank == nil {
		return nil
	}
	for _, v := range f.vendorsFor(named) {
		if c := (&checker{form: f.blank(series, v).form(v), vendor: v}); len(c.fields[1].values()) > 0 {
			starts = append(starts, c)
		}
	}
	return starts
}

// allStarts returns the starts of every series.
func allStarts(named catalog.Vendor) (starts []*checker) {
	for _, f := range families {
		for _, series := range f.series {
			starts = append(starts, f.starts(series, named)...)
		}
	}
	return starts
}
