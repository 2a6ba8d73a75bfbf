package otsuka

import (
	"slices"

	"github.com/camdrive/camdrive/catalog/internal/table"
)

// PickPlace is a pick-and-place unit. An OPL moves along X and lifts along Z; an
// OPO swings and lifts. Its cams are cut to the customer's timing.
type PickPlace struct {
	Model  string // "OPL100" or "OPO-55"
	Series string // "OPL" or "OPO"
	Size   int
	// CycleTimeS is the cycle at the unit's top speed.
	CycleTimeS       float64
	FrictionTorqueNm float64 // at the input, with no load
	MassKg           float64
	OilL             float64 // zero for a unit packed with grease
	// TravelRepeatabilityMM is along X, or for a swing at a radius of 200 mm.
	TravelRepeatabilityMM float64
	LiftRepeatabilityMM   float64
	BacklashMM            float64
	// The least cam angles, longest move first; the first row is the unit's
	// largest move. An OPL has Travels and an OPO has Swings.
	Travels []Stroke
	Swings  []Swing
	Lifts   []Stroke
}

// Stroke is the least cam angle in which a straight move can be made.
type Stroke struct{ StrokeMM, MinCamAngleDeg float64 }

// Swing is the least cam angle in which a swing can be made.
type Swing struct{ SwingDeg, MinCamAngleDeg float64 }

// Otsuka, minimum cam angles for a swing: the same in every OPO.
var swings = []Swing{{300, 270}, {240, 240}, {180, 180}, {120, 120}, {90, 100}, {60, 60}, {45, 50}}

// Otsuka, OPL and OPO characteristic values and minimum cam angles.
var pickPlaces = []PickPlace{
	{"OPL50", "OPL", 50, 1, 1.47, 7.4, 0, 0.02, 0.02, 0.2, []Stroke{{50, 50}, {45, 50}, {40, 50}, {35, 45}, {30, 45}, {25, 40}, {20, 35}}, nil, []Stroke{{25, 40}, {20, 35}, {15, 30}, {10, 25}, {5, 20}}},
	{"OPL100", "OPL", 100, 1, 1.96, 25, 0, 0.02, 0.02, 0.25, []Stroke{{100, 80}, {90, 75}, {80, 70}, {70, 65}, {60, 65}, {50, 60}, {40, 55}}, nil, []Stroke{{50, 45}, {45, 45}, {40, 40}, {35, 40}, {30, 40}, {25, 35}, {20, 35}}},
	{"OPL125", "OPL", 125, 1, 2.45, 43.1, 0, 0.02, 0.02, 0.3, []Stroke{{125, 80}, {120, 80}, {115, 75}, {110, 75}, {105, 75}, {100, 70}, {95, 70}}, nil, []Stroke{{62.5, 45}, {60, 45}, {55, 45}, {50, 40}, {45, 40}, {40, 35}, {35, 35}}},
	{"OPL160", "OPL", 160, 1, 3.92, 48, 0, 0.02, 0.02, 0.3, []Stroke{{160, 100}, {150, 90}, {140, 80}, {130, 75}, {120, 70}, {110, 65}, {100, 60}}, nil, []Stroke{{80, 50}, {70, 40}, {60, 40}, {50, 35}, {40, 30}, {30, 30}, {20, 20}}},
	{"OPO-55", "OPO", 55, 1, 7.35, 18, 0.9, 0.02, 0.09, 0.3, nil, swings, []Stroke{{30, 40}, {25, 40}, {20, 35}, {15, 35}, {10, 30}, {5, 25}}},
	{"OPO-125", "OPO", 125, 1, 34.32, 184, 11, 0.02, 0.09, 0.35, nil, swings, []Stroke{{100, 55}, {95, 55}, {90, 50}, {85, 50}, {80, 45}, {75, 45}, {70, 45}}},
}

// Otsuka, the second and third OPO tables; see erratum otsuka-opo-names.
var unnamedPickPlaces = []PickPlace{
	{"", "OPO", 0, 1, 19.61, 47, 2.8, 0.02, 0.09, 0.3, nil, swings, []Stroke{{50, 40}, {45, 40}, {40, 35}, {35, 35}, {30, 30}, {25, 30}, {20, 25}}},
	{"", "OPO", 0, 1, 24.52, 95, 5.9, 0.02, 0.09, 0.35, nil, swings, []Stroke{{80, 60}, {75, 60}, {70, 55}, {65, 50}, {60, 50}, {55, 45}, {50, 45}}},
}

func (p PickPlace) clone() PickPlace {
	p.Travels, p.Swings, p.Lifts = slices.Clone(p.Travels), slices.Clone(p.Swings), slices.Clone(p.Lifts)
	return p
}

// PickPlaces lists the OPL units, then the OPO units, smallest first.
func PickPlaces() []PickPlace { return table.Map(pickPlaces, PickPlace.clone) }

// UnnamedPickPlaces lists the two OPO units between OPO-55 and OPO-125, smaller
// first. Their names are lost, so they have no Model, Size or order code: ask
// Otsuka for the OPO with that lift.
func UnnamedPickPlaces() []PickPlace { return table.Map(unnamedPickPlaces, PickPlace.clone) }

// LookupPickPlace returns a size of a series, such as "OPL" and 100.
func LookupPickPlace(series string, size int) (PickPlace, bool) {
	match := func(p PickPlace) bool { return p.Series == series && p.Size == size }
	return table.FindAs(pickPlaces, match, PickPlace.clone)
}
