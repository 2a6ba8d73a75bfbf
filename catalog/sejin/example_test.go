package sejin_test

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog/sejin"
)

func ExamplePinion_RatingAt() {
	p, _ := sejin.LookupPinion(60)
	for _, rpm := range []float64{620, 640} {
		if rating, ok := p.RatingAt(rpm); ok {
			fmt.Println(rpm, "rpm takes the row for", rating.SpeedRPM)
		} else {
			fmt.Println(rpm, "rpm is too fast")
		}
	}
	// Output:
	// 620 rpm takes the row for 630
	// 640 rpm is too fast
}

func ExampleLookupRing() {
	if r, ok := sejin.LookupRing("CGE", 15, 4); ok {
		fmt.Println(r.Model)
	}
	// Output: CGE015-S-i4-250
}

func ExampleLookupDimensions() {
	if mm, ok := sejin.LookupDimensions("CRP008-P-S-K2042"); ok {
		fmt.Println("bore", mm["D2"], "width", mm["L5"])
	}
	// Output: bore 20 width 51
}

func ExampleLeastTiltingRigidityNm() {
	fmt.Println(sejin.LeastTiltingRigidityNm(400, 125))
	// Output: 50 true
}

func ExampleMountingSteps() {
	m8 := sejin.BoltTorques()[1]
	for _, s := range sejin.MountingSteps() {
		if s.TorqueShare > 0 {
			fmt.Println(s.TorqueShare*m8.SteelNm, "N·m")
		}
	}
	// Output:
	// 9.25 N·m
	// 18.5 N·m
	// 37 N·m
}
