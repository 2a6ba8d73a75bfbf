package selection_test

import (
	"testing"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/sizing/selection"
	"pgregory.net/rapid"
)

func TestSegmentsServeAnyArc(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		arc := draw(t, "arc", 1, 360)
		for _, c := range selected(t, with(disc, func(d *selection.Rotary) { d.ArcDeg, d.SpeedRPM = arc, 0.1 })).Candidates {
			if c.Series != "RGD" {
				continue
			}
			checkCodes(t, c)
			if usable, _ := value(c.Steps(), "usable_arc_deg").Value(); usable < arc*(1-algebra) {
				t.Errorf("%s serves %v° of %v°", c.Model, usable, arc)
			}
		}
	})
}

func TestAHeavierLoadNeverGetsASmallerFrame(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		more, options := draw(t, "more", 1, 3), selection.RollerOptions{LifeH: draw(t, "life", 1, 50000)}
		t1, t2, t3 := draw(t, "t1", 0.05, 2), draw(t, "t2", 0.01, 5), draw(t, "t3", 0.05, 2)
		axis := selection.Linear{
			MassKg: draw(t, "mass", 1, 2000), SpeedMPerS: draw(t, "v", 0.05, 4), AccelS: t1, SteadyS: t2, DecelS: t3,
			Friction: draw(t, "μ", 0.001, 0.2), InclineDeg: draw(t, "θ", 0.001, 90), ServiceFactor: 1.5, RollerOptions: options,
		}
		table := selection.Rotary{
			InertiaKgM2: draw(t, "J", 0.01, 200), MassKg: axis.MassKg / 10, SpeedRPM: draw(t, "n", 1, 200), AccelS: t1, SteadyS: t2, DecelS: t1,
			Friction: axis.Friction, LoadDiameterM: 0.5, ServiceFactor: 1.5, RollerOptions: options,
		}
		for _, pair := range [][2]selection.Duty{
			{axis, with(axis, func(d *selection.Linear) { d.MassKg *= more })},
			{table, with(table, func(d *selection.Rotary) { d.MassKg, d.InertiaKgM2 = d.MassKg*more, d.InertiaKgM2*more })},
		} {
			// No part passes the heavier load but not the lighter, so no first pass moves down.
			light, heavy := selected(t, pair[0]), selected(t, pair[1])
			for i, c := range heavy.Candidates {
				if c.Verdict == selection.Pass && light.Candidates[i].Verdict != selection.Pass {
					t.Errorf("%s passes only the heavier load", c.Model)
				}
			}
		}
	})
}
