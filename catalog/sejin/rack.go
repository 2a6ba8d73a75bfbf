package sejin

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// Rack is a CRP rack. Its ratings are those of the [Pinion] of its size.
type Rack struct {
	Model   string // such as "CRP008"
	Size    int
	PitchMM float64
	// Lengths lists every length that can be ordered, longest first: the shortest
	// plus whole steps. Two of them are standard. A run is laid of those two, and
	// at most one other piece, at its end; see erratum sejin-cut-ends.
	Lengths        []catalog.RackLength
	LengthStepMM   int
	MassKgPerM     catalog.Figure
	WidthMM        float64
	TipHeightMM    float64 // heights are from the rack's underside
	RootHeightMM   float64
	PitchHeightMM  float64
	PinionHeightMM float64 // to the pinion's axis
	// HoleDiameterMM is that of the side holes. Our copy gives it for one size only.
	HoleDiameterMM catalog.Figure
}

type rackRow struct {
	size                                    int
	pitch                                   float64
	short, long, least, step, most          int
	massPerM                                float64
	width, tip, root, pitchLine, pinionAxis float64
}

// Sejin, CRP ratings at a glance: rack specifications.
var racks = []rackRow{
	{1, 12, 480, 600, 120, 60, 600, blank, 10, 28.5, 18.5, 21, 40},
	{2, 12.5, 475, 925, 100, 75, 1225, 2.6, 15, 28.5, 19, 22, 45.5},
	{4, 15, 480, 930, 105, 75, 1230, 4.4, 18, 39, 27, 31, 59.5},
	{8, 20, 520, 1000, 120, 80, 1320, 5.8, 21, 47, 30, 35, 73},
	{15, 25, 500, 950, 125, 75, 1250, 7.3, 24, 53, 31, 37, 84.5},
	{20, 30, 540, 1020, 120, 60, 1260, 8.9, 27, 60.5, 35, 43, 100},
	{40, 35, 560, 980, 140, 70, 1260, 11.3, 32, 66, 35.5, 44.5, 111},
	{60, 40, 560, 1040, 160, 80, 1360, 14.9, 37, 75.5, 40, 50, 126},
	{80, 45, 630, 1170, 180, 90, 1350, 17.5, 42, 80, 42, 54.5, 140},
	{120, 50, 700, 1100, 200, 100, 1300, 23.8, 52, 87.5, 43.5, 56, 151},
	{180, 60, 720, 1200, 240, 120, 1440, 30.1, 56, 105, 51, 66, 180},
}

// Sejin, CRP120 drawing: the side holes. The other drawings' notes are lost.
var (
	sideHoles     = map[[2]int]float64{{120, 700}: 7, {120, 1100}: 11} // by size and length
	holeDiameters = map[int]catalog.Figure{120: catalog.Known(18)}
)

func (r rackRow) rack() Rack {
	lengths := make([]catalog.RackLength, 0, (r.most-r.least)/r.step+1)
	for mm := r.most; mm >= r.least; mm -= r.step {
		standard := mm == r.short || mm == r.long
		length := catalog.RackLength{LengthMM: mm, Teeth: int(float64(mm) / r.pitch), Standard: standard}
		if r.massPerM != blank {
			length.MassKg = catalog.Known(r.massPerM * float64(mm) / 1000)
		}
		if holes, ok := sideHoles[[2]int{r.size, mm}]; ok {
			length.SideHoles = catalog.Known(holes)
		}
		lengths = append(lengths, length)
	}
	return Rack{
		Model: model("CRP", r.size), Size: r.size, PitchMM: r.pitch, Lengths: lengths, LengthStepMM: r.step,
		MassKgPerM: table.Figure(r.massPerM), WidthMM: r.width, HoleDiameterMM: holeDiameters[r.size],
		TipHeightMM: r.tip, RootHeightMM: r.root, PitchHeightMM: r.pitchLine, PinionHeightMM: r.pinionAxis,
	}
}

// Racks lists the eleven sizes, smallest first.
func Racks() []Rack { return table.Map(racks, rackRow.rack) }

// LookupRack returns the rack of a size, such as 8 for CRP008.
func LookupRack(size int) (Rack, bool) {
	return table.FindAs(racks, func(r rackRow) bool { return r.size == size }, rackRow.rack)
}
