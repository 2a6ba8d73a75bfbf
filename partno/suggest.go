package partno

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

const (
	maxSuggestions = 4
	// maxTrials bounds the codes tried while mending the other problems of one fix.
	maxTrials = 40
)

// suggest turns fixes into codes that check ok at a vendor that the caller allows.
func suggest(fixes []string, raisedBy, allowed catalog.Vendor) []string {
	// A fix for Kamo's objection must not slip through as RAS's different part.
	if raisedBy == catalog.Kamo || raisedBy == catalog.RAS {
		return mend(fixes, raisedBy)
	}
	return mend(fixes, allowed)
}

// mend returns the texts that are ok as they stand. If none is, it goes on to fix
// what else is wrong with each.
func mend(texts []string, vendor catalog.Vendor) []string {
	var found []string
	var flawed []*checker
	for _, text := range texts {
		switch c := trial(text, vendor); {
		case c == nil:
		case c.status() == OK:
			found = addSuggestions(found, []string{c.code.String()})
		default:
			flawed = append(flawed, c)
		}
	}
	if len(found) > 0 {
		return found
	}
	if len(flawed) == 0 {
		return nil
	}
	fewest := len(slices.MinFunc(flawed, func(a, b *checker) int { return len(a.findings) - len(b.findings) }).findings)
	for _, c := range flawed {
		trials := maxTrials
		if len(c.findings) == fewest {
			found = addSuggestions(found, mendRest(c, vendor, &trials))
		}
	}
	return found
}

// mendRest fixes one finding after another, and returns the first ok code that it reaches.
func mendRest(c *checker, vendor catalog.Vendor, trials *int) []string {
	if c.status() == OK {
		return []string{c.code.String()}
	}
	for _, text := range c.findings[0].fixes {
		if *trials--; *trials < 0 {
			break
		}
		if next := trial(text, vendor); next != nil {
			if found := mendRest(next, vendor, trials); found != nil {
				return found
			}
		}
	}
	return nil
}

// trial checks a candidate. It returns nil for a malformed one.
func trial(text string, vendor catalog.Vendor) *checker {
	p := parse(text)
	if p.fault != nil {
		return nil
	}
	return judge(p, vendor)[0]
}

func addSuggestions(to, more []string) []string {
	for _, s := range more {
		if len(to) < maxSuggestions && !slices.Contains(to, s) {
			to = append(to, s)
		}
	}
	return to
}
