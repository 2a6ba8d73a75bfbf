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
	// maxCachedBytes is the longest cell that is remembered.
	maxCachedBytes = 256
)

// cache forgets, when it is full, what has not been used since it was last full.
type cache[V any] struct{ recent, older map[cacheKey]V }

type cacheKey struct {
	text   string
	vendor catalog.Vendor
}

func (c *cache[V]) get(key cacheKey) (v V, ok bool) {
	if v, ok = c.recent[key]; !ok {
		if v, ok = c.older[key]; ok {
			c.put(key, v)
		}
	}
	return v, ok
}

func (c *cache[V]) put(key cacheKey, v V) {
	if c.recent == nil || len(c.recent) >= cacheSize {
		c.older, c.recent = c.recent, map[cacheKey]V{}
	}
	key.text = strings.Clone(key.text) // or the cache would pin the whole row
	c.recent[key] = v
}

// codeCache searches each different cell with a code in it once, and checks each different code once.
type codeCache struct {
	cells   cache[[]partno.Match]
	reports cache[partno.Report]
	// sampled has every cell of the rows held back, since finding the columns asks about each many times.
	sampled map[string]holding
	// cached has a bit for the length and last byte of each cell ever remembered, which spares most cells the look-up.
	cached [maxCachedBytes + 1][4]uint64
}

// find returns the codes of a cell in a row that names the vendor, if any.
func (c *codeCache) find(text string, vendor catalog.Vendor) []partno.Match {
	if len(text) < len("CRP1") {
		return nil
	}
	options := []partno.Option{partno.WithoutSuggestions(), partno.ForVendor(vendor)}
	if len(text) > maxCachedBytes {
		return partno.Find(text, options...)
	}
	key, last := cacheKey{text, vendor}, text[len(text)-1]
	word, bit := &c.cached[len(text)][last/64], uint64(1)<<(last%64)
	if *word&bit != 0 {
		if matches, ok := c.cells.get(key); ok {
			return matches
		}
	}
	matches := partno.Find(text, options...)
	for i := range matches {
		matches[i].Report.Input = strings.Clone(matches[i].Report.Input)
	}
	if len(matches) > 0 {
		*word |= bit
		c.cells.put(key, matches)
	}
	return matches
}

// holding is what a cell has of our codes, leaving out the doubtful ones.
type holding struct{ some, nothingElse bool }

func (c *codeCache) holds(text string) holding {
	h, ok := c.sampled[text]
	if !ok {
		matches := c.find(text, "")
		h.some = slices.ContainsFunc(matches, func(m partno.Match) bool { return !m.Doubtful })
		h.nothingElse = h.some && len(matches) == 1 && fillsCell(matches[0], text)
		if c.sampled == nil {
			c.sampled = map[string]holding{}
		}
		c.sampled[text] = h
	}
	return h
}

func (c *codeCache) hasCode(text string) bool { return c.holds(text).some }

func (c *codeCache) isCode(text string) bool { return c.holds(text).nothingElse }

func fillsCell(m partno.Match, text string) bool {
	return !strings.ContainsFunc(text[:m.Start], isWordRune) && !strings.ContainsFunc(text[m.End:], isWordRune)
}

func isRollerVendor(v catalog.Vendor) bool { return v == catalog.Kamo || v == catalog.RAS }

// check returns the full report of a match. The vendor only settles Kamo against RAS: a row
// with the wrong maker gets a note, and its code is not the worse for it.
func (c *codeCache) check(m partno.Match, foundFor, vendor catalog.Vendor) partno.Report {
	if !isRollerVendor(vendor) {
		vendor = ""
	}
	r := m.Report
	if r.Status == partno.OK && (vendor == cmp.Or(foundFor, m.Maker) || !slices.ContainsFunc(r.Vendors, isRollerVendor)) {
		return r
	}
	key := cacheKey{r.Input, vendor}
	if r, ok := c.reports.get(key); ok {
		return r
	}
	if vendor != "" {
		if r = partno.Check(key.text, partno.WithoutSuggestions()); r.Code != nil && !slices.ContainsFunc(r.Vendors, isRollerVendor) {
			vendor = ""
		}
	}
	r = partno.Check(key.text, partno.ForVendor(vendor))
	if vendor != "" && r.Code == nil && len(r.Problems[0].Suggestions) == 0 {
		r = partno.Check(key.text)
	}
	c.reports.put(key, r)
	return r
}

// namesModel reports whether the code is well formed and of a size that exists.
func namesModel(r partno.Report) bool {
	return r.Code != nil && !slices.ContainsFunc(r.Problems, func(p partno.Problem) bool { return p.ID == partno.ProblemSize })
}
