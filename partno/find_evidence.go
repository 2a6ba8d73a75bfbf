package partno

import (
	"slices"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/maker"
	"github.com/camdrive/camdrive/partno/internal/scan"
	"github.com/camdrive/camdrive/partno/internal/slip"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// evidence is how surely some text was meant for a code of ours.
type evidence uint8

const (
	none     evidence = iota
	doubtful          // worth a person's look
	sure
)

// longCode is the count of letters and digits from which no other maker's code is
// one slip from ours by chance, as the chain RS40 is from ORS40.
const longCode = 8

// evidenceRules tell our codes from other makers' and from chance. With none that applies, it is no code.
var evidenceRules = []rule[*candidate, evidence]{
	{"a hex or binary number", none, "id 0b100-0", func(c *candidate) bool {
		return c.text[c.Start] == '0' && strings.Trim(c.extent().code, "0123456789ABCDEF-") == ""
	}},
	{"a long code at the end of a word", sure, "Rack«ok CRA1610A-1BF-L992»", func(c *candidate) bool {
		return c.Kind == scan.Glued && !c.isUntabulated() && c.length() >= longCode && c.fields() > 1 && c.isModel()
	}},
	{"the end of a word", none, "JOB160-5", func(c *candidate) bool { return c.Kind == scan.Glued }},
	{"a name in a program, or two words", none, "case opS45ROUND: S16 or S32", func(c *candidate) bool {
		series := strings.TrimRight(c.head(), " -")
		isOdd := hasLowerCase(series) && strings.ContainsFunc(series[1:], unicode.IsUpper)
		return c.Kind == scan.Exact && isOdd && c.extent().status() != OK && !c.extent().isWithin(slip.AnyOne)
	}},
	{"a name with no table that is none of its series", none, "Sejin SS304", func(c *candidate) bool {
		return c.isUntabulated() && !c.isModel()
	}},
	// That is no evidence for a garbled series, since a maker has sister series: Tsubaki's TGM beside TGX.
	{"its maker is named", sure, "Otsuka «invalid TGX40»", func(c *candidate) bool { return c.isNamed() }},
	// With no table of sizes any number would do, and SFP28 is a network module.
	{"a name with no table that others use too", none, "SFP-100-10", func(c *candidate) bool {
		return c.isUntabulated() && (c.family.short || c.Series == "SFP" && c.size() != "125")
	}},
	{"a name with no table, and no fields", doubtful, "«doubt BRP008»", func(c *candidate) bool {
		size, rest := c.split()
		return c.isUntabulated() && len(c.Series) < 4 && (len(size) < 3 || !strings.HasPrefix(rest, "-"))
	}},
	{"a whole code with fields", sure, "THK «ok CJ16B»", func(c *candidate) bool {
		return c.Kind == scan.Exact && c.extent().isWhole() && c.fields() > 0
	}},
	{"a long code of a real size", sure, "THK «invalid CRP008-Q-S»", func(c *candidate) bool {
		return c.length() >= longCode && c.fields() > 1 && len(c.Series)+len(c.size()) > 4 && c.hasRealSize()
	}},
	{"a good code but for its size", sure, "«invalid TGX44-M»", func(c *candidate) bool {
		return c.fields() > 0 && c.isGoodButForSize()
	}},
	{"a model but for look-alikes", sure, "«invalid OR0140»", func(c *candidate) bool {
		r := c.extent().reading(slip.LookAlikes)
		return c.extent().status() == Invalid && r.Unread == 0 && c.length() >= len("CJ2OB") && namesModel(r.Text)
	}},
	{"a long code but for a slip", sure, "«invalid CRB1610A-1BF-L1000»", func(c *candidate) bool {
		if c.length() < longCode && len(c.Series) < 3 || c.fields() == 0 {
			return false
		}
		r := c.extent().reading(slip.AnyOne)
		return !r.Partial || c.length() > longCode+2 && r.Unread < c.length()/2 && namesModel(r.Text)
	}},
	{"a word before numbers", none, "text_ops 11 10 1994 25 t", func(c *candidate) bool {
		return c.isWordAndNumber() && !c.hasRealSize()
	}},
	{"the full shape of a code", sure, "«invalid ORS999-12-270-Q-BE-E-33R1»", func(c *candidate) bool {
		x := c.extent()
		return len(c.Series) > 2 && c.fields() >= 4 && c.length() > longCode &&
			(!x.isMalformed() || strings.Count(x.code, "-") > 3)
	}},

	// What follows is too little to outweigh another maker's name.
	{"another maker is named", none, "Bussmann ATC-40", func(c *candidate) bool {
		return maker.NamesOther(c.before()) || maker.NamesOther(c.after())
	}},
	{"a word and a number", doubtful, "ich weiß nicht, «doubt ob 50» Stück reichen", func(c *candidate) bool {
		return c.hasRealSize() && c.fields() == 0 && c.isWordAndNumber()
	}},
	// Only Sejin's zeros come and go.
	{"a bare size with other zeros than the catalog's", doubtful, "<«doubt TB040»>", func(c *candidate) bool {
		return c.fields() == 0 && c.isModel() && !c.isOf(catalog.Sejin) && c.Kind == scan.Exact &&
			digitsOf(c.extent().parsed().code.String()) != digitsOf(c.size())
	}},
	{"a size of a sister series", doubtful, "relay «doubt CPC1008N»", func(c *candidate) bool {
		return c.hasRealSize() && c.fields() <= 1 && c.hasFinding(ProblemSeries, ProblemSize)
	}},
	// A short model is a contactor or a battery too.
	{"a short model that goes on as no code does", doubtful, "«doubt CJ20-63A»", func(c *candidate) bool {
		x := c.extent()
		return c.hasRealSize() && len(c.Series)+len(c.size()) < 5 && x.isMalformed() && !x.isWithin(slip.AnyOne)
	}},
	{"a real model", sure, "bracket for «incomplete ORS100»", func(c *candidate) bool {
		return c.Kind == scan.Exact && (c.hasRealSize() || c.isModel())
	}},
	{"a short code but for a slip", doubtful, "«doubt TGZ20-M»", func(c *candidate) bool {
		return c.length() >= len("TG70H") && c.fields() > 0 &&
			c.extent().isWithin(choose(c.length() > len("TG70H"), slip.AnyOne, slip.Likely))
	}},
	{"a bare size near a real one", doubtful, "«doubt TGX40»", func(c *candidate) bool {
		return len(c.Series) > 2 && c.fields() == 0 && slices.ContainsFunc(c.sizes(), c.isNearSize)
	}},
}

// candidate is a lead in its text. What the rules ask of it is worked out when they ask.
type candidate struct {
	scan.Lead
	family *family // nil if the series is garbled
	text   string
	from   int            // the end of the last code
	given  catalog.Vendor // counts as named beside every code
	rules  []rule[*step, move]

	x      *extent
	beside *catalog.Vendor
}

func (c *candidate) head() string   { return c.text[c.Start:c.Number] }
func (c *candidate) before() string { return scan.LastWords(c.text[c.from:c.Start]) }
func (c *candidate) after() string  { return scan.FirstWords(c.text[c.extent().end:]) }

// isWorthParsing spares most leads the rules: CR2032 is a battery, SS304 a steel, and TB1 a terminal block.
func (c *candidate) isWorthParsing() bool {
	if c.Kind == scan.Garbled {
		piece, _ := scan.Cut(c.text[:min(len(c.text), c.Start+MaxInputBytes)], c.Lead)
		return len(piece.Code)-(&extent{code: piece.Code}).reading(slip.AnyOne).Unread >= len("OB15O")
	}
	isLabel := len(c.Series) == 2 && strings.TrimSpace(c.text[c.Number+1:min(len(c.text), c.Number+2)]) == ""
	if !c.family.short && !isLabel {
		return true
	}
	_, before := maker.Ours(c.before())
	_, after := maker.Ours(scan.FirstWords(c.text[c.Number:]))
	return before || after || c.isOf(c.given)
}

func (c *candidate) isOf(v catalog.Vendor) bool {
	return v != "" && c.family != nil && len(c.family.vendorsFor(v)) > 0
}

// maker returns the vendor that is named beside the code, if it has the series.
func (c *candidate) maker() catalog.Vendor {
	if c.beside == nil {
		v := makerBeside(c.before(), c.after())
		c.beside = new(choose(c.isOf(v) || c.family == nil && v != "" && c.isGarbledCodeOf(v), v, ""))
	}
	return *c.beside
}

func (c *candidate) isGarbledCodeOf(v catalog.Vendor) bool {
	f := familyOf(spelling.SeriesOf(c.extent().reading(slip.AnyOne).Text))
	return f != nil && len(f.vendorsFor(v)) > 0
}

func (c *candidate) isNamed() bool { return c.family != nil && (c.isOf(c.given) || c.maker() != "") }

func (c *candidate) isWordAndNumber() bool {
	return hasLowerCase(c.head()) && strings.TrimRightFunc(c.head(), isBlank) != c.head()
}

func (c *candidate) isUntabulated() bool { return c.family != nil && c.family.untabulated != "" }

// isModel reports whether the code is well formed, and of a size that some vendor has.
func (c *candidate) isModel() bool {
	return !c.extent().isMalformed() && !c.extent().judged()[0].unknownModel
}

func namesModel(text string) bool { return (&candidate{x: &extent{code: text}}).isModel() }

func (c *candidate) hasFinding(ids ...ProblemID) bool {
	return !c.extent().isMalformed() && slices.ContainsFunc(c.extent().judged()[0].findings, func(f finding) bool {
		return f.first <= sizePlace && slices.Contains(ids, f.id)
	})
}

// split divides the code after its first number.
func (c *candidate) split() (size, rest string) {
	code := spelling.Normalise(c.extent().code, spelling.SpacesSeparate).Text
	code = code[1+max(0, strings.IndexAny(code[1:], digits)):]
	return code[:leadingDigits(code)], code[leadingDigits(code):]
}

func (c *candidate) size() string {
	size, _ := c.split()
	return size
}

// fields counts the runs of letters, and of digits, after the size.
func (c *candidate) fields() (n int) {
	_, rest := c.split()
	last := byte('-')
	for _, b := range []byte(rest) {
		if spelling.IsDigit(b) && !spelling.IsDigit(last) || spelling.IsLetter(b) && !spelling.IsLetter(last) {
			n++
		}
		last = b
	}
	return n
}

// length counts the letters and digits.
func (c *candidate) length() (n int) {
	for _, b := range []byte(c.extent().code) {
		if spelling.IsDigit(b) || spelling.IsLetter(b) {
			n++
		}
	}
	return n
}

// sizes returns those of the lead's family, in any of its series.
func (c *candidate) sizes() []string {
	if c.family == nil {
		return nil
	}
	return familySizes()[c.family]
}

func (c *candidate) hasRealSize() bool {
	size := atoi(c.size())
	return slices.ContainsFunc(c.sizes(), func(real string) bool { return atoi(real) == size })
}

// isNearSize is true of a size that has as many digits, and differs in one or by less than a third.
func (c *candidate) isNearSize(real string) bool {
	size, differing := c.size(), 0
	if len(size) != len(real) {
		return false
	}
	for i := range len(size) {
		differing += choose(size[i] == real[i], 0, 1)
	}
	return differing == 1 || 3*max(atoi(size)-atoi(real), atoi(real)-atoi(size)) <= atoi(real)
}

// isGoodButForSize asks what the code would be with a real size in place of its own.
func (c *candidate) isGoodButForSize() bool {
	if c.Kind != scan.Exact || !c.hasFinding(ProblemSize) {
		return false
	}
	k := c.extent().judged()[0]
	size := &k.fields[min(1, len(k.fields)-1)]
	return slices.ContainsFunc(k.with(size, size.values()...), func(code Code) bool {
		status := checkAt(code, k.vendor).status()
		if len(c.Series) < 3 { // two letters and a number are too common for more than a fair likeness
			return status == OK &&
				(len(code.String()) == len(c.extent().code) || strings.Contains(c.extent().code, "-"))
		}
		return status == OK || status != Invalid && c.fields() > 1 && len(c.head()) == len(c.Series)
	})
}
