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
// that give another good code; and those with a rival, a second good code one edit away. A rival is
// looked for among the suggestions, and by brute force only after a miss, unless -rivals is given.
func TestTheOriginalOfASlipIsSuggestedFirst(t *testing.T) {
	var drawn, inLength, good, rivalled, rivalledOffered, counted, first, offered int
	seeded.Check(t, func(rt *rapid.T) {
		for range 30 {
			code := partnotest.Code().Draw(rt, "code")
			original, typed := code.String(), partnotest.Slip(code).Draw(rt, "slip")
			r, capitals := partno.Check(typed), strings.ToUpper(typed)
			if drawn++; r.Status == partno.OK {
				if good++; strings.ToUpper(r.Canonical) != capitals {
					t.Logf("lenient: %s for %s is read as %s", typed, original, r.Canonical)
				}
				continue
			}
			if isInALength(original, typed) {
				inLength++
				continue
			}
			edits, suggestions := oneEditFrom(capitals), r.Problems[0].Suggestions
			place := slices.Index(suggestions, original)
			hasRival := slices.ContainsFunc(suggestions, func(s string) bool {
				return s != original && slices.Contains(edits, strings.ToUpper(s))
			}) || (place != 0 || *everyRival) && slices.ContainsFunc(edits, func(s string) bool {
				rival := partno.Check(s, partno.WithoutSuggestions())
				return rival.Status == partno.OK && rival.Code != code && strings.ToUpper(rival.Canonical) == s
			})
			switch {
			case hasRival:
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
