package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// RackTolerances lists the mounting precision that each rack frame needs.
func RackTolerances() []catalog.MountingTolerance {
	small, large := []int{1008, 1010, 1210, 1610, 2010, 2510, 3212}, []int{4012, 4014}
	// Kamo, list of mounting precision for racks; see erratum kamo-rack-tolerances.
	return table.Tolerances([]table.Tolerance{
		{small, catalog.RecommendedMounting, 0.05, 0.2, 0.6, 0.4, 0.03},
		{large, catalog.RecommendedMounting, 0.05, 0.2, 0.8, 0.6, 0.03},
		{small, catalog.AllowableMounting, 0.1, 0.4, 0.8, 0.4, 0.05},
		{large, catalog.AllowableMounting, 0.1, 0.4, 1, 0.6, 0.05},
	})
}

// RingTolerances lists the mounting precision that each ring frame needs. The
// figures for one segment and for a joint apply to RGD only.
func RingTolerances() []catalog.MountingTolerance {
	middle, large := []int{1610, 2510, 3212}, []int{4012, 4014}
	// Kamo, mounting precision for rings; see erratum kamo-ring-tolerances.
	return table.Tolerances([]table.Tolerance{
		{[]int{1010}, catalog.RecommendedMounting, 0.05, blank, 0.6, blank, 0.03},
		{[]int{1210}, catalog.RecommendedMounting, 0.05, blank, blank, blank, 0.03},
		{middle, catalog.RecommendedMounting, 0.05, 0.2, blank, blank, 0.03},
		{large, catalog.RecommendedMounting, 0.05, 0.2, 0.8, 0.6, 0.03},
		{[]int{1010}, catalog.AllowableMounting, 0.1, blank, 0.8, blank, 0.05},
		{[]int{1210}, catalog.AllowableMounting, 0.1, blank, blank, blank, 0.05},
		{middle, catalog.AllowableMounting, 0.1, 0.4, blank, blank, 0.05},
		{large, catalog.AllowableMounting, 0.1, 0.4, 1, 0.6, 0.05},
	})
}

// BoltTorques lists the tightening torques for mounting racks and rings.
func BoltTorques() []catalog.BoltTorque {
	// Kamo, list of recommended tightening torque.
	return table.Bolts([]table.Bolt{
		{"10.9-12.9", 5, 8.2, 5.4, 4},
		{"10.9-12.9", 6, 14, 9.2, 6.8},
		{"10.9-12.9", 8, 31, 20, 14.5},
		{"10.9-12.9", 10, 68, 45, 33},
		{"10.9-12.9", 12, 120, 78, 58},
		{"10.9-12.9", 14, 157, 105, 78},
		{"10.9-12.9", 16, 196, 131, 98},
		{"6.8-8.8", 5, 5, 5, 4},
		{"6.8-8.8", 6, 8.5, 8.5, 6.8},
		{"6.8-8.8", 8, 19, 19, 14.5},
		{"6.8-8.8", 10, 41, 41, 33},
		{"6.8-8.8", 12, 70, 70, 58},
		{"6.8-8.8", 14, 110, 105, 78},
		{"6.8-8.8", 16, 137, 131, 98},
	})
}

// PinionMounting says how a pinion is clamped to its shaft and pressed into
// mesh. A keyway in the shaft takes 15 to 20% off the torque that the clamp holds.
type PinionMounting struct {
	Frame         int
	LockBolts     int
	ThreadMM      int
	TorqueNm      float64
	MaxPreloadKgf float64
	// How far the centre distance may lie from the listed one: for no backlash, and at most.
	ZeroBacklashOffsetMM catalog.Range
	AllowedOffsetMM      catalog.Range
}

// PinionMountings lists the lock bolts and preload of every pinion.
func PinionMountings() []PinionMounting {
	tight, allowed := catalog.Range{Min: -0.01, Max: 0}, catalog.Range{Min: -0.02, Max: 0.1}
	// Kamo, tightening torque for clamping tool bolts, and how to apply preload.
	return []PinionMounting{
		{1008, 1, 8, 28.0, 2, tight, allowed},
		{1010, 4, 3, 1.9, 2, tight, allowed},
		{1210, 4, 4, 4.1, 2, tight, allowed},
		{1610, 5, 4, 3.5, 5, tight, allowed},
		{2010, 5, 5, 7.0, 5, tight, allowed},
		{2510, 5, 6, 12.0, 5, tight, allowed},
		{3212, 6, 6, 12.0, 5, tight, allowed},
		{4012, 8, 6, 13.0, 5, tight, allowed},
		{4014, 8, 8, 37.3, 5, tight, allowed},
	}
}
