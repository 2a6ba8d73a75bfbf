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
		for _, c := range selected(t,
			with(disc, func(d *selection.Rotary) { d.ArcDeg, d.SpeedRPM = arc, 0.1 })).Candidates {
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
		more, axis, table := draw(t, "more", 1, 3), drawn[selection.Linear](t), drawn[selection.Rotary](t)
		// Friction helps to brake, so more of it can lower the peak of a hard stop.
		table.DecelS, axis.Drive, table.Drive = table.AccelS, selection.Drive{}, selection.Drive{}
		for _, pair := range [][2]selection.Duty{
			{axis, with(axis, func(d *selection.Linear) { d.MassKg *= more })},
			{
				table, with(table, func(d *selection.Rotary) {
					d.MassKg, d.InertiaKgM2 = d.MassKg*more, d.InertiaKgM2*more
				}),
			},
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
