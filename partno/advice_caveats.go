package partno

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/partno/internal/count"
	"github.com/camdrive/camdrive/partno/internal/slip"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// caveats words every way in which a suggestion is not what was asked.
func (p path) caveats() string {
	typed, got := p.typed, p.got
	said := append([]string{p.caveat}, typed.asked.changes(got.currentJob())...)
	if got.vendor != typed.vendor {
		said = append(said, "made by "+got.vendor.Name()+", not "+typed.vendor.Name())
	}
	for i := range typed.fields {
		was := &typed.fields[i]
		switch now := got.fieldAt(was.place); {
		case now == nil || was.quiet || was.slot.get() == "":
		case now.slot.get() != was.slot.get():
			said = append(said, typed.change(was, now))
		case got.vendor != typed.vendor && was.problem == ProblemFinish:
			said = append(said, "there finish "+now.text()+" is "+now.explain())
		}
	}
	if len(got.missing) > 0 {
		said = append(said, "still incomplete")
	}
	return joined("; ", said...)
}

// change words a field's new value, unless the old one was a letter that meant nothing.
func (c *checker) change(was, now *field) string {
	before, after := was.slot.get(), now.slot.get()
	refused := slices.ContainsFunc(c.findings, func(f finding) bool {
		return f.status == Invalid && f.first == was.place
	})
	words := was.label() + " " + before + " → " + after
	switch {
	case after == "":
		return "without " + was.label() + " " + before
	case refused && !was.numeric && was.problem != ProblemFinish:
		return ""
	case was.problem == ProblemSize:
		return words + choose(atoi(after) < atoi(before), " (smaller)", " (larger)")
	}
	return words
}

// readingCaveat shows the fields that a reading changes, if it is no likely slip or it guesses at digits.
func readingCaveat(typed string, r slip.Reading) string {
	if r.Cost <= slip.LookAlikes || r.Cost <= slip.Likely && digitsOf(typed) == digitsOf(r.Text) {
		return ""
	}
	isDash := func(r rune) bool { return r == '-' || r == spelling.Foreign }
	was, now := strings.FieldsFunc(typed, isDash), strings.FieldsFunc(r.Text, isDash)
	if slices.EqualFunc(was, now, strings.EqualFold) {
		return ""
	}
	for min(len(was), len(now)) > 1 && was[0] == now[0] {
		was, now = was[1:], now[1:]
	}
	for min(len(was), len(now)) > 1 && was[len(was)-1] == now[len(now)-1] {
		was, now = was[:len(was)-1], now[:len(now)-1]
	}
	return "reads " + strings.ToUpper(strings.Join(was, "-")) + " as " + strings.Join(now, "-")
}

func digitsOf(text string) string {
	return strings.Map(func(r rune) rune { return choose(r >= '0' && r <= '9', r, -1) }, text)
}

// leavingOut returns the caveat and the cost of dropping the text around a code.
func leavingOut(before, after string) (caveat string, cost int) {
	number := digitsOf(before + after)
	word := strings.Trim(strings.Replace(before+after, number, "", 1), " ,-")
	if number != "" && (count.Begins(word) || spelling.Normalise(word, spelling.SpacesDropped).Text == "X") {
		return "give the quantity, " + number + ", apart from the code", remarkCost
	}
	isSign := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	if left := joined(" … ", strings.TrimFunc(before, isSign), strings.TrimFunc(after, isSign)); left != "" {
		caveat = "leaves out " + strconv.QuoteToGraphic(left)
	}
	return caveat, choose(number != "", remnantCost, remarkCost)
}
