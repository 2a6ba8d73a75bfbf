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
	role role
	rank int // lower for a surer name of the role
}

// role is what a column's heading says that it holds.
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

type rankedRole struct {
	role role
	rank int
}

var headingRoles = sync.OnceValue(func() map[string]rankedRole {
	roles := map[string]rankedRole{}
	for r, names := range headingNames {
		for rank, name := range strings.Fields(names) {
			roles[headingKey(name)] = rankedRole{role(r), rank}
		}
	}
	return roles
})

// headingKey also joins half-width kana to their voicing marks, by leaving the marks out.
func headingKey(text string) string {
	return strings.Map(func(r rune) rune {
		if !isWordRune(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(strings.ReplaceAll(text, "º", "")))
}

// headingRole reads a heading. A lower rank is a surer name for the role.
func headingRole(text string) (found role, rank int) {
	if text == "" || len(text) > 80 {
		return noRole, 0
	}
	if text == "#" {
		return itemRole, 0
	}
	roles, whole := headingRoles(), headingKey(text)
	if r, ok := roles[whole]; ok {
		return r.role, r.rank
	}
	if slices.Contains(wantedHeadings, whole) {
		return quantityRole, wordRank
	}
	words := maker.Words(text)
	if hasAny(words, stockWords) {
		return noRole, 0
	}
	// A heading may add a unit or a translation: "Qty (pcs)", "型番 / Model". But "kg/pcs" is no quantity.
	for i, part := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("/()[]\n（）／", r) }) {
		key := headingKey(part)
		if r, ok := roles[key]; ok && (i == 0 || r.role != quantityRole || !slices.Contains(valueWords, key)) {
			return r.role, r.rank
		}
	}
	if r, ok := roles[strings.TrimFunc(whole, func(r rune) bool { return r <= unicode.MaxASCII })]; ok {
		return r.role, r.rank
	}
	return roleByWord(words)
}

// The ranks of a heading that is known by one of its words. They come after those of all the names.
const (
	neededRank = 1000 + iota // "Qty required"
	wordRank                 // "Part quantity"
)

// roleByWord reads a heading of a few words by one of them: "Price EUR", "Level 2".
func roleByWord(words []string) (found role, rank int) {
	if len(words) < 2 || len(words) > 3 {
		return noRole, 0
	}
	roleOf := func(word string) role { return headingRoles()[headingKey(word)].role }
	has := func(want role) bool {
		return slices.ContainsFunc(words, func(word string) bool { return roleOf(word) == want })
	}
	switch first := roleOf(words[0]); {
	case first == levelRole && isNumber(words[1]):
		return levelRole, wordRank
	case has(priceRole):
		return priceRole, 0
	case hasAny(words, quantityWords) && hasAny(words, totalWords):
		return totalRole, wordRank
	case first == quantityRole && slices.Contains(needWords, words[1]),
		len(words) == 2 && slices.Contains(needWords, words[0]) && has(quantityRole):
		return quantityRole, neededRank
	case hasAny(words, quantityWords):
		return quantityRole, wordRank
	case hasAny(words, parentWords):
		return formerRole, wordRank
	}
	return noRole, 0
}

func readHeading(text string) heading {
	role, rank := headingRole(text)
	return heading{text: text, key: headingKey(text), role: role, rank: rank}
}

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
		if above = cmp.Or(h.text, above); below == "" {
			above = ""
			continue
		}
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
