package partno

import (
	"strings"
	"sync"

	"github.com/camdrive/camdrive/partno/internal/slip"
)

// offeredCodes spells, in capitals, every code that the forms offer. It knows each field's values,
// but not the rules between fields nor whether a length is made: what it spells must still be checked.
var offeredCodes = sync.OnceValue(func() *slip.Graph {
	all := &slip.Graph{}
	for series := range allSeries() {
		rest := &slip.Graph{}
		for _, start := range familyOf(series).starts(series, "") {
			m := start.form
			// A set's form begins with that of its first half.
			switch blank := m.code().(type) {
			case RollerPinion:
				m = RackSet{Pinion: blank}.form(start.vendor)
			case RollerRing:
				m = RingSet{Ring: blank}.form(start.vendor)
			}
			rest.Include(m.spellFrom(1))
		}
		if !rest.IsEmpty() {
			all.Add(series, rest)
		}
	}
	return all
})

// spellFrom returns the graph of the fields from the i-th on, given those before.
func (m *form) spellFrom(i int) *slip.Graph {
	if i == len(m.fields) {
		return slip.End()
	}
	f, g := &m.fields[i], &slip.Graph{}
	if !f.isActive() {
		return m.spellFrom(i + 1)
	}
	if f.place == secondSeriesPlace {
		g.Include(slip.End())
	}
	if f.need != required {
		g.Include(m.spellFrom(i + 1))
	}
	defer f.slot.set("")

	var head string
	var tail *slip.Graph
	take := func(value string) {
		if tail != nil && !f.settles {
			return
		}
		f.slot.set(value)
		head, tail = strings.ToUpper(m.separator(f)+f.mark), m.spellFrom(i+1)
	}
	for _, value := range f.values() {
		if f.place == secondHalf+sizePlace && value != m.fieldAt(sizePlace).text() {
			continue // the halves would not mesh
		}
		if take(value); !tail.IsEmpty() {
			g.Add(head+value, tail)
		}
	}
	if f.open {
		take("1")
		g.AddOpen(head, choose(f.place == facesPlace, faceLetters, digits), tail)
	}
	return g
}

// separator returns what the canonical code has before its last field.
func (m *form) separator(last *field) string {
	if strings.HasSuffix(strings.TrimSuffix(m.code().String(), "/"), "-"+last.text()) {
		return "-"
	}
	return last.sign()
}
