package partno_test

import (
	"slices"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno"
)

func pick[T any](t *rapid.T, from ...T) T { return rapid.SampledFrom(from).Draw(t, "pick") }

func between(t *rapid.T, least, most int) int { return rapid.IntRange(least, most).Draw(t, "n") }

func grade(t *rapid.T) catalog.Grade { return pick(t, catalog.StandardGrade, catalog.PremiumGrade) }

// offered draws any part of any catalog, with any legal options, and its vendor.
func offered(t *rapid.T) (partno.Code, catalog.Vendor) {
	switch vendor := pick(t, catalog.Vendors()...); vendor {
	case catalog.Kamo:
		if between(t, 0, 5) == 0 {
			ring := pick(t, kamo.Rings()[29:]...)
			return partno.RingJig{Frame: ring.Frame, Letter: "B", Teeth: ring.Teeth}, vendor
		}
		return offeredRoller(t, kamo.Pinions(), kamo.Racks(), kamo.Rings()), vendor
	case catalog.RAS:
		return offeredRoller(t, ras.Pinions(), ras.Racks(), ras.Rings()), vendor
	case catalog.Sejin:
		return offeredSejin(t), vendor
	case catalog.Otsuka:
		return offeredOtsuka(t), vendor
	}
	box, turning, coupling := pick(t, tsubaki.ClutchBoxes()...), pick(t, tsubaki.TurningBoxes()...), pick(t, tsubaki.Couplings()...)
	return pick[partno.Code](t,
		partno.ClutchBox{Size: box.Size, Double: box.Double, Series: box.Series},
		partno.TurningBox{ReducerSize: turning.ReducerSize, ClutchSize: turning.ClutchSize},
		partno.Coupling{Series: coupling.Series, Size: coupling.Size, Letter: "W"},
	), catalog.Tsubaki
}

func offeredRoller(t *rapid.T, pinions []catalog.RollerPinion, racks []catalog.RollerRack, rings []catalog.RollerRing) partno.Code {
	counts := 1
	if pinions[0].Vendor == catalog.RAS {
		counts = 0 // its codes have one length and no count
	}
	pinionOf := func(frame int) partno.RollerPinion {
		p := pinions[slices.IndexFunc(pinions, func(p catalog.RollerPinion) bool { return p.Frame == frame })]
		return partno.RollerPinion{Series: p.Model[:3], Frame: frame, Letter: p.Model[7:], Finish: pick(t, p.Finishes...).Digit, Grade: grade(t), Count: between(t, 0, 12) * counts}
	}
	r := pick(t, racks...)
	rack := partno.RollerRack{Series: r.Model[:3], Frame: r.Frame, Letter: "A", Finish: pick(t, r.Finishes...).Digit, Grade: grade(t), Holes: "F"}
	if r.BottomTaps {
		rack.Holes = pick(t, "F", "Y")
	}
	for i := range 1 + between(t, 0, counts) {
		rack.Pieces[i] = partno.Piece{LengthMM: pick(t, r.Lengths...).LengthMM, Count: between(t, 0, 40) * counts}
	}

	g := pick(t, rings...)
	ring := partno.RollerRing{Series: g.Series, Frame: g.Frame, Letter: "A", Teeth: g.Teeth}
	if g.Series != "CGA" {
		ring.Finish, ring.Grade = pick(t, g.Finishes...).Digit, grade(t)
	}
	if main := int(g.Segments[0].AngleDeg); g.Series == "RGD" {
		ring.Segments[0] = partno.Segment{AngleDeg: main, Count: between(t, 1, 360/main)}
		if len(g.Segments) == 2 && ring.Segments[0].Count < 360/main && pick(t, false, true) {
			ring.Segments[1] = partno.Segment{AngleDeg: int(g.Segments[1].AngleDeg + pick(t, 0, 0.5)), Count: 1}
		}
	}
	return pick[partno.Code](t, rack, ring, pinionOf(r.Frame),
		partno.RackSet{Pinion: pinionOf(r.Frame), Rack: rack}, partno.RingSet{Ring: ring, Pinion: pinionOf(g.Frame)},
		partno.RackJig{Size: int(r.PitchMM), Letter: r.Jig[4:]})
}

func offeredSejin(t *rapid.T) partno.Code {
	rack, shape, ring := pick(t, sejin.Racks()...), pick(t, sejin.Shapes()...), pick(t, sejin.Rings()...)
	return pick[partno.Code](t,
		partno.SejinRack{Size: rack.Size, Material: "S", LengthMM: pick(t, rack.Lengths...).LengthMM},
		partno.SejinPinion{Size: shape.Size, Material: map[byte]string{'B': "A", 'K': "S", 'S': "S"}[shape.Code[0]], Shape: shape.Code},
		partno.SejinRing{Series: ring.Series, Size: ring.Size, Material: "S", Ratio: ring.Ratio, CentreDistanceMM: ring.CentreDistanceMM},
	)
}

func offeredOtsuka(t *rapid.T) partno.Code {
	reducer := pick(t, otsuka.Reducers()...)
	if pick(t, false, true) {
		unit, changer, limiter := pick(t, otsuka.PickPlaces()...), pick(t, otsuka.ToolChangers()...), pick(t, otsuka.TorqueLimiters()...)
		return pick[partno.Code](t,
			partno.PickPlace{Series: unit.Series, Size: unit.Size},
			partno.ToolChanger{Size: changer.Size, Layout: changer.Layout, Hand: changer.Hand},
			partno.TorqueLimiter{Size: limiter.Size, Spring: limiter.Spring},
			partno.Reducer{Clutch: reducer.Clutch, Frame: reducer.Frame, Ratio: pick(t, reducer.Ratios...), Hand: pick(t, "R", "L")},
		)
	}
	x := pick(t, otsuka.Indexers()...)
	if x.Series == "OB" {
		return partno.BarrelIndexer{Size: x.Size}
	}
	series, _ := otsuka.LookupSeries(x.Series)
	timing := pick(t, series.Timings...)
	code := partno.Indexer{
		Series: x.Series, Size: x.Size, Stops: timing.Stops, StopsDivisor: timing.StopsDivisor, AngleDeg: pick(t, timing.AnglesDeg...),
		Type: "S", Faces: pick(t, "A", "F", "BE", "EB", "ACD", "ABCDEF"), OilFace: pick(t, "A", "B", "C", "D", "E", "F"),
		Shaft: between(t, 1, len(series.ShaftOptions)), Attitude: between(t, 1, 6), Lead: "R", Dwells: timing.Dwells,
	}
	if series.Mechanism == otsuka.RollerGear {
		code.Lead = pick(t, "R", "L")
	}
	if x.TakesReducer() && pick(t, false, true) {
		code.Reducer = partno.IndexerReducer{Frame: reducer.Frame, Ratio: pick(t, reducer.Ratios...), Attitude: between(t, 1, otsuka.ReducerAttitudes)}
	}
	return code
}
