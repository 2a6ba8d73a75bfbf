package tsubaki

import (
	"slices"

	"github.com/camdrive/camdrive/catalog/internal/table"
)

// CouplingAlignmentMM is the largest misalignment of a coupling, as a total dial reading.
const CouplingAlignmentMM = 0.03

// Coupling is a disc coupling that the catalog pairs with clutch boxes.
type Coupling struct {
	Model    string // such as "NEF340W"
	Series   string // "NEF" or "NEH"
	Size     int
	TorqueNm float64
}

// Tsubaki, table of couplings against clutch boxes.
var couplings = []Coupling{
	{"NEF45W", "NEF", 45, 441},
	{"NEF210W", "NEF", 210, 2060},
	{"NEF340W", "NEF", 340, 3330},
	{"NEF700W", "NEF", 700, 6860},
	{"NEH14W", "NEH", 14, 13700},
	{"NEH20W", "NEH", 20, 19600},
	{"NEH30W", "NEH", 30, 29400},
	{"NEH41W", "NEH", 41, 40200},
	{"NEH90W", "NEH", 90, 88200},
}

// Couplings lists the nine couplings, weakest first.
func Couplings() []Coupling { return slices.Clone(couplings) }

// LookupCoupling returns the coupling with a model name, such as "NEF340W".
func LookupCoupling(model string) (Coupling, bool) {
	return table.Find(couplings, func(c Coupling) bool { return c.Model == model })
}
