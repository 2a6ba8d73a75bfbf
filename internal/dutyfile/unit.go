package dutyfile

import (
	"math"
	"strconv"
	"strings"
)

type unit struct {
	suffix, symbol string
	si             float64
}

// These are exact by definition.
const (
	inch       = 0.0254
	foot       = 12 * inch
	pound      = 0.45359237
	gravity    = 9.80665
	poundForce = pound * gravity
	degree     = math.Pi / 180
	turn       = 2 * math.Pi
)

// dimensions groups the units that convert to one another.
var dimensions = [][]unit{
	{{"kg", "kg", 1}, {"g", "g", 1e-3}, {"t", "t", 1e3}, {"lb", "lb", pound}},
	{{"mm", "mm", 1e-3}, {"um", "µm", 1e-6}, {"cm", "cm", 1e-2}, {"m", "m", 1}, {"km", "km", 1e3}, {"in", "in", inch}, {"ft", "ft", foot}},
	{{"s", "s", 1}, {"ms", "ms", 1e-3}, {"min", "min", 60}, {"h", "h", 3600}},
	{
		{"m_s", "m/s", 1}, {"m_min", "m/min", 1.0 / 60}, {"mm_s", "mm/s", 1e-3}, {"mm_min", "mm/min", 1e-3 / 60},
		{"in_s", "in/s", inch}, {"in_min", "in/min", inch / 60}, {"ft_s", "ft/s", foot}, {"ft_min", "ft/min", foot / 60},
	},
	{{"m_s2", "m/s²", 1}, {"mm_s2", "mm/s²", 1e-3}, {"in_s2", "in/s²", inch}, {"ft_s2", "ft/s²", foot}, {"g", "g", gravity}},
	{{"n", "N", 1}, {"kn", "kN", 1e3}, {"kgf", "kgf", gravity}, {"lbf", "lbf", poundForce}},
	{
		{"nm", "N·m", 1}, {"knm", "kN·m", 1e3}, {"kgf_m", "kgf·m", gravity}, {"kgf_cm", "kgf·cm", gravity / 100},
		{"lbf_ft", "lbf·ft", poundForce * foot}, {"lbf_in", "lbf·in", poundForce * inch},
	},
	{{"kw", "kW", 1e3}, {"w", "W", 1}, {"hp", "hp", 550 * poundForce * foot}, {"ps", "PS", 75 * gravity}},
	{{"deg", "°", degree}, {"rad", "rad", 1}, {"rev", "turns", turn}, {"arcmin", "′", degree / 60}, {"arcsec", "″", degree / 3600}},
	{{"rpm", "rpm", turn / 60}, {"rad_s", "rad/s", 1}, {"deg_s", "°/s", degree}, {"deg_min", "°/min", degree / 60}, {"rev_s", "turns/s", turn}},
	{{"rad_s2", "rad/s²", 1}, {"deg_s2", "°/s²", degree}, {"rpm_s", "rpm/s", turn / 60}},
	{
		{"kg_m2", "kg·m²", 1}, {"kg_cm2", "kg·cm²", 1e-4}, {"kg_mm2", "kg·mm²", 1e-6}, {"kgf_cm_s2", "kgf·cm·s²", gravity / 100},
		{"lb_in2", "lb·in²", pound * inch * inch}, {"lb_ft2", "lb·ft²", pound * foot * foot}, {"lbf_in_s2", "lbf·in·s²", poundForce * inch},
	},
	{{"kg_m", "kg/m", 1}, {"lb_ft", "lb/ft", pound / foot}},
	{{"kg_m3", "kg/m³", 1}, {"g_cm3", "g/cm³", 1e3}, {"lb_in3", "lb/in³", pound / (inch * inch * inch)}, {"lb_ft3", "lb/ft³", pound / (foot * foot * foot)}},
	{{"t_h", "t/h", 1e3 / 3600}, {"kg_h", "kg/h", 1.0 / 3600}, {"kg_s", "kg/s", 1}, {"lb_h", "lb/h", pound / 3600}},
	{{"l_min", "L/min", 1}},
	{{"per_min", "/min", 1}},
	{{"hz", "Hz", 1}},
	{{"percent", "%", 1}},
}

// A Spelling is a field's name in one unit.
type Spelling struct {
	Name   string
	Unit   string  // the symbol; empty for a plain number
	Factor float64 // takes a value to the field's own unit
}

// unitOf finds the longest suffix, so that speed_m_s is no time.
func unitOf(name string) (own unit, dimension []unit) {
	for _, d := range dimensions {
		for _, u := range d {
			if stem, ok := strings.CutSuffix(name, u.suffix); ok && strings.HasSuffix(stem, "_") && len(u.suffix) > len(own.suffix) {
				own, dimension = u, d
			}
		}
	}
	return own, dimension
}

// Unit returns the symbol of the unit that a name ends in, or "".
func Unit(name string) string {
	own, _ := unitOf(name)
	return own.symbol
}

func spellingsOf(name string) []Spelling {
	own, dimension := unitOf(name)
	spellings := []Spelling{{name, own.symbol, 1}}
	for _, u := range dimension {
		if u != own {
			spellings = append(spellings, Spelling{strings.TrimSuffix(name, own.suffix) + u.suffix, u.symbol, u.si / own.si})
		}
	}
	return spellings
}

// tidy drops the last bits of a conversion, so that 1.1 m is 1100 mm and needs no further tooth.
func tidy(v float64) float64 {
	v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', 15, 64), 64)
	return v
}
