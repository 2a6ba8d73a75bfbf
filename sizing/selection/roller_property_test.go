package selection_test

import (
	"math"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
	"pgregory.net/rapid"
)

func TestSegmentsServeAnyArc(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		arc := draw(t, "arc", 1, 360)
		for _, c := range selected(t, with(disc, func(d *selection.Rotary) { d.ArcDeg = arc })).Candidates {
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

func TestRackPlans(t *testing.T) {
	type rack struct {
		longestMM  int
		diameterMM float64
	}
	racks := map[string]rack{}
	for _, r := range slices.Concat(kamo.Racks(), ras.Racks()) {
		p, _ := kamo.LookupPinion(r.Frame)
		racks[r.Model] = rack{r.Lengths[0].LengthMM, p.LeadMM / math.Pi}
	}
	for _, r := range sejin.Racks() {
		p, _ := sejin.LookupPinion(r.Size)
		racks[r.Model] = rack{r.Lengths[0].LengthMM, p.LeadMM / math.Pi}
	}
	seeded.Check(t, func(t *rapid.T) {
		stroke := rapid.OneOf(rapid.Float64Range(1, 5000), rapid.Float64Range(5000, 400000), rapid.Just(400000.0)).Draw(t, "stroke")
		for _, c := range selected(t, with(gantry, func(d *selection.Linear) { d.StrokeMM = stroke })).Candidates {
			checkCodes(t, c)
			var pieces []partno.Piece
			for _, line := range c.Order() {
				switch code := line.Code.(type) {
				case partno.RollerRack:
					pieces = append(pieces, code.Pieces[:]...)
				case partno.SejinRack:
					pieces = append(pieces, partno.Piece{LengthMM: code.LengthMM, Count: line.Quantity})
				}
			}
			r, total, count, short := racks[c.Model], 0, 0, 0
			for _, p := range slices.DeleteFunc(pieces, func(p partno.Piece) bool { return p.LengthMM == 0 }) {
				if short > 0 {
					t.Errorf("%s: a short piece is not last in %v", c.Model, pieces)
				}
				n := max(p.Count, 1)
				if total, count = total+n*p.LengthMM, count+n; p.LengthMM < r.longestMM {
					short += n
				}
			}
			// One piece fewer must be too short, even with whole teeth at the ends.
			if float64(total) < stroke+r.diameterMM || short > 1 || float64((count-1)*r.longestMM) > stroke+1.6*r.diameterMM {
				t.Errorf("%s: %v for a stroke of %v", c.Model, pieces, stroke)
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
