package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// JointErrorUM is the ± transmission error that each joint between RGD segments adds.
const JointErrorUM = 10

// Accuracy is what one grade of one frame achieves. Pitch and transmission errors are ±.
type Accuracy struct {
	Frame                  int
	Grade                  catalog.Grade
	TransmissionUM         float64 // for a ring, along its pitch circle
	MeshingUM              float64 // within one pitch
	RepeatabilityUM        float64
	PinionPitchArcsec      float64
	PinionTotalPitchArcsec float64
	RackPitchUM            float64
	RackTotalPitchUM       float64
	RackTipHeightUM        float64
	RackHeightBendMM       float64 // over one piece
	RackSideBendMM         catalog.Figure
	RingPitchUM            catalog.Figure // unknown for frames with no ring
	RingTotalPitchUM       catalog.Figure
}

type accuracyRow struct {
	frame                                      int
	grade                                      catalog.Grade
	transmission, meshing, repeat              float64
	pinion, pinionTotal, rack, rackTotal, tip  float64
	heightBend, sideBend, ringPitch, ringTotal float64
}

// Kamo, accuracy specifications. Grade B is premium and A standard.
var accuracies = []accuracyRow{
	{1008, "B", 40, 40, 10, 180, 270, 10, 30, 20, 0.2, blank, blank, blank},
	{1008, "A", 65, 70, 20, 270, 410, 20, 50, 30, 0.3, blank, blank, blank},
	{1010, "B", 40, 40, 10, 140, 210, 10, 30, 20, 0.2, blank, 10, 30},
	{1010, "A", 65, 70, 20, 210, 320, 20, 50, 30, 0.3, blank, 20, 50},
	{1210, "B", 40, 40, 10, 120, 180, 10, 30, 20, 0.2, blank, 10, 30},
	{1210, "A", 65, 70, 20, 180, 270, 20, 50, 30, 0.3, blank, 20, 50},
	{1610, "B", 40, 40, 10, 90, 140, 10, 30, 20, 0.15, 0.2, 10, 30},
	{1610, "A", 65, 70, 20, 140, 210, 20, 50, 30, 0.2, 0.3, 20, 50},
	{2010, "B", 40, 40, 10, 70, 110, 10, 30, 20, 0.15, 0.2, blank, blank},
	{2010, "A", 65, 70, 20, 110, 170, 20, 50, 30, 0.2, 0.3, blank, blank},
	{2510, "B", 40, 40, 10, 60, 90, 10, 30, 20, 0.15, 0.2, 10, 30},
	{2510, "A", 65, 70, 20, 90, 140, 20, 50, 30, 0.2, 0.3, 20, 50},
	{3212, "B", 40, 40, 10, 40, 60, 10, 30, 20, 0.08, 0.15, 10, 30},
	{3212, "A", 65, 70, 20, 60, 90, 20, 50, 30, 0.15, 0.2, 20, 50},
	{4012, "B", 40, 40, 10, 30, 45, 10, 30, 20, 0.08, 0.15, 10, 30},
	{4012, "A", 65, 70, 20, 45, 70, 20, 50, 30, 0.15, 0.2, 20, 50},
	{4014, "B", 40, 40, 10, 30, 45, 10, 30, 20, 0.08, 0.15, 10, 30},
	{4014, "A", 65, 70, 20, 45, 70, 20, 50, 30, 0.15, 0.2, 20, 50},
}

func (r accuracyRow) accuracy() Accuracy {
	return Accuracy{
		r.frame, r.grade, r.transmission, r.meshing, r.repeat, r.pinion, r.pinionTotal, r.rack, r.rackTotal, r.tip,
		r.heightBend, table.Figure(r.sideBend), table.Figure(r.ringPitch), table.Figure(r.ringTotal),
	}
}

// Accuracies lists both grades of every frame.
func Accuracies() []Accuracy { return table.Map(accuracies, accuracyRow.accuracy) }

// LookupAccuracy returns the accuracy of a frame in a grade.
func LookupAccuracy(frame int, grade catalog.Grade) (Accuracy, bool) {
	match := func(r accuracyRow) bool { return r.frame == frame && r.grade == grade }
	return table.FindAs(accuracies, match, accuracyRow.accuracy)
}
