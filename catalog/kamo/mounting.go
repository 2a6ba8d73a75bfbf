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

// ToothContact is the least share of a tooth's width that the rollers must mark,
// when the tooth is coated with marking paste, in one class of precision.
type ToothContact struct {
	Mounting   catalog.Mounting
	LeastShare float64
}

// ToothContacts lists both classes, for racks and rings alike.
func ToothContacts() []ToothContact {
	// Kamo, check of inclination against the roller pinion.
	return []ToothContact{{catalog.RecommendedMounting, 0.8}, {catalog.AllowableMounting, 0.6}}
}
