package tsubaki

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Errata lists where these tables and formulas depart from our copy of the catalog.
func Errata() []catalog.Erratum {
	return table.Errata(catalog.Tsubaki, []table.Erratum{
		{"tsubaki-index-torque", "Indexing, formula A",
			"I·θ·N²/101750, in N·m", "g·I·θ·N²/101750",
			"As printed it gives kgf·m, 9.8 times too low. A harmonic crank has the divisor 10449, and this has " +
				"10376."},
		{"tsubaki-belt-length", "Belt backstop, power P2",
			"r + ℓ0", "ℓ + ℓ0",
			"No r is defined, and P1 has ℓ in the same place."},
		{"tsubaki-bucket-unit", "Bucket elevator backstop, torque",
			"kW, with the factor 9800", "N·m, with 1000·g = 9806.65",
			"It is the kgf·m form × g, which the catalog rounds to 9.8."},
		{"tsubaki-dimensions", "Dimension tables from PN to S",
			"after O, headings that do not match the cells in PF, SF and OB200W-PN",
			"letters A to O, and the shaft, key, mass, oil and water from the row's end",
			"A = B + 2·C on every row confirms the start."},
		{"tsubaki-mains", "TB motor table",
			"six-pole motors at 1150 and 950 rpm, with no frequency", "60 Hz and 50 Hz",
			"Six poles turn at 1200 and 1000 rpm on those mains, less the slip."},
		{"tsubaki-single-coupling", "Note under the table of couplings",
			"a single disc coupling can take parallel and axial error", "it cannot: use the spacer type, W",
			"The same note among the options says cannot, and both conclude that the spacer type is needed."},
	})
}
