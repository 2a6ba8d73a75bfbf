package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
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

const reducerPart = "reducer with clutch and brake"

func reducerOf(frame string) (otsuka.Reducer, bool) {
	return rowOf(tables().reducers, func(r *otsuka.Reducer) bool { return r.Frame == frame })
}

// reducerFrames lists the frames that come with a clutch, or with any.
func reducerFrames(clutch string) []string {
	return column(tables().reducers, func(r otsuka.Reducer) (string, bool) {
		return r.Frame, clutch == "" || r.Clutch == clutch
	})
}

func refuseReducerFrame(c *checker, f *field) {
	frames, got := reducerFrames(""), f.slot.get()
	_, onIndexer := c.code().(Indexer)
	c.unknownModel = c.unknownModel || !onIndexer
	message := "Otsuka has no reducer of frame " + got + ", only " + list(frames, "and")
	c.invalid(ProblemSize, f, message, nearestSizes(got, frames)...)
}

func ratioField(frame *string, ratio *int) field {
	return field{key: "ratio", name: "ratio", called: "reducer's ratio", place: ratioPlace, slot: numberIn(ratio),
		problem: ProblemRatio, numeric: true,
		offered: func() []string {
			reducer, ok := reducerOf(*frame)
			return spelt("", choose(ok, reducer, tables().reducers[0]).Ratios)
		},
		meaning: func() string { return strconv.Itoa(*ratio) + " to 1" }}
}

// rateReducer adds a reducer to a reading, which may have its indexer already.
func rateReducer(r *Reading, frame string) {
	r.Part = joined(" and ", r.Part, reducerPart)
	if reducer, ok := reducerOf(frame); ok {
		r.rating("clutch_torque_nm", "clutch torque", reducer.ClutchTorqueNm, "N·m")
		r.rating("brake_torque_nm", "brake torque", reducer.BrakeTorqueNm, "N·m")
		r.rating("reducer_mass_kg", "reducer mass", reducer.MassKg, "kg")
	}
}

// withFields declares the reducer as the end of an indexer's code.
func (c *IndexerReducer) withFields(fields []field) []field {
	present := func() bool { return c.Frame != "" }
	ratio := ratioField(&c.Frame, &c.Ratio)
	ratio.applies = present
	return append(fields,
		field{key: "reducer", name: "reducer", place: reducerFramePlace, slot: textIn(&c.Frame), mark: "RCB",
			problem: ProblemSize, refuse: refuseReducerFrame, need: optional, numeric: true, settles: true,
			offered: func() []string { return reducerFrames("") },
			meaning: func() string { return reducerPart + ", frame " + c.Frame }},
		ratio,
		field{key: "reducer_attitude", name: "reducer attitude", called: "reducer's attitude",
			place: reducerAttitudePlace, slot: paddedSlot{&c.Attitude, 2},
			applies: present, problem: ProblemAttitude, numeric: true,
			offered: func() []string { return upTo(otsuka.ReducerAttitudes, 2) },
			meaning: func() string { return "its place on the indexer, as numbered in Otsuka's drawing" }})
}

func (c IndexerReducer) form(catalog.Vendor) form {
	return form{
		fields: c.withFields(nil),
		code:   func() Code { return c },
		rules: func(k *checker) {
			k.missing = slices.Insert(k.missing, 0, &field{name: "indexer that it is mounted on"})
		},
		rate: func(r *Reading) { rateReducer(r, c.Frame) },
	}
}

func (c Reducer) form(catalog.Vendor) form {
	return form{
		fields: []field{
			seriesField("NHP", reducerPart),
			{key: "clutch", name: "clutch", called: "clutch size", place: clutchPlace, slot: textIn(&c.Clutch),
				problem: ProblemSize, numeric: true, settles: true,
				offered: func() []string {
					return column(tables().reducers, func(r otsuka.Reducer) (string, bool) { return r.Clutch, true })
				},
				meaning: func() string { return "size of the clutch and brake" },
				refuse: func(k *checker, f *field) {
					if c.Frame == "" { // or else the frame says which it must be
						k.notOffered(f)
					}
				}},
			{key: "frame", name: "frame", place: reducerFramePlace, slot: textIn(&c.Frame), problem: ProblemSize,
				numeric: true, settles: true,
				offered: func() []string { return reducerFrames(c.Clutch) },
				meaning: func() string { return "size of the worm reducer" },
				refuse: func(k *checker, f *field) {
					if reducer, ok := reducerOf(c.Frame); ok {
						want := reducer.Clutch
						message := "frame " + c.Frame + " comes with clutch size " + want + ", not " + c.Clutch
						k.invalid(ProblemClutchSize, k.fieldAt(clutchPlace), message, want)
					} else {
						refuseReducerFrame(k, f)
					}
				}},
			ratioField(&c.Frame, &c.Ratio),
			{key: "output", name: "output", called: "side of the output shaft", place: handPlace,
				slot: textIn(&c.Hand), offered: rightOrLeft, usual: anyOf, problem: ProblemHand,
				meaning: func() string {
					return "on the " + choose(c.Hand == "R", "right", "left") + ", seen from the input"
				}},
		},
		code: func() Code { return c },
		rate: func(r *Reading) { rateReducer(r, c.Frame) },
	}
}
