package selection_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/selection"
	"pgregory.net/rapid"
)

func driven(change func(*selection.Drive)) selection.LinearCycle {
	return with(picker, func(d *selection.LinearCycle) { change(&d.Drive) })
}

// brakeStop gives the force and the deceleration of a stop, for a pinion of radius r.
func brakeStop(d selection.Drive, r, mass, weight float64) (force, decel float64) {
	braking := d.BrakeTorqueNm * d.Ratio / (r * d.Efficiency)
	drive := (d.InertiaKgM2 + d.GearboxInertiaKgM2) * d.Ratio * d.Ratio / (r * r * d.Efficiency)
	decel = (braking - weight) / (mass + drive)
	return braking - drive*decel, decel
}

func TestARackMustStandItsOwnBrake(t *testing.T) {
	r := hardCase(t, "brake-stop")
	d, c := r.Duty.(selection.LinearCycle), part(t, r, catalog.Kamo, "CRA1610A")
	force, decel := brakeStop(d.Drive, 0.16/(2*math.Pi), 300, 0)
	near(t, "the formula", catalog.Known(force), 2990, 0.003)
	near(t, "force", value(c.Steps(), "brake_stop_force_n"), force, 1e-9)
	near(t, "distance", value(c.Steps(), "brake_stop_distance_mm"), 1000*1.5*1.5/2/decel, 1e-9)
	if k := c.Governing(); c.Verdict != selection.Fail || k.Name != "estop_force" || k.Allowed != catalog.Known(2000) {
		t.Errorf("%s: %v", c.Verdict, k)
	}
	for given, want := range map[float64]float64{1000: force, 4000: 4000} {
		d.EStopForceN = given
		near(t, "the greater", checkOf(part(t, selected(t, d), catalog.Kamo, "CRA1610A"), "estop_force").Required, want,
			1e-9)
	}
}

// Each of the hoist's two pinions has half of 950 kg, and half the weight of 50 kg.
func TestABrakeStopsTheWorstStepEitherWay(t *testing.T) {
	d := with(hoist, func(d *selection.LinearCycle) { d.Drive, d.Drive.GearboxInertiaKgM2 = servo, 0.001 })
	force, decel := brakeStop(d.Drive, 0.384/(2*math.Pi), 475, 25*standardGravity)
	steps := part(t, selected(t, d), catalog.Kamo, "CRA3212A").Steps()
	near(t, "force", value(steps, "brake_stop_force_n"), force, 1e-9)
	near(t, "distance", value(steps, "brake_stop_distance_mm"), 1000/2/decel, 1e-9)

	d.Drive.BrakeTorqueNm = 2
	c := part(t, selected(t, d), catalog.Kamo, "CRA3212A")
	if checkOf(c, "brake_stop").Verdict() != selection.Fail ||
		value(c.Steps(), "brake_stop_distance_mm") != (catalog.Figure{}) {
		t.Errorf("a brake that cannot stop the load: %v", c.Checks)
	}
}

// The disc's RGF2510A-C30 has a ratio of 3, and an inertia of 407e-4.
func TestARingsBrake(t *testing.T) {
	d := with(disc, func(d *selection.Rotary) { d.Drive, d.UnbalanceNm = servo, 20 })
	torque, decel := brakeStop(servo, 1.0/3, 0.9+407e-4, 20)
	c := part(t, selected(t, d), catalog.Kamo, "RGF2510A-C30")
	near(t, "torque", checkOf(c, "estop_torque").Required, torque, 1e-9)
	near(t, "torque", value(c.Steps(), "brake_stop_torque_nm"), torque, 1e-9)
	near(t, "angle", value(c.Steps(), "brake_stop_angle_deg"), math.Pow(100*math.Pi/30, 2)/2/decel*180/math.Pi, 1e-9)
}

func TestHoldingNeedsAReserve(t *testing.T) {
	d := hardCase(t, "brake-reserve").Duty.(selection.LinearCycle)
	const holdingNm = 100 * standardGravity * 0.25 / (2 * math.Pi) / 10 // 3.90, for a brake of 3.95
	for given, factor := range map[float64]float64{1.2: 1.5, 1.5: 1.5, 2: 2} {
		d.ServiceFactor = given
		k := checkOf(part(t, selected(t, d), catalog.Kamo, "CRA2510A"), "motor_holding_torque")
		if near(t, "required", k.Required, factor*holdingNm, algebra); k.Verdict() != selection.Fail {
			t.Error(k)
		}
	}
}

func TestALongLoadNeedsTheThermalTime(t *testing.T) {
	r := hardCase(t, "long-cut")
	c := part(t, r, catalog.Kamo, "CRA2510A")
	if c.Verdict != selection.Unrated || checkOf(c, "motor_rms_torque").Verdict() != selection.Pass {
		t.Errorf("%s: %v", c.Verdict, c.Checks)
	}
	says(t, []string{c.Governing().String()}, "thermal_time_s")

	// The cut takes 3.116 N·m for 120 s, and by the next one the motor is cold.
	d := r.Duty.(selection.LinearCycle)
	d.Drive.ThermalTimeS = 200
	c = part(t, selected(t, d), catalog.Kamo, "CRA2510A")
	near(t, "thermal torque", value(c.Steps(), "motor_thermal_torque_nm"), 3.116*math.Sqrt(1-math.Exp(-0.6)), 0.002)
	checkVerdicts(t, []verdictCase{
		{d, catalog.Kamo, "CRA2510A", "fail", "motor_thermal_torque"},
		{
			with(d, func(d *selection.LinearCycle) { d.Drive.ThermalTimeS = 9000 }), catalog.Kamo, "CRA2510A",
			"pass", "peak_force",
		},
		{
			driven(func(d *selection.Drive) { d.RatedTorqueNm = 4 }), catalog.Kamo, "CRA2010A",
			"pass", "motor_rms_torque",
		},
	})
}

func TestAGearboxIsLoad(t *testing.T) {
	steps := part(t, selected(t, driven(func(d *selection.Drive) {
		d.InertiaKgM2, d.GearboxInertiaKgM2 = 0.001, 0.001
	})), catalog.Kamo, "CRA2010A").Steps()
	near(t, "inertia ratio", value(steps, "inertia_ratio"), 12.46, example)
	near(t, "peak torque, as with a rotor of 0.002", value(steps, "motor_peak_torque_nm"), 7.019, example)
}

func TestASmallerPartIsNamedWithItsRatio(t *testing.T) {
	r := hardCase(t, "motor-too-slow")
	says(t, r.Warnings(), "Kamo CRA2010A and RAS CRA2010A would carry the load, at a ratio of 2.5 at most.")
	steps := part(t, r, catalog.Kamo, "CRA2010A").Steps()
	near(t, "least", value(steps, "ratio_min"), 0, 0)
	near(t, "most", value(steps, "ratio_max"), 1500.0/600, 0)

	atSejin := judgedFile(t, file(t, "testdata/duties/motor-too-slow"),
		selection.Options{Vendor: catalog.Sejin, BestOnly: true})
	if got := atSejin.Warnings(); len(got) != 1 || !strings.HasPrefix(got[0], "Sejin CRP008 would") {
		t.Errorf("%q", got)
	}
	none := part(t, selected(t, driven(func(d *selection.Drive) { d.MaxSpeedRPM, d.PeakTorqueNm = 1500, 5 })),
		catalog.Kamo, "CRA2010A")
	if says(t, none.Notes(), "no ratio"); value(none.Steps(), "ratio_max") != (catalog.Figure{}) {
		t.Error("it has a range")
	}
}

// With no losses the peak is Jd·i·α + T/i, which is least at i = √(T/(Jd·α)).
func TestTheBestRatioHasTheGreatestMargin(t *testing.T) {
	const radius = 0.2 / (2 * math.Pi)
	d := selection.Linear{MassKg: 100, SpeedMPerS: 1, AccelS: 0.2, DecelS: 0.2, ServiceFactor: 1.5}
	d.OwnRacks = &[]selection.OwnRack{
		{Model: "R", LeadMM: 200, PeakForceN: 9e3, RatedForceN: 9e3, RatedRevolutions: 1e8},
	}
	d.Drive = selection.Drive{InertiaKgM2: 0.001, PeakTorqueNm: 4}
	a, b := 0.001*5/radius, 500*radius
	r := selected(t, d)
	steps := part(t, r, selection.Own, "R").Steps()
	near(t, "ratio", value(steps, "drive_ratio"), math.Sqrt(b/a), 0.001)
	near(t, "least", value(steps, "ratio_min"), (4-math.Sqrt(16-4*a*b))/(2*a), 0.001)
	near(t, "most", value(steps, "ratio_max"), (4+math.Sqrt(16-4*a*b))/(2*a), 0.001)
	assumes(t, r, selection.AssumedBestRatio, "drive.ratio", "give its ratio")

	// A top speed alone asks for no gearbox, unless the pinion's 300 rpm are too many.
	for rpm, want := range map[float64]float64{3000: 1, 150: 0.5} {
		d.Drive = selection.Drive{MaxSpeedRPM: rpm}
		near(t, "ratio", value(part(t, selected(t, d), selection.Own, "R").Steps(), "drive_ratio"), want, 0)
	}
	refused(t, driven(func(d *selection.Drive) { d.Ratio = 0 }), "drive.ratio is missing")
	long := driven(func(d *selection.Drive) { d.Ratio, d.MaxSpeedRPM = 0, 3000 })
	long.Cycle = slices.Repeat(long.Cycle, 51)
	refused(t, long, "up to 200 steps")
}

func TestEveryRatioInTheRangeHoldsAndNoneBeside(t *testing.T) {
	ranges := 0
	seeded.Check(t, func(t *rapid.T) {
		d := drawn[selection.LinearCycle](t)
		if d.Drive.RatedTorqueNm == 0 {
			d.Drive = servo
		}
		d.Drive.ThermalTimeS, d.EStopForceN = cmp.Or(d.Drive.ThermalTimeS, 100), 0
		at := func(ratio float64) selection.Candidate {
			d.Drive.Ratio = ratio
			r, err := selection.Verify(d, "CRA3212A", catalog.Kamo)
			if err != nil {
				t.Fatal(err)
			}
			return r.Candidates[0]
		}
		holds := func(ratio float64) bool {
			return !slices.ContainsFunc(at(ratio).Checks, func(k selection.Check) bool {
				return k.Verdict() == selection.Fail && k.Name != "peak_force" && k.Name != "life"
			})
		}
		steps, ratio := at(0).Steps(), draw(t, "ratio", 0.5, 100)
		least, most := number(steps, "ratio_min"), number(steps, "ratio_max")
		if math.IsNaN(most) {
			if holds(ratio) {
				t.Fatalf("there is no range, but %v holds", ratio)
			}
			return
		}
		ranges++
		bounded := least > 0
		least = max(least, 0.01)
		between := min(most, least+(most-least)*ratio/100)
		if !holds(least) || !holds(between) || !holds(most) || bounded && holds(least*0.998) || holds(most*1.002) {
			t.Fatalf("%v to %v is not the range", least, most)
		}
	})
	if ranges < 20 {
		t.Errorf("only %d duties had a range", ranges)
	}
}

func TestTheCurveIsCheckedAllThroughTheCycle(t *testing.T) {
	// The way back reaches 2400 rpm while it still accelerates. The law's greater peak comes at a low speed.
	const radius = 0.2 / (2 * math.Pi)
	const rampNm = 0.002*4*5/radius + ((120*5+0.01*120*standardGravity)*radius+10.5e-4*5/radius)/4/0.95
	curved := func(points ...selection.CurvePoint) selection.LinearCycle {
		return driven(func(d *selection.Drive) { d.PeakTorqueCurve = &points })
	}
	type point = selection.CurvePoint
	falling := curved(point{SpeedRPM: 2000, TorqueNm: 9}, point{SpeedRPM: 3000, TorqueNm: 1})
	r := selected(t, falling)
	c := part(t, r, catalog.Kamo, "CRA2010A")
	near(t, "required", checkOf(c, "motor_curve_torque").Required, rampNm, example)
	near(t, "allowed", checkOf(c, "motor_curve_torque").Allowed, 9-0.4*8, 1e-9)
	checkVerdicts(t, []verdictCase{
		{falling, catalog.Kamo, "CRA2010A", "fail", "motor_curve_torque"},
		{
			curved(point{SpeedRPM: 2000, TorqueNm: 7.1}, point{SpeedRPM: 3000, TorqueNm: 6}), catalog.Kamo, "CRA2010A",
			"pass", "motor_curve_torque",
		},
		{curved(point{SpeedRPM: 2300, TorqueNm: 50}), catalog.Kamo, "CRA2010A", "fail", "motor_speed"},
	})

	trace := traced(t, r, c)
	hardest := slices.MaxFunc(trace.Motor,
		func(p, q sizing.MotorPoint) int { return cmp.Compare(p.TorqueNm, q.TorqueNm) })
	if near(t, "the drawn peak", catalog.Known(hardest.TorqueNm), 7.019, example); len(trace.MotorCurve) != 3 {
		t.Errorf("the curve is drawn as %v", trace.MotorCurve)
	}
	falling.Cycle = slices.Repeat(falling.Cycle, 100)
	r = verified(t, falling, "CRA2010A", catalog.Kamo)
	if long := traced(t, r, r.Candidates[0]).Motor; len(long) > 500 || !slices.Contains(long, hardest) {
		t.Errorf("a long cycle has %d points, or has lost the peak", len(long))
	}
	_, err := selection.Select(curved(point{SpeedRPM: 9, TorqueNm: 1}, point{SpeedRPM: 9, TorqueNm: 1}))
	says(t, []string{fmt.Sprint(err)}, "drive.peak_torque_curve[1].speed_rpm is 9, want more than 9")
}

// With no friction the motor takes back all the kinetic energy, less the gearbox's share of the load's.
func TestTheEnergyThatComesBack(t *testing.T) {
	const radius, vm, avm = 0.2 / (2 * math.Pi), 1.7596, 5.4578
	const massKg = 0.95*(120+10.5e-4/radius/radius) + 0.002*16/radius/radius
	for _, c := range []struct {
		out          move
		speed, power float64
	}{
		{move{DistanceMM: 1800, SpeedMPerS: 2, AccelMPerS2: 5}, 2, 5 * 2},
		{move{DistanceMM: 1000, TimeS: 1, Law: "MS"}, vm, avm},
		{move{DistanceMM: 1000, TimeS: 1, Law: "parabolic"}, 2, 4 * 2},
	} {
		back := c.out
		back.DistanceMM *= -1
		d := with(picker, func(d *selection.LinearCycle) { d.Friction, d.Cycle = 0, []move{c.out, back} })
		steps := verified(t, d, "CRA2010A", catalog.Kamo).Candidates[0].Steps()
		near(t, "energy", value(steps, "regen_energy_j"), 2*massKg*c.speed*c.speed/2, example)
		near(t, "power", value(steps, "regen_peak_power_w"), massKg*c.power, 0.001)
	}
}

func TestTheStretchesGiveTheRMSAndTheMotor(t *testing.T) {
	for _, d := range []selection.Duty{picker, swing, with(lift, func(d *selection.Linear) { d.Drive = servo })} {
		r := selected(t, d)
		c := r.Candidates[0]
		stretches, err := r.Stretches(c)
		if err != nil {
			t.Fatal(err)
		}
		var timeS, load, heat, energy, peak float64
		for _, s := range stretches {
			timeS, load = timeS+s.TimeS, load+s.RMSLoad*s.RMSLoad*s.TimeS
			heat += s.Motor.RMSTorqueNm * s.Motor.RMSTorqueNm * s.TimeS
			energy, peak = energy+s.Motor.RegenEnergyJ, max(peak, s.Motor.PeakTorqueNm)
		}
		for key, want := range map[string]float64{
			"motor_rms_torque_nm": math.Sqrt(heat / timeS), "regen_energy_j": energy, "motor_peak_torque_nm": peak,
		} {
			near(t, key, value(c.Steps(), key), want, 1e-9)
		}
		if d.Kind() == "linear-cycle" {
			near(t, "RMS force", catalog.Known(math.Sqrt(load/timeS)), 393.2, example)
		}
	}
}

func TestADriveAtTheEndsOfEveryRange(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		end := func(most float64) float64 { return rapid.SampledFrom([]float64{1e-6, 1, most}).Draw(t, "end") }
		d := selection.Linear{
			MassKg: end(1e9), SpeedMPerS: end(1e9), AccelS: end(1e9), DecelS: end(1e9),
			InclineDeg: end(90), ServiceFactor: 1,
			OwnRacks: &[]selection.OwnRack{{
				Model: "R", LeadMM: end(1e5), PeakForceN: 1e9, RatedForceN: end(1e9), RatedRevolutions: end(1e15),
				EStopForceN: end(1e9), MaxSpeedMPerS: 1e9, PinionInertiaKgM2: end(1e9), LifeExponent: 20,
			}},
		}
		d.Drive = selection.Drive{
			Ratio: rapid.SampledFrom([]float64{0, 1e-6, 1e4}).Draw(t, "ratio"), Efficiency: end(1),
			InertiaKgM2:   end(1e9),
			RatedTorqueNm: end(1e9), BrakeTorqueNm: end(1e9), ThermalTimeS: end(1e9),
			PeakTorqueCurve: &[]selection.CurvePoint{{SpeedRPM: end(1e9), TorqueNm: end(1e9)}},
		}
		r, err := selection.Judge(d, selection.Options{Part: "R", Headroom: true})
		if err != nil {
			t.Fatal(err)
		}
		traced(t, r, r.Candidates[0])
		text, err := json.Marshal(r)
		if err != nil || bytes.Contains(text, []byte("NaN")) || bytes.Contains(text, []byte("cannot be worked out")) {
			t.Fatalf("%v in %s", err, text)
		}
	})
}

// CRA2010A's pinion turns at 300 rpm, so these limits hold from a ratio of 1.0002 to 1.0008.
func TestARangeWithNoRoundRatioInItIsKept(t *testing.T) {
	d := selection.Linear{MassKg: 100, SpeedMPerS: 1, AccelS: 0.5, DecelS: 0.5, ServiceFactor: 1.5}
	d.Drive.Ratio = 1
	direct := number(verified(t, d, "CRA2010A", catalog.Kamo).Candidates[0].Steps(), "motor_peak_torque_nm")
	d.Drive = selection.Drive{PeakTorqueNm: direct / 1.0002, MaxSpeedRPM: 300 * 1.0008}
	c := verified(t, d, "CRA2010A", catalog.Kamo).Candidates[0]
	for _, key := range []string{"drive_ratio", "ratio_min", "ratio_max"} {
		if ratio := number(c.Steps(), key); c.Verdict != selection.Pass || !(ratio >= 1.0002 && ratio <= 1.0008) {
			t.Errorf("%s with a %s of %v", c.Verdict, key, ratio)
		}
	}
}
