package sheets

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// Reducer is the sheet of an NHP or, on an indexer, an RCB.
func Reducer(clutch, frame string, onIndexer bool) datasheet.Sheet {
	rows := where(otsuka.Reducers(), func(r otsuka.Reducer) bool {
		return allows(clutch, r.Clutch) && allows(frame, r.Frame)
	})
	return sheetOf(catalog.Otsuka, rows, func(b *builder, r otsuka.Reducer) string {
		b.from(datasheet.Ratings, "reducer specifications")
		b.words("ratios", "ratios", listed(r.Ratios, strconv.Itoa))
		b.number("clutch_torque_nm", "static torque of the clutch", r.ClutchTorqueNm, "N·m")
		b.number("brake_torque_nm", "static torque of the brake", r.BrakeTorqueNm, "N·m")
		b.number("coil_voltage_v", "voltage of the coils", otsuka.CoilVoltageV, "V").when("DC")
		b.number("clutch_power_w", "power of the clutch", r.ClutchPowerW, "W").when("at 75 °C")
		b.number("brake_power_w", "power of the brake", r.BrakePowerW, "W").when("at 75 °C")
		b.lacks("output torque")
		b.from(datasheet.Dimensions, "reducer dimensions")
		b.dimensions(r.Model)
		if _, drawn := b.drawing(r.Model); !drawn {
			b.lacks("the dimensions of " + r.Model)
		}
		b.from(datasheet.Mass, "reducer specifications")
		b.number("mass_kg", "mass", r.MassKg, "kg")
		b.goesWith("clutch", r.ClutchModel)
		b.goesWith("brake", r.BrakeModel)
		b.goesWith("power supply", r.PowerSupply)
		b.from(datasheet.Installation, "reducer handling")
		b.words("varistor", "varistor", r.Varistor)
		if onIndexer {
			b.count("attitudes", "places on the indexer", otsuka.ReducerAttitudes).from("index codes")
			b.cite("otsuka-rcb")
		}
		b.reducerUpkeep(r)
		return r.Model
	})
}

func (b *builder) reducerUpkeep(r otsuka.Reducer) {
	b.from(datasheet.Upkeep, "reducer handling")
	gap := func(part string, setMM, wornMM float64) {
		name, set := "air gap of the "+part, catalog.Range{Min: setMM, Max: setMM + otsuka.GapToleranceMM}
		b.span(part+"_gap_mm", name, set, "mm").when("as set")
		b.number("max_"+part+"_gap_mm", name, wornMM, "mm").when("at most")
	}
	gap("clutch", r.ClutchGapMM, r.MaxClutchGapMM)
	gap("brake", r.BrakeGapMM, r.MaxBrakeGapMM)
	b.number("max_case_deg_c", "highest temperature of the case", otsuka.MaxReducerCaseDegC, "°C")
	b.follow("reducer")
	litres, comesEmpty := r.OilL.Value()
	if !comesEmpty {
		b.words("lubrication", "lubrication", "comes filled, and needs no oil added")
		return
	}
	b.number("oil_l", "oil", litres, "L")
	for _, c := range otsuka.ReducerOilChanges() {
		if c.First {
			b.span("first_oil_change_h", "time to the first oil change", c.RunningH, "h").when("of running")
			b.number("first_oil_change_weeks", "time to the first oil change", c.Weeks, "weeks").when("by the calendar")
		} else {
			b.span("oil_change_h", "time between later oil changes", c.RunningH, "h").when("of running")
			b.span("oil_change_months", "time between later oil changes", c.Months, "months").when("by the calendar")
		}
	}
	for _, o := range otsuka.ReducerOils() {
		running := "continuous"
		if o.Intermittent {
			running = "intermittent"
		}
		name := "ISO oil grade, " + running + ", " + decimal(o.AboveDegC) + " to " + decimal(o.UpToDegC) + " °C"
		b.count(slug(name)+"_light", name, o.LightGrade).when("at light load")
		b.count(slug(name)+"_medium", name, o.MediumGrade).when("at medium load")
		b.count(slug(name)+"_heavy", name, o.HeavyGrade).when("at heavy load")
		b.count(slug(name)+"_slow_heavy", name, o.SlowHeavyGrade).when("at heavy load and 100 rpm or less")
	}
	b.follow("reducer-oil")
}
