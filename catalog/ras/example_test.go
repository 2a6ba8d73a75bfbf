package ras_test

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog/ras"
)

func ExampleLookupPinion() {
	if p, ok := ras.LookupPinion(1610); ok {
		fmt.Printf("%s carries %g N·m, which is %.2f N\n", p.Model, p.RatedTorqueNm, p.RatedForceN)
	}
	// Output: CPA1610B carries 25.5 N·m, which is 1001.96 N
}

func ExampleUntabulatedPinions() {
	for _, p := range ras.UntabulatedPinions() {
		if p.Frame == 4012 {
			fmt.Println(p.Model, p.RatedTorqueNm, "N·m")
		}
	}
	// Output:
	// CPS4012 458.4 N·m
	// CPC4012 1146 N·m
}

func ExampleMountingSteps() {
	first := ras.MountingSteps()[0]
	fmt.Println("a", first.Part, "is first held at", first.TorqueShare, "of the torque")
	// Output: a rack is first held at 0.5 of the torque
}
