package partno

import (
	"slices"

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
	misfitCost     = 10 // it is for another shaft, and so of no use at all
	otherValueCost = 12 // a field takes another value; each further one that it could take is 1 more
	remarkCost     = 13 // words or a quantity beside the code are left out
	remnantCost    = 20 // something that may be fields is left out

	// margin is how much more than the best a suggestion may cost. It is less than any slip, so
	// a suggestion never has a needless one.
	margin = 3

	maxSuggestions = 4
	maxTrials      = 32 // codes checked in one search
)

// search collects the suggestions for one text.
type search struct {
	named  catalog.Vendor
	limit  int // no path that costs more is followed
	floor  int // the limit never falls below it
	trials int
	found  []suggestion
	series []string // of the readings that name a real model
}

// path is how a search came to a code.
type path struct {
	asked  *checker // the code as it was typed, or read
	caveat string   // of the reading
	cost   int
}

type suggestion struct {
	path
	*checker
	loss int
}

func newSearch(named catalog.Vendor) *search { return &search{named: named, limit: 1000} }

// adviseOn searches from a well-formed code that is not ok.
func adviseOn(input string, typed *checker, named catalog.Vendor) *search {
	s := newSearch(named)
	s.floor = slip.Likely // even a wish may be a slip, as L9922 is
	s.mend(typed, path{asked: typed})
	if typed.status() != Invalid && len(s.found) == 0 {
		s.limit = slip.Likely // it is a real part, so only a likely slip is worth a word
	}
	s.read(input, func(r slip.Reading, _ string) {
		// A reading that needs mending too would change fields that were right.
		if r.Cost > 0 && !r.Partial {
			if c := s.trial(r.Text, typed.vendor); c != nil && len(c.findings) == 0 {
				s.keep(c, path{asked: typed, cost: r.Cost})
			}
		}
	})
	return s
}

// adviseOnMalformed searches from text that does not parse, and whose fault begins at a byte.
func adviseOnMalformed(input string, faultAt int, named catalog.Vendor) *search {
	s := newSearch(named)
	s.read(input, func(r slip.Reading, typed string) {
		s.start(s.trial(r.Text, ""), readingCaveat(typed, r), r.Cost)
	})
	if s.limit < remarkCost {
		return s
	}
	// The code may be whole, with something after it or all around it.
	spans := [][2]int{{0, faultAt}}
	findRules().eachCandidate(input, named, func(c *candidate, _ evidence) {
		spans = append(spans, [2]int{c.Start, c.extent().end})
	})
	for _, span := range spans {
		caveat, cost := leavingOut(input[:span[0]], input[span[1]:])
		if cost > s.limit || span[1] == 0 {
			continue
		}
		// A bare model does not count, since "Bracket for ORS100" is another part.
		if c := s.trial(trimSeparators(input[span[0]:span[1]]), ""); c != nil && len(c.missing) == 0 {
			s.start(c, caveat, cost)
		}
	}
	return s
}

// read visits the readings of the input within the limit. It looks further only while it must,
// since each step takes several times as long as the last.
func (s *search) read(input string, visit func(r slip.Reading, typed string)) {
	typed := spelling.Normalise(input, spelling.SpacesSeparate).Text
	budgets := []int{slip.Likely + margin, slip.AnyOne, slip.AnyOne + margin + 2}
	if len(typed) < len("CPA1610B-1B") {
		budgets = []int{slip.Likely + margin, slip.AnyOne} // two slips make any short text a code
	}
	var seen []string
	for _, budget := range budgets {
		for _, r := range offeredCodes().Read(typed, min(budget, s.limit)) {
			if r.Cost <= s.limit && !s.isFull(r.Cost) && !slices.Contains(seen, r.Text) {
				seen = append(seen, r.Text)
				visit(r, typed)
			}
		}
		if s.limit <= budget || s.isFull(budget) {
			return
		}
	}
}

// isFull reports whether there are enough suggestions that cost no more than this.
func (s *search) isFull(cost int) bool {
	n := 0
	for _, found := range s.found {
		n += choose(found.cost+found.loss <= cost, 1, 0)
	}
	return n >= maxSuggestions
}

// trial checks a text, at the preferred vendor if it fares as well there. It returns nil unless
// the text names a real model.
func (s *search) trial(text string, preferred catalog.Vendor) *checker {
	if s.trials++; s.trials > 2*maxTrials {
		return nil
	}
	p := parse(text)
	if p.fault != nil {
		return nil
	}
	best := leastFlawed(judge(p, s.named))
	c := best[max(0, slices.IndexFunc(best, func(c *checker) bool { return c.vendor == preferred }))]
	return choose(c.unknownModel, nil, c)
}

// start begins a path with a reading of malformed text, if there is one.
func (s *search) start(read *checker, caveat string, cost int) {
	if read == nil {
		return
	}
	if series := spelling.SeriesOf(read.code().String()); !slices.Contains(s.series, series) {
		s.series = append(s.series, series)
	}
	if len(read.missing) > 0 && len(read.findings[len(read.findings)-1].fixes) > 0 {
		caveat = joined("; ", caveat, "adds the "+list(mapped(read.missing, (*field).label), "and"))
	}
	s.mend(read, path{read, caveat, cost})
}

// mend tries each fix of the first finding, and goes on from there.
func (s *search) mend(c *checker, from path) {
	if len(c.findings) == 0 {
		s.keep(c, from)
		return
	}
	first := &c.findings[0]
	// Only the designer can give the rest of an indexer, so a mistaken bare model gets a bare one.
	if c.objection() == nil && len(first.fixes) == 0 && from.cost > 0 && isBareModel(c.code()) {
		s.keep(c, from)
	}
	from.cost += first.cost(c != from.asked)
	for _, f := range first.fixes {
		// A later fix stays with the vendor, or one for Kamo could pass as RAS's different part.
		if f.vendor != c.vendor && (s.named != "" || c != from.asked) {
			continue
		}
		if s.trials++; s.trials > maxTrials || from.cost > s.limit {
			return
		}
		next := &checker{form: f.code.form(f.vendor), vendor: f.vendor, asked: from.asked.asked}
		next.run()
		s.mend(next, from)
		from.cost++
	}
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

// keep ends a path.
func (s *search) keep(c *checker, p path) {
	s.limit = min(s.limit, max(s.floor, p.cost+margin))
	s.found = append(s.found, suggestion{p, c, p.asked.asked.lossIn(c.currentJob())})
}

func cheaper(a, b suggestion) int { return a.cost + a.loss - b.cost - b.loss }

// best returns the cheapest suggestions, and the caveats of those that have any.
func (s *search) best() (codes []string, caveats map[string]string) {
	slices.SortStableFunc(s.found, cheaper)
	codes = []string{}
	for _, found := range s.found {
		code := found.code().String()
		if len(codes) == maxSuggestions || found.cost > s.limit || slices.Contains(codes, code) {
			continue
		}
		codes = append(codes, code)
		if caveat := found.caveats(); caveat != "" {
			if caveats == nil {
				caveats = map[string]string{}
			}
			caveats[code] = caveat
		}
	}
	return codes, caveats
}
