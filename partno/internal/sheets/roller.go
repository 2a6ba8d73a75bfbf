package sheets

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// RollerTables are the tables that Kamo and RAS both have.
type RollerTables struct {
	Pinions func() []catalog.RollerPinion
	Racks   func() []catalog.RollerRack
	Rings   func() []catalog.RollerRing

	jigs                           func() []catalog.RackJig
	rackTolerances, ringTolerances func() []catalog.MountingTolerance
	bolts                          func() []catalog.BoltTorque
	service, friction              func() []catalog.Factor
}

// Rollers returns RAS's tables, or for any other vendor Kamo's.
func Rollers(v catalog.Vendor) RollerTables {
	if v == catalog.RAS {
		return RollerTables{
			ras.Pinions, ras.Racks, ras.Rings, ras.RackJigs, ras.RackTolerances, ras.RingTolerances,
			ras.BoltTorques, ras.ServiceFactors, ras.FrictionCoefficients,
		}
	}
	return RollerTables{
		kamo.Pinions, kamo.Racks, kamo.Rings, kamo.RackJigs, kamo.RackTolerances, kamo.RingTolerances,
		kamo.BoltTorques, kamo.ServiceFactors, kamo.FrictionCoefficients,
	}
}

// Pinion returns the zero row for a frame that the vendor lacks.
func (t RollerTables) Pinion(frame int) catalog.RollerPinion {
	p, _ := first(t.Pinions(), func(p catalog.RollerPinion) bool { return p.Frame == frame })
	return p
}

// Rack returns the zero row for a frame that the vendor lacks.
func (t RollerTables) Rack(frame int) catalog.RollerRack {
	r, _ := first(t.Racks(), func(r catalog.RollerRack) bool { return r.Frame == frame })
	return r
}

// rollerMesh adds the ratings that a pinion shares with its rack.
func (b *builder) rollerMesh(p catalog.RollerPinion) {
	b.from(datasheet.Ratings, "rack and pinion specification")
	force := func(key, name string, newtons float64) {
		// RAS's torques support no more than whole newtons.
		if e := b.number(key, name, math.Floor(newtons), "N"); b.vendor == catalog.RAS {
			e.derived("torque ÷ pitch radius").cite("ras-rack-example")
		}
	}
	force("rated_force_n", "rated force", p.RatedForceN)
	force("peak_force_n", "peak force", p.RatedForceN) // both hold the peak against the rating
	force("stop_force_n", "emergency-stop force", p.StaticForceN)
	b.number("rated_pinion_torque_nm", "rated pinion torque", p.RatedTorqueNm, "N·m")
	b.number("stop_pinion_torque_nm", "emergency-stop pinion torque", p.StaticTorqueNm, "N·m")
	b.ratedLife(p.RatedLife)
	b.figure("pressure_angle_deg", "greatest pressure angle", p.MaxPressureAngleDeg, "deg")
	if b.vendor == catalog.RAS {
		b.from(datasheet.Ratings, "accuracy comparison table")
		b.number("max_speed_m_per_s", "top speed", ras.MaxRackSpeedMPerS, "m/s")
		b.citeIf(p.Frame == 4012, "ras-4012")
		return
	}
	b.from(datasheet.Ratings, "front pages")
	b.number("advertised_speed_m_per_s", "advertised speed", kamo.AdvertisedSpeedMPerS, "m/s")
	b.lacks("top speed")
	b.citeIf(p.Frame == 4014, "kamo-4014-pitch")
}

func (b *builder) teeth(leadMM float64, rollers int, moduleMM float64) {
	b.number("pitch_mm", "pitch", leadMM/float64(rollers), "mm")
	b.count("rollers", "rollers of the pinion", rollers)
	b.number("module_mm", "module", moduleMM, "mm")
}

func (b *builder) lead(leadMM float64) { b.number("lead_mm", "travel for one turn", leadMM, "mm") }

func (b *builder) rollerSizing(onRack bool) {
	b.from(datasheet.Sizing, "selection")
	b.factors("service_factor", "service factor", Rollers(b.vendor).service())
	if onRack {
		b.factors("friction", "friction coefficient", Rollers(b.vendor).friction())
	}
}

// graded writes the accuracy of a grade, or of both where the code has none.
func (b *builder) graded(given catalog.Grade, atKamo func(kamo.Accuracy), atRAS func(ras.Accuracy), frame int) {
	b.from(datasheet.Accuracy, "accuracy table")
	for _, grade := range []catalog.Grade{catalog.StandardGrade, catalog.PremiumGrade} {
		if !allows(given, grade) {
			continue
		}
		if given == "" {
			b.choice = []string{"grade " + string(grade)}
		}
		if b.vendor == catalog.RAS {
			a, _ := first(ras.Accuracies(), func(a ras.Accuracy) bool { return a.Grade == grade })
			atRAS(a)
			b.cite("ras-grade-names")
		} else {
			a, _ := first(kamo.Accuracies(), func(a kamo.Accuracy) bool { return a.Frame == frame && a.Grade == grade })
			b.number("position_error_um", "transmission error", a.TransmissionUM, "µm").plusMinus()
			b.number("meshing_error_um", "meshing error in one pitch", a.MeshingUM, "µm")
			b.number("repeatability_um", "repeatability", a.RepeatabilityUM, "µm")
			atKamo(a)
		}
	}
	b.choice = nil
}

// tolerances writes a frame's mounting precision in each class, and what the looser one costs.
func (b *builder) tolerances(rows []catalog.MountingTolerance, frame int, write func(tolerance)) {
	b.from(datasheet.Installation, "mounting precision")
	for _, row := range where(rows, func(t catalog.MountingTolerance) bool { return t.Frame == frame }) {
		t := tolerance{row, b}
		write(t)
		t.limit("pinion_runout", "runout of the pinion", catalog.Known(row.PinionRunoutMM))
		factor, _ := row.Mounting.LifeFactor()
		t.add("mounting_factor", "factor on the load", "", catalog.Known(factor), "").
			cite(string(b.vendor) + "-mounting-factor")
		if b.vendor == catalog.Kamo {
			c, _ := first(kamo.ToothContacts(), func(c kamo.ToothContact) bool { return c.Mounting == row.Mounting })
			t.add("tooth_contact", "least tooth contact", "_percent", catalog.Known(100*c.LeastShare), "%")
		}
	}
}

// A tolerance writes the figures of one class of precision.
type tolerance struct {
	catalog.MountingTolerance
	b *builder
}

func (t tolerance) add(key, name, suffix string, f catalog.Figure, unit string) entry {
	class := string(t.Mounting)
	return t.b.figure(key+"_"+class+suffix, name, f, unit).when(class)
}

func (t tolerance) limit(key, name string, mm catalog.Figure) entry {
	return t.add(key, name, "_mm", mm, "mm")
}

// boltsFor adds the bolt that a plain hole takes, and its torques. The catalogs give only the hole.
func (b *builder) boltsFor(holeMM float64) {
	bolts := where(Rollers(b.vendor).bolts(), func(t catalog.BoltTorque) bool { return float64(t.ThreadMM) < holeMM })
	bolt := slices.MaxFunc(bolts, func(a, b catalog.BoltTorque) int { return a.ThreadMM - b.ThreadMM })
	b.from(datasheet.Installation, "")
	b.thread("bolt_thread_mm", "bolts", bolt.ThreadMM).derived("the largest listed thread that passes the hole")
	b.boltTorques(bolts, bolt.ThreadMM)
}
