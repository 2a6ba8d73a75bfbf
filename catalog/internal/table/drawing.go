package table

import (
	"maps"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

// Drawing is a table of lettered dimensions: a heading, then a row a model.
type Drawing struct {
	Letters string // separated by spaces
	Rows    map[string][]float64
}

// Cell returns one letter of a row. The drawing must have both.
func (d Drawing) Cell(model, letter string) float64 {
	return d.Rows[model][slices.Index(strings.Fields(d.Letters), letter)]
}

// Dimensions returns a model's row from the drawings that have one.
func Dimensions(model string, drawings ...Drawing) (catalog.Dimensions, bool) {
	var dims catalog.Dimensions
	for _, d := range drawings {
		row, ok := d.Rows[model]
		if !ok {
			continue
		}
		if dims == nil {
			dims = catalog.Dimensions{}
		}
		for i, letter := range strings.Fields(d.Letters) {
			dims[letter] = row[i]
		}
	}
	maps.DeleteFunc(dims, func(_ string, mm float64) bool { return mm == Blank })
	return dims, dims != nil
}
