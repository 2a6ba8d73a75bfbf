package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/near"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// respeltSeries returns the real models that the text names once its first
// characters are replaced by a series one slip from them. A series that merely
// has a digit in place of its look-alike, as OR0 has, leaves no room for others.
func respeltSeries(text string, vendor catalog.Vendor) (guesses []*checker) {
	var alike []*checker
	for i := range families {
		if families[i].untabulated != "" {
			continue
		}
		for _, series := range families[i].series {
			for n := len(series) - 1; n <= min(len(series)+1, len(text)); n++ {
				if !near.OneSlip(text[:n], series) && !near.OneSlip(text[:n], series+"-") {
					continue
				}
				switch c := realModel(series, text[n:], vendor); {
				case c == nil:
				case looksLike(text[:n], series):
					alike = append(alike, c)
				default:
					guesses = append(guesses, c)
				}
			}
		}
	}
	return choose(len(alike) > 0, alike, guesses)
}

func realModel(series, rest string, vendor catalog.Vendor) *checker {
	if size := strings.TrimLeft(rest, "-"); size == "" || !spelling.IsDigit(withZeros(size[:1])[0]) {
		return nil
	}
	for _, text := range slices.Compact([]string{rest, withZeros(rest)}) {
		if c := trial(series+text, vendor); c != nil && !c[0].unknownModel {
			return c[0]
		}
	}
	return nil
}

func looksLike(typed, series string) bool {
	if len(typed) != len(series) {
		return false
	}
	for i := range len(typed) {
		if typed[i] != series[i] && strings.IndexByte(lookAlikesOf(typed[i]), series[i]) < 0 {
			return false
		}
	}
	return true
}

// buriedCode finds a code with words or markup around it, as in "Kamo CJ16B".
// A bare model does not count, since "Bracket for ORS100" is another part.
func buriedCode(p *parsed, vendor catalog.Vendor) []*checker {
	for series := range allSeries() {
		i := strings.Index(p.Text, series)
		if i < 1 || familyOf(series).untabulated != "" {
			continue
		}
		// Two letters are too easily the end of a word: KNOB40.
		if spaced := p.Origin != nil && p.Origin[i-1].End < p.Origin[i].Start; len(series) < 3 && spelling.IsLetter(p.Text[i-1]) && !spaced {
			continue
		}
		for text := p.Text[i:]; len(text) > len(series); {
			inner := parse(text)
			if inner.fault != nil {
				text = strings.TrimRight(text[:min(int(inner.fault.at.Start), len(text)-1)], "-")
				continue
			}
			if c := judge(inner, vendor)[:1]; !c[0].unknownModel && c[0].status() != Incomplete {
				return c
			}
			break
		}
	}
	return nil
}
