package selection_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

// These results once looked safer than they were.
func TestNoPassThatAReviewerWouldStrikeOut(t *testing.T) {
	type linear = selection.Linear
	type rotary = selection.Rotary
	const kamo, ras, sejin = catalog.Kamo, catalog.RAS, catalog.Sejin
	loose := with(gantry, func(d *linear) { d.Mounting = catalog.AllowableMounting })
	keyed := with(gantry, func(d *linear) { d.Keyway = true })
	tapped := with(gantry, func(d *linear) { d.MassKg, d.ExternalForceN, d.BottomTaps = 10, 0, true })
	dry := func(speed float64) linear {
		return with(gantry, func(d *linear) { d.MassKg, d.SpeedMPerS, d.DryRunning = 10, speed, true })
	}
	heavy := func(lifeH float64) rotary {
		return rotary{
			InertiaKgM2: 100, MassKg: 100, SpeedRPM: 60, AccelS: 0.6, SteadyS: 3, DecelS: 0.6, ServiceFactor: 1.5,
			RollerOptions: selection.RollerOptions{LifeH: lifeH},
		}
	}
	checkVerdicts(t, []verdictCase{
		{with(gantry, func(d *linear) { d.ServiceFactor = 0.5 }), kamo, "CRA1210A", "fail", "peak_force"},
		{with(disc, func(d *rotary) { d.ServiceFactor = 0.5 }), kamo, "RGF1610A-C50", "fail", "peak_torque"},
		{loose, kamo, "CRA2010A", "fail", "peak_force"},
		{loose, ras, "CRA2010A", "fail", "peak_force"},
		{
			with(loose, func(d *linear) { d.EStopForceN = 4000 }), kamo, "CRA2510A", "fail", "estop_force",
		}, // 4800 of 4400
		{
			with(disc, func(d *rotary) { d.Mounting, d.ServiceFactor = catalog.AllowableMounting, 1.7 }), kamo,
			"RGF2510A-C30", "fail", "peak_torque",
		},
		{with(gantry, func(d *linear) { d.MassKg, d.SpeedMPerS = 1, 30 }), kamo, "CRA2010A", "unrated", "speed"},
		{
			rotary{InertiaKgM2: 0.01, MassKg: 1, SpeedRPM: 3000, AccelS: 9, DecelS: 9, ServiceFactor: 1.5}, kamo,
			"RGF1610A-C30", "unrated", "speed",
		},
		{heavy(1e6), sejin, "CGE180-S-i2-360", "fail", "life"},
		{heavy(1e3), sejin, "CGE180-S-i2-360", "unrated", "peak_torque"},

		{keyed, kamo, "CRA2010A", "fail", "peak_force"}, // 1319 of 1200
		{keyed, kamo, "CRA2510A", "pass", "peak_force"},
		{keyed, ras, "CRA2510A", "unrated", "keyway"},
		{keyed, sejin, "CRP008", "pass", "mean_force"},
		{
			with(disc, func(d *rotary) { d.Keyway, d.ServiceFactor = true, 1.7 }), kamo, "RGF2510A-C30",
			"fail", "peak_torque",
		}, // 218 of 0.8 × 3 × 87.5
		{tapped, kamo, "CRA1210A", "fail", "bottom_taps"},
		{tapped, kamo, "CRA1610A", "pass", "peak_force"},
		{tapped, sejin, "CRP008", "unrated", "bottom_taps"},
		{
			with(tapped, func(d *linear) { d.BottomTaps, d.Finish = false, "blackened" }), kamo,
			"CRA1210A", "fail", "finish",
		},
		{with(gantry, func(d *linear) { d.Finish = "fluorine-black-chrome" }), ras, "CRA2010A", "fail", "finish"},
		{dry(1), sejin, "CRP008", "pass", "dry_speed"},
		{dry(2), sejin, "CRP008", "unrated", "dry_speed"},
		{dry(2.1), sejin, "CRP008", "fail", "dry_speed"},
		{dry(1), kamo, "CRA2010A", "unrated", "dry_running"},
		{with(dry(1), func(d *linear) { d.LifeH = 1000 }), sejin, "CRP008", "unrated", "life"},
	})
}

func TestTheServiceFactorShows(t *testing.T) {
	for given, want := range map[float64]float64{1.5: 1319.13, 0.5: 879.42} {
		r := selected(t, with(gantry, func(d *selection.Linear) { d.ServiceFactor = given }))
		near(t, "factor", value(r.Steps(), "service_factor"), max(given, 1), 0)
		near(t, "force", value(r.Steps(), "design_force_n"), want, example)
		near(t, "radial load", value(part(t, r, catalog.Kamo, "CRA2010A").Steps(), "radial_force_n"),
			want*math.Tan(30.1*math.Pi/180), example)
	}
}

func TestAPartShowsItsSizeAndAccuracy(t *testing.T) {
	racks, rings := selected(t, gantry), selected(t, disc)
	for _, c := range []struct {
		part selection.Candidate
		key  string
		want float64
	}{
		{part(t, racks, catalog.Kamo, "CRA2010A"), "accuracy_um", 65},
		{part(t, racks, catalog.RAS, "CRA2010A"), "accuracy_um", 150},
		{part(t, racks, catalog.Sejin, "CRP008"), "accuracy_um", 25},
		{part(t, rings, catalog.Kamo, "RGF2510A-C30"), "accuracy_um", 65},
		{part(t, rings, catalog.Kamo, "RGF2510A-C30"), "outer_diameter_mm", 254},
		{part(t, rings, catalog.Sejin, "CGE015-S-i4-250"), "ring_diameter_mm", 400},
		{part(t, rings, catalog.Sejin, "CGI015-S-i4-150"), "ring_diameter_mm", 400},
	} {
		near(t, c.part.Model+" "+c.key, value(c.part.Steps(), c.key), c.want, algebra)
	}
}

func TestKamosOptionsAreOrdered(t *testing.T) {
	for finish, want := range map[string]string{
		"fluorine-black-chrome": "1 CPA2010B-3A, 1 CRA2010A-2AY-L1000X3+L500X1, 1 CJ20B",
		"blackened":             "1 CPA2010B-4A, 1 CRA2010A-1AY-L1000X3+L500X1, 1 CJ20B",
	} {
		c := part(t, selected(t, with(gantry, func(d *selection.Linear) { d.Finish, d.BottomTaps = finish, true })),
			catalog.Kamo, "CRA2010A")
		if got := order(c); got != want || c.Verdict != selection.Pass {
			t.Errorf("%s: %s with %q, want %q", finish, c.Verdict, got, want)
		}
	}
}

func TestAMoveUnderOneTurnIsWarnedOf(t *testing.T) {
	for _, d := range []selection.Duty{
		selection.Linear{
			MassKg: 50, SpeedMPerS: 0.04, AccelS: 0.05, DecelS: 0.05, ServiceFactor: 1.5, StrokeMM: 900,
			RollerOptions: selection.RollerOptions{LifeH: 20000},
		},
		with(picker, func(d *selection.LinearCycle) {
			d.Cycle = []move{{DistanceMM: 30, TimeS: 1, Law: "MS"}, {DistanceMM: -30, TimeS: 1, Law: "MS"}}
		}),
		with(station, func(d *selection.RotaryCycle) {
			d.Cycle = []turn{{AngleDeg: 5, TimeS: 1, Law: "MS"}, {AngleDeg: -5, TimeS: 1, Law: "MS"}}
		}),
	} {
		says(t, selected(t, d).Warnings(), "the same rollers take every move")
	}
	onwards := with(station, func(d *selection.RotaryCycle) { d.Cycle = []turn{{AngleDeg: 5, TimeS: 1, Law: "MS"}} })
	if text := strings.Join(selected(t, onwards).Warnings(), ""); strings.Contains(text, "rollers") {
		t.Errorf("a table that goes round gives %q", text)
	}
}

func TestAnUnbalancedRingNeedsABrake(t *testing.T) {
	says(t, selected(t, with(turntable, func(d *selection.Rotary) { d.UnbalanceNm = 5 })).Warnings(), "fit a brake")
}

func TestChecksNotMadeOfRacksAndRings(t *testing.T) {
	for want, d := range map[string]selection.Duty{
		"estop_force life": gantry, "estop_force": lift, "estop_torque life": station,
		"estop_force life motor_speed motor_peak_torque motor_rms_torque inertia_ratio": picker,
		"": with(hoist, func(d *selection.LinearCycle) { d.EStopForceN, d.LifeCycles, d.Drive = 9000, 1e6, servo }),
	} {
		var names []string
		for _, u := range selected(t, d).Unchecked() {
			names = append(names, u.Name)
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%s: %q, want %q", d.Kind(), got, want)
		}
	}
}

func TestVerifyingRacksAndRings(t *testing.T) {
	slowSwing := with(station, func(d *selection.RotaryCycle) {
		d.Cycle = []turn{{AngleDeg: 100, TimeS: 3, Law: "MS"}, {AngleDeg: -100, TimeS: 3, Law: "MS"}}
	})
	asking := func(change func(*selection.Linear)) selection.Duty { return with(gantry, change) }
	for _, c := range []struct {
		duty      selection.Duty
		code      string
		vendor    catalog.Vendor
		verdict   selection.Verdict
		governing string
	}{
		{gantry, "CRA2010A-1AF-L1000X3+L500X1", catalog.Kamo, "pass", "rack_length"},
		{gantry, "CRA2010A-1AF-L1000X3+L400X1", catalog.Kamo, "fail", "rack_length"},
		{gantry, "CPA2010B-1A/CRA2010A-1AF-L1000X3", catalog.Kamo, "fail", "rack_length"},
		{gantry, "CRA2010A-1AF-L900X4", catalog.Kamo, "fail", "joints"},
		{gantry, "CRA2010A-1AF-L1000", catalog.RAS, "pass", "peak_force"},
		{gantry, "CPA1610B-1A", catalog.Kamo, "fail", "peak_force"},
		{gantry, "CRP008-R-S-1000", "", "pass", "mean_force"},
		{hoist, "CRA2010A-1AF-L1000X3", catalog.Kamo, "fail", "peak_force"},
		{
			asking(func(d *selection.Linear) { d.Finish = "black-chrome" }), "CRA2010A-1AF-L1000",
			catalog.Kamo, "fail", "finish",
		},
		{
			asking(func(d *selection.Linear) { d.Finish = "black-chrome" }), "CRA2010A-2AF-L1000", catalog.Kamo,
			"pass", "peak_force",
		},
		{
			asking(func(d *selection.Linear) { d.Grade = "premium" }), "CRA2010A-1AF-L1000",
			catalog.Kamo, "fail", "grade",
		},
		{
			asking(func(d *selection.Linear) { d.BottomTaps = true }), "CRA2010A-1AF-L1000", catalog.Kamo,
			"fail", "bottom_taps",
		},
		{
			asking(func(d *selection.Linear) { d.PinionFixing = "key" }), "CRP008-P-A-B08M06030", "",
			"fail", "pinion_fixing",
		},
		{disc, "RGF2510A-1A-C30/CPA2510B-1A", "", "pass", "peak_torque"},
		{turntable, "CGI015-S-i4-150", "", "pass", "peak_torque"},
		{station, "RGD1610A-1A-C400-A36X9", "", "fail", "arc"},
		{slowSwing, "RGD1610A-1A-C400-A36X3", "", "pass", "arc"},
		{slowSwing, "RGD1610A-1A-C400-A36X2+A18X1", "", "fail", "arc"},
	} {
		r, err := selection.Verify(c.duty, c.code, c.vendor)
		if err != nil || len(r.Candidates) != 1 {
			t.Errorf("%s: %v, %v", c.code, r, err)
			continue
		}
		if got := r.Candidates[0]; got.Verdict != c.verdict || got.Governing().Name != c.governing {
			t.Errorf("%s: %s (%v), want %s by %s", c.code, got.Verdict, got.Governing(), c.verdict, c.governing)
		}
	}

	// A full circle is heavier than the three segments that the swing needs.
	r, err := selection.Verify(swing, "RGD1610A-1B-C400-A36X10", "")
	if err != nil {
		t.Fatal(err)
	}
	near(t, "inertia", value(r.Candidates[0].Steps(), "ring_inertia_kg_m2"), 28.92, algebra)
	near(t, "accuracy in the code's grade", value(r.Candidates[0].Steps(), "accuracy_um"), 40+100, algebra)
	if r, _ = selection.Verify(gantry, "CPA2010B-1A", catalog.Kamo); !slices.ContainsFunc(r.Candidates[0].Notes(),
		func(n string) bool { return strings.Contains(n, "stroke is not checked") }) {
		t.Errorf("a lone pinion has the notes %q", r.Candidates[0].Notes())
	}
}

func TestShortStrokesBesideALongMoveAreWarnedOf(t *testing.T) {
	move := func(mm float64) selection.LinearStep {
		return selection.LinearStep{DistanceMM: mm, SpeedMPerS: 1, AccelMPerS2: 5}
	}
	d := selection.LinearCycle{
		MassKg: 100, ServiceFactor: 1.5, Cycle: []selection.LinearStep{move(400), move(600), move(-1000)},
	}
	r := selected(t, d)
	near(t, "turns out and back", value(part(t, r, catalog.Kamo, "CRA2010A").Steps(), "pinion_turns"), 1000.0/200,
		algebra)
	if all := strings.Join(r.Warnings(), " "); strings.Contains(all, "same rollers") {
		t.Errorf("a move of five turns is told %q", all)
	}

	d.Cycle = append(d.Cycle, slices.Repeat([]selection.LinearStep{move(10), move(-10)}, 99)...)
	r = selected(t, d)
	near(t, "turns with 198 pecks", value(part(t, r, catalog.Kamo, "CRA2010A").Steps(), "pinion_turns"),
		(2000.0+1980)/200/200, algebra)
	says(t, r.Warnings(), "same rollers")
}

func TestWarningsKeepToTheVendor(t *testing.T) {
	r := selected(t, with(gantry, func(d *selection.Linear) {
		d.ServiceFactor, d.SpeedMPerS, d.Mounting = 1.1, 4, catalog.AllowableMounting
	}))
	for vendor, want := range map[catalog.Vendor][2]int{
		"": {1, 2}, catalog.Kamo: {1, 0}, catalog.Sejin: {0, 2}, catalog.RAS: {0, 0},
	} {
		narrowed, err := r.ForVendor(vendor)
		if err != nil {
			t.Fatal(err)
		}
		all := strings.Join(narrowed.Warnings(), " ")
		if got := [2]int{strings.Count(all, "Kamo"), strings.Count(all, "Sejin")}; got != want {
			t.Errorf("for %q, Kamo and Sejin are named %v times, want %v: %s", vendor, got, want, all)
		}
	}
}

// A counterweight falls at g at the most.
func TestNoRackPassesWithASlackRope(t *testing.T) {
	lifting := func(accel, counterweightKg float64) selection.LinearCycle {
		return selection.LinearCycle{MassKg: 50, CounterweightKg: counterweightKg, InclineDeg: 90, ServiceFactor: 1.5,
			Cycle: []selection.LinearStep{
				{DistanceMM: 1000, SpeedMPerS: 1, AccelMPerS2: accel},
				{DistanceMM: -1000, SpeedMPerS: 1, AccelMPerS2: 2},
			}}
	}
	checkVerdicts(t, []verdictCase{
		{lifting(9.8, 50), catalog.Kamo, "CRA2510A", selection.Pass, "peak_force"},
		{lifting(9.9, 0), catalog.Kamo, "CRA2510A", selection.Pass, "peak_force"},
		{lifting(9.9, 50), catalog.Kamo, "CRA2510A", selection.Unrated, "rope"},
		{lifting(9.9, 50), catalog.Sejin, "CRP040", selection.Unrated, "rope"},
		{lifting(9.9, 50), catalog.Kamo, "CRA1610A", selection.Fail, "peak_force"}, // 1.5 × 100 × 9.9 against 1000 N
	})
}
