package sizing_test

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"github.com/camdrive/camdrive/sizing"
)

// A 500 kg lift with a 450 kg counterweight starts upwards at 4 m/s².
func ExampleCarriage_Loads() {
	l, err := sizing.Carriage{MassKg: 500, CounterweightKg: 450, InclineDeg: 90}.Loads()
	fmt.Printf("holds %.1f N, starts with %.1f N %v\n", l.StaticN, l.MassKg*4+l.StaticN+l.DragN, err)
	// Output: holds 490.3 N, starts with 4290.3 N <nil>
}

// A load is raised, held and lowered through a 5:1 gearbox.
func ExampleMotorDrive_Loads() {
	l, err := sizing.MotorDrive{Ratio: 5, Efficiency: 0.8, InertiaKgM2: 0.001}.Loads([]sizing.ShaftPhase{
		{TimeS: 1, SpeedRPM: 300, InertiaKgM2: 0.1, TorqueNm: 20},
		{TimeS: 2, InertiaKgM2: 0.1, TorqueNm: 20},
		{TimeS: 1, SpeedRPM: -300, InertiaKgM2: 0.1, TorqueNm: 20},
	})
	fmt.Printf("%.0f rpm; %.2f N·m peak, %.2f RMS, %.2f held; inertia ratio %.0f %v\n",
		l.SpeedRPM, l.PeakTorqueNm, l.RMSTorqueNm, l.HoldingTorqueNm, l.InertiaRatio, err)
	// Output: 1500 rpm; 5.00 N·m peak, 4.10 RMS, 4.00 held; inertia ratio 4 <nil>
}

// Weihong's servo manual prints 0.067 N·m.
func TestPublishedRMSTorque(t *testing.T) {
	l := must(sizing.MotorDrive{Ratio: 1, Efficiency: 1}.Loads([]sizing.ShaftPhase{
		{TimeS: 0.1, SpeedRPM: 1, TorqueNm: 0.231}, {TimeS: 0.8, SpeedRPM: 1, TorqueNm: 0.035},
		{TimeS: 0.1, SpeedRPM: 1, TorqueNm: -0.161}, {TimeS: 1},
	}))
	near(t, "RMS", l.RMSTorqueNm, 0.066739, example)
	if !math.IsInf(l.InertiaRatio, 1) {
		t.Errorf("a drive of no inertia has the ratio %v", l.InertiaRatio)
	}
}

func TestLossesOpposeTheMotion(t *testing.T) {
	drive := sizing.MotorDrive{Ratio: 4, Efficiency: 0.5, InertiaKgM2: 0.01}
	for name, c := range map[string]struct {
		phase sizing.ShaftPhase
		want  float64
	}{
		"starting":           {sizing.ShaftPhase{SpeedRPM: 9, AccelRadPerS2: 10, InertiaKgM2: 2}, 0.4 + 20/4/0.5},
		"starting from rest": {sizing.ShaftPhase{AccelRadPerS2: -10, InertiaKgM2: 2}, 0.4 + 20/4/0.5},
		"braking":            {sizing.ShaftPhase{SpeedRPM: 9, AccelRadPerS2: -10, InertiaKgM2: 2}, 0.4 + 20/4*0.5},
		"braking backwards":  {sizing.ShaftPhase{SpeedRPM: -9, AccelRadPerS2: 10, InertiaKgM2: 2}, 0.4 + 20/4*0.5},
		"lowering":           {sizing.ShaftPhase{SpeedRPM: -9, TorqueNm: 8}, 8 / 4 * 0.5},
		"holding":            {sizing.ShaftPhase{TorqueNm: -8, UnbalanceNm: 4}, 12 / 4},
		// The larger load, −12, drives the motor; the smaller, +4, costs it more.
		"unbalanced": {sizing.ShaftPhase{SpeedRPM: 9, TorqueNm: -4, UnbalanceNm: 8}, 1 / 0.5},
	} {
		c.phase.TimeS = 3
		l := must(drive.Loads([]sizing.ShaftPhase{c.phase}))
		near(t, name+", peak", l.PeakTorqueNm, c.want, algebra)
		near(t, name+", RMS", l.RMSTorqueNm, c.want, algebra)
	}
}

func TestCarriageOnASlope(t *testing.T) {
	l := must(sizing.Carriage{
		MassKg: 100, CounterweightKg: 20, InclineDeg: 30, Friction: 0.1, BiasForceN: -40, WorkForceN: 7,
	}.Loads())
	near(t, "M", l.MassKg, 120, 0)
	near(t, "S", l.StaticN, 30*g+40, algebra)
	near(t, "D", l.DragN, 5*math.Sqrt(3)*g+7, algebra)
}

func TestMotorNamesBadInput(t *testing.T) {
	good := sizing.MotorDrive{Ratio: 1, Efficiency: 1}
	for field, c := range map[string]struct {
		drive sizing.MotorDrive
		cycle []sizing.ShaftPhase
	}{
		"Ratio":             {sizing.MotorDrive{Efficiency: 1}, nil},
		"Efficiency":        {sizing.MotorDrive{Ratio: 1, Efficiency: 95}, nil},
		"the sum of TimeS":  {good, []sizing.ShaftPhase{{TorqueNm: 1}}},
		"cycle[0].TimeS":    {good, []sizing.ShaftPhase{{TimeS: -1}}},
		"cycle[1].TorqueNm": {good, []sizing.ShaftPhase{{TimeS: 1}, {TorqueNm: math.NaN()}}},
	} {
		_, err := c.drive.Loads(c.cycle)
		if input, ok := errors.AsType[*sizing.InputError](err); !ok || input.Field != field {
			t.Errorf("%s: %v", field, err)
		}
	}
}
