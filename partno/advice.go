package partno

import (
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/slip"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// Advice is one search for codes that are ok, under one cost. A path begins with a reading of the
// text, which costs what its slips do; well-formed text is its own reading, for nothing. Then it
// mends what is still wrong, a field at a time, and at last it pays for what the job loses.
// The costs are on the scale of package slip, where a usual slip is 5 to 10.
const (
	wishCost       = 1  // a length, arc or bore is laid afresh: it was meant, though it is not made
	followCost     = 1  // a field takes the one value that an earlier change leaves it
	completionCost = 2  // missing fields get their usual values
	shortCost      = 2  // the result is too short
	guessCost      = 10 // the wish is for a number that the reading made up
	misfitCost     = 10 // it is for another shaft, and so of no use at all
	otherValueCost = 12 // a field takes another value; each further one that it could take is 1 more
	remarkCost     = 13 // words or a quantity beside the code are left out
	remnantCost    = 20 // something that may be fields is left out

	// margin is how much more than the best a suggestion may cost. It is less than any slip, so
	// a suggestion never has a needless one.
	margin = 3

	maxSuggestions = 4
	maxReadings    = 12 // that one search checks
	maxTrials      = 32 // likewise, mended codes
)

// search collects the suggestions for one text.
type search struct {
	named  catalog.Vendor
	limit  int // no path that costs more is followed
	floor  int // the limit never falls below it
	trials int
	found  []path
	series []string // of the readings that name a real model
}

// path is how a search came to a code.
type path struct {
	typed, got *checker // the code as it was typed or read, and as it is now
	caveat     string   // of the reading
	cost, loss int
}

// adviseOn searches from a well-formed code that is not ok.
func adviseOn(input string, typed *checker, named catalog.Vendor) *search {
	s := &search{named: named, limit: math.MaxInt, floor: slip.Likely} // even a wish may be a slip, as L9922 is
	s.mend(path{typed: typed, got: typed})
	if typed.status() != Invalid && len(s.found) == 0 {
		s.limit = slip.Likely // it is a real part, so only a likely slip is worth a word
	}
	s.read(input, func(r slip.Reading, _ string) {
		if r.Cost == 0 || r.Partial {
			return
		}
		// A reading that needs mending too would change fields that were right.
		if c := s.trial(r.Text, typed.vendor); c != nil && len(c.findings) == 0 {
			s.mend(path{typed: typed, got: c, cost: r.Cost})
		}
	})
	return s
}

// read visits the readings of the input within the limit. It looks further only while it must,
// since each step takes several times as long as the last.
func (s *search) read(input string, visit func(r slip.Reading, typed string)) {
	typed := spelling.Normalise(input, spelling.SpacesSeparate).Text
	var seen []string
	for _, budget := range []int{slip.Likely + margin, slip.AnyOne, slip.TwoLikely} {
		for _, r := range offeredCodes().Read(typed, min(budget, s.limit)) {
			if r.Cost <= s.limit && len(seen) < maxReadings && !slices.Contains(seen, r.Text) {
				seen = append(seen, r.Text)
				visit(r, typed)
			}
		}
		// Two slips would make a code of any short text.
		if s.limit <= budget || len(s.found) >= maxSuggestions || budget == slip.AnyOne && len(typed) <= longCode+2 {
			return
		}
	}
}

// trial checks a text, at the preferred vendor if it fares as well there. It returns nil unless
// the text names a real model.
func (s *search) trial(text string, preferred catalog.Vendor) *checker {
	j := judge(parse(text), s.named)
	if !j.isModel() {
		return nil
	}
	best := leastFlawed(j.best)
	return best[max(0, slices.IndexFunc(best, func(c *checker) bool { return c.vendor == preferred }))]
}

// mend ends a path that has come to a good code. Any other goes on with each fix of its first finding.
func (s *search) mend(p path) {
	c := p.got
	if len(c.findings) == 0 || p.cost > 0 && c.isBareModel() {
		// A loss widens the search, since a less likely slip may keep the job.
		p.loss = p.typed.asked.lossIn(c.currentJob())
		s.found, s.limit = append(s.found, p), min(s.limit, max(s.floor, p.cost+p.loss+margin))
		return
	}
	p.cost += c.findings[0].cost(c != p.typed)
	for _, f := range c.findings[0].fixes {
		// A later fix stays with the vendor, or one for Kamo could pass as RAS's different part.
		if f.vendor != c.vendor && (s.named != "" || c != p.typed) {
			continue
		}
		if s.trials++; s.trials > maxTrials || p.cost > s.limit {
			return
		}
		p.got = &checker{form: f.code.form(f.vendor), vendor: f.vendor, asked: p.typed.asked}
		p.got.run()
		s.mend(p)
		p.cost++
	}
}

// isBareModel is true of a model's name that only the designer can complete, as an indexer's is.
// It is the most that advice can offer for a mistyped one.
func (c *checker) isBareModel() bool {
	return c.objection() == nil && len(c.findings[0].fixes) == 0 && !strings.ContainsAny(c.code().String(), "-+/")
}

// cost is that of a finding's first fix.
func (f *finding) cost(afterAnother bool) int {
	switch f.id {
	case ProblemLength, ProblemUnlistedLength, ProblemUnlistedCount, ProblemUnlistedShape,
		ProblemSegmentAngle, ProblemSegmentCount, ProblemSegmentSum, ProblemLoneEndSegment:
		return wishCost
	}
	if afterAnother && len(f.fixes) == 1 {
		return followCost
	}
	return choose(f.id == ProblemMissingFields, completionCost, otherValueCost)
}

// suggestions returns the cheapest codes that were found.
func (s *search) suggestions() (codes []string, caveats map[string]string) {
	slices.SortStableFunc(s.found, func(a, b path) int { return a.cost + a.loss - b.cost - b.loss })
	codes = []string{}
	for _, p := range s.found {
		code := p.got.code().String()
		if len(codes) == maxSuggestions || p.cost > s.limit || slices.Contains(codes, code) {
			continue
		}
		codes = append(codes, code)
		if caveat := p.caveats(); caveat != "" {
			if caveats == nil {
				caveats = map[string]string{}
			}
			caveats[code] = caveat
		}
	}
	return codes, caveats
}
