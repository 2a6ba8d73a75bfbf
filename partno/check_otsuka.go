package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

// reducer checks the frame and ratio of an NHP or RCB.
func (c *checker) reducer(frame string, ratio int) (otsuka.Reducer, bool) {
	reducer, ok := otsuka.LookupReducer(frame)
	ratios := reducer.Ratios
	if !ok {
		all := otsuka.Reducers()
		frames := mapped(all, func(r otsuka.Reducer) string { return r.Frame })
		_, onIndexer := c.code.(Indexer)
		c.unknownModel = c.unknownModel || !onIndexer
		c.invalid(ProblemSize, reducerFrameField, "Otsuka has no reducer of frame "+frame+", only "+list(frames, "and"), slips(frame, frames)...)
		ratios = all[0].Ratios
	}
	if c.given(ratio != 0, "reducer's ratio") && !slices.Contains(ratios, ratio) {
		c.invalid(ProblemRatio, ratioField, "the reducer's ratio must be "+numberList(ratios, "or")+", not "+strconv.Itoa(ratio), spelt("", nearest(ratio, ratios))...)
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

func (code PickPlace) check(c *checker) {
	if _, ok := otsuka.LookupPickPlace(code.Series, code.Size); ok {
		return
	}
	c.unknownSize(sizeField, code.Series, code.Size,
		column(otsuka.PickPlaces(), func(p otsuka.PickPlace) (int, bool) { return p.Size, p.Series == code.Series }))
	if code.Series == "OPO" {
		c.findings[0].message = "the OPO sizes that we know are 55 and 125, not " + strconv.Itoa(code.Size) +
			"; Otsuka makes two more between them, whose names our copy of the catalog lacks"
	}
}

func (code ToolChanger) check(c *checker) {
	sizes := column(otsuka.ToolChangers(), func(t otsuka.ToolChanger) (int, bool) { return t.Size, true })
	if !slices.Contains(sizes, code.Size) {
		c.unknownSize(sizeField, "ATC", code.Size, sizes)
	}
	c.oneOf(ProblemLetter, letterField, "layout", code.Layout, "V", "H")
	c.oneOf(ProblemHand, handField, "hand", code.Hand, "R", "L")
	c.completions = []Code{ToolChanger{code.Size, code.Layout, "R"}, ToolChanger{code.Size, code.Layout, "L"}}
}

func (code TorqueLimiter) check(c *checker) {
	springs := []string{"L", "M", "H"}
	if _, ok := otsuka.LookupTorqueLimiter(code.Size, springs[0]); !ok {
		c.unknownSize(sizeField, "TGX", code.Size, column(otsuka.TorqueLimiters(), func(l otsuka.TorqueLimiter) (int, bool) { return l.Size, true }))
	}
	c.oneOf(ProblemLetter, letterField, "spring", code.Spring, springs...)
	c.completions = mapped(springs, func(s string) Code { return TorqueLimiter{code.Size, s} })
}
