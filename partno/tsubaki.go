package partno

// ClutchBox is a Tsubaki cam clutch box: OB150-SN, OB200W-PF, OB120-S.
type ClutchBox struct {
	Size   int
	Double bool   // the W after the size
	Series string // "ON", "OF", "PN", "PF", "SN", "SF" or "S"
}

// String returns the canonical spelling.
func (c ClutchBox) String() string {
	model := numbered("OB", c.Size)
	if c.Double {
		model += "W"
	}
	return joined("-", model, c.Series)
}

// TurningBox is a Tsubaki cam clutch with a worm reducer: TB60-140.
type TurningBox struct{ ReducerSize, ClutchSize int }

// String returns the canonical spelling.
func (c TurningBox) String() string {
	return numbered("TB", c.ReducerSize) + numbered("-", c.ClutchSize)
}

// Coupling is a Tsubaki disc coupling: NEF340W, NEH14W.
type Coupling struct {
	Series string // "NEF" or "NEH"
	Size   int
	Letter string // "W"
}

// String returns the canonical spelling.
func (c Coupling) String() string { return numbered(c.Series, c.Size) + c.Letter }
