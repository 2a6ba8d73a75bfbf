package selection_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"

	"github.com/camdrive/camdrive/catalog"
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
	// Kamo CRA2010A: pass, design force 1319.1 N is within the 1500 N allowed
	// RAS CRA2010A: pass, design force 1319.1 N is within the 1497.6 N allowed
	// Sejin CRP008: pass, mean force 819.98 N is within the 1053 N allowed
	// 1 × CPA2010B-1A
	// 1 × CRA2010A-1AF-L1000X3+L500X1
	// 1 × CJ20B
}

func ExampleResult_Steps() {
	result, err := selection.Select(selection.Overrunning{
		PowerKW: 400, EngagedRPM: 1450, OverrunRPM: 1750, ServiceFactor: 2,
	})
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

func ExampleVerify() {
	duty := selection.Linear{
		MassKg: 300, SpeedMPerS: 1, AccelS: 0.4, SteadyS: 3, DecelS: 0.4,
		Friction: 0.01, ExternalForceN: 100, ServiceFactor: 1.5, StrokeMM: 3400,
	}
	for _, code := range []string{"CRA2010A-1AF-L1000X4", "CRA2010A-1AF-L1000X3", "CRA1610A-1AF-L992X4"} {
		result, err := selection.Verify(duty, code, catalog.Kamo)
		if err != nil {
			log.Fatal(err)
		}
		part := result.Candidates[0]
		fmt.Println(code, part.Verdict, part.Governing().Name)
	}
	// Output:
	// CRA2010A-1AF-L1000X4 pass peak_force
	// CRA2010A-1AF-L1000X3 fail rack_length
	// CRA1610A-1AF-L992X4 fail peak_force
}

func ExamplePartError() {
	_, err := selection.Verify(selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 120}, "OB150-SN", "")
	fmt.Println(errors.Is(err, selection.ErrPart))
	// Output: true
}

func ExampleResult_ForVendor() {
	result, err := selection.Select(selection.Linear{
		MassKg: 300, SpeedMPerS: 1, AccelS: 0.4, SteadyS: 3, DecelS: 0.4, Friction: 0.01,
		ExternalForceN: 100, ServiceFactor: 1.5,
	})
	if err != nil {
		log.Fatal(err)
	}
	if result, err = result.ForVendor(catalog.Sejin); err != nil {
		log.Fatal(err)
	}
	for _, c := range result.Best() {
		fmt.Println(c.Model, c.Verdict)
	}
	// Output: CRP008 pass
}

func ExampleResult_Unchecked() {
	result, err := selection.Select(selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 120})
	if err != nil {
		log.Fatal(err)
	}
	for _, u := range result.Unchecked() {
		fmt.Println(u)
	}
	// Output:
	// bore (bore_mm)
	// torque at the start (starting_torque_nm)
}

func ExampleResult_UnmarshalJSON() {
	result, err := selection.Select(selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 120})
	if err != nil {
		log.Fatal(err)
	}
	data, err := json.Marshal(result)
	if err != nil {
		log.Fatal(err)
	}
	var stored selection.Result
	if err := json.Unmarshal(data, &stored); err != nil {
		log.Fatal(err)
	}
	fmt.Println(stored.Duty.Kind(), stored.Best()[0].Order()[0].Code)
	// Output: torque-limiter TGX35-M
}
