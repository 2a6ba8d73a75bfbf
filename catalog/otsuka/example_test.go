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
