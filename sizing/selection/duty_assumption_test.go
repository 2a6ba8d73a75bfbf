package selection_test

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

func file(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(name + ".json")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func judgedFile(t *testing.T, data []byte, o selection.Options) *selection.Result {
	t.Helper()
	r, err := selection.JudgeFile(data, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// hardCase judges a duty of testdata/duties.
func hardCase(t *testing.T, name string) *selection.Result {
	t.Helper()
	return judgedFile(t, file(t, "testdata/duties/"+name), selection.Options{})
}

func assumes(t *testing.T, r *selection.Result, id, field, words string) {
	t.Helper()
	i := slices.IndexFunc(r.Assumptions(),
		func(a selection.Assumption) bool { return a.ID == id && a.Affects == field })
	if i < 0 {
		t.Errorf("want %s on %s among %+v", id, field, r.Assumptions())
		return
	}
	says(t, []string{r.Assumptions()[i].String()}, words)
	says(t, r.Warnings(), r.Assumptions()[i].String())
}

func TestWhatCannotBeMeantIsSaid(t *testing.T) {
	for _, c := range []struct{ name, id, field, words string }{
		{"vertical-friction", selection.AssumedNoDrag, "friction", "work_force_n"},
		{"cylinder-balanced", selection.AssumedBiasActs, "bias_force_n", "holds 3923 N"},
		{"off-axis", selection.AssumedVerticalAxis, "unbalance_nm", "49 N·m"}, // 25 kg at 0.2 m
		{"point-on-axis", selection.AssumedPointOnAxis, "bodies[1].offset_mm", "bodies[1].offset_mm"},
		{"metres-as-mm", selection.AssumedUnusual, "bodies[0].diameter_mm", "diameter_mm of 0.8"},
		{"density", selection.AssumedUnusual, "bodies[0].density_kg_m3", "density_kg_m3 of 7.85"},
		{"payload-never-moves", selection.AssumedPayloadAtRest, "cycle[1].payload_kg", "cycle[1].payload_kg of 200"},
	} {
		assumes(t, hardCase(t, c.name), c.id, c.field, c.words)
	}
	says(t, part(t, hardCase(t, "cylinder-balanced"), catalog.Kamo, "CRA1210A").Notes(),
		"3923 N against a static rating of 750 N")

	upright := with(gantry, func(d *selection.Linear) { d.InclineDeg = 90 })
	assumes(t, selected(t, upright), selection.AssumedNoDrag, "friction", "external_force_n")
	rotorInCm2 := with(picker, func(d *selection.LinearCycle) { d.Drive.InertiaKgM2 = 20 })
	assumes(t, selected(t, rotorInCm2), selection.AssumedUnusual, "drive.inertia_kg_m2", "over 2 kg·m²")
	beltInMPerS := with(belt, func(d *selection.BackstopBelt) { d.SpeedMPerMin = 2 })
	assumes(t, selected(t, beltInMPerS), selection.AssumedUnusual, "speed_m_min", "under 6 m/min")
	pointOnADial := with(dial, func(d *table) { d.Bodies = []selection.Body{{Shape: "point", MassKg: 3}} })
	assumes(t, selected(t, pointOnADial), selection.AssumedPointOnAxis, "bodies[0].offset_mm", "no inertia")
}

func TestASlipInEveryStepIsSaidOnce(t *testing.T) {
	inMetres := with(picker, func(d *selection.LinearCycle) {
		d.Cycle = slices.Repeat([]move{{DistanceMM: 1.8, TimeS: 2, Law: "MS"}, {DistanceMM: -1.8, TimeS: 2, Law: "MS"}},
			9)
	})
	if all := selected(t, inMetres).Assumptions(); len(all) != 1 || all[0].Affects != "cycle[0].distance_mm" {
		t.Errorf("%+v", all)
	}
}

func TestCleanDutiesDrawNoAssumption(t *testing.T) {
	names, _ := filepath.Glob("../../examples/size/duties/*.json")
	for _, name := range names {
		for _, a := range judgedFile(t, file(t, strings.TrimSuffix(name, ".json")), selection.Options{}).Assumptions() {
			if a.ID != selection.AssumedBestRatio {
				t.Errorf("%s: %v", name, a)
			}
		}
	}
	// What each assumption advises puts an end to it.
	balanced := hardCase(t, "cylinder-balanced").Duty.(selection.LinearCycle)
	balanced.Friction, balanced.EStopForceN = 0, 3923
	offAxis := hardCase(t, "off-axis").Duty.(selection.Rotary)
	offAxis.UnbalanceNm = 49
	for _, d := range []selection.Duty{balanced, offAxis} {
		if all := selected(t, d).Assumptions(); all != nil || len(names) == 0 {
			t.Errorf("%+v", all)
		}
	}
}

func TestCyclesAsPeopleStateThem(t *testing.T) {
	const frictionN = 0.01 * 100 * standardGravity
	for name, want := range map[string]float64{
		"press-in-dwell": 5000, "speed-and-ramp": 100*1/0.2 + frictionN, "deceleration": 100*5 - frictionN,
	} {
		near(t, name, value(hardCase(t, name).Steps(), "peak_force_n"), want, algebra)
	}
	near(t, "no mass", value(hardCase(t, "no-mass").Steps(), "peak_torque_nm"), 0.88*29.703*math.Pi/30/0.12, algebra)

	// Each is a triangle or a trapezoid whose ramps have 1 and 4 m/s².
	for timeS, out := range map[float64]move{
		1.25:  {DistanceMM: 625, SpeedMPerS: 2, AccelMPerS2: 1, DecelMPerS2: 4},
		2.5:   {DistanceMM: 2500, SpeedMPerS: 8, RampS: 8, DecelS: 2},
		3.625: {DistanceMM: 3000, SpeedMPerS: 1, AccelMPerS2: 1, DecelS: 0.25},
		4.625: {DistanceMM: 4000, TimeS: 4.625, RampS: 1, DecelS: 0.25},
	} {
		back := move{DistanceMM: -out.DistanceMM, TimeS: 100, RampS: 50}
		steps := selected(t, selection.LinearCycle{MassKg: 10, ServiceFactor: 1, Cycle: []move{out, back}}).Steps()
		near(t, "time", value(steps, "cycle_s"), timeS+100, algebra)
		near(t, "extent", value(steps, "extent_mm"), out.DistanceMM, algebra)
		near(t, "peak", value(steps, "peak_force_n"), 40, algebra)
	}
}

func TestAForceInADwellHeatsAndDoesNotWear(t *testing.T) {
	pressed := hardCase(t, "press-in-dwell")
	idle := pressed.Duty.(selection.LinearCycle)
	idle.Cycle = slices.Clone(idle.Cycle)
	idle.Cycle[1].WorkForceN = 0
	rmsN := number(selected(t, idle).Steps(), "rms_force_n")
	near(t, "RMS", value(pressed.Steps(), "rms_force_n"), math.Sqrt(rmsN*rmsN+5000*5000/5), 1e-9)
	if got, want := pressed.Candidates[0].LifeH, selected(t, idle).Candidates[0].LifeH; got != want {
		t.Errorf("the life is %v, want %v", got, want)
	}
}

func TestATableGearedToAnyAngle(t *testing.T) {
	byStops := selected(t, with(dial, func(d *table) { d.TableStops = 10 })).Steps()
	byAngle := selected(t, with(dial, func(d *table) { d.TableAngleDeg = 36 })).Steps()
	near(t, "36°", value(byAngle, "load_torque_nm"), number(byStops, "load_torque_nm"), algebra)
	// Otsuka's example has 126.48 and 9.426 N·m for a step of 90°.
	const gearing = 25.0 / 90
	steps := selected(t, with(dial, func(d *table) { d.TableAngleDeg = 25 })).Steps()
	near(t, "25°", value(steps, "peak_torque_nm"), 126.48*gearing*gearing+9.426*gearing, example)
}

func TestNoReducerIsOfferedThatRunsTheCamFaster(t *testing.T) {
	r := hardCase(t, "reducer-overspeeds")
	near(t, "ratio", value(r.Steps(), "reducer_ratio_50hz"), 30, 0)
	says(t, part(t, r, catalog.Otsuka, "ORS100").Notes(), "ratio 30 gives 48.3 rpm")
	named := verified(t, r.Duty, "ORS100-8-270-S-BE-E-33R1+RCB100-10-07", "")
	says(t, named.Candidates[0].Notes(), "too fast: the load torque is then 205 N·m") // 1.5 × (52.1 × (145/90)² + 1.77)

	slow := selected(t, with(dial, func(d *table) { d.IndexS, d.DwellS = 2, 2 })) // 15 rpm, and ratio 60 gives 24
	if ratio := value(slow.Steps(), "reducer_ratio_50hz"); ratio != (catalog.Figure{}) {
		t.Errorf("ratio %v is offered", ratio)
	}
}

func TestOnlyORSAndORFCiteTheErratumOnStops(t *testing.T) {
	for _, c := range selected(t, with(dial, func(d *table) { d.Stops = 30 })).Best() {
		cited := slices.ContainsFunc(c.Steps(), func(s selection.Step) bool {
			return slices.ContainsFunc(s.Errata, func(e catalog.Erratum) bool { return e.ID == "otsuka-stops-limit" })
		})
		if cited != (c.Series == "ORS" || c.Series == "ORF") {
			t.Errorf("%s: cited is %v", c.Model, cited)
		}
	}
}

// TGX35 has M5 holes on a circle of 60 mm.
func TestABoreMustClearTheTappedHoles(t *testing.T) {
	bored := func(mm float64) selection.Duty {
		return with(guard, func(d *selection.TorqueLimiter) { d.BoreMM = mm })
	}
	checkVerdicts(t, []verdictCase{
		{bored(59), catalog.Otsuka, "TGX35-M", "fail", "bore"},
		{bored(55.1), catalog.Otsuka, "TGX35-M", "fail", "bore"},
		{bored(54), catalog.Otsuka, "TGX35-M", "unrated", "bore"},
	})
}

func TestTheFloorOfABackstopSaysWhyItHasNoFactor(t *testing.T) {
	// 5 × 600/367 kW at 48 rpm is 1626.2 N·m.
	for factor, want := range map[float64]string{1.5: "take 2439 N·m", 2: "take 3252 N·m"} {
		r := selected(t, with(belt, func(d *selection.BackstopBelt) { d.LiftM, d.ServiceFactor = 5, factor }))
		says(t, r.Warnings(), "takes no service factor, because")
		says(t, r.Warnings(), want)
	}
}
