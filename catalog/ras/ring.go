package ras

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

type ringRow struct {
	frame, ratio, teeth                    int
	centre, bore, outer, width, boltCircle float64
	holes                                  int
	holeWidth                              float64
	torque, staticTorque, inertia          float64
}

// RAS, CGA dimensions A to F and performance information.
var rings = []ringRow{
	{1610, 3, 30, 98, 70, 161, 11.5, 90, 6, 7, 73, 146, 41.7},
	{1610, 4, 40, 122, 120, 209, 11.5, 145, 8, 7, 97, 194, 115},
	{1610, 5, 50, 146, 160, 257, 11.5, 180, 12, 7, 120, 240, 261},
	{1610, 6, 60, 170, 190, 305, 11.5, 220, 12, 9, 145, 290, 538},
	{1610, 7, 70, 193.5, 260, 352, 11.5, 285, 12, 9, 165, 330, 780},
	{1610, 8, 80, 220, 280, 405, 11.5, 305, 12, 9, 195, 390, 1564},
	{1610, 10, 100, 268, 360, 501, 11.5, 390, 12, 9, 240, 480, 3568},
	{2510, 3, 30, 154, 120, 254, 18.5, 145, 6, 9, 250, 500, 407},
	{2510, 4, 40, 193, 190, 331, 18.5, 220, 12, 9, 335, 670, 1182},
	{2510, 5, 50, 230, 260, 404, 18.5, 285, 12, 9, 420, 840, 2543},
	{2510, 6, 60, 268, 330, 480, 18.5, 360, 16, 11, 505, 1010, 4852},
	{2510, 7, 70, 308, 400, 560, 18.5, 430, 16, 11, 590, 1180, 8709},
	{3212, 3, 36, 235, 220, 380, 24.5, 250, 12, 11, 630, 1260, 2628},
	{3212, 4, 48, 292, 330, 493, 24.5, 360, 16, 11, 840, 1680, 7054},
	{3212, 5, 60, 351, 400, 610, 24.5, 430, 16, 11, 1050, 2100, 17821},
	{4012, 3, 36, 297, 320, 480, 31.5, 360, 8, 18, 1330, 2660, 7257},
	{4012, 4, 48, 369, 390, 622, 31.5, 430, 12, 18, 1770, 3540, 24220},
}

func (r ringRow) ring() catalog.RollerRing {
	ratio := float64(r.ratio)
	pinionDiameter := 2 * r.centre / (ratio + 1)
	return catalog.RollerRing{
		Vendor: catalog.RAS, Model: "CGA" + strconv.Itoa(r.frame) + "A-C" + strconv.Itoa(r.teeth),
		Series: "CGA", Frame: r.frame, Teeth: r.teeth, Ratio: ratio,
		CentreDistanceMM: r.centre, PitchDiameterMM: ratio * pinionDiameter, PinionPitchDiameterMM: pinionDiameter,
		BoreMM: r.bore, OuterDiameterMM: r.outer, WidthMM: r.width,
		BoltCircleMM: r.boltCircle, HoleDiameterMM: r.holeWidth,
		RatedTorqueNm: r.torque, StaticTorqueNm: r.staticTorque,
		Segments: []catalog.RingSegment{{AngleDeg: 360, InertiaKgM2: table.Inertia(r.inertia), Holes: r.holes}},
	}
}

// Rings lists the 17 CGA rings, by frame and teeth. Their code has no finish, and
// RAS gives no mass. The pitch diameters follow from centre distance and ratio.
func Rings() []catalog.RollerRing { return table.Map(rings, ringRow.ring) }

// LookupRing returns the ring of a frame and tooth count.
func LookupRing(frame, teeth int) (catalog.RollerRing, bool) {
	return table.FindAs(rings, func(r ringRow) bool { return r.frame == frame && r.teeth == teeth }, ringRow.ring)
}
