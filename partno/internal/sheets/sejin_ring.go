package sheets

import (
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// The errata that touch some of Sejin's rings only, by how their codes begin.
var sejinRingErrata = []struct {
	id    string
	rings []string
}{
	{"sejin-ring-inertia", []string{"CGE120-S-i2-", "CGE180-", "CGI120-", "CGI180-"}},
	{"sejin-cge002-mass", []string{"CGE002-S-i6-"}},
	{"sejin-cge008-ratios", []string{"CGE008-"}},
	{"sejin-ring-codes", []string{"CGE001-", "CGE120-", "CGI015-"}},
	{"sejin-cge001-centre", []string{"CGE001-S-i8-"}},
	{"sejin-absent-centres", []string{"CGE004-S-i2-", "CGE004-S-i3-", "CGI001-S-i2-", "CGI001-S-i3-"}},
	{"sejin-cgi-example", []string{"CGI002-S-i2-"}},
}

// SejinRing is the sheet of a CGE or CGI ring.
func SejinRing(series string, size, ratio int) datasheet.Sheet {
	rows := where(sejin.Rings(), func(r sejin.Ring) bool {
		return r.Series == series && r.Size == size && allows(ratio, r.Ratio)
	})
	p, _ := sejin.LookupPinion(size)
	return sheetOf(catalog.Sejin, rows, func(b *builder, r sejin.Ring) string {
		b.from(datasheet.Ratings, "ring ratings")
		b.number("rated_torque_nm", "rated torque", r.RatedTorqueNm, "N·m")
		b.number("peak_torque_nm", "peak torque", r.AccelTorqueNm, "N·m")
		b.number("stop_torque_nm", "emergency-stop torque", r.StopTorqueNm, "N·m")
		b.ratedLife(p.RatedLife)
		b.number("pressure_angle_deg", "greatest pressure angle", p.RingPressureAngleDeg, "deg")
		b.number("rated_speed_rpm", "rated speed", r.RatedSpeedRPM, "rpm")
		b.number("max_speed_rpm", "top speed", number.Round(topSpeedRPM(p)/float64(r.Ratio), 4), "rpm").
			derived("top pinion speed ÷ ratio")
		b.from(datasheet.Dimensions, "CRP ratings")
		b.teeth(p.LeadMM, p.Rollers, p.ModuleMM)
		b.from(datasheet.Dimensions, "ring drawings")
		b.count("ratio", "ratio", r.Ratio)
		b.number("centre_distance_mm", "centre distance", float64(r.CentreDistanceMM), "mm")
		b.lacks("the bore, the other dimensions and the holes")
		b.from(datasheet.Mass, "ring ratings")
		mass := b.number("mass_kg", "mass", r.MassKg, "kg")
		mass.Doubtful = r.Model == "CGE002-S-i6-170" // erratum sejin-cge002-mass
		b.figure("inertia_kg_m2", "inertia", r.InertiaKgM2, "kg·m²")
		b.goesWith("pinion", p.Model+"-P")
		b.sejinSizing(true)
		b.follow("upkeep")
		b.citeIf(r.Ratio == 2, "sejin-ring-accel-torque")
		b.citeIf(r.Ratio == 7, "sejin-rated-speed")
		begins := func(start string) bool { return strings.HasPrefix(r.Model, start) }
		for _, e := range sejinRingErrata {
			b.citeIf(slices.ContainsFunc(e.rings, begins), e.id)
		}
		return "i" + strconv.Itoa(r.Ratio)
	})
}
