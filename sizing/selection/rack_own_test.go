package selection_test

import (
	"math"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing/selection"
)

// twin has the figures of Kamo's frame 2010: 47.7 N·m for 60 million turns.
var twin = selection.OwnRack{
	Model: "Twin", LeadMM: 200, PeakForceN: 1500, RatedForceN: 47.7 * 2 * math.Pi / 0.2, RatedRevolutions: 60e6,
	EStopForceN: 3000, MaxSpeedMPerS: 3, PinionInertiaKgM2: 10.5e-4,
}

func owning(change func(*selection.LinearCycle, *selection.OwnRack)) selection.LinearCycle {
	d := with(picker, func(d *selection.LinearCycle) { d.OwnRacks = []selection.OwnRack{twin} })
	change(&d, &d.OwnRacks[0])
	return d
}

type (
	axisDuty = selection.LinearCycle
	ownRack  = selection.OwnRack
)

func TestAnOwnRackIsJudgedAsKamosIs(t *testing.T) {
	r := selected(t, owning(func(d *axisDuty, _ *ownRack) {
		d.Drive, d.Mounting, d.LifeH, d.Pinions = servo, "allowable", 9000, 2
	}))
	theirs, own := part(t, r, catalog.Kamo, "CRA2010A"), part(t, r, selection.Own, "Twin")
	for _, k := range theirs.Checks {
		if margin, _ := k.Margin().Value(); !math.IsInf(margin, 0) {
			near(t, k.Name, checkOf(own, k.Name).Margin(), margin, 1e-9)
		}
	}
	if own.Verdict != selection.Pass || own.Order() != nil || r.Best()[3].Model != "Twin" {
		t.Errorf("%s, with the order %v", own.Verdict, own.Order())
	}
}

func TestAnOwnRacksExponent(t *testing.T) {
	r := selected(t, owning(func(_ *axisDuty, rack *ownRack) { rack.LifeExponent = 3 }))
	meanN, _ := life.PowerMean(r.Phases(), 3)
	const turnsInACycle = 2 * 1800.0 / 200
	want := 60e6 * math.Pow(twin.RatedForceN/1.5/meanN, 3) / turnsInACycle
	near(t, "life", value(part(t, r, selection.Own, "Twin").Steps(), "life_cycles"), want, 1e-9)
}

func TestWhatAnOwnRackLacksIsUnrated(t *testing.T) {
	for check, change := range map[string]func(*axisDuty, *ownRack){
		"speed":             func(_ *axisDuty, rack *ownRack) { rack.MaxSpeedMPerS = 0 },
		"estop_force":       func(d *axisDuty, rack *ownRack) { d.EStopForceN, rack.EStopForceN = 900, 0 },
		"motor_peak_torque": func(d *axisDuty, rack *ownRack) { d.Drive.PeakTorqueNm, rack.PinionInertiaKgM2 = 50, 0 },
		"keyway":            func(d *axisDuty, _ *ownRack) { d.Keyway = true },
		"grade":             func(d *axisDuty, _ *ownRack) { d.Grade = "premium" },
	} {
		checkVerdicts(t, []verdictCase{{owning(change), selection.Own, "Twin", selection.Unrated, check}})
	}
}

func TestOwnRacksByName(t *testing.T) {
	small := twin
	small.Model, small.PeakForceN = "Small", 900
	d := with(picker, func(d *axisDuty) { d.OwnRacks = []ownRack{twin, small} })
	if r, _ := selection.Judge(d, selection.Options{Vendor: selection.Own}); r.Candidates[0].Model != "Small" ||
		r.Outcome() != "own Twin passes." {
		t.Errorf("%s comes first, and %q", r.Candidates[0].Model, r.Outcome())
	}
	if miss, missed := verified(t, d, " small", "").NearestMiss(); !missed || miss.Model != "Small" {
		t.Errorf("%s is the miss", miss.Model)
	}
	if r := verified(t, d, "CRA2010A", catalog.Kamo); len(r.Candidates) != 1 {
		t.Errorf("%d candidates", len(r.Candidates))
	}
	refused(t, with(d, func(d *axisDuty) { d.OwnRacks = []ownRack{twin, twin} }), "own_racks[1].model repeats Twin")
	refused(t, owning(func(_ *axisDuty, rack *ownRack) { rack.Model = " " }), "own_racks[0].model is")
}
