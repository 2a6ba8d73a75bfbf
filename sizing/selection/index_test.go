package selection_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

type table = selection.IndexTable

func ratedDial(allowableNm float64) table {
	return with(dial, func(d *table) {
		d.Ratings = []selection.IndexerRating{{Model: "ORS160", AllowableTorqueNm: allowableNm}}
	})
}

func ors160(t *testing.T, d selection.Duty) selection.Candidate {
	t.Helper()
	return part(t, selected(t, d), catalog.Otsuka, "ORS160")
}

func TestIndexerVerdicts(t *testing.T) {
	rated := func(change func(*table)) table { return with(ratedDial(210), change) }
	pressed := rated(func(d *table) { d.IndexS, d.WorkForceN, d.WorkRadiusM = 1, 10000, 0.01 })
	const otsuka = catalog.Otsuka
	checkVerdicts(t, []verdictCase{
		{pressed, otsuka, "ORS160", "fail", "radial_load"},
		{
			with(pressed, func(d *table) { d.WorkForceN, d.RadialN = 5000, 4000 }), otsuka, "ORS160",
			"fail", "radial_load",
		},
		{with(pressed, func(d *table) { d.OwnBearing = true }), otsuka, "ORS160", "pass", "load_torque"},
		{
			with(conveyor, func(d *selection.IndexConveyor) { d.WorkForceN = 5000 }), otsuka, "OPS125",
			"fail", "radial_load",
		}, // 947 + 5000 > 5884
		{
			with(conveyor, func(d *selection.IndexConveyor) { d.WorkForceN, d.OwnBearing = 5000, true }), otsuka,
			"OPS125", "unrated", "load_torque",
		},

		{rated(func(d *table) { d.DwellS = 10 }), otsuka, "ORS160", "unrated", "min_cam_angle"},
		{rated(func(d *table) { d.DwellS = 0.76 }), otsuka, "ORS160", "unrated", "min_cam_angle"}, // 89.1°
		{rated(func(d *table) { d.DwellS = 0.75 }), otsuka, "ORS160", "pass", "load_torque"},
		{rated(func(d *table) { d.DwellS, d.CamAngleDeg = 10, 270 }), otsuka, "ORS160", "pass", "load_torque"},
		{rated(func(d *table) { d.DwellS, d.CamAngleDeg = 10, 60 }), otsuka, "ORS160", "unrated", "min_cam_angle"},
		{rated(func(d *table) {
			d.DwellS, d.Ratings = 1.25, []selection.IndexerRating{{Model: "ORO140", AllowableTorqueNm: 210}}
		}), otsuka, "ORO140", "pass", "load_torque"},
		{rated(func(d *table) { d.Stops = 30 }), otsuka, "ORS160", "pass", "load_torque"},

		{rated(func(d *table) { d.AccuracyArcsec = 30 }), otsuka, "ORS160", "pass", "accuracy"},
		{
			rated(func(d *table) { d.AccuracyArcsec, d.Stops = 30, 16 }), otsuka, "ORS160", "fail", "accuracy",
		}, // 45″ with two dwells
		{rated(func(d *table) { d.InputThrustN = 5400 }), otsuka, "ORS160", "fail", "input_thrust"},
		{rated(func(d *table) { d.InputRadialN = 6100 }), otsuka, "ORS160", "fail", "input_radial_load"},
		{
			with(ratedDial(130), func(d *table) { d.ServiceFactor = 0.5 }), otsuka, "ORS160", "fail", "load_torque",
		}, // 135.9 bare
	})
}

// TGX70 has 0.0488 kg·m² and 11.4 kg, and the dial accelerates at 138.93 rad/s².
func TestTheLimiterIsCountedOrLeftOut(t *testing.T) {
	const guardedNm = 203.87 + 0.0488*138.93*1.5
	roomy := ors160(t, ratedDial(215))
	if got, want := order(roomy), "1 ORS160-4-180-S, 1 TGX70-L"; got != want || roomy.Verdict != selection.Pass {
		t.Errorf("%s with %q, want a pass with %q", roomy.Verdict, got, want)
	}
	near(t, "torque checked", roomy.Checks[0].Required, guardedNm, example)
	near(t, "thrust checked", roomy.Checks[1].Required, (35.6+11.4)*9.80665, algebra)
	near(t, "life", roomy.LifeH, 10000*math.Pow(215/guardedNm, 10.0/3), example)

	for reason, d := range map[string]table{
		"must allow 214": ratedDial(210),
		"must allow 178": with(ratedDial(160),
			func(d *table) { d.ServiceFactor = 1 }), // 1.25 × 142.7, or it trips
		"the thrust is":         with(ratedDial(300), func(d *table) { d.ThrustN = 7100 }),
		"to the indexing error": with(ratedDial(300), func(d *table) { d.AccuracyArcsec = 60 }),
	} {
		c := ors160(t, d)
		if got := order(c); got != "1 ORS160-4-180-S" || c.Verdict != selection.Pass {
			t.Errorf("%s: %s with %q, want a pass with the indexer alone", reason, c.Verdict, got)
		}
		says(t, c.Notes(), reason)
	}
}

func TestACamshaftThatStops(t *testing.T) {
	d := with(dial, func(d *table) { d.IndexS, d.DwellS, d.CamAngleDeg = 0.9, 10, 270 })
	steps := selected(t, d).Steps()
	for key, want := range map[string]float64{
		"cam_angle_deg": 270, "camshaft_rpm": 50, "standing_s": 9.7,
		"inertia_torque_nm":  126.48 * (0.25 / 0.9) * (0.25 / 0.9),
		"reducer_ratio_50hz": 30, "camshaft_50hz_rpm": 1450.0 / 30,
		"camshaft_60hz_rpm": 1750.0 / 60, // 30 would be too fast
	} {
		near(t, key, value(steps, key), want, example)
	}
	if got := order(ors160(t, d)); got != "1 ORS160-4-270-S" {
		t.Errorf("the order is %q", got)
	}
	says(t, ors160(t, d).Notes(), "reducer with clutch and brake is left out")

	twoDwells := selected(t, with(d, func(d *table) { d.Stops, d.MainsHz = 16, 50 })).Steps()
	near(t, "speed with two dwells", value(twoDwells, "camshaft_rpm"), 25, algebra)
	near(t, "its ratio", value(twoDwells, "reducer_ratio_50hz"), 60, 0)
	if got := value(twoDwells, "reducer_ratio_60hz"); got != (catalog.Figure{}) {
		t.Errorf("mains of 50 Hz give the ratio %v for 60", got)
	}
	says(t, selected(t, with(dial, func(d *table) { d.DwellS = 10 })).Warnings(), "cam_angle_deg")
}

func TestBadIndexerFields(t *testing.T) {
	for want, change := range map[string]func(*table){
		"cam_angle_deg is 120, want at least 180": func(d *table) { d.CamAngleDeg = 120 },
		"cam_angle_deg is 360":                    func(d *table) { d.CamAngleDeg = 360 },
		"mains_hz is 55, want 50 or 60":           func(d *table) { d.MainsHz = 55 },
		"inertia_kg_m2 is missing":                func(d *table) { d.InertiaKgM2 = 0 },
		"bodies[0].diameter_mm": func(d *table) {
			d.Bodies = []selection.Body{{Shape: "cylinder", MassKg: 3}}
		},
	} {
		_, err := selection.Select(with(dial, change))
		if !(errors.Is(err, selection.ErrInput) || errors.Is(err, selection.ErrDuty)) ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestATableOfBodies(t *testing.T) {
	steps := selected(t, with(dial, func(d *table) {
		d.InertiaKgM2, d.MassKg = 0, 0
		d.Bodies = []selection.Body{
			{Shape: "cylinder", MassKg: 20, DiameterMM: 400}, {Shape: "point", MassKg: 2, OffsetMM: 150, Count: 4},
		}
	})).Steps()
	near(t, "inertia", value(steps, "inertia_kg_m2"), 20*0.2*0.2/2+8*0.15*0.15, algebra)
	near(t, "thrust", value(steps, "thrust_n"), 28*9.80665, algebra)
}

func TestALawWithParameters(t *testing.T) {
	r := selected(t, with(dial, func(d *table) { d.Law = "polynomial v0=0 v1=0" }))
	near(t, "Am of 3T² − 2T³", value(r.Steps(), "law_am"), 6, 1e-9)
	says(t, r.Warnings(), "made to order")
}

func TestASmallMotorNeedsMargin(t *testing.T) {
	slow := selected(t, with(dial, func(d *table) { d.IndexS, d.DwellS = 2, 2 }))
	says(t, part(t, slow, catalog.Otsuka, "ORS60").Notes(), "100 W or less")
}

// The widest cams in the catalog, of OPS and OB, index in 330°.
func TestACamWithTooLittleDwellIsUnrated(t *testing.T) {
	timed := func(indexS, dwellS float64) table {
		return with(ratedDial(300), func(d *table) { d.IndexS, d.DwellS = indexS, dwellS })
	}
	checkVerdicts(t, []verdictCase{
		{timed(1.1, 0.1), catalog.Otsuka, "ORS160", selection.Pass, "load_torque"},
		{timed(1.1, 0.09), catalog.Otsuka, "ORS160", selection.Unrated, "cam_angle"},
		{
			with(timed(1, 5), func(d *table) { d.CamAngleDeg = 355 }), catalog.Otsuka, "ORS160",
			selection.Unrated, "cam_angle",
		},
	})
	says(t, selected(t, timed(1, 0.001)).Warnings(), "Keep it to 330°")
}
