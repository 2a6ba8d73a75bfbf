// Package partnotest has [rapid] generators of order codes and of their mistypings, for the
// property tests of programs that use [partno].
//
// The values that a seed draws may change from one release to the next.
package partnotest

import (
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno"
)

// Code draws a code that is [partno.OK]: of any family and vendor, with any options, counts and
// second length, or a set. It builds the code from the catalogs' tables, without asking partno.
//
// A failing code shrinks to the simplest family that still fails, and there to the first row of
// its table with no options.
func Code() *rapid.Generator[partno.Code] {
	return rapid.Custom(func(t *rapid.T) partno.Code { return families[evenly(t, "family", len(families))](t) })
}

// families has the shortest codes first, since rapid shrinks towards the first.
var families = []func(*rapid.T) partno.Code{
	limiter, rackJig, pickPlace, toolChanger, clutchBox, turningBox, coupling, ringJig, reducer,
	sejinRack, sejinPinion, sejinRing,
	func(t *rapid.T) partno.Code { return pinion(t, pick(t, "pinion", kamo.Pinions(), ras.Pinions())) },
	func(t *rapid.T) partno.Code { return rack(t, pick(t, "rack", kamo.Racks(), ras.Racks())) },
	func(t *rapid.T) partno.Code { return ring(t, pick(t, "ring", kamo.Rings(), ras.Rings())) },
	indexer, rackSet, ringSet,
}

// evenly draws one of n places. rapid's own integers favour the small ones, and its booleans do not.
func evenly(t *rapid.T, label string, n int) int {
	return rapid.Custom(func(t *rapid.T) (i int) {
		const bits = 10
		for range bits {
			if i *= 2; rapid.Bool().Draw(t, "bit") {
				i++
			}
		}
		return i * n >> bits
	}).Draw(t, label)
}

// pick draws an item of one of the tables.
func pick[T any](t *rapid.T, label string, tables ...[]T) T {
	all := slices.Concat(tables...)
	return all[evenly(t, label, len(all))]
}

func letter(t *rapid.T, label, letters string) string {
	return pick(t, label, strings.Split(letters, ""))
}

func between(t *rapid.T, label string, least, most int) int {
	return rapid.IntRange(least, most).Draw(t, label)
}

func grade(t *rapid.T) catalog.Grade { return catalog.Grade(letter(t, "grade", "AB")) }

// count is zero, for none, in half of Kamo's codes and all of RAS's.
func count(t *rapid.T, v catalog.Vendor) int {
	if v == catalog.RAS || !rapid.Bool().Draw(t, "counted") {
		return 0
	}
	return between(t, "count", 1, 40)
}

func pinion(t *rapid.T, row catalog.RollerPinion) partno.RollerPinion {
	return partno.RollerPinion{
		Series: row.Model[:3], Frame: row.Frame, Letter: row.Model[7:],
		Finish: pick(t, "finish", row.Finishes).Digit, Grade: grade(t), Count: count(t, row.Vendor),
	}
}

func pinionOfFrame(t *rapid.T, v catalog.Vendor, frame int) partno.RollerPinion {
	rows := slices.Concat(kamo.Pinions(), ras.Pinions())
	i := slices.IndexFunc(rows, func(p catalog.RollerPinion) bool { return p.Vendor == v && p.Frame == frame })
	return pinion(t, rows[i])
}

func rack(t *rapid.T, row catalog.RollerRack) partno.RollerRack {
	code := partno.RollerRack{
		Series: row.Model[:3], Frame: row.Frame, Letter: "A",
		Finish: pick(t, "finish", row.Finishes).Digit, Grade: grade(t), Holes: "F",
	}
	if row.BottomTaps {
		code.Holes = letter(t, "holes", "FY")
	}
	for i := range code.Pieces {
		if i == 0 || row.Vendor == catalog.Kamo && rapid.Bool().Draw(t, "second length") {
			code.Pieces[i] = partno.Piece{LengthMM: pick(t, "length", row.Lengths).LengthMM,
				Count: count(t, row.Vendor)}
		}
	}
	return code
}

func ring(t *rapid.T, row catalog.RollerRing) partno.RollerRing {
	code := partno.RollerRing{Series: row.Series, Frame: row.Frame, Letter: "A", Teeth: row.Teeth}
	if row.Series != "CGA" {
		code.Finish, code.Grade = pick(t, "finish", row.Finishes).Digit, grade(t)
	}
	if row.Series != "RGD" {
		return code
	}
	angle := int(row.Segments[0].AngleDeg)
	code.Segments[0] = partno.Segment{AngleDeg: angle, Count: between(t, "segments", 1, 360/angle)}
	if len(row.Segments) == 2 && code.Segments[0].Count < 360/angle && rapid.Bool().Draw(t, "end segment") {
		// 18.7° may be written 18 or 19.
		written := row.Segments[1].AngleDeg + pick(t, "rounding", []float64{0, 0.5})
		code.Segments[1] = partno.Segment{AngleDeg: int(written), Count: 1}
	}
	return code
}

func rackSet(t *rapid.T) partno.Code {
	row := pick(t, "rack", kamo.Racks(), ras.Racks())
	return partno.RackSet{Pinion: pinionOfFrame(t, row.Vendor, row.Frame), Rack: rack(t, row)}
}

func ringSet(t *rapid.T) partno.Code {
	row := pick(t, "ring", kamo.Rings(), ras.Rings())
	return partno.RingSet{Ring: ring(t, row), Pinion: pinionOfFrame(t, row.Vendor, row.Frame)}
}

func rackJig(t *rapid.T) partno.Code {
	row := pick(t, "rack", kamo.Racks(), ras.Racks())
	return partno.RackJig{Size: int(row.PitchMM), Letter: row.Jig[4:]}
}

func ringJig(t *rapid.T) partno.Code {
	row := pick(t, "ring", slices.DeleteFunc(kamo.Rings(), func(r catalog.RollerRing) bool {
		return r.Series != "RGD"
	}))
	return partno.RingJig{Frame: row.Frame, Letter: "B", Teeth: row.Teeth}
}

func sejinRack(t *rapid.T) partno.Code {
	row := pick(t, "rack", sejin.Racks())
	return partno.SejinRack{Size: row.Size, Material: "S", LengthMM: pick(t, "length", row.Lengths).LengthMM}
}

func sejinPinion(t *rapid.T) partno.Code {
	row := pick(t, "shape", sejin.Shapes())
	code := partno.SejinPinion{Size: row.Size, Material: "S", Shape: row.Code}
	if row.Code[0] == 'B' {
		code.Material = "A" // a bolt-clamped pinion is of aluminium
	}
	return code
}

func sejinRing(t *rapid.T) partno.Code {
	row := pick(t, "ring", sejin.Rings())
	return partno.SejinRing{
		Series: row.Series, Size: row.Size, Material: "S", Ratio: row.Ratio, CentreDistanceMM: row.CentreDistanceMM,
	}
}

func limiter(t *rapid.T) partno.Code {
	row := pick(t, "limiter", otsuka.TorqueLimiters())
	return partno.TorqueLimiter{Size: row.Size, Spring: row.Spring}
}

func pickPlace(t *rapid.T) partno.Code {
	row := pick(t, "unit", otsuka.PickPlaces())
	return partno.PickPlace{Series: row.Series, Size: row.Size}
}

func toolChanger(t *rapid.T) partno.Code {
	row := pick(t, "changer", otsuka.ToolChangers())
	return partno.ToolChanger{Size: row.Size, Layout: row.Layout, Hand: row.Hand}
}

func reducer(t *rapid.T) partno.Code {
	row := pick(t, "reducer", otsuka.Reducers())
	return partno.Reducer{
		Clutch: row.Clutch, Frame: row.Frame, Ratio: pick(t, "ratio", row.Ratios), Hand: letter(t, "hand", "RL"),
	}
}

func indexer(t *rapid.T) partno.Code {
	row := pick(t, "indexer", otsuka.Indexers())
	if row.Series == "OB" {
		return partno.BarrelIndexer{Size: row.Size}
	}
	series, _ := otsuka.LookupSeries(row.Series)
	timing := pick(t, "stops", series.Timings)
	code := partno.Indexer{
		Series: row.Series, Size: row.Size, Stops: timing.Stops, StopsDivisor: timing.StopsDivisor,
		AngleDeg: pick(t, "angle", timing.AnglesDeg), Type: "S", Lead: "R", Dwells: timing.Dwells,
		Faces:   pick(t, "faces", []string{"A", "B", "C", "D", "E", "F", "AC", "BE", "EB", "DF", "ACD", "ABCDEF"}),
		OilFace: letter(t, "oil face", "ABCDEF"),
		Shaft:   between(t, "shafts", 1, len(series.ShaftOptions)), Attitude: between(t, "attitude", 1, 6),
	}
	if series.Mechanism == otsuka.RollerGear {
		code.Lead = letter(t, "lead", "RL")
	}
	if row.TakesReducer() && rapid.Bool().Draw(t, "with a reducer") {
		r := pick(t, "reducer", otsuka.Reducers())
		code.Reducer = partno.IndexerReducer{
			Frame: r.Frame, Ratio: pick(t, "ratio", r.Ratios),
			Attitude: between(t, "attitude", 1, otsuka.ReducerAttitudes),
		}
	}
	return code
}

func clutchBox(t *rapid.T) partno.Code {
	row := pick(t, "box", tsubaki.ClutchBoxes())
	return partno.ClutchBox{Size: row.Size, Double: row.Double, Series: row.Series}
}

func turningBox(t *rapid.T) partno.Code {
	row := pick(t, "box", tsubaki.TurningBoxes())
	return partno.TurningBox{ReducerSize: row.ReducerSize, ClutchSize: row.ClutchSize}
}

func coupling(t *rapid.T) partno.Code {
	row := pick(t, "coupling", tsubaki.Couplings())
	return partno.Coupling{Series: row.Series, Size: row.Size, Letter: "W"}
}
