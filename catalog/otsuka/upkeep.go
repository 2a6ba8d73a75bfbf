package otsuka

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// The upkeep of an indexer, in hours of running.
const (
	RunInH              = 20 // at light load
	OilChangeH          = 3000
	FollowerInspectionH = 5000
)

// OilGrade is the ISO viscosity grade of the gear oils listed for an indexer.
const OilGrade = 220

// MaxReducerCaseDegC is the temperature of a reducer's case above which it is
// too small or short of oil.
const MaxReducerCaseDegC = 90

// LimiterDivisionDeg is the turn of a limiter's adjusting nut for one division of its scale.
const LimiterDivisionDeg = 60

// OilChange is when a reducer's oil is due: after a time of running, or else by the calendar.
type OilChange struct {
	First    bool // the first change, which comes early; the others repeat
	RunningH catalog.Range
	// The time by the calendar is in weeks or in months, as printed. The other is zero.
	Weeks  float64
	Months catalog.Range
}

// ReducerOilChanges lists the first change and the later ones, for the reducers that
// come empty. Those that come filled need no oil added.
func ReducerOilChanges() []OilChange {
	// Otsuka, reducer handling, oil change.
	return []OilChange{
		{First: true, RunningH: catalog.Range{Min: 100, Max: 200}, Weeks: 2},
		{RunningH: catalog.Range{Min: 1000, Max: 2000}, Months: catalog.Range{Min: 6, Max: 12}},
	}
}

// ReducerOil gives the ISO viscosity grade of a reducer's gear oil under each
// load, for one range of ambient temperature and one way of running.
type ReducerOil struct {
	AboveDegC, UpToDegC float64
	// Intermittent is true where the reducer rests so long that it stays cool.
	Intermittent                        bool
	LightGrade, MediumGrade, HeavyGrade int
	SlowHeavyGrade                      int // heavy load, with the input at 100 rpm or less
}

// Otsuka, reducer tables 1 to 3. The grades are those in the names of the oils of classes I to IV.
var reducerOils = []ReducerOil{
	{0, 32, false, 220, 320, 320, 460},
	{0, 32, true, 220, 220, 320, 460},
	{32, 50, false, 320, 460, 460, 680},
	{32, 50, true, 320, 320, 460, 680},
}

// ReducerOils lists the oil for the reducers that come empty, coolest first.
// From −10 to 5 °C Otsuka lists oils of grade 150, which may run too thin once warm.
func ReducerOils() []ReducerOil { return slices.Clone(reducerOils) }
