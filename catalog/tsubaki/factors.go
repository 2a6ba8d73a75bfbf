package tsubaki

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// ServiceFactors lists the service factor for an overrunning clutch, mildest duty first.
func ServiceFactors() []catalog.Factor {
	// Tsubaki, selection for overrunning.
	return table.Factors([]table.Factor{
		{"no shock", 1, 1.5},
		{"light shock", 1.5, 2.5},
		{"with shock", 2, 3},
		{"with heavy shock", 4, 6},
	})
}

// BackstopServiceFactors lists the service factor for a conveyor's backstop, by
// how often it holds the load.
func BackstopServiceFactors() []catalog.Factor {
	// Tsubaki, selection for backstops.
	return table.Factors([]table.Factor{
		{"a few times a day at most", 1.5, 1.5},
		{"more often", 2.0, 2.0},
	})
}

// Belt is the mass of a conveyor's moving parts, without its load, for one belt width.
type Belt struct{ WidthMM, MassKgPerM float64 }

// Tsubaki, selection for a belt conveyor's backstop.
var belts = []Belt{
	{400, 22.4}, {450, 28}, {500, 30}, {600, 35.5}, {750, 53}, {900, 63},
	{1050, 80}, {1200, 90}, {1400, 112}, {1600, 125}, {1800, 150}, {2000, 160},
}

// Belts lists the belt widths, narrowest first. A lighter belt has less friction
// to hold the load, so between two widths the narrower is the safe one.
func Belts() []Belt { return slices.Clone(belts) }
