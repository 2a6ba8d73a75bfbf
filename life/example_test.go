package life_test

import (
	"fmt"
	"log"

	"github.com/camdrive/camdrive/life"
)

// The life of a CPA2010B pinion, rated 47.7 N·m for 10000 h at 100 rpm.
func Example() {
	cycle := []life.Phase{
		{Load: 35, Speed: 150, TimeS: 0.2},
		{Load: 20, Speed: 300, TimeS: 3},
		{Load: 35, Speed: 150, TimeS: 0.2},
	}
	torque, err := life.MeanLoad(cycle)
	if err != nil {
		log.Fatal(err)
	}
	rpm, err := life.MeanSpeed(cycle)
	if err != nil {
		log.Fatal(err)
	}
	hours, err := life.Hours(
		life.Rating{Load: 47.7, Speed: 100, LifeH: 10000},
		life.Service{Load: torque, Speed: rpm, LoadFactor: 1.5},
	)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.1f N·m at %.1f rpm: %.0f h\n", torque, rpm, hours)
	// Output: 21.8 N·m at 282.4 rpm: 12389 h
}

func ExampleRequiredRating() {
	basis := life.Rating{Speed: 100, LifeH: 10000}
	torque, err := life.RequiredRating(basis, life.Service{Load: 20, Speed: 100, LoadFactor: 1.5}, 20000)
	fmt.Printf("%.1f N·m %v\n", torque, err)
	// Output: 36.9 N·m <nil>
}

func ExampleMargin() {
	margin, err := life.Margin(30000)
	fmt.Printf("%.3f %v\n", margin, err)
	// Output: 1.390 <nil>
}

// A ball bearing at one speed under 650, 750 and 250 lb, from Mott's Machine Elements.
func ExamplePowerMean() {
	pounds, err := life.PowerMean([]life.Phase{
		{Load: 650, Speed: 600, TimeS: 30 * 60},
		{Load: 750, Speed: 600, TimeS: 10 * 60},
		{Load: 250, Speed: 600, TimeS: 20 * 60},
	}, 3)
	fmt.Printf("%.0f lb %v\n", pounds, err)
	// Output: 597 lb <nil>
}

// The RMS torque of a move and its rest, from Weihong's servo manual.
func ExamplePowerMeanByTime() {
	rms, err := life.PowerMeanByTime([]life.Phase{
		{Load: 0.231, TimeS: 0.1},
		{Load: 0.035, TimeS: 0.8},
		{Load: -0.161, TimeS: 0.1},
		{TimeS: 1},
	}, 2)
	fmt.Printf("%.3f N·m %v\n", rms, err)
	// Output: 0.067 N·m <nil>
}

func ExamplePowerHours() {
	// A ball bearing at half its rated load lasts 2³ times as long.
	hours, err := life.PowerHours(life.Rating{Load: 1000, Speed: 300, LifeH: 500},
		life.Service{Load: 500, Speed: 300}, 3)
	fmt.Printf("%.0f h, %v\n", hours, err)
	// Output: 4000 h, <nil>
}
