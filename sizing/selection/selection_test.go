package selection_test

import (
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

func TestLoadTorques(t *testing.T) {
	stalled := with(belt, func(d *selection.BackstopBelt) { d.MotorKW, d.StallPercent = 55, 200 })
	for _, c := range []struct {
		duty selection.Duty
		want float64
	}{
		{dial, 203.87}, {conveyor, 169.54}, {fan, 5268.6}, {belt, 8616.7},
		{with(belt, func(d *selection.BackstopBelt) { d.BeltWidthMM = 1000 }), 8616.7},
		{with(belt, func(d *selection.BackstopBelt) { d.BeltWidthMM, d.MovingMassKgPerM = 2400, 63 }), 8616.7},
		{with(belt, func(d *selection.BackstopBelt) { d.LiftM = 5 }), 0},
		{stalled, 9549.3 * 55 / 48 * 2},
		{elevator, 30.8 * 120 * 0.8 * 9806.65 / (120 * 80) * 2},
		{feeder, 0.2*30*300*300/10376 + 15},
		{guard, 9549.3 * 0.75 / 120 * 1.25},
	} {
		near(t, string(c.duty.Kind()), value(selected(t, c.duty).Steps(), "load_torque_nm"), c.want, example)
	}
}

func TestIndexerInput(t *testing.T) {
	table, chain := part(t, selected(t, dial), catalog.Otsuka, "ORS160"), part(t, selected(t, conveyor),
		catalog.Otsuka, "OPS125")
	near(t, "Tc, printed as 92.62", value(table.Steps(), "input_torque_nm"), 92.37, example)
	near(t, "P, printed as 1.66", value(table.Steps(), "power_kw"), 1.658, example)
	near(t, "Tc, printed as 57.08", value(chain.Steps(), "input_torque_nm"), 56.96, example)
	near(t, "P, printed as 0.85", value(chain.Steps(), "power_kw"), 0.852, example)
	if got, want := order(table), "1 ORS160-4-180-S, 1 TGX70-L"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	near(t, "standard angle", value(table.Steps(), "standard_angle_deg"), 180, 0)
	says(t, part(t, selected(t, dial), catalog.Otsuka, "ORS125").Notes(), "turret_coefficient")
}

func TestTwoDwells(t *testing.T) {
	for _, c := range []struct {
		stops                             int
		sharedRPM, rollerRPM, parallelRPM float64
	}{{4, 120, 120, 120}, {8, 120, 120, 60}, {16, 60, 60, 60}} {
		r := selected(t, with(dial, func(d *selection.IndexTable) { d.Stops = c.stops }))
		near(t, "cam angle", value(r.Steps(), "cam_angle_deg"), 180, algebra)
		near(t, "load torque", value(r.Steps(), "inertia_torque_nm"), 126.48*4/float64(c.stops), example)
		near(t, "shared speed", value(r.Steps(), "camshaft_rpm"), c.sharedRPM, algebra)
		near(t, "ORS speed", value(part(t, r, catalog.Otsuka, "ORS100").Steps(), "camshaft_rpm"), c.rollerRPM, algebra)
		near(t, "OPS speed", value(part(t, r, catalog.Otsuka, "OPS100").Steps(), "camshaft_rpm"),
			c.parallelRPM, algebra)
	}
}

func TestWarnings(t *testing.T) {
	for want, d := range map[string]selection.Duty{
		"below Otsuka's 2.5": with(conveyor,
			func(d *selection.IndexConveyor) { d.ServiceFactor, d.Geared = 2, true }),
		"below Otsuka's range":     with(guard, func(d *selection.TorqueLimiter) { d.ServiceFactor = 1.2 }),
		"below Tsubaki's range":    with(belt, func(d *selection.BackstopBelt) { d.ServiceFactor = 1.4 }),
		"not a standard cam in OR": with(dial, func(d *selection.IndexTable) { d.IndexS = 0.2 }),
		"confirm each choice":      fan,
		"cannot run back":          with(belt, func(d *selection.BackstopBelt) { d.LiftM = 0 }),
		"general limit of 20000":   with(feeder, func(d *selection.ClutchIndex) { d.FeedDeg = 80 }),
		"MI-S":                     with(feeder, func(d *selection.ClutchIndex) { d.FeedDeg = 100 }),
		"limit of 50000":           with(feeder, func(d *selection.ClutchIndex) { d.FeedDeg = 170 }),
	} {
		says(t, selected(t, d).Warnings(), want)
	}
}

func TestNearestMiss(t *testing.T) {
	for want, d := range map[string]selection.Duty{
		"CRC4014A": with(gantry, func(d *selection.Linear) { d.MassKg = 4000 }),
		"OB80": with(dial, func(d *selection.IndexTable) {
			d.Ratings = []selection.IndexerRating{{Model: "OB80", AllowableTorqueNm: 50}}
		}),
		"ORS100": with(dial, func(d *selection.IndexTable) {
			d.Ratings = []selection.IndexerRating{
				{Model: "ORS80", AllowableTorqueNm: 90}, {Model: "ORS100", AllowableTorqueNm: 150},
			}
		}),
	} {
		if miss, found := selected(t, d).NearestMiss(); !found || miss.Model != want {
			t.Errorf("got %q, %v, want %s", miss.Model, found, want)
		}
	}
	for _, d := range samples {
		if miss, found := selected(t, d).NearestMiss(); found {
			t.Errorf("%s has the miss %s", d.Kind(), miss.Model)
		}
	}
}

func TestVerdictsAndReasons(t *testing.T) {
	rated := func(torque, lifeH float64) selection.Duty {
		return with(dial, func(d *selection.IndexTable) {
			d.LifeH, d.Ratings = lifeH, []selection.IndexerRating{{Model: "ors160", AllowableTorqueNm: torque}}
		})
	}
	turning := selection.Overrunning{PowerKW: 3, EngagedRPM: 30, OverrunRPM: 1500, ServiceFactor: 1.5}
	const otsuka, tsubaki = catalog.Otsuka, catalog.Tsubaki
	checkVerdicts(t, []verdictCase{
		{dial, otsuka, "ORS160", "unrated", "load_torque"},
		{rated(204, 0), otsuka, "ORS160", "pass", "load_torque"},
		{rated(203, 5000), otsuka, "ORS160", "fail", "load_torque"},
		{rated(250, 20000), otsuka, "ORS160", "fail", "load_torque"}, // 203.87 × 1.231
		{rated(252, 20000), otsuka, "ORS160", "pass", "load_torque"},
		{with(dial, func(d *selection.IndexTable) { d.MassKg = 45 }), otsuka, "ORS32", "fail", "thrust"},
		{
			with(dial, func(d *selection.IndexTable) { d.MassKg, d.OwnBearing = 45, true }), otsuka, "ORS32",
			"unrated", "load_torque",
		},
		{with(conveyor, func(d *selection.IndexConveyor) { d.RadialN = 400 }), otsuka, "ORS32", "fail", "radial_load"},
		{with(dial, func(d *selection.IndexTable) { d.Stops = 12 }), otsuka, "OPS125", "unrated", "load_torque"},
		{with(dial, func(d *selection.IndexTable) { d.Stops = 13 }), otsuka, "OPS125", "fail", "stops"},
		{conveyor, otsuka, "OB80", "fail", "min_stops"},

		{fan, tsubaki, "OB140-SN", "pass", "load_torque"},
		{fan, tsubaki, "OB140-ON", "fail", "engaged_speed"},
		{fan, tsubaki, "OB160-SN", "fail", "overrun_speed"},
		{turning, tsubaki, "OB120-SN", "fail", "min_engaged_speed"},
		{
			with(fan, func(d *selection.Overrunning) { d.OverrunRPM = 450 }), tsubaki, "OB140-SF",
			"fail", "min_overrun_speed",
		},
		{turning, tsubaki, "TB40-120", "fail", "motor_power"},
		{turning, tsubaki, "TB60-140", "pass", "overrun_speed"},
		// 5654 N·m at 57 rpm is within 5880, but the box is ordered for 950/20 rpm: 6785 N·m.
		{
			selection.Overrunning{PowerKW: 7.5, EngagedRPM: 57, OverrunRPM: 1500, ServiceFactor: 4.5}, tsubaki,
			"TB60-140", "fail", "load_torque",
		},

		{guard, otsuka, "TGX35-L", "fail", "trip_torque"},
		{guard, otsuka, "TGX35-M", "pass", "trip_torque"},
		{guard, otsuka, "TGX35-H", "fail", "min_trip_torque"},
		{selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 900}, otsuka, "TGX35-M", "fail", "shaft_speed"},
		{
			selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 900, InstantStop: true}, otsuka, "TGX35-M",
			"pass", "trip_torque",
		},
		{selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 90, BoreMM: 10}, otsuka, "TGX35-M", "fail", "min_bore"},
		{selection.TorqueLimiter{TripTorqueNm: 70, SpeedRPM: 90, BoreMM: 20}, otsuka, "TGX35-M", "unrated", "bore"},

		{loader, otsuka, "OPL50", "fail", "travel"},
		{loader, otsuka, "OPL100", "pass", "min_lift_cam_angle"},
		{
			with(loader, func(d *selection.PickPlace) { d.TravelMM, d.TravelCamDeg = 81, 70 }), otsuka, "OPL100",
			"fail", "min_travel_cam_angle",
		},
		{with(loader, func(d *selection.PickPlace) { d.CycleS = 0.8 }), otsuka, "OPL100", "fail", "min_cycle_time"},
		{
			with(loader, func(d *selection.PickPlace) { d.TravelMM, d.SwingDeg, d.TravelCamDeg = 0, 100, 110 }), otsuka,
			"OPO-55", "fail", "min_travel_cam_angle",
		},
	})
}

func TestWarningsOfFieldsThatDoLessThanTheySeem(t *testing.T) {
	says(t, selected(t, selection.TorqueLimiter{TripTorqueNm: 200, SpeedRPM: 100, ServiceFactor: 2}).Warnings(),
		"service_factor is not applied")
	geared := with(dial, func(d *selection.IndexTable) { d.TableStops, d.AccuracyArcsec = 8, 60 })
	says(t, selected(t, geared).Warnings(), "the gears' own error and backlash add to it")

	steep := selected(t, with(dial, func(d *selection.IndexTable) { d.DwellS, d.CamAngleDeg = 30, 10 }))
	says(t, steep.Warnings(), "Give a larger cam_angle_deg.")
	says(t, []string{checkOf(steep.Candidates[0], "min_cam_angle").String()},
		"cam angle 10° is under any that the catalog lists")
}
