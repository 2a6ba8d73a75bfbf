package sejin

import "slices"

// Shape is a listed way of fixing a pinion to its drive.
//
// The code's first letter gives the kind. B is bolt clamping, in aluminium:
// B08M06030 has eight M6 bolts on a 30 mm circle. K is a feather key and S a
// shrink fitting, both in steel, and their digits begin with the bore: K1431 and
// S100114 have bores of 14 and 100 mm.
type Shape struct {
	Size int
	Code string
	// Standard is false for the optional large shrink fittings, and for the shapes
	// made for one gearbox.
	Standard bool
}

// Sejin, the pinions on each size's drawing page, then those that only the
// gearbox table gives. The pages of size 4 are lost, so its codes are that table's;
// the table of standard pinions has the same three bores.
var shapes = []Shape{
	{1, "B06M03012", true}, {1, "K1024", true}, {1, "S1013", false}, {1, "S1316", false}, {1, "S1418", false},
	{2, "B06M05018", true}, {2, "K1431", true}, {2, "S1023", true}, {2, "S1418", false}, {2, "S1620", false}, {2, "S2025", false}, {2, "B08M03020", false},
	{4, "B06M05018", true}, {4, "K2042", true}, {4, "S1428", true}, {4, "B08M04028", false},
	{8, "B08M06030", true}, {8, "K2042", true}, {8, "S2038", true}, {8, "S2530", false}, {8, "S3035", false}, {8, "S3236", false}, {8, "B08M05032", false},
	{15, "B08M08037", true}, {15, "K2552", true}, {15, "S2543", true}, {15, "S3540", false}, {15, "S4045", false}, {15, "S4248", false}, {15, "B08M06043", false},
	{20, "B08M08037", true}, {20, "K2552", true}, {20, "S3250", true}, {20, "S4248", false}, {20, "S4552", false}, {20, "S4855", false}, {20, "S2543", false}, {20, "B06M08080", false}, {20, "B08M08054", false},
	{40, "B08M10045", true}, {40, "K4073", true}, {40, "S4062", true}, {40, "S5057", false}, {40, "S5562", false}, {40, "S5664", false}, {40, "B06M10090", false}, {40, "B08M10070", false},
	{60, "B12M10075", true}, {60, "K4073", true}, {60, "S4870", true}, {60, "S6068", false}, {60, "S6371", false}, {60, "S6573", false}, {60, "S4062", false}, {60, "B08M10045", false}, {60, "B06M10090", false}, {60, "B08M10086", false},
	{80, "B12M10090", true}, {80, "K5587", true}, {80, "S5585", true}, {80, "S7079", false}, {80, "S7584", false}, {80, "S8091", false}, {80, "B08M10086", false},
	{120, "B12M10100", true}, {120, "K5587", true}, {120, "S6595", true}, {120, "S7584", false}, {120, "S8091", false}, {120, "S8596", false}, {120, "B08M10130", false},
	{180, "B12M10120", true}, {180, "K85130", true}, {180, "S75115", true}, {180, "S90101", false}, {180, "S95106", false}, {180, "S100114", false},
}

// Shapes lists every pinion shape, by size. The first of each size is its
// standard bolt-clamped one.
func Shapes() []Shape { return slices.Clone(shapes) }
