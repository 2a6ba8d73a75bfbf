package selection_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/sizing/selection"
)

// spread draws evenly on a logarithmic scale, as the catalogs' sizes run.
func spread(t *rapid.T, name string, low, high float64) float64 {
	return low * math.Pow(high/low, float64(rapid.IntRange(0, 200).Draw(t, name))/200)
}

func drawIndexerOptions(t *rapid.T) selection.IndexerOptions {
	o := selection.IndexerOptions{
		WorkForceN: spread(t, "work", 1, 20000), ThrustN: spread(t, "thrust", 1, 5000), LifeH: spread(t,
			"life", 5000, 40000),
		InputRadialN: spread(t, "input", 1, 5000), ShaftInertiaKgM2: spread(t, "shaft", 1e-4, 0.1),
	}
	scale := spread(t, "rating", 0.003, 0.1)
	for _, x := range otsuka.Indexers() {
		o.Ratings = append(o.Ratings,
			selection.IndexerRating{Model: x.Model, AllowableTorqueNm: scale * float64(x.Size*x.Size)})
	}
	return o
}

func drawTable(t *rapid.T) table {
	return table{
		Stops: rapid.IntRange(1, 30).Draw(t, "stops"), IndexS: spread(t, "index", 0.2, 2),
		DwellS: spread(t, "dwell", 0.2, 2), InertiaKgM2: spread(t, "J", 0.01, 20), MassKg: spread(t, "m", 1, 500),
		Friction: 0.1, FrictionRadiusM: 0.1, WorkRadiusM: 0.02, ServiceFactor: spread(t, "Sf", 0.3, 3),
		IndexerOptions: drawIndexerOptions(t),
	}
}

func drawOverrunning(t *rapid.T) selection.Overrunning {
	return selection.Overrunning{
		PowerKW: spread(t, "P", 0.3, 2000), EngagedRPM: spread(t, "engaged", 15, 2000), OverrunRPM: spread(t,
			"overrun", 400, 2000),
		ServiceFactor: spread(t, "Sf", 0.3, 6), MainsHz: rapid.SampledFrom([]float64{0, 50, 60}).Draw(t, "mains"),
	}
}

// drawOtherDuty draws a duty of any kind but racks and rings.
func drawOtherDuty(t *rapid.T) selection.Duty {
	factor := spread(t, "factor", 0.3, 3)
	switch rapid.IntRange(0, 8).Draw(t, "kind") {
	case 0:
		return drawTable(t)
	case 1:
		return with(conveyor, func(d *selection.IndexConveyor) {
			d.ServiceFactor, d.IndexerOptions = factor, drawIndexerOptions(t)
		})
	case 2:
		return drawOverrunning(t)
	case 3:
		return with(guard, func(d *selection.TorqueLimiter) {
			d.PowerKW, d.ServiceFactor = spread(t, "P", 0.02, 3), factor
			d.StartingTorqueNm, d.DriveInertiaKgM2, d.LoadInertiaKgM2 = 3.5*nmPerKW*d.PowerKW/d.SpeedRPM, 1,
				spread(t, "IL", 0.01, 10)
		})
	case 4:
		return with(belt, func(d *selection.BackstopBelt) {
			d.LiftM, d.ServiceFactor = spread(t, "lift", 1, 100), factor
		})
	case 5:
		return with(elevator, func(d *selection.BackstopBucket) { d.ServiceFactor = factor })
	case 6:
		return selection.BackstopMotor{MotorKW: 30, StallPercent: 100 * factor, ShaftRPM: 50}
	case 7:
		return with(feeder, func(d *selection.ClutchIndex) { d.ServiceFactor = factor })
	}
	return with(loader, func(d *selection.PickPlace) {
		d.TravelMM, d.LiftMM = spread(t, "travel", 10, 200), spread(t, "lift", 5, 100)
	})
}

// loadFields are those of which more is harder on a part.
var loadFields = strings.Fields(`MassKg InertiaKgM2 WorkForceN ThrustN InputRadialN ShaftInertiaKgM2 ServiceFactor
		PowerKW
	StartingTorqueNm LoadInertiaKgM2 LiftM MotorKW StallPercent BrakeTorqueNm TravelMM LiftMM`)

func TestMoreLoadNeverMendsACheckOfStrength(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		d := drawOtherDuty(t)
		light := selected(t, d)
		more := spread(t, "more", 1.01, 3)
		for _, name := range loadFields {
			v, _ := numberFields(d)
			field := v.FieldByName(name)
			if !field.IsValid() || field.IsZero() {
				continue
			}
			field.SetFloat(field.Float() * more)
			heavy := selected(t, v.Interface().(selection.Duty))
			for _, key := range []string{"load_torque_nm", "backstop_torque_nm"} {
				before, _ := value(light.Steps(), key).Value()
				if after, _ := value(heavy.Steps(), key).Value(); after < before {
					t.Errorf("more %s lowers %s from %v to %v", name, key, before, after)
				}
			}
			for i, c := range light.Candidates {
				for _, k := range c.Checks {
					mended := func(h selection.Check) bool { return h.Name == k.Name && h.Verdict() == selection.Pass }
					// A limiter that cannot be set low enough is too strong, not too weak.
					if k.Verdict() == selection.Fail && k.Name != "min_trip_torque" &&
						slices.ContainsFunc(heavy.Candidates[i].Checks, mended) {
						t.Errorf("more %s mends %s of %s", name, k.Name, c.Model)
					}
				}
			}
		}
	})
}

// The loads here come from Newton and the modified sine's closed form, with all that the order holds.
func TestNoIndexerPassesOverItsRating(t *testing.T) {
	const am, g = 4 * math.Pi * math.Pi / (4 + math.Pi), 9.80665
	passes := 0
	seeded.Check(t, func(t *rapid.T) {
		d := drawTable(t)
		for i, c := range selected(t, d).Candidates {
			if c.Verdict != selection.Pass {
				continue
			}
			passes++
			ordered := order(c)
			inertia, mass := d.InertiaKgM2+d.ShaftInertiaKgM2, d.MassKg
			for _, l := range otsuka.TorqueLimiters() {
				if strings.HasSuffix(ordered, l.Model) {
					inertia, mass = inertia+l.InertiaKgM2, mass+l.MassKg
				}
			}
			peak := inertia*am*2*math.Pi/float64(d.Stops)/(d.IndexS*d.IndexS) +
				d.Friction*g*d.MassKg*d.FrictionRadiusM + d.WorkForceN*d.WorkRadiusM
			x := otsuka.Indexers()[i]
			thrust, _ := x.OutputThrustN.Value()
			radial, _ := x.OutputRadialN.Value()
			if peak*max(1, d.ServiceFactor) > d.Ratings[i].AllowableTorqueNm*(1+1e-8) ||
				mass*g+d.ThrustN > thrust*(1+algebra) || d.WorkForceN > radial {
				t.Errorf("%s passes with %s at %v N·m", c.Model, ordered, peak)
			}
		}
	})
	if passes == 0 {
		t.Error("no part passed")
	}
}

func TestNoClutchPassesOverItsRating(t *testing.T) {
	turning := 0
	seeded.Check(t, func(t *rapid.T) {
		d := drawOverrunning(t)
		for _, c := range selected(t, d).Candidates {
			if c.Verdict != selection.Pass {
				continue
			}
			checkCodes(t, c)
			powerKW, rpm := d.PowerKW, d.EngagedRPM
			box, _ := tsubaki.LookupClutchBox(c.Model)
			coupling, _ := tsubaki.LookupCoupling(box.Coupling)
			allowed := min(box.TorqueNm, coupling.TorqueNm)
			if tb, isTurning := tsubaki.LookupTurningBox(c.Model); isTurning {
				turning++
				allowed = tb.TorqueNm
				powerKW, _ = value(c.Steps(), "motor_kw").Value()
				rpm, _ = value(c.Steps(), "turning_rpm").Value()
			}
			if torque := nmPerKW * powerKW / rpm * max(1, d.ServiceFactor); powerKW < d.PowerKW ||
				torque > allowed*(1+algebra) {
				t.Errorf("%s passes with %v kW and %v N·m", c.Model, powerKW, torque)
			}
		}
	})
	if turning == 0 {
		t.Error("no turning box passed")
	}
}

func TestALimiterThatPassesHoldsItsLoad(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		d := with(guard, func(d *selection.TorqueLimiter) {
			d.PowerKW, d.ServiceFactor = spread(t, "P", 0.02, 5), spread(t, "Sf", 0.3, 2)
		})
		rated := nmPerKW * d.PowerKW / d.SpeedRPM
		d.StartingTorqueNm, d.DriveInertiaKgM2, d.LoadInertiaKgM2 = rated*spread(t, "start", 1.1, 3), spread(t, "Is",
			0.01, 1), spread(t, "IL", 0.01, 1)
		for i, c := range selected(t, d).Candidates {
			l := otsuka.TorqueLimiters()[i]
			driven := d.LoadInertiaKgM2 + l.InertiaKgM2
			peak := rated + driven*(d.StartingTorqueNm-rated)/(driven+d.DriveInertiaKgM2)
			if c.Verdict == selection.Pass && peak > l.TripTorqueNm.Max*(1+algebra) {
				t.Errorf("%s passes, and trips at the start's %v N·m", c.Model, peak)
			}
		}
	})
}
