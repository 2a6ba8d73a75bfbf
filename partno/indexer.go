package partno

import (
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno/internal/near"
)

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

// MarshalText implements [encoding.TextMarshaler].
func (c Indexer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *Indexer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

const (
	faceLetters      = "ABCDEF"
	indexerAttitudes = 6 // one for each face that can be on top
)

func indexerSizes(series string) []int {
	return column(otsuka.Indexers(), func(x otsuka.Indexer) (int, bool) { return x.Size, x.Series == series })
}

func (code Indexer) check(c *checker) {
	series, _ := otsuka.LookupSeries(code.Series)
	if _, ok := otsuka.LookupIndexer(code.Series, code.Size); !ok {
		if model := numbered(code.Series, code.Size); slices.Contains(otsuka.UntabulatedModels(), model) {
			c.special(ProblemUntabulatedModel, sizeField, model+" stands in the table of codes but not among the sizes made, so ask Otsuka")
		} else {
			c.unknownSize(sizeField, code.Series, code.Size, indexerSizes(code.Series))
		}
	}
	dwells := code.checkTiming(c, series)

	if code.Type == "T" {
		c.special(ProblemSpecialType, typeField, "type T is a special build, to be agreed with Otsuka", "S")
	} else {
		c.oneOf(ProblemType, typeField, "type", code.Type, "S", "T")
	}
	code.checkFaces(c)
	c.upTo(ProblemShaft, shaftField, "shaft option", code.Shaft, len(series.ShaftOptions))
	c.upTo(ProblemAttitude, attitudeField, "attitude", code.Attitude, indexerAttitudes)
	if code.Lead == "L" && series.Mechanism == otsuka.Parallel {
		c.special(ProblemUnlistedLead, handField, "the catalog shows only R here for a parallel indexer, so ask Otsuka about L", "R")
	} else {
		c.oneOf(ProblemHand, handField, "cam lead", code.Lead, "R", "L")
	}
	switch {
	case dwells == 0:
		c.upTo(ProblemDwells, dwellsField, "number of dwells", code.Dwells, 2)
	case c.given(code.Dwells != 0, "number of dwells") && code.Dwells != dwells:
		c.invalid(ProblemDwells, dwellsField, "with "+code.stops()+" stops the cam of an "+code.Series+" has "+
			either(strconv.Itoa(dwells), "1", "one dwell", "two dwells")+", not "+strconv.Itoa(code.Dwells), strconv.Itoa(dwells))
	}
	if code.Reducer != (IndexerReducer{}) {
		code.Reducer.checkFields(c)
	}
	if code.Dwells == 0 {
		code.Dwells = dwells
		c.completions = []Code{code}
	}
}

// checkTiming checks stops × angle, and returns the dwells that the stops call for, or 0 if either will do.
func (code Indexer) checkTiming(c *checker, series otsuka.Series) (dwells int) {
	if code.Series == "ORO" {
		dwells = 1
	}
	hasStops, hasAngle := c.given(code.Stops != 0, "stops"), c.given(code.AngleDeg != 0, "index angle")
	i := slices.IndexFunc(series.Timings, func(t otsuka.Timing) bool { return t.Stops == code.Stops && t.StopsDivisor == code.StopsDivisor })
	var angles []int
	switch {
	case i >= 0:
		dwells, angles = series.Timings[i].Dwells, series.Timings[i].AnglesDeg
	case code.StopsDivisor != 0 && code.Series != "ORO":
		c.invalid(ProblemStops, stopsField, "only an ORO takes a fraction for its stops", strconv.Itoa(code.Stops))
	case hasStops:
		stops := column(series.Timings, func(t otsuka.Timing) (int, bool) { return t.Stops, t.StopsDivisor == 0 })
		instead := spelt("", near.Numbers(code.Stops, stops))
		if code.StopsDivisor != 0 {
			instead = []string{"2/3"}
		}
		c.special(ProblemUnlistedTiming, stopsField, code.stops()+" is not a standard number of stops for an "+code.Series+", so it is made to order", instead...)
	}
	switch {
	case code.AngleDeg >= 360:
		c.invalid(ProblemIndexAngle, angleField, "an index angle of "+strconv.Itoa(code.AngleDeg)+"° leaves no dwell in a turn of the cam",
			spelt("", near.Numbers(code.AngleDeg, angles))...)
	case hasAngle && i >= 0 && !slices.Contains(angles, code.AngleDeg):
		c.special(ProblemUnlistedTiming, angleField, code.stops()+" stops are standard in "+list(mapped(angles, degrees), "or")+
			", so "+degrees(code.AngleDeg)+" is made to order", spelt("", near.Numbers(code.AngleDeg, angles))...)
	}
	return dwells
}

func degrees(n int) string { return strconv.Itoa(n) + "°" }

// checkFaces offers no other letter for a wrong one: only the designer knows which face was meant.
func (code Indexer) checkFaces(c *checker) {
	if c.given(code.Faces != "", "mounting faces") {
		faces := strings.Split(code.Faces, "")
		good := strings.Join(column(faces, func(f string) (string, bool) { return f, strings.Contains(faceLetters, f) }), "")
		if good != code.Faces {
			c.invalid(ProblemFace, facesField, "the mounting faces must be different letters from A to F, not "+code.Faces, strings.Fields(good)...)
		}
	}
	if c.given(code.OilFace != "", "oil face") && (len(code.OilFace) > 1 || !strings.Contains(faceLetters, code.OilFace)) {
		c.invalid(ProblemFace, oilFaceField, "the oil face must be one letter from A to F, not "+code.OilFace)
	}
}

func (r *Reading) indexerHead(name string, size int) otsuka.Series {
	series, _ := otsuka.LookupSeries(name)
	r.Part = string(series.Mechanism) + " indexer"
	r.field("series", name, r.Part+", "+either(name, "ORO", "oscillating type, ", "")+series.Output+" output")
	r.field("size", strconv.Itoa(size), strconv.Itoa(size)+" mm between input and output shafts")
	return series
}

func (c Indexer) describe(r *Reading) {
	series := r.indexerHead(c.Series, c.Size)
	if c.Stops != 0 {
		step := 360 * float64(max(1, c.StopsDivisor)) / float64(c.Stops)
		r.field("stops", c.stops(), "the output moves "+decimal(step)+"° at each index")
	}
	angle := degrees(c.AngleDeg) + " of the cam's turn for one index"
	if c.Dwells == 2 {
		angle = degrees(c.AngleDeg) + " of the cam's turn for two indexes, " + decimal(float64(c.AngleDeg)/2) + "° each"
	} else if c.Dwells == 0 {
		angle = degrees(c.AngleDeg) + " of the cam's turn spent indexing"
	}
	r.field("index angle", numbered("", c.AngleDeg), angle)
	r.field("type", c.Type, either(c.Type, "S", "standard", "special"))
	r.field("faces", c.Faces, "mounted, tapped or drilled on "+list(strings.Split(c.Faces, ""), "and"))
	r.field("oil face", c.OilFace, "filler, drain and gauge on "+c.OilFace)
	if c.Shaft != 0 {
		r.field("shafts", strconv.Itoa(c.Shaft), series.ShaftOptions[c.Shaft-1])
	}
	r.field("attitude", numbered("", c.Attitude), "which way up, as numbered in Otsuka's drawing")
	if series.Mechanism == otsuka.Parallel {
		r.field("lead", c.Lead, "not explained for a parallel cam")
	} else {
		r.field("lead", c.Lead, either(c.Lead, "R", "right-hand cam", "left-hand cam"))
	}
	r.field("dwells", numbered("", c.Dwells), either(strconv.Itoa(c.Dwells), "1", "one index", "two indexes")+" in a turn of the cam")

	indexer, _ := otsuka.LookupIndexer(c.Series, c.Size)
	r.figure("output thrust", indexer.OutputThrustN, "N")
	r.figure("output radial load", indexer.OutputRadialN, "N")
	r.figure("output moment", indexer.OutputMomentNm, "N·m")
	switch c.Dwells {
	case 1:
		r.figure("accuracy ±", indexer.OneDwellAccuracyArcsec, "arcsec")
	case 2:
		r.figure("accuracy ±", indexer.TwoDwellAccuracyArcsec, "arcsec")
	}
	r.figure("mass", indexer.MassKg, "kg")
	if c.Reducer != (IndexerReducer{}) {
		c.Reducer.describe(r)
	}
}
