package kamo

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// RackJigs lists the jigs for joining racks.
func RackJigs() []catalog.RackJig {
	// Kamo, connection jig type number.
	return []catalog.RackJig{
		{Model: "CJ10A", Frames: []int{1008, 1010}},
		{Model: "CJ12A", Frames: []int{1210}},
		{Model: "CJ16B", Frames: []int{1610}},
		{Model: "CJ20B", Frames: []int{2010}},
		{Model: "CJ25B", Frames: []int{2510}},
		{Model: "CJ32B", Frames: []int{3212}},
		{Model: "CJ40B", Frames: []int{4012, 4014}},
	}
}

// RingJig is the tool for joining RGD segments. It is made for one ring, so its
// order code adds the ring's teeth: RJ1610B-C140.
type RingJig struct {
	Model            string // such as "RJ1610B"
	Frame            int
	BoltThreadMM     int
	BoltTorqueNm     float64
	SetScrewThreadMM int
	SetScrewTorqueNm float64
}

// Kamo, tightening torque of the jig's bolts, printed in N·cm.
var ringJigs = []RingJig{
	{"RJ1610B", 1610, 6, 3.5, 4, 1.6},
	{"RJ2510B", 2510, 8, 4, 6, 5},
	{"RJ3212B", 3212, 10, 5, 8, 6},
	{"RJ4012B", 4012, 10, 5, 8, 6},
	{"RJ4014B", 4014, 10, 5, 8, 6},
}

// RingJigs lists the jigs for joining ring segments.
func RingJigs() []RingJig { return slices.Clone(ringJigs) }
