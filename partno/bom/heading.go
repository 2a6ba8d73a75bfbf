package bom

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/camdrive/camdrive/partno/internal/maker"
)

// heading is what stands over a column. The zero value is none.
type heading struct {
	text string
	key  string // as [headingKey] gives it
	meaning
}

// meaning is what a heading says of its column.
type meaning struct {
	role role
	rank int // lower for a surer name of the role
}

// role is what a column's heading says that it holds. The order counts: see looksLikeHeader and headerScore.
type role int

const (
	noRole role = iota
	codeRole
	quantityRole
	totalRole  // the quantity with the levels multiplied out
	amountRole // a quantity or a sum of money
	makerRole
	supplierRole // who sells it, which says nothing of who makes it
	itemRole
	levelRole
	remarksRole
	formerRole // a code that is no longer wanted, or only an alternative
	priceRole
	otherRole
	verdictRole // written by an earlier check
	lastRole    = verdictRole
)

// speaksOfOthers is true of a column whose text may be about any part, and not the row's own.
func (r role) speaksOfOthers() bool { return r == remarksRole || r == formerRole || r == verdictRole }

var meanings = sync.OnceValue(func() map[string]meaning {
	known := map[string]meaning{}
	for r, names := range headingNames {
		for rank, name := range strings.Fields(names) {
			known[headingKey(name)] = meaning{role(r), rank}
		}
	}
	return known
})

// headingKey leaves out case, spaces, punctuation and accents. The voicing marks of kana go too,
// so that half-width kana match.
func headingKey(text string) string {
	return strings.Map(func(r rune) rune {
		if !isWordRune(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(strings.ReplaceAll(text, "º", "")))
}

// meaningOf reads a heading: as a whole, then by its parts, then by its words.
func meaningOf(text string) meaning {
	if text == "" || len(text) > 80 {
		return meaning{}
	}
	if text == "#" { // its key would be empty
		return meaning{role: itemRole}
	}
	known, whole := meanings(), headingKey(text)
	if m, ok := known[whole]; ok {
		return m
	}
	if slices.Contains(wantedHeadings, whole) {
		return meaning{quantityRole, wordRank}
	}
	words := maker.Words(text)
	if hasAny(words, stockWords) {
		return meaning{}
	}
	// A heading may add a unit or a translation: "Qty (pcs)", "型番 / Model". But "kg/pcs" is no quantity.
	for i, part := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("/()[]\n（）／", r) }) {
		key := headingKey(part)
		if m, ok := known[key]; ok && (i == 0 || m.role != quantityRole || !slices.Contains(valueWords, key)) {
			return m
		}
	}
	// A translation may also follow with no sign between: "数量 Qty".
	if m, ok := known[strings.TrimFunc(whole, func(r rune) bool { return r <= unicode.MaxASCII })]; ok {
		return m
	}
	return meaningByWord(words)
}

// The ranks of a heading that is known by one of its words. They come after those of all the names.
const (
	neededRank = 1000 + iota // "Qty required"
	wordRank                 // "Part quantity"
)

// meaningByWord reads a heading of a few words by one of them: "Price EUR", "Level 2".
func meaningByWord(words []string) meaning {
	if len(words) < 2 || len(words) > 3 {
		return meaning{}
	}
	roleOf := func(word string) role { return meanings()[headingKey(word)].role }
	has := func(want role) bool {
		return slices.ContainsFunc(words, func(word string) bool { return roleOf(word) == want })
	}
	switch first := roleOf(words[0]); {
	case first == levelRole && isNumber(words[1]):
		return meaning{levelRole, wordRank}
	case has(priceRole):
		return meaning{role: priceRole}
	case hasAny(words, quantityWords) && hasAny(words, totalWords):
		return meaning{totalRole, wordRank}
	case first == quantityRole && slices.Contains(needWords, words[1]),
		len(words) == 2 && slices.Contains(needWords, words[0]) && has(quantityRole):
		return meaning{quantityRole, neededRank}
	case hasAny(words, quantityWords):
		return meaning{quantityRole, wordRank}
	case hasAny(words, parentWords):
		return meaning{formerRole, wordRank}
	}
	return meaning{}
}

func readHeading(text string) heading { return heading{text, headingKey(text), meaningOf(text)} }

// readHeader returns the heading of each column.
func readHeader(cells []string) []heading {
	header := make([]heading, len(cells))
	for i := range cells {
		header[i] = readHeading(cell(cells, i))
	}
	// The columns that a check added to its copy have codes in them, but order nothing.
	for i := range cells {
		if i >= 2 && verdictAt(cells[i-2:i+1]) == 0 {
			header[i-2].role, header[i-1].role, header[i].role = verdictRole, verdictRole, verdictRole
		} else if i > 0 && header[i-1].role == verdictRole && cells[i] == "sheet" {
			header[i].role = verdictRole
		}
	}
	// Spanish "Nombre" is a name, and French a number.
	isFrench := slices.ContainsFunc(header, func(h heading) bool { return slices.Contains(frenchHeadings, h.key) })
	for i, h := range header {
		if h.key == "nombre" && !isFrench {
			header[i].role = otherRole
		}
	}
	return header
}

// addSecondLine reads the row under a header as its second line, where that shows another column of quantities:
// "Quantity" over "Each" and "Total". A heading with a word under it also stands over the gap on its right.
func addSecondLine(header []heading, cells []string) {
	if slices.ContainsFunc(cells, hasDigit) {
		return
	}
	above := ""
	for i, h := range header {
		below := cell(cells, i)
		if below == "" {
			above = ""
			continue
		}
		above = cmp.Or(h.text, above)
		both := readHeading(above + " / " + below)
		if both.role != h.role && (both.role == quantityRole || both.role == totalRole) {
			header[i] = both
		}
	}
}

func (h heading) has(words []string) bool { return hasAny(maker.Words(h.text), words) }

func sameHeading(a, b string) bool {
	return a == b || headingKey(a) != "" && headingKey(a) == headingKey(b)
}

// qualifier returns what a heading has in brackets, or else before a slash.
func (h heading) qualifier() string {
	if _, bracketed, ok := strings.Cut(h.text, "("); ok {
		return bracketed
	}
	return h.text[:max(0, strings.IndexByte(h.text, '/'))]
}
