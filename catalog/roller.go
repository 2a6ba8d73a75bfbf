package catalog

// The types in this file serve Kamo and RAS, whose roller pinions, racks and
// rings share their frames and the shape of their codes. A frame number is the
// pitch in millimetres followed by the number of rollers: 1610 is 16 mm and 10.
// Frame 1008 has a 10 mm pitch and 8 rollers.

// Grade is an accuracy grade, as its letter in an order code.
type Grade string

// The accuracy grades.
const (
	StandardGrade Grade = "A"
	PremiumGrade  Grade = "B"
)

// Finish is a surface treatment. The same digit means different things at Kamo
// and at RAS.
type Finish struct {
	Digit    string // as it stands in an order code
	Name     string
	Standard bool // what the vendor supplies by default
}

// RatedLife is how long a part lasts under its rated load at one pinion speed.
type RatedLife struct {
	LifeH    float64
	SpeedRPM float64
}

// RollerPinion is a CPA or CPC pinion. Its ratings hold for the pinion and the
// rack of its frame together.
type RollerPinion struct {
	Vendor              Vendor
	Model               string // such as "CPA1610B"
	Frame               int
	Rollers             int
	ModuleMM            float64
	LeadMM              float64 // travel for one turn
	PitchDiameterMM     float64 // lead ÷ π; the rollers stand on a smaller circle
	OuterDiameterMM     float64
	RatedForceN         float64 // dynamic: the load for RatedLife
	StaticForceN        float64 // for an emergency stop or a shock
	RatedTorqueNm       float64
	StaticTorqueNm      float64
	MaxPressureAngleDeg Figure
	InertiaKgM2         float64
	MassKg              Figure
	RatedLife           RatedLife
	Finishes            []Finish
}

// RollerRack is a CRA or CRC rack.
type RollerRack struct {
	Vendor     Vendor
	Model      string // such as "CRA1610A"
	Frame      int
	PitchMM    float64
	WidthMM    float64
	Lengths    []RackLength // every listed length, longest first
	MinCutMM   Figure       // the vendor cuts none shorter, even on request
	BottomTaps bool         // whether mounting option Y exists
	Jig        string       // model of the joining jig
	Finishes   []Finish
}

// RackLength is one listed length of a rack.
type RackLength struct {
	LengthMM int
	Teeth    int
	// Standard is true for a stock length, which can be joined at both ends.
	// The others are cut, and belong at the end of a run.
	Standard  bool
	SideHoles Figure
	MassKg    Figure
}

// RollerRing is an external ring: whole (RGF, CGA) or in segments (RGD).
type RollerRing struct {
	Vendor           Vendor
	Model            string // such as "RGF2510A-C30"
	Series           string // "RGF", "RGD" or "CGA"
	Frame            int
	Teeth            int     // of the full circle
	Ratio            float64 // pinion turns for one turn of the ring
	CentreDistanceMM float64
	// The pitch diameters in mesh: the centre distance divided in the ratio.
	PitchDiameterMM       float64
	PinionPitchDiameterMM float64
	BoreMM                float64
	OuterDiameterMM       float64
	WidthMM               float64
	BoltCircleMM          float64
	HoleDiameterMM        float64
	RatedTorqueNm         float64 // on the ring; Kamo counts peaks against it
	StaticTorqueNm        float64
	// Segments are the pieces that the ring is sold in. A whole ring has one of
	// 360°. An RGD has its main segment (K1) and may have an end segment (K2).
	Segments []RingSegment
	Finishes []Finish
	// The counterbore of each bolt hole: zero for plain holes, and unknown at RAS.
	CounterboreMM      Figure
	CounterboreDepthMM Figure
	HolePitchDeg       Figure // between the holes of a segment; given for RGD only
}

// RingSegment is one piece of a ring. Inertia, mass and holes are for that piece.
type RingSegment struct {
	AngleDeg    float64
	InertiaKgM2 float64
	MassKg      Figure
	Holes       int
}

// RackJig is the tool that sets the pitch across a joint between two racks.
type RackJig struct {
	Model  string // such as "CJ16B"
	Frames []int
}
