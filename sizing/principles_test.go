package sizing_test

import (
	"math"
	"testing"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/sizing"
	"pgregory.net/rapid"
)

// Each phase force is the worse of Newton's law going up and going down.
func TestLinearForcesFollowNewton(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		a := sizing.LinearAxis{
			MassKg: draw(t, "m", 1, 1e4), SpeedMPerS: draw(t, "v", 0.01, 5), AccelS: draw(t, "t1", 0.01, 5),
			DecelS:   draw(t, "t3", 0.01, 5),
			Friction: draw(t, "μ", 0, 0.3), ExternalForceN: draw(t, "Fe", 0, 1e4), InclineDeg: draw(t, "θ", 0,
				90), ServiceFactor: 2,
		}
		sin, cos := math.Sincos(a.InclineDeg * math.Pi / 180)
		worst := func(speedingUp float64) (force float64) {
			for _, direction := range []float64{1, -1} {
				drag := a.Friction*a.MassKg*g*cos + a.ExternalForceN
				force = max(force, math.Abs(direction*(a.MassKg*speedingUp+drag)+a.MassKg*g*sin))
			}
			return force
		}
		l := must(a.Loads())
		f1, f2, f3 := worst(a.SpeedMPerS/a.AccelS), worst(0), worst(-a.SpeedMPerS/a.DecelS)
		// Offset by the peak, since a phase's force can cancel to nothing.
		peak := max(f1, f2, f3)
		near(t, "F1", l.AccelForceN, f1, algebra)
		near(t, "F2", l.SteadyForceN+peak, f2+peak, algebra)
		near(t, "F3", l.DecelForceN+peak, f3+peak, algebra)
		near(t, "F", l.TotalForceN, 2*peak, algebra)
	})
}

func TestHardBrakingGovernsARing(t *testing.T) {
	l := must(sizing.RotaryAxis{
		InertiaKgM2: 1, SpeedRPM: 300 / math.Pi, AccelS: 1, DecelS: 0.1, ExternalTorqueNm: 5, ServiceFactor: 1,
	}.Loads())
	near(t, "T1", l.AccelTorqueNm, 15, algebra)
	near(t, "peak", l.PeakTorqueNm, 95, algebra)
}

func TestRackPinion(t *testing.T) {
	p := must(sizing.RackDrive{ForceN: 1500, SpeedMPerS: 1, LeadMM: 200, PressureAngleDeg: 27}.Pinion())
	near(t, "torque against Kamo's frame 2010", p.TorqueNm, 47.7, 0.05/47.7)
	near(t, "speed", p.SpeedRPM, 300, algebra)
	near(t, "power", p.PowerKW, p.TorqueNm*10*math.Pi/1000, algebra)
	near(t, "radial", p.RadialN, must(sizing.DesignForce(1500, 1, 27)).RadialN, algebra)
}

func drawMotion(t *rapid.T) (m sizing.IndexMotion, indexS float64) {
	indexS = draw(t, "index", 0.05, 5)
	timing := must(sizing.IndexTiming(indexS, draw(t, "dwell", 0, 5), rapid.IntRange(1, 2).Draw(t, "dwells")))
	return modifiedSine(rapid.IntRange(1, 24).Draw(t, "stops"), timing), indexS
}

func TestTableShortcutsEqualFirstPrinciples(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		m, indexS := drawMotion(t)
		table := sizing.IndexTable{
			InertiaKgM2: draw(t, "I", 0.01, 100), MassKg: 50, Friction: 0.1, FrictionRadiusM: 0.2, WorkForceN: 30,
			WorkRadiusM: 0.4, ServiceFactor: 2, TableStops: rapid.IntRange(1, 60).Draw(t, "ne"),
		}
		l := must(table.Loads(m))
		n, ne := float64(m.Stops), float64(table.TableStops)
		near(t, "equation (3)", l.AccelRadPerS2, 72*math.Pi/n*math.Pow(m.CamshaftRPM/m.CamAngleDeg, 2)*m.Am, algebra)

		// The table turns 2π/ne in the index time; the gears keep the work.
		atTable := table.InertiaKgM2*2*math.Pi/ne/(indexS*indexS)*m.Am + 0.1*g*50*0.2 + 30*0.4
		near(t, "To", l.LoadTorqueNm, 2*atTable*n/ne, algebra)
		near(t, "usual factor", l.UsualServiceFactor, 2, 0)

		step, cam := 2*math.Pi/n, m.CamAngleDeg*math.Pi/180
		equation17 := l.InertiaKgM2*step*step/(cam*indexS*indexS)*m.AVm + (l.FrictionTorqueNm+
			l.WorkTorqueNm)*step/cam*m.Vm
		near(t, "Tc", must(sizing.IndexDrive{Efficiency: 1}.Input(m, l)).TorqueNm, equation17, algebra)
	})
}

func TestConveyorShortcutsEqualFirstPrinciples(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		m, indexS := drawMotion(t)
		mass, pitch, n := draw(t, "W", 1, 1000), draw(t, "Pc", 0.01, 2), float64(m.Stops)
		l := must(sizing.IndexConveyor{
			PitchM: pitch, MassKg: mass, FrictionMassKg: 10, Friction: 0.2, WorkForceN: 7, ServiceFactor: 1,
		}.Loads(m))
		near(t, "equation (13)", l.InertiaTorqueNm,
			18*mass*n/math.Pi*math.Pow(pitch*m.CamshaftRPM/m.CamAngleDeg, 2)*m.Am, algebra)
		// Force × pitch at the conveyor is torque × step at the shaft.
		force := mass*pitch/(indexS*indexS)*m.Am + 0.2*g*10 + 7
		near(t, "To", l.LoadTorqueNm*2*math.Pi/n, force*pitch, algebra)
	})
}

func TestTwoDwellsHalveAngleAndSpeed(t *testing.T) {
	if got, want := must(sizing.IndexTiming(0.75, 0.25, 2)),
		(sizing.CamTiming{CamAngleDeg: 135, TotalAngleDeg: 270, CamshaftRPM: 30}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

// Over a whole move the camshaft's work is what spring, damper and force take.
func TestCamTorqueConservesEnergy(t *testing.T) {
	load := sizing.CamLoad{
		StrokeM: 0.05, TimeS: 0.2, CamAngleDeg: 120, MassKg: 8, DampingNSPerM: 40, SpringNPerM: 3000, ForceN: 25,
	}
	const steps = 1000
	var work, firstHalfInertia float64
	for i := range steps {
		x := (float64(i) + 0.5) / steps
		sin, cos := math.Sincos(2 * math.Pi * x)
		q := must(load.Torque(x-sin/(2*math.Pi), 1-cos, 2*math.Pi*sin))
		work += q.TotalNm * 2 * math.Pi / 3 / steps
		if x < 0.5 {
			firstHalfInertia += q.InertiaNm * 2 * math.Pi / 3 / steps
		}
	}
	// For the cycloid, ∫V² is 1.5 and the top speed is twice the mean.
	near(t, "work", work, 3000*0.05*0.05/2+40*0.05*0.05/0.2*1.5+25*0.05, 1e-6)
	near(t, "kinetic energy", firstHalfInertia, 8*0.5*0.5/2, 1e-5)
}

// The catalogs give each of these in kgf·m too, with the constant rounded to 974.
func TestShaftTorquesMatchTheGravitationalForms(t *testing.T) {
	want := 974 * 15.0 / 300 * 1.5 * g
	near(t, "trip", must(sizing.TripTorque(15, 300, 1.5)), want, 0.0005)
	near(t, "overrunning", must(sizing.OverrunningTorque(15, 300, 1.5)), want, 0.0005)
	near(t, "stall", must(sizing.StallTorque(15, 300, 150)), want, 0.0005)
	near(t, "shock", must(sizing.RepeatedShockTorque(400, 0.05)), 60, algebra)
	near(t, "service factor", must(sizing.OverrunningServiceFactor(200, 1.5)), 3, algebra)
}

func TestCrankFeed(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		f := sizing.CrankFeed{
			StrokesPerMin: draw(t, "N", 1, 1200), FeedDeg: draw(t, "θ", 1, 180), InertiaKgM2: draw(t, "I", 0.001, 10),
		}
		// A harmonic swing of θ has the amplitude θ/2. The vendor's constant is 0.7% more.
		harmonic := f.InertiaKgM2 * f.FeedDeg * math.Pi / 360 * math.Pow(f.StrokesPerMin*math.Pi/30, 2)
		near(t, "formula A", must(f.Loads()).TorqueNm, harmonic*1.007, 0.0005)
	})
	l := must(sizing.CrankFeed{
		StrokesPerMin: 60, FeedDeg: 30, InertiaKgM2: 0.01, PowerKW: math.Pi, CrankM: 0.05, ArmM: 0.2,
	}.Loads())
	near(t, "formula B", l.TorqueNm, 500*4*2.5, algebra)

	for _, c := range []struct {
		n, deg        float64
		general, wide bool
	}{
		{400, 50, true, true}, {401, 50, false, true}, {10, 91, false, true}, {500, 100, false, true},
		{501, 100, false, false},
	} {
		l := must(sizing.CrankFeed{StrokesPerMin: c.n, FeedDeg: c.deg, InertiaKgM2: 1}.Loads())
		if l.WithinGeneral != c.general || l.WithinWideFeed != c.wide {
			t.Errorf("%+v gave %+v", c, l)
		}
	}
}

func TestBackstops(t *testing.T) {
	belt := sizing.BeltConveyor{
		MovingMassKgPerM: 63, SpeedMPerMin: 120, CapacityTPerH: 600, LiftM: 25, LengthM: 150,
		ShaftRPM: 48, ServiceFactor: 1.5,
	}
	near(t, "belt", must(belt.Backstop()).TorqueNm, 8616.7, example)
	belt.LiftM = 5
	if l := must(belt.Backstop()); l.RunsBack || l.TorqueNm != 0 {
		t.Errorf("friction holds a 5 m lift, but got %+v", l)
	}
	bucket := must(sizing.BucketElevator{
		LiftM: 30, SprocketDiameterM: 0.8, CapacityTPerH: 120, SpeedMPerMin: 80, ServiceFactor: 2,
	}.Backstop())
	near(t, "bucket", bucket.TorqueNm, 30.8*120*0.8*1000/(120*80)*2*g, algebra)
	near(t, "head shaft", bucket.ShaftRPM, 100/math.Pi, algebra)
}

// Each shape is summed again on a grid, from nothing but its outline.
func TestShapesAgainstIntegration(t *testing.T) {
	for name, c := range map[string]struct {
		shape  sizing.Shape
		inside func(x, y, z float64) bool
	}{
		"cylinder": {
			sizing.Cylinder(0.9, 1), func(x, y, z float64) bool { return math.Hypot(x, y) < 0.9 && math.Abs(z) < 0.5 },
		},
		"hollow": {
			sizing.HollowCylinder(1, 0.5, 2), func(x, y, z float64) bool {
				return math.Abs(math.Hypot(x, y)-0.75) < 0.25
			},
		},
		"block": {
			sizing.Block(2, 1, 1.6), func(x, y, z float64) bool { return math.Abs(y) < 0.5 && math.Abs(z) < 0.8 },
		},
		"cone":   {sizing.Cone(1, 2), func(x, y, z float64) bool { return math.Hypot(x, y) < (1-z)/2 }},
		"sphere": {sizing.Sphere(0.9), func(x, y, z float64) bool { return x*x+y*y+z*z < 0.81 }},
	} {
		const n, cell = 100, 2.0 / 100
		var mass, moment, axial, transverse float64
		for i := range n * n * n {
			x, y, z := (float64(i%n)+0.5)*cell-1, (float64(i/n%n)+0.5)*cell-1, (float64(i/n/n)+0.5)*cell-1
			if dm := 7850 * cell * cell * cell; c.inside(x, y, z) {
				mass, moment, axial, transverse = mass+dm, moment+dm*z, axial+dm*(x*x+y*y), transverse+dm*(y*y+z*z)
			}
		}
		body := must(c.shape.OfDensity(7850))
		near(t, name+" mass", body.MassKg, mass, 0.005)
		near(t, name+" axial", body.AxialKgM2, axial, 0.005)
		near(t, name+" transverse", body.TransverseKgM2, transverse-moment*moment/mass, 0.005)
	}
	rod := must(sizing.Rod(2, 0.02).OfDensity(1000))
	near(t, "rod mass", rod.MassKg, math.Pi/5, algebra)
	near(t, "rod about its end", must(sizing.OffsetInertia(rod.TransverseKgM2, rod.MassKg, 1)), rod.MassKg*4/3, algebra)
}

func TestBacklash(t *testing.T) {
	near(t, "mounting", must(sizing.MountingBacklash(0.1, 0.05)), 0.12, algebra)
	near(t, "gap", must(sizing.CentreBacklash(0.1)), 0.08, algebra)
	near(t, "preload", must(sizing.CentreBacklash(-0.01)), 0, 0)
}
