package ras

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

const blank = table.Blank

type pinionRow struct {
	model                              string
	frame, rollers                     int
	module, lead, pitchDiameter, outer float64
	torque, staticTorque, inertia      float64
}

// RAS, CPA and CRA performance information.
var pinions = []pinionRow{
	{"CPA1010B", 1010, 10, 3, 100, 31.8, 41, 4, 6, 0.41},
	{"CPA1610B", 1610, 10, 4.75, 160, 50.9, 67, 25.5, 50.9, 3.93},
	{"CPA2010B", 2010, 10, 6, 200, 63.7, 84, 47.7, 95.5, 10.5},
	{"CPA2510B", 2510, 10, 7.5, 250, 79.6, 101, 87.5, 175.1, 25.5},
	{"CPA3212B", 3212, 12, 9.5, 384, 122.2, 148, 220, 440, 169},
	{"CPA4012B", 4012, 12, 12, 480, 152.8, 190, 458.4, 916.7, 594},
}

// RAS, model indication.
func finishes() []catalog.Finish {
	return []catalog.Finish{
		{Digit: "0", Name: "no surface treatment"},
		{Digit: "1", Name: "silver hard chrome plating", Standard: true},
		{Digit: "2", Name: "black hard chrome plating"},
	}
}

// RAS, life calculation, table 1.
func ratedLife(frame int) catalog.RatedLife {
	if frame == 1010 {
		return catalog.RatedLife{LifeH: 15000, SpeedRPM: 300}
	}
	return catalog.RatedLife{LifeH: 10000, SpeedRPM: 100}
}

func (r pinionRow) pinion() catalog.RollerPinion {
	radiusM := r.pitchDiameter / 2000
	return catalog.RollerPinion{
		Vendor: catalog.RAS, Model: r.model, Frame: r.frame, Rollers: r.rollers,
		ModuleMM: r.module, LeadMM: r.lead, PitchDiameterMM: r.pitchDiameter, OuterDiameterMM: r.outer,
		RatedTorqueNm: r.torque, RatedForceN: r.torque / radiusM,
		StaticTorqueNm: r.staticTorque, StaticForceN: r.staticTorque / radiusM,
		InertiaKgM2: table.Inertia(r.inertia), RatedLife: ratedLife(r.frame), Finishes: finishes(),
	}
}

// Pinions lists the six pinions, smallest first. RAS rates torque only, so the
// forces are torque ÷ pitch radius. The static torque holds on a rack; on a ring
// see [PinionDetail].
func Pinions() []catalog.RollerPinion { return table.Map(pinions, pinionRow.pinion) }

// LookupPinion returns the pinion of a frame, such as 1610.
func LookupPinion(frame int) (catalog.RollerPinion, bool) {
	return table.FindAs(pinions, func(r pinionRow) bool { return r.frame == frame }, pinionRow.pinion)
}

// PinionDetail has the figures of a pinion that only RAS gives.
type PinionDetail struct {
	Frame                int
	RollerCircleRadiusMM float64
	RollerDiameterMM     float64
	Bearing              string
	BearingLoadKgf       float64
	// MaxTorqueNm is the bearing load at the roller circle. It is no rating for sizing.
	MaxTorqueNm float64
	// RingStaticTorqueNm is the pinion's static torque when it drives a ring. It
	// is unknown for frames with no ring.
	RingStaticTorqueNm catalog.Figure
}

// PinionDetails lists the rollers and bearings of every pinion.
func PinionDetails() []PinionDetail {
	// RAS, maximum torque comparison table, and CGA performance information.
	return []PinionDetail{
		{1010, 15.0, 4, "HK-0408", 150, 22.05, catalog.Figure{}},
		{1610, 23.75, 8, "HK-0810", 350, 81.46, catalog.Known(38.2)},
		{2010, 30.0, 10, "HK-1010", 410, 120.54, catalog.Figure{}},
		{2510, 37.5, 12, "HK-1212", 610, 224.18, catalog.Known(131.3)},
		{3212, 57, 16, "TA-1620", 1390, 776.45, catalog.Known(329.9)},
		{4012, 72, 22, "TA-2225", 1850, 1305.36, catalog.Known(687.6)},
	}
}

// UntabulatedModels lists the pinions and racks that the life and mounting pages
// name but no product table describes, as series and frame. RAS must be asked
// about them.
func UntabulatedModels() []string {
	return []string{
		"CPC3212", "CPC4012", "CPS1610", "CPS2010", "CPS2510", "CPS3212", "CPS4012",
		"CRC3212", "CRC4012", "CRS1610", "CRS2010", "CRS2510", "CRS3212", "CRS4012",
	}
}

// UntabulatedPinion is all that the catalog gives of a CPS or CPC pinion. With no
// static rating, inertia or order code it cannot be selected.
type UntabulatedPinion struct {
	Model         string // as in [UntabulatedModels], such as "CPC4012"
	Frame         int
	RatedTorqueNm float64
	RatedLife     catalog.RatedLife
}

// UntabulatedPinions lists the ratings of the CPS pinions, then of the CPC.
func UntabulatedPinions() []UntabulatedPinion {
	// RAS, life calculation, table 2.
	return []UntabulatedPinion{
		{"CPS1610", 1610, 25.5, ratedLife(1610)},
		{"CPS2010", 2010, 47.7, ratedLife(2010)},
		{"CPS2510", 2510, 87.5, ratedLife(2510)},
		{"CPS3212", 3212, 220, ratedLife(3212)},
		{"CPS4012", 4012, 458.4, ratedLife(4012)},
		{"CPC3212", 3212, 366.6, ratedLife(3212)},
		{"CPC4012", 4012, 1146, ratedLife(4012)},
	}
}
