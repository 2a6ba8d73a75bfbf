package ras

import "github.com/camdrive/camdrive/catalog"

// The speed limits, which are the same in both grades.
const (
	MaxRackSpeedMPerS = 3
	MaxRingSpeedRPM   = 200
)

// Accuracy is what one grade achieves, in every frame.
type Accuracy struct {
	Grade                   catalog.Grade
	RackTipHeightUM         float64
	RackBendMM              float64 // over a metre
	RackPitchUM             float64
	RackTotalPitchUM        float64 // over a metre
	RackRepeatabilityUM     float64
	RollerHeightUM          float64
	RingPitchUM             float64
	RingTotalPitchUM        float64 // over 500 mm
	RingRepeatabilityArcsec float64
}

// Accuracies lists both grades, premium first.
func Accuracies() []Accuracy {
	// RAS, accuracy comparison table, printed in mm; see erratum ras-grade-names.
	return []Accuracy{
		{catalog.PremiumGrade, 20, 0.15, 20, 60, 5, 20, 20, 60, 15},
		{catalog.StandardGrade, 60, 0.45, 50, 150, 50, 60, 50, 150, 60},
	}
}
