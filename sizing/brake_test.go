package sizing_test

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"github.com/camdrive/camdrive/sizing"
)

func ExampleBrakeStop_Loads() {
	const radiusM = 0.16 / (2 * math.Pi) // of a pinion with a lead of 160 mm
	l, err := sizing.BrakeStop{
		BrakeTorqueNm: 12, Ratio: 7, Efficiency: 0.95, DriveInertiaKgM2: 0.0006,
		LoadInertiaKgM2: 300 * radiusM * radiusM, SpeedRPM: 562.5,
	}.Loads()
	fmt.Printf("%.0f N over %.0f mm, %v\n", l.TorqueNm/radiusM, 1000*l.AngleRad*radiusM, err)
	// Output: 2996 N over 113 mm, <nil>
}

// A torque that is on for t1 and off for t2 heats to T²·(1 − e^(−t1/τ))/(1 − e^(−(t1 + t2)/τ)).
func TestTheThermalTorqueOfASquareWave(t *testing.T) {
	cycle := []sizing.ShaftPhase{{TimeS: 70}, {TimeS: 20, TorqueNm: 8}, {TimeS: 10}}
	for _, tau := range []float64{0.01, 15, 400, 1e9} {
		l, err := sizing.MotorDrive{Ratio: 2, Efficiency: 1, ThermalTimeS: tau}.Loads(cycle)
		if want := 4 * math.Sqrt(math.Expm1(-20/tau)/math.Expm1(-100/tau)); err != nil ||
			math.Abs(l.ThermalTorqueNm-want) > 1e-9 {
			t.Errorf("τ = %v: %v, want %v: %v", tau, l.ThermalTorqueNm, want, err)
		}
	}
}

func TestACurveCountsAtItsLowestSoFar(t *testing.T) {
	curve := []sizing.MotorPoint{
		{SpeedRPM: 100, TorqueNm: 10}, {SpeedRPM: 200, TorqueNm: 4}, {SpeedRPM: 300, TorqueNm: 8},
	}
	for rpm, want := range map[float64]float64{50: 10, -150: 7, 250: 4, 900: 4} {
		l, err := sizing.MotorDrive{Ratio: 1, Efficiency: 1}.Against(curve,
			[]sizing.ShaftPhase{{SpeedRPM: rpm, TorqueNm: 1}})
		if err != nil || l.AllowedNm != want {
			t.Errorf("at %v rpm: %v, want %v: %v", rpm, l.AllowedNm, want, err)
		}
	}
	for _, bad := range [][]sizing.MotorPoint{nil, {curve[1], curve[0]}, {{SpeedRPM: 1}}} {
		if _, err := (sizing.MotorDrive{Ratio: 1, Efficiency: 1}).Against(bad, nil); !errors.Is(err, sizing.ErrInput) {
			t.Errorf("%v: %v", bad, err)
		}
	}
}
