package sejin

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// ServiceFactors lists the safety factor Sf, mildest duty first. The last row is
// given for rings only.
func ServiceFactors() []catalog.Factor {
	// Sejin, tables 2, 6 and 8.
	return table.Factors([]table.Factor{
		{"no shock", 1.2, 1.5},
		{"normal", 1.5, 2},
		{"with shock", 2, 3},
		{"with heavy shock", 3, 4},
	})
}

// FrictionCoefficients lists the friction of a linear guide, then of a ring's bearing.
func FrictionCoefficients() []catalog.Factor {
	// Sejin, tables 1, 5 and 7.
	return table.Factors([]table.Factor{
		{"rolling guide", 0.005, 0.02},
		{"sliding guide", 0.1, 0.2},
		{"open bearing", 0.02, 0.05},
		{"sealed bearing", 0.1, 0.2},
	})
}
