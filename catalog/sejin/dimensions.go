package sejin

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

const blank = table.Blank

// Sejin, CRP pinion shape code, first printing; see erratum sejin-pinion-dimensions.
var (
	shrinkDrawing = table.Drawing{Letters: "D1 D2 D3 D4 D5 D6 L1 L2 L3 L4 L5", Rows: map[string][]float64{
		"CRP002-P-S-S1023":  {26, 23, 47, 62, 31, 10, 22, 38, 11.5, 18, 41},
		"CRP004-P-S-S1428":  {31, 28, 57, 75, 38, 14, 21, 38, 13.5, 21, 48},
		"CRP008-P-S-S2038":  {43, 38, 76, 97, 49, 20, 18, 41, 13.5, 24, 51},
		"CRP015-P-S-S2543":  {48, 43, 95, 120, 60, 25, 18, 43, 17, 27, 61},
		"CRP020-P-S-S3250":  {55, 50, 114, 144, 75, 32, 25, 51, 16.5, 31, 64},
		"CRP040-P-S-S4062":  {68, 62, 133, 166, 86, 40, 31, 60, 20.5, 36, 77},
		"CRP060-P-S-S4870":  {76, 70, 152, 188, 97, 48, 34.5, 64.5, 24.5, 41, 90},
		"CRP080-P-S-S5585":  {86, 85, 171, 216, 116, 55, 23, 65, 24.5, 46, 95},
		"CRP120-P-S-S6595":  {96, 95, 190, 238, 123, 65, 30, 87, 30.5, 56, 117},
		"CRP180-P-S-S75115": {116, 115, 228, 280, 146, 75, 30, 99, 44.5, 60, 149},
	}}
	keyedDrawing = table.Drawing{Letters: "D1 D2 D3 D4 D5 L1 L2 L3 L4 L5 L6 L7", Rows: map[string][]float64{
		"CRP001-P-S-K1024":  {15, 10, 38, 50, 22, 12, 24, 11.5, 13, 36, 3, 6.4},
		"CRP002-P-S-K1431":  {22, 14, 47, 62, 31, 9.5, 31.5, 11.5, 18, 41, 6, 9.3},
		"CRP004-P-S-K2042":  {30, 20, 57, 75, 38, 6, 42, 13.5, 21, 48, 6, 12.8},
		"CRP008-P-S-K2042":  {30, 20, 76, 97, 49, 9, 42, 13.5, 24, 51, 6, 12.8},
		"CRP015-P-S-K2552":  {35, 25, 95, 120, 60, 8.5, 52.5, 17, 27, 61, 8, 15.8},
		"CRP020-P-S-K2552":  {35, 25, 114, 144, 75, 12, 52, 16.5, 31, 64, 8, 15.8},
		"CRP040-P-S-K4073":  {52, 40, 133, 166, 86, 4, 73, 20.5, 36, 77, 12, 23.3},
		"CRP060-P-S-K4073":  {52, 40, 152, 188, 97, 17, 73, 24.5, 41, 90, 12, 23.3},
		"CRP080-P-S-K5587":  {76, 55, 171, 216, 116, 7.5, 87.5, 24.5, 46, 95, 16, 31.8},
		"CRP120-P-S-K5587":  {76, 55, 190, 238, 123, 29.5, 87.5, 30.5, 56, 117, 16, 31.8},
		"CRP180-P-S-K85130": {120, 85, 228, 280, 146, 18, 131, 44.5, 60, 149, 22, 47.9},
	}}
	boltedDrawing = table.Drawing{Letters: "D1 D2 D3 D4 D5 D6 D6' D7 D8 L1 L2 L2' L3 L4 L5", Rows: map[string][]float64{
		"CRP001-P-A-B06M03012": {blank, 12, 38, 50, 22, 20, blank, 6, 3.5, 25, 3, blank, 11.5, 13, 36},
		"CRP002-P-A-B06M05018": {6, 18, 47, 62, 31, 30, blank, 9.5, 5.5, 30, 3, blank, 11.5, 18, 41},
		"CRP004-P-A-B06M05018": {6, 18, 57, 75, 38, 30, blank, 9.5, 5.5, 37, 3, blank, 13.5, 21, 48},
		"CRP008-P-A-B08M06030": {15, 30, 76, 97, 49, 45, blank, 11, 6.6, 39.5, 3, blank, 13.5, 24, 51},
		"CRP015-P-A-B08M08037": {18, 37, 95, 120, 60, 58, blank, 14, 9, 49, 3, blank, 17, 27, 61},
		"CRP020-P-A-B08M08037": {18, 37, 114, 144, 75, 58, blank, 14, 9, 52, 3, blank, 16.5, 31, 64},
		"CRP040-P-A-B08M10045": {20, 45, 133, 166, 86, 70, blank, 17.5, 11, 57, 3, blank, 20.5, 36, 77},
		"CRP060-P-A-B12M10075": {blank, 75, 152, 188, 97, 50, blank, 17.5, 11, 10, blank, blank, 24.5, 41, 90},
		"CRP080-P-A-B12M10090": {60, 90, 171, 216, 117, blank, 107, 17.5, 11, 77, blank, 4.5, 24.5, 46, 95},
		"CRP120-P-A-B12M10100": {70, 100, 190, 238, 123, blank, 120, 17.5, 11, 104, blank, 5, 30.5, 56, 117},
		"CRP180-P-A-B12M10120": {70, 120, 228, 280, 146, blank, 80, 17.5, 11, 123, blank, 8, 44.5, 60, 149},
	}}
)

// LookupDimensions returns the lettered dimensions of a standard pinion, by its
// whole order code, such as "CRP008-P-S-K2042". A bolt-clamped one is listed in
// aluminium, with A.
//
// In every shape D3 is the pitch diameter and L5 the width, which is L4 + 2·L3.
// The bore is D6 of a shrink fitting and D2 of a keyed pinion. The bolts of a
// clamped one stand on the circle D2, in holes of D8 counterbored to D7.
func LookupDimensions(code string) (catalog.Dimensions, bool) {
	return table.Dimensions(code, shrinkDrawing, keyedDrawing, boltedDrawing)
}

// DoubtfulDimension is a letter whose printed value does not fit the rest of its
// pinion. [LookupDimensions] gives it as printed: confirm it with Sejin.
type DoubtfulDimension struct {
	Code    string // the pinion's whole order code
	Letter  string
	Erratum string // the ID of the erratum that gives the reason
}

// DoubtfulDimensions lists them all, by size.
func DoubtfulDimensions() []DoubtfulDimension {
	return []DoubtfulDimension{
		{"CRP002-P-S-K1431", "L6", "sejin-doubtful-dimensions"},
		{"CRP060-P-A-B12M10075", "D6", "sejin-bolted-d6"},
		{"CRP060-P-A-B12M10075", "L1", "sejin-doubtful-dimensions"},
		{"CRP080-P-A-B12M10090", "D5", "sejin-doubtful-dimensions"},
		{"CRP180-P-A-B12M10120", "D6'", "sejin-bolted-d6"},
		{"CRP180-P-S-K85130", "L2", "sejin-doubtful-dimensions"},
	}
}
