package otsuka

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Mechanism is the kind of cam in an indexer.
type Mechanism string

// The three mechanisms.
const (
	RollerGear Mechanism = "roller-gear"
	Parallel   Mechanism = "parallel"
	Barrel     Mechanism = "barrel"
)

// StopsRange returns the fewest and the most stops that the catalog's comparison
// of mechanisms gives. It is false for an unknown mechanism. To learn whether a
// cam can be had, use [Series.Availability].
func (m Mechanism) StopsRange() (catalog.Range, bool) {
	// Otsuka, table 1-1.
	switch m {
	case Parallel:
		return catalog.Range{Min: 0.5, Max: 12}, true
	case RollerGear:
		return catalog.Range{Min: 0.5, Max: 24}, true
	case Barrel:
		return catalog.Range{Min: 4, Max: 60}, true
	}
	return catalog.Range{}, false
}

// Series is what all sizes of an indexer series share.
type Series struct {
	Name      string // such as "ORS"
	Mechanism Mechanism
	Output    string   // "shaft" or "flange"
	Laws      []string // motion laws, by the catalog's short names
	// ShaftOptions describes each shaft option of the order code: option 1 first.
	// OB has no order code beyond its size.
	ShaftOptions []string
	Timings      []Timing
}

// Timing is a standard number of stops, with the index angles it is made in.
// [Series.Availability] judges other pairs.
type Timing struct {
	Stops        int // in one turn of the output
	StopsDivisor int // 3 for ORO's 2/3 stops; zero where Stops is whole
	Dwells       int // indexes in one turn of the cam
	// AnglesDeg are the cam angles spent indexing. With two dwells we read each as
	// the total of both indexes; see erratum otsuka-two-dwells.
	AnglesDeg []int
}

// Otsuka, ORS and ORF specifications.
var rollerGearTimings = []Timing{
	{2, 0, 1, []int{210, 240}},
	{3, 0, 1, []int{180, 210, 240, 270}},
	{4, 0, 1, []int{120, 150, 180, 210, 240, 270}},
	{5, 0, 1, []int{180, 210, 240, 270}},
	{6, 0, 1, []int{90, 120, 150, 180, 210, 240, 270}},
	{8, 0, 1, []int{90, 120, 150, 180, 210, 240, 270}},
	{10, 0, 1, []int{90, 120, 150, 180, 210, 240, 270}},
	{12, 0, 1, []int{90, 120, 150, 180, 210, 240, 270}},
	{16, 0, 2, []int{90, 120, 150, 180, 210, 240, 270}},
	{20, 0, 2, []int{90, 120, 150, 180, 210, 240, 270}},
	{24, 0, 2, []int{90, 120, 150, 180, 210, 240, 270}},
}

// Otsuka, ORO specifications; see erratum otsuka-oro-indexer.
var oscillatingTimings = []Timing{
	{2, 3, 1, []int{270, 300}},
	{1, 0, 1, []int{180, 210, 240, 270, 300}},
	{2, 0, 1, []int{90, 120, 150, 180, 210}},
	{3, 0, 1, []int{60, 70, 80, 90, 120, 150}},
	{4, 0, 1, []int{50, 60, 70, 80, 90}},
	{6, 0, 1, []int{30, 40, 50, 60, 70, 80}},
	{8, 0, 1, []int{30, 40, 50, 60, 70, 80}},
}

// Otsuka, OPS and OPF specifications.
var parallelTimings = []Timing{
	{1, 0, 1, []int{240, 270, 300, 330}},
	{2, 0, 1, []int{120, 150, 180, 210, 240, 270}},
	{3, 0, 1, []int{90, 120, 150, 180, 210, 240, 270}},
	{4, 0, 1, []int{90, 120, 150, 180, 210, 240, 270}},
	{6, 0, 2, []int{120, 150, 180, 210, 240, 270}},
	{8, 0, 2, []int{90, 120, 150, 180, 210, 240, 270}},
}

// Otsuka, OB specifications. The table marks no row as having two dwells.
var barrelTimings = []Timing{
	{8, 0, 1, []int{240, 270, 300, 330}},
	{10, 0, 1, []int{180, 210, 240, 270, 300, 330}},
	{12, 0, 1, []int{120, 150, 180, 210, 240, 270, 300, 330}},
	{16, 0, 1, []int{90, 120, 150, 180, 210, 240, 270, 300, 330}},
	{20, 0, 1, []int{120, 150, 180, 210, 240, 270, 300, 330}},
	{24, 0, 1, []int{150, 180, 210, 240, 270, 300, 330}},
}

// Otsuka, index codes.
var (
	rollerGearShafts = []string{"input on face D", "input on face C", "input on faces C and D"}
	opsShafts        = []string{
		"output on face F, input on face E", "output on face E, input on face F",
		"output and input on face F", "output and input on face E",
		"output on face F, input on both faces", "output on face E, input on both faces",
	}
	opfShafts = []string{
		"output on face F, input on face E", "output and input on face F", "output on face F, input on both faces",
	}
)

var allSeries = []Series{
	{"ORS", RollerGear, "shaft", []string{"MS"}, rollerGearShafts, rollerGearTimings},
	{"ORF", RollerGear, "flange", []string{"MS"}, rollerGearShafts, rollerGearTimings},
	{"ORO", RollerGear, "shaft", []string{"MS"}, rollerGearShafts, oscillatingTimings},
	{"OPS", Parallel, "shaft", []string{"MCV", "MCV25", "MCV12.5", "MS"}, opsShafts, parallelTimings},
	{"OPF", Parallel, "flange", []string{"MCV", "MCV25", "MCV12.5", "MS"}, opfShafts, parallelTimings},
	{"OB", Barrel, "flange", []string{"MS"}, nil, barrelTimings},
}

func (s Series) clone() Series {
	s.Laws, s.ShaftOptions = slices.Clone(s.Laws), slices.Clone(s.ShaftOptions)
	s.Timings = table.Map(s.Timings, func(t Timing) Timing {
		t.AnglesDeg = slices.Clone(t.AnglesDeg)
		return t
	})
	return s
}

// AllSeries lists the six indexer series.
func AllSeries() []Series { return table.Map(allSeries, Series.clone) }

// LookupSeries returns the indexer series with a name, such as "ORS".
func LookupSeries(name string) (Series, bool) {
	return table.FindAs(allSeries, func(s Series) bool { return s.Name == name }, Series.clone)
}
