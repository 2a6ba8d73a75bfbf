package ras

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// RAS, CRA dimensions. H is the diameter of the side holes. The letters are not Kamo's.
var rackDrawing = table.Drawing{Letters: "A B C D E G H I J", Rows: map[string][]float64{
	"CRA1010A": {37.5, 27, 7, 30, 60, 480, 6, 5.7, 10},
	"CRA1610A": {48, 30.5, 7, 16, 96, 992, 7, 11.5, 16},
	"CRA2010A": {64, 42, 10, 50, 100, 1000, 9, 15.5, 20},
	"CRA2510A": {75, 48, 12, 50, 100, 1000, 11, 18.5, 25},
	"CRA3212A": {102, 57, 14, 16, 96, 992, 14, 24.5, 32},
	"CRA4012A": {129, 72.6, 16, 80, 120, 1000, 18, 31.5, 40},
}}

// RAS, dimensional sizes for connecting jig.
var jigDrawing = table.Drawing{Letters: "A B C D", Rows: map[string][]float64{
	"CJ10A": {65, 46.2, blank, blank},
	"CJ12A": {78, 45.1, blank, blank},
	"CJ16B": {106, 53.4, 34, 13.5},
	"CJ20B": {132, 74.4, 46, 17.5},
	"CJ25B": {114, 76.7, 46, 20.5},
	"CJ32B": {150, 85, 46, 20.5},
	"CJ40B": {190, 98.4, 46, 20.5},
}}

// LookupDimensions returns the lettered dimensions of a rack or jig, by its Model.
func LookupDimensions(model string) (catalog.Dimensions, bool) {
	return table.Dimensions(model, rackDrawing, jigDrawing)
}
