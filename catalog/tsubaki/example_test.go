package tsubaki_test

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog/tsubaki"
)

func ExampleLookupClutchBox() {
	box, _ := tsubaki.LookupClutchBox("OB150-SN")
	coupling, _ := tsubaki.LookupCoupling(box.Coupling)
	fmt.Println(box.Model, "takes the", coupling.Model, "and cannot overrun slowly:", box.OverrunRPM.Min > 0)
	// Output: OB150-SN takes the NEH14W and cannot overrun slowly: true
}

func ExampleContinuousSeries() {
	if box, _ := tsubaki.LookupClutchBox("OB120-ON"); box.OilSeals {
		fmt.Println("for running without a break, prefer", tsubaki.ContinuousSeries())
	}
	// Output: for running without a break, prefer [SN SF S]
}
