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

// BoltTorque is the tightening torque of a mounting bolt, by the material that
// it is screwed into.
type BoltTorque struct {
	Class       string // bolt strength classes, such as "10.9-12.9"
	ThreadMM    int    // 8 for M8
	SteelNm     float64
	CastIronNm  float64
	AluminiumNm float64
}

// Mounting is how precisely a rack or ring is installed.
type Mounting string

// The two classes of mounting precision.
const (
	RecommendedMounting Mounting = "recommended" // every catalog figure holds
	AllowableMounting   Mounting = "allowable"   // works, with backlash, less capacity and less life
)

// LifeFactor returns the installation factor fset. It multiplies the mean load
// in Kamo's and RAS's life formula, and the peak load too, since both say that
// the looser class lowers the capacity by it. It is false for an unknown class.
func (m Mounting) LifeFactor() (float64, bool) {
	switch m {
	case RecommendedMounting:
		return 1, true
	case AllowableMounting:
		return 1.2, true
	}
	return 0, false
}

// MountingTolerance is the largest installation error for a frame in one class
// of precision. All are totals read on a dial gauge.
type MountingTolerance struct {
	Frame          int
	Mounting       Mounting
	TipMM          float64 // tooth tips: parallelism of a rack, runout of a ring
	SidePieceMM    Figure  // side face, over one rack or segment
	SideWholeMM    Figure  // side face, over the whole run
	JointStepMM    Figure  // sideways step at a joint
	PinionRunoutMM float64
}
