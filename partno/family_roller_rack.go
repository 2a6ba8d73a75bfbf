package partno

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
)

// RollerRack is a Kamo or RAS rack, in one or two lengths: CRA1610A-1BF-L992,
// CRA2010A-1AF-L1000X3+L500X1.
type RollerRack struct {
	Series string // "CRA", "CRC" or "CRS"
	Frame  int
	Letter string // after the frame
	Finish string // a digit, whose meaning depends on the vendor
	Grade  catalog.Grade
	Holes  string // "F" for side holes, "Y" for bottom taps as well
	Pieces [2]Piece
}

// Piece is one length of rack and how many of it.
type Piece struct {
	LengthMM int
	Count    int // after X; a piece with no count is one
}

func (p Piece) text() string { return numbered("L", p.LengthMM) + numbered("X", p.Count) }

// String returns the canonical spelling.
func (c RollerRack) String() string {
	return joined("-", numbered(c.Series, c.Frame)+c.Letter, c.Finish+string(c.Grade)+c.Holes,
		joined("+", c.Pieces[0].text(), c.Pieces[1].text()))
}

// MarshalText implements [encoding.TextMarshaler].
func (c RollerRack) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RollerRack) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (c RollerRack) form(v catalog.Vendor) form {
	return c.formAs(v, firstHalf, make([]field, c.fieldCount()))
}

// openPieces returns the pieces that the form has fields for. Fields are most of what a check allocates,
// so the second has them only where it is given, or in a blank code, which may yet become any.
func (c *RollerRack) openPieces() []Piece {
	return c.Pieces[:choose(c.Pieces[1] != Piece{} || c.Frame == 0, 2, 1)]
}

// fieldCount counts the head and the holes, then a length and a count for each piece.
func (c *RollerRack) fieldCount() int { return 6 + 2*len(c.openPieces()) }

func (c *RollerRack) formAs(v catalog.Vendor, half half, room []field) form {
	h := &rollerHead{v, half, "rack", &c.Series, &c.Letter, &c.Finish, &c.Frame, &c.Grade}
	m := form{
		fields: c.withLengthFields(append(h.fields(room), c.holesField(v)), v),
		code:   func() Code { return *c },
		rate:   h.rateMesh,
		job: func() job {
			j := job{lengthMM: totalMM(c.Pieces), pitchMM: c.limits(v).pitchMM, onePiece: v == catalog.RAS}
			if h.isUntabulated() {
				j.unrated = h.model()
			}
			return j
		},
	}
	if v == catalog.RAS {
		m.rules = c.checkOneLength
	}
	return m
}

var holeOptions = []string{"F", "Y"}

func (c *RollerRack) holesField(v catalog.Vendor) field {
	return field{key: "holes", name: "holes", called: "mounting hole option", place: holesPlace,
		slot: textIn(&c.Holes), usual: firstOf[string], problem: ProblemHoles,
		offered: func() []string {
			rack, known := tablesOf(v).rack(c.Frame)
			return choose(known && !rack.BottomTaps, holeOptions[:1:1], holeOptions)
		},
		meaning: func() string { return choose(c.Holes == "F", "side holes", "side holes and bottom taps") },
		refuse:  refuseHoles}
}

func refuseHoles(c *checker, f *field) {
	if f.text() != "Y" {
		c.notOffered(f)
		return
	}
	c.invalid(ProblemHoles, f, "this rack is not made with bottom taps (Y), only with side holes (F)", "F")
}

func (c *RollerRack) limits(v catalog.Vendor) rackLimits { return tablesOf(v).limits[c.Frame] }

// withLengthFields declares the first and the second length, each with its count.
func (c *RollerRack) withLengthFields(fields []field, v catalog.Vendor) []field {
	offered, refuse := func() []string { return c.limits(v).listed }, c.refuseLength
	for i := range c.openPieces() {
		piece := &c.Pieces[i]
		at, countAt := piecePlace(i)
		length := field{key: "length", name: "length", place: at, slot: numberIn(&piece.LengthMM), mark: "L",
			offered: offered, usual: firstOf[string], refuse: refuse, open: true, quiet: true,
			meaning: func() string { return c.limits(v).words(piece.LengthMM) + ", " + pieces(piece.Count) }}
		count := countField(countAt, &piece.Count, nil)
		if i == 1 {
			length.key, length.need, length.usual = "second_length", extra, nil
			count.applies = func() bool { return piece.LengthMM != 0 }
		}
		fields = append(fields, length, count)
	}
	return fields
}

func (c *RollerRack) refuseLength(k *checker, f *field) {
	limits, given, i := c.limits(k.vendor), c.Pieces, choose(f.place == firstPiecePlace, 0, 1)
	if !limits.refuse(k, f, given[i].LengthMM) {
		return
	}
	// The pieces change in place, so that in a set the fix is the whole set.
	for _, c.Pieces = range limits.runsFor(k.asked, given, i) {
		k.orTry(k.code())
	}
	c.Pieces = given
}

// checkOneLength holds a rack to the shape of RAS's code; see erratum ras-rack-counts.
func (c *RollerRack) checkOneLength(k *checker) {
	first, second := c.Pieces[0], c.Pieces[1]
	if first.Count == 0 && second.LengthMM == 0 {
		return
	}
	lines := mapped(c.Pieces[:choose(second.LengthMM == 0, 1, 2)], func(p Piece) string {
		return strconv.Itoa(max(1, p.Count)) + " of " + numbered("L", p.LengthMM)
	})
	from := choose(first.Count == 0, secondPiecePlace, firstPiecePlace+1)
	k.add(ProblemUnlistedCount, Special, from, secondPiecePlace+1,
		"RAS's code has one length and no count, so give each length a line of its own: "+list(lines, "and"))
	if first.Count == 1 && second.LengthMM == 0 {
		k.orTry(k.with(k.fieldAt(firstPiecePlace+1), "")...)
	}
}
