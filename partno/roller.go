package partno

import "github.com/camdrive/camdrive/catalog"

// RollerPinion is a Kamo or RAS pinion: CPA1610B-1B, CPC4014B-2AX2.
type RollerPinion struct {
	Series string // "CPA", "CPC" or "CPS"
	Frame  int
	Letter string // after the frame
	Finish string // a digit, whose meaning depends on the vendor
	Grade  catalog.Grade
	Count  int // after X; a code with no count orders one
}

// String returns the canonical spelling.
func (c RollerPinion) String() string {
	return joined("-", numbered(c.Series, c.Frame)+c.Letter, c.Finish+string(c.Grade)) + numbered("X", c.Count)
}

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

// RollerRing is a Kamo or RAS ring: RGF2510A-2A-C40, CGA2510A-C30,
// RGD1610A-1A-C400-A36X3+A18X1.
type RollerRing struct {
	Series   string // "RGF", "RGD" or "CGA"
	Frame    int
	Letter   string // after the frame
	Finish   string // a digit; a CGA has no finish or grade
	Grade    catalog.Grade
	Teeth    int        // of the full circle
	Segments [2]Segment // of an RGD: the main ones, then an end segment
}

// Segment is one angle of ring segment and how many of it.
type Segment struct {
	AngleDeg int // in whole degrees, as the code writes it: 37 for 37.4°
	Count    int // after X; a segment with no count is one
}

func (s Segment) text() string { return numbered("A", s.AngleDeg) + numbered("X", s.Count) }

// String returns the canonical spelling.
func (c RollerRing) String() string {
	return joined("-", numbered(c.Series, c.Frame)+c.Letter, c.Finish+string(c.Grade), numbered("C", c.Teeth),
		joined("+", c.Segments[0].text(), c.Segments[1].text()))
}

// RackSet is a pinion with its rack: CPA1610B-1B/CRA1610A-1BF-L992.
type RackSet struct {
	Pinion RollerPinion
	Rack   RollerRack
}

// String returns the canonical spelling.
func (c RackSet) String() string { return c.Pinion.String() + "/" + c.Rack.String() }

// RingSet is a ring with its pinion: RGF2510A-2A-C40/CPA2510B-2A.
type RingSet struct {
	Ring   RollerRing
	Pinion RollerPinion
}

// String returns the canonical spelling.
func (c RingSet) String() string { return c.Ring.String() + "/" + c.Pinion.String() }

// RackJig is a Kamo or RAS jig for joining racks: CJ16B.
type RackJig struct {
	Size   int // the rack's pitch in millimetres
	Letter string
}

// String returns the canonical spelling.
func (c RackJig) String() string { return numbered("CJ", c.Size) + c.Letter }

// RingJig is a Kamo jig for joining ring segments: RJ1610B-C140.
type RingJig struct {
	Frame  int
	Letter string
	Teeth  int // of the ring that it is made for
}

// String returns the canonical spelling.
func (c RingJig) String() string {
	return joined("-", numbered("RJ", c.Frame)+c.Letter, numbered("C", c.Teeth))
}
