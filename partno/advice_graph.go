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
	for _, start := range allStarts("") {
		m := start.form
		switch blank := m.code().(type) { // a set's form begins with that of its first half
		case RollerPinion:
			m = RackSet{Pinion: blank}.form(start.vendor)
		case RollerRing:
			m = RingSet{Ring: blank}.form(start.vendor)
		}
		all.Add(m.series(), "", m.spellFrom(1))
	}
	return all
})

// spellFrom returns the graph of the fields from the i-th on, given those before.
func (m *form) spellFrom(i int) *slip.Graph {
	if i == len(m.fields) {
		return &slip.Graph{Ends: true}
	}
	f := &m.fields[i]
	if !f.isActive() {
		return m.spellFrom(i + 1)
	}
	g := &slip.Graph{Ends: f.place == secondSeriesPlace}
	if f.need != required {
		g.Add("", "", m.spellFrom(i+1))
	}
	defer f.slot.set("")
	var head string
	var tail *slip.Graph
	take := func(value string) {
		if tail == nil || f.settles { // or else all its values share one tail
			f.slot.set(value)
			dashed := strings.HasSuffix(strings.TrimSuffix(m.code().String(), "/"), "-"+f.text())
			head, tail = choose(dashed, "-", f.sign())+strings.ToUpper(f.mark), m.spellFrom(i+1)
		}
	}
	for _, value := range f.values() {
		if f.place != secondHalf+sizePlace || value == m.fieldAt(sizePlace).text() { // the halves of a set must mesh
			take(value)
			g.Add(head+value, "", tail)
		}
	}
	if f.open {
		take("1")
		g.Add(head, choose(f.place == facesPlace, faceLetters, digits), tail)
	}
	return g
}
