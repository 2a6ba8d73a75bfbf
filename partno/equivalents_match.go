package partno

import (
	"cmp"
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
)

// design is one size of rack and pinion, or one ring. Its strengths are forces, or for a ring torques.
type design struct {
	series            string // of a ring
	size              int    // Kamo's and RAS's frame, or Sejin's size
	teeth             int    // of a ring; for Sejin's, which has no count of them, the ratio
	ratio, centreMM   float64
	rated, peak, stop float64
}

// designsOf lists a vendor's rings, or its sizes of rack and pinion.
// Kamo and RAS hold the peak load against the rating.
func designsOf(v catalog.Vendor, rings bool) []design {
	switch {
	case v == catalog.Sejin && rings:
		return mapped(tables().sejinRings, func(r sejin.Ring) design {
			return design{
				series: r.Series, size: r.Size, teeth: r.Ratio,
				ratio: float64(r.Ratio), centreMM: float64(r.CentreDistanceMM),
				rated: r.RatedTorqueNm, peak: r.AccelTorqueNm, stop: r.StopTorqueNm,
			}
		})
	case v == catalog.Sejin:
		return mapped(tables().sejinPinions, func(p sejin.Pinion) design {
			return design{size: p.Size, rated: p.Rated.ForceN, peak: p.AccelForceN, stop: p.StopForceN}
		})
	case rings:
		return mapped(tablesOf(v).rings, func(r catalog.RollerRing) design {
			return design{
				series: r.Series, size: r.Frame, teeth: r.Teeth, ratio: r.Ratio, centreMM: r.CentreDistanceMM,
				rated: r.RatedTorqueNm, peak: r.RatedTorqueNm, stop: r.StaticTorqueNm,
			}
		})
	}
	return mapped(tablesOf(v).pinions, func(p catalog.RollerPinion) design {
		return design{size: p.Frame, rated: p.RatedForceN, peak: p.RatedForceN, stop: p.StaticForceN}
	})
}

// designOf is false for a part that only one vendor makes.
func designOf(code Code, v catalog.Vendor) (design, bool) {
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
		want = design{series: c.Series, size: c.Size, teeth: c.Ratio}
	}
	d, ok := rowOf(designsOf(v, want.series != ""), func(d *design) bool {
		return d.series == want.series && d.size == want.size && d.teeth == want.teeth
	})
	return d, ok && d.series != "CGI" // no one else has internal rings
}

// Beyond these factors a ring needs another drive or another machine, and so does not do the job.
const (
	maxRatioFactor  = 1.5
	maxCentreFactor = 2
)

// apart returns how many times the greater of two figures is the lesser. A rack has no ratio, and gets 1.
func apart(a, b float64) float64 { return choose(a == b, 1, max(a, b)/min(a, b)) }

// sameDesign finds the design at the other vendor. Only Kamo and RAS share designs, and RAS has no split rings.
func (s swap) sameDesign(was design) (design, bool) {
	if s.from == catalog.Sejin || s.to == catalog.Sejin || was.series == "RGD" {
		return design{}, false
	}
	return rowOf(s.candidates(was), func(d *design) bool { return d.size == was.size && d.teeth == was.teeth })
}

// nearestDesign returns, of those that do the job, the nearest in ratio, and of those the weakest.
func (s swap) nearestDesign(was design) (design, bool) {
	able := slices.DeleteFunc(s.candidates(was), func(d design) bool {
		weaker := d.rated < was.rated || d.peak < was.peak || d.stop < was.stop
		return weaker || apart(d.ratio, was.ratio) > maxRatioFactor || apart(d.centreMM, was.centreMM) > maxCentreFactor
	})
	if len(able) == 0 {
		return design{}, false
	}
	return slices.MinFunc(able, func(a, b design) int {
		return cmp.Or(cmp.Compare(apart(a.ratio, was.ratio), apart(b.ratio, was.ratio)), cmp.Compare(a.rated, b.rated))
	}), true
}

// candidates lists the other vendor's designs of the same kind. Of rings it keeps the whole, external ones.
func (s swap) candidates(was design) []design {
	return slices.DeleteFunc(designsOf(s.to, was.series != ""), func(d design) bool {
		return d.series == "CGI" || d.series == "RGD"
	})
}

// build writes the code of a part in another design, with as many of its options as carry over.
func (s swap) build(was Code, d design) Code {
	switch c := was.(type) {
	case RollerPinion:
		return s.pinion(c, d)
	case SejinPinion:
		return s.pinion(RollerPinion{}, d)
	case RollerRack:
		return s.rack(c, d)
	case SejinRack:
		return s.rack(RollerRack{Holes: "F", Pieces: [2]Piece{{LengthMM: c.LengthMM}}}, d)
	}
	if s.to == catalog.Sejin {
		return SejinRing{
			Series: d.series, Size: d.size, Material: "S", Ratio: d.teeth, CentreDistanceMM: int(d.centreMM),
		}
	}
	ring := RollerRing{Series: d.series, Frame: d.size, Letter: "A", Teeth: d.teeth}
	if s.to == catalog.Kamo { // only Kamo's rings have options, so there are none to carry over
		ring.Finish, ring.Grade = s.finish(""), catalog.StandardGrade
	}
	return ring
}

// finish returns the other vendor's digit for the likest surface: bare, or else black chromium.
// A part with no finish in its code gets the standard one.
func (s swap) finish(digit string) string {
	bare := func(v catalog.Vendor) string { return choose(v == catalog.RAS, "0", "1") }
	switch digit {
	case "":
		return "1"
	case bare(s.from):
		return bare(s.to)
	}
	return "2"
}

func (s swap) pinion(c RollerPinion, d design) Code {
	if s.to == catalog.Sejin { // the keyed one, which every size has in steel
		keyed, _ := rowOf(tables().shapes, func(s *sejin.Shape) bool { return s.Size == d.size && s.Code[0] == 'K' })
		return SejinPinion{Size: d.size, Material: "S", Shape: keyed.Code}
	}
	row, _ := tablesOf(s.to).pinion(d.size)
	model := row.Model
	return RollerPinion{
		Series: model[:3], Frame: d.size, Letter: model[len(model)-1:], Finish: s.finish(c.Finish),
		Grade: cmp.Or(c.Grade, catalog.StandardGrade), Count: choose(s.redesign && s.to == catalog.RAS, 0, c.Count),
	}
}

func (s swap) rack(c RollerRack, d design) Code {
	if s.to == catalog.Sejin {
		rack, _ := sejin.LookupRack(d.size)
		run := runLike(c.Pieces, rack.Lengths, rack.PitchMM, false)
		return SejinRack{Size: d.size, Material: "S", LengthMM: run[0].LengthMM}
	}
	rack, _ := tablesOf(s.to).rack(d.size)
	now := RollerRack{
		Series: rack.Model[:3], Frame: d.size, Letter: "A", Finish: s.finish(c.Finish),
		Grade: cmp.Or(c.Grade, catalog.StandardGrade), Holes: c.Holes, Pieces: c.Pieces,
	}
	if s.redesign { // the same design keeps its pieces, even where the vendor must be asked for them
		now.Pieces = runLike(c.Pieces, rack.Lengths, rack.PitchMM, s.to == catalog.Kamo)
	}
	return now
}

// runLike returns the run of listed lengths that is nearest to another. It may be a pitch shorter, since racks
// end between teeth. A long run begins with long stock racks, and is only one of those where the code has no count.
func runLike(run [2]Piece, lengths []catalog.RackLength, pitchMM float64, hasCount bool) [2]Piece {
	wantMM := run[0].LengthMM*max(1, run[0].Count) + run[1].LengthMM*max(1, run[1].Count)
	if mm, ok := nearestListed(lengths, wantMM, pitchMM); ok {
		return [2]Piece{{LengthMM: mm}}
	}
	long, _ := rowOf(lengths, func(l *catalog.RackLength) bool { return l.Standard }) // the longest stands first
	if !hasCount {
		return [2]Piece{{LengthMM: long.LengthMM}}
	}
	count := (wantMM - int(pitchMM) - 1) / long.LengthMM // so that more than a pitch is left for the last piece
	lastMM, _ := nearestListed(lengths, wantMM-count*long.LengthMM, pitchMM)
	return [2]Piece{{LengthMM: long.LengthMM, Count: count}, {LengthMM: lastMM}}
}

// nearestListed is false if every length is more than a pitch too short.
func nearestListed(lengths []catalog.RackLength, wantMM int, pitchMM float64) (mm int, ok bool) {
	gap := func(mm int) float64 { return math.Abs(float64(mm - wantMM)) }
	for _, l := range lengths {
		if float64(wantMM-l.LengthMM) <= pitchMM && (!ok || gap(l.LengthMM) < gap(mm)) {
			mm, ok = l.LengthMM, true
		}
	}
	return mm, ok
}
