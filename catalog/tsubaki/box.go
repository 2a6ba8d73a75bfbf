package tsubaki

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// MaxWaterDegC is the warmest that cooling water may be. The pipes are copper, so
// it must not be sea water.
const MaxWaterDegC = 35

// SeriesSShaftTolerance is the ISO tolerance of the shafts of series S. Our copy of the
// catalog gives none for the other series.
const SeriesSShaftTolerance = "m6"

// ClutchBox is an OB cam clutch box, for continuous overrunning at high speed.
type ClutchBox struct {
	Model       string // such as "OB200W-PF"
	Size        int
	Double      bool   // the W after the size: twice the torque in the same case
	Series      string // "ON", "OF", "PN", "PF", "SN", "SF" or "S"
	Lubrication string
	TorqueNm    float64
	// Both speed ranges have a minimum in the SN and SF series.
	OverrunRPM    catalog.Range // of the output shaft
	EngagedRPM    catalog.Range
	ShaftMM       float64
	ShaftLengthMM float64
	Key           string // width × height × length in millimetres
	MassKg        float64
	OilL          float64
	// WaterLPerMin is the fresh cooling water needed, at up to MaxWaterDegC. It is
	// zero for a box with no cooler.
	WaterLPerMin float64
	Coupling     string // the model that the catalog pairs it with
	// OilSeals is true where seals keep the oil in, and must be changed when they
	// leak; see [ContinuousSeries]. The other boxes have a labyrinth.
	OilSeals bool
	// BrakeOption is whether a brake can be added. It only holds the input shaft
	// against the clutch's drag while the driver is uncoupled for repair, and must
	// never be applied to a turning shaft.
	BrakeOption        bool
	LeakDetectorOption bool // whether a detector of leaks at the seals can be added
}

type boxRow struct {
	size                                           int
	double                                         bool
	series                                         string
	torque                                         float64
	overrunMin, overrunMax, engagedMin, engagedMax float64
	shaft, shaftLength                             float64
	key                                            string
	mass, oil, water                               float64
	coupling                                       string
}

// Tsubaki, capacity table of each series, and table of couplings.
var boxes = []boxRow{
	{60, false, "ON", 314, 0, 3000, 0, 1800, 25, 40, "8×7×34", 15, 1, 0, "NEF45W"},
	{100, false, "ON", 1620, 0, 2500, 0, 1800, 40, 75, "12×8×67", 45, 2, 0, "NEF210W"},
	{120, false, "ON", 3140, 0, 1800, 0, 1500, 50, 115, "14×9×106", 90, 7, 0, "NEF340W"},
	{140, false, "ON", 5880, 0, 1500, 0, 1000, 60, 125, "18×11×114", 150, 10, 0, "NEF700W"},
	{60, false, "OF", 314, 0, 3600, 0, 3600, 25, 40, "8×7×34", 21, 2, 3, "NEF45W"},
	{100, false, "OF", 1620, 0, 3600, 0, 3600, 40, 75, "12×8×67", 90, 7, 3, "NEF210W"},
	{120, false, "OF", 3140, 0, 3600, 0, 3600, 50, 115, "14×9×106", 90, 7, 3, "NEF340W"},
	{140, false, "OF", 5880, 0, 3000, 0, 2000, 60, 125, "18×11×114", 150, 10, 3, "NEF700W"},
	{120, false, "PN", 3140, 0, 1800, 0, 600, 60, 80, "18×11×66", 180, 14.5, 0, "NEF340W"},
	{140, false, "PN", 5880, 0, 1800, 0, 600, 70, 110, "20×12×95", 200, 15, 0, "NEF700W"},
	{150, false, "PN", 9500, 0, 1800, 0, 600, 70, 150, "20×12×135", 250, 15, 0, "NEH14W"},
	{160, false, "PN", 17600, 0, 1500, 0, 500, 85, 170, "22×14×154", 400, 40, 0, "NEH20W"},
	{180, false, "PN", 24500, 0, 1200, 0, 400, 100, 180, "28×16×161", 550, 50, 0, "NEH30W"},
	{200, false, "PN", 40180, 0, 1000, 0, 300, 130, 190, "32×18×169", 700, 60, 0, "NEH41W"},
	{200, true, "PN", 80360, 0, 1000, 0, 300, 130, 190, "32×18×169", 750, 60, 0, "NEH90W"},
	{120, false, "PF", 3140, 0, 2000, 0, 700, 60, 80, "18×11×66", 450, 40, 10, "NEF340W"},
	{140, false, "PF", 5880, 0, 2000, 0, 700, 70, 110, "20×12×95", 470, 40, 10, "NEF700W"},
	{150, false, "PF", 9500, 0, 2000, 0, 700, 80, 130, "22×14×114", 490, 40, 10, "NEH14W"},
	{160, false, "PF", 17600, 0, 1800, 0, 600, 85, 170, "22×14×154", 630, 45, 10, "NEH20W"},
	{180, false, "PF", 24500, 0, 1500, 0, 500, 120, 160, "32×18×139", 770, 55, 10, "NEH30W"},
	{200, false, "PF", 40180, 0, 1200, 0, 400, 130, 190, "32×18×169", 850, 60, 12, "NEH41W"},
	{200, true, "PF", 80360, 0, 1200, 0, 400, 130, 190, "32×18×169", 900, 60, 12, "NEH90W"},
	{120, false, "SN", 3140, 500, 3000, 500, 3000, 60, 80, "18×11×66", 190, 12, 0, "NEF340W"},
	{140, false, "SN", 5880, 500, 2400, 500, 2400, 70, 110, "20×12×95", 210, 12, 0, "NEF700W"},
	{150, false, "SN", 9500, 500, 2000, 500, 2000, 80, 130, "22×14×114", 480, 30, 0, "NEH14W"},
	{160, false, "SN", 17600, 500, 1500, 500, 1500, 100, 140, "28×16×121", 630, 35, 0, "NEH20W"},
	{120, false, "SF", 3140, 500, 3150, 500, 3150, 60, 80, "18×11×66", 460, 30, 10, "NEF340W"},
	{140, false, "SF", 5880, 500, 3000, 500, 3000, 70, 110, "20×12×95", 480, 30, 10, "NEF700W"},
	{150, false, "SF", 9500, 500, 2400, 500, 2400, 80, 130, "22×14×114", 500, 30, 10, "NEH14W"},
	{160, false, "SF", 17600, 500, 1800, 500, 1800, 100, 140, "28×16×121", 650, 35, 10, "NEH20W"},
	{180, false, "SF", 24500, 400, 1500, 400, 1500, 120, 160, "32×18×139", 800, 45, 10, "NEH30W"},
	{200, false, "SF", 40180, 400, 1200, 400, 1200, 155, 290, "40×22×265", 1190, 71, 12, "NEH41W"},
	{200, true, "SF", 80360, 400, 1000, 400, 1000, 155, 290, "40×22×265", 1240, 71, 12, "NEH90W"},
	{120, false, "S", 3140, 0, 3600, 0, 3600, 60, 80, "18×11×66", 320, 10, 0, "NEF340W"},
	{140, false, "S", 5880, 0, 3600, 0, 3600, 70, 110, "20×12×95", 400, 10, 0, "NEF700W"},
	{150, false, "S", 9500, 0, 3600, 0, 3600, 80, 130, "22×14×114", 450, 20, 0, "NEH14W"},
	{160, false, "S", 17600, 0, 3000, 0, 3000, 100, 140, "28×16×121", 650, 20, 0, "NEH20W"},
	{180, false, "S", 24500, 0, 2000, 0, 2000, 120, 170, "32×18×149", 800, 20, 0, "NEH30W"},
}

func lubrication(series string) string {
	switch series {
	case "ON", "OF":
		return "oil bath"
	case "PN", "PF":
		return "oil bath with screw pump"
	case "SN", "SF":
		return "self-circulating oil"
	}
	return "forced oil from outside"
}

func (r boxRow) box() ClutchBox {
	model := "OB" + strconv.Itoa(r.size)
	if r.double {
		model += "W"
	}
	sealed := r.series == "ON" || r.series == "OF"
	return ClutchBox{
		Model: model + "-" + r.series, Size: r.size, Double: r.double, Series: r.series,
		Lubrication: lubrication(r.series), TorqueNm: r.torque,
		OverrunRPM: catalog.Range{Min: r.overrunMin, Max: r.overrunMax},
		EngagedRPM: catalog.Range{Min: r.engagedMin, Max: r.engagedMax},
		ShaftMM:    r.shaft, ShaftLengthMM: r.shaftLength, Key: r.key,
		MassKg: r.mass, OilL: r.oil, WaterLPerMin: r.water, Coupling: r.coupling,
		OilSeals: sealed, LeakDetectorOption: sealed, BrakeOption: r.series != "ON" && r.size >= 100,
	}
}

// ClutchBoxes lists the 38 boxes, by series and then smallest first.
func ClutchBoxes() []ClutchBox { return table.Map(boxes, boxRow.box) }

// LookupClutchBox returns the box with a model name, such as "OB150-SN".
func LookupClutchBox(model string) (ClutchBox, bool) {
	return table.Find(ClutchBoxes(), func(b ClutchBox) bool { return b.Model == model })
}

// ContinuousSeries lists the series that Tsubaki recommends in place of ON for a
// box that runs without a break. For 24 hours a day at high speed it calls every
// series without oil seals, so PN and PF too, the best suited.
func ContinuousSeries() []string { return []string{"SN", "SF", "S"} }
