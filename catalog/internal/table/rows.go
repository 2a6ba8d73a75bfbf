package table

import "github.com/camdrive/camdrive/catalog"

// The row types are aliases of unnamed structs, so that a vendor's package can write
// a row on one line, with no field names, and go vet does not object.

// Erratum is a row of a vendor's errata.
type Erratum = struct{ ID, Place, Printed, Used, Reason string }

// Errata stamps the rows with their vendor.
func Errata(vendor catalog.Vendor, rows []Erratum) []catalog.Erratum {
	return Map(rows, func(e Erratum) catalog.Erratum {
		return catalog.Erratum{ID: e.ID, Vendor: vendor, Place: e.Place, Printed: e.Printed, Used: e.Used,
			Reason: e.Reason}
	})
}

// Factor is a row of a table of factors.
type Factor = struct {
	Condition string
	Min, Max  float64
}

// Factors converts the rows.
func Factors(rows []Factor) []catalog.Factor {
	return Map(rows, func(f Factor) catalog.Factor { return f })
}

// Bolt is a row of a table of tightening torques.
type Bolt = struct {
	Class       string
	ThreadMM    int
	SteelNm     float64
	CastIronNm  float64
	AluminiumNm float64
}

// Bolts converts the rows.
func Bolts(rows []Bolt) []catalog.BoltTorque {
	return Map(rows, func(b Bolt) catalog.BoltTorque { return b })
}

// Tolerance is a row of a table of mounting precision, shared by several frames.
type Tolerance = struct {
	Frames                                       []int
	Mounting                                     catalog.Mounting
	Tip, SidePiece, SideWhole, JointStep, Runout float64
}

// Tolerances gives each frame its own row.
func Tolerances(rows []Tolerance) []catalog.MountingTolerance {
	var out []catalog.MountingTolerance
	for _, r := range rows {
		for _, frame := range r.Frames {
			out = append(out, catalog.MountingTolerance{
				Frame: frame, Mounting: r.Mounting, TipMM: r.Tip, SidePieceMM: Figure(r.SidePiece),
				SideWholeMM: Figure(r.SideWhole), JointStepMM: Figure(r.JointStep), PinionRunoutMM: r.Runout,
			})
		}
	}
	return out
}

// Holes is a cell that gives a circle of tapped holes.
type Holes = struct {
	Count    int
	ThreadMM int
	DepthMM  float64
	CircleMM float64
}
