package sizing_test

import (
	"fmt"
	"log"

	"github.com/camdrive/camdrive/sizing"
)

func ExampleIndexTimingForAngle() {
	timing, err := sizing.IndexTimingForAngle(0.9, 270, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f rpm\n", timing.CamshaftRPM)
	// Output: 50 rpm
}

func ExampleLimiterStart_Loads() {
	start, err := sizing.LimiterStart{
		StartingTorqueNm: 150, RunningTorqueNm: 60, DriveInertiaKgM2: 0.2, LoadInertiaKgM2: 0.6,
	}.Loads()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("K = %.0f, %.1f N·m\n", start.InertiaRatio, start.TorqueNm)
	// Output: K = 3, 127.5 N·m
}
