package selection_test

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
	"pgregory.net/rapid"
)

// drawAxis gives a cycle with every limit of a motor, and a dwell as its second step.
func drawAxis(t *rapid.T) selection.LinearCycle {
	d := drawn[selection.LinearCycle](t)
	d.Cycle = slices.Insert(d.Cycle, 1, move{DwellS: 2, PayloadKg: d.Cycle[0].PayloadKg})
	d.ServiceFactor, d.Drive, d.OwnRacks = draw(t, "Sf", 0.3, 3), servo, nil
	return d
}

// asTable turns a lever of a metre through the same cycle.
func asTable(d selection.LinearCycle) selection.RotaryCycle {
	table := selection.RotaryCycle{
		InertiaKgM2: d.MassKg / 10, MassKg: d.MassKg, Friction: d.Friction, LoadDiameterM: 0.2,
		UnbalanceNm: d.InclineDeg, ServiceFactor: d.ServiceFactor, RollerOptions: d.RollerOptions,
	}
	for _, s := range d.Cycle {
		table.Cycle = append(table.Cycle, turn{
			AngleDeg: s.DistanceMM / 1000 * 180 / math.Pi, TimeS: s.TimeS, Law: s.Law, RampS: s.RampS,
			SpeedRPM: s.SpeedMPerS * 30 / math.Pi, AccelRadPerS2: s.AccelMPerS2, DecelRadPerS2: s.DecelMPerS2,
			DecelS: s.DecelS, DwellS: s.DwellS, PayloadInertiaKgM2: s.PayloadKg / 10, WorkTorqueNm: s.WorkForceN / 10,
		})
	}
	return table
}

func judgedAlike(t *rapid.T, d selection.Duty, twins ...selection.Duty) {
	parts := selected(t, d).Candidates
	for _, twin := range twins {
		partsAlike(t, parts, selected(t, twin).Candidates)
	}
}

func partsAlike(t *rapid.T, parts, others []selection.Candidate) {
	for i, c := range parts {
		other := others[i]
		if c.Verdict != other.Verdict || len(c.Checks) != len(other.Checks) {
			t.Fatalf("%s: %v against %v", c.Model, c.Checks, other.Checks)
		}
		for k, check := range c.Checks {
			if margin, rated := other.Checks[k].Margin().Value(); rated && !math.IsInf(margin, 0) {
				near(t, c.Model+" "+check.Name, check.Margin(), margin, 1e-9)
			}
		}
	}
}

func TestATrapezoidCycleAgreesWithTheOldKind(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		mass, v, ramp, steady := draw(t, "mass", 1, 2000), draw(t, "v", 0.05, 4), draw(t, "ramp", 0.05, 2),
			draw(t, "steady", 0.001, 5)
		friction, work, options := draw(t, "μ", 0.001, 0.2), draw(t, "Fw", 1, 500),
			selection.RollerOptions{LifeH: draw(t, "life", 1, 50000), Drive: servo}
		out := move{DistanceMM: 1000 * v * (ramp + steady), TimeS: 2*ramp + steady, RampS: ramp, WorkForceN: work}
		back := move{DistanceMM: -out.DistanceMM, SpeedMPerS: v, AccelMPerS2: v / ramp, WorkForceN: work}
		judgedAlike(t,
			selection.Linear{
				MassKg: mass, SpeedMPerS: v, AccelS: ramp, SteadyS: steady, DecelS: ramp, Friction: friction,
				ExternalForceN: work, ServiceFactor: 1.5, RollerOptions: options,
			},
			selection.LinearCycle{
				MassKg: mass, Friction: friction, ServiceFactor: 1.5, Cycle: []move{out, back}, RollerOptions: options,
			})
		rpm := 40 * v
		judgedAlike(t,
			selection.Rotary{InertiaKgM2: mass / 50, MassKg: mass, SpeedRPM: rpm, AccelS: ramp, SteadyS: steady,
				DecelS: ramp, Friction: friction, LoadDiameterM: 0.3,
				ExternalTorqueNm: work, UnbalanceNm: 9, ServiceFactor: 1.5, RollerOptions: options},
			selection.RotaryCycle{InertiaKgM2: mass / 50, MassKg: mass, Friction: friction, LoadDiameterM: 0.3,
				UnbalanceNm: 9, ServiceFactor: 1.5, RollerOptions: options,
				Cycle: []turn{
					{AngleDeg: 6 * rpm * (ramp + steady), TimeS: out.TimeS, RampS: ramp, WorkTorqueNm: work},
				}})
	})
}

func TestSplittingADwellOrRepeatingTheCycleChangesNothing(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		d := drawAxis(t)
		d.LifeRunningH = 30000
		split := with(d, func(d *selection.LinearCycle) {
			first, second := d.Cycle[1], d.Cycle[1]
			first.DwellS *= draw(t, "share", 0.01, 0.99)
			second.DwellS -= first.DwellS
			d.Cycle = slices.Replace(slices.Clone(d.Cycle), 1, 2, first, second)
		})
		repeated := with(d, func(d *selection.LinearCycle) {
			d.Cycle = slices.Repeat(d.Cycle, rapid.IntRange(2, 3).Draw(t, "times"))
		})
		judgedAlike(t, d, split, repeated)
		judgedAlike(t, asTable(d), asTable(split), asTable(repeated))
	})
}

// What the force does over a cycle goes into friction, into the work force, and
// into payloads that are left higher up.
func TestWorkDoneEqualsTheLosses(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		d := drawAxis(t)
		sin, cos := math.Sincos(d.InclineDeg * math.Pi / 180)
		var losses, work, turnover float64
		for _, s := range d.Cycle {
			losses += (d.Friction*(d.MassKg+s.PayloadKg)*standardGravity*cos+s.WorkForceN)*math.Abs(s.DistanceMM)/1000 +
				s.PayloadKg*standardGravity*sin*s.DistanceMM/1000
		}
		points := traced(t, selected(t, d), selection.Candidate{}).Points
		for i, p := range points[1:] {
			q := points[i]
			piece := (p.Load*p.Speed + q.Load*q.Speed) / 2 * (p.TimeS - q.TimeS)
			work, turnover = work+piece, turnover+math.Abs(piece)
		}
		// The trace's straight lines cut the corners of a law.
		if math.Abs(work-losses) > 0.003*turnover {
			t.Errorf("%v J of work for %v J of losses", work, losses)
		}
	})
}

// truePeak works the largest force out from the duty's own terms.
func truePeak(d selection.LinearCycle) (peak float64) {
	sin, cos := math.Sincos(d.InclineDeg * math.Pi / 180)
	for _, s := range d.Cycle {
		mass, length := d.MassKg+s.PayloadKg, math.Abs(s.DistanceMM)/1000
		var way float64
		accels := []float64{0}
		held := s.WorkForceN
		if s.DistanceMM != 0 {
			way, held, accels = math.Copysign(1, s.DistanceMM), 0, nil
		}
		if s.TimeS == 0 && s.DwellS == 0 || s.RampS > 0 {
			speed, decelS := s.SpeedMPerS, cmp.Or(s.DecelS, s.RampS)
			if s.TimeS > 0 {
				speed = length / (s.TimeS - s.RampS/2 - decelS/2)
			}
			accels = []float64{speed / s.RampS, -speed / decelS}
			if s.RampS == 0 {
				accels = []float64{s.AccelMPerS2, -cmp.Or(s.DecelMPerS2, s.AccelMPerS2)}
			}
		} else if law, err := cam.ByName(s.Law); err == nil {
			for i := range 201 {
				accels = append(accels, law.At(float64(i)/200).A*length/s.TimeS/s.TimeS)
			}
		}
		for _, a := range accels {
			force := (mass+d.CounterweightKg)*way*a + (mass*sin-d.CounterweightKg)*standardGravity - d.BiasForceN +
				way*(d.Friction*mass*standardGravity*cos+s.WorkForceN)
			peak = max(peak, math.Abs(force)+held)
		}
	}
	return peak
}

type rackFacts struct {
	ratedN, diameterMM float64
	lengths            []catalog.RackLength
}

func allRackFacts() map[string]rackFacts {
	facts := map[string]rackFacts{}
	for _, r := range kamo.Racks() {
		p, _ := kamo.LookupPinion(r.Frame)
		facts["kamo"+r.Model] = rackFacts{p.RatedForceN, p.LeadMM / math.Pi, r.Lengths}
	}
	for _, r := range ras.Racks() {
		p, _ := ras.LookupPinion(r.Frame)
		facts["ras"+r.Model] = rackFacts{p.RatedForceN, p.LeadMM / math.Pi, r.Lengths}
	}
	for _, r := range sejin.Racks() {
		p, _ := sejin.LookupPinion(r.Size)
		facts["sejin"+r.Model] = rackFacts{p.AccelForceN, p.LeadMM / math.Pi, r.Lengths}
	}
	return facts
}

func TestNoRackOrRingPassesOverItsRating(t *testing.T) {
	racks, rings := allRackFacts(), map[string]float64{}
	for _, r := range slices.Concat(kamo.Rings(), ras.Rings()) {
		rings[r.Model] = r.RatedTorqueNm
	}
	for _, r := range sejin.Rings() {
		rings[r.Model] = r.RatedTorqueNm
	}
	seeded.Check(t, func(t *rapid.T) {
		d := drawAxis(t)
		d.RollerOptions = selection.RollerOptions{}
		peak, r := truePeak(d), selected(t, d)
		near(t, "peak", value(r.Steps(), "peak_force_n"), peak, 0.002)
		for _, c := range r.Candidates {
			if rated := racks[string(c.Vendor)+c.Model].ratedN; c.Verdict != selection.Fail &&
				peak/float64(max(d.Pinions, 1)) > rated*(1+1e-9) {
				t.Errorf("%s, rated %v N, is %s under %v N", c.Model, rated, c.Verdict, peak)
			}
		}
		// On the level, the table is the axis with a tenth of its masses and forces.
		table := asTable(d)
		table.Friction = 0
		peak = truePeak(selection.LinearCycle{MassKg: d.MassKg, Cycle: d.Cycle})/10 + table.UnbalanceNm
		for _, c := range selected(t, table).Candidates {
			if c.Verdict != selection.Fail && peak > rings[c.Model]*(1+1e-9) {
				t.Errorf("%s, rated %v N·m, is %s under %v N·m", c.Model, rings[c.Model], c.Verdict, peak)
			}
		}
	})
}

// A counterweight, a spring, or work on a slope is left out, since more mass can truly balance it.
func TestMoreMassNeverMendsACycle(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		d := drawAxis(t)
		d.CounterweightKg, d.BiasForceN = 0, 0
		for i := 0; i < len(d.Cycle) && d.InclineDeg > 0; i++ {
			d.Cycle[i].WorkForceN = 0
		}
		heavier := with(d, func(d *selection.LinearCycle) { d.MassKg *= draw(t, "more", 1.01, 3) })
		for _, pair := range [][2]selection.Duty{{d, heavier}, {asTable(d), asTable(heavier)}} {
			light := selected(t, pair[0]).Candidates
			for i, c := range selected(t, pair[1]).Candidates {
				for _, before := range light[i].Checks {
					if before.Verdict() == selection.Fail && checkOf(c, before.Name).Verdict() != selection.Fail {
						t.Errorf("%s: %v, but with more mass %v", c.Model, before, c.Checks)
					}
				}
			}
		}
	})
}

func TestEveryRunCoversTheMoveAndObeysTheLayingRules(t *testing.T) {
	racks := allRackFacts()
	seeded.Check(t, func(t *rapid.T) {
		length := rapid.OneOf(rapid.Float64Range(1, 5000), rapid.Float64Range(5000, 400000), rapid.Just(400000.0))
		stroke, moved := float64(rapid.IntRange(0, 1).Draw(t, "given"))*length.Draw(t, "stroke"), length.Draw(t, "move")
		pinions := rapid.IntRange(1, 3).Draw(t, "pinions")
		var duty selection.Duty = with(picker, func(d *selection.LinearCycle) {
			d.StrokeMM, d.Pinions = stroke, pinions
			d.Cycle = []move{
				{DistanceMM: -moved / 4, TimeS: 9, RampS: 1}, {DistanceMM: moved, TimeS: 9, Law: "MS"},
				{DistanceMM: -moved * 0.75, SpeedMPerS: 1, AccelMPerS2: 1},
			}
		})
		if pinions == 1 {
			moved *= rapid.SampledFrom([]float64{1, 30}).Draw(t, "far")
			duty = with(gantry, func(d *selection.Linear) { d.StrokeMM, d.SpeedMPerS = stroke, moved/3400 })
		}
		for _, c := range selected(t, duty).Candidates {
			checkCodes(t, c)
			checkRun(t, c, racks[string(c.Vendor)+c.Model], pinions, max(stroke, moved))
		}
	})
}

func checkRun(t *rapid.T, c selection.Candidate, rack rackFacts, pinions int, strokeMM float64) {
	counts := map[int]int{}
	for i, line := range c.Order() {
		switch code := line.Code.(type) {
		case partno.RollerRack:
			for _, p := range code.Pieces {
				counts[p.LengthMM] += max(p.Count, 1) * line.Quantity
			}
		case partno.SejinRack:
			counts[code.LengthMM] += line.Quantity
		}
		if i == 0 && line.Quantity != pinions {
			t.Errorf("%s: %d × %v for %d pinions", c.Model, line.Quantity, line.Code, pinions)
		}
	}
	var total, cut, shortest int
	for _, l := range rack.lengths {
		n := counts[l.LengthMM]
		if n%pinions != 0 {
			t.Errorf("%s: %v cannot be shared by %d pinions", c.Model, counts, pinions)
		}
		if total += n / pinions * l.LengthMM; !l.Standard {
			cut += n / pinions
		}
		if n > 0 {
			shortest = l.LengthMM
		}
	}
	// One piece fewer must be too short, even with whole teeth at the ends.
	if float64(total) < strokeMM+rack.diameterMM || cut > 1 || float64(total-shortest) > strokeMM+1.6*rack.diameterMM {
		t.Errorf("%s %s: %v for %d runs of %v mm", c.Vendor, c.Model, counts, pinions, strokeMM)
	}
}

func TestSegmentsServeASwing(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		out, arc := draw(t, "out", 1, 500), float64(rapid.IntRange(0, 360).Draw(t, "arc"))
		d := with(station, func(d *selection.RotaryCycle) {
			d.ArcDeg, d.Cycle = arc, []turn{{AngleDeg: -out, TimeS: 3, Law: "MS"}, {AngleDeg: out, TimeS: 3, RampS: 1}}
		})
		for _, c := range selected(t, d).Candidates {
			if c.Series != "RGD" {
				continue
			}
			checkCodes(t, c)
			if usable := number(c.Steps(), "usable_arc_deg"); !(usable+1e-6 >= min(360, max(out, arc))) {
				t.Errorf("%s serves %v° of %v°", c.Model, usable, out)
			}
		}
	})
}

func TestCyclesAtTheEndsOfEveryRange(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		end := func(most float64) float64 { return rapid.SampledFrom([]float64{1e-6, 1, most}).Draw(t, "end") }
		length, timeS := end(400000), end(1e9)
		d := selection.LinearCycle{MassKg: end(1e9), Friction: end(10), InclineDeg: end(90), CounterweightKg: end(1e9),
			BiasForceN: -end(1e9), ServiceFactor: end(100), Cycle: []move{
				{
					DistanceMM: length, TimeS: timeS, Law: "MS", PayloadKg: end(1e9), WorkForceN: end(1e9),
				}, {DwellS: end(1e9)},
				{DistanceMM: -length, SpeedMPerS: end(1e9), AccelMPerS2: end(1e9)},
			}}
		d.Drive = selection.Drive{Ratio: end(1e4), Efficiency: end(1), InertiaKgM2: end(1e9), RatedTorqueNm: 1}
		table := selection.RotaryCycle{InertiaKgM2: end(1e9), MassKg: end(1e9), Friction: end(10),
			LoadDiameterM: end(1e9), ServiceFactor: end(100), RollerOptions: d.RollerOptions, Cycle: []turn{
				{AngleDeg: end(3.6e6), TimeS: timeS, Law: "MS", PayloadKg: end(1e6), PayloadOffsetMM: end(30000)},
				{AngleDeg: -end(3.6e6), SpeedRPM: end(1e9), AccelRadPerS2: end(1e9)},
			}}
		for _, duty := range []selection.Duty{d, table} {
			r := selected(t, duty)
			checkSound(t, r, anyPart(t))
			traced(t, r, r.Candidates[0])
		}
	})
}
