package selection_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/sizing/selection"
	"github.com/camdrive/camdrive/sizing/selection/selectiontest"
	"pgregory.net/rapid"
)

// spread draws evenly on a logarithmic scale, as the catalogs' sizes run.
func spread(t *rapid.T, name string, low, high float64) float64 {
	return low * math.Pow(high/low, float64(rapid.IntRange(0, 200).Draw(t, name))/200)
}

// fullyLoaded rates every size, and gives every load.
func fullyLoaded(t *rapid.T) selection.IndexerOptions {
	o := selection.IndexerOptions{
		WorkForceN: spread(t, "work", 1, 20000), ThrustN: spread(t, "thrust", 1, 5000),
		LifeH: spread(t, "life", 5000, 40000), InputRadialN: spread(t, "input", 1, 5000),
		ShaftInertiaKgM2: spread(t, "shaft", 1e-4, 0.1),
	}
	scale := spread(t, "rating", 0.003, 0.1)
	for _, x := range otsuka.Indexers() {
		rating := selection.IndexerRating{Model: x.Model, AllowableTorqueNm: scale * float64(x.Size*x.Size)}
		o.Ratings = append(o.Ratings, rating)
	}
	return o
}

// drawTable and drawOverrunning add what no real machine has, such as a service factor under 1.
func drawTable(t *rapid.T) table {
	d := drawn[table](t)
	d.Stops, d.ServiceFactor = rapid.IntRange(1, 30).Draw(t, "stops"), spread(t, "Sf", 0.3, 3)
	d.WorkRadiusM, d.TableAngleDeg, d.IndexerOptions = 0.02, 0, fullyLoaded(t)
	return d
}

func drawOverrunning(t *rapid.T) selection.Overrunning {
	d := drawn[selection.Overrunning](t)
	d.ServiceFactor, d.MainsHz = spread(t, "Sf", 0.3, 6), rapid.SampledFrom([]float64{0, 50, 60}).Draw(t, "mains")
	return d
}

// drawOtherDuty draws a duty of any kind but racks and rings.
func drawOtherDuty(t *rapid.T) selection.Duty {
	kind := rapid.SampledFrom(selection.Kinds()[4:]).Draw(t, "kind")
	switch d := selectiontest.Duty(kind).Draw(t, "duty").(type) {
	case table:
		return drawTable(t)
	case selection.Overrunning:
		return drawOverrunning(t)
	case selection.IndexConveyor:
		d.IndexerOptions = fullyLoaded(t)
		return d
	case selection.TorqueLimiter:
		if d.PowerKW > 0 {
			d.StartingTorqueNm = 3.5 * nmPerKW * d.PowerKW / d.SpeedRPM
			d.DriveInertiaKgM2, d.LoadInertiaKgM2 = 1, spread(t, "IL", 0.01, 10)
		}
		return d
	default:
		v, _ := numberFields(d)
		if factor := v.FieldByName("ServiceFactor"); factor.IsValid() {
			factor.SetFloat(spread(t, "Sf", 0.3, 3))
		}
		return v.Interface().(selection.Duty)
	}
}

// loadFields are those of which more is harder on a part.
var loadFields = strings.Fields(`MassKg InertiaKgM2 WorkForceN ThrustN InputRadialN ShaftInertiaKgM2 ServiceFactor
	PowerKW StartingTorqueNm LoadInertiaKgM2 LiftM MotorKW StallPercent BrakeTorqueNm TravelMM LiftMM`)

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
		d.StartingTorqueNm = rated * spread(t, "start", 1.1, 3)
		d.DriveInertiaKgM2, d.LoadInertiaKgM2 = spread(t, "Is", 0.01, 1), spread(t, "IL", 0.01, 1)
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
