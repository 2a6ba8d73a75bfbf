package kamo_test

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog/kamo"
)

func ExampleLookupPinion() {
	if p, ok := kamo.LookupPinion(1610); ok {
		fmt.Println(p.Model, "carries", p.RatedForceN, "N and travels", p.LeadMM, "mm a turn")
	}
	// Output: CPA1610B carries 1000 N and travels 160 mm a turn
}

func ExampleLookupRing() {
	if r, ok := kamo.LookupRing("RGF", 2510, 30); ok {
		fmt.Println(r.Model, "has the ratio", r.Ratio, "and carries", r.RatedTorqueNm, "N·m")
	}
	// Output: RGF2510A-C30 has the ratio 3 and carries 250 N·m
}
