package kamo

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

type ringRow struct {
	frame, teeth                              int
	pitchDiameter, pinionDiameter, centre     float64
	bore, outer, width, boltCircle, holeWidth float64
	torque, staticTorque                      float64
	segments                                  []segment
}

type segment struct {
	angle, inertia, mass float64
	holes                int
}

// Kamo, RGF dimension table: pitch diameters, then A, B, C, D, H, I and ratings.
var fullRings = []ringRow{
	{1010, 30, 93.00, 31.00, 62, 50, 103, 6, 65, 5.5, 11, 16, []segment{{360, 3.67, 0.25, 6}}},
	{1010, 50, 155.00, 31.00, 93, 100, 165, 6, 120, 5.5, 19, 28, []segment{{360, 24.3, 0.55, 8}}},
	{1010, 70, 217.00, 31.00, 124, 160, 227, 6, 175, 5.5, 27, 40, []segment{{360, 78.2, 0.84, 8}}},
	{1010, 80, 248.89, 31.11, 140, 190, 259, 6, 205, 5.5, 31, 46, []segment{{360, 126, 1, 12}}},
	{1010, 100, 310.91, 31.09, 171, 230, 321, 6, 245, 5.5, 38, 57, []segment{{360, 320, 1.7, 12}}},
	{1210, 30, 111.00, 37.00, 74, 65, 122, 6, 80, 5.5, 27, 40, []segment{{360, 7.07, 0.32, 6}}},
	{1210, 50, 186.67, 37.33, 112, 120, 198, 6, 135, 5.5, 46, 69, []segment{{360, 50.7, 0.8, 8}}},
	{1210, 70, 260.75, 37.25, 149, 190, 272, 6, 205, 5.5, 65, 97, []segment{{360, 164, 1.2, 12}}},
	{1210, 80, 298.67, 37.33, 168, 230, 310, 6, 245, 5.5, 74, 111, []segment{{360, 255, 1.4, 12}}},
	{1210, 100, 372.73, 37.27, 205, 280, 384, 6, 295, 5.5, 93, 139, []segment{{360, 639, 2.3, 12}}},
	{1610, 30, 147.00, 49.00, 98, 70, 161, 11.5, 90, 7, 73, 146, []segment{{360, 41.7, 1.2, 6}}},
	{1610, 40, 195.20, 48.80, 122, 120, 209, 11.5, 145, 7, 97, 194, []segment{{360, 115, 1.7, 8}}},
	{1610, 50, 243.33, 48.67, 146, 160, 257, 11.5, 180, 7, 120, 240, []segment{{360, 261, 2.4, 12}}},
	{1610, 60, 291.43, 48.57, 170, 190, 305, 11.5, 220, 9, 145, 290, []segment{{360, 538, 3.5, 12}}},
	{1610, 70, 338.63, 48.38, 193.5, 260, 352, 11.5, 285, 9, 165, 330, []segment{{360, 780, 3.4, 12}}},
	{1610, 80, 391.11, 48.89, 220, 280, 405, 11.5, 305, 9, 195, 390, []segment{{360, 1564, 5.4, 12}}},
	{1610, 100, 487.27, 48.73, 268, 360, 501, 11.5, 390, 9, 240, 480, []segment{{360, 3568, 7.7, 12}}},
	{2510, 30, 231.00, 77.00, 154, 120, 254, 18.5, 145, 9, 250, 500, []segment{{360, 407, 4.6, 6}}},
	{2510, 40, 308.80, 77.20, 193, 190, 331, 18.5, 220, 9, 335, 670, []segment{{360, 1182, 7, 12}}},
	{2510, 50, 383.33, 76.67, 230, 260, 404, 18.5, 285, 9, 420, 840, []segment{{360, 2543, 9.3, 12}}},
	{2510, 60, 459.43, 76.57, 268, 330, 480, 18.5, 360, 11, 505, 1010, []segment{{360, 4852, 12, 16}}},
	{2510, 70, 539.00, 77.00, 308, 400, 560, 18.5, 430, 11, 590, 1180, []segment{{360, 8709, 15.3, 16}}},
	{3212, 36, 352.50, 117.50, 235, 220, 380, 24.5, 250, 11, 630, 1260, []segment{{360, 2628, 11.9, 12}}},
	{3212, 48, 467.20, 116.80, 292, 330, 493, 24.5, 360, 11, 840, 1680, []segment{{360, 7054, 17, 16}}},
	{3212, 60, 585.00, 117.00, 351, 400, 610, 24.5, 430, 11, 1050, 2100, []segment{{360, 17821, 28, 16}}},
	{4012, 36, 445.50, 148.50, 297, 320, 480, 31.5, 360, 18, 1330, 2660, []segment{{360, 7267, 19, 8}}},
	{4012, 48, 590.40, 147.60, 369, 390, 622, 31.5, 430, 18, 1770, 3540, []segment{{360, 24220, 38.3, 12}}},
	{4014, 28, 346.67, 173.33, 260, 220, 381, 42, 260, 18, 2420, 3630, []segment{{360, 4120, 19, 8}}},
	{4014, 42, 519.00, 173.00, 346, 390, 551, 42, 430, 18, 3620, 5430, []segment{{360, 16550, 31, 12}}},
}

// Kamo, RGD dimension table, in the same columns. The segments are K1 and K2.
var splitRings = []ringRow{
	{1610, 140, 690.67, 49.33, 370, 610, 705, 11.5, 640, 11, 345, 690, []segment{{72, 1625, 1.5, 6}, {36, 813, 0.75, 3}}},
	{1610, 200, 971.43, 48.57, 510, 860, 984, 11.5, 900, 11, 485, 970, []segment{{72, 6160, 2.9, 6}, {36, 3080, 1.5, 3}}},
	{1610, 240, 1163.52, 48.48, 606, 1050, 1176, 11.5, 1090, 11, 580, 1160, []segment{{60, 9209, 3, 6}, {30, 4605, 1.5, 3}}},
	{1610, 300, 1455.48, 48.52, 752, 1340, 1468, 11.5, 1380, 11, 725, 1450, []segment{{36, 11310, 2.3, 6}, {18, 5655, 1.2, 3}}},
	{1610, 400, 1941.46, 48.54, 995, 1820, 1954, 11.5, 1860, 11, 970, 1940, []segment{{36, 28920, 3.3, 6}, {18, 14460, 1.7, 3}}},
	{2510, 90, 694.80, 77.20, 386, 610, 716, 18.5, 640, 11, 760, 1520, []segment{{72, 2846, 2.6, 6}, {36, 1423, 1.3, 3}}},
	{2510, 125, 959.26, 76.74, 518, 860, 980, 18.5, 900, 11, 1050, 2100, []segment{{72, 8893, 4.3, 6}, {37.4, 4624, 2.2, 3}}},
	{2510, 150, 1153.13, 76.88, 615, 1050, 1174, 18.5, 1090, 11, 1260, 2520, []segment{{60, 13640, 4.5, 6}, {31.2, 7092, 2.3, 3}}},
	{2510, 190, 1459.20, 76.80, 768, 1340, 1480, 18.5, 1380, 11, 1600, 3200, []segment{{36, 19260, 3.9, 6}, {18.9, 10137, 2.1, 3}}},
	{2510, 250, 1923.08, 76.92, 1000, 1820, 1944, 18.5, 1860, 11, 2110, 4220, []segment{{36, 39965, 4.5, 6}, {18.7, 20782, 2.4, 3}}},
	{3212, 75, 732.76, 117.24, 425, 610, 758, 24.5, 640, 18, 1310, 2620, []segment{{72, 5886, 5.1, 6}, {38.4, 3139, 2.7, 3}}},
	{3212, 100, 973.21, 116.79, 545, 860, 998, 24.5, 900, 18, 1750, 3500, []segment{{72, 13700, 6.5, 6}, {36, 6850, 3.2, 3}}},
	{3212, 120, 1172.73, 117.27, 645, 1050, 1198, 24.5, 1090, 18, 2110, 4220, []segment{{60, 22030, 7.1, 6}, {30, 11015, 3.5, 3}}},
	{3212, 150, 1462.96, 117.04, 790, 1340, 1487, 24.5, 1380, 18, 2630, 5260, []segment{{36, 26390, 5.3, 6}, {19.2, 14074, 2.8, 3}}},
	{3212, 200, 1954.72, 117.28, 1036, 1820, 1979, 24.5, 1860, 18, 3510, 7020, []segment{{36, 70380, 7.9, 6}, {18, 35190, 3.9, 3}}},
	{4012, 60, 736.67, 147.33, 442, 610, 768, 31.5, 640, 18, 2210, 4420, []segment{{72, 7701, 6.7, 6}, {36, 3851, 3.3, 3}}},
	{4012, 80, 987.83, 148.17, 568, 860, 1020, 31.5, 900, 18, 2960, 5920, []segment{{72, 20070, 9.3, 6}, {36, 10035, 4.6, 3}}},
	{4012, 96, 1182.22, 147.78, 665, 1050, 1214, 31.5, 1090, 18, 3540, 7080, []segment{{60, 30320, 9.7, 6}, {30, 15160, 4.8, 3}}},
	{4012, 120, 1476.36, 147.64, 812, 1340, 1507, 31.5, 1380, 18, 4420, 8840, []segment{{36, 37496, 7.5, 6}, {18, 18748, 3.8, 3}}},
	{4012, 160, 1962.79, 147.21, 1055, 1820, 1992, 31.5, 1860, 18, 5880, 11760, []segment{{36, 94530, 10.5, 6}, {18, 47265, 5.3, 3}}},
	{4014, 60, 737.84, 172.16, 455, 610, 768, 42, 640, 18, 5160, 7740, []segment{{72, 10440, 9, 6}}},
	{4014, 80, 987.23, 172.77, 580, 860, 1018, 42, 900, 18, 6900, 10350, []segment{{72, 26687, 12.4, 6}}},
	{4014, 96, 1178.18, 171.82, 675, 1050, 1207, 42, 1090, 18, 8240, 12360, []segment{{60, 38880, 12.4, 6}}},
	{4014, 120, 1472.24, 171.76, 822, 1340, 1500, 42, 1380, 18, 10300, 15450, []segment{{36, 48160, 9.7, 6}}},
	{4014, 160, 1967.82, 172.18, 1070, 1820, 1996, 42, 1860, 18, 13760, 20640, []segment{{36, 131480, 14.6, 6}}},
}

type counterbore struct{ diameter, depth float64 }

// Kamo, column I of both ring tables, by the hole's diameter. The rings of
// frames below 2510 have plain holes.
var counterbores = map[float64]counterbore{
	9:  {14, 8.5},
	11: {18, 10.5},
	18: {26, 17.5},
}

// Kamo, RGD dimension table: J, by the angle K1.
var holePitches = map[float64]float64{72: 12, 60: 10, 36: 6}

func (s segment) ringSegment() catalog.RingSegment {
	return catalog.RingSegment{
		AngleDeg: s.angle, InertiaKgM2: table.Inertia(s.inertia), MassKg: catalog.Known(s.mass), Holes: s.holes,
	}
}

func (r ringRow) ring() catalog.RollerRing {
	series, holePitch := "RGF", catalog.Figure{}
	if angle := r.segments[0].angle; angle != 360 {
		series, holePitch = "RGD", catalog.Known(holePitches[angle])
	}
	var bore counterbore
	if r.frame >= 2510 {
		bore = counterbores[r.holeWidth]
	}
	rollers := r.frame % 100 // a frame number ends in them
	return catalog.RollerRing{
		Vendor: catalog.Kamo, Model: series + strconv.Itoa(r.frame) + "A-C" + strconv.Itoa(r.teeth),
		Series: series, Frame: r.frame, Teeth: r.teeth, Ratio: float64(r.teeth) / float64(rollers),
		CentreDistanceMM: r.centre, PitchDiameterMM: r.pitchDiameter, PinionPitchDiameterMM: r.pinionDiameter,
		BoreMM: r.bore, OuterDiameterMM: r.outer, WidthMM: r.width,
		BoltCircleMM: r.boltCircle, HoleDiameterMM: r.holeWidth,
		RatedTorqueNm: r.torque, StaticTorqueNm: r.staticTorque, Finishes: finishes(2),
		CounterboreMM: catalog.Known(bore.diameter), CounterboreDepthMM: catalog.Known(bore.depth),
		HolePitchDeg: holePitch, Segments: table.Map(r.segments, segment.ringSegment),
	}
}

// Rings lists the 29 whole rings (RGF), then the 25 split rings (RGD), each by
// frame and teeth.
func Rings() []catalog.RollerRing {
	return append(table.Map(fullRings, ringRow.ring), table.Map(splitRings, ringRow.ring)...)
}

// LookupRing returns the ring of a series ("RGF" or "RGD"), frame and tooth count.
func LookupRing(series string, frame, teeth int) (catalog.RollerRing, bool) {
	var rows []ringRow
	switch series {
	case "RGF":
		rows = fullRings
	case "RGD":
		rows = splitRings
	}
	return table.FindAs(rows, func(r ringRow) bool { return r.frame == frame && r.teeth == teeth }, ringRow.ring)
}
