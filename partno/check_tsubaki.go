package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog/tsubaki"
)

func (code ClutchBox) check(c *checker) {
	if _, ok := tsubaki.LookupClutchBox(code.String()); ok {
		return
	}
	all := tsubaki.ClutchBoxes()
	model := ClutchBox{Size: code.Size, Double: code.Double}.String()
	offered := column(all, func(b tsubaki.ClutchBox) (string, bool) {
		return b.Series, b.Size == code.Size && b.Double == code.Double
	})
	sizes := column(all, func(b tsubaki.ClutchBox) (int, bool) { return b.Size, true })
	switch {
	case !slices.Contains(sizes, code.Size):
		slices.Sort(sizes)
		c.unknownSize(sizeField, "OB", code.Size, sizes)
		barrels := indexerSizes("OB")
		c.findings[0].message += "; Otsuka's OB indexers, which take no letters, are " + numberList(barrels, "and")
		for _, size := range nearSizes(code.Size, barrels) {
			if code.Series == "" || size == code.Size {
				c.orTry(BarrelIndexer{size})
			}
		}
	case len(offered) == 0:
		doubles := column(all, func(b tsubaki.ClutchBox) (int, bool) { return b.Size, b.Double })
		c.invalid(ProblemLetter, letterField, "only size "+numberList(doubles, "and")+" is made as a W", "")
	case code.Series != "":
		instead := slips(code.Series, offered)
		if len(instead) == 0 {
			instead = offered
		}
		c.invalid(ProblemSeries, typeField, model+" is made in series "+list(offered, "or")+", not "+code.Series, instead...)
	default:
		c.given(false, "series ("+list(offered, "or")+")")
		c.completions = mapped(offered, func(s string) Code { return ClutchBox{code.Size, code.Double, s} })
	}
}

func (code TurningBox) check(c *checker) {
	all := tsubaki.TurningBoxes()
	clutches := column(all, func(b tsubaki.TurningBox) (int, bool) { return b.ClutchSize, b.ReducerSize == code.ReducerSize })
	switch {
	case len(clutches) == 0:
		c.unknownSize(sizeField, "TB", code.ReducerSize, column(all, func(b tsubaki.TurningBox) (int, bool) { return b.ReducerSize, true }))
	case !c.given(code.ClutchSize != 0, "clutch size"):
		c.completions = mapped(clutches, func(size int) Code { return TurningBox{code.ReducerSize, size} })
		return
	case slices.Contains(clutches, code.ClutchSize):
		return
	default:
		c.invalid(ProblemClutchSize, clutchField, numbered("TB", code.ReducerSize)+" comes with clutch size "+numberList(clutches, "or")+
			", not "+strconv.Itoa(code.ClutchSize), spelt("", nearest(code.ClutchSize, clutches))...)
	}
	for _, b := range all {
		if b.ClutchSize == code.ClutchSize {
			c.orTry(TurningBox{b.ReducerSize, b.ClutchSize})
		}
	}
}

func (code Coupling) check(c *checker) {
	all := tsubaki.Couplings()
	sizes := column(all, func(k tsubaki.Coupling) (int, bool) { return k.Size, k.Series == code.Series })
	if !slices.Contains(sizes, code.Size) {
		c.unknownSize(sizeField, code.Series, code.Size, sizes)
		c.findings[0].message = "the clutch box catalog pairs its boxes with " + code.Series + " sizes " + numberList(sizes, "and") + ", not " + strconv.Itoa(code.Size)
		c.orTry(Coupling{either(code.Series, "NEF", "NEH", "NEF"), code.Size, "W"})
	}
	c.oneOf(ProblemLetter, letterField, "letter after the size", code.Letter, "W")
	c.completions = []Code{Coupling{code.Series, code.Size, "W"}}
}
