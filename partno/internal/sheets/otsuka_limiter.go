package sheets

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// TorqueLimiter is the sheet of a TGX.
func TorqueLimiter(size int, spring string) datasheet.Sheet {
	rows := where(otsuka.TorqueLimiters(), func(l otsuka.TorqueLimiter) bool {
		return l.Size == size && allows(spring, l.Spring)
	})
	return sheetOf(catalog.Otsuka, rows, func(b *builder, l otsuka.TorqueLimiter) string {
		b.from(datasheet.Ratings, "TGX capacity table")
		b.span("trip_torque_nm", "trip torque", l.TripTorqueNm, "N·m")
		b.number("max_speed_rpm", "top speed", l.MaxSpeedRPM, "rpm")
		b.number("max_speed_with_stop_rpm", "top speed", otsuka.LimiterStopSpeedRPM, "rpm").
			when("if the drive stops at once on a trip")
		b.from(datasheet.Dimensions, "TGX dimension tables")
		b.number("pilot_bore_mm", "pilot bore", l.PilotBoreMM, "mm")
		b.lacks("the largest bore", "the chart of the adjusting nut's angle against the trip torque")
		meanings := []meaning{
			{"A", "length_mm", "length"}, {"G", "outer_diameter_mm", "outer diameter"},
			{"C", "trip_movement_mm", "movement on a trip"}, {"H", "outer_circle_mm", "circle of the outer holes"},
		}
		if l.InnerHoles.Count > 0 {
			meanings = append(meanings, meaning{"J", "inner_circle_mm", "circle of the inner holes"})
		}
		b.dimensions("TGX"+strconv.Itoa(size), meanings...)
		b.words("outer_diameter_tolerance", "tolerance of G", otsuka.LimiterOuterTolerance)
		b.tappedHoles("outer", l.OuterHoles)
		b.tappedHoles("inner", l.InnerHoles)
		b.from(datasheet.Mass, "TGX dimension tables")
		b.number("mass_kg", "mass", l.MassKg, "kg").when("with the largest bore")
		b.number("inertia_kg_m2", "inertia", l.InertiaKgM2, "kg·m²").when("with the largest bore")
		for _, x := range where(otsuka.Indexers(), func(x otsuka.Indexer) bool { return l.Fits(x.Series, x.Size) }) {
			b.goesWith("indexer", x.Model)
		}
		b.from(datasheet.Sizing, "TGX selection")
		b.factors("service_factor", "service factor", otsuka.LimiterServiceFactors())
		b.cite("otsuka-trip-torque")
		b.from(datasheet.Installation, "TGX capacity table")
		b.count("springs", "number of springs", l.SpringCount)
		b.words("spring_colour", "colour of the springs", l.SpringColour)
		b.from(datasheet.Installation, "TGX handling")
		b.number("division_deg", "turn of the nut for one division", otsuka.LimiterDivisionDeg, "deg")
		b.follow("limiter-setting")
		return l.Model
	})
}

func (b *builder) tappedHoles(circle string, h catalog.TappedHoles) {
	if h.Count == 0 {
		return
	}
	name := circle + " holes"
	b.count(circle+"_holes", name, h.Count).cite("otsuka-limiter-holes")
	b.thread(circle+"_thread_mm", name, h.ThreadMM)
	b.number(circle+"_depth_mm", name, h.DepthMM, "mm").when("deep")
}
