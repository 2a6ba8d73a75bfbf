package selection_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

func ExampleLinearCycle() {
	r, err := selection.Select(selection.LinearCycle{
		MassKg: 400, CounterweightKg: 450, InclineDeg: 90, Pinions: 2, ServiceFactor: 1.5,
		Cycle: []selection.LinearStep{
			{DistanceMM: 2000, TimeS: 2.25, RampS: 0.25, PayloadKg: 100},
			{DwellS: 2},
			{DistanceMM: -2000, TimeS: 2.5, Law: "modified-sine"},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	best := r.Best()[0]
	fmt.Printf("%s: %v\n", best.Model, best.Governing())
	// Output: CRA3212A: design force 3217.7 N is within the 3600 N allowed
}

func ExampleRotaryCycle() {
	r, err := selection.Select(selection.RotaryCycle{
		Bodies: []selection.Body{
			{Shape: "cylinder", Material: "steel", DiameterMM: 800, HeightMM: 20},
			{Shape: "point", MassKg: 10, OffsetMM: 325, Count: 4},
		},
		ServiceFactor: 1.5,
		Cycle:         []selection.RotaryStep{{AngleDeg: 90, TimeS: 0.8, Law: "modified-sine"}, {DwellS: 3.2}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(r.Best()[0].Model, r.Best()[0].Verdict)
	// Output: RGF1610A-C100 pass
}

func ExampleResult_Trace() {
	r, err := selection.Select(selection.Linear{
		MassKg: 300, SpeedMPerS: 1, AccelS: 0.4, SteadyS: 3, DecelS: 0.4, ExternalForceN: 100, ServiceFactor: 1.5,
	})
	if err != nil {
		log.Fatal(err)
	}
	trace, err := r.Trace(r.Best()[0])
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range trace.Points {
		fmt.Printf("%.1f s, %.0f %s, %.0f %s\n", p.TimeS, p.Speed, trace.SpeedUnit, p.Load, trace.LoadUnit)
	}
	limit, _ := trace.LoadLimit.Value()
	fmt.Printf("limit %.0f %s\n", limit, trace.LoadUnit)
	// Output:
	// 0.0 s, 0 m/s, 850 N
	// 0.4 s, 1 m/s, 850 N
	// 0.4 s, 1 m/s, 100 N
	// 3.4 s, 1 m/s, 100 N
	// 3.4 s, 1 m/s, -650 N
	// 3.8 s, 0 m/s, -650 N
	// limit 1000 N
}

func traced(t failer, r *selection.Result, c selection.Candidate) selection.Trace {
	t.Helper()
	trace, err := r.Trace(c)
	if err != nil {
		t.Fatalf("%v", err)
	}
	if n := len(trace.Points); n > 2002 || !slices.IsSortedFunc(trace.Points,
		func(a, b selection.TracePoint) int { return int(math.Copysign(1, a.TimeS-b.TimeS)) }) {
		t.Errorf("%d points, or out of order", n)
	}
	return trace
}

func peaksOf(trace selection.Trace) (speed, load catalog.Figure) {
	var v, f float64
	for _, p := range trace.Points {
		v, f = max(v, math.Abs(p.Speed)), max(f, math.Abs(p.Load))
	}
	return catalog.Known(v), catalog.Known(f)
}

func TestATraceKeepsThePeaks(t *testing.T) {
	// One brief move in 10,000 steps has both peaks: Vm 1.7596 and Am 5.528.
	long := with(picker, func(d *selection.LinearCycle) {
		d.Cycle = slices.Insert(slices.Repeat(d.Cycle, 2499), 5001, move{DistanceMM: -150, TimeS: 0.1, Law: "MS"},
			move{DistanceMM: 150, TimeS: 1, RampS: 0.5})
	})
	for _, c := range []struct {
		duty                                      selection.Duty
		vendor                                    catalog.Vendor
		model                                     string
		speed, load, timeS, loadLimit, speedLimit float64
	}{
		{picker, catalog.Sejin, "CRP008", 2, 717.28, 4.4, 2105 / 1.5 * math.Cos(27*math.Pi/180), 2.88},
		{hoist, catalog.Kamo, "CRA3212A", 1, 4290.3, 8.5, 2 * 3600 / 1.5, 0},
		{lift, catalog.Kamo, "CRA2510A", 0.8, 80 * (standardGravity + 0.8/0.3), 3.6, 2200 / 1.5, 0},
		{station, catalog.RAS, "CGA1610A-C100", 1.7596 * 15 / 0.8, 143.07 * (1 + 0.3568/10.545), 4, 240 / 1.5, 200},
		{
			long, catalog.Kamo, "CRA2010A", 1.7596 * 1.5, 120 * (5.528*15 + 0.01*standardGravity),
			2499*4.4 + 1.1, 1000, 0,
		},
	} {
		r := selected(t, c.duty)
		trace := traced(t, r, part(t, r, c.vendor, c.model))
		speed, load := peaksOf(trace)
		near(t, c.model+" speed", speed, c.speed, example)
		near(t, c.model+" load", load, c.load, example)
		near(t, c.model+" time", catalog.Known(trace.Points[len(trace.Points)-1].TimeS), c.timeS, 1e-9)
		near(t, c.model+" limit", trace.LoadLimit, c.loadLimit, 1e-9)
		if limit, _ := trace.SpeedLimit.Value(); math.Abs(limit-c.speedLimit) > 1e-9 {
			t.Errorf("%s has the speed limit %v, want %v", c.model, limit, c.speedLimit)
		}

		var stored selection.Trace
		text, err := json.Marshal(trace)
		if err := errors.Join(err, json.Unmarshal(text, &stored)); err != nil || !reflect.DeepEqual(stored, trace) {
			t.Errorf("%s does not come back whole from JSON: %v", c.model, err)
		}
	}
}

func TestOnlyRacksAndRingsHaveATrace(t *testing.T) {
	for _, r := range []*selection.Result{nil, {}, selected(t, fan)} {
		if _, err := r.Trace(selection.Candidate{}); !errors.Is(err, selection.ErrDuty) {
			t.Error(err)
		}
	}
}
