package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

type pinionRow struct {
	model                                    string
	frame, rollers                           int
	module, lead, pitchDiameter, outer       float64
	force, staticForce, torque, staticTorque float64
	pressureAngle, inertia, mass             float64
	finishes                                 int // how many, from the top of the finish table
}

// Kamo, rack and pinion specification. The outer diameter is dimension H.
var pinions = []pinionRow{
	{"CPA1008A", 1008, 8, 3, 80, 25.465, 35, 130, 200, 1.7, 2.5, 30.2, 0.11, 0.07, 1},
	{"CPA1010A", 1010, 10, 3, 100, 31.831, 41, 250, 380, 4.0, 6.0, 31, 0.41, 0.20, 2},
	{"CPA1210A", 1210, 10, 3.6, 120, 38.197, 49, 500, 750, 9.5, 14.3, 30.2, 0.96, 0.31, 2},
	{"CPA1610B", 1610, 10, 4.75, 160, 50.9, 67, 1000, 2000, 25.5, 50.9, 30.7, 3.93, 0.71, 4},
	{"CPA2010B", 2010, 10, 6, 200, 63.7, 84, 1500, 3000, 47.7, 95.5, 30.1, 10.5, 1.3, 4},
	{"CPA2510B", 2510, 10, 7.5, 250, 79.6, 101, 2200, 4400, 87.5, 175.1, 30.7, 25.5, 2.1, 4},
	{"CPA3212B", 3212, 12, 9.5, 384, 122.2, 148, 3600, 7200, 220, 440, 30.1, 169, 6.4, 4},
	{"CPA4012B", 4012, 12, 12, 480, 152.8, 190, 6000, 12000, 458.4, 916.7, 30.0, 594, 12.4, 4},
	{"CPC4014B", 4014, 14, 12, 560, 178.3, 214, 14000, 21000, 1247.8, 1871.6, 30.0, 1180, 20.9, 4},
}

// Kamo, model indication. Racks and rings take the first two.
func finishes(n int) []catalog.Finish {
	return []catalog.Finish{
		{Digit: "1", Name: "no surface treatment", Standard: true},
		{Digit: "2", Name: "black chromium plating"},
		{Digit: "3", Name: "fluorine black chromium plating"},
		{Digit: "4", Name: "blackened"},
	}[:n]
}

func (r pinionRow) pinion() catalog.RollerPinion {
	// Kamo, life calculation, table 1.
	life := catalog.RatedLife{LifeH: 10000, SpeedRPM: 100}
	if r.frame <= 1210 {
		life = catalog.RatedLife{LifeH: 15000, SpeedRPM: 300}
	}
	return catalog.RollerPinion{
		Vendor: catalog.Kamo, Model: r.model, Frame: r.frame, Rollers: r.rollers,
		ModuleMM: r.module, LeadMM: r.lead, PitchDiameterMM: r.pitchDiameter, OuterDiameterMM: r.outer,
		RatedForceN: r.force, StaticForceN: r.staticForce, RatedTorqueNm: r.torque, StaticTorqueNm: r.staticTorque,
		MaxPressureAngleDeg: catalog.Known(r.pressureAngle), InertiaKgM2: table.Inertia(r.inertia),
		MassKg: catalog.Known(r.mass), RatedLife: life, Finishes: finishes(r.finishes),
	}
}

// Pinions lists the nine pinions, smallest first.
func Pinions() []catalog.RollerPinion { return table.Map(pinions, pinionRow.pinion) }

// LookupPinion returns the pinion of a frame, such as 1610.
func LookupPinion(frame int) (catalog.RollerPinion, bool) {
	return table.FindAs(pinions, func(r pinionRow) bool { return r.frame == frame }, pinionRow.pinion)
}
