package partno

// Indexer is an Otsuka roller-gear or parallel indexer:
// ORS100-12-270-S-BE-E-33R1, ORO140-2/3-270-S-BE-E-33R1+RCB13E-30-07.
type Indexer struct {
	Series       string // "ORS", "ORF", "ORO", "OPS" or "OPF"
	Size         int
	Stops        int    // in one turn of the output
	StopsDivisor int    // 3 for ORO's 2/3 stops; zero where Stops is whole
	AngleDeg     int    // cam angle spent indexing; with two dwells, the total of both
	Type         string // "S" for standard, "T" for special
	Faces        string // mounting and drilled faces: letters A to F
	OilFace      string // face of the oil ports and gauge
	Shaft        int    // shaft option
	Attitude     int    // which way up, 1 to 6
	Lead         string // "R" or "L"
	Dwells       int
	Reducer      IndexerReducer
}

// String returns the canonical spelling.
func (c Indexer) String() string {
	tail := numbered("", c.Shaft) + numbered("", c.Attitude) + c.Lead + numbered("", c.Dwells)
	code := joined("-", numbered(c.Series, c.Size), c.stops(), numbered("", c.AngleDeg), c.Type, c.Faces, c.OilFace, tail)
	if c.Reducer != (IndexerReducer{}) {
		code += "+" + c.Reducer.String()
	}
	return code
}

func (c Indexer) stops() string { return numbered("", c.Stops) + numbered("/", c.StopsDivisor) }

// IndexerReducer is the reducer with clutch and brake that may end an indexer's
// code: RCB13E-30-07. Alone it is never complete.
type IndexerReducer struct {
	Frame    string // such as "13E" or "100"
	Ratio    int
	Attitude int
}

// String returns the canonical spelling.
func (c IndexerReducer) String() string {
	return joined("-", "RCB"+c.Frame, numbered("", c.Ratio), padded(c.Attitude, 2))
}

// BarrelIndexer is an Otsuka barrel indexer: OB40, OB50, OB63 or OB80. Every other
// OB code is a [ClutchBox].
type BarrelIndexer struct{ Size int }

// String returns the canonical spelling.
func (c BarrelIndexer) String() string { return numbered("OB", c.Size) }

// PickPlace is an Otsuka pick-and-place unit: OPL100, OPO-55.
type PickPlace struct {
	Series string // "OPL" or "OPO"
	Size   int
}

// String returns the canonical spelling.
func (c PickPlace) String() string {
	if c.Series == "OPO" {
		return numbered("OPO-", c.Size)
	}
	return numbered(c.Series, c.Size)
}

// ToolChanger is an Otsuka automatic tool changer: ATC40V-R.
type ToolChanger struct {
	Size   int
	Layout string // "V" or "H"
	Hand   string // "R" or "L"
}

// String returns the canonical spelling.
func (c ToolChanger) String() string { return joined("-", numbered("ATC", c.Size)+c.Layout, c.Hand) }

// Reducer is an Otsuka reducer with clutch and brake, ordered alone: NHP-10-100-30-R.
type Reducer struct {
	Clutch string // size of the clutch and brake, such as "0.3"
	Frame  string // such as "13E" or "100"
	Ratio  int
	Hand   string // side of the output shaft: "R" or "L"
}

// String returns the canonical spelling.
func (c Reducer) String() string {
	return joined("-", "NHP", c.Clutch, c.Frame, numbered("", c.Ratio), c.Hand)
}

// TorqueLimiter is an Otsuka overload clutch: TGX35-M.
type TorqueLimiter struct {
	Size   int
	Spring string // "L", "M" or "H"
}

// String returns the canonical spelling.
func (c TorqueLimiter) String() string { return joined("-", numbered("TGX", c.Size), c.Spring) }
