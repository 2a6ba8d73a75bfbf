package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

const (
	maxSuggestions = 4
	// maxTrials bounds the codes tried while mending the other problems of one fix.
	maxTrials = 24
)

// suggestion is a corrected code, with the ways in which it is not what was asked.
type suggestion struct {
	code       string
	caveats    []string
	keepsJob   bool // it is long enough, and on the same shaft
	changesJob bool // a caveat is about length, arc, bore or rating
}

// suggest mends each fix into a code that is ok, at a vendor that the caller allows.
func (c *checker) suggest(fixes []fix, allowed catalog.Vendor) (found []suggestion) {
	for _, f := range fixes {
		if len(found) == maxSuggestions {
			break
		}
		if allowed != "" && f.vendor != allowed {
			continue
		}
		trials := maxTrials
		if mended := c.mend(f, &trials); mended != nil {
			found = append(found, c.weigh(mended))
		}
	}
	return found
}

// followHunches returns those that are ok as they stand, unless a nearer fix is.
func (c *checker) followHunches(f *finding) (found []suggestion) {
	isOK := func(f fix) bool { return len(checkAt(f.code, f.vendor).findings) == 0 }
	if len(f.hunches) == 0 || slices.ContainsFunc(f.fixes, isOK) {
		return nil
	}
	for _, code := range f.hunches {
		if next := checkAt(code, c.vendor); len(next.findings) == 0 {
			found = append(found, c.weigh(next))
		}
	}
	return found
}

// mend fixes one finding after another, and returns the first ok code that it
// reaches. It stays with the vendor, or a fix for Kamo could pass as RAS's different part.
func (c *checker) mend(f fix, trials *int) *checker {
	next := &checker{form: f.code.form(f.vendor), vendor: f.vendor, asked: c.asked}
	next.run()
	if len(next.findings) == 0 {
		return next
	}
	if slices.ContainsFunc(next.findings, func(f finding) bool { return f.id != ProblemMissingFields && len(f.fixes) == 0 }) {
		return nil
	}
	for _, further := range next.findings[0].fixes {
		if *trials--; *trials < 0 {
			break
		}
		if further.vendor != f.vendor {
			continue
		}
		if mended := c.mend(further, trials); mended != nil {
			return mended
		}
	}
	return nil
}

// nearestOK returns the code that is ok at a vendor and best does a job, or else the code itself.
func nearestOK(code Code, v catalog.Vendor, asked job) Code {
	trials := maxTrials
	if mended := (&checker{asked: asked}).mend(fix{code, v}, &trials); mended != nil {
		return mended.code()
	}
	return code
}

// weigh holds a corrected code against the one that was asked for.
func (c *checker) weigh(mended *checker) suggestion {
	got := mended.currentJob()
	changes := c.asked.changes(got)
	s := suggestion{mended.code().String(), changes, c.asked.isKeptBy(got), len(changes) > 0}
	if mended.vendor != c.vendor {
		s.caveats = append(s.caveats, "made by "+mended.vendor.Name()+", not "+c.vendor.Name())
	}
	for i := range c.fields {
		was := &c.fields[i]
		j := slices.IndexFunc(mended.fields, func(f field) bool { return f.place == was.place })
		if j < 0 || was.quiet || was.text() == "" {
			continue
		}
		switch now := &mended.fields[j]; {
		case now.text() != was.text():
			s.caveats = append(s.caveats, c.change(was, now)...)
		case mended.vendor != c.vendor && was.problem == ProblemFinish:
			s.caveats = append(s.caveats, "there finish "+now.text()+" is "+now.explain())
		}
	}
	if len(mended.missing) > 0 {
		s.caveats = append(s.caveats, "still incomplete")
	}
	return s
}

// change words a field's new value, unless the old one meant nothing.
func (c *checker) change(was, now *field) []string {
	before, after := was.slot.get(), now.slot.get()
	meaningless := slices.ContainsFunc(c.findings, func(f finding) bool { return f.status == Invalid && f.first == was.place })
	switch {
	case after == "":
		return []string{"without " + was.label() + " " + before}
	case meaningless && !was.numeric:
		return nil
	case was.problem == ProblemSize:
		return []string{choose(atoi(after) < atoi(before), "smaller: ", "larger: ") + was.label() + " " + after + " for " + before}
	}
	return []string{was.label() + " " + after + " for " + before}
}

// bareModels stands in for suggestions where the code is a model's name and no
// more, and only the designer can give the rest.
func (c *checker) bareModels(fixes []fix) (found []suggestion) {
	for _, f := range fixes {
		if next := checkAt(f.code, f.vendor); f.vendor == c.vendor && next.objection() == nil && isBareModel(f.code) {
			found = append(found, c.weigh(next))
		}
	}
	return found
}

func isBareModel(code Code) bool {
	text := code.String()
	return !strings.ContainsAny(text, "-+/")
}

// advise gives the problem the best of its suggestions: first those that keep the job.
func (p *Problem) advise(found []suggestion) {
	for _, keepsJob := range []bool{true, false} {
		for _, s := range found {
			if s.keepsJob != keepsJob || len(p.Suggestions) == maxSuggestions || slices.Contains(p.Suggestions, s.code) {
				continue
			}
			p.Suggestions = append(p.Suggestions, s.code)
			if len(s.caveats) > 0 {
				if p.Caveats == nil {
					p.Caveats = map[string]string{}
				}
				p.Caveats[s.code] = strings.Join(s.caveats, "; ")
			}
		}
	}
}
