package selection_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"math"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/sizing/selection"
	"pgregory.net/rapid"
)

func headroom(t failer, r *selection.Result, c selection.Candidate) selection.Headroom {
	t.Helper()
	h, err := r.Headroom(c)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return h
}

func ExampleResult_Headroom() {
	r, err := selection.Select(selection.LinearCycle{
		MassKg: 100, ServiceFactor: 1.5,
		Cycle: []selection.LinearStep{
			{DistanceMM: 1000, TimeS: 1.5, RampS: 0.5}, {DwellS: 1}, {DistanceMM: -1000, TimeS: 1.5, RampS: 0.5},
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	part := r.Best()[0]
	h, err := r.Headroom(part)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s: %.2f s, set by the %s\n", part.Model, h.ShortestCycleS, h.CycleLimit.Label())
	// Output: CRA1210A: 3.32 s, set by the design force
}

// CRA2010A allows 1500/1.5 N. The picker's peak is 180 kg at 5.528 × 1.8/1.6² m/s², with friction.
func TestThePickersHeadroom(t *testing.T) {
	const accel, friction = 5.52796 * 1.8 / 1.6 / 1.6, 0.01 * standardGravity
	r := selected(t, picker)
	h := headroom(t, r, part(t, r, catalog.Kamo, "CRA2010A"))
	faster := math.Sqrt((1000.0/180 - friction) / accel)
	near(t, "cycle", catalog.Known(h.ShortestCycleS), 1.5+2.9/faster, 0.001)
	near(t, "factor", catalog.Known(h.SpeedFactor), faster, 0.001)
	near(t, "mass", h.MostAddedMassKg, 1000/(accel+friction)-180, 0.001)
	if h.CycleLimit.Name != "peak_force" || h.LoadLimit.Name != "peak_force" ||
		h.MostAddedInertiaKgM2 != (catalog.Figure{}) {
		t.Errorf("%+v", h)
	}

	r = verified(t, driven(func(d *selection.Drive) { d.MaxSpeedRPM = 2500 }), "CRA2010A", catalog.Kamo)
	h = headroom(t, r, r.Candidates[0])
	if near(t, "factor", catalog.Known(h.SpeedFactor), 2500.0/2400, 0.001); h.CycleLimit.Name != "motor_speed" {
		t.Error(h.CycleLimit)
	}
}

// RGF2510A-C30 allows 250/1.5 N·m, of which the work takes 30.
func TestARingsHeadroom(t *testing.T) {
	const alpha = 100 * math.Pi / 30 / 0.1
	r := selected(t, disc)
	c := part(t, r, catalog.Kamo, "RGF2510A-C30")
	allowed, _ := checkOf(c, "peak_torque").Allowed.Value()
	h := headroom(t, r, c)
	near(t, "inertia", h.MostAddedInertiaKgM2, (allowed/1.5-30)/alpha-0.9-407e-4, 0.001)
	near(t, "cycle", catalog.Known(h.ShortestCycleS), 0.7/math.Sqrt((allowed/1.5-30)/alpha/(0.9+407e-4)), 0.001)
}

// With no friction the torque is J·α alone, and α grows with the square of the speed.
func TestARingCyclesHeadroom(t *testing.T) {
	const alpha = 5.52796 * (math.Pi / 2) / 0.8 / 0.8
	const loadKgM2 = 79*0.4*0.4/2 + 4*10*0.325*0.325
	r, err := selection.Judge(station, selection.Options{Part: "RGF1610A-C100", Headroom: true})
	if err != nil {
		t.Fatal(err)
	}
	c := r.Candidates[0]
	allowed, _ := checkOf(c, "peak_torque").Allowed.Value()
	inertia := loadKgM2 + number(c.Steps(), "ring_inertia_kg_m2")
	near(t, "inertia", value(c.Steps(), "most_added_inertia_kg_m2"), allowed/1.5/alpha-inertia, 0.001)
	near(t, "cycle", value(c.Steps(), "shortest_cycle_s"), 3.2+0.8/math.Sqrt(allowed/1.5/alpha/inertia), 0.001)

	// A stored result has its part only as text.
	var back selection.Result
	text, err := json.Marshal(r)
	if err := errors.Join(err, json.Unmarshal(text, &back)); err != nil {
		t.Fatal(err)
	}
	if h := headroom(t, &back, back.Candidates[0]); h != *c.Headroom {
		t.Errorf("stored %+v, worked out %+v", c.Headroom, h)
	}
}

func TestAPartOnItsLimitHasNoHeadroom(t *testing.T) {
	r := verified(t, selection.Linear{MassKg: 500, SpeedMPerS: 1, AccelS: 0.5, DecelS: 0.5, ServiceFactor: 1.5},
		"CRA2010A", catalog.Kamo)
	if h := headroom(t, r, r.Candidates[0]); h.SpeedFactor != 1 || h.MostAddedMassKg != catalog.Known(0) ||
		h.LoadLimit.Name != "peak_force" {
		t.Errorf("%+v", h)
	}
}

func TestHeadroomPassesAndATenthOfAPercentMoreDoesNot(t *testing.T) {
	tried := 0
	seeded.Check(t, func(t *rapid.T) {
		d := drawn[selection.LinearCycle](t)
		r := selected(t, d)
		c, _ := r.Decisive()
		if c.Verdict != selection.Pass {
			return
		}
		tried++
		h := headroom(t, r, c)
		addedKg, _ := h.MostAddedMassKg.Value()
		passes := func(k, addedKg float64) bool {
			changed := d
			changed.MassKg, changed.Cycle = d.MassKg+addedKg, slices.Clone(d.Cycle)
			for i := range changed.Cycle {
				s := &changed.Cycle[i]
				s.TimeS, s.RampS, s.DecelS = s.TimeS/k, s.RampS/k, s.DecelS/k
				s.SpeedMPerS, s.AccelMPerS2, s.DecelMPerS2 = s.SpeedMPerS*k, s.AccelMPerS2*k*k, s.DecelMPerS2*k*k
			}
			return part(t, selected(t, changed), c.Vendor, c.Model).Verdict == selection.Pass
		}
		if !passes(h.SpeedFactor, 0) || passes(h.SpeedFactor*1.001, 0) || !passes(1, addedKg) ||
			passes(1, addedKg*1.001) {
			t.Fatalf("%s: %+v", c.Title(), h)
		}
	})
	if tried < 30 {
		t.Errorf("only %d duties had a part", tried)
	}
}

func TestHeadroomOnRequestIsStored(t *testing.T) {
	r, err := selection.Judge(picker, selection.Options{Headroom: true})
	var back selection.Result
	text, errWrite := json.Marshal(r)
	if err := errors.Join(err, errWrite, json.Unmarshal(text, &back)); err != nil {
		t.Fatal(err)
	}
	for _, c := range back.Candidates {
		if c.Verdict != selection.Pass {
			if _, err := back.Headroom(c); c.Headroom != nil || !errors.Is(err, selection.ErrPart) {
				t.Errorf("%s does not pass, and gives %v, %v", c.Model, c.Headroom, err)
			}
		} else if h := headroom(t, &back, c); *c.Headroom != h ||
			number(c.Steps(), "shortest_cycle_s") != h.ShortestCycleS {
			t.Errorf("%s: stored %+v, worked out %+v", c.Model, c.Headroom, h)
		}
	}
	if _, err := selection.Judge(fan, selection.Options{Headroom: true}); !errors.Is(err, selection.ErrDuty) {
		t.Error(err)
	}
}
