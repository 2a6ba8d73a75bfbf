package bom

import (
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno"
)

// findings runs the checks between lines. A code that is invalid in some option
// takes part too, so that mending it brings no new warning to light.
func (s *models) findings() []Finding {
	var found []Finding
	for _, g := range s.groups {
		for _, check := range []func(*group) (Finding, bool){s.noPinion, s.noJig, s.limiterMisfit, s.weakCoupling} {
			f, ok := check(g)
			// Racks of two series are two groups, but lack one and the same jig.
			isSame := func(old Finding) bool { return old.isLike(f) && slices.Equal(old.Places, f.Places) }
			if ok && !slices.ContainsFunc(found, isSame) {
				found = append(found, f)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Finding) int { return s.comparePlaces(a.Places[0], b.Places[0]) })
	return found
}

func (g *group) isToothed() bool { return g.part == rack || g.part == ring || g.part == segment }

func (g *group) sharesVendor(other *group) bool { return g.vendors&other.vendors != 0 }

func (g *group) meshesWith(other *group) bool { return g.size == other.size && g.sharesVendor(other) }

func (gs groups) names() string {
	var names []string
	for _, g := range gs {
		names = append(names, vendorNames(g.vendors.list())+" "+g.name)
	}
	return strings.Join(slices.Compact(names), ", ")
}

func (s *models) noPinion(g *group) (Finding, bool) {
	if !g.isToothed() || s.has(func(p *group) bool { return p.part == pinion && p.meshesWith(g) }) {
		return Finding{}, false
	}
	// A pinion that is left over too was probably meant for this one.
	spare := s.where(func(p *group) bool {
		return p.part == pinion && (p.sharesVendor(g) || p.size == g.size) &&
			!s.has(func(t *group) bool { return t.isToothed() && t.meshesWith(p) })
	})
	what := "ring"
	if g.part == rack {
		what = "rack"
	}
	message := "the " + groups{g}.names() + " " + what + " has no pinion of its size and vendor in the list"
	if len(spare) > 0 {
		message += "; it does not go with the " + spare.names() + " pinion, which has no rack or ring"
	}
	return s.finding(FindingNoPinion, message, append(spare, g)...), true
}

// Sejin's alignment tool has no order code, so a list cannot be faulted for lacking it.
func (s *models) noJig(g *group) (Finding, bool) {
	if g.part != rack && g.part != segment || slices.Contains(g.vendors.list(), catalog.Sejin) {
		return Finding{}, false
	}
	// RAS's frames are among Kamo's, and its jigs have the same names.
	kamoRack, _ := kamo.LookupRack(g.size)
	jig, what := model{part: rackJig, name: kamoRack.Jig, size: int(kamoRack.PitchMM)}, "racks"
	if g.part == segment {
		name := partno.RingJig{Frame: g.size, Letter: "B", Teeth: g.teeth}.String()
		jig, what = model{part: ringJig, name: name, size: g.size, teeth: g.teeth}, "segments"
	}
	joined := s.where(func(o *group) bool { return o.part == g.part && o.teeth == g.teeth && o.meshesWith(g) })
	hasJig := s.has(func(o *group) bool {
		return o.part == jig.part && o.size == jig.size && o.teeth == jig.teeth && o.sharesVendor(g)
	})
	if joined.count() < 2 || hasJig {
		return Finding{}, false
	}
	const format = "%d %s of frame %d need the jig %s if they are to be joined, and the list has none from their vendor"
	return s.finding(FindingNoJig, fmt.Sprintf(format, joined.count(), what, g.size, jig.name), joined...), true
}

func (s *models) limiterMisfit(g *group) (Finding, bool) {
	if g.part != limiter {
		return Finding{}, false
	}
	tgx, _ := otsuka.LookupTorqueLimiter(g.size, "M") // the springs of a size fit alike
	indexers := s.where(func(o *group) bool { return o.part == indexer })
	if slices.ContainsFunc(indexers, func(o *group) bool { return tgx.Fits(o.series, o.size) }) {
		return Finding{}, false
	}
	fits := "Otsuka pairs it with none"
	if len(tgx.RollerGearSizes) > 0 {
		sizes := func(s []int) string { return strings.ReplaceAll(strings.Trim(fmt.Sprint(s), "[]"), " ", ", ") }
		fits = "it fits ORS and ORF " + sizes(tgx.RollerGearSizes) + ", and OPS and OPF " + sizes(tgx.ParallelSizes)
	}
	message := g.name + " fits no indexer in the list; " + fits
	return s.finding(FindingLimiterMisfit, message, append(indexers, g)...), true
}

// rating returns the torque of a box or coupling, and for a box the coupling that carries it.
func (g *group) rating() (torqueNm float64, carriedBy string) {
	if c, ok := tsubaki.LookupCoupling(g.name); ok {
		return c.TorqueNm, ""
	}
	// Every box of a size has the same clutch, in a TB too.
	for _, b := range tsubaki.ClutchBoxes() {
		if b.Size == g.size && b.Double == strings.HasSuffix(g.name, "W") {
			return b.TorqueNm, b.Coupling
		}
	}
	return 0, ""
}

// A list does not say which coupling goes on which box, so weakCoupling looks for
// a box that is short of strong couplings while weak ones are left over.
func (s *models) weakCoupling(g *group) (Finding, bool) {
	torque, wanted := g.rating()
	if g.part != clutchBox || torque == 0 {
		return Finding{}, false
	}
	split := func(p part) (weaker, rest groups) {
		isWeaker := func(o *group) bool { t, _ := o.rating(); return t < torque }
		weaker = s.where(func(o *group) bool { return o.part == p && isWeaker(o) })
		return weaker, s.where(func(o *group) bool { return o.part == p && !isWeaker(o) })
	}
	weakCouplings, strongCouplings := split(coupling)
	smallerBoxes, bigBoxes := split(clutchBox)
	short := strongCouplings.count() < bigBoxes.count() && weakCouplings.count() > smallerBoxes.count()
	if len(weakCouplings) == 0 || len(smallerBoxes) > 0 && len(strongCouplings) > 0 && !short {
		return Finding{}, false
	}
	var weak []string
	for _, c := range weakCouplings {
		t, _ := c.rating()
		weak = append(weak, fmt.Sprintf("%s (%g N·m)", c.name, t))
	}
	message := fmt.Sprintf("the coupling %s is weaker than the clutch box %s (%g N·m), which needs at least %s",
		strings.Join(weak, " or "), g.name, torque, wanted)
	return s.finding(FindingWeakCoupling, message, append(weakCouplings, g)...), true
}
