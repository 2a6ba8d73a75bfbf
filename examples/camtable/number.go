package main

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

// grouped matches, by the mark between its thousands, a number that has such marks.
var grouped = map[string]*regexp.Regexp{
	",": regexp.MustCompile(`^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`),
	".": regexp.MustCompile(`^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`),
}

var plainSigns = strings.NewReplacer("−", "-", "°", "", "\u00a0", "", "\u202f", "", "'", "", "’", "")

func plain(cell string) string {
	return strings.TrimSpace(plainSigns.Replace(width.Narrow.String(cell)))
}

func looksNumeric(cell string) bool {
	x, err := strconv.ParseFloat(strings.NewReplacer(",", "", ".", "").Replace(plain(cell)), 64)
	return err == nil && !math.IsNaN(x) && !math.IsInf(x, 0)
}

// decimalMarks are those that a file is seen to use, in cells that can be read in only one way.
type decimalMarks struct{ point, comma bool }

func (m *decimalMarks) see(cell string) {
	cell = plain(cell)
	m.point = m.point || strings.Contains(cell, ".") && !grouped["."].MatchString(cell)
	m.comma = m.comma || strings.Contains(cell, ",") && !grouped[","].MatchString(cell)
}

func (m decimalMarks) number(cell string) (float64, error) {
	text, thousands := plain(cell), ","
	if m.comma && !m.point {
		thousands = "."
	}
	if strings.Contains(text, thousands) {
		switch {
		case m.comma && m.point:
			return 0, fmt.Errorf("%.30q has a comma, but other cells have a decimal point; use one or the other", cell)
		case !m.comma && !m.point:
			return 0, fmt.Errorf("%.30q could have a decimal comma or a mark between thousands; write it with a point, or with none", cell)
		}
		text = strings.ReplaceAll(text, thousands, "")
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
		return 0, fmt.Errorf("%.30q is not a number", cell)
	}
	return x, nil
}
