package sizing_test

import (
	"fmt"
	"log"

	"github.com/camdrive/camdrive/sizing"
)

// A vertical lift, and the torque that its motor must give at the pinion.
func ExampleLinearAxis_Loads() {
	lift := sizing.LinearAxis{
		MassKg: 80, SpeedMPerS: 0.8, AccelS: 0.3, SteadyS: 1.2, DecelS: 0.3,
		InclineDeg: 90, ServiceFactor: 1.5,
	}
	loads, err := lift.Loads()
	if err != nil {
		log.Fatal(err)
	}
	pinion, err := sizing.RackDrive{ForceN: loads.PeakForceN, SpeedMPerS: lift.SpeedMPerS, LeadMM: 250}.Pinion()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("peak %.0f N, steady %.0f N\n", loads.PeakForceN, loads.SteadyForceN)
	fmt.Printf("%.1f N·m at %.0f rpm\n", pinion.TorqueNm, pinion.SpeedRPM)
	// Output:
	// peak 998 N, steady 785 N
	// 39.7 N·m at 192 rpm
}

func ExampleIndexTable_Loads() {
	timing, err := sizing.IndexTiming(0.25, 0.25, 1)
	if err != nil {
		log.Fatal(err)
	}
	motion := sizing.IndexMotion{
		Stops: 4, CamAngleDeg: timing.CamAngleDeg, CamshaftRPM: timing.CamshaftRPM,
		Vm: 1.76, Am: 5.53, AVm: 5.46,
	}
	dial := sizing.IndexTable{
		InertiaKgM2: 0.91, MassKg: 35.6, Friction: 0.15, FrictionRadiusM: 0.18, ServiceFactor: 1.5,
	}
	loads, err := dial.Loads(motion)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f N·m\n", loads.LoadTorqueNm)
	// Output: 204 N·m
}

func ExampleShape() {
	plate, err := sizing.Cylinder(0.2, 0.02).OfDensity(7800)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.1f kg, %.3f kg·m²\n", plate.MassKg, plate.AxialKgM2)
	// Output: 19.6 kg, 0.392 kg·m²
}

func ExampleInputError() {
	_, err := sizing.OverrunningTorque(400, 0, 2)
	fmt.Println(err)
	// Output: sizing: speedRPM is 0, want a finite number above 0
}

// Kamo's ring example: a disc brought to 100 rpm in 0.1 s, before a ring is chosen.
func ExampleRotaryAxis_Loads() {
	loads, err := sizing.RotaryAxis{
		InertiaKgM2: 0.9, SpeedRPM: 100, AccelS: 0.1, DecelS: 0.1, ExternalTorqueNm: 30, ServiceFactor: 1.5,
	}.Loads()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f N·m\n", loads.TotalTorqueNm)
	// Output: 186.37 N·m
}

func ExampleBeltConveyor_Backstop() {
	loads, err := sizing.BeltConveyor{
		MovingMassKgPerM: 63, SpeedMPerMin: 120, CapacityTPerH: 600, LiftM: 25, LengthM: 150,
		ShaftRPM: 48, ServiceFactor: 1.5,
	}.Backstop()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("runs back: %t, with %.1f N·m\n", loads.RunsBack, loads.TorqueNm)
	// Output: runs back: true, with 8616.7 N·m
}
