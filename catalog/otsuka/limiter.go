package otsuka

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// LimiterStopSpeedRPM is the speed up to which a limiter may exceed its
// MaxSpeedRPM, provided that the drive stops at once when it trips.
const LimiterStopSpeedRPM = 3000

// LimiterOuterTolerance is the ISO tolerance of every limiter's outer diameter, G.
const LimiterOuterTolerance = "h7"

// TorqueLimiter is a TGX overload clutch.
type TorqueLimiter struct {
	Model        string // such as "TGX35-M"
	Size         int
	Spring       string        // "L", "M" or "H"
	TripTorqueNm catalog.Range // it can be set anywhere in this
	MaxSpeedRPM  float64
	PilotBoreMM  float64 // as supplied; the largest bore is not legible
	MassKg       float64 // with the largest bore, as is the inertia
	InertiaKgM2  float64
	// The indexer sizes that it fits. TGX10 fits none.
	RollerGearSizes []int // ORS and ORF
	ParallelSizes   []int // OPS and OPF
	// The coil springs that set the range, by which a limiter is told from its sisters.
	SpringColour string
	SpringCount  int
	// OuterDiameterMM is dimension G, the widest part. Dimension A is the length.
	OuterDiameterMM float64
	OuterHoles      catalog.TappedHoles // P and Q, on the circle H
	InnerHoles      catalog.TappedHoles // T and U, on the circle J; TGX50 and TGX70 have none
}

// Fits reports whether the catalog pairs the limiter with a size of an indexer series.
func (l TorqueLimiter) Fits(series string, size int) bool {
	switch series {
	case "ORS", "ORF":
		return slices.Contains(l.RollerGearSizes, size)
	case "OPS", "OPF":
		return slices.Contains(l.ParallelSizes, size)
	}
	return false
}

type limiterRow struct {
	size                       int
	spring                     string
	least, most                float64
	speed, bore, mass, inertia float64
	rollerGear, parallel       []int
	colour                     string
	springs                    int
}

// Otsuka, TGX capacity table and table of combinations. Inertia is in kg·m².
var limiters = []limiterRow{
	{10, "L", 1.7, 6.4, 1400, 7, 0.75, 0.0293e-2, nil, nil, "yellow", 3},
	{10, "M", 5.4, 15, 1400, 7, 0.75, 0.0293e-2, nil, nil, "red", 3},
	{10, "H", 11, 29, 1400, 7, 0.75, 0.0293e-2, nil, nil, "red", 6},
	{20, "L", 6.5, 24, 1100, 8.5, 1.67, 0.134e-2, []int{45, 55, 60}, []int{50, 63}, "yellow", 6},
	{20, "M", 13, 34, 1100, 8.5, 1.67, 0.134e-2, []int{45, 55, 60}, []int{50, 63}, "red", 3},
	{20, "H", 25, 68, 1100, 8.5, 1.67, 0.134e-2, []int{45, 55, 60}, []int{50, 63}, "red", 6},
	{35, "L", 23, 68, 800, 12, 2.51, 0.333e-2, []int{60, 70}, []int{63, 80}, "red", 5},
	{35, "M", 43, 98, 800, 12, 2.51, 0.333e-2, []int{60, 70}, []int{63, 80}, "green", 5},
	{35, "H", 87, 196, 800, 12, 2.51, 0.333e-2, []int{60, 70}, []int{63, 80}, "green", 10},
	{50, "L", 45, 118, 600, 18, 7.03, 1.83e-2, []int{80, 100, 125}, []int{100, 125}, "red", 5},
	{50, "M", 90, 196, 600, 18, 7.03, 1.83e-2, []int{80, 100, 125}, []int{100, 125}, "green", 5},
	{50, "H", 176, 392, 600, 18, 7.03, 1.83e-2, []int{80, 100, 125}, []int{100, 125}, "green", 10},
	{70, "L", 127, 363, 480, 23, 11.4, 4.88e-2, []int{125, 160}, []int{125, 160}, "red", 8},
	{70, "M", 265, 510, 480, 23, 11.4, 4.88e-2, []int{125, 160}, []int{125, 160}, "green", 8},
	{70, "H", 392, 784, 480, 23, 11.4, 4.88e-2, []int{125, 160}, []int{125, 160}, "green", 12},
}

// Otsuka, TGX dimension tables: P, Q and H, then T, U and J.
var limiterHoles = map[int][2]table.Holes{
	10: {{4, 4, 6, 54}, {4, 4, 7, 34}},
	20: {{6, 5, 8, 74}, {6, 4, 7, 50}},
	35: {{6, 6, 7, 88}, {6, 5, 8, 60}},
	50: {{6, 8, 13, 130}},
	70: {{6, 10, 13, 164}},
}

func (r limiterRow) limiter() TorqueLimiter {
	size, holes := "TGX"+strconv.Itoa(r.size), limiterHoles[r.size]
	return TorqueLimiter{
		size + "-" + r.spring, r.size, r.spring, catalog.Range{Min: r.least, Max: r.most},
		r.speed, r.bore, r.mass, r.inertia, slices.Clone(r.rollerGear), slices.Clone(r.parallel),
		r.colour, r.springs, limiterDrawing.Cell(size, "G"), holes[0], holes[1],
	}
}

// TorqueLimiters lists the fifteen limiters, by size and then spring.
func TorqueLimiters() []TorqueLimiter { return table.Map(limiters, limiterRow.limiter) }

// LookupTorqueLimiter returns the limiter of a size and spring, such as 35 and "M".
func LookupTorqueLimiter(size int, spring string) (TorqueLimiter, bool) {
	match := func(r limiterRow) bool { return r.size == size && r.spring == spring }
	return table.FindAs(limiters, match, limiterRow.limiter)
}
