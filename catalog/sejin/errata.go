package sejin

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Errata lists where these tables and formulas depart from our copy of the catalog.
func Errata() []catalog.Erratum {
	return table.Errata(catalog.Sejin, []table.Erratum{
		{"sejin-steady-force", "Rack selection, force at steady speed", "F2 = Fr + Fe", "F2 = Fr + Fe + m·g·sin θ", "On a lift the weight does not vanish at steady speed; without it the part is undersized."},
		{"sejin-mean-exponent", "Rack selection, mean force", "exponents 10 and 3", "10/3", "Only 10/3 gives the example's 507 N, and the life formula has it."},
		{"sejin-ring-speed", "Both ring examples", "80 rpm = 8.9 rad/s", "8.378 rad/s", "80 × 2π ÷ 60."},
		{"sejin-friction-diameter", "Both ring examples, friction torque", "μ·m·g·D, with the diameter", "as printed", "A torque would take the radius, but the diameter is on the safe side."},
		{"sejin-tooth-counts", "Rack specifications, tooth counts of the standard and longest lengths", "such as 116 teeth on 1225 mm at a 12.5 mm pitch", "length ÷ pitch", "Many of the counts contradict the lengths and pitches above them."},
		{"sejin-001-mass", "Rack specifications, unit mass of CRP001", "blank", "unknown", "The cell is empty in our copy."},
		{"sejin-ring-accel-torque", "CGE and CGI ratings, accelerating torque at ratio 2", "cells shifted, the last two lost", "ratio × the pinion's", "Every legible cell of the table is that product."},
		{"sejin-ring-inertia", "CGE and CGI ratings, inertia at ratio 2", "nine values for eleven sizes", "unknown for sizes 120 and 180", "The last two cells are missing from our copy."},
		{"sejin-cge008-ratios", "CGE ratings, size 008 at ratios 9 and 10", "an accelerating torque only", "not offered", "They have no rated torque, mass or drawing."},
		{"sejin-cge002-mass", "CGE ratings, mass of size 002 at ratio 6", "5.4 kg", "as printed, but doubtful", "It exceeds the 5.3 kg of ratio 7. The heavier figure is on the safe side."},
		{"sejin-ring-codes", "Ring drawings of CGE001, CGE120 and CGI015", "-18-, -19-, -10-, -12-, -13-", "i8, i9, i10, i2, i3", "The ratio is printed under each code."},
		{"sejin-cge001-centre", "Drawing of CGE001 at ratio 8", "centre distance 200", "180", "The distance rises by 20 mm a ratio, and ratio 9 has 200."},
		{"sejin-absent-centres", "Drawings of CGE004 and CGI001 at ratios 2 and 3", "absent", "CGE004: 90 and 120; CGI001: 20 and 40", "Centre distance is linear in the ratio in every size, and seven ratios of each are printed."},
		{"sejin-cgi-example", "CGI ordering example", "CGI002--S-i2-74", "CGI002-S-i2-25", "It is a copy of the CGE example; the drawing gives 25."},
		{"sejin-rated-speed", "CGE and CGI ratings, rated speed at ratio 7", "51 rpm", "360 ÷ 7 = 51.43 rpm", "The rating is the pinion's at 360 rpm, and every other ratio divides exactly."},
		{"sejin-bolt-class", "Table 3, bolt class", "10.9 to 12.8", "10.9 to 12.9", "There is no strength class 12.8."},
		{"sejin-pinion-dimensions", "Pinion shape code tables", "three printings, of which the later two slid; ten shrink fittings under eleven sizes; no keyed L5 in the first", "the first printing, with the shrink fittings from CRP002, and L5 from the others", "D3 is then each size's pitch diameter, the bores are those of the shape codes, and L5 = L4 + 2·L3 throughout."},
		{"sejin-keyed-l1", "Keyed pinion of CRP040, L1", "40", "4", "L1 + L2 = L5 in the ten other sizes, and 77 − 73 is 4."},
		{"sejin-doubtful-dimensions", "Keyed L6 of CRP002, keyed L2 of CRP180, bolted L1 of CRP060 and bolted D5 of CRP080", "6, 131, 10 and 117", "as printed, but doubtful", "A 14 mm bore and its L7 go with a 5 mm key; the code K85130 says 130; the neighbouring sizes have 57 and 77; the other shapes have 116."},
		{"sejin-bolted-d6", "Bolted pinions, D6 of CRP060 and D6′ of CRP180", "50 and 80", "as printed, but doubtful", "They lie inside their bolt circles of 75 and 120 mm. In the nine other sizes they lie outside."},
		{"sejin-cut-ends", "Rack specifications, lengths", "every length from the least to the greatest by whole steps, with no word of which can be joined", "a run of the two standard lengths, and at most one other piece at its end", "The installation pages count only factory full and half sections as uncut, and the pinion must not cross a cut end."},
		{"sejin-dry-speed", "Front pages, running without lubricant", "up to 3 to 4 m/s", "1 m/s, or 2 m/s if Sejin agrees", "Those are the limits in the section on lubrication, and the less favourable."},
		{"sejin-tilting-rigidity", "Pinion installation, tilting rigidity", "rigidity ≥ distance × radial load", "as printed, in N·m", "A rigidity is a moment per angle, and no angle is given: confirm it with the gearbox's maker."},
	})
}
