package partno

// SejinModel is a CRP size that does not say whether it is the rack or the
// pinion: CRP008. It is never complete.
type SejinModel struct{ Size int }

// String returns the canonical spelling.
func (c SejinModel) String() string { return "CRP" + padded(c.Size, 3) }

// SejinRack is a CRP rack: CRP008-R-S-1000.
type SejinRack struct {
	Size     int    // 8 for CRP008
	Material string // "S" for steel
	LengthMM int
}

// String returns the canonical spelling.
func (c SejinRack) String() string {
	return joined("-", SejinModel{c.Size}.String(), "R", c.Material, numbered("", c.LengthMM))
}

// SejinPinion is a CRP pinion: CRP004-P-A-B06M05018, CRP002-P-A-MM065.
type SejinPinion struct {
	Size     int    // 8 for CRP008
	Material string // "A" for aluminium, "S" for steel
	Shape    string // a shape code, or the gearbox that it is to fit
}

// String returns the canonical spelling.
func (c SejinPinion) String() string {
	return joined("-", SejinModel{c.Size}.String(), "P", c.Material, c.Shape)
}

// SejinRing is an external or internal ring: CGE002-S-i2-74, CGI002-S-i2-25.
type SejinRing struct {
	Series           string // "CGE" or "CGI"
	Size             int    // 2 for CGE002
	Material         string // "S" for steel
	Ratio            int
	CentreDistanceMM int
}

// String returns the canonical spelling.
func (c SejinRing) String() string {
	return joined("-", c.Series+padded(c.Size, 3), c.Material, numbered("i", c.Ratio), numbered("", c.CentreDistanceMM))
}
