package sejin

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// The largest installation errors, for every size.
const (
	MountingFaceToleranceMM = 0.03 // ±, parallelism and squareness of the faces that carry the rack
	RackTipVariationMM      = 0.03 // height of the tooth tips along the run
	PinionRunoutMM          = 0.03 // read on the rollers
	ShaftParallelismMM      = 0.02 // ±, of the pinion's shaft to the face under the rack
	ShaftSquarenessDeg      = 0.1  // ±, of the pinion's shaft to the rack
	ShaftRoundnessMM        = 0.02 // of the drive's output shaft or flange
	ShaftRunoutMM           = 0.01 // ±, of the same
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
