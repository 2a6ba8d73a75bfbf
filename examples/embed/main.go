// Embed is the shortest program that imports the library: it sizes a rack drive and checks what to order.
package main

import (
	"fmt"
	"log"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
)

func main() {
	result, err := selection.Select(selection.Linear{
		MassKg: 300, SpeedMPerS: 1, AccelS: 0.4, SteadyS: 2, DecelS: 0.4, Friction: 0.01, ServiceFactor: 1.5,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, part := range result.Best() {
		fmt.Printf("%s %s: %s, %s\n", part.Vendor.Name(), part.Order()[0].Code, part.Verdict, part.Governing())
	}
	fmt.Println(partno.Check("CRA2010A-1AF-L10O0"))
}
