package selection_test

import (
	"math"
	"reflect"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
	"github.com/camdrive/camdrive/sizing/selection/selectiontest"
	"pgregory.net/rapid"
)

// The tests make much garbage and keep little, so at its usual pace the collector takes a fifth of their time.
func TestMain(m *testing.M) {
	debug.SetGCPercent(800)
	m.Run()
}

const (
	example = 0.0005 // tolerance against an exact value worked out beforehand
	algebra = 1e-12  // tolerance between two forms of one formula
)

var (
	dial = selection.IndexTable{
		Stops: 4, IndexS: 0.25, DwellS: 0.25, InertiaKgM2: 0.9104, MassKg: 35.6, Friction: 0.15,
		FrictionRadiusM: 0.18, ServiceFactor: 1.5,
		IndexerOptions: selection.IndexerOptions{
			Ratings: []selection.IndexerRating{{Model: "ORS160", TurretCoefficient: 71.412}},
		},
	}
	conveyor = selection.IndexConveyor{
		Stops: 3, IndexS: 0.3, DwellS: 0.3, PitchM: 0.15, MassKg: 90, FrictionMassKg: 60,
		Friction: 0.2, ServiceFactor: 2.5,
		IndexerOptions: selection.IndexerOptions{
			Ratings: []selection.IndexerRating{{Model: "OPS125", TurretCoefficient: 42.845}},
		},
	}
	fan  = selection.Overrunning{PowerKW: 400, EngagedRPM: 1450, OverrunRPM: 1750, ServiceFactor: 2}
	belt = selection.BackstopBelt{
		BeltWidthMM: 900, SpeedMPerMin: 120, CapacityTPerH: 600, LiftM: 25, LengthM: 150,
		ShaftRPM: 48, ServiceFactor: 1.5,
	}
	elevator = selection.BackstopBucket{
		LiftM: 30, SprocketDiameterM: 0.8, CapacityTPerH: 120, SpeedMPerMin: 80, ServiceFactor: 2,
	}
	feeder = selection.ClutchIndex{StrokesPerMin: 300, FeedDeg: 30, InertiaKgM2: 0.2, BrakeTorqueNm: 15}
	guard  = selection.TorqueLimiter{PowerKW: 0.75, SpeedRPM: 120, ServiceFactor: 1.25}
	loader = selection.PickPlace{CycleS: 1.5, TravelMM: 80, TravelCamDeg: 75, LiftMM: 30, LiftCamDeg: 40}

	samples = append(slices.Clone(rollerSamples), dial, conveyor, fan, belt, elevator, feeder, guard, loader)
)

// variants is the samples, and duties that take the branches that they leave out.
var variants = append(slices.Concat(samples, rollerVariants),
	with(dial, func(d *selection.IndexTable) {
		d.Stops, d.TableStops, d.WorkForceN, d.WorkRadiusM, d.ShaftInertiaKgM2, d.LifeH = 16, 40, 50, 0.3, 0.01, 30000
		d.Ratings = []selection.IndexerRating{{Model: "ORS100", AllowableTorqueNm: 150}}
	}),
	with(conveyor, func(d *selection.IndexConveyor) {
		d.Stops, d.IndexS, d.Law, d.WorkForceN = 7, 0.2, "cycloidal", 80
	}),
	with(dial, func(d *selection.IndexTable) {
		d.Stops, d.DwellS, d.CamAngleDeg, d.MainsHz, d.ServiceFactor = 30, 3, 270, 50, 0.8
		d.AccuracyArcsec, d.InputThrustN, d.InputRadialN, d.MomentNm = 45, 500, 900, 40
		d.Bodies = []selection.Body{{Shape: "point", MassKg: 2, OffsetMM: 200, Count: 4}}
	}),
	with(guard, func(d *selection.TorqueLimiter) {
		d.StartingTorqueNm, d.DriveInertiaKgM2, d.LoadInertiaKgM2 = 150, 0.2, 0.5
	}),
	selection.Overrunning{PowerKW: 3.7, EngagedRPM: 30, OverrunRPM: 1500, ServiceFactor: 1.5},
	with(belt, func(d *selection.BackstopBelt) { d.MotorKW, d.StallPercent, d.LiftM = 55, 200, 2 }),
	with(feeder, func(d *selection.ClutchIndex) { d.PowerKW, d.CrankM, d.ArmM, d.ServiceFactor = 0.4, 0.05, 0.2, 1.2 }),
	selection.TorqueLimiter{TripTorqueNm: 200, SpeedRPM: 900, BoreMM: 30, InstantStop: true},
	selection.PickPlace{CycleS: 2, SwingDeg: 100, TravelCamDeg: 120, LiftMM: 25, LiftCamDeg: 40},
	selection.BackstopMotor{MotorKW: 55, StallPercent: 250, ShaftRPM: 48},
	with(dial, func(d *selection.IndexTable) { d.TableAngleDeg = 25 }),
)

func with[D selection.Duty](d D, change func(*D)) D {
	change(&d)
	return d
}

type failer interface {
	Helper()
	Errorf(string, ...any)
	Fatalf(string, ...any)
}

func near(t failer, what string, got catalog.Figure, want, relative float64) {
	if v, known := got.Value(); !known || !(math.Abs(v-want) <= relative*math.Abs(want)) {
		t.Helper() // only here, since it is slow
		t.Errorf("%s = %v, want %v within a relative %g", what, got, want, relative)
	}
}

func selected(t failer, d selection.Duty) *selection.Result {
	t.Helper()
	r, err := selection.Select(d)
	if err != nil {
		t.Fatalf("%+v: %v", d, err)
	}
	return r
}

func part(t failer, r *selection.Result, vendor catalog.Vendor, model string) selection.Candidate {
	t.Helper()
	i := slices.IndexFunc(r.Candidates,
		func(c selection.Candidate) bool { return c.Vendor == vendor && c.Model == model })
	if i < 0 {
		t.Fatalf("no candidate %s %s", vendor, model)
	}
	return r.Candidates[i]
}

// value returns a step's value; unknown if there is no such step.
func value(steps []selection.Step, key string) catalog.Figure {
	if i := slices.IndexFunc(steps, func(s selection.Step) bool { return s.Key == key }); i >= 0 {
		return steps[i].Value
	}
	return catalog.Figure{}
}

func order(c selection.Candidate) string {
	var lines []string
	for _, l := range c.Order() {
		lines = append(lines, strconv.Itoa(l.Quantity)+" "+l.Code.String())
	}
	return strings.Join(lines, ", ")
}

func says(t *testing.T, texts []string, want string) {
	t.Helper()
	if !strings.Contains(strings.Join(texts, "\n"), want) {
		t.Errorf("want %q among %q", want, texts)
	}
}

// numberFields returns a copy of a duty, and its numbers to change by JSON name.
func numberFields(d selection.Duty) (reflect.Value, []reflect.StructField) {
	v := reflect.New(reflect.TypeOf(d)).Elem()
	v.Set(reflect.ValueOf(d))
	return v, slices.DeleteFunc(reflect.VisibleFields(v.Type()), func(f reflect.StructField) bool {
		return f.Type.Kind() != reflect.Float64 && f.Type.Kind() != reflect.Int
	})
}

func draw(t *rapid.T, name string, low, high float64) float64 {
	return rapid.Float64Range(low, high).Draw(t, name)
}

type verdictCase struct {
	duty          selection.Duty
	vendor        catalog.Vendor
	model         string
	verdict       selection.Verdict
	governingName string
}

func checkVerdicts(t *testing.T, cases []verdictCase) {
	t.Helper()
	for _, c := range cases {
		got := part(t, selected(t, c.duty), c.vendor, c.model)
		if got.Verdict != c.verdict || got.Governing().Name != c.governingName {
			t.Errorf("%s %s: %s (%v), want %s by %s\n%+v", c.vendor, c.model, got.Verdict, got.Governing(), c.verdict,
				c.governingName, c.duty)
		}
	}
}

func drawn[D selection.Duty](t *rapid.T) D {
	var d D
	return selectiontest.Duty(d.Kind()).Draw(t, "duty").(D)
}

// checkOf returns the zero Check if the part has none of that name.
func checkOf(c selection.Candidate, name string) selection.Check {
	if i := slices.IndexFunc(c.Checks, func(k selection.Check) bool { return k.Name == name }); i >= 0 {
		return c.Checks[i]
	}
	return selection.Check{}
}
