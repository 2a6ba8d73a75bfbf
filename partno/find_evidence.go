package partno

import (
	"slices"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/maker"
	"github.com/camdrive/camdrive/partno/internal/scan"
	"github.com/camdrive/camdrive/partno/internal/slip"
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
	{"a hex or binary number", none, "id 0b150-5f", func(c *candidate) bool {
		return c.head[0] == '0' && strings.Trim(c.text, "0123456789ABCDEF-") == ""
	}},
	{"a short end of a word", none, "JOB160-5, but Rack«ok CRA1610A-1BF-L992»", func(c *candidate) bool {
		return c.Kind == scan.Glued && (c.isUntabulated || c.length < longCode || c.fields < 2 || !c.isModel())
	}},
	{"a name in a program, or two words", none, "opS45ROUND or S32", func(c *candidate) bool {
		series := strings.TrimRight(c.head, " -")
		isOdd := hasLowerCase(series) && strings.ContainsFunc(series[1:], unicode.IsUpper)
		return c.Kind == scan.Exact && isOdd && c.status() != OK && !c.isWithin(slip.AnyOne)
	}},
	{"a name with no table that is none of its series", none, "Sejin SS304", func(c *candidate) bool {
		return c.isUntabulated && !c.isModel()
	}},
	// That is no evidence for a garbled series, since a maker has sister series: Tsubaki's TGM beside TGX.
	{"its maker is named", sure, "Otsuka «invalid TGX40»", func(c *candidate) bool { return c.isNamed }},
	// With no table of sizes any number would do, and SFP28 is a network module.
	{"a name with no table that others use too", none, "SFP-100-10", func(c *candidate) bool {
		return c.isUntabulated && (c.family.short || c.Series == "SFP" && c.size != "125")
	}},
	{"a name with no table, and no fields", doubtful, "«doubt BRP008»", func(c *candidate) bool {
		return c.isUntabulated && len(c.Series) < 4 && (len(c.size) < 3 || strings.IndexAny(c.rest, "- ") != 0)
	}},
	{"a whole code with fields", sure, "THK «ok CJ16B»", func(c *candidate) bool {
		return c.Kind == scan.Exact && c.isWhole() && c.fields > 0
	}},
	{"a long code of a real size", sure, "THK «invalid CRP008-Q-S»", func(c *candidate) bool {
		return c.length >= longCode && c.fields > 1 && len(c.Series)+len(c.size) > 4 && c.hasRealSize()
	}},
	{"a good code but for its size", sure, "«invalid TGX44-M»", func(c *candidate) bool {
		return c.fields > 0 && c.isGoodButForSize()
	}},
	{"a model but for look-alikes", sure, "«invalid OR0140»", func(c *candidate) bool {
		r := likeliest(c.text, slip.LookAlikes)
		return c.status() == Invalid && r.Unread == 0 && c.length >= len("CJ2OB") && isModel(r.Text)
	}},
	{"a long code but for a slip", sure, "«invalid CRB1610A-1BF-L1000»", func(c *candidate) bool {
		if c.length < longCode && len(c.Series) < 3 || c.fields == 0 {
			return false
		}
		r := likeliest(c.text, slip.AnyOne) // with a second fault, most of it must still be a model's code
		return !r.Partial || c.length > longCode+2 && r.Unread < c.length/2 && isModel(r.Text[:len(r.Text)-r.Unread])
	}},
	{"a word before numbers", none, "text_ops 11 10 1994 25 t", func(c *candidate) bool {
		return c.isWordAndNumber() && !c.hasRealSize()
	}},
	{"the full shape of a code", sure, "«invalid ORS999-12-270-Q-BE-E-33R1»", func(c *candidate) bool {
		return len(c.Series) > 2 && c.fields >= 4 && c.length > longCode &&
			(!c.isMalformed() || strings.Count(c.text, "-") > 3)
	}},

	// What follows is too little to outweigh another maker's name.
	{"another maker is named", none, "Bussmann ATC-40", func(c *candidate) bool {
		return maker.NamesOther(c.before) || maker.NamesOther(c.after)
	}},
	{"a word and a number", doubtful, "ich weiß nicht, «doubt ob 50» Stück reichen", func(c *candidate) bool {
		return c.hasRealSize() && c.fields == 0 && c.isWordAndNumber()
	}},
	// Only Sejin's zeros come and go.
	{"a bare size with other zeros than the catalog's", doubtful, "<«doubt TB040»>", func(c *candidate) bool {
		return c.fields == 0 && c.isModel() && c.best[0].vendor != catalog.Sejin &&
			digitsOf(c.code.String()) != digitsOf(c.size)
	}},
	{"a size of a sister series", doubtful, "relay «doubt CPC1008N»", func(c *candidate) bool {
		return c.hasRealSize() && c.fields <= 1 && c.hasWrong(ProblemSeries, ProblemSize)
	}},
	// A short model is a contactor or a battery too.
	{"a short model that goes on as no code does", doubtful, "«doubt CJ20-63A»", func(c *candidate) bool {
		return c.hasRealSize() && len(c.Series)+len(c.size) < 5 && c.isMalformed() && !c.isWithin(slip.AnyOne)
	}},
	{"a real model", sure, "bracket for «incomplete ORS100»", func(c *candidate) bool {
		return c.Kind == scan.Exact && (c.hasRealSize() || c.isModel())
	}},
	{"a short code but for a slip", doubtful, "«doubt TGZ20-M»", func(c *candidate) bool {
		return c.length >= len("TG70H") && c.fields > 0 &&
			c.isWithin(choose(c.length > len("TG70H"), slip.AnyOne, slip.Likely))
	}},
	{"a bare size near a real one", doubtful, "«doubt TGX40»", func(c *candidate) bool {
		isNear := func(real string) bool {
			return len(real) == len(c.size) && 3*max(atoi(c.size)-atoi(real), atoi(real)-atoi(c.size)) <= atoi(real)
		}
		r := likeliest(c.text, slip.AnyOne) // OPL100 is a whole code
		return len(c.Series) > 2 && c.fields == 0 &&
			(!r.Partial && len(r.Text) >= len(c.text) || slices.ContainsFunc(familySizes()[c.family], isNear))
	}},
}

// candidate is a code in its text, with what the rules ask of it.
type candidate struct {
	scan.Lead
	*extent
	family              *family // nil if the series is garbled
	before, head, after string  // the words beside it, and its series as it was typed
	size, rest          string  // its first number, and what follows that
	length, fields      int     // its letters and digits; the runs of either in the rest
	maker               catalog.Vendor
	isNamed             bool // a vendor of its series is named beside it, or was given
	isUntabulated       bool
}

func newCandidate(text string, from int, l scan.Lead, x *extent, given catalog.Vendor) *candidate {
	c := &candidate{Lead: l, extent: x, family: familyOf(l.Series), head: text[l.Start:l.Number]}
	c.before, c.after = scan.LastWords(text[from:l.Start]), scan.FirstWords(text[x.end:])
	if c.family != nil {
		has := func(v catalog.Vendor) bool { return v != "" && len(c.family.vendorsFor(v)) > 0 }
		beside := makerBeside(c.before, c.after)
		c.maker, c.isNamed = choose(has(beside), beside, ""), has(beside) || has(given)
		c.isUntabulated = c.family.untabulated != ""
	}
	fromSize := x.text[1+max(0, strings.IndexAny(x.text[1:], digits)):] // a first 0 is a garbled O
	c.size, c.rest = fromSize[:leadingDigits(fromSize)], fromSize[leadingDigits(fromSize):]
	c.length, _ = scan.Count(x.text)
	_, c.fields = scan.Count(c.rest)
	return c
}

func isModel(code string) bool { return judge(parse(trimSeparators(code)), "").isModel() }

func (c *candidate) isWordAndNumber() bool {
	return hasLowerCase(c.head) && strings.TrimRightFunc(c.head, isBlank) != c.head
}

func (c *candidate) hasWrong(ids ...ProblemID) bool {
	return !c.isMalformed() && c.status() == Invalid && c.best[0].findings[0].first <= sizePlace &&
		slices.Contains(ids, c.best[0].findings[0].id)
}

func (c *candidate) hasRealSize() bool {
	return slices.ContainsFunc(familySizes()[c.family], func(real string) bool { return atoi(real) == atoi(c.size) })
}

// isGoodButForSize asks what the code would be with a real size in place of its own.
func (c *candidate) isGoodButForSize() bool {
	if c.Kind != scan.Exact || !c.hasWrong(ProblemSize) {
		return false
	}
	k := c.best[0]
	size := &k.fields[min(1, len(k.fields)-1)]
	return slices.ContainsFunc(k.with(size, size.values()...), func(code Code) bool {
		status := checkAt(code, k.vendor).status()
		if len(c.Series) < 3 { // two letters and a number are too common for more than a fair likeness
			return status == OK && (len(code.String()) == len(c.text) || strings.Contains(c.text, "-"))
		}
		return status == OK || status != Invalid && c.fields > 1 && len(c.head) == len(c.Series)
	})
}
