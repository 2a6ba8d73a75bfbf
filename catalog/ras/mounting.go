package ras

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// RackTolerances lists the mounting precision that each rack frame needs.
func RackTolerances() []catalog.MountingTolerance {
	small, large := []int{1010, 1610, 2010, 2510, 3212}, []int{4012}
	// RAS, list of mounting precision for CRA; see erratum ras-4012.
	return table.Tolerances([]table.Tolerance{
		{small, catalog.RecommendedMounting, 0.05, 0.2, 0.6, 0.4, 0.03},
		{large, catalog.RecommendedMounting, 0.05, 0.2, 0.8, 0.6, 0.03},
		{small, catalog.AllowableMounting, 0.1, 0.4, 0.8, 0.4, 0.05},
		{large, catalog.AllowableMounting, 0.1, 0.4, 1, 0.6, 0.05},
	})
}

// RingTolerances lists the mounting precision that each ring frame needs. The
// figures for one segment and for a joint apply to arcs made to order.
func RingTolerances() []catalog.MountingTolerance {
	small, large := []int{1610, 2510, 3212}, []int{4012}
	// RAS, list of mounting precision for CGA.
	return table.Tolerances([]table.Tolerance{
		{small, catalog.RecommendedMounting, 0.05, 0.2, 0.6, 0.4, 0.03},
		{large, catalog.RecommendedMounting, 0.05, 0.2, 0.8, 0.6, 0.03},
		{small, catalog.AllowableMounting, 0.1, 0.4, 0.8, 0.4, 0.05},
		{large, catalog.AllowableMounting, 0.1, 0.4, 1.0, 0.6, 0.05},
	})
}

// BoltTorques lists the tightening torques for mounting racks and rings.
func BoltTorques() []catalog.BoltTorque {
	// RAS, list of recommended tightening torque.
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
