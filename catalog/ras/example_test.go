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
