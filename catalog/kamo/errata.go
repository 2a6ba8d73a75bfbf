package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Errata lists where these tables and formulas depart from our copy of the catalog.
func Errata() []catalog.Erratum {
	return table.Errata(catalog.Kamo, []table.Erratum{
		{"kamo-total-load", "Rack selection, total load",
			"F = fw + (Fa + Fb + Fc)", "F = fw × (Fa + Fb + Fc)",
			"The worked example multiplies."},
		{"kamo-incline", "Rack selection",
			"level axes only", "adds m·g·sin θ, and takes friction on m·g·cos θ",
			"An inclined axis carries weight in every phase; without it the part is undersized."},
		{"kamo-mean-speed", "Rack life example, mean speed",
			"3 × 300 × 3", "3 × 300",
			"Only that gives the printed 282.4 rpm."},
		{"kamo-ring-labels", "RGF and RGD dimension tables, model column",
			"labels beside the wrong rows", "RGF: 5, 5, 7, 5, 3, 2 and 2 rows a frame; RGD: 5 rows a frame",
			"The rows are in order: on all 54, A is the mean of the pitch diameters and the torque is the frame's " +
				"load × pitch radius, rounded down."},
		{"kamo-end-segment", "RGD code, angle K2",
			"two digits, with 37.4 → 37 as the only example", "18 or 19 for 18.7° and 18.9°",
			"The example fits both rounding and cutting off."},
		{"kamo-4014-pitch", "Specification, pitch row",
			"eight values for nine frames", "40 mm for frame 4014",
			"560 mm a turn ÷ 14 rollers, and the rack dimension table agrees."},
		{"kamo-1008-dimensions", "Rack dimension table, CRA1008A",
			"row cut short", "I, J and K unknown",
			"The cells are missing from our copy."},
		{"kamo-rack-tolerances", "Mounting precision for racks, the column for one rack",
			"under the tooth tips", "parallelism of the side face",
			"One rack cannot be allowed more than the whole run, and the ring table has this column under the side " +
				"face."},
		{"kamo-4014-series", "Specification, heading of the last column",
			"CPA4014B", "CPC4014B",
			"The heading above it and every other page say CPC."},
		{"kamo-ring-tolerances", "Mounting precision for rings, frames 1210 to 3212",
			"merged cells out of their columns", "side parallelism of the whole ring and step at a joint unknown",
			"The cells cannot be matched to their frames."},
		{"kamo-pinion-letter", "Heading of the pinion removal steps",
			"CPA1610A to CPA4012A, CPC4014A", "CPA1610B to CPA4012B, CPC4014B",
			"Every table and the model indication give these pinions the letter B."},
		{"kamo-mounting-factor", "Note under the mounting precision",
			"the looser class lowers the capacity by the mounting factor of the selection method, but only the life " +
				"formula has one",
			"the factor 1.2 on the peak load as well as in the life",
			"The note speaks of capacity; without it a loosely mounted part is undersized."},
		{"kamo-keyway", "Cautions for mounting a pinion, note 5",
			"a keyway in the shaft lowers the allowable torque by 15 to 20%", "80% of the pinion's ratings",
			"The catalog gives the clamp no torque of its own, and 20% is the less favourable end."},
		{"kamo-ring-holes", "RGD dimension table, headings I to K",
			"one heading for I, over two cells", "I for segments K1 and K2, then J as the angle between holes",
			"J is K1 ÷ 6 holes on all 25 rows."},
	})
}
