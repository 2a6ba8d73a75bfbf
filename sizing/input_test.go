package sizing_test

import (
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/sizing"
	"pgregory.net/rapid"
)

// formulas lists every exported calculation as a function of its inputs.
var formulas = map[string]any{
	"LinearAxis": sizing.LinearAxis.Loads, "DesignForce": sizing.DesignForce, "RackDrive": sizing.RackDrive.Pinion,
	"RotaryAxis": sizing.RotaryAxis.Loads, "RingDrive": sizing.RingDrive.Pinion,
	"IndexTiming": sizing.IndexTiming, "IndexTable": sizing.IndexTable.Loads,
	"IndexConveyor": sizing.IndexConveyor.Loads,
	"BrakeStop":     sizing.BrakeStop.Loads, "HoldingBrakeTorque": sizing.HoldingBrakeTorque,
	"CamLoad": sizing.CamLoad.Torque, "TripTorque": sizing.TripTorque,
	"IndexDrive": func(d sizing.IndexDrive, m sizing.IndexMotion, ti, tf, tw float64) (sizing.IndexInput, error) {
		return d.Input(m, sizing.IndexLoads{InertiaTorqueNm: ti, FrictionTorqueNm: tf, WorkTorqueNm: tw})
	},
	"OverrunningTorque": sizing.OverrunningTorque, "OverrunningServiceFactor": sizing.OverrunningServiceFactor,
	"CrankFeed": sizing.CrankFeed.Loads, "BeltConveyor": sizing.BeltConveyor.Backstop,
	"BucketElevator": sizing.BucketElevator.Backstop,
	"StallTorque":    sizing.StallTorque, "RepeatedShockTorque": sizing.RepeatedShockTorque,
	"OffsetInertia": sizing.OffsetInertia, "MountingBacklash": sizing.MountingBacklash,
	"JoinedRing":     sizing.JoinedRing.Accuracy,
	"CentreBacklash": func(x float64) (float64, error) { return sizing.CentreBacklash(x / 10) },
	"Rod":            func(a, b, d float64) (sizing.Body, error) { return sizing.Rod(a, b).OfDensity(d) },
	"Cylinder":       func(a, b, m float64) (sizing.Body, error) { return sizing.Cylinder(a, b).OfMass(m) },
	"HollowCylinder": func(a, b, c, d float64) (sizing.Body, error) {
		return sizing.HollowCylinder(a, b/2, c).OfDensity(d)
	},
	"Block":  func(a, b, c, d float64) (sizing.Body, error) { return sizing.Block(a, b, c).OfDensity(d) },
	"Cone":   func(a, b, d float64) (sizing.Body, error) { return sizing.Cone(a, b).OfDensity(d) },
	"Sphere": func(a, d float64) (sizing.Body, error) { return sizing.Sphere(a).OfDensity(d) },
}

func numbersIn(values ...reflect.Value) (numbers []reflect.Value) {
	for _, v := range values {
		switch v.Kind() {
		case reflect.Float64, reflect.Int:
			numbers = append(numbers, v)
		case reflect.Struct:
			for _, field := range v.Fields() {
				numbers = append(numbers, numbersIn(field)...)
			}
		}
	}
	return numbers
}

// call runs a formula with input(i) as its ith number, and checks that it gives
// finite numbers or an input error.
func call(t failer, name string, input func(i int) float64) (inputs int, err error) {
	t.Helper()
	f := reflect.ValueOf(formulas[name])
	var args []reflect.Value
	for param := range f.Type().Ins() {
		args = append(args, reflect.New(param).Elem())
	}
	numbers := numbersIn(args...)
	for i, n := range numbers {
		switch v := input(i); {
		case n.CanFloat():
			n.SetFloat(v)
		case v > math.MaxInt32 && v <= 1e30:
			n.SetInt(math.MaxInt)
		case v >= 0 && v <= math.MaxInt32:
			n.SetInt(int64(math.Ceil(v)))
		default:
			n.SetInt(-1)
		}
	}
	out := f.Call(args)
	err, _ = out[1].Interface().(error)
	if err != nil && (!errors.Is(err, sizing.ErrInput) || !out[0].IsZero()) {
		t.Errorf("%s%v = %v, %v", name, args, out[0], err)
	}
	for _, n := range numbersIn(out[0]) {
		if math.IsNaN(n.Float()) || math.IsInf(n.Float(), 0) {
			t.Errorf("%s%v = %+v", name, args, out[0])
		}
	}
	return len(numbers), err
}

func TestEveryInputIsChecked(t *testing.T) {
	for name := range formulas {
		inputs, err := call(t, name, func(int) float64 { return 1 })
		if err != nil {
			t.Errorf("%s of all ones: %v", name, err)
		}
		for i := range inputs {
			for _, v := range []float64{0, 5e-324, -1, 1e308, -1e308, math.NaN(), math.Inf(1), math.Inf(-1)} {
				_, err := call(t, name, func(j int) float64 {
					if j == i {
						return v
					}
					return 1
				})
				mayPass := v == 0 || v == 5e-324 || v == -1 && (name == "CamLoad" || name == "BrakeStop" && i == 5)
				if err == nil && !mayPass {
					t.Errorf("%s accepts %v as input %d", name, v, i)
				}
			}
		}
	}
}

func TestNoFiniteInputGivesNaN(t *testing.T) {
	edges := rapid.OneOf(rapid.SampledFrom([]float64{1e-30, 1, 1e30}),
		rapid.SampledFrom([]float64{1e-30, 1, 89.99999999999999}))
	for name := range formulas {
		seeded.Check(t, func(t *rapid.T) {
			call(t, name, func(int) float64 { return edges.Draw(t, "edge") })
			call(t, name, func(int) float64 { return rapid.Float64().Draw(t, "any") })
		})
	}
}

func TestErrorMessages(t *testing.T) {
	heavy := gantry
	heavy.MassKg = -3
	_, negative := heavy.Loads()
	_, huge := sizing.TripTorque(1e308, 1, 1)
	_, hollow := sizing.HollowCylinder(1, 2, 1).OfMass(1)
	_, empty := sizing.Shape{}.OfMass(1)
	for want, err := range map[string]error{
		"sizing: MassKg is -3, want a finite number above 0": negative,
		"powerKW is 1e+308, want a number from 1e-30":        huge,
		"innerRadiusM is 2": hollow,
		"constructors":      empty,
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
