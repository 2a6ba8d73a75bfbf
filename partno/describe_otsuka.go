package partno

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

func (r *Reading) indexerHead(name string, size int) otsuka.Series {
	series, _ := otsuka.LookupSeries(name)
	r.Part = string(series.Mechanism) + " indexer"
	r.field("series", name, r.Part+", "+either(name, "ORO", "oscillating type, ", "")+series.Output+" output")
	r.field("size", strconv.Itoa(size), strconv.Itoa(size)+" mm between input and output shafts")
	return series
}

func (c BarrelIndexer) describe(r *Reading) { r.indexerHead("OB", c.Size) }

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

func (c PickPlace) describe(r *Reading) {
	unit, _ := otsuka.LookupPickPlace(c.Series, c.Size)
	r.Part = either(c.Series, "OPL", "linear", "swinging") + " pick-and-place unit"
	r.field("series", c.Series, r.Part)
	r.field("size", strconv.Itoa(c.Size), "its cams are cut to the timing given with the order")
	if len(unit.Travels) > 0 {
		r.rating("longest travel", unit.Travels[0].StrokeMM, "mm")
	} else {
		r.rating("widest swing", unit.Swings[0].SwingDeg, "deg")
	}
	r.rating("longest lift", unit.Lifts[0].StrokeMM, "mm")
	r.rating("fastest cycle", unit.CycleTimeS, "s")
	r.rating("mass", unit.MassKg, "kg")
}

func (c ToolChanger) describe(r *Reading) {
	r.Part = "automatic tool changer"
	r.field("series", "ATC", r.Part)
	r.field("size", strconv.Itoa(c.Size), "for tools of size #"+strconv.Itoa(c.Size))
	r.field("layout", c.Layout, "layout "+c.Layout+" of Otsuka's drawings")
	r.field("hand", c.Hand, "hand "+c.Hand+" of Otsuka's drawings")
}

func (c TorqueLimiter) describe(r *Reading) {
	limiter, complete := otsuka.LookupTorqueLimiter(c.Size, c.Spring)
	if !complete {
		limiter, _ = otsuka.LookupTorqueLimiter(c.Size, "M")
	}
	r.Part = "torque limiter"
	r.field("series", "TGX", r.Part)
	fits := "paired with no indexer"
	if len(limiter.RollerGearSizes) > 0 {
		fits = "fits ORS and ORF " + numberList(limiter.RollerGearSizes, "and") + "; OPS and OPF " + numberList(limiter.ParallelSizes, "and")
	}
	r.field("size", strconv.Itoa(c.Size), fits)
	r.field("spring", c.Spring, either(c.Spring, "L", "light", either(c.Spring, "M", "medium", "heavy")))
	if complete {
		r.rating("least trip torque", limiter.TripTorqueNm.Min, "N·m")
		r.rating("greatest trip torque", limiter.TripTorqueNm.Max, "N·m")
	}
	r.rating("top speed", limiter.MaxSpeedRPM, "rpm")
}
