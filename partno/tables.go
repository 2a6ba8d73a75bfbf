package partno

import (
	"slices"
	"sync"

	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

// shelf holds one copy of the catalogs' tables, since every accessor makes a new one. Nothing writes to it.
type shelf struct {
	kamo, ras *rollerTables

	sejinPinions []sejin.Pinion
	sejinLimits  map[int]rackLimits // by size
	sejinRings   []sejin.Ring
	shapes       []sejin.Shape
	gearboxes    []sejin.Gearbox

	indexerSeries []otsuka.Series
	indexers      []otsuka.Indexer
	reducers      []otsuka.Reducer
	pickPlaces    []otsuka.PickPlace
	toolChangers  []otsuka.ToolChanger
	limiters      []otsuka.TorqueLimiter

	clutchBoxes  []tsubaki.ClutchBox
	turningBoxes []tsubaki.TurningBox
	couplings    []tsubaki.Coupling
}

var tables = sync.OnceValue(func() *shelf {
	return &shelf{
		newRollerTables(kamo.Pinions(), kamo.Racks(), kamo.Rings(), kamo.RackJigs()),
		newRollerTables(ras.Pinions(), ras.Racks(), ras.Rings(), ras.RackJigs()),
		sejin.Pinions(), sejinLimitsOf(sejin.Racks()), sejin.Rings(), sejin.Shapes(), sejin.Gearboxes(),
		otsuka.AllSeries(), otsuka.Indexers(), otsuka.Reducers(), otsuka.PickPlaces(), otsuka.ToolChangers(),
		otsuka.TorqueLimiters(),
		tsubaki.ClutchBoxes(), tsubaki.TurningBoxes(), tsubaki.Couplings(),
	}
})

// rowOf returns the first row that matches, or else the zero row.
func rowOf[Row any](rows []Row, match func(*Row) bool) (row Row, ok bool) {
	for i := range rows {
		if match(&rows[i]) {
			return rows[i], true
		}
	}
	return row, false
}

// numbersOf spells the distinct numbers that pick accepts from a table.
func numbersOf[Row any](rows []Row, width int, pick func(*Row) (int, bool)) []string {
	numbers := make([]int, 0, 32)
	for i := range rows {
		if n, ok := pick(&rows[i]); ok && !slices.Contains(numbers, n) {
			numbers = append(numbers, n)
		}
	}
	slices.Sort(numbers)
	return mapped(numbers, func(n int) string { return padded(n, width) })
}

// column collects the distinct values that pick accepts from a table.
func column[Row any, V comparable](rows []Row, pick func(Row) (V, bool)) []V {
	var out []V
	for _, row := range rows {
		if v, ok := pick(row); ok && !slices.Contains(out, v) {
			out = append(out, v)
		}
	}
	return out
}
