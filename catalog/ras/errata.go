package ras

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Errata lists where these tables and formulas depart from our copy of the catalog.
func Errata() []catalog.Erratum {
	return table.Errata(catalog.RAS, []table.Erratum{
		{"ras-rack-example", "Rack selection example",
			"frame 1610, rated 1700 N, for 1319 N", "frame 2010; a force rating is rated torque ÷ pitch radius",
			"The table's 25.5 N·m on a 50.9 mm pitch circle is about 1000 N."},
		{"ras-ring-example", "Ring selection example, CGA2510A-C30",
			"360 N·m, 397×10⁻⁴ kg·m²", "250 N·m, 407×10⁻⁴ kg·m²",
			"Those are the figures of the table and of the life example."},
		{"ras-life-example", "Rack life example",
			"frame 1610, rated 25.5 N·m, for a start of 30 N·m",
			"its life is reproduced, but the peak load must be within the rating",
			"The selection method on the page before holds the peak against the rating."},
		{"ras-incline", "Rack selection",
			"level axes only", "adds m·g·sin θ, and takes friction on m·g·cos θ",
			"An inclined axis carries weight in every phase; without it the part is undersized."},
		{"ras-ring-mean-speed", "Ring life example, mean speed",
			"0.1 × 150 as the first term", "0.1 × 50",
			"Only that gives the printed 257.1 rpm."},
		{"ras-module", "CGA performance table, module of frame 1610",
			"47.5", "4.75",
			"The pinion that meshes with it has 4.75."},
		{"ras-static-torque", "Static torque of a pinion",
			"50.9 N·m with a rack and 38.2 N·m with a ring, and so for each frame", "each for its own use",
			"The catalog does not say that either is wrong."},
		{"ras-inertia-4012", "CGA performance table, inertia of CGA4012A-C36",
			"7257×10⁻⁴ kg·m²", "as printed",
			"Kamo's ring of the same dimensions has 7267; the difference is 0.14%."},
		{"ras-4012", "Model indication and mounting precision",
			"frame 4012 absent, or named only as CRC and CRS",
			"CPA4012B and CRA4012A can be ordered, with the tolerances of that frame",
			"Both product tables list them."},
		{"ras-1210", "Headings and life tables",
			"frame 1210", "not offered",
			"It is in no product table and no list of frames to order."},
		{"ras-half-length", "Rack model indication",
			"L500 for every frame", "L500 for frames 2010 and 2510",
			"On the others 500 mm is too long or no whole number of teeth."},
		{"ras-bottom-taps", "Rack model indication",
			"option Y for every frame", "no option Y on frame 1010",
			"The rack is 5.7 mm wide, and Kamo rules the option out on the same section."},
		{"ras-grade-names", "Accuracy comparison table",
			"precision and economy grades", "grades B and A",
			"The order code has just these two, premium and standard; the third column is an ordinary rack, for " +
				"comparison."},
		{"ras-mounting-factor", "Note under the mounting precision",
			"the looser class lowers the capacity by the mounting factor of the selection method, but only the life " +
				"formula has one",
			"the factor 1.2 on the peak load as well as in the life",
			"The note speaks of capacity; without it a loosely mounted part is undersized."},
		{"ras-rack-counts", "Rack model indication",
			"one length and no count",
			"a line for each length, with its quantity; a code with counts or two lengths must be agreed with RAS",
			"The counts and the second length are Kamo's way of writing, which RAS's code otherwise follows."},
	})
}
