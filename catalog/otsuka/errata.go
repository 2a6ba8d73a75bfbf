package otsuka

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Errata lists where these tables and formulas depart from our copy of the catalog.
func Errata() []catalog.Erratum {
	return table.Errata(catalog.Otsuka, []table.Erratum{
		{"otsuka-trip-torque", "TGX selection, trip torque in N·m", "954.9·P/N", "60000/2π · P/N = 9549·P/N", "Its own kgf·m form has 974. As printed the torque is ten times too low."},
		{"otsuka-equation-19", "Equation (19)", "(A + V)m", "(A × V)m", "Equations (17) and (21), before and after it, have the product."},
		{"otsuka-turret-table", "Table of Ci beside equation (21)", "0.0, 0.1 and 0.3 against speed", "left out", "Ci belongs to a size; the examples use 71.412 and 42.845."},
		{"otsuka-turntable-friction", "Turntable example, friction torque", "9.51 N·m", "9.426 N·m", "0.15 × 9.80665 × 35.6 × 0.18."},
		{"otsuka-conveyor-example", "Conveyor example", "a pitch of 15 in the friction torque, and a bracket lost from the input torque", "0.15 m, and equation (21)", "Only these give the printed results."},
		{"otsuka-life-margin", "Table 1-4, margin for 18000 hours", "1.192", "1.1928", "The table's own formula gives 1.8^0.3; its other rows are rounded, not cut off."},
		{"otsuka-two-dwells", "Index codes, index angle", "defined for one dwell only", "with two dwells, the total of both indexes", "Two indexes of 270° would not fit in a turn."},
		{"otsuka-standard-angles", "ORS and ORF specifications", "a heading one column left of the marks, and ORF's rows cut short", "2 stops 210° and 240°; 3 and 5 from 180° to 270°; 4 from 120°; 6 to 24 from 90°", "ORS's rows of seven marks fix the columns. The two marks for 2 stops stand in the same cells of both grids, but confirm them with Otsuka: every other row ends at 270°."},
		{"otsuka-orf-dwells", "ORF specifications", "two dwells from 8 stops", "two dwells from 16 stops", "ORF's code table and both ORS tables say so."},
		{"otsuka-oro-example", "ORO code example", "ORO140 with 8 stops in 270°", "made to order", "The example repeats the fields of the ORS one; 8 stops are standard up to 80°."},
		{"otsuka-ors40", "ORS code table", "no size 40", "ORS40 can be ordered", "It is among the series' sizes and has a data page."},
		{"otsuka-orf32", "ORF code table", "size 32", "not offered", "The table is ORS's, repeated; the ORF sizes begin at 45."},
		{"otsuka-opf315", "OPF code table", "size 315", "ask Otsuka", "It is not among the series' sizes and has no data page."},
		{"otsuka-orf200-radial", "ORF200, input radial load", "1079 N", "10787 N", "Every other size shares its input side with ORS."},
		{"otsuka-orf60-thrust", "ORF60, input thrust", "1324 N", "834 N", "Every other size shares its input side with ORS; 1324 repeats the output radial load."},
		{"otsuka-rcb", "Reducer codes after an indexer", "RCB, with no table of its own", "the figures of the NHP of the same frame", "The frames and ratios are the same seven and three, and NHP is the only reducer described."},
		{"otsuka-opo-spelling", "OPO model names", "OPO-55 and OPO125", "OPO-55 and OPO-125", "One spelling serves the series; both are read."},
		{"otsuka-opo-names", "OPO tables", "only the last of four has its name", "the first is OPO-55; the middle two keep their figures and have no code", "The front pages name OPO-55, and nothing names the other two."},
		{"otsuka-asymmetric-cycloid", "Table 4-1, Jm of the asymmetric cycloid", "67.1", "61.7", "Its Am of 7.854 × π/2 ÷ 0.2 is 61.7; two digits changed places."},
		{"otsuka-stops-limit", "Table 1-1, limits of stops", "1/2 to 24 for a roller-gear cam", "in ORS and ORF more than 24 are made to order; the limits of ORO and of parallel and barrel cams hold", "Only the ORS and ORF pages offer more than 24 on request. No page offers more than 12 parallel stops."},
		{"otsuka-oro-indexer", "ORO series, name", "oscillating type", "an indexer with wider limits of stops and angle", "Its page says so, and its standard index of 300° leaves no time to swing back."},
		{"otsuka-reducer-pairs", "Table of indexers against reducers", "in the contents, but absent", "no frame is paired with a size; a reducer on ORS32, ORS40, ORS45, ORF45 or OPS50 must be agreed with Otsuka", "Those five are shown with a small gearmotor only, and every other data page with a reducer."},
		{"otsuka-limiter-holes", "TGX dimension tables", "P, Q, T and U, with no drawing", "P holes of thread Q on the circle H, and T of U on J", "T, U and J are blank for the same two sizes, and H is the only other pitch circle."},
		{"otsuka-oro-five-stops", "ORO code table", "5 stops", "made to order", "The grid of standard cams has no row for them."},
	})
}
