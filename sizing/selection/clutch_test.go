package selection_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

// nmPerKW is the torque of one kilowatt at one rpm.
const nmPerKW = 60000 / (2 * math.Pi)

func TestALiftingBeltNeedsABackstop(t *testing.T) {
	long := selection.BackstopBelt{
		BeltWidthMM: 1200, SpeedMPerMin: 180, CapacityTPerH: 1000, LiftM: 20, LengthM: 450,
		ShaftRPM: 50, ServiceFactor: 1.5,
	}
	near(t, "at half the friction", value(selected(t, long).Steps(), "half_friction_torque_nm"), 7547, example)
	// The weight of the load takes lift × 1000/367 kW, at 50 rpm.
	const weightNmPerM = nmPerKW * 1000 / 367 / 50
	for liftM, want := range map[float64]float64{
		1:    weightNmPerM,
		10.4: 10.4 * weightNmPerM, // half the friction leaves only 53 N·m
		20:   20 * weightNmPerM,   // the method gives 0
		21:   21 * weightNmPerM,   // the method gives 262 N·m
		100:  61929,               // the method's: 1.5 × (100 − 20.664) m
	} {
		r := selected(t, with(long, func(d *selection.BackstopBelt) { d.LiftM = liftM }))
		near(t, fmt.Sprint("the backstop for ", liftM, " m"), value(r.Steps(), "backstop_torque_nm"), want, example)
		says(t, r.Warnings(), "allows "+fourDigits(want)+" N·m")
		says(t, r.Warnings(), "part loading")
		if all := strings.Join(r.Warnings(), " "); strings.Contains(all, "no backstop.") ||
			strings.Contains(all, "cannot run back") {
			t.Errorf("a lift of %v m is told %q", liftM, all)
		}
	}
}

func TestStallTorque(t *testing.T) {
	mistyped := selected(t, with(belt, func(d *selection.BackstopBelt) { d.MotorKW, d.StallPercent = 75, 2.5 }))
	near(t, "at 100%", value(mistyped.Steps(), "load_torque_nm"), nmPerKW*75/48, algebra)
	says(t, mistyped.Warnings(), "was 250 meant?")
	says(t, selected(t, with(elevator, func(d *selection.BackstopBucket) {
		d.MotorKW, d.StallPercent = 15, 60
	})).Warnings(), "100 is used")

	alone := selected(t, selection.BackstopMotor{MotorKW: 55, StallPercent: 250, ShaftRPM: 48})
	near(t, "from the motor alone", value(alone.Steps(), "load_torque_nm"), nmPerKW*55/48*2.5, algebra)
}

func TestTheMotorOfATurningBox(t *testing.T) {
	slow := selection.Overrunning{PowerKW: 2.5, EngagedRPM: 19, OverrunRPM: 1400, ServiceFactor: 4}
	for _, c := range []struct {
		mainsHz      float64
		model        string
		motorKW, rpm float64
	}{
		{0, "TB60-140", 2.5, 19}, // 3.7 kW would give 7438 N·m against 5880
		{50, "TB60-150", 3.7, 19},
		{60, "TB70-160", 3.7, 1150.0 / 60},
	} {
		d := with(slow, func(d *selection.Overrunning) { d.MainsHz, d.EngagedRPM = c.mainsHz, c.rpm })
		box := part(t, selected(t, d), catalog.Tsubaki, c.model)
		near(t, c.model+" motor", value(box.Steps(), "motor_kw"), c.motorKW, 0)
		near(t, c.model+" speed", value(box.Steps(), "turning_rpm"), c.rpm, algebra)
		near(t, c.model+" torque checked", box.Checks[0].Required, nmPerKW*c.motorKW/c.rpm*4, algebra)
		if box.Verdict != selection.Pass {
			t.Errorf("%s: %v", c.model, box.Governing())
		}
	}
	says(t, part(t, selected(t, slow), catalog.Tsubaki, "TB60-140").Notes(), "no motor above 2.92")
	checkVerdicts(t, []verdictCase{
		{
			with(slow, func(d *selection.Overrunning) { d.MainsHz = 60 }), catalog.Tsubaki, "TB70-160",
			"fail", "min_engaged_speed",
		},
		{
			with(slow, func(d *selection.Overrunning) { d.MainsHz, d.EngagedRPM = 50, 100 }), catalog.Tsubaki,
			"TB70-160", "fail", "engaged_speed",
		},
	})
}

func TestAdviceOnClutchBoxes(t *testing.T) {
	r := selected(t, fan)
	for model, want := range map[string][3]bool{
		"OB140-ON": {true, true, false}, "OB60-OF": {true, true, false}, "OB140-OF": {true, true, true},
		"OB140-SN": {false, false, true},
	} {
		notes := strings.Join(part(t, r, catalog.Tsubaki, model).Notes(), " ")
		if got := [3]bool{
			strings.Contains(notes, "continuous"), strings.Contains(notes, "leaks"), strings.Contains(notes, "brake"),
		}; got != want {
			t.Errorf("%s: continuous running, leak detector and brake are %v, want %v", model, got, want)
		}
	}
}

func TestLimiterBoreAndSpeed(t *testing.T) {
	bored := selection.TorqueLimiter{TripTorqueNm: 50, SpeedRPM: 100, BoreMM: 25}
	r := selected(t, bored)
	if _, missed := r.NearestMiss(); missed || r.Best()[0].Model != "TGX20-H" ||
		r.Best()[0].Verdict != selection.Unrated {
		t.Errorf("missed is %v, and the best %s is %s", missed, r.Best()[0].Model, r.Best()[0].Verdict)
	}
	bored.BoreMM = 90
	checkVerdicts(t, []verdictCase{
		{bored, catalog.Otsuka, "TGX20-H", "fail", "bore"}, {bored, catalog.Otsuka, "TGX50-L", "unrated", "bore"},
	})
	bored.BoreMM = 200
	if _, missed := selected(t, bored).NearestMiss(); !missed {
		t.Error("a bore larger than every body is no miss")
	}

	fast := selection.TorqueLimiter{PowerKW: 2.2, SpeedRPM: 1450, ServiceFactor: 1.25}
	says(t, selected(t, fast).Warnings(), "set instant_stop")
	fast.SpeedRPM = 3500
	says(t, selected(t, fast).Warnings(), "even with instant_stop")
	if warnings := selected(t, guard).Warnings(); strings.Contains(strings.Join(warnings, ""), "instant_stop") {
		t.Errorf("a slow shaft is told %q", warnings)
	}
}

// With TGX35's own 0.00333 kg·m², K is 3.
func TestALimiterMustHoldAtTheStart(t *testing.T) {
	start := func(d *selection.TorqueLimiter) {
		d.StartingTorqueNm, d.DriveInertiaKgM2, d.LoadInertiaKgM2 = 150, 0.2, 0.6-0.00333
	}
	raised := selected(t, with(guard, start)).Best()[0]
	near(t, "setting", value(raised.Steps(), "trip_torque_nm"), 1.25*(3*150+nmPerKW*0.75/120)/4, algebra)
	if raised.Model != "TGX35-H" || raised.Verdict != selection.Pass {
		t.Errorf("the best is %s, %s", raised.Model, raised.Verdict)
	}

	// 1.25 × (3 × 150 + 60)/4 = 159.4
	limit := func(tripNm float64) selection.Duty {
		return with(selection.TorqueLimiter{TripTorqueNm: tripNm, SpeedRPM: 120, RunningTorqueNm: 60}, start)
	}
	checkVerdicts(t, []verdictCase{
		{limit(159), catalog.Otsuka, "TGX35-H", "fail", "start_torque"},
		{limit(160), catalog.Otsuka, "TGX35-H", "pass", "start_torque"},
	})

	for want, d := range map[string]selection.TorqueLimiter{
		"running_torque_nm is missing":   with(selection.TorqueLimiter{TripTorqueNm: 160, SpeedRPM: 120}, start),
		"starting_torque_nm is missing":  with(guard, func(d *selection.TorqueLimiter) { d.LoadInertiaKgM2 = 1 }),
		"drive_inertia_kg_m2 is missing": with(guard, func(d *selection.TorqueLimiter) { d.StartingTorqueNm = 150 }),
		"the drive cannot start": with(with(guard, start),
			func(d *selection.TorqueLimiter) { d.StartingTorqueNm = 2.5 }),
	} {
		if _, err := selection.Select(d); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestASwingMustComeBack(t *testing.T) {
	swing := func(camDeg, liftMM float64) selection.Duty {
		return selection.PickPlace{CycleS: 2, SwingDeg: 90, TravelCamDeg: camDeg, LiftMM: liftMM, LiftCamDeg: 45}
	}
	checkVerdicts(t, []verdictCase{
		{swing(300, 20), catalog.Otsuka, "OPO-55", "fail", "round_trip_cam_angle"},
		{swing(180, 20), catalog.Otsuka, "OPO-55", "pass", "round_trip_cam_angle"},
	})
	says(t, selected(t, swing(120, 45)).Best()[0].Notes(), "An OPO of 47 kg with a lift of 50 mm")
}

func TestAFactorUnderOneIsRaised(t *testing.T) {
	for _, d := range []selection.Duty{dial, conveyor, fan, belt, elevator, feeder, guard} {
		at := func(factor float64) *selection.Result {
			v, _ := numberFields(d)
			v.FieldByName("ServiceFactor").SetFloat(factor)
			return selected(t, v.Interface().(selection.Duty))
		}
		if low, one := value(at(0.5).Steps(), "load_torque_nm"), value(at(1).Steps(), "load_torque_nm"); low != one {
			t.Errorf("%s: %v N·m at 0.5, and %v at 1", d.Kind(), low, one)
		}
		says(t, at(0.5).Warnings(), "so 1 is used")
	}
}

func TestUncheckedNamesWhatIsLacking(t *testing.T) {
	want := []selection.Unchecked{{Name: "bore", Needs: "bore_mm"}, {Name: "start_torque", Needs: "starting_torque_nm"}}
	if got := selected(t, guard).Unchecked(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	for _, d := range variants {
		r := selected(t, d)
		template, _ := selection.FormatDuty(d)
		for _, u := range r.Unchecked() {
			if field := u.Needs[strings.LastIndex(u.Needs, ".")+1:]; !strings.Contains(string(template),
				`"`+field+`": null`) {
				t.Errorf("%s: %s is no field that the duty leaves out", d.Kind(), u.Needs)
			}
			for _, c := range r.Candidates {
				if slices.ContainsFunc(c.Checks, func(k selection.Check) bool { return k.Name == u.Name }) {
					t.Errorf("%s: %v is unchecked, yet %s has the check", d.Kind(), u, c.Model)
				}
			}
		}
	}
}

func fourDigits(v float64) string {
	rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.4g", v), 64)
	return fmt.Sprint(rounded)
}
