package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// AdvertisedSpeedMPerS is the rack speed that Kamo says can be reached or
// exceeded. The catalog states no limit.
const AdvertisedSpeedMPerS = 3

// ServiceFactors lists the load factor, fw in selection and fd in life, mildest duty first.
func ServiceFactors() []catalog.Factor {
	// Kamo, selection, table 2.
	return table.Factors([]table.Factor{
		{"smooth, no shock", 1.0, 1.2},
		{"normal", 1.2, 1.5},
		{"with shock", 1.5, 3.0},
	})
}

// FrictionCoefficients lists the friction of a linear guide.
func FrictionCoefficients() []catalog.Factor {
	// Kamo, selection, table 1.
	return table.Factors([]table.Factor{
		{"rolling guide", 0.005, 0.02},
		{"sliding guide", 0.1, 0.2},
	})
}
