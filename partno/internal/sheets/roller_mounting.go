package sheets

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/rollermesh"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// classesOf returns a frame's row for each class of mounting precision.
func classesOf(frame int, rows []catalog.MountingTolerance) []catalog.MountingTolerance {
	return where(rows, func(t catalog.MountingTolerance) bool { return t.Frame == frame })
}

func (b *builder) limit(class catalog.Mounting, key, name string, mm catalog.Figure) {
	b.figure(key+"_"+string(class)+"_mm", name, mm, "mm").when(string(class))
}

func (b *builder) pinionMounting(frame int) {
	b.from(datasheet.Installation, "mounting precision")
	for _, t := range classesOf(frame, b.rackTolerances()) { // the table for rings asks the same of a pinion
		b.meshMounting(t)
		b.mountingBacklash(t)
	}
}

func (b *builder) rackMounting(frame int) {
	b.from(datasheet.Installation, "mounting precision")
	for _, t := range classesOf(frame, b.rackTolerances()) {
		b.limit(t.Mounting, "tip_tolerance", "parallelism of the tips", catalog.Known(t.TipMM))
		b.limit(t.Mounting, "side_piece_tolerance", "parallelism of one rack's side", t.SidePieceMM)
		b.limit(t.Mounting, "side_tolerance", "parallelism of the whole side", t.SideWholeMM)
		b.limit(t.Mounting, "joint_step", "step at a joint", t.JointStepMM)
		b.meshMounting(t)
		b.mountingBacklash(t)
	}
}

func (b *builder) ringMounting(r catalog.RollerRing) {
	b.from(datasheet.Installation, "mounting precision")
	for _, t := range classesOf(r.Frame, b.ringTolerances()) {
		b.limit(t.Mounting, "tip_tolerance", "runout of the tips", catalog.Known(t.TipMM))
		b.limit(t.Mounting, "side_tolerance", "parallelism of the whole side", t.SideWholeMM)
		if r.Series != "RGF" { // RAS gives these for the arcs that it makes to order
			b.limit(t.Mounting, "side_piece_tolerance", "parallelism of one segment's side", t.SidePieceMM)
			b.limit(t.Mounting, "joint_step", "step at a joint of segments", t.JointStepMM)
		}
		b.meshMounting(t)
		if b.vendor == catalog.RAS {
			b.mountingBacklash(t)
		} else { // Kamo's estimate stands in its pages on racks only
			b.lacks("the backlash from errors of mounting")
		}
	}
}

// meshMounting adds what a class of precision asks of the pinion, and what the class costs in load.
func (b *builder) meshMounting(t catalog.MountingTolerance) {
	class := string(t.Mounting)
	b.limit(t.Mounting, "pinion_runout", "runout of the pinion", catalog.Known(t.PinionRunoutMM))
	factor, _ := t.Mounting.LifeFactor()
	b.number("mounting_factor_"+class, "factor on the load", factor, "").when(class).
		cite(string(b.vendor) + "-mounting-factor")
	if b.vendor == catalog.Kamo {
		c, _ := first(kamo.ToothContacts(), func(c kamo.ToothContact) bool { return c.Mounting == t.Mounting })
		b.number("tooth_contact_"+class+"_percent", "least tooth contact", 100*c.LeastShare, "%").when(class)
	}
}

// mountingBacklash adds the vendor's estimate, which is for the looser class only.
func (b *builder) mountingBacklash(t catalog.MountingTolerance) {
	if t.Mounting != catalog.AllowableMounting {
		return
	}
	gapMM := t.TipMM + t.PinionRunoutMM
	b.backlash("mounting_backlash_mm", "backlash from mounting", gapMM, "(error of the tips + pinion runout)").
		when("at the allowable limits, in the mesh alone")
}

func (b *builder) backlash(key, name string, gapMM float64, gap string) entry {
	return b.number(key, name, rollermesh.BacklashPerGap*gapMM, "mm").
		derived(b.vendor.Name() + "'s estimate, " + decimal(rollermesh.BacklashPerGap) + " × " + gap)
}

// kamoPreload adds how a frame's pinion is pressed into mesh.
func (b *builder) kamoPreload(frame int) {
	newtonsPerKgf := units.OfField("preload_kgf").Per(units.OfField("preload_n"))
	m := pinionMountingOf(frame)
	b.from(datasheet.Installation, "how to apply preload")
	b.number("max_preload_n", "greatest preload", number.Round(m.MaxPreloadKgf*newtonsPerKgf, 3), "N").
		when("(" + decimal(m.MaxPreloadKgf) + " kgf)")
	const name = "offset of the centre distance"
	b.span("zero_backlash_offset_mm", name, m.ZeroBacklashOffsetMM, "mm").when("for no backlash")
	b.span("allowed_offset_mm", name, m.AllowedOffsetMM, "mm").when("allowable")
	b.backlash("offset_backlash_mm", "backlash from that offset", m.AllowedOffsetMM.Max, "a positive offset").
		when("at " + decimal(m.AllowedOffsetMM.Max) + " mm")
}

func pinionMountingOf(frame int) kamo.PinionMounting {
	m, _ := first(kamo.PinionMountings(), func(m kamo.PinionMounting) bool { return m.Frame == frame })
	return m
}
