package bom

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

const (
	// cacheSize is the least number of different codes remembered, at about 2 kB each.
	cacheSize = 2048
	// maxCachedBytes is the longest cell that is remembered.
	maxCachedBytes = 256
)

// cache forgets, when it is full, what has not been used since it was last full. It is safe for concurrent use.
type cache[V any] struct {
	mu            sync.Mutex
	recent, older map[cacheKey]V
}

type cacheKey struct {
	text   string
	vendor catalog.Vendor
}

func (c *cache[V]) get(key cacheKey) (v V, ok bool) {
	c.mu.Lock()
	if v, ok = c.recent[key]; ok {
		c.mu.Unlock()
		return v, true
	}
	v, ok = c.older[key]
	c.mu.Unlock()
	if ok {
		c.put(key, v)
	}
	return v, ok
}

func (c *cache[V]) put(key cacheKey, v V) {
	key.text = strings.Clone(key.text) // or the cache would pin the whole row
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.recent == nil || len(c.recent) >= cacheSize {
		c.older, c.recent = c.recent, map[cacheKey]V{}
	}
	c.recent[key] = v
}

// codeCache searches each different cell with a code in it once, and checks each different code once.
type codeCache struct {
	vendor  catalog.Vendor // for rows that name none
	cells   cache[[]partno.Match]
	reports cache[partno.Report]
	// cached has a bit for the length and last byte of each cell ever remembered, which spares most cells the lock.
	cached [maxCachedBytes + 1][4]atomic.Uint64
}

// suggests reports whether find seeks suggestions for a row that names a vendor, or none. It does not where a code
// will be checked again at the caller's vendor, who cannot be given to Find, since that would count as evidence.
func (c *codeCache) suggests(named catalog.Vendor) bool {
	return named != "" || !isRollerVendor(c.vendor)
}

// find returns the codes of a cell in a row that names the vendor, if any.
func (c *codeCache) find(text string, vendor catalog.Vendor) []partno.Match {
	if len(text) < len("CRP1") || isFigures(text) {
		return nil
	}
	options := []partno.Option{partno.ForVendor(vendor), {}}
	if !c.suggests(vendor) {
		options[1] = partno.WithoutSuggestions()
	}
	if len(text) > maxCachedBytes {
		return partno.Find(text, options...)
	}
	key, last := cacheKey{text, vendor}, text[len(text)-1]
	word, bit := &c.cached[len(text)][last/64], uint64(1)<<(last%64)
	if word.Load()&bit != 0 {
		if matches, ok := c.cells.get(key); ok {
			return matches
		}
	}
	matches := partno.Find(text, options...)
	for i := range matches {
		matches[i].Report.Input = strings.Clone(matches[i].Report.Input) // as with the key
	}
	if len(matches) > 0 {
		word.Or(bit)
		c.cells.put(key, matches)
	}
	return matches
}

func fillsCell(m partno.Match, text string) bool {
	return !hasWord(text[:m.Start]) && !hasWord(text[m.End:])
}

func isRollerVendor(v catalog.Vendor) bool { return v == catalog.Kamo || v == catalog.RAS }

// onlyRoller returns the vendor if it is Kamo or RAS, and otherwise none.
func onlyRoller(v catalog.Vendor) catalog.Vendor {
	if isRollerVendor(v) {
		return v
	}
	return ""
}

// check returns the full report of a match. The vendor only settles Kamo against RAS: a row
// with the wrong maker gets a note, and its code is not the worse for it.
func (c *codeCache) check(m partno.Match, foundFor, vendor catalog.Vendor) partno.Report {
	vendor = onlyRoller(vendor)
	// Most codes need no second check, since Find's report is the one that it would give.
	r := m.Report
	isForVendor := vendor == cmp.Or(foundFor, m.Maker)
	switch {
	case r.Status == partno.OK && (isForVendor || !isRollerPart(r)):
		return r
	case isForVendor && c.suggests(foundFor) && (vendor == "" || !mayBeOthers(r)):
		return r
	}
	return c.report(r.Input, vendor)
}

// report checks a code, at Kamo or RAS if the vendor is one of them and the code could be theirs.
func (c *codeCache) report(text string, vendor catalog.Vendor) partno.Report {
	key := cacheKey{text, vendor}
	r, ok := c.reports.get(key)
	if ok {
		return r
	}
	if r = partno.Check(text, partno.ForVendor(vendor)); vendor != "" && mayBeOthers(r) {
		if anywhere := partno.Check(text); !isRollerPart(anywhere) {
			r = anywhere
		}
	}
	c.reports.put(key, r)
	return r
}

// mayBeOthers is true of a code that one vendor neither knows nor can mend.
func mayBeOthers(r partno.Report) bool {
	return hasProblem(r, partno.ProblemWrongVendor) || r.Code == nil && len(r.Problems[0].Suggestions) == 0
}

func isRollerPart(r partno.Report) bool { return slices.ContainsFunc(r.Vendors, isRollerVendor) }

func hasProblem(r partno.Report, id partno.ProblemID) bool {
	return slices.ContainsFunc(r.Problems, func(p partno.Problem) bool { return p.ID == id })
}

// namesModel reports whether the code is well formed and of a size that exists.
func namesModel(r partno.Report) bool { return r.Code != nil && !hasProblem(r, partno.ProblemSize) }
