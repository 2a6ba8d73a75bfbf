package partno

import (
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/partno/internal/count"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// extent is how far a code runs on from its lead.
type extent struct {
	end    int
	clean  string // in the code alphabet, with the lead's series and without stray signs
	report Report // of clean
	spaced bool   // spaces part its fields
}

func (x extent) isWhole() bool { return x.report.Status == OK || x.report.Status == Special }

// maxMisses is how many pieces in a row may fail to make a code, as "+ R C B" does before its number.
const maxMisses = 5

// extentOf takes the first piece, and then each further one that reads as more of the
// code and not as the words after it.
func extentOf(l lead, text string) extent {
	c := cutter{text: text[:min(len(text), l.start+MaxInputBytes)], at: l.number, clean: []byte(l.name)}
	p, _ := c.next(0)
	best := extent{end: p.end, clean: p.clean, report: Check(p.clean, WithoutSuggestions())}
	passed := gap(0) // the gaps since the best
	for misses := 0; misses < maxMisses; misses++ {
		var ok bool
		if p, ok = c.next(c.skipGap()); !ok {
			break
		}
		passed |= p.before
		if passed&joinGap == 0 && hasLead(text[p.start:p.end], false) {
			break
		}
		longer := extent{p.end, p.clean, Check(p.clean, WithoutSuggestions()), best.spaced || passed&spaceGap != 0}
		if goesOn(best, longer, p, passed, l, text) {
			best, passed, misses = longer, 0, -1
		}
	}
	// A dash left hanging says that a field was lost.
	if rest := text[best.end:]; best.report.Status == Incomplete && strings.HasPrefix(rest, "-") && (len(rest) == 1 || isBlank(rune(rest[1]))) {
		best.end, best.clean = best.end+1, best.clean+"-"
		best.report = Check(best.clean, WithoutSuggestions())
	}
	return best
}

// goesOn decides whether a piece belongs to the code before it.
func goesOn(best, longer extent, p piece, passed gap, l lead, text string) bool {
	was, is := best.report, longer.report
	hasDigit, hasLetter := strings.ContainsAny(p.text, "0123456789"), strings.ContainsFunc(p.text, unicode.IsLetter)
	loose := passed&^(spaceGap|breakGap) == 0 // nothing but space ties it to the code
	after := text[p.end:min(len(text), p.end+besideBytes)]
	isAll := len(text) <= MaxInputBytes && strings.TrimFunc(text[:l.start]+text[p.end:], isBlank) == ""
	raw := text[p.start:p.end]
	isProse := !hasDigit && raw != strings.ToUpper(raw) && (len(p.text) > 3 || !isLowerCase(text[l.start:l.number]))
	// Two numbers with a space between read as one, which is seldom meant.
	runsTogether := loose && spelling.IsDigit(best.clean[len(best.clean)-1]) && spelling.IsDigit(longer.clean[len(best.clean):][strings.IndexFunc(longer.clean[len(best.clean):], isCodeRune)]) &&
		!strings.HasPrefix(is.Canonical, was.Canonical+"-")

	switch {
	case passed&(joinGap|timesGap) == 0 && !hasLetter && count.Begins(after), loose && isProse && (!isAll || len(p.text) > 3):
		return false
	case is.Code == nil:
		return isBrokenField(best, p, passed, hasDigit, hasLetter) && !hasLead(raw, true)
	case passed&underscoreGap != 0:
		return was.Status != Invalid && !best.isWhole() && is.Status != Incomplete && len(longer.clean) > len(best.clean)+2
	case passed&breakGap != 0 && passed&dashGap == 0:
		wrappedInSize := hasLetter && hasProblem(was, ProblemSize) && !hasProblem(is, ProblemSize)
		return wrappedInSize || !best.isWhole() && longer.isWhole() && !runsTogether
	case passed&breakGap != 0 && best.isWhole():
		return false
	case passed&(joinGap|timesGap) != 0:
		return true
	case best.isWhole():
		// A special code may take any further fields, and so would take the words after it.
		isCount := strings.HasPrefix(strings.TrimLeft(longer.clean[len(best.clean):], " "), "X") && is.Status != Special
		isField := is.Status == Special && (hasDigit || len(p.text) < 3 && !isLowerCase(raw))
		return !runsTogether && (isCount || is.Status == OK || isField && (isAll && best.spaced || was.Status == Special && (isAll || best.spaced || !hasDigit)))
	case was.Code == nil, is.Status == Incomplete && was.Status == Invalid, longer.isWhole():
		return true
	case runsTogether && is.Status == Invalid:
		return false
	case is.Status == Invalid && !hasLetter && passed&equalsGap == 0: // as likely a quantity or a price
		return isAll || best.spaced
	}
	return !isProse || isAll || best.spaced
}

// isBrokenField reports whether a piece that makes the code malformed is still meant as part of it.
func isBrokenField(best extent, p piece, passed gap, hasDigit, hasLetter bool) bool {
	isLength := len(p.text) > 1 && p.text[0] == 'L' && spelling.IsDigit(p.text[1])
	switch {
	case !hasDigit, passed != p.before && passed&equalsGap == 0, passed&(breakGap|underscoreGap) != 0:
		return false
	case passed&^dashGap == joinGap:
		return true
	case best.isWhole():
		return isLength && strings.Contains(p.text, "X") // a second length that has lost its +
	}
	isFields := spelling.IsDigit(p.text[0]) && hasLetter && strings.Contains(p.text, "-")
	return isLength || isFields || passed&equalsGap != 0 || passed&dashGap != 0 && best.spaced
}

func isCodeRune(r rune) bool { return r != ' ' && r != '-' }

func isLowerCase(text string) bool { return strings.ToUpper(text) != text }
