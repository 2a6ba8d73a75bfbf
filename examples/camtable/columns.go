package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// The columns of a table of points, in their usual order.
const (
	angleColumn = iota
	positionColumn
	slopeColumn
	curvatureColumn
	otherColumn
)

func wordsOf(heading string) []string {
	return strings.FieldsFunc(strings.ToLower(norm.NFKC.String(heading)), func(r rune) bool { return !unicode.IsLetter(r) && r != '°' })
}

// roleOf tells a column by the first telling word of its heading. A single letter tells only at the start.
func roleOf(heading string) int {
	words := wordsOf(heading)
	if len(words) > 0 && len(words[0]) == 1 {
		if role, known := map[string]int{"x": angleColumn, "y": positionColumn, "s": positionColumn, "h": positionColumn, "v": slopeColumn, "a": curvatureColumn}[words[0]]; known {
			return role
		}
	}
	for _, word := range words {
		switch word {
		case "angle", "theta", "θ", "phi", "φ", "master", "winkel", "角度":
			return angleColumn
		case "lift", "position", "pos", "displacement", "disp", "stroke", "height", "hub", "weg", "変位", "リフト":
			return positionColumn
		case "velocity", "vel", "slope", "speed":
			return slopeColumn
		case "acceleration", "accel", "acc", "curvature":
			return curvatureColumn
		case "time", "jerk", "j":
			return otherColumn
		}
	}
	return -1
}

// columns say where a table has its numbers.
type columns struct {
	used   []int    // x and y, and perhaps v and a
	unused []string // headings
	unit   string   // of y once scaled, if the heading has one
	scale  float64
	timed  bool // x is a time
}

// columnsOf goes by the headings if they name an angle and a position, and otherwise by the usual order.
func columnsOf(headings []string, width int) (columns, error) {
	roles := make([]int, len(headings))
	for i, heading := range headings {
		roles[i] = roleOf(heading)
	}
	only := func(role int) int {
		i := slices.Index(roles, role)
		if slices.Contains(roles[i+1:], role) {
			return -1
		}
		return i
	}
	c := columns{used: []int{only(angleColumn), only(positionColumn), only(slopeColumn), only(curvatureColumn)}, scale: 1}
	if c.used[angleColumn] < 0 || c.used[positionColumn] < 0 {
		inOrder := width == 2 || width == 4
		for i, role := range roles {
			// Of two angles the second is an arm's, and of two positions the first is a master's.
			inOrder = inOrder && (role == i || i < 2 && (role < 0 || only(role) < 0 || role == otherColumn && i == 0))
		}
		if !inOrder {
			return c, fmt.Errorf("the table has %d columns; want an angle and a lift, or x, y, v and a, in that order or under those headings", width)
		}
		c.used = []int{0, 1, 2, 3}[:width]
	}
	if headings == nil {
		return c, nil
	}
	perOtherUnit := func(column int) bool {
		return column < 0 || slices.ContainsFunc(wordsOf(headings[column]), func(word string) bool {
			return slices.Contains([]string{"s", "sec", "ms", "min", "rad"}, word) && !slices.Contains(wordsOf(headings[c.used[angleColumn]]), word)
		})
	}
	if slices.ContainsFunc(c.used[2:], perOtherUnit) {
		c.used = c.used[:2]
	}
	for i, heading := range headings {
		if !slices.Contains(c.used, i) && roles[i] >= 0 {
			c.unused = append(c.unused, heading)
		}
	}
	c.unit, c.scale = unitOf(headings[c.used[positionColumn]])
	c.timed = roles[c.used[angleColumn]] == otherColumn
	for _, column := range c.used[2:] {
		// The unit stands before the slash, as in mm/deg.
		above, _, per := strings.Cut(headings[column], "/")
		if unit, scale := unitOf(above); per && unit != "" && scale != c.scale {
			return c, fmt.Errorf("the headings %q and %q have different units; give both in one", headings[c.used[positionColumn]], headings[column])
		}
	}
	return c, nil
}

var mmPerUnit = map[string]float64{
	"mm": 1, "cm": 10, "m": 1000, "μm": 1e-3, "um": 1e-3, "micron": 1e-3, "microns": 1e-3,
	"in": 25.4, "inch": 25.4, "inches": 25.4, "thou": 0.0254, "mil": 0.0254, "mils": 0.0254,
}

// unitOf returns mm, deg or nothing for a heading, and what its numbers must be multiplied by.
func unitOf(heading string) (unit string, scale float64) {
	if strings.Count(heading, `"`) == 1 { // two are quotes
		heading = strings.ReplaceAll(heading, `"`, "″")
	}
	scale = 1
	for _, word := range wordsOf(strings.ReplaceAll(heading, "″", " in ")) { // the last counts, as in "lift in mm"
		switch word {
		case "deg", "degree", "degrees", "grad", "°":
			unit, scale = "deg", 1
		case "rad", "radian", "radians":
			unit, scale = "deg", 180/math.Pi
		default:
			if mm, known := mmPerUnit[word]; known {
				unit, scale = "mm", mm
			}
		}
	}
	return unit, scale
}
