package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno/internal/near"
)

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

// MarshalText implements [encoding.TextMarshaler].
func (c IndexerReducer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *IndexerReducer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c Reducer) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *Reducer) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code IndexerReducer) check(c *checker) {
	c.given(false, "indexer that it is mounted on")
	code.checkFields(c)
}

func (code IndexerReducer) checkFields(c *checker) {
	c.reducer(code.Frame, code.Ratio)
	c.upTo(ProblemAttitude, reducerAttitudeField, "reducer's attitude", code.Attitude, otsuka.ReducerAttitudes)
}

// reducer checks the frame and ratio of an NHP or RCB.
func (c *checker) reducer(frame string, ratio int) (otsuka.Reducer, bool) {
	reducer, ok := otsuka.LookupReducer(frame)
	ratios := reducer.Ratios
	if !ok {
		all := otsuka.Reducers()
		frames := mapped(all, func(r otsuka.Reducer) string { return r.Frame })
		_, onIndexer := c.code.(Indexer)
		c.unknownModel = c.unknownModel || !onIndexer
		c.invalid(ProblemSize, reducerFrameField, "Otsuka has no reducer of frame "+frame+", only "+list(frames, "and"), near.Slips(frame, frames)...)
		ratios = all[0].Ratios
	}
	if c.given(ratio != 0, "reducer's ratio") && !slices.Contains(ratios, ratio) {
		c.invalid(ProblemRatio, ratioField, "the reducer's ratio must be "+numberList(ratios, "or")+", not "+strconv.Itoa(ratio), spelt("", near.Numbers(ratio, ratios))...)
	}
	return reducer, ok
}

func (code Reducer) check(c *checker) {
	if reducer, ok := c.reducer(code.Frame, code.Ratio); ok && reducer.Clutch != code.Clutch {
		c.invalid(ProblemClutchSize, clutchField, "frame "+code.Frame+" comes with clutch size "+reducer.Clutch+", not "+code.Clutch, reducer.Clutch)
	}
	c.oneOf(ProblemHand, handField, "side of the output shaft", code.Hand, "R", "L")
	c.completions = []Code{Reducer{code.Clutch, code.Frame, code.Ratio, "R"}, Reducer{code.Clutch, code.Frame, code.Ratio, "L"}}
}

const reducerPart = "reducer with clutch and brake"

func (c IndexerReducer) describe(r *Reading) {
	r.Part = joined(" and ", r.Part, reducerPart)
	r.field("reducer", "RCB"+c.Frame, reducerPart+", frame "+c.Frame)
	r.reducerRatio(c.Frame, c.Ratio)
	r.field("reducer attitude", padded(c.Attitude, 2), "its place on the indexer, as numbered in Otsuka's drawing")
}

func (r *Reading) reducerRatio(frame string, ratio int) {
	reducer, _ := otsuka.LookupReducer(frame)
	r.field("ratio", numbered("", ratio), strconv.Itoa(ratio)+" to 1")
	r.rating("clutch torque", reducer.ClutchTorqueNm, "N·m")
	r.rating("brake torque", reducer.BrakeTorqueNm, "N·m")
	r.rating("reducer mass", reducer.MassKg, "kg")
}

func (c Reducer) describe(r *Reading) {
	r.Part = reducerPart
	r.field("series", "NHP", r.Part)
	r.field("clutch", c.Clutch, "size of the clutch and brake")
	r.field("frame", c.Frame, "size of the worm reducer")
	r.reducerRatio(c.Frame, c.Ratio)
	r.field("output", c.Hand, "on the "+either(c.Hand, "R", "right", "left")+", seen from the input")
}
