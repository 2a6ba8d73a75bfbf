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
	return c.formAs(v, firstHalf, make([]field, rackFields))
}

func (c *RollerRack) formAs(v catalog.Vendor, half half, room []field) form {
	h := &rollerHead{v, half, "rack", &c.Series, &c.Letter, &c.Finish, &c.Frame, &c.Grade}
	holes := field{key: "holes", name: "holes", called: "mounting hole option", place: holesPlace,
		slot: textIn(&c.Holes), usual: firstOf[string],
		offered: func() []string {
			rack, known := tablesOf(v).rack(c.Frame)
			return choose(known && !rack.BottomTaps, []string{"F"}, []string{"F", "Y"})
		},
		meaning: func() string { return choose(c.Holes == "F", "side holes", "side holes and bottom taps") },
		problem: ProblemHoles,
		refuse: func(k *checker, f *field) {
			if model, _ := h.row(); c.Holes == "Y" {
				k.invalid(ProblemHoles, f, model+" is not made with bottom taps (Y), only with side holes (F)", "F")
			} else {
				k.notOffered(f)
			}
		}}
	hasSecond := func() bool { return c.Pieces[1].LengthMM != 0 }
	return form{
		fields: append(h.fields(room), holes,
			c.lengthField(v, 0), countField(firstPiecePlace+1, &c.Pieces[0].Count, nil),
			c.lengthField(v, 1), countField(secondPiecePlace+1, &c.Pieces[1].Count, hasSecond)),
		code:  func() Code { return *c },
		rate:  h.rateMesh,
		rules: choose(v == catalog.RAS, c.checkOneLength, nil),
		job: func() job {
			return job{lengthMM: totalMM(c.Pieces), pitchMM: c.limits(v).pitchMM, onePiece: v == catalog.RAS,
				unrated: choose(h.isUntabulated(), h.model(), "")}
		},
	}
}

func (c *RollerRack) limits(v catalog.Vendor) rackLimits {
	rack, _ := tablesOf(v).rack(c.Frame)
	least, _ := rack.MinCutMM.Value()
	return rackLimits{rack.Model, rack.PitchMM, rack.Lengths, int(least)}
}

func (c *RollerRack) lengthField(v catalog.Vendor, i int) field {
	at, _ := piecePlace(i)
	piece := &c.Pieces[i]
	f := field{key: "length", name: "length", place: at, slot: numberIn(&piece.LengthMM), mark: "L", open: true,
		usual: firstOf[string], quiet: true,
		offered: func() []string { return c.limits(v).listed() },
		meaning: func() string { return c.limits(v).words(piece.LengthMM) + ", " + pieces(piece.Count) },
		refuse: func(k *checker, f *field) {
			limits := c.limits(v)
			if !limits.refuse(k, f, piece.LengthMM) {
				return
			}
			defer func(given [2]Piece) { c.Pieces = given }(c.Pieces)
			for _, c.Pieces = range limits.runsFor(k.asked, c.Pieces, i) {
				k.orTry(k.code())
			}
		}}
	if i == 1 {
		f.key, f.need, f.usual = "second_length", extra, nil
	}
	return f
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
	k.add(ProblemUnlistedCount, Special, choose(first.Count == 0, secondPiecePlace, firstPiecePlace+1),
		secondPiecePlace+1,
		"RAS's code has one length and no count, so give each length a line of its own: "+list(lines, "and"))
	if first.Count == 1 && second.LengthMM == 0 {
		k.orTry(k.with(k.fieldAt(firstPiecePlace+1), "")...)
	}
}
