package partno

import (
	"cmp"
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
)

// counterparts returns one for a part, two for a set, or none.
func (s swap) counterparts(code Code) []counterpart {
	var halves []Code
	switch c := code.(type) {
	case RackSet:
		halves = []Code{c.Pinion, c.Rack}
	case RingSet:
		halves = []Code{c.Ring, c.Pinion}
	case RollerPinion, RollerRack, RollerRing, SejinPinion, SejinRack, SejinRing:
		halves = []Code{code}
	case RackJig:
		if s.to != catalog.Sejin && checkAt(c, s.to).status() == OK {
			return []counterpart{{was: c, now: c}}
		}
	}
	if len(halves) == 0 {
		return nil
	}
	// The first half settles the size, so that both halves of a set get the same.
	to, redesign, ok := s.sizeFor(designOf(halves[0], s.from))
	if !ok {
		return nil
	}
	return mapped(halves, func(half Code) counterpart { return counterpart{half, s.build(half, to, redesign), redesign} })
}

// design is one size of rack and pinion, or one ring. Its strengths are forces, or for a ring torques.
type design struct {
	series            string // of a ring
	size              int    // Kamo's and RAS's frame, or Sejin's size
	teeth             int
	ratio             float64
	rated, peak, stop float64
}

// designsOf lists a vendor's rings, or its sizes of rack and pinion. Kamo and RAS hold the peak load against the rating.
func designsOf(v catalog.Vendor, rings bool) []design {
	switch {
	case v == catalog.Sejin && rings:
		return mapped(tables().sejinRings, func(r sejin.Ring) design {
			return design{r.Series, r.Size, 0, float64(r.Ratio), r.RatedTorqueNm, r.AccelTorqueNm, r.StopTorqueNm}
		})
	case v == catalog.Sejin:
		return mapped(tables().sejinPinions, func(p sejin.Pinion) design {
			return design{size: p.Size, rated: p.Rated.ForceN, peak: p.AccelForceN, stop: p.StopForceN}
		})
	case rings:
		return mapped(tablesOf(v).rings, func(r catalog.RollerRing) design {
			return design{r.Series, r.Frame, r.Teeth, r.Ratio, r.RatedTorqueNm, r.RatedTorqueNm, r.StaticTorqueNm}
		})
	}
	return mapped(tablesOf(v).pinions, func(p catalog.RollerPinion) design {
		return design{size: p.Frame, rated: p.RatedForceN, peak: p.RatedForceN, stop: p.StaticForceN}
	})
}

func designOf(code Code, v catalog.Vendor) design {
	var want design
	switch c := code.(type) {
	case RollerPinion:
		want.size = c.Frame
	case RollerRack:
		want.size = c.Frame
	case SejinPinion:
		want.size = c.Size
	case SejinRack:
		want.size = c.Size
	case RollerRing:
		want = design{series: c.Series, size: c.Frame, teeth: c.Teeth}
	case SejinRing:
		want = design{series: c.Series, size: c.Size, ratio: float64(c.Ratio)}
	}
	d, _ := rowOf(designsOf(v, want.series != ""), func(d *design) bool {
		return d.series == want.series && d.size == want.size && d.teeth == want.teeth && cmp.Or(want.ratio, d.ratio) == d.ratio
	})
	return d
}

// sizeFor returns the same design at the other vendor, or else of those that are
// at least as strong the nearest in ratio, and of those the weakest.
func (s swap) sizeFor(was design) (now design, redesign, ok bool) {
	if was.series == "CGI" {
		return now, false, false // no one else has internal rings
	}
	all := slices.DeleteFunc(designsOf(s.to, was.series != ""), func(d design) bool { return d.series == "CGI" || d.series == "RGD" })
	if s.from != catalog.Sejin && s.to != catalog.Sejin && was.series != "RGD" {
		if now, ok = rowOf(all, func(d *design) bool { return d.size == was.size && d.teeth == was.teeth }); ok {
			return now, false, true
		}
	}
	all = slices.DeleteFunc(all, func(d design) bool { return d.rated < was.rated || d.peak < was.peak || d.stop < was.stop })
	if len(all) == 0 {
		return now, false, false
	}
	return slices.MinFunc(all, func(a, b design) int {
		return cmp.Or(cmp.Compare(math.Abs(a.ratio-was.ratio), math.Abs(b.ratio-was.ratio)), cmp.Compare(a.rated, b.rated))
	}), true, true
}

// finish returns the other vendor's digit for the likest surface: bare, or else black chromium.
func (s swap) finish(digit string) string {
	bare := func(v catalog.Vendor) string { return choose(v == catalog.RAS, "0", "1") }
	if digit == bare(s.from) {
		return bare(s.to)
	}
	return "2"
}

// build writes the code of a part in another design, with as many of its options as carry over.
func (s swap) build(was Code, d design, redesign bool) Code {
	asked := checkAt(was, s.from)
	run := [2]Piece{{LengthMM: int(asked.asked.lengthMM)}}
	var now Code
	switch c := was.(type) {
	case RollerPinion:
		now = RollerPinion{"CPA", d.size, "", s.finish(c.Finish), c.Grade, choose(redesign && s.to == catalog.RAS, 0, c.Count)}
	case RollerRack:
		now = RollerRack{"CRA", d.size, "A", s.finish(c.Finish), c.Grade, c.Holes, choose(redesign, run, c.Pieces)}
	case SejinPinion:
		now = RollerPinion{Series: "CPA", Frame: d.size}
	case SejinRack:
		now = RollerRack{Series: "CRA", Frame: d.size, Pieces: run}
	default:
		now = RollerRing{Series: d.series, Frame: d.size, Letter: "A", Teeth: d.teeth}
	}
	switch c := now.(type) {
	case RollerPinion:
		row, _ := tablesOf(s.to).pinion(d.size)
		c.Letter = row.Model[max(0, len(row.Model)-1):]
		now = choose[Code](s.to == catalog.Sejin, SejinPinion{Size: d.size, Material: "S"}, c)
	case RollerRack:
		now = choose[Code](s.to == catalog.Sejin, SejinRack{d.size, "S", run[0].LengthMM}, c)
	case RollerRing:
		now = choose[Code](s.to == catalog.Sejin, SejinRing{d.series, d.size, "S", int(d.ratio), 0}, c)
	}
	// The same part stays as it is where the vendor need only be asked, as for a cut length.
	if !redesign && checkAt(now, s.to).status().rank() <= Special.rank() {
		return now
	}
	asked.asked.onePiece = s.to != catalog.Kamo
	trials := maxTrials
	if mended := asked.mend(fix{now, s.to}, &trials); mended != nil {
		return mended.code()
	}
	return now
}
