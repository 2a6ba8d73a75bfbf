package selection_test

import (
	"fmt"
	"log"

	"github.com/camdrive/camdrive/sizing/selection"
)

func ExampleSelect() {
	result, err := selection.Select(selection.Linear{
		MassKg: 300, SpeedMPerS: 1, AccelS: 0.4, SteadyS: 3, DecelS: 0.4,
		Friction: 0.01, ExternalForceN: 100, ServiceFactor: 1.5, StrokeMM: 3400,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range result.Best() {
		fmt.Printf("%s %s: %s, %v\n", c.Vendor.Name(), c.Model, c.Verdict, c.Governing())
	}
	for _, line := range result.Best()[0].Order() {
		fmt.Println(line.Quantity, "×", line.Code)
	}
	// Output:
	// Kamo CRA2010A: pass, peak force 1319.1 N is within the 1500 N allowed
	// RAS CRA2010A: pass, peak force 1319.1 N is within the 1497.6 N allowed
	// Sejin CRP008: pass, mean force 819.98 N is within the 1053 N allowed
	// 1 × CPA2010B-1A
	// 1 × CRA2010A-1AF-L1000X3+L500X1
	// 1 × CJ20B
}

func ExampleResult_Steps() {
	result, err := selection.Select(selection.Overrunning{PowerKW: 400, EngagedRPM: 1450, OverrunRPM: 1750, ServiceFactor: 2})
	if err != nil {
		log.Fatal(err)
	}
	for _, step := range result.Steps() {
		fmt.Println(step.Working())
	}
	// Output:
	// Sf = 2
	// T = 60000·P/(2π·N)·Sf = 60000 × 400/(2 × π × 1450) × 2 = 5268.6 N·m
}

func ExampleParseDuty() {
	_, err := selection.ParseDuty([]byte(`{"kind": "torque-limiter", "speed": 120, "trip_torque_nm": 70}`))
	fmt.Println(err)
	// Output: selection: line 1: speed is not a field of kind "torque-limiter"; did you mean speed_rpm?
}
