package partno_test

import (
	"flag"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/partnotest"
)

var everyRival = flag.Bool("rivals", false,
	"look for a second code one edit from every slip, not only from those missed")

// oneEditFrom lists every text that is a character more, less or different, or two swapped.
func oneEditFrom(text string) (edits []string) {
	for at := range len(text) + 1 {
		for _, char := range strings.Split("ABCDEFGHIJKLMNOPRSTVWXY0123456789-+/.", "") {
			edits = append(edits, text[:at]+char+text[at:], text[:at]+char+text[min(at+1, len(text)):])
		}
		if at < len(text) {
			edits = append(edits, text[:at]+text[at+1:])
		}
		if at+1 < len(text) {
			edits = append(edits, text[:at]+text[at+1:at+2]+text[at:at+1]+text[at+2:])
		}
	}
	return edits
}

// hasRival reports whether a second good code is one edit from the text.
func hasRival(typed string, original partno.Code) bool {
	return slices.ContainsFunc(oneEditFrom(strings.ToUpper(typed)), func(s string) bool {
		rival, err := partno.Parse(s)
		return err == nil && rival != original && strings.EqualFold(rival.String(), s) &&
			partno.Check(s, partno.WithoutSuggestions()).Status == partno.OK
	})
}

// rackLengths matches the digits of the lengths in a canonical code.
var rackLengths = regexp.MustCompile(`(?:[-+]L|-R-S-)(\d+)`)

// isInALength reports whether the slip changed the digits of a rack's length, and nothing else.
func isInALength(code, typed string) bool {
	return slices.ContainsFunc(rackLengths.FindAllStringSubmatchIndex(code, -1), func(at []int) bool {
		rest, before := strings.CutPrefix(typed, code[:at[2]])
		rest, after := strings.CutSuffix(rest, code[at[3]:])
		return before && after && strings.Trim(rest, "0123456789") == ""
	})
}

// The draws are partnotest's. Set aside are slips in a length's digits, which are read as wishes; slips
// that give another good code; and those with a rival, a second good code one edit away. That search is
// slow, so it is made only after a miss, which flatters the rates a little. -rivals gives the exact ones.
func TestTheOriginalOfASlipIsSuggestedFirst(t *testing.T) {
	var drawn, inLength, good, rivalled, rivalledOffered, counted, first, offered int
	seeded.Check(t, func(rt *rapid.T) {
		for range 30 {
			code := partnotest.Code().Draw(rt, "code")
			original, typed := code.String(), partnotest.Slip(code).Draw(rt, "slip")
			r := partno.Check(typed)
			if drawn++; r.Status == partno.OK {
				// Kamo's forms allow X0, so what is left of X40 is ok, but not in silence.
				if good++; !strings.EqualFold(r.Canonical, typed) && len(r.Readings[0].Notes) == 0 {
					t.Errorf("%s for %s passes as %s, by our own leniency", typed, original, r.Canonical)
				}
				continue
			}
			if isInALength(original, typed) {
				inLength++
				continue
			}
			suggestions := r.Problems[0].Suggestions
			place := slices.Index(suggestions, original)
			switch {
			case (place != 0 || *everyRival) && hasRival(typed, code):
				if rivalled++; place >= 0 {
					rivalledOffered++
				}
				continue
			case place == 0:
				first++
			default:
				t.Logf("%s for %s gets %q", typed, original, suggestions)
			}
			if counted++; place >= 0 {
				offered++
			}
		}
	})
	t.Logf("of %d slips, %d are good codes, %d are in a length, and %d have a rival (the original is offered for %d)",
		drawn, good, inLength, rivalled, rivalledOffered)
	t.Logf("of the other %d, the original is first for %d and offered for %d", counted, first, offered)
	if 2*counted < drawn || 1000*first < 970*counted || 1000*offered < 995*counted {
		t.Error("the goal is first for 97%, and offered for 99.5%")
	}
}
