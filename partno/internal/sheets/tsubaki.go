package sheets

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// ClutchBox is the sheet of an OB box.
func ClutchBox(size int, double bool, series string) datasheet.Sheet {
	rows := where(tsubaki.ClutchBoxes(), func(c tsubaki.ClutchBox) bool {
		return c.Size == size && c.Double == double && allows(series, c.Series)
	})
	return sheetOf(catalog.Tsubaki, rows, func(b *builder, c tsubaki.ClutchBox) string {
		b.from(datasheet.Ratings, "capacity table")
		b.number("torque_nm", "torque", c.TorqueNm, "N·m")
		b.span("overrun_speed_rpm", "overrunning speed", c.OverrunRPM, "rpm")
		b.span("engaged_speed_rpm", "engaged speed", c.EngagedRPM, "rpm")
		b.from(datasheet.Dimensions, "dimension table")
		b.number("shaft_mm", "shaft diameter", c.ShaftMM, "mm").letter("D")
		if c.Series == "S" {
			b.words("shaft_diameter_tolerance", "tolerance of D", tsubaki.SeriesSShaftTolerance)
		} else {
			b.lacks("the tolerance of the shafts, in any series but S")
		}
		b.number("shaft_length_mm", "shaft length", c.ShaftLengthMM, "mm").letter("ℓ")
		b.words("key", "key", c.Key+" mm")
		b.dimensions(c.Model)
		if !c.OilSeals { // the series from PN to S
			b.cite("tsubaki-dimensions")
			b.lacks("the dimensions after O")
		}
		b.from(datasheet.Mass, "dimension table")
		b.number("mass_kg", "mass", c.MassKg, "kg")
		b.goesWith("coupling", c.Coupling)
		b.couplingAlignment()
		b.from(datasheet.Installation, "capacity table")
		if c.WaterLPerMin > 0 {
			b.number("water_l_per_min", "fresh cooling water", c.WaterLPerMin, "L/min")
			b.number("max_water_deg_c", "warmest cooling water", tsubaki.MaxWaterDegC, "°C")
		}
		b.from(datasheet.Upkeep, "capacity table")
		b.words("lubrication", "lubrication", c.Lubrication)
		b.number("oil_l", "oil", c.OilL, "L")
		b.boxUpkeep()
		b.boxOptions(c)
		return c.Series
	})
}

func (b *builder) boxOptions(c tsubaki.ClutchBox) {
	b.from(datasheet.Upkeep, "table of series")
	if c.OilSeals {
		b.words("seals", "seals", "oil seals, to be changed when they leak")
	} else {
		b.words("seals", "seals", "labyrinth")
	}
	b.from(datasheet.Upkeep, "options")
	if c.LeakDetectorOption {
		b.words("leak_detector", "leak detector", "on request")
	}
	if c.BrakeOption {
		b.words("brake", "brake", "on request")
		b.follow("brake")
	}
	if c.Series == "ON" {
		others := strings.Join(tsubaki.ContinuousSeries(), ", ")
		b.note("For running without a break, Tsubaki recommends one of these series in place of ON: " + others + ".")
	}
}

func (b *builder) boxUpkeep() {
	b.from(datasheet.Upkeep, "lubrication and maintenance")
	b.number("maintenance_months", "usual time without upkeep", tsubaki.MaintenanceMonths, "months")
	b.follow("upkeep")
	b.sizingFactors(tsubaki.ServiceFactors(), nil)
}

func (b *builder) couplingAlignment() {
	b.from(datasheet.Installation, "table of couplings")
	b.number("alignment_mm", "greatest misalignment of the coupling", tsubaki.CouplingAlignmentMM, "mm").
		when("as a total dial reading").cite("tsubaki-single-coupling")
	b.follow("coupling")
}

// TurningBox is the sheet of a TB unit.
func TurningBox(reducerSize, clutchSize int) datasheet.Sheet {
	rows := where(tsubaki.TurningBoxes(), func(t tsubaki.TurningBox) bool {
		return t.ReducerSize == reducerSize && allows(clutchSize, t.ClutchSize)
	})
	return sheetOf(catalog.Tsubaki, rows, func(b *builder, t tsubaki.TurningBox) string {
		b.from(datasheet.Ratings, "TB capacity table")
		b.number("torque_nm", "torque", t.TorqueNm, "N·m")
		b.number("max_overrun_rpm", "top overrunning speed", t.MaxOverrunRPM, "rpm")
		b.from(datasheet.Dimensions, "TB dimension tables")
		b.number("input_shaft_mm", "input shaft", t.InputShaftMM, "mm").letter("d1")
		b.words("input_shaft_tolerance", "tolerance of d1", tsubaki.TurningInputTolerance)
		b.words("input_key", "input key", t.InputKey+" mm")
		b.number("output_shaft_mm", "output shaft", t.OutputShaftMM, "mm").letter("d2")
		b.words("output_shaft_tolerance", "tolerance of d2", tsubaki.TurningOutputTolerance)
		b.words("output_key", "output key", t.OutputKey+" mm")
		b.dimensions(t.Model)
		b.from(datasheet.Mass, "TB dimension tables")
		b.number("mass_kg", "mass", t.MassKg, "kg")
		b.from(datasheet.Sizing, "TB motor table")
		for _, m := range t.Motors {
			name := "motor of " + decimal(m.SpeedRPM) + " rpm, " + decimal(m.MainsHz) + " Hz"
			at := "at ratio " + strconv.Itoa(m.Ratio)
			b.number(slug(name+" "+at)+"_kw", name, m.PowerKW, "kW").when(at).cite("tsubaki-mains")
		}
		b.from(datasheet.Upkeep, "TB dimension tables")
		b.number("clutch_oil_l", "oil in the clutch", t.ClutchOilL, "L")
		b.number("reducer_oil_l", "oil in the reducer", t.ReducerOilL, "L").when("(another kind than in the clutch)")
		b.boxUpkeep()
		return t.Model
	})
}

// Coupling is the sheet of a disc coupling. The catalog tabulates the letter W only.
func Coupling(series string, size int, letter string) datasheet.Sheet {
	rows := where(tsubaki.Couplings(), func(c tsubaki.Coupling) bool {
		return c.Series == series && c.Size == size && allows(letter, "W")
	})
	return sheetOf(catalog.Tsubaki, rows, func(b *builder, c tsubaki.Coupling) string {
		b.from(datasheet.Ratings, "table of couplings")
		b.number("torque_nm", "torque", c.TorqueNm, "N·m")
		b.lacks("the dimensions, mass and inertia")
		b.couplingAlignment()
		for _, box := range tsubaki.ClutchBoxes() {
			if box.Coupling == c.Model {
				b.goesWith("clutch box", box.Model)
			}
		}
		return c.Model
	})
}
