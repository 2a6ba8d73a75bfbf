package otsuka

import (
	"math"
	"slices"
)

// Availability says whether Otsuka makes a cam.
type Availability string

// The three answers, best first.
const (
	Standard    Availability = "standard"      // marked in the series' grid
	MadeToOrder Availability = "made-to-order" // to be agreed with Otsuka
	Unavailable Availability = "unavailable"   // cannot be had
)

// Timing returns the series' row for stops ÷ divisor stops, and whether they can
// be had. The divisor is zero where the stops are whole.
//
// Stops that the grid does not list are made to order within the mechanism's
// [Mechanism.StopsRange], and in ORS and ORF above it too. Their row has no
// angles, and the dwells of the nearest fewer stops, which Otsuka must confirm.
func (s Series) Timing(stops, divisor int) (Timing, Availability) {
	timing := Timing{Stops: stops, StopsDivisor: divisor, Dwells: 1}
	if divisor < 0 {
		return timing, Unavailable
	}
	for _, t := range s.Timings {
		if t.Stops == stops && t.StopsDivisor == divisor {
			t.AnglesDeg = slices.Clone(t.AnglesDeg)
			return t, Standard
		}
		if t.stops() <= timing.stops() { // the rows rise, so the last such row is the nearest
			timing.Dwells = t.Dwells
		}
	}
	limits, ok := s.Mechanism.StopsRange()
	if s.Name == "ORS" || s.Name == "ORF" {
		limits.Max = math.Inf(1) // erratum otsuka-stops-limit
	}
	if !ok || !limits.Contains(timing.stops()) {
		return timing, Unavailable
	}
	return timing, MadeToOrder
}

func (t Timing) stops() float64 { return float64(t.Stops) / float64(max(1, t.StopsDivisor)) }

// Availability judges a cam by its stops, as [Series.Timing] does, and by its
// index angle, which with two dwells is the total of both indexes.
//
// An angle is standard if it rounds to a whole degree that the row lists, since
// one worked out from times is seldom exact. Any other that leaves a dwell is
// made to order.
func (s Series) Availability(stops, divisor int, angleDeg float64) Availability {
	timing, availability := s.Timing(stops, divisor)
	switch {
	case availability == Unavailable || !(0 < angleDeg && angleDeg < 360):
		return Unavailable
	case slices.Contains(timing.AnglesDeg, int(math.Round(angleDeg))):
		return Standard
	}
	return MadeToOrder
}

// LeastAngleDeg returns the least index angle that the series lists for any
// stops. Nothing in the catalog shows that a steeper cam can be cut.
func (s Series) LeastAngleDeg() int {
	least := 0
	for _, t := range s.Timings {
		for _, angle := range t.AnglesDeg {
			if least == 0 || angle < least {
				least = angle
			}
		}
	}
	return least
}

// Otsuka, the pages headed "small gearmotor".
var gearmotorOnly = []string{"ORS32", "ORS40", "ORS45", "ORF45", "OPS50"}

// TakesReducer reports whether the catalog offers the indexer with an RCB. The
// five smallest are shown with a gearmotor only, and OB's code has no reducer.
// Which frame goes with which size is unknown; see erratum otsuka-reducer-pairs.
func (x Indexer) TakesReducer() bool {
	return x.Series != "" && x.Series != "OB" && !slices.Contains(gearmotorOnly, x.Model)
}
