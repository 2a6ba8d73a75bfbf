package otsuka

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Otsuka, TGX dimension tables. C is the movement on tripping.
var limiterDrawing = table.Drawing{Letters: "A B C D E F G H I J K L M N O R S V", Rows: map[string][]float64{
	"TGX10": {53, 22, 1.4, 7.5, 6.6, 0.3, 62, 54, 42, 34, 25, 30, 56, 58, 61.8, 5, 10, 30},
	"TGX20": {64, 35, 1.6, 10, 13.4, 0.7, 86, 74, 60, 50, 40, 40, 70, 73, 86, 5, 10, 37},
	"TGX35": {68, 37.5, 2.0, 11, 11.6, -0.5, 107, 88, 70, 60, 50, 55, 88, 91, 107, 6, 10, 46},
	"TGX50": {92, 54.8, 2.6, 15, 19.5, 0.3, 148, 130, 105, blank, 80, 80, 123, 129, 148, 9, 17, 64},
	"TGX70": {98, 61, 3.5, 15, 19.2, 1.0, 185, 164, 135, blank, 100, 100, 148, 153, 185, 10, 18, 76},
}}

// Otsuka, reducer dimensions. The other frames have drawings only.
var reducerDrawing = table.Drawing{
	Letters: "A1 A2 B1 B2 Bl1 Bl2 C1 C2 D E F G1 G2 H J K L M N P1 P2 Q1 Q2 R S T U V W X Y",
	Rows: map[string][]float64{
		"NHP-0.3-13E": {71, 9.5, 94, 82, 79, 14, 65, 2.5, 35, 35, 45, 96, 9.5, 115, 15, 70, 176, 90, 6, 30, 30, 6, 22.8, 38, 58, 62, 50, 20, 75, 46, 75},
		"NHP-0.6-16E": {88, 11, 108, 95, 94, 14, 71, 4.5, 39, 42, 52, 111, 11, 133, 13, 80, 203, 110, 6, 35, 35, 8, 28.3, 38, 58, 74, 62, 25, 85, 46, 85},
	},
}

// LookupDimensions returns the lettered dimensions of a limiter size, such as "TGX35",
// or of one of the two smallest reducers, such as "NHP-0.3-13E".
func LookupDimensions(model string) (catalog.Dimensions, bool) {
	return table.Dimensions(model, limiterDrawing, reducerDrawing)
}
