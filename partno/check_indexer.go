package partno

import (
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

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
		instead := spelt("", nearest(code.Stops, stops))
		if code.StopsDivisor != 0 {
			instead = []string{"2/3"}
		}
		c.special(ProblemUnlistedTiming, stopsField, code.stops()+" is not a standard number of stops for an "+code.Series+", so it is made to order", instead...)
	}
	switch {
	case code.AngleDeg >= 360:
		c.invalid(ProblemIndexAngle, angleField, "an index angle of "+strconv.Itoa(code.AngleDeg)+"° leaves no dwell in a turn of the cam",
			spelt("", nearest(code.AngleDeg, angles))...)
	case hasAngle && i >= 0 && !slices.Contains(angles, code.AngleDeg):
		c.special(ProblemUnlistedTiming, angleField, code.stops()+" stops are standard in "+list(mapped(angles, degrees), "or")+
			", so "+degrees(code.AngleDeg)+" is made to order", spelt("", nearest(code.AngleDeg, angles))...)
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

func (code IndexerReducer) check(c *checker) {
	c.given(false, "indexer that it is mounted on")
	code.checkFields(c)
}

func (code IndexerReducer) checkFields(c *checker) {
	c.reducer(code.Frame, code.Ratio)
	c.upTo(ProblemAttitude, reducerAttitudeField, "reducer's attitude", code.Attitude, otsuka.ReducerAttitudes)
}

// A BarrelIndexer is one only because its size is listed, and it has no other field.
func (BarrelIndexer) check(*checker) {}
