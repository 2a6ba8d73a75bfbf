package otsuka

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// ReducerAttitudes is the number of ways to mount a reducer on an indexer: 01 to 16.
const ReducerAttitudes = 16

// What every reducer's clutch and brake share.
const (
	CoilVoltageV   = 24 // DC
	GapToleranceMM = 0.1
)

// Reducer is a worm reducer with a clutch and a brake, which run on 24 V DC. It
// is an NHP when ordered alone, and an RCB when ordered on an indexer.
type Reducer struct {
	Model          string // such as "NHP-10-100"
	Clutch         string // size of the clutch and brake, such as "0.3"
	Frame          string // such as "13E"
	Ratios         []int
	ClutchTorqueNm float64 // static friction torque
	BrakeTorqueNm  float64
	ClutchPowerW   float64 // at 75 °C
	BrakePowerW    float64
	MassKg         float64
	OilL           catalog.Figure // unknown for the frames that come filled
	PowerSupply    string
	// The air gaps at which the clutch and the brake must be shimmed again.
	MaxClutchGapMM float64
	MaxBrakeGapMM  float64
	// The air gaps to shim them to, which may be up to GapToleranceMM wider.
	ClutchGapMM float64
	BrakeGapMM  float64
	ClutchModel string // such as "NC-10-H"
	BrakeModel  string // such as "NB-5-D"
	Varistor    string // supplied with the unit, to be wired across each coil
}

var ratios = []int{10, 30, 60}

// Otsuka, reducer specifications, with tables 5 to 7.
var reducers = []Reducer{
	{"NHP-0.3-13E", "0.3", "13E", ratios, 2.9, 2.9, 5, 5, 4.8, catalog.Figure{}, "DMP-20/24", 0.45, 0.45, 0.2, 0.2, "NC-0.3-H", "NB-0.3-D", "C-5A-2"},
	{"NHP-0.6-16E", "0.6", "16E", ratios, 5.9, 5.9, 8, 8, 7.2, catalog.Figure{}, "DMP-20/24", 0.6, 0.6, 0.2, 0.2, "NC-0.6-H", "NB-0.6-D", "C-5A-2"},
	{"NHP-1.2-22E", "1.2", "22E", ratios, 11.7, 11.7, 11, 11, 14, catalog.Figure{}, "DMP-20/24", 0.6, 0.6, 0.2, 0.2, "NC-1.2-H", "NB-1.2-D", "C-5A-2"},
	{"NHP-2.5-70", "2.5", "70", ratios, 24.5, 24.5, 17, 17, 24.4, catalog.Known(1.6), "DMP-63/24", 0.7, 0.7, 0.2, 0.2, "NC-2.5-H", "NB-2.5-D", "C-5A-3"},
	{"NHP-5-80", "5", "80", ratios, 49, 49, 25, 22, 38, catalog.Known(1.8), "DMP-63/24", 0.9, 0.9, 0.2, 0.2, "NC-5-H", "NB-5-D", "C-5A-3"},
	{"NHP-10-100", "10", "100", ratios, 98, 49, 33, 22, 52, catalog.Known(2.4), "DMP-63/24", 1.2, 0.9, 0.3, 0.2, "NC-10-H", "NB-5-D", "C-5A-3"},
	{"NHP-10-125", "10", "125", ratios, 98, 49, 33, 22, 85, catalog.Known(3.6), "DMP-63/24", 1.2, 0.9, 0.3, 0.2, "NC-10-H", "NB-5-D", "C-5A-3"},
}

func (r Reducer) clone() Reducer {
	r.Ratios = slices.Clone(r.Ratios)
	return r
}

// Reducers lists the seven frames, smallest first.
func Reducers() []Reducer { return table.Map(reducers, Reducer.clone) }

// LookupReducer returns the reducer of a frame, such as "13E" or "100".
func LookupReducer(frame string) (Reducer, bool) {
	return table.FindAs(reducers, func(r Reducer) bool { return r.Frame == frame }, Reducer.clone)
}
