package selection_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

var (
	gantry = selection.Linear{
		MassKg: 300, SpeedMPerS: 1, AccelS: 0.4, SteadyS: 3, DecelS: 0.4, ExternalForceN: 100, Friction: 0.01,
		ServiceFactor: 1.5, StrokeMM: 3400,
	}
	shuttle = selection.Linear{
		MassKg: 200, SpeedMPerS: 2, AccelS: 0.5, SteadyS: 4, DecelS: 0.5, ExternalForceN: 100, Friction: 0.01,
		ServiceFactor: 1.5, StrokeMM: 9000,
	}
	lift = selection.Linear{
		MassKg: 80, SpeedMPerS: 0.8, AccelS: 0.3, SteadyS: 1.2, DecelS: 0.3, Friction: 0.01, InclineDeg: 90,
		ServiceFactor: 1.5, StrokeMM: 1200, RollerOptions: selection.RollerOptions{LifeH: 20000},
	}
	disc = selection.Rotary{
		InertiaKgM2: 0.9, MassKg: 20, SpeedRPM: 100, AccelS: 0.1, SteadyS: 0.5, DecelS: 0.1,
		ExternalTorqueNm: 30, ServiceFactor: 1.5,
	}
	turntable = selection.Rotary{
		InertiaKgM2: 2.1, MassKg: 30, LoadDiameterM: 0.75, Friction: 0.2, SpeedRPM: 80, AccelS: 0.4, SteadyS: 2,
		DecelS: 0.4, ServiceFactor: 2,
	}

	rollerSamples = []selection.Duty{gantry, shuttle, lift, disc, turntable, station}
)

// rollerVariants take the branches that the samples leave out.
var rollerVariants = []selection.Duty{
	with(gantry, func(d *selection.Linear) {
		d.InclineDeg, d.EStopForceN, d.DecelS, d.StrokeMM = 30, 5000, 0.1, 0
		d.Mounting, d.Finish, d.Grade, d.PinionFixing = catalog.AllowableMounting, "black-chrome", "premium", "key"
	}),
	with(turntable, func(d *selection.Rotary) {
		d.ArcDeg, d.EStopTorqueNm, d.ExternalTorqueNm, d.UnbalanceNm, d.DecelS = 100, 400, 5, 7, 0.2
		d.Mounting, d.Finish, d.Grade, d.PinionFixing = catalog.AllowableMounting, "silver-chrome", "premium", "shrink"
	}),
	with(lift, func(d *selection.Linear) {
		d.Keyway, d.DryRunning, d.BottomTaps, d.Finish, d.Drive = true, true, true, "fluorine-black-chrome", servo
	}),
	with(disc, func(d *selection.Rotary) {
		d.InertiaKgM2, d.Bodies, d.Keyway, d.EStopTorqueNm, d.Finish, d.Drive = 0, &station.Bodies, true,
			900, "blackened", servo
	}),
	with(hoist, func(d *selection.LinearCycle) {
		d.InclineDeg, d.BiasForceN, d.EStopForceN, d.LifeCycles, d.LifeRunningH, d.Drive = 60, -300,
			9000, 1e7, 20000, servo
	}),
	picker, hoist, swing,
}

func TestFirstPassOfEachSeries(t *testing.T) {
	for _, c := range []struct {
		duty   selection.Duty
		vendor catalog.Vendor
		model  string
		lifeH  float64
		order  string
	}{
		{gantry, catalog.Kamo, "CRA2010A", 72402, "1 CPA2010B-1A, 1 CRA2010A-1AF-L1000X3+L500X1, 1 CJ20B"},
		{gantry, catalog.RAS, "CRA2010A", 72402, "1 CPA2010B-1A, 3 CRA2010A-1AF-L1000, 1 CRA2010A-1AF-L500, 1 CJ20B"},
		{gantry, catalog.Sejin, "CRP008", 26011, "1 CRP008-P-A-B08M06030, 3 CRP008-R-S-1000, 1 CRP008-R-S-520"},
		{shuttle, catalog.Sejin, "CRP008", 11302, "1 CRP008-P-A-B08M06030, 8 CRP008-R-S-1000, 1 CRP008-R-S-1080"},
		{lift, catalog.Kamo, "CRA2510A", 40323, "1 CPA2510B-1A, 1 CRA2510A-1AF-L1000X1+L300X1, 1 CJ25B"},
		{lift, catalog.Sejin, "CRP015", 22653, "1 CRP015-P-A-B08M08037, 1 CRP015-R-S-950, 1 CRP015-R-S-350"},
		{disc, catalog.Kamo, "RGF2510A-C30", 92421, "1 CPA2510B-1A, 1 RGF2510A-1A-C30"},
		{disc, catalog.RAS, "CGA2510A-C30", 92421, "1 CPA2510B-1A, 1 CGA2510A-C30"},
		{turntable, catalog.Sejin, "CGE015-S-i4-250", 17499, "1 CRP015-P-A-B08M08037, 1 CGE015-S-i4-250"},
		{turntable, catalog.Sejin, "CGI015-S-i4-150", 13066, "1 CRP015-P-A-B08M08037, 1 CGI015-S-i4-150"},
	} {
		best := part(t, &selection.Result{Candidates: selected(t, c.duty).Best()}, c.vendor, c.model)
		near(t, c.model+" life", best.LifeH, c.lifeH, example)
		if got := order(best); best.Verdict != selection.Pass || got != c.order {
			t.Errorf("%s: %s with %q, want a pass with %q", c.model, best.Verdict, got, c.order)
		}
	}
}

func TestRackAndRingVerdicts(t *testing.T) {
	type linear = selection.Linear
	type rotary = selection.Rotary
	fast := with(gantry, func(d *linear) { d.MassKg, d.SpeedMPerS = 10, 3.5 })
	silver := with(gantry, func(d *linear) { d.Finish = "silver-chrome" })
	hardStop := rotary{InertiaKgM2: 2, MassKg: 30, SpeedRPM: 60, AccelS: 1, SteadyS: 1, DecelS: 0.1, ServiceFactor: 1.5}
	const kamo, ras, sejin = catalog.Kamo, catalog.RAS, catalog.Sejin
	checkVerdicts(t, []verdictCase{
		{gantry, ras, "CRA1610A", "fail", "peak_force"}, // the part that RAS's own example picks
		{gantry, sejin, "CRP004", "fail", "peak_force"},
		{lift, kamo, "CRA2010A", "fail", "life"},
		{lift, sejin, "CRP008", "fail", "mean_force"},
		{fast, ras, "CRA2010A", "fail", "speed"},
		{fast, kamo, "CRA2010A", "unrated", "speed"},
		{with(fast, func(d *linear) { d.SpeedMPerS = 3 }), kamo, "CRA2010A", "pass", "peak_force"},
		{fast, sejin, "CRP008", "fail", "speed"},
		{with(fast, func(d *linear) { d.SpeedMPerS = 2.88 }), sejin, "CRP008", "pass", "speed"},
		{with(gantry, func(d *linear) { d.EStopForceN = 3001 }), kamo, "CRA2010A", "fail", "estop_force"},
		{
			with(gantry, func(d *linear) { d.EStopForceN = 3800 }), sejin, "CRP008", "fail", "estop_force",
		}, // 3800/cos 27° > 4210
		{silver, kamo, "CRA2010A", "fail", "finish"},
		{silver, ras, "CRA2010A", "pass", "peak_force"},
		{silver, sejin, "CRP008", "unrated", "finish"},

		{disc, kamo, "RGF1610A-C100", "fail", "peak_torque"}, // only in the second pass
		{
			with(disc, func(d *rotary) { d.SpeedRPM, d.AccelS, d.DecelS = 201, 1, 1 }), ras, "CGA2510A-C30",
			"fail", "shaft_speed",
		},
		{
			with(disc, func(d *rotary) { d.EStopTorqueNm = 400 }), ras, "CGA2510A-C30", "fail", "estop_torque",
		}, // 3 × 131.3
		{with(disc, func(d *rotary) { d.EStopTorqueNm = 400 }), kamo, "RGF2510A-C30", "pass", "estop_torque"},
		{turntable, sejin, "CGE008-S-i7-315", "fail", "peak_torque"},
		{
			with(hardStop, func(d *rotary) { d.ExternalTorqueNm = 60 }), kamo, "RGF1610A-C50", "pass", "peak_torque",
		}, // 109 of 120
		{
			with(hardStop, func(d *rotary) { d.UnbalanceNm = 60 }), kamo, "RGF1610A-C50", "fail", "peak_torque",
		}, // 281
	})
}

func TestSejinRingTakesTheLowerTorque(t *testing.T) {
	r := selected(t, turntable)
	near(t, "at 320 rpm", part(t, r, catalog.Sejin, "CGE015-S-i4-250").Checks[0].Allowed, 264, 0)
	near(t, "at 560 rpm", part(t, r, catalog.Sejin, "CGE008-S-i7-315").Checks[0].Allowed, 7*31, 0)
	slow := selected(t, with(turntable, func(d *selection.Rotary) { d.SpeedRPM = 10 }))
	near(t, "at 40 rpm", part(t, slow, catalog.Sejin, "CGE015-S-i4-250").Checks[0].Allowed, 264, 0)

	largest := r.Candidates[len(r.Candidates)-1]
	if _, known := largest.LifeH.Value(); known || largest.Verdict != selection.Unrated {
		t.Errorf("%s has no listed inertia, yet is %s with life %v", largest.Model, largest.Verdict, largest.LifeH)
	}
}

// The ring's 192.76 N·m acts at 115.5 mm, three quarters of the 154 mm centre distance, with a pressure angle of 30.7°.
func TestKamosRadialLoadTakesTheTangent(t *testing.T) {
	ring := part(t, selected(t, disc), catalog.Kamo, "RGF2510A-C30")
	near(t, "radial load", value(ring.Steps(), "radial_force_n"), 192.76/0.1155*math.Tan(30.7*math.Pi/180), example)
}

func TestLooseMounting(t *testing.T) {
	r := selected(t, with(gantry, func(d *selection.Linear) { d.Mounting = catalog.AllowableMounting }))
	c := part(t, r, catalog.Kamo, "CRA2010A")
	near(t, "life", c.LifeH, 72402/math.Pow(1.2, 10.0/3), example)
	near(t, "backlash", value(c.Steps(), "backlash_mm"), 0.8*(0.1+0.05), algebra)

	r = selected(t, with(disc, func(d *selection.Rotary) { d.Mounting = catalog.AllowableMounting }))
	notes := part(t, r, catalog.Kamo, "RGF2510A-C40").Notes()
	if !slices.ContainsFunc(notes, func(n string) bool { return strings.Contains(n, "for racks only") }) {
		t.Errorf("a ring's backlash is credited to Kamo: %q", notes)
	}
}

func TestOptionsReachTheCodes(t *testing.T) {
	d := with(gantry, func(d *selection.Linear) {
		d.SteadyS, d.StrokeMM, d.Finish, d.Grade, d.PinionFixing = 0, 900, "none", "premium", "key"
	})
	r := selected(t, d)
	for _, c := range []struct {
		vendor      catalog.Vendor
		model, want string
	}{
		{catalog.Kamo, "CRA2010A", "1 CPA2010B-1B, 1 CRA2010A-1BF-L1000"},
		{catalog.RAS, "CRA2010A", "1 CPA2010B-0B, 1 CRA2010A-0BF-L1000"},
		{catalog.Sejin, "CRP008", "1 CRP008-P-S-K2042, 1 CRP008-R-S-1000"},
	} {
		if got := order(part(t, r, c.vendor, c.model)); got != c.want {
			t.Errorf("%s: %q, want %q", c.vendor, got, c.want)
		}
	}
}

// RGD1610A-C400 has segments of 36° and 18°, and teeth of 0.9°.
func TestSegmentsForAnArc(t *testing.T) {
	for _, c := range []struct {
		arcDeg, inertiaKgM2 float64
		order               string
	}{
		{10, 2.892, "1 RGD1610A-1B-C400-A36X1"},
		{106.2, 3 * 2.892, "1 RGD1610A-1B-C400-A36X3, 1 RJ1610B-C400"},
		{106.3, 3*2.892 + 1.446, "1 RGD1610A-1B-C400-A36X3+A18X1, 1 RJ1610B-C400"},
		{125, 4 * 2.892, "1 RGD1610A-1B-C400-A36X4, 1 RJ1610B-C400"},
		{341, 28.92, "1 RGD1610A-1B-C400-A36X10, 10 RJ1610B-C400"},
		{0, 28.92, "1 RGD1610A-1B-C400-A36X10, 10 RJ1610B-C400"},
	} {
		r := selected(t,
			with(disc, func(d *selection.Rotary) { d.SpeedRPM, d.ArcDeg, d.Grade = 2, c.arcDeg, "premium" }))
		ring := part(t, r, catalog.Kamo, "RGD1610A-C400")
		if got, want := order(ring), "1 CPA1610B-1B, "+c.order; got != want {
			t.Errorf("%v°: %q, want %q", c.arcDeg, got, want)
		}
		near(t, "inertia", value(ring.Steps(), "inertia_kg_m2"), 0.9+c.inertiaKgM2, algebra)
		if c.arcDeg == 106.2 {
			near(t, "accuracy, printed as 12.7″", value(ring.Steps(), "accuracy_arcsec"), 12.75, example)
		}
	}
}

func TestRackAndRingWarnings(t *testing.T) {
	for want, d := range map[string]selection.Duty{
		"below Sejin's range":      with(gantry, func(d *selection.Linear) { d.ServiceFactor = 1.1 }),
		"so 1 is used":             with(disc, func(d *selection.Rotary) { d.ServiceFactor = 0.9 }),
		"Kamo states no top speed": with(gantry, func(d *selection.Linear) { d.SpeedMPerS = 3.1 }),
		"more than the stroke_mm":  with(gantry, func(d *selection.Linear) { d.StrokeMM = 3000 }),
		"more than the arc_deg":    with(disc, func(d *selection.Rotary) { d.ArcDeg = 90 }),
		"give it as unbalance_nm":  with(disc, func(d *selection.Rotary) { d.DecelS = 0.05 }),
		"the value of decel_s":     with(gantry, func(d *selection.Linear) { d.DecelS = 0.2 }),
		"fit a brake":              lift,
	} {
		says(t, selected(t, d).Warnings(), want)
	}
	if warnings := selected(t, gantry).Warnings(); len(warnings) > 0 {
		t.Errorf("a plain duty gives %q", warnings)
	}
}
