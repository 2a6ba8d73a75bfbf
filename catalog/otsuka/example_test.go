package otsuka_test

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

func ExampleLookupSeries() {
	series, _ := otsuka.LookupSeries("ORS")
	for _, t := range series.Timings {
		if t.Stops == 3 {
			fmt.Println("3 stops are standard in", t.AnglesDeg)
		}
	}
	// Output: 3 stops are standard in [180 210 240 270]
}

func ExampleErrata() {
	e := otsuka.Errata()[0]
	fmt.Println(e.ID+":", e.Printed, "should be", e.Used)
	// Output: otsuka-trip-torque: 954.9·P/N should be 60000/2π · P/N = 9549·P/N
}

func ExampleSeries_Availability() {
	ors, _ := otsuka.LookupSeries("ORS")
	ops, _ := otsuka.LookupSeries("OPS")
	fmt.Println(ors.Availability(12, 0, 270), ors.Availability(30, 0, 270), ops.Availability(13, 0, 270))
	// Output: standard made-to-order unavailable
}

func ExampleSeries_Timing() {
	oro, _ := otsuka.LookupSeries("ORO")
	timing, availability := oro.Timing(2, 3)
	fmt.Println("2/3 stops are", availability, "in", timing.AnglesDeg)
	// Output: 2/3 stops are standard in [270 300]
}

func ExampleSeries_LeastAngleDeg() {
	ors, _ := otsuka.LookupSeries("ORS")
	oro, _ := otsuka.LookupSeries("ORO")
	fmt.Println(ors.LeastAngleDeg(), oro.LeastAngleDeg())
	// Output: 90 30
}

func ExampleIndexer_TakesReducer() {
	small, _ := otsuka.LookupIndexer("ORS", 45)
	large, _ := otsuka.LookupIndexer("ORS", 55)
	fmt.Println(small.TakesReducer(), large.TakesReducer())
	// Output: false true
}

func ExampleUnnamedPickPlaces() {
	for _, p := range otsuka.UnnamedPickPlaces() {
		fmt.Println("an", p.Series, "of", p.MassKg, "kg lifts", p.Lifts[0].StrokeMM, "mm")
	}
	// Output:
	// an OPO of 47 kg lifts 50 mm
	// an OPO of 95 kg lifts 80 mm
}

func ExampleReducerOils() {
	const ambientDegC = 35
	for _, oil := range otsuka.ReducerOils() {
		if oil.AboveDegC < ambientDegC && ambientDegC <= oil.UpToDegC && !oil.Intermittent {
			fmt.Println("ISO VG", oil.MediumGrade)
		}
	}
	// Output: ISO VG 460
}
