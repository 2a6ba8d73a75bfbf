package selection_test

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"github.com/camdrive/camdrive/sizing/selection"
)

func TestBodies(t *testing.T) {
	const disc = 7850 * math.Pi * 0.04 * 0.05
	for _, c := range []struct {
		body                selection.Body
		massKg, inertiaKgM2 float64
	}{
		{selection.Body{Shape: "point", MassKg: 2, OffsetMM: 500, Count: 3}, 6, 1.5},
		{selection.Body{Shape: "cylinder", Material: "steel", DiameterMM: 400, HeightMM: 50}, disc, disc * 0.02},
		{selection.Body{Shape: "cylinder", MassKg: 12, DiameterMM: 200, HeightMM: 1000, Lying: true}, 12, 1.03},
		{selection.Body{Shape: "hollow-cylinder", MassKg: 10, DiameterMM: 400, InnerDiameterMM: 200}, 10, 0.25},
		{
			selection.Body{
				Shape: "block", DensityKgPerM3: 1000, LengthMM: 400, WidthMM: 300, HeightMM: 100, OffsetMM: 1000,
			}, 12, 12.25,
		},
		{selection.Body{Shape: "rod", MassKg: 3, LengthMM: 2000, OffsetMM: 1000}, 3, 4},
		{selection.Body{Shape: "cone", MassKg: 10, DiameterMM: 2000}, 10, 3},
		{selection.Body{Shape: "sphere", MassKg: 10, DiameterMM: 2000}, 10, 4},
	} {
		steps := selected(t,
			with(turntable, func(d *selection.Rotary) { d.Bodies = &[]selection.Body{c.body} })).Steps()
		near(t, c.body.Shape+" mass", value(steps, "load_mass_kg"), 30+c.massKg, algebra)
		near(t, c.body.Shape+" inertia", value(steps, "load_inertia_kg_m2"), 2.1+c.inertiaKgM2, algebra)
		near(t, c.body.Shape+" torque", value(steps, "peak_torque_nm"),
			(2.1+c.inertiaKgM2)*80*math.Pi/30/0.4+0.2*(30+c.massKg)*standardGravity*0.75, algebra)
	}
}

func TestBadBodies(t *testing.T) {
	for want, body := range map[string]selection.Body{
		"bodies[0].mass_kg is missing or 0, and a point": {Shape: "point", Material: "steel"},
		"bodies[0].mass_kg is missing or 0: give it":     {Shape: "sphere", DiameterMM: 9},
		"bodies[0].mass_kg and material": {
			Shape: "sphere", DiameterMM: 9, MassKg: 1, Material: "brass",
		},
		"bodies[0].material and density_kg_m3": {
			Shape: "sphere", DiameterMM: 9, DensityKgPerM3: 1, Material: "brass",
		},
		"bodies[0].height_mm is missing": {Shape: "cylinder", DiameterMM: 9, Material: "brass"},
		"bodies[0].width_mm is missing":  {Shape: "block", LengthMM: 9, MassKg: 1},
		"bodies[0].inner_diameter_mm is no dimension": {
			Shape: "cylinder", DiameterMM: 9, InnerDiameterMM: 3, MassKg: 1,
		},
		"bodies[0].inner_diameter_mm must be less": {
			Shape: "hollow-cylinder", DiameterMM: 9, InnerDiameterMM: 9, MassKg: 1,
		},
		"bodies[0].lying is for a cylinder":               {Shape: "rod", LengthMM: 9, MassKg: 1, Lying: true},
		"bodies add up to 0 kg·m² and 5 kg, want an iner": {Shape: "point", MassKg: 5},
	} {
		refused(t, with(station, func(d *selection.RotaryCycle) { d.Bodies = []selection.Body{body} }), want)
	}
	_, err := selection.Select(with(turntable, func(d *selection.Rotary) { d.InertiaKgM2 = 0 }))
	if input, ok := errors.AsType[*selection.InputError](err); !ok || input.Field != "inertia_kg_m2" ||
		!errors.Is(err, selection.ErrDuty) {
		t.Errorf("no inertia and no bodies: %v", err)
	}
}

func TestFieldsTellTheFormsOfStepsAndBodies(t *testing.T) {
	forms := map[string]string{}
	for _, list := range station.Kind().Fields() {
		for _, f := range list.Fields {
			forms[list.Name+"."+f.Name] = fmt.Sprint(f.For, f.NeededFor)
		}
	}
	for name, want := range map[string]string{
		"cycle.angle_deg":    "[time speed] [time speed]",
		"cycle.time_s":       "[time] [time]",
		"cycle.law":          "[time] []",
		"cycle.ramp_s":       "[time speed] []",
		"cycle.speed_rpm":    "[speed] [speed]",
		"cycle.accel_rad_s2": "[speed] []",
		"cycle.dwell_s":      "[dwell] [dwell]",
		"cycle.payload_kg":   "[] []",
		"bodies.lying":       "[cone cylinder hollow-cylinder] []",
		"bodies.length_mm":   "[block rod] [block rod]",
		"bodies.diameter_mm": "[cone cylinder hollow-cylinder rod sphere] [cone cylinder hollow-cylinder sphere]",
	} {
		if forms[name] != want {
			t.Errorf("%s is for %s, want %s", name, forms[name], want)
		}
	}
}
