package sheets

import (
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno/datasheet"
)

func sejinPinionOf(size int) sejin.Pinion {
	p, _ := first(sejin.Pinions(), func(p sejin.Pinion) bool { return p.Size == size })
	return p
}

func topSpeedRPM(p sejin.Pinion) float64 { return p.Ratings[len(p.Ratings)-1].SpeedRPM }

// sejinMesh adds what a pinion shares with its rack.
func (b *builder) sejinMesh(p sejin.Pinion) {
	b.from(datasheet.Ratings, "CRP ratings")
	b.number("rated_force_n", "rated force", p.Rated.ForceN, "N")
	b.number("peak_force_n", "peak force", p.AccelForceN, "N")
	b.number("stop_force_n", "emergency-stop force", p.StopForceN, "N")
	b.number("rated_pinion_torque_nm", "rated pinion torque", p.Rated.TorqueNm, "N·m")
	b.number("peak_pinion_torque_nm", "peak pinion torque", p.AccelTorqueNm, "N·m")
	b.number("stop_pinion_torque_nm", "emergency-stop pinion torque", p.StopTorqueNm, "N·m")
	b.ratedLife(p.RatedLife)
	b.number("pressure_angle_deg", "greatest pressure angle", p.RackPressureAngleDeg, "deg")
	b.number("max_pinion_speed_rpm", "top pinion speed", topSpeedRPM(p), "rpm")
	b.number("max_speed_m_per_s", "top speed", topSpeedRPM(p)*p.LeadMM/60000, "m/s").derived("top pinion speed × lead")
	b.from(datasheet.Sizing, "CRP ratings")
	for _, r := range p.Ratings {
		at := "at " + decimal(r.SpeedRPM) + " rpm"
		b.number("mean_force_"+slug(at)+"_n", "greatest mean force", r.ForceN, "N").when(at)
		b.number("mean_torque_"+slug(at)+"_nm", "greatest mean torque", r.TorqueNm, "N·m").when(at)
	}
	b.from(datasheet.Dimensions, "CRP ratings")
	b.teeth(p.LeadMM, p.Rollers, p.ModuleMM)
	b.lead(p.LeadMM)
	b.from(datasheet.Accuracy, "CRP ratings")
	b.number("position_error_um", "positioning error", p.AccuracyUM, "µm").plusMinus()
	b.sejinSizing(false)
	b.from(datasheet.Upkeep, "lubrication")
	const dry = "top speed without lubricant"
	b.number("dry_speed_m_per_s", dry, sejin.DrySpeedMPerS, "m/s").when("on request").cite("sejin-dry-speed")
	b.number("max_dry_speed_m_per_s", dry, sejin.MaxDrySpeedMPerS, "m/s").when("if Sejin agrees to the load")
}

func (b *builder) sejinSizing(onRing bool) {
	b.from(datasheet.Sizing, "selection")
	service := sejin.ServiceFactors()
	if !onRing {
		service = service[:len(service)-1] // the heaviest shock is listed for rings only
	}
	b.factors("service_factor", "service factor", service)
	b.factors("friction", "friction coefficient", where(sejin.FrictionCoefficients(), func(f catalog.Factor) bool {
		return strings.HasSuffix(f.Condition, "bearing") == onRing
	}))
	b.from(datasheet.Installation, "remarks")
	ambient := catalog.Range{Min: sejin.MinAmbientDegC, Max: sejin.MaxAmbientDegC}
	b.span("ambient_deg_c", "ambient temperature", ambient, "°C")
}

func (b *builder) sejinPreload() {
	b.from(datasheet.Installation, "pinion and rack engagement")
	b.number("preload_n", "preload", sejin.PreloadN, "N")
	engagement := catalog.Range{Min: sejin.MinEngagementMM, Max: sejin.MaxEngagementMM}
	b.span("engagement_mm", "distance from full engagement", engagement, "mm")
}

// SejinRack is the sheet of a CRP rack.
func SejinRack(size, lengthMM int) datasheet.Sheet {
	rows := where(sejin.Racks(), func(r sejin.Rack) bool { return r.Size == size })
	return sheetOf(catalog.Sejin, rows, func(b *builder, r sejin.Rack) string {
		p := sejinPinionOf(size)
		b.sejinMesh(p)
		b.from(datasheet.Dimensions, "rack specifications")
		b.number("pinion_axis_height_mm", "pinion axis height", r.PinionHeightMM, "mm")
		b.number("height_mm", "height", r.TipHeightMM, "mm")
		b.number("root_height_mm", "root height", r.RootHeightMM, "mm")
		b.number("pitch_line_height_mm", "pitch line height", r.PitchHeightMM, "mm")
		b.number("width_mm", "width", r.WidthMM, "mm")
		b.number("length_step_mm", "step between lengths", float64(r.LengthStepMM), "mm")
		b.run(r.Lengths, r.PitchMM, p.LeadMM, []Piece{{LengthMM: lengthMM}})
		b.figure("mass_kg_per_m", "mass of one metre", r.MassKgPerM, "kg/m")
		b.lacks("the positions and sizes of the holes")
		b.goesWith("pinion", p.Model+"-P")

		b.from(datasheet.Installation, "rack installation")
		b.number("face_tolerance_mm", "faces that carry the rack", sejin.MountingFaceToleranceMM, "mm").plusMinus().
			when("parallel and square")
		b.number("tip_tolerance_mm", "variation in height", sejin.RackTipVariationMM, "mm").when("at the tips")
		b.number("base_tolerance_mm", "variation in height", sejin.RackBaseVariationMM, "mm").when("at the underside")
		b.number("step_share_percent", "least width that rests on a step", 100*sejin.LeastStepShare, "%")
		b.sejinPreload()
		b.boltTorques(sejin.BoltTorques(), 0) // the size of the holes is unknown, so all are given
		b.follow("rack", "upkeep")
		b.cite("sejin-tooth-counts", "sejin-cut-ends", "sejin-bolt-class")
		b.citeIf(size == 1, "sejin-001-mass")
		return r.Model
	})
}
