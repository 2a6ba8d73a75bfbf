package catalog

// TappedHoles is a circle of tapped holes. The zero value is no holes.
type TappedHoles struct {
	Count    int
	ThreadMM int // 8 for M8
	DepthMM  float64
	CircleMM float64 // diameter of the circle that they stand on
}

// MountingStep is one step in installing a part, in our own words. It is an
// outline to plan by, and no substitute for the vendor's instructions and figures.
type MountingStep struct {
	Part   string // "rack", "ring" or "pinion"; a part's steps stand in order
	Action string
	// TorqueShare is the share of the listed tightening torque that the step ends
	// at. It is zero for a step that tightens nothing to a torque.
	TorqueShare float64
}
