package partno

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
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
	model := numbered(c.Series, c.Size)
	code := joined("-", model, c.stops(), numbered("", c.AngleDeg), c.Type, c.Faces, c.OilFace, tail)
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

var rightOnly, rightOrLeft = only("R"), only("R", "L")

func indexerSeries(name string) otsuka.Series {
	series, _ := rowOf(tables().indexerSeries, func(s *otsuka.Series) bool { return s.Name == name })
	return series
}

func indexerSizes(series string) []string {
	return numbersOf(tables().indexers, 0, func(x *otsuka.Indexer) (int, bool) { return x.Size, x.Series == series })
}

func (c *Indexer) row() (otsuka.Indexer, bool) {
	return rowOf(tables().indexers, func(x *otsuka.Indexer) bool { return x.Size == c.Size && x.Series == c.Series })
}

func indexerPart(series *otsuka.Series) string { return string(series.Mechanism) + " indexer" }

// indexerHead declares series and size, with room for more fields.
func indexerHead(series *otsuka.Series, size *int, more int) []field {
	kind := indexerPart(series) + ", " + choose(series.Name == "ORO", "oscillating type, ", "")
	sizes := func() []string { return indexerSizes(series.Name) }
	meaning := func() string { return strconv.Itoa(*size) + " mm between input and output shafts" }
	refuse := func(c *checker, f *field) {
		if model := numbered(series.Name, *size); slices.Contains(otsuka.UntabulatedModels(), model) {
			c.special(ProblemUntabulatedModel, f,
				model+" stands in the table of codes but not among the sizes made, so ask Otsuka")
		} else {
			c.notOffered(f)
		}
	}
	f := sizeField("size", numberIn(size), sizes, meaning, refuse)
	f.settles = false // every size of a series has the same options
	return append(make([]field, 0, 2+more), seriesField(series.Name, kind+series.Output+" output"), f)
}

func (c Indexer) form(catalog.Vendor) form {
	series := indexerSeries(c.Series)
	timing := indexerTiming{&c, &series}
	isParallel := series.Mechanism == otsuka.Parallel
	fields := append(indexerHead(&series, &c.Size, 12), timing.stopsField(), timing.angleField(),
		field{key: "type", name: "type", place: typePlace, slot: textIn(&c.Type), offered: only("S"),
			problem: ProblemType,
			meaning: func() string { return choose(c.Type == "S", "standard", "special") },
			refuse:  specialValue("T", ProblemSpecialType, "type T is a special build, to be agreed with Otsuka")},
		field{key: "faces", name: "faces", called: "mounting faces", place: facesPlace, slot: textIn(&c.Faces),
			offered: faceSets, open: true,
			meaning: func() string {
				return "mounted, tapped or drilled on " + list(strings.Split(c.Faces, ""), "and")
			},
			refuse: refuseFaces},
		field{key: "oil_face", name: "oil face", place: oilFacePlace, slot: textIn(&c.OilFace),
			offered: func() []string { return faceSets()[:len(faceLetters)] },
			meaning: func() string { return "filler, drain and gauge on " + c.OilFace },
			refuse: func(k *checker, f *field) {
				k.invalid(ProblemFace, f, "the oil face must be one letter from A to F, not "+c.OilFace)
			}},
		field{key: "shafts", name: "shafts", called: "shaft option", place: shaftPlace, slot: numberIn(&c.Shaft),
			problem: ProblemShaft, numeric: true,
			offered: func() []string { return upTo(len(series.ShaftOptions), 0) },
			meaning: func() string { return series.ShaftOptions[c.Shaft-1] }},
		field{key: "attitude", name: "attitude", place: attitudePlace, slot: numberIn(&c.Attitude),
			problem: ProblemAttitude, numeric: true,
			offered: func() []string { return upTo(indexerAttitudes, 0) },
			meaning: func() string { return "which way up, as numbered in Otsuka's drawing" }},
		field{key: "lead", name: "lead", called: "cam lead", place: handPlace, slot: textIn(&c.Lead),
			problem: ProblemHand,
			offered: choose(isParallel, rightOnly, rightOrLeft),
			meaning: func() string {
				return choose(isParallel, "not explained for a parallel cam",
					choose(c.Lead == "R", "right-hand cam", "left-hand cam"))
			},
			refuse: specialValue("L", ProblemUnlistedLead,
				"the catalog shows only R here for a parallel indexer, so ask Otsuka about L")},
		timing.dwellsField())
	return form{
		fields: c.Reducer.withFields(fields),
		code:   func() Code { return c },
		rules:  c.checkReducer,
		rate:   c.rate,
	}
}

// specialValue makes one value that is not offered special, and leaves the others invalid.
func specialValue(value string, id ProblemID, message string) refusal {
	return func(c *checker, f *field) {
		if f.slot.get() == value {
			c.special(id, f, message, f.values()...)
		} else {
			c.notOffered(f)
		}
	}
}

// faceSets lists every choice of faces, the single ones first. Nothing writes to it.
var faceSets = sync.OnceValue(func() []string {
	sets := strings.Split(faceLetters, "")
	for i := 0; i < len(sets); i++ {
		for next := sets[i][len(sets[i])-1] + 1; next <= 'F'; next++ {
			sets = append(sets, sets[i]+string(next))
		}
	}
	return sets
})

// refuseFaces takes the letters in any order, and offers no other for a wrong one:
// only the designer knows which face was meant.
func refuseFaces(c *checker, f *field) {
	faces := f.slot.get()
	isFace := func(letter string) (string, bool) { return letter, strings.Contains(faceLetters, letter) }
	good := strings.Join(column(strings.Split(faces, ""), isFace), "")
	if good != faces {
		message := "the mounting faces must be different letters from A to F, not " + faces
		c.invalid(ProblemFace, f, message, strings.Fields(good)...)
	}
}

func (c *Indexer) checkReducer(k *checker) {
	if c.Reducer.Frame == "" {
		return
	}
	if x, ok := c.row(); ok && !x.TakesReducer() {
		k.special(ProblemUnlistedReducer, k.fieldAt(reducerFramePlace),
			"the catalog shows "+x.Model+" with a small gearmotor only, so ask Otsuka about a reducer on it")
	}
}

func (c *Indexer) rate(r *Reading) {
	series := indexerSeries(c.Series)
	r.Part = indexerPart(&series)
	if (c.Series == "ORS" || c.Series == "ORF") && c.stops() == "2" { // see erratum otsuka-standard-angles
		r.Notes = append(r.Notes, "confirm the index angle with Otsuka: the catalog marks 210° and 240° for 2 stops, "+
			"but every other row of its grid ends at 270°")
	}
	x, _ := c.row()
	r.figure("output_thrust_n", "output thrust", x.OutputThrustN, "N")
	r.figure("output_radial_n", "output radial load", x.OutputRadialN, "N")
	r.figure("output_moment_nm", "output moment", x.OutputMomentNm, "N·m")
	if c.Dwells != 0 {
		r.figure("accuracy_arcsec", "accuracy ±",
			choose(c.Dwells == 1, x.OneDwellAccuracyArcsec, x.TwoDwellAccuracyArcsec), "arcsec")
	}
	r.figure("mass_kg", "mass", x.MassKg, "kg")
	if c.Reducer.Frame != "" {
		rateReducer(r, c.Reducer.Frame)
	}
}
