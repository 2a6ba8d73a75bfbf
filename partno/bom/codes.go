package bom

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

const (
	// cacheSize is the least number of different codes remembered, at about 2 kB each.
	cacheSize = 2048
	// maxCorrections bounds the searches for corrected codes, which can take milliseconds each.
	maxCorrections = 2000
	// shortCode is the length under which another maker's code is often one slip
	// from ours by chance, as the chain RS40 is from ORS40.
	shortCode = 8
)

type codeKey struct {
	text  string
	maker maker
}

type verdict struct {
	report partno.Report
	ours   bool
}

// codeCache checks each different code once. When it is full, what has not been
// used since it was last full is forgotten.
type codeCache struct {
	recent, older map[codeKey]verdict
	corrections   int
}

func (c *codeCache) exhausted() bool { return c.corrections > maxCorrections }

func (c *codeCache) check(text string, m maker, fallback catalog.Vendor) (report partno.Report, ours bool) {
	if len(text) > partno.MaxInputBytes {
		return partno.Check(text), resemblesCode(partno.Check(text[:partno.MaxInputBytes], partno.WithoutSuggestions()))
	}
	key := codeKey{text, m}
	v, ok := c.recent[key]
	if ok {
		return v.report, v.ours
	}
	key.text = strings.Clone(text) // or the cache would pin the whole row
	if v, ok = c.older[key]; !ok {
		v = c.judge(key.text, m, fallback)
	}
	if c.recent == nil || len(c.recent) >= cacheSize {
		c.older, c.recent = c.recent, make(map[codeKey]verdict)
	}
	c.recent[key] = v
	return v.report, v.ours
}

func isRollerVendor(v catalog.Vendor) bool { return v == catalog.Kamo || v == catalog.RAS }

func (c *codeCache) judge(text string, m maker, fallback catalog.Vendor) verdict {
	quick := partno.WithoutSuggestions()
	r := partno.Check(text, quick)
	if !resemblesCode(r) {
		return verdict{}
	}
	if hasProblem(r, partno.ProblemMisspeltSeries) && len(text) < shortCode &&
		(m.foreign || !resemblesCode(partno.Check(text, quick, partno.ForVendor(m.vendor)))) {
		return verdict{}
	}

	var vendor partno.Option
	if v := cmp.Or(m.vendor, fallback); isRollerVendor(v) && (slices.ContainsFunc(r.Vendors, isRollerVendor) || r.Code == nil && m.vendor != "") {
		vendor = partno.ForVendor(v)
		if r.Code != nil {
			r = partno.Check(text, quick, vendor)
		}
	}
	if r.Status == partno.OK {
		return verdict{r, true}
	}
	if c.corrections++; c.exhausted() {
		return verdict{r, true}
	}
	if corrected := partno.Check(text, vendor); r.Code != nil || len(corrected.Problems[0].Suggestions) > 0 {
		r = corrected
	} else {
		r = partno.Check(text)
	}
	// Other makers use our prefixes too. Their codes are no near miss unless something is near.
	nearMiss := namesModel(r) || hasProblem(r, partno.ProblemMisspeltSeries) ||
		slices.ContainsFunc(r.Problems, func(p partno.Problem) bool { return len(p.Suggestions) > 0 })
	return verdict{r, nearMiss || !m.foreign}
}

func hasProblem(r partno.Report, id partno.ProblemID) bool {
	return slices.ContainsFunc(r.Problems, func(p partno.Problem) bool { return p.ID == id })
}

// namesModel reports whether the code is well formed and of a size that exists.
func namesModel(r partno.Report) bool { return r.Code != nil && !hasProblem(r, partno.ProblemSize) }

// resemblesCode reports whether the text begins with one of our series, or nearly.
func resemblesCode(r partno.Report) bool {
	return !hasProblem(r, partno.ProblemUnknownSeries) && !hasProblem(r, partno.ProblemEmpty) && !hasProblem(r, partno.ProblemTooLong)
}

// firstCode returns the first cell that holds one of our models, or -1.
func firstCode(cells []string, orNearMiss bool) int {
	for i := range cells {
		if looksOurs(cell(cells, i), orNearMiss) {
			return i
		}
	}
	return -1
}

func looksOurs(text string, orNearMiss bool) bool {
	if !strings.ContainsFunc(text, isDigit) {
		return false
	}
	// Most cells are no code, and Parse says so without looking for a misspelling.
	if !orNearMiss {
		if _, err := partno.Parse(text); err != nil {
			return false
		}
	}
	r := partno.Check(text, partno.WithoutSuggestions())
	return namesModel(r) || orNearMiss && resemblesCode(r)
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' || r >= '０' && r <= '９' }
