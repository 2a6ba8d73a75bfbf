package sheets

import (
	"math"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno/datasheet"
)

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
	b.number("pressure_angle_deg", "greatest pressure angle", p.RackPressureAngleDeg, "deg").when("on a rack")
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
	service := sejin.ServiceFactors()
	if !onRing {
		service = service[:len(service)-1] // the heaviest shock is listed for rings only
	}
	// One table has the guides of a straight axis and the bearings of a ring.
	friction := where(sejin.FrictionCoefficients(), func(f catalog.Factor) bool {
		return strings.HasSuffix(f.Condition, "bearing") == onRing
	})
	b.sizingFactors(service, friction)
	b.from(datasheet.Installation, "remarks")
	ambient := catalog.Range{Min: sejin.MinAmbientDegC, Max: sejin.MaxAmbientDegC}
	b.span("ambient_deg_c", "ambient temperature", ambient, "°C")
}

// sejinEngagement adds how a pinion is pressed into its rack, and how hard the rack pushes back.
func (b *builder) sejinEngagement(p sejin.Pinion) {
	b.from(datasheet.Installation, "pinion and rack engagement")
	b.number("preload_n", "preload", sejin.PreloadN, "N")
	engagement := catalog.Range{Min: sejin.MinEngagementMM, Max: sejin.MaxEngagementMM}
	b.span("engagement_mm", "distance from full engagement", engagement, "mm")

	// The rigidity is in proportion to the load and to the overhang, so one point gives every other.
	const overhangMM = 100
	// A least figure is never rounded down.
	radialN := math.Ceil(p.AccelForceN * math.Sin(p.RackPressureAngleDeg*math.Pi/180))
	rigidityNm, _ := sejin.LeastTiltingRigidityNm(radialN, overhangMM)
	b.number("radial_load_n", "radial load at the peak force", radialN, "N").derived("peak force × sin(pressure angle)")
	b.number("tilting_rigidity_nm", "gearbox's least tilting rigidity", rigidityNm, "N·m").
		when("at that load, for each " + strconv.Itoa(overhangMM) + " mm from its bearing").
		derived("radial load × distance").cite("sejin-tilting-rigidity")
}
