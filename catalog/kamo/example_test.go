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

func ExamplePinionHolePatterns() {
	for _, h := range kamo.PinionHolePatterns() {
		if h.Frame == 2510 {
			fmt.Printf("%d × M%d\n", h.Count, h.ThreadMM)
		}
	}
	// Output: 5 × M6
}

func ExampleToothContacts() {
	for _, c := range kamo.ToothContacts() {
		fmt.Println(c.Mounting, c.LeastShare)
	}
	// Output:
	// recommended 0.8
	// allowable 0.6
}

func ExampleMountingSteps() {
	for _, s := range kamo.MountingSteps() {
		if s.Part == "pinion" && s.TorqueShare == 0.25 {
			fmt.Println(s.Action)
		}
	}
	// Output: Snug the lock bolts crosswise.
}
