// Package table has the few operations that every vendor's tables need.
package table

import (
	"math"
	"slices"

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
