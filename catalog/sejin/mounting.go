package sejin

import (
	"math"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// The largest installation errors, for every size.
const (
	MountingFaceToleranceMM = 0.03 // ±, parallelism and squareness of the faces that carry the rack
	RackTipVariationMM      = 0.03 // height of the tooth tips along the run
	RackBaseVariationMM     = 0.05 // height of the rack's underside, which may be read in their place
	PinionRunoutMM          = 0.03 // read on the rollers
	ShaftParallelismMM      = 0.02 // ±, of the pinion's shaft to the face under the rack
	ShaftSquarenessDeg      = 0.1  // ±, of the pinion's shaft to the rack
	ShaftRoundnessMM        = 0.02 // of the drive's output shaft or flange
	ShaftRunoutMM           = 0.01 // ±, of the same
)

// LeastStepShare is the share of a rack's width that must rest on a step in the
// machine's bed. Bolts or pins alone must not carry it.
const LeastStepShare = 0.5

// A pinion is set by pressing it into the rack with about PreloadN and locking it
// there, which leaves it within the two distances of full engagement. It must not
// be left on a spring, which wears its needle bearings.
const (
	PreloadN        = 50
	MinEngagementMM = 0.005
	MaxEngagementMM = 0.015
)

// The speeds up to which a rack may run without lubricant, on request and at some
// cost in life; see erratum sejin-dry-speed.
const (
	DrySpeedMPerS    = 1
	MaxDrySpeedMPerS = 2 // under loads that Sejin agrees to
)

// The range of ambient temperature.
const (
	MinAmbientDegC = -5
	MaxAmbientDegC = 40
)

// BoltTorques lists the tightening torques for mounting racks.
func BoltTorques() []catalog.BoltTorque {
	// Sejin, table 3.
	return table.Bolts([]table.Bolt{
		{"10.9-12.9", 6, 15, 10, 8},
		{"10.9-12.9", 8, 37, 25, 13},
		{"10.9-12.9", 10, 73, 51, 36},
		{"10.9-12.9", 12, 128, 89, 64},
		{"10.9-12.9", 14, 204, 142, 102},
		{"10.9-12.9", 16, 318, 222, 159},
		{"10.9-12.9", 20, 622, 435, 311},
		{"6.9-8.8", 6, 10, 10, 8},
		{"6.9-8.8", 8, 25, 25, 13},
		{"6.9-8.8", 10, 51, 51, 36},
		{"6.9-8.8", 12, 89, 89, 64},
		{"6.9-8.8", 14, 142, 142, 102},
		{"6.9-8.8", 16, 222, 222, 159},
		{"6.9-8.8", 20, 435, 435, 311},
	})
}

// LeastTiltingRigidityNm returns the tilting rigidity that Sejin asks of the
// gearbox behind an overhung pinion:
//
//	rigidity ≥ radial load × its distance from the output bearing
//
// The catalog does not say per what angle; see erratum sejin-tilting-rigidity.
// It is false if either input is negative or the product is not finite.
func LeastTiltingRigidityNm(radialN, overhangMM float64) (float64, bool) {
	if nm := radialN * (overhangMM / 1000); radialN >= 0 && overhangMM >= 0 && nm <= math.MaxFloat64 {
		return nm, true
	}
	return 0, false
}
