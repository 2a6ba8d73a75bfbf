package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Kamo, pinion dimension table.
var pinionDrawing = table.Drawing{Letters: "A B C D E F G H I J K L", Rows: map[string][]float64{
	"CPA1008A": {blank, 10.5, 8, 29, blank, 10, 14, 35, 9, 5, blank, 14},
	"CPA1010A": {37, 10.5, 8, 29, 34, 12, 20, 41, 28, 6, 23, 20},
	"CPA1210A": {40.1, 11.5, 8, 31, 36.1, 16, 25.5, 49, 34, 6, 25.6, 25},
	"CPA1610B": {52.5, 12, 14.5, 38.5, 48.5, 20, 33, 67, 42, 7.5, 33.5, 33},
	"CPA2010B": {58.5, 12, 18.5, 42.5, 53.5, 25, 42, 84, 50, 7, 38, 40},
	"CPA2510B": {67.5, 14, 21.5, 49.5, 61.5, 30, 51, 101, 63, 7.5, 43.5, 51},
	"CPA3212B": {88.5, 20, 28.5, 68.5, 82.5, 45, 88, 148, 82, 11, 58, 68},
	"CPA4012B": {blank, 30, 36.5, 96.5, blank, 60, 109, 190, 90, 20, 88, 74.8},
	"CPC4014B": {blank, 35, 46, 116, blank, 60, 133, 214, 90, 38, 88, 74.8},
}}

// Kamo, rack dimension table. H is the diameter of the side holes and K the
// chamfer. B and F go with the length, and follow from it.
var rackDrawing = table.Drawing{Letters: "A C D E G H I J K", Rows: map[string][]float64{
	"CRA1008A": {34.5, 5.7, 7, 60, 30, 5.5, blank, blank, blank},
	"CRA1010A": {37.5, 5.7, 7, 60, 30, 5.5, 27, 20.5, 1},
	"CRA1210A": {40, 5.7, 7, 60, 30, 5.5, 27, 19.5, 1},
	"CRA1610A": {48, 11.5, 7, 96, 16, 7, 30.5, 20.2, 1},
	"CRA2010A": {64, 15.5, 10, 100, 50, 9, 42, 29, 1},
	"CRA2510A": {75, 18.5, 12, 100, 50, 11, 48, 31.5, 1},
	"CRA3212A": {102, 24.5, 14, 96, 16, 14, 57, 37, 1},
	"CRA4012A": {129, 31.5, 16, 120, 80, 18, 72.6, 46, 1},
	"CRC4014A": {140, 42, 16, 80, 60, 18, 69, 45, 2},
}}

// Kamo, RGF dimension table: the hub of the rings of shape R2.
var hubDrawing = table.Drawing{Letters: "E F G", Rows: map[string][]float64{
	"RGF1610A-C100": {2, 15.5, 450},
	"RGF2510A-C70":  {2, 22.5, 490},
	"RGF3212A-C60":  {2, 28.5, 490},
	"RGF4012A-C48":  {2, 35.5, 490},
	"RGF4014A-C42":  {2, 46, 464},
}}

// Kamo, rack jig dimensions.
var rackJigDrawing = table.Drawing{Letters: "A B C D E", Rows: map[string][]float64{
	"CJ10A": {65, 46.2, blank, blank, blank},
	"CJ12A": {78, 45.1, blank, blank, blank},
	"CJ16B": {106, 53.4, 36, 18.7, 12.7},
	"CJ20B": {132, 74.4, 50, 22.7, 16.7},
	"CJ25B": {164, 82.7, 52, 25.7, 19.7},
	"CJ32B": {150, 91, 52, 25.7, 19.7},
	"CJ40B": {190, 104.4, 52, 25.7, 19.7},

	"CJ40B on CRC": {190, 103.2, 52, 25.7, 19.7},
}}

// Kamo, ring jig dimensions. Two of the 1610 jigs are shorter than the rest.
var ringJigDrawing = table.Drawing{Letters: "A B C D E F", Rows: map[string][]float64{
	"RJ1610B-C140": {90, 31.5, 12, 3.5, 23.5, 20},
	"RJ1610B-C200": {120, 31.5, 12, 3.5, 23.5, 20},
	"RJ1610B-C240": {120, 31.5, 12, 3.5, 23.5, 20},
	"RJ1610B-C300": {90, 31.5, 12, 3.5, 23.5, 20},
	"RJ1610B-C400": {120, 31.5, 12, 3.5, 23.5, 20},
	"RJ2510B":      {180, 43, 16, 5, 34.5, 30},
	"RJ3212B":      {230, 58, 25, 6.5, 49.5, 45},
	"RJ4012B":      {280, 73.6, 32, 6.5, 63.5, 58},
	"RJ4014B":      {280, 73.6, 32, 6.5, 74, 58},
}}

// LookupDimensions returns the lettered dimensions of a pinion, rack or jig, or of the
// hub of a ring that has one. The argument is the row's Model; the RJ1610B,
// which comes in two lengths, needs its teeth too, as in "RJ1610B-C140". The
// CJ40B's are those on a CRA rack; for the other, ask for "CJ40B on CRC".
func LookupDimensions(model string) (catalog.Dimensions, bool) {
	return table.Dimensions(model, pinionDrawing, rackDrawing, hubDrawing, rackJigDrawing, ringJigDrawing)
}

// BottomTap is the row of tapped holes that mounting option Y adds to a rack,
// along the middle of its underside.
type BottomTap struct {
	Frame      int
	ThreadMM   int
	DepthMM    float64
	PitchMM    float64    // dimension A
	EndsMM     [2]float64 // dimensions C and D: from each end to its nearest hole
	LongHoles  int        // in the longer stock length
	ShortHoles int        // in the shorter one
}

// BottomTaps lists the tapped holes of the racks that can have them.
func BottomTaps() []BottomTap {
	// Kamo, tap at bottom surface.
	return []BottomTap{
		{1610, 6, 12, 96, [2]float64{8, 24}, 11, 6},
		{2010, 8, 16, 100, [2]float64{40, 60}, 10, 5},
		{2510, 10, 20, 100, [2]float64{37.5, 62.5}, 10, 5},
		{3212, 12, 24, 96, [2]float64{48, 80}, 10, 5},
		{4012, 16, 32, 120, [2]float64{20, 20}, 9, 5},
		{4014, 16, 32, 80, [2]float64{20, 20}, 13, 7},
	}
}
