package selection_test

import (
	"math"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

func TestFirstPassOfEachSeries(t *testing.T) {
	for _, c := range []struct {
		duty   selection.Duty
		vendor catalog.Vendor
		model  string
		lifeH  float64
		order  string
	}{
		{gantry, catalog.Kamo, "CRA2010A", 72402, "1 CPA2010B-1A, 1 CRA2010A-1AF-L1000X3+L500X1, 1 CJ20B"},
		{gantry, catalog.RAS, "CRA2010A", 72402, "1 CPA2010B-1A, 1 CRA2010A-1AF-L1000X3+L500X1, 1 CJ20B"},
		{gantry, catalog.Sejin, "CRP008", 26011, "1 CRP008-P-A-B08M06030, 2 CRP008-R-S-1320, 1 CRP008-R-S-840"},
		{shuttle, catalog.Sejin, "CRP008", 11302, "1 CRP008-P-A-B08M06030, 6 CRP008-R-S-1320, 1 CRP008-R-S-1160"},
		{lift, catalog.Kamo, "CRA2510A", 40323, "1 CPA2510B-1A, 1 CRA2510A-1AF-L1000X1+L300X1, 1 CJ25B"},
		{lift, catalog.Sejin, "CRP015", 22653, "1 CRP015-P-A-B08M08037, 1 CRP015-R-S-1250, 1 CRP015-R-S-125"},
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

func TestLoadTorques(t *testing.T) {
	stalled := with(belt, func(d *selection.BackstopBelt) { d.MotorKW, d.StallPercent = 55, 200 })
	for _, c := range []struct {
		duty selection.Duty
		want float64
	}{
		{dial, 203.87}, {conveyor, 169.54}, {fan, 5268.6}, {belt, 8616.7},
		{with(belt, func(d *selection.BackstopBelt) { d.BeltWidthMM = 1000 }), 8616.7},
		{with(belt, func(d *selection.BackstopBelt) { d.BeltWidthMM, d.MovingMassKgPerM = 2400, 63 }), 8616.7},
		{with(belt, func(d *selection.BackstopBelt) { d.LiftM = 5 }), 0},
		{stalled, 9549.3 * 55 / 48 * 2},
		{elevator, 30.8 * 120 * 0.8 * 9806.65 / (120 * 80) * 2},
		{feeder, 0.2*30*300*300/10376 + 15},
		{guard, 9549.3 * 0.75 / 120 * 1.25},
	} {
		near(t, string(c.duty.Kind()), value(selected(t, c.duty).Steps(), "load_torque_nm"), c.want, example)
	}
}

func TestVerdictsAndReasons(t *testing.T) {
	type linear = selection.Linear
	type rotary = selection.Rotary
	rated := func(torque, lifeH float64) selection.Duty {
		return with(dial, func(d *selection.IndexTable) {
			d.LifeH, d.Ratings = lifeH, []selection.IndexerRating{{Model: "ors160", AllowableTorqueNm: torque}}
		})
	}
	fast := with(gantry, func(d *linear) { d.MassKg, d.SpeedMPerS = 10, 3.5 })
	silver := with(gantry, func(d *linear) { d.Finish = "silver-chrome" })
	turning := selection.Overrunning{PowerKW: 3, EngagedRPM: 30, OverrunRPM: 1500, ServiceFactor: 1.5}
	hardStop := rotary{InertiaKgM2: 2, MassKg: 30, SpeedRPM: 60, AccelS: 1, SteadyS: 1, DecelS: 0.1, ServiceFactor: 1.5}
	const kamo, ras, sejin, otsuka, tsubaki = catalog.Kamo, catalog.RAS, catalog.Sejin, catalog.Otsuka, catalog.Tsubaki
	for _, c := range []struct {
		duty          selection.Duty
		vendor        catalog.Vendor
		model         string
		verdict       selection.Verdict
		governingName string
	}{
		{gantry, ras, "CRA1610A", "fail", "peak_force"}, // the part that RAS's own example picks
		{gantry, sejin, "CRP004", "fail", "peak_force"},
		{lift, kamo, "CRA2010A", "fail", "life"},
		{lift, sejin, "CRP008", "fail", "mean_force"},
		{fast, ras, "CRA2010A", "fail", "speed"},
		{fast, kamo, "CRA2010A", "pass", "peak_force"},
		{fast, sejin, "CRP008", "fail", "speed"},
		{with(fast, func(d *linear) { d.SpeedMPerS = 2.88 }), sejin, "CRP008", "pass", "speed"},
		{with(gantry, func(d *linear) { d.EStopForceN = 3001 }), kamo, "CRA2010A", "fail", "estop_force"},
		{with(gantry, func(d *linear) { d.EStopForceN = 3800 }), sejin, "CRP008", "fail", "estop_force"}, // 3800/cos 27° > 4210
		{silver, kamo, "CRA2010A", "fail", "finish"},
		{silver, ras, "CRA2010A", "pass", "peak_force"},
		{silver, sejin, "CRP008", "unrated", "finish"},

		{disc, kamo, "RGF1610A-C100", "fail", "peak_torque"}, // only in the second pass
		{with(disc, func(d *rotary) { d.SpeedRPM, d.AccelS, d.DecelS = 201, 1, 1 }), ras, "CGA2510A-C30", "fail", "shaft_speed"},
		{with(disc, func(d *rotary) { d.EStopTorqueNm = 400 }), ras, "CGA2510A-C30", "fail", "estop_torque"}, // 3 × 131.3
		{with(disc, func(d *rotary) { d.EStopTorqueNm = 400 }), kamo, "RGF2510A-C30", "pass", "estop_torque"},
		{turntable, sejin, "CGE008-S-i7-315", "fail", "peak_torque"},
		{with(hardStop, func(d *rotary) { d.ExternalTorqueNm = 60 }), kamo, "RGF1610A-C50", "pass", "peak_torque"}, // 109 of 120
		{with(hardStop, func(d *rotary) { d.UnbalanceNm = 60 }), kamo, "RGF1610A-C50", "fail", "peak_torque"},      // 281

		{dial, otsuka, "ORS160", "unrated", "load_torque"},
		{rated(204, 0), otsuka, "ORS160", "pass", "load_torque"},
		{rated(203, 5000), otsuka, "ORS160", "fail", "load_torque"},
		{rated(250, 20000), otsuka, "ORS160", "fail", "load_torque"}, // 203.87 × 1.231
		{rated(252, 20000), otsuka, "ORS160", "pass", "load_torque"},
		{with(dial, func(d *selection.IndexTable) { d.MassKg = 45 }), otsuka, "ORS32", "fail", "thrust"},
		{with(dial, func(d *selection.IndexTable) { d.MassKg, d.OwnBearing = 45, true }), otsuka, "ORS32", "unrated", "load_torque"},
		{with(conveyor, func(d *selection.IndexConveyor) { d.RadialN = 400 }), otsuka, "ORS32", "fail", "radial_load"},
		{with(dial, func(d *selection.IndexTable) { d.Stops = 12 }), otsuka, "OPS125", "unrated", "load_torque"},
		{with(dial, func(d *selection.IndexTable) { d.Stops = 13 }), otsuka, "OPS125", "fail", "stops"},
		{conveyor, otsuka, "OB80", "fail", "min_stops"},

		{fan, tsubaki, "OB140-SN", "pass", "load_torque"},
		{fan, tsubaki, "OB140-ON", "fail", "engaged_speed"},
		{fan, tsubaki, "OB160-SN", "fail", "overrun_speed"},
		{turning, tsubaki, "OB120-SN", "fail", "min_engaged_speed"},
		{with(fan, func(d *selection.Overrunning) { d.OverrunRPM = 450 }), tsubaki, "OB140-SF", "fail", "min_overrun_speed"},
		{turning, tsubaki, "TB40-120", "fail", "motor_power"},
		{turning, tsubaki, "TB60-140", "pass", "overrun_speed"},
		// 5654 N·m at 57 rpm is within 5880, but the box is ordered for 950/20 rpm: 6785 N·m.
		{selection.Overrunning{PowerKW: 7.5, EngagedRPM: 57, OverrunRPM: 1500, ServiceFactor: 4.5}, tsubaki, "TB60-140", "fail", "load_torque"},

		{guard, otsuka, "TGX35-L", "fail", "trip_torque"},
		{guard, otsuka, "TGX35-M", "pass", "trip_torque"},
		{guard, otsuka, "TGX35-H", "fail", "min_trip_torque"},
		{selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 900}, otsuka, "TGX35-M", "fail", "shaft_speed"},
		{selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 900, InstantStop: true}, otsuka, "TGX35-M", "pass", "trip_torque"},
		{selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 90, BoreMM: 10}, otsuka, "TGX35-M", "fail", "min_bore"},
		{selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 90, BoreMM: 20}, otsuka, "TGX35-M", "unrated", "bore"},

		{loader, otsuka, "OPL50", "fail", "travel"},
		{loader, otsuka, "OPL100", "pass", "min_lift_cam_angle"},
		{with(loader, func(d *selection.PickPlace) { d.TravelMM, d.TravelCamDeg = 81, 70 }), otsuka, "OPL100", "fail", "min_travel_cam_angle"},
		{with(loader, func(d *selection.PickPlace) { d.CycleS = 0.8 }), otsuka, "OPL100", "fail", "min_cycle_time"},
		{with(loader, func(d *selection.PickPlace) { d.TravelMM, d.SwingDeg, d.TravelCamDeg = 0, 100, 110 }), otsuka, "OPO-55", "fail", "min_travel_cam_angle"},
	} {
		got := part(t, selected(t, c.duty), c.vendor, c.model)
		if got.Verdict != c.verdict || got.Governing().Name != c.governingName {
			t.Errorf("%s %s: %s (%v), want %s by %s\n%+v", c.vendor, c.model, got.Verdict, got.Governing(), c.verdict, c.governingName, c.duty)
		}
	}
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
}

func TestOptionsReachTheCodes(t *testing.T) {
	d := with(gantry, func(d *selection.Linear) {
		d.StrokeMM, d.Finish, d.Grade, d.PinionFixing = 900, "none", "premium", "key"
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
		r := selected(t, with(disc, func(d *selection.Rotary) { d.ArcDeg, d.Grade = c.arcDeg, "premium" }))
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

func TestIndexerInput(t *testing.T) {
	table, chain := part(t, selected(t, dial), catalog.Otsuka, "ORS160"), part(t, selected(t, conveyor), catalog.Otsuka, "OPS125")
	near(t, "Tc, printed as 92.62", value(table.Steps(), "input_torque_nm"), 92.37, example)
	near(t, "P, printed as 1.66", value(table.Steps(), "power_kw"), 1.658, example)
	near(t, "Tc, printed as 57.08", value(chain.Steps(), "input_torque_nm"), 56.96, example)
	near(t, "P, printed as 0.85", value(chain.Steps(), "power_kw"), 0.852, example)
	if got, want := order(table), "1 ORS160-4-180-S, 1 TGX70-L"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	near(t, "standard angle", value(table.Steps(), "standard_angle_deg"), 180, 0)
	says(t, part(t, selected(t, dial), catalog.Otsuka, "ORS125").Notes(), "turret_coefficient")
}

func TestTwoDwells(t *testing.T) {
	for _, c := range []struct {
		stops                             int
		sharedRPM, rollerRPM, parallelRPM float64
	}{{4, 120, 120, 120}, {8, 120, 120, 60}, {16, 60, 60, 60}} {
		r := selected(t, with(dial, func(d *selection.IndexTable) { d.Stops = c.stops }))
		near(t, "cam angle", value(r.Steps(), "cam_angle_deg"), 180, algebra)
		near(t, "load torque", value(r.Steps(), "inertia_torque_nm"), 126.48*4/float64(c.stops), example)
		near(t, "shared speed", value(r.Steps(), "camshaft_rpm"), c.sharedRPM, algebra)
		near(t, "ORS speed", value(part(t, r, catalog.Otsuka, "ORS100").Steps(), "camshaft_rpm"), c.rollerRPM, algebra)
		near(t, "OPS speed", value(part(t, r, catalog.Otsuka, "OPS100").Steps(), "camshaft_rpm"), c.parallelRPM, algebra)
	}
}

func TestWarnings(t *testing.T) {
	for want, d := range map[string]selection.Duty{
		"below Sejin's range":      with(gantry, func(d *selection.Linear) { d.ServiceFactor = 1.1 }),
		"below Kamo's range":       with(disc, func(d *selection.Rotary) { d.ServiceFactor = 0.9 }),
		"below Otsuka's 2.5":       with(conveyor, func(d *selection.IndexConveyor) { d.ServiceFactor, d.Geared = 2, true }),
		"below Otsuka's range":     with(guard, func(d *selection.TorqueLimiter) { d.ServiceFactor = 1.2 }),
		"below Tsubaki's range":    with(belt, func(d *selection.BackstopBelt) { d.ServiceFactor = 1.4 }),
		"Kamo states no top speed": with(gantry, func(d *selection.Linear) { d.SpeedMPerS = 3.1 }),
		"more than the stroke_mm":  with(gantry, func(d *selection.Linear) { d.StrokeMM = 3000 }),
		"more than the arc_deg":    with(disc, func(d *selection.Rotary) { d.ArcDeg = 90 }),
		"give it as unbalance_nm":  with(disc, func(d *selection.Rotary) { d.DecelS = 0.05 }),
		"the value of decel_s":     with(gantry, func(d *selection.Linear) { d.DecelS = 0.2 }),
		"fit a brake":              lift,
		"not a standard cam in OR": with(dial, func(d *selection.IndexTable) { d.IndexS = 0.2 }),
		"confirm each choice":      fan,
		"cannot run back":          with(belt, func(d *selection.BackstopBelt) { d.LiftM = 0 }),
		"general limit of 20000":   with(feeder, func(d *selection.ClutchIndex) { d.FeedDeg = 80 }),
		"MI-S":                     with(feeder, func(d *selection.ClutchIndex) { d.FeedDeg = 100 }),
		"limit of 50000":           with(feeder, func(d *selection.ClutchIndex) { d.FeedDeg = 170 }),
	} {
		says(t, selected(t, d).Warnings(), want)
	}
	if warnings := selected(t, gantry).Warnings(); len(warnings) > 0 {
		t.Errorf("a plain duty gives %q", warnings)
	}
}

func TestNearestMiss(t *testing.T) {
	for want, d := range map[string]selection.Duty{
		"CRC4014A": with(gantry, func(d *selection.Linear) { d.MassKg = 4000 }),
		"OB80": with(dial, func(d *selection.IndexTable) {
			d.Ratings = []selection.IndexerRating{{Model: "OB80", AllowableTorqueNm: 50}}
		}),
		"ORS100": with(dial, func(d *selection.IndexTable) {
			d.Ratings = []selection.IndexerRating{{Model: "ORS80", AllowableTorqueNm: 90}, {Model: "ORS100", AllowableTorqueNm: 150}}
		}),
	} {
		if miss, found := selected(t, d).NearestMiss(); !found || miss.Model != want {
			t.Errorf("got %q, %v, want %s", miss.Model, found, want)
		}
	}
	for _, d := range samples {
		if miss, found := selected(t, d).NearestMiss(); found {
			t.Errorf("%s has the miss %s", d.Kind(), miss.Model)
		}
	}
}
