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
