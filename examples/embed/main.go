// Embed is the shortest program that imports the library. It verifies the codes
// in a text against a duty, and sizes the duty afresh.
package main

import (
	"fmt"
	"log"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
)

func main() {
	duty := selection.Linear{
		MassKg: 300, SpeedMPerS: 1, AccelS: 0.4, SteadyS: 2, DecelS: 0.4, Friction: 0.01, ServiceFactor: 1.5,
	}
	for _, match := range partno.Find("Please quote Kamo CRA1610A-1BF-L992X3, or else CRA2010A-1AF-L10O0.") {
		if match.Report.Status != partno.OK {
			fmt.Println(match.Report)
			continue
		}
		verified, err := selection.Verify(duty, match.Report.Canonical, match.Maker)
		if err != nil {
			log.Fatal(err)
		}
		for _, part := range verified.Candidates {
			fmt.Printf("%s %s: %s, %s\n", part.Vendor.Name(), verified.Part, part.Verdict, part.Governing())
		}
	}

	result, err := selection.Select(duty)
	if err != nil {
		log.Fatal(err)
	}
	for _, part := range result.Best() {
		fmt.Printf("%s %s: %s, %s\n", part.Vendor.Name(), part.Model, part.Verdict, part.Governing())
	}
}
