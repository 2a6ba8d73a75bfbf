package otsuka

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

const blank = table.Blank

// Indexer is one size of one series. OPS63, OPS315 and the OB series have no data
// page, so all their figures are unknown.
type Indexer struct {
	Model  string // such as "ORS100"
	Series string
	Size   int // millimetres between the input and output shafts

	OutputThrustN  catalog.Figure
	OutputRadialN  catalog.Figure
	OutputMomentNm catalog.Figure
	InputThrustN   catalog.Figure
	InputRadialN   catalog.Figure

	FrictionTorqueNm catalog.Figure // at the input, with no load
	MassKg           catalog.Figure
	OilL             catalog.Figure // zero for a unit packed with grease

	OneDwellAccuracyArcsec catalog.Figure // ± indexing accuracy
	TwoDwellAccuracyArcsec catalog.Figure
	DwellAccuracyArcsec    catalog.Figure
}

type indexerRow struct {
	series                                        string
	size                                          int
	thrust, radial, moment, inThrust, inRadial    float64
	friction, mass, oil, oneDwell, twoDwell, rest float64
}

func undescribed(series string, size int) indexerRow {
	return indexerRow{series, size, blank, blank, blank, blank, blank, blank, blank, blank, blank, blank, blank}
}

// Otsuka, the characteristic values on each size's page.
var indexers = []indexerRow{
	{"ORS", 32, 392, 392, 12.7, 265, 245, 1.96, 1.2, 0, 80, 120, 80},
	{"ORS", 40, 490, 490, 17.7, 343, 314, 2.45, 2.5, 0.4, 70, 100, 70},
	{"ORS", 45, 686, 686, 21.6, 667, 588, 1.96, 5.5, 0.5, 60, 90, 60},
	{"ORS", 55, 981, 1177, 29.4, 755, 735, 4.90, 9, 1, 50, 80, 50},
	{"ORS", 60, 1471, 1373, 32.4, 834, 843, 5.39, 12, 1.2, 45, 68, 45},
	{"ORS", 70, 1961, 1667, 61.8, 1128, 932, 5.88, 17, 1.2, 40, 60, 40},
	{"ORS", 80, 2157, 2059, 64.7, 1961, 1863, 7.35, 25, 2, 30, 45, 30},
	{"ORS", 100, 3727, 4119, 144.2, 2648, 2942, 11.77, 50, 2.5, 30, 45, 30},
	{"ORS", 125, 5688, 6570, 181.4, 3236, 3727, 14.71, 100, 4, 30, 45, 30},
	{"ORS", 160, 7453, 8728, 270.7, 5394, 6080, 19.61, 220, 8, 30, 45, 30},
	{"ORS", 200, 11768, 16671, 980.7, 9316, 10787, 22.56, 420, 15, 20, 30, 20},
	{"ORS", 250, 16671, 23536, 2059.4, 12749, 14710, 29.42, 800, 30, 20, 30, 20},
	{"ORF", 45, 1226, 1275, 42.2, 667, 588, 2.45, 5, 0.5, 60, 90, 60},
	{"ORF", 55, 1275, 1314, 42.2, 755, 735, 4.90, 9, 1, 50, 80, 50},
	{"ORF", 60, 1304, 1324, 43.1, 834, 843, 5.39, 12, 1.2, 45, 68, 45},
	{"ORF", 70, 2059, 2795, 76.5, 1128, 932, 5.88, 17, 1.2, 40, 60, 40},
	{"ORF", 80, 3040, 3923, 103.0, 1961, 1863, 7.35, 25, 2, 30, 45, 30},
	{"ORF", 100, 4413, 5590, 255.0, 2648, 2942, 11.77, 50, 2.5, 30, 45, 30},
	{"ORF", 125, 6178, 7943, 415.8, 3236, 3727, 14.71, 100, 4, 30, 45, 30},
	{"ORF", 160, 9120, 11670, 593.3, 5394, 6080, 19.61, 220, 8, 30, 45, 30},
	{"ORF", 200, 16671, 23732, 1083.6, 9316, 10787, 22.56, 420, 15, 20, 30, 20},
	{"ORF", 250, 29910, 38736, 2329.1, 12749, 14710, 29.42, 800, 30, 20, 30, 20},
	{"ORO", 80, 1177, 883, 22.6, 1275, 981, 5.88, 30, 2, 50, blank, 50},
	{"ORO", 140, 2256, 2452, 64.7, 2942, 2746, 14.71, 120, 5, 30, blank, 30},
	{"OPS", 50, 1177, 932, 26.5, 686, 618, 0.98, 7, 0.4, 90, 135, 90},
	undescribed("OPS", 63),
	{"OPS", 80, 3432, 2256, 117.7, 2354, 1569, 2.94, 17, 0.7, 45, 68, 45},
	{"OPS", 100, 4511, 3825, 176.5, 3138, 2550, 3.92, 28, 1.2, 45, 68, 45},
	{"OPS", 125, 5001, 5884, 230.5, 3825, 3628, 6.86, 50, 2.8, 45, 68, 45},
	{"OPS", 160, 7551, 8630, 294.2, 4609, 5296, 9.81, 100, 5.5, 45, 68, 45},
	{"OPS", 200, 13141, 13729, 1225.8, 9022, 9414, 15.69, 200, 11, 30, 45, 30},
	{"OPS", 250, 15691, 16083, 1961.3, 11768, 12945, 19.61, 400, 22, 30, 45, 30},
	undescribed("OPS", 315),
	{"OPF", 80, 4413, 4903, 128.5, 2354, 1569, 2.94, 17, 0.7, 45, 68, 45},
	{"OPF", 100, 5884, 6178, 323.6, 3138, 2550, 3.92, 28, 1.2, 45, 68, 45},
	{"OPF", 125, 6472, 7649, 446.2, 3825, 3628, 6.86, 50, 2.8, 45, 68, 45},
	{"OPF", 160, 9807, 11278, 649.2, 4609, 5296, 9.81, 100, 5.5, 45, 68, 45},
	{"OPF", 200, 17652, 18633, 1372.9, 9022, 9414, 15.69, 200, 11, 30, 45, 30},
	{"OPF", 250, 19613, 23536, 2256, 11768, 12945, 19.61, 400, 22, 30, 45, 30},
	undescribed("OB", 40),
	undescribed("OB", 50),
	undescribed("OB", 63),
	undescribed("OB", 80),
}

func (r indexerRow) indexer() Indexer {
	f := table.Figure
	return Indexer{
		r.series + strconv.Itoa(r.size), r.series, r.size,
		f(r.thrust), f(r.radial), f(r.moment), f(r.inThrust), f(r.inRadial),
		f(r.friction), f(r.mass), f(r.oil), f(r.oneDwell), f(r.twoDwell), f(r.rest),
	}
}

// Indexers lists every size, by series and then smallest first.
func Indexers() []Indexer { return table.Map(indexers, indexerRow.indexer) }

// LookupIndexer returns a size of a series, such as "ORS" and 100.
func LookupIndexer(series string, size int) (Indexer, bool) {
	match := func(r indexerRow) bool { return r.size == size && r.series == series }
	return table.FindAs(indexers, match, indexerRow.indexer)
}

// UntabulatedModels lists the indexers that stand in a table of order codes but
// not among their series' sizes. Otsuka must be asked about them.
func UntabulatedModels() []string { return []string{"OPF315"} }
