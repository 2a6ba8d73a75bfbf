package selection_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

type (
	move = selection.LinearStep
	turn = selection.RotaryStep
)

const standardGravity = 9.80665

var (
	picker = selection.LinearCycle{
		MassKg: 120, Friction: 0.01, ServiceFactor: 1.5,
		Cycle: []move{
			{DistanceMM: 1800, TimeS: 1.6, Law: "modified-sine", PayloadKg: 60}, {DwellS: 0.5},
			{DistanceMM: -1800, SpeedMPerS: 2, AccelMPerS2: 5}, {DwellS: 1},
		},
		RollerOptions: selection.RollerOptions{Drive: selection.Drive{Ratio: 4, Efficiency: 0.95, InertiaKgM2: 0.002}},
	}
	hoist = selection.LinearCycle{
		MassKg: 400, CounterweightKg: 450, InclineDeg: 90, Pinions: 2, Friction: 0.01, ServiceFactor: 1.5,
		Cycle: []move{
			{DistanceMM: 2000, TimeS: 2.25, RampS: 0.25, PayloadKg: 100}, {DwellS: 2, PayloadKg: 100},
			{DistanceMM: -2000, TimeS: 2.25, RampS: 0.25}, {DwellS: 2},
		},
	}
	station = selection.RotaryCycle{
		Bodies: []selection.Body{
			{Shape: "cylinder", MassKg: 79, DiameterMM: 800}, {Shape: "point", MassKg: 10, OffsetMM: 325, Count: 4},
		},
		ServiceFactor: 1.5,
		Cycle:         []turn{{AngleDeg: 90, TimeS: 0.8, Law: "modified-sine"}, {DwellS: 3.2}},
	}
	swing = selection.RotaryCycle{
		InertiaKgM2: 3, MassKg: 40, Friction: 0.03, LoadDiameterM: 0.4, UnbalanceNm: 25, ServiceFactor: 1.5,
		Cycle: []turn{
			{
				AngleDeg: 100, TimeS: 1, RampS: 0.2, PayloadKg: 8, PayloadOffsetMM: 500,
				PayloadInertiaKgM2: 0.1, WorkTorqueNm: 12,
			}, {DwellS: 1},
			{AngleDeg: -100, SpeedRPM: 30, AccelRadPerS2: 9},
		},
		RollerOptions: selection.RollerOptions{Drive: servo},
	}
	servo = selection.Drive{
		Ratio: 5, Efficiency: 0.9, InertiaKgM2: 0.004,
		MaxSpeedRPM: 5000, PeakTorqueNm: 45, RatedTorqueNm: 15, BrakeTorqueNm: 12, MaxInertiaRatio: 30,
	}
)

func number(steps []selection.Step, key string) float64 {
	if v, known := value(steps, key).Value(); known {
		return v
	}
	return math.NaN()
}

func TestCycleSamples(t *testing.T) {
	for _, c := range []struct {
		duty    selection.Duty
		results map[string]float64
		model   string
		cycles  float64
		order   string
	}{
		{
			picker, map[string]float64{"peak_force_n": 717.28, "rms_force_n": 393.20, "cycle_s": 4.4}, "CRA2010A",
			3.796e7, "1 CPA2010B-1A, 1 CRA2010A-1AF-L1000X1+L900X1, 1 CJ20B",
		},
		{
			hoist, map[string]float64{"peak_force_n": 4290.3, "rms_force_n": 1330.4, "cycle_s": 8.5}, "CRA3212A",
			1.0993e8, "2 CPA3212B-1A, 2 CRA3212A-1AF-L992X2+L224X1, 1 CJ32B",
		},
		{
			station, map[string]float64{
				"load_inertia_kg_m2": 10.545, "peak_torque_nm": 143.07,
				"rms_torque_nm": 143.07 * math.Sqrt(0.5*0.8/4), "cycle_s": 4,
			}, "RGF1610A-C100", 0, "",
		},
	} {
		r := selected(t, c.duty)
		for key, want := range c.results {
			near(t, key, value(r.Steps(), key), want, example)
		}
		best := r.Best()[0]
		if best.Model != c.model || best.Verdict != selection.Pass || c.order != "" && order(best) != c.order {
			t.Errorf("got %s, %s with %q; want %s with %q", best.Model, best.Verdict, order(best), c.model, c.order)
		}
		if c.cycles > 0 {
			near(t, "cycles", value(best.Steps(), "life_cycles"), c.cycles, example)
			near(t, "running hours", value(best.Steps(), "life_running_h"), c.cycles*c.results["cycle_s"]/3600, example)
		}
	}
}

// Each law goes out and back on a slope, and is summed here in many small steps.
// The limit is half the 0.1% that is promised.
func TestMeansAreTheIntegralsOfEveryLaw(t *testing.T) {
	const steps, mass, stroke, timeS, radius = 20000, 100, 1.0, 0.8, 0.1 / math.Pi
	for _, name := range append(cam.Names(), "mcv95", "MS reversed", "trapecloid reversed") {
		law, err := cam.ByName(name)
		if err != nil {
			t.Fatal(err)
		}
		if name == "constant-velocity" {
			continue
		}
		for _, c := range []struct{ inclineDeg, friction, efficiency float64 }{
			{0, 0, 0.5}, {20, 0.3, 0.7}, {90, 0, 0.9},
		} {
			sin, cos := math.Sincos(c.inclineDeg * math.Pi / 180)
			var byTurns, byTime, squares, motorSquares, peak, motorPeak float64
			for _, way := range []float64{1, -1} {
				for i := range steps {
					at := law.At((float64(i) + 0.5) / steps)
					a := way * at.A * stroke / timeS / timeS
					force := mass * (a + standardGravity*(sin+way*c.friction*cos))
					wear := force * force * force * math.Cbrt(force) / (2 * steps)
					byTurns, byTime, squares = byTurns+wear*at.V, byTime+wear, squares+force*force/(2*steps)
					torque := (force*radius + 10.5e-4*a/radius) / 4
					if torque*way > 0 {
						torque /= c.efficiency
					} else {
						torque *= c.efficiency
					}
					torque += 0.002 * 4 * a / radius
					motorSquares += torque * torque / (2 * steps)
					peak, motorPeak = max(peak, math.Abs(force)), max(motorPeak, math.Abs(torque))
				}
			}
			d := selection.LinearCycle{MassKg: mass, InclineDeg: c.inclineDeg, Friction: c.friction,
				ServiceFactor: 1.5, Cycle: []move{
					{DistanceMM: 1000 * stroke, TimeS: timeS, Law: name},
					{DistanceMM: -1000 * stroke, TimeS: timeS, Law: name},
				}}
			d.Drive = selection.Drive{Ratio: 4, Efficiency: c.efficiency, InertiaKgM2: 0.002}
			r, what := selected(t, d), fmt.Sprint(name, c, " ")
			kamo, sejin := part(t, r, catalog.Kamo, "CRA2010A").Steps(), part(t, r, catalog.Sejin, "CRP008").Steps()
			near(t, what+"peak", value(r.Steps(), "peak_force_n"), peak, example)
			near(t, what+"RMS", value(r.Steps(), "rms_force_n"), math.Sqrt(squares), example)
			near(t, what+"by revolutions", value(kamo, "mean_force_n"), math.Pow(byTurns, 0.3), example)
			near(t, what+"by time", value(sejin, "mean_force_n"), math.Pow(byTime, 0.3), example)
			near(t, what+"motor's peak", value(kamo, "motor_peak_torque_nm"), motorPeak, example)
			near(t, what+"motor's RMS", value(kamo, "motor_rms_torque_nm"), math.Sqrt(motorSquares), example)
		}
	}
}

func TestAShortMoveIsATriangle(t *testing.T) {
	r := selected(t, with(picker, func(d *selection.LinearCycle) {
		d.Cycle = []move{
			{DistanceMM: -200, SpeedMPerS: 2, AccelMPerS2: 5}, {DistanceMM: 200, SpeedMPerS: 2, AccelMPerS2: 5},
		}
	}))
	near(t, "speed", value(r.Steps(), "top_speed_m_s"), 1, algebra)
	near(t, "time", value(r.Steps(), "cycle_s"), 0.8, algebra)
	near(t, "extent", value(r.Steps(), "extent_mm"), 200, 0)
}

func TestADwellHoldsItsPayload(t *testing.T) {
	d := with(hoist, func(d *selection.LinearCycle) {
		d.Cycle, d.Drive = append(slices.Clip(d.Cycle), move{DwellS: 1, PayloadKg: 2050}), servo
	})
	r := selected(t, d)
	near(t, "peak", value(r.Steps(), "peak_force_n"), 2000*standardGravity, algebra)
	c := part(t, r, catalog.Kamo, "CRA3212A")
	near(t, "life, which standing does not use up", value(c.Steps(), "life_cycles"), 1.0993e8, example)
	near(t, "holding torque", value(c.Steps(), "motor_holding_torque_nm"),
		1000*standardGravity*0.384/(2*math.Pi)/5, algebra)
	if c.Verdict != selection.Fail {
		t.Errorf("3600 N %s under 9807 N", c.Verdict)
	}
}

// The hoist's Kamo 3212: each motor has half the force, at a radius of 384 mm/2π.
func TestTheHoistsMotor(t *testing.T) {
	const radius, pinion = 0.384 / (2 * math.Pi), 169e-4
	torque := func(mass, static, a, way float64) float64 {
		load := ((mass*a+static)/2*radius + pinion*a/radius) / 5
		if load*way > 0 {
			return load/0.9 + 0.004*5*a/radius
		}
		return load*0.9 + 0.004*5*a/radius
	}
	const up, down = 50 * standardGravity, -50 * standardGravity
	const held = up / 2 * radius / 5
	heat := 4 * held * held
	for _, p := range [][5]float64{
		{950, up, 4, 1, 0.25}, {950, up, 0, 1, 1.75}, {950, up, -4, 1, 0.25}, {850, down, -4, -1, 0.25},
		{850, down, 0, -1, 1.75}, {850, down, 4, -1, 0.25},
	} {
		heat += math.Pow(torque(p[0], p[1], p[2], p[3]), 2) * p[4]
	}
	steps := part(t, selected(t, with(hoist, func(d *selection.LinearCycle) { d.Drive = servo })),
		catalog.Kamo, "CRA3212A").Steps()
	for key, want := range map[string]float64{
		"motor_rpm": 60 / 0.384 * 5, "motor_peak_torque_nm": torque(950, up, 4, 1),
		"motor_rms_torque_nm":     math.Sqrt(heat / 8.5),
		"motor_holding_torque_nm": held, "inertia_ratio": (475*radius*radius + pinion) / 25 / 0.004,
	} {
		near(t, key, value(steps, key), want, 1e-9)
	}
}

// The disc's RGF2510A-C30 has a ratio of 3, and inertias of 407e-4 and 25.5e-4.
func TestARingsMotor(t *testing.T) {
	const alpha, inertia = 100 * math.Pi / 30 / 0.1, (0.9+407e-4)/9 + 25.5e-4
	steps := part(t, selected(t, with(disc, func(d *selection.Rotary) { d.Drive = servo })), catalog.Kamo,
		"RGF2510A-C30").Steps()
	near(t, "speed", value(steps, "motor_rpm"), 1500, algebra)
	near(t, "peak", value(steps, "motor_peak_torque_nm"), 0.004*15*alpha+(inertia*3*alpha+10)/5/0.9, 1e-9)
	near(t, "ratio", value(steps, "inertia_ratio"), inertia/25/0.004, 1e-9)
}

func TestCycleVerdicts(t *testing.T) {
	type axis = selection.LinearCycle
	const kamo = catalog.Kamo
	checkVerdicts(t, []verdictCase{
		{hoist, kamo, "CRA2010A", "fail", "peak_force"}, // which its net 50 kg would pass
		{with(hoist, func(d *axis) { d.Pinions = 0 }), kamo, "CRA4012A", "fail", "peak_force"},
		{with(hoist, func(d *axis) { d.EStopForceN = 14400 }), kamo, "CRA3212A", "pass", "estop_force"},
		{with(hoist, func(d *axis) { d.EStopForceN = 14401 }), kamo, "CRA3212A", "fail", "estop_force"},
		{with(picker, func(d *axis) { d.LifeCycles = 3.79e7 }), kamo, "CRA2010A", "pass", "life_cycles"},
		{with(picker, func(d *axis) { d.LifeCycles = 3.8e7 }), kamo, "CRA2010A", "fail", "life_cycles"},
		{with(picker, func(d *axis) { d.LifeRunningH = 46000 }), kamo, "CRA2010A", "pass", "life_running"},
		{with(picker, func(d *axis) { d.LifeRunningH = 47000 }), kamo, "CRA2010A", "fail", "life_running"},
		{with(picker, func(d *axis) { d.LifeH = 46000 }), kamo, "CRA2010A", "fail", "life"},
		{driven(func(d *selection.Drive) { d.MaxSpeedRPM = 2400 }), kamo, "CRA2010A", "pass", "motor_speed"},
		{driven(func(d *selection.Drive) { d.MaxSpeedRPM = 2399 }), kamo, "CRA2010A", "fail", "motor_speed"},
		{driven(func(d *selection.Drive) { d.PeakTorqueNm = 7 }), kamo, "CRA2010A", "fail", "motor_peak_torque"},
		{driven(func(d *selection.Drive) { d.RatedTorqueNm = 3.8 }), kamo, "CRA2010A", "fail", "motor_rms_torque"},
		{driven(func(d *selection.Drive) { d.MaxInertiaRatio = 5 }), kamo, "CRA2010A", "fail", "inertia_ratio"},
		{
			with(hoist, func(d *axis) { d.Drive = selection.Drive{Ratio: 5, BrakeTorqueNm: 4.4} }), kamo, "CRA3212A",
			"fail", "motor_holding_torque",
		},
		{
			with(hoist, func(d *axis) { d.Drive = selection.Drive{Ratio: 5, BrakeTorqueNm: 2.9} }), kamo, "CRA3212A",
			"fail", "brake_stop",
		},
	})
}

func TestARingsSteps(t *testing.T) {
	r := selected(t, swing)
	const alpha = 100 * math.Pi / 180 / 0.8 / 0.2
	near(t, "peak", value(r.Steps(), "peak_torque_nm"), (3+2+0.1)*alpha+0.03*48*standardGravity*0.4+12+25, algebra)
	if got, want := order(part(t, r, catalog.Kamo, "RGD1610A-C400")), "A36X3, "; !strings.Contains(got, want) {
		t.Errorf("a swing of 100° orders %q, want %q", got, want)
	}
	onwards := selected(t, with(station, func(d *selection.RotaryCycle) { d.ArcDeg = 100 }))
	near(t, "a table that goes round", value(part(t, onwards, catalog.Kamo, "RGD1610A-C400").Steps(), "usable_arc_deg"),
		360, 0)
	says(t, onwards.Warnings(), "needs a full circle")
	says(t, selected(t, with(swing, func(d *selection.RotaryCycle) { d.Drive.BrakeTorqueNm = 0 })).Warnings(),
		"fit a brake")
}

func TestBadCycles(t *testing.T) {
	back := move{DistanceMM: -100, TimeS: 1, RampS: 0.5}
	for want, step := range map[string]move{
		"cycle does not come back: it ends 150.5 mm from where it began, so add a move of -150.5 mm": {
			DistanceMM: 250.5, TimeS: 1, Law: "MS",
		},

		"cycle[1].distance_mm is missing":                 {PayloadKg: 3},
		"cycle[1].dwell_s and distance_mm are both given": {DistanceMM: 100, DwellS: 1},
		"cycle[1].accel_m_s2 and ramp_s are both given": {
			DistanceMM: 100, SpeedMPerS: 1, AccelMPerS2: 1, RampS: 1,
		},
		"cycle[1].law and decel_s are both given": {
			DistanceMM: 100, TimeS: 1, Law: "MS", DecelS: 0.1,
		},
		"cycle[1].ramp_s is 0.3, which with the decel_s of 0.8": {
			DistanceMM: 100, TimeS: 1, RampS: 0.3, DecelS: 0.8,
		},
		"cycle[1].time_s is missing or 0, and distance_mm needs it or speed_m_s; a move has": {DistanceMM: 100},

		"cycle[1].time_s is missing or 0, and law needs": {DistanceMM: 100, Law: "MS"},
		"cycle[1].law is missing":                        {DistanceMM: 100, TimeS: 1},
		"cycle[1].law and ramp_s are both given": {
			DistanceMM: 100, TimeS: 1, Law: "MS", RampS: 0.1,
		},
		"cycle[1].law cannot be read": {DistanceMM: 100, TimeS: 1, Law: "wobble"},
		"cycle[1].law is constant-velocity, whose speed": {
			DistanceMM: 100, TimeS: 1, Law: "constant-velocity",
		},
		"which runs backwards in part": {
			DistanceMM: 100, TimeS: 1, Law: "polynomial v0=0 a0=-30 v1=0",
		},
		"cycle[1].ramp_s is 0.6, more than half":          {DistanceMM: 100, TimeS: 1, RampS: 0.6},
		"cycle[1].time_s and speed_m_s are both given":    {DistanceMM: 100, TimeS: 1, SpeedMPerS: 1},
		"cycle[1].accel_m_s2 is missing or 0, and speed_": {DistanceMM: 100, SpeedMPerS: 1},
		"cycle[1].speed_m_s is missing or 0, and accel_":  {DistanceMM: 100, AccelMPerS2: 1},
	} {
		refused(t, with(picker, func(d *selection.LinearCycle) { d.Cycle = []move{back, step} }), want)
	}
	refused(t, with(picker, func(d *selection.LinearCycle) { d.Cycle = []move{{DwellS: 1}} }), "cycle has no move")
	refused(t, with(picker, func(d *selection.LinearCycle) { d.Drive.InertiaKgM2, d.Drive.MaxInertiaRatio = 0, 5 }),
		"drive.inertia_kg_m2 is missing")
	refused(t, with(swing, func(d *selection.RotaryCycle) {
		d.Cycle = []turn{{AngleDeg: 9, TimeS: 1, Law: "MS", PayloadKg: 5}}
	}), "payload_kg has no inertia")
	refused(t, with(swing, func(d *selection.RotaryCycle) { d.MassKg = 0 }), "mass_kg is missing")
	refused(t, with(station, func(d *selection.RotaryCycle) {
		for i := range 101 {
			d.Cycle = append(slices.Clip(d.Cycle), turn{AngleDeg: 9, TimeS: 1, Law: fmt.Sprintf("mcv30.%03d", i)})
		}
	}), "one too many")
}

func refused(t *testing.T, d selection.Duty, want string) {
	t.Helper()
	if _, err := selection.Select(d); !errors.Is(err, selection.ErrDuty) || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

func TestTenThousandStepsAndNoMore(t *testing.T) {
	d := with(picker, func(d *selection.LinearCycle) { d.Cycle = slices.Repeat(d.Cycle, 2500) })
	near(t, "life", value(selected(t, d).Best()[0].Steps(), "life_cycles"), 3.796e7/2500, example)
	d.Cycle = append(d.Cycle, move{DwellS: 1})
	if _, err := selection.Select(d); err == nil ||
		!strings.Contains(err.Error(), "cycle has 10001 entries, want at most 10000") {
		t.Error(err)
	}
}

func TestASlackRopeIsWarnedOf(t *testing.T) {
	says(t, selected(t, with(hoist, func(d *selection.LinearCycle) {
		d.Cycle = []move{
			{DistanceMM: 900, SpeedMPerS: 2, AccelMPerS2: 10}, {DistanceMM: -900, SpeedMPerS: 2, AccelMPerS2: 2},
		}
	})).Warnings(), "goes slack")
}

func TestWhatIsSaidOfAMotor(t *testing.T) {
	bare := selected(t,
		with(lift, func(d *selection.Linear) { d.Drive = selection.Drive{Ratio: 10, PeakTorqueNm: 20} }))
	for _, want := range []string{"no losses", "its own rotor", "without a rest"} {
		says(t, bare.Warnings(), want)
	}
	c := part(t, bare, catalog.Kamo, "CRA2510A")
	says(t, c.Notes(), "can put 200 N·m on the pinion, which stands 175 N·m")
	near(t, "holding torque", value(c.Steps(), "motor_holding_torque_nm"),
		80*standardGravity*0.25/(2*math.Pi)/10, algebra)
	if ratio := number(c.Steps(), "inertia_ratio"); !math.IsNaN(ratio) {
		t.Errorf("a drive of unknown inertia has the ratio %v", ratio)
	}
}

// With no inertia of its own the ring needs 143.07/2 N·m at the pinion, and more to turn that.
func TestAMotorBehindARingOfUnknownInertia(t *testing.T) {
	for limit, want := range map[float64]selection.Verdict{70: selection.Fail, 7000: selection.Unrated} {
		r := selected(t,
			with(station, func(d *selection.RotaryCycle) { d.Drive = selection.Drive{Ratio: 1, PeakTorqueNm: limit} }))
		checks := part(t, r, catalog.Sejin, "CGE180-S-i2-360").Checks
		if k := checks[len(checks)-1]; k.Name != "motor_peak_torque" || k.Verdict() != want {
			t.Errorf("%v is %s, want %s", k, k.Verdict(), want)
		}
	}
}
