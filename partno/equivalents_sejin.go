package partno

import "github.com/camdrive/camdrive/catalog/sejin"

func (d *datasheet) sejinMesh(size int) sejin.Pinion {
	p, _ := sejinPinionOf(size)
	d.text("finish", notInCode)
	d.teeth(p.LeadMM, p.Rollers)
	d.forces(p.Rated.ForceN, p.AccelForceN, p.StopForceN, p.RatedLife)
	d.number("rated pinion torque", p.Rated.TorqueNm, "N·m")
	d.number("emergency-stop pinion torque", p.StopTorqueNm, "N·m")
	d.number("top pinion speed", p.Ratings[len(p.Ratings)-1].SpeedRPM, "rpm")
	return p
}

func (d *datasheet) sejinPinion(c SejinPinion) {
	d.kind, d.mate = "pinion", "the rack or ring"
	p := d.sejinMesh(c.Size)
	d.dimension("pitch diameter", p.PitchDiameterMM, "mm")
	d.number("inertia", choose(c.Material == "A", p.AluminiumInertiaKgM2, p.SteelInertiaKgM2), "kg·m²")
	d.number("mass", choose(c.Material == "A", p.AluminiumMassKg, p.SteelMassKg), "kg")
	d.number("count", 1, "")
	d.text("the fixing", "("+shapeWords(c.Shape)+")")
}

func (d *datasheet) sejinRack(c SejinRack) {
	d.kind, d.mate = "rack", "the pinion"
	d.sejinMesh(c.Size)
	rack, _ := sejinRackOf(c.Size)
	d.dimension("width", rack.WidthMM, "mm")
	d.dimension("pinion axis height", rack.PinionHeightMM, "mm")
	d.dimension("height", rack.TipHeightMM, "mm")
	d.rackMass(rack.Lengths)
}

func (d *datasheet) sejinRing(c SejinRing) {
	p, _ := sejinPinionOf(c.Size)
	ring, _ := c.row()
	d.text("finish", notInCode)
	d.teeth(p.LeadMM, p.Rollers)
	d.ring(float64(ring.Ratio), float64(ring.CentreDistanceMM), ring.RatedTorqueNm, ring.AccelTorqueNm, ring.StopTorqueNm)
	d.life(p.RatedLife)
	d.figure("inertia", ring.InertiaKgM2, "kg·m²")
	d.number("mass", ring.MassKg, "kg")
}
