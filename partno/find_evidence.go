package partno

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/partno/internal/near"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// evidence is how surely some text was meant for a code of ours.
type evidence int

const (
	noEvidence       evidence = iota
	doubtfulEvidence          // worth a person's look
	weakEvidence              // enough, unless another maker is named beside it
	strongEvidence
)

// longCode is the count of letters and digits from which no other maker's code is
// one slip from ours by chance, as the chain RS40 is from ORS40.
const longCode = 8

// shape is what a code looks like, whether or not it parses.
type shape struct {
	size
	rest   string // after the size
	fields int    // runs of letters, and of digits, in the rest
	length int    // letters and digits in all
}

func (s shape) endsInOneLetter() bool { return len(s.rest) == 1 && spelling.IsLetter(s.rest[0]) }

func (s shape) endsInLetters() bool {
	return len(s.rest) > 2 && spelling.IsLetter(s.rest[len(s.rest)-1])
}

func shapeOf(l lead, x extent) shape {
	s := shape{size: sizeAt(x.clean, len(l.name))}
	s.rest, s.length = x.clean[s.end:], len(l.name)+s.digits
	last := byte('-')
	for _, b := range []byte(s.rest) {
		if spelling.IsDigit(b) || spelling.IsLetter(b) {
			if s.length++; spelling.IsDigit(b) != spelling.IsDigit(last) || spelling.IsLetter(b) != spelling.IsLetter(last) {
				s.fields++
			}
		}
		last = b
	}
	return s
}

// weigh judges the text from a lead to the end of its extent. named says that a vendor of the series is named beside it.
func weigh(l lead, x extent, text string, named bool) evidence {
	s := shapeOf(l, x)
	isModel := x.isWhole() || x.report.Code != nil && parse(x.clean).namesModel()
	switch {
	case l.family.untabulated != "" && (!isModel || parse(x.clean).isShortName()):
		return when(named && isModel, strongEvidence)
	case l.kind == gluedLead:
		return when(isModel && s.length >= longCode && s.fields > 1, strongEvidence)
	case l.kind == misspeltLead:
		return weighMisspelt(l, x, s, isModel)
	case named:
		return strongEvidence
	case l.family.untabulated != "":
		return weighUntabulated(l, s, text)
	case s.endsInOneLetter() && hasProblem(x.report, ProblemSeries): // a size of a sister series: the relay CPC1008N
		return doubtfulEvidence
	case isModel, slices.Contains(l.sizes, s.value):
		return weighModel(l, x, s, text)
	case l.kind == lookAlikeLead && s.fields == 0:
		return noEvidence
	case x.report.Code == nil && strings.Contains(x.clean[len(l.name):s.end], "O"):
		return weighUnknownSize(l, s)
	case x.report.Code == nil:
		return when(s.length > longCode && (len(l.name) > 2 && strings.Count(s.rest, "-") > 3 || isOneSlipFromACode(x.clean)), strongEvidence)
	}
	return weighUnknownSize(l, s)
}

func when(sure bool, e evidence) evidence {
	if sure {
		return e
	}
	return noEvidence
}

// A maker's name is no evidence here, since it has sister series: Tsubaki's NES and TGM beside NEF and TGX.
func weighMisspelt(l lead, x extent, s shape, isModel bool) evidence {
	switch {
	case !isModel:
		return when(s.length >= longCode+4 && isOneSlipFromACode(x.clean), strongEvidence)
	case x.report.Status == OK && s.length >= longCode, s.fields >= 4 && len(l.name) > 2 && (x.report.Status != Invalid || s.digits == 4):
		return strongEvidence
	}
	return when(x.report.Status == OK && s.fields > 0 && s.length > 5 || x.report.Status != Invalid && s.fields > 1 && len(l.name) > 2, doubtfulEvidence)
}

// With no table of sizes, any number would do, and SFP28 is a network module.
func weighUntabulated(l lead, s shape, text string) evidence {
	touches := l.number-l.start == len(l.name) && spelling.IsLetter(text[l.number-1]&^0x20)
	switch {
	case len(l.name) > 3, s.digits == 3 && s.fields > 1 && (touches || s.value < 100):
		return strongEvidence
	case s.fields > 0 && s.digits > 1 && s.digits < 4 && !strings.ContainsFunc(s.rest, unicode.IsLetter):
		return weakEvidence
	}
	return when(s.digits == 3 && touches, doubtfulEvidence)
}

// weighModel judges a series with a real size. A short one, such as CJ20 or TB60, is a contactor or a battery too.
func weighModel(l lead, x extent, s shape, text string) evidence {
	short, series := len(l.name)+s.digits < 5, text[l.start:l.number]
	switch {
	case s.fields == 0 && (short || !x.isWhole()) && isLowerCase(series) && strings.HasSuffix(series, " "): // a word and a number: "ob 50 Stück"
		return doubtfulEvidence
	case s.fields == 0 && l.kind == exactLead && x.report.Code != nil && x.report.Status == Invalid: // a size of a sister series
		return doubtfulEvidence
	case x.isWhole() && s.fields > 0, s.length >= longCode && !short:
		return strongEvidence
	case short && x.report.Code == nil && !isOneSlipFromACode(x.clean):
		return doubtfulEvidence
	case s.fields == 0 && len(l.name)+s.digits <= 5, x.report.Code == nil:
		return weakEvidence
	}
	return strongEvidence
}

// weighUnknownSize asks what the code would be with a real size in place of its own.
func weighUnknownSize(l lead, s shape) (e evidence) {
	if s.fields >= 4 && len(l.name) > 2 && s.length > longCode {
		return strongEvidence
	}
	got, judged := strconv.Itoa(s.value), false
	for _, size := range l.sizes {
		real := strconv.Itoa(size)
		isNear := len(got) == len(real) && (near.OneSlip(got, real) || 3*max(size-s.value, s.value-size) <= size)
		if !isNear && (judged || s.fields == 0 || len(l.name) < 3 && s.fields < 2 && s.length < 7 && !s.endsInLetters()) {
			continue
		}
		r := Check(l.name+real+s.rest, WithoutSuggestions())
		judged = judged || l.family.bare && !hasProblem(r, ProblemSize) // an indexer's fields are the same in every size
		switch status := r.Status; {
		case status == OK && s.fields > 0, status != Invalid && s.fields > 1 && len(l.name) > 2:
			return strongEvidence
		case len(l.name) < 3, !isNear, status == Invalid && s.endsInOneLetter():
		case status == OK:
			return weakEvidence
		default:
			e = doubtfulEvidence
		}
	}
	return e
}

func hasProblem(r Report, id ProblemID) bool {
	return slices.ContainsFunc(r.Problems, func(p Problem) bool { return p.ID == id })
}

func isOneSlipFromACode(clean string) bool {
	bare := func(text string) string { return withoutDashes(strings.ReplaceAll(strings.ToUpper(text), " ", "")) }
	return slices.ContainsFunc(Check(clean).Problems, func(p Problem) bool {
		return slices.ContainsFunc(p.Suggestions, func(code string) bool { return bare(clean) == bare(code) || near.OneSlip(bare(clean), bare(code)) })
	})
}
