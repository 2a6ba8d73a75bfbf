// Package table has the few operations that every vendor's tables need.
package table

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

// Blank stands in a row for a figure that the catalog does not give. No cell
// has this value.
const Blank = -1

// Figure turns a cell that may be [Blank] into a figure.
func Figure(cell float64) catalog.Figure {
	if cell == Blank {
		return catalog.Figure{}
	}
	return catalog.Known(cell)
}

// Inertia converts a cell printed in 10⁻⁴ kg·m² to kg·m², as the nearest float64
// to the decimal, so that it prints as it was typed.
func Inertia(cell float64) float64 { return math.Round(cell*1e4) / 1e8 }

// Map converts every row.
func Map[Row, T any](rows []Row, convert func(Row) T) []T {
	out := make([]T, len(rows))
	for i, r := range rows {
		out[i] = convert(r)
	}
	return out
}

// Find returns the first row that matches.
func Find[Row any](rows []Row, match func(Row) bool) (row Row, ok bool) {
	if i := slices.IndexFunc(rows, match); i >= 0 {
		return rows[i], true
	}
	return row, false
}

// FindAs converts the first row that matches.
func FindAs[Row, T any](rows []Row, match func(Row) bool, convert func(Row) T) (out T, ok bool) {
	if row, ok := Find(rows, match); ok {
		return convert(row), true
	}
	return out, false
}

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

// Erratum is a row of a vendor's errata.
type Erratum = struct{ ID, Place, Printed, Used, Reason string }

// Errata stamps the rows with their vendor.
func Errata(vendor catalog.Vendor, rows []Erratum) []catalog.Erratum {
	return Map(rows, func(e Erratum) catalog.Erratum {
		return catalog.Erratum{ID: e.ID, Vendor: vendor, Place: e.Place, Printed: e.Printed, Used: e.Used, Reason: e.Reason}
	})
}

// Factor is a row of a table of factors.
type Factor = struct {
	Condition string
	Min, Max  float64
}

// Factors converts the rows.
func Factors(rows ...Factor) []catalog.Factor {
	return Map(rows, func(f Factor) catalog.Factor { return f })
}

// Bolt is a row of a table of tightening torques.
type Bolt = struct {
	Class       string
	ThreadMM    int
	SteelNm     float64
	CastIronNm  float64
	AluminiumNm float64
}

// Bolts converts the rows.
func Bolts(rows []Bolt) []catalog.BoltTorque {
	return Map(rows, func(b Bolt) catalog.BoltTorque { return b })
}

// Tolerance is a row of a table of mounting precision, shared by several frames.
type Tolerance = struct {
	Frames                                       []int
	Mounting                                     catalog.Mounting
	Tip, SidePiece, SideWhole, JointStep, Runout float64
}

// Tolerances gives each frame its own row.
func Tolerances(rows []Tolerance) []catalog.MountingTolerance {
	var out []catalog.MountingTolerance
	for _, r := range rows {
		for _, frame := range r.Frames {
			out = append(out, catalog.MountingTolerance{
				Frame: frame, Mounting: r.Mounting, TipMM: r.Tip, SidePieceMM: Figure(r.SidePiece),
				SideWholeMM: Figure(r.SideWhole), JointStepMM: Figure(r.JointStep), PinionRunoutMM: r.Runout,
			})
		}
	}
	return out
}

// Holes is a cell that gives a circle of tapped holes.
type Holes = struct {
	Count    int
	ThreadMM int
	DepthMM  float64
	CircleMM float64
}
