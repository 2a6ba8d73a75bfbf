package sheets

import (
	"math"
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// rollerSpecification names the main table of both Kamo and RAS.
const rollerSpecification = "rack and pinion specification"

// Kamo and RAS list no peak load. Only Kamo's rings have a note that the rating includes it.
const peakIsRating = "the vendor's selection holds the peak against the rating"

// rollerMesh adds the figures that a pinion shares with its rack.
func (b *builder) rollerMesh(p catalog.RollerPinion) {
	b.from(datasheet.Ratings, rollerSpecification)
	force := func(key, name string, newtons float64) entry {
		// RAS's torques support no more than whole newtons.
		e := b.number(key, name, math.Floor(number.Tidy(newtons)), "N")
		if b.vendor == catalog.RAS {
			e.derived("torque ÷ pitch radius").cite("ras-rack-example")
		}
		return e
	}
	force("rated_force_n", "rated force", p.RatedForceN)
	force("peak_force_n", "peak force", p.RatedForceN).derived(peakIsRating)
	force("stop_force_n", "emergency-stop force", p.StaticForceN)
	b.number("rated_pinion_torque_nm", "rated pinion torque", p.RatedTorqueNm, "N·m")
	b.number("stop_pinion_torque_nm", "emergency-stop pinion torque", p.StaticTorqueNm, "N·m")
	b.ratedLife(p.RatedLife)
	b.figure("pressure_angle_deg", "greatest pressure angle", p.MaxPressureAngleDeg, "deg")
	b.rollerSpeed(p.Frame)
	b.from(datasheet.Dimensions, rollerSpecification)
	b.teeth(p.LeadMM, p.Rollers, p.ModuleMM)
	b.lead(p.LeadMM)
}

// pinionRoom adds to the sheet of a rack or ring how much room its pinion takes.
func (b *builder) pinionRoom(p catalog.RollerPinion) {
	b.from(datasheet.Dimensions, "pinion dimension table")
	if b.vendor == catalog.RAS {
		b.from(datasheet.Dimensions, rollerSpecification)
	}
	b.number("pinion_outer_diameter_mm", "outer diameter of the pinion", p.OuterDiameterMM, "mm")
}

func (b *builder) rollerSpeed(frame int) {
	if b.vendor == catalog.RAS {
		b.from(datasheet.Ratings, "accuracy comparison table")
		b.number("max_speed_m_per_s", "top speed", ras.MaxRackSpeedMPerS, "m/s")
		b.citeIf(frame == 4012, "ras-4012")
		return
	}
	b.from(datasheet.Ratings, "front pages")
	b.number("advertised_speed_m_per_s", "advertised speed", kamo.AdvertisedSpeedMPerS, "m/s").when("or more")
	b.lacks("top speed")
	b.citeIf(frame == 4014, "kamo-4014-pitch")
}

// isUntabulated is true for the pinions and racks that RAS names, but has no table for.
func isUntabulated(v catalog.Vendor, series string, frame int) bool {
	return v == catalog.RAS && slices.Contains(ras.UntabulatedModels(), series+strconv.Itoa(frame))
}
