package partnotest

import (
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/partno"
)

// Slip draws the text of a code with one slip of the kinds that people make. Each kind that the
// code allows is as likely as another, and so is each place:
//
//   - a character is left out, or typed twice;
//   - two neighbours are swapped;
//   - a character is replaced by one that looks like it: I, l and 1; O and 0; S and 5; B and 8; Z and 2;
//   - a separator is replaced by a wrong one, such as _ for -.
//
// The text never parses as the code itself. It may be another code that is ok, as L500X3 with a
// doubled 3 is: no check can see such a slip. It shrinks towards a dropped first character.
// For a nil code, or one with no text, Slip draws "?".
func Slip(code partno.Code) *rapid.Generator[string] {
	text := partno.AnyCode{Code: code}.String()
	return rapid.Custom(func(t *rapid.T) string {
		first := evenly(t, "kind", len(slipKinds))
		for i := range slipKinds {
			var slips []string
			for at := range len(text) {
				slips = append(slips, slipKinds[(first+i)%len(slipKinds)](text, at)...)
			}
			// Some slips are only another spelling, as a doubled dash is.
			for len(slips) > 0 {
				n := evenly(t, "place", len(slips))
				if read, _ := partno.Parse(slips[n]); read == nil || read.String() != text {
					return slips[n]
				}
				slips = slices.Delete(slips, n, n+1)
			}
		}
		return "?"
	})
}

// slipKinds give what each kind of slip can make of one place in a text.
var slipKinds = []func(text string, at int) []string{
	func(text string, at int) []string { return []string{text[:at] + text[at+1:]} },
	func(text string, at int) []string { return []string{text[:at+1] + text[at:]} },
	func(text string, at int) []string {
		if at == 0 {
			return nil
		}
		return []string{text[:at-1] + text[at:at+1] + text[at-1:at] + text[at+1:]}
	},
	replacing("1Il", "1i", "1L", "0O", "5S", "8B", "2Z"),
	replacing("-_./+"),
}

// replacing puts each other character of its group in the place of one.
func replacing(groups ...string) func(string, int) []string {
	return func(text string, at int) (slips []string) {
		for _, group := range groups {
			if before, after, found := strings.Cut(group, text[at:at+1]); found {
				for _, other := range before + after {
					slips = append(slips, text[:at]+string(other)+text[at+1:])
				}
			}
		}
		return slips
	}
}
