package sizing_test

import (
	"math"
	"testing"

	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
)

// The catalogs' worked examples. The three on life alone are in package life.

func worked(t *testing.T, what string, got, exact, printed float64) {
	t.Helper()
	t.Logf("%s: %.6g (printed %v)", what, got, printed)
	near(t, what, got, exact, example)
}

var gantry = sizing.LinearAxis{
	MassKg: 300, SpeedMPerS: 1, AccelS: 0.4, SteadyS: 3, DecelS: 0.4, Friction: 0.01,
	ExternalForceN: 100, ServiceFactor: 1.5,
}

func TestKamoRackExample(t *testing.T) {
	worked(t, "F", must(gantry.Loads()).TotalForceN, 1319.13, 1319.1)
}

func TestKamoRingExample(t *testing.T) {
	disc := sizing.RotaryAxis{
		InertiaKgM2: 0.9, SpeedRPM: 100, AccelS: 0.1, DecelS: 0.1, ExternalTorqueNm: 30, ServiceFactor: 1.5,
	}
	worked(t, "first pass", must(disc.Loads()).TotalTorqueNm, 186.37, 186.3)
	disc.RingInertiaKgM2 = 407e-4
	worked(t, "second pass", must(disc.Loads()).TotalTorqueNm, 192.76, 192.9)
}

func TestKamoSegmentsExample(t *testing.T) {
	a := must(sizing.JoinedRing{AccuracyUM: 40, Joints: 2, PitchDiameterMM: 1941.46}.Accuracy())
	worked(t, "µm", a.ErrorUM, 60, 60)
	worked(t, "arcsec", a.ErrorArcsec, 12.75, 12.7)
}

func TestSejinRackExample(t *testing.T) {
	l := must(sizing.LinearAxis{
		MassKg: 200, SpeedMPerS: 2, AccelS: 0.5, SteadyS: 4, DecelS: 0.5, Friction: 0.01,
		ExternalForceN: 100, ServiceFactor: 1.5,
	}.Loads())
	mean := must(life.MeanLoadByTime([]life.Phase{
		{Load: l.AccelForceN, TimeS: 0.5}, {Load: l.SteadyForceN, TimeS: 4}, {Load: l.DecelForceN, TimeS: 0.5},
	}))
	design := must(sizing.DesignForce(mean, 1.5, 27))
	worked(t, "Fm", mean, 507.13, 507)
	worked(t, "vm", l.MeanSpeedMPerS, 1.8, 1.8)
	worked(t, "Fd1", must(sizing.DesignForce(l.PeakForceN, 1.5, 27)).DesignN, 1548.2, 1548.2)
	worked(t, "Fdm", design.DesignN, 853.7, 853.5)
	worked(t, "Fdr", design.RadialN, 387.6, 387.5)
	worked(t, "life", must(life.Hours(life.Rating{Load: 947, Speed: 1.44, LifeH: 10000},
		life.Service{Load: design.DesignN, Speed: l.MeanSpeedMPerS})), 11302, 11313)
}

func TestSejinRingExamples(t *testing.T) {
	for _, c := range []struct {
		name                          string
		inertia, mass, torque, hours  float64
		printedNm, printedH, printedN float64
	}{
		{"CGE", 4001e-4, 13, 231.23, 17499, 238, 15894, 429},
		{"CGI", 7583e-4, 15.1, 252.41, 13066, 260, 11837, 468},
	} {
		torque := must(sizing.RotaryAxis{
			InertiaKgM2: 2.1, MassKg: 30, LoadDiameterM: 0.75, Friction: 0.2, SpeedRPM: 80, AccelS: 0.4, DecelS: 0.4,
			ServiceFactor: 2, RingInertiaKgM2: c.inertia, RingMassKg: c.mass,
		}.Loads()).TotalTorqueNm
		worked(t, c.name+" torque", torque, c.torque, c.printedNm)
		worked(t, c.name+" life", must(life.Hours(life.Rating{Load: 264, Speed: 90, LifeH: 10000},
			life.Service{Load: torque, Speed: 80})), c.hours, c.printedH)

		// From the printed torque, the printed radial load follows to its last digit.
		pinion := must(sizing.RingDrive{
			TorqueNm: c.printedNm, SpeedRPM: 80, Ratio: 4, PinionDiameterMM: 95, PressureAngleDeg: 20,
		}.Pinion())
		near(t, c.name+" radial load", pinion.RadialN, c.printedN, 1/c.printedN)
		near(t, c.name+" power", pinion.PowerKW, pinion.TorqueNm*320*2*math.Pi/60000, algebra)
	}
}

// modifiedSine has Vm and Am in closed form; (A×V)m is from Otsuka's table 4-2.
func modifiedSine(stops int, c sizing.CamTiming) sizing.IndexMotion {
	return sizing.IndexMotion{
		Stops: stops, CamAngleDeg: c.CamAngleDeg, CamshaftRPM: c.CamshaftRPM,
		Vm: 4 * math.Pi / (4 + math.Pi), Am: 4 * math.Pi * math.Pi / (4 + math.Pi), AVm: 5.458,
	}
}

func TestOtsukaTurntableExample(t *testing.T) {
	plate := must(sizing.Cylinder(0.2, 0.02).OfMass(19.6))
	work := must(sizing.OffsetInertia(0, 16, 0.18))
	m := modifiedSine(4, must(sizing.IndexTiming(0.25, 0.25, 1)))
	l := must(sizing.IndexTable{
		InertiaKgM2: plate.AxialKgM2 + work, MassKg: 35.6, Friction: 0.15, FrictionRadiusM: 0.18, ServiceFactor: 1.5,
	}.Loads(m))
	in := must(sizing.IndexDrive{TurretCoefficient: 71.412, FrictionTorqueNm: 19.61, Efficiency: 0.7}.Input(m, l))
	worked(t, "θh", m.CamAngleDeg, 180, 180)
	worked(t, "N", m.CamshaftRPM, 120, 120)
	worked(t, "Ti", l.InertiaTorqueNm, 126.48, 126.48)
	worked(t, "Tf", l.FrictionTorqueNm, 9.426, 9.51)
	worked(t, "To", l.LoadTorqueNm, 203.87, 204.0)
	worked(t, "Tc", in.TorqueNm, 92.37, 92.62)
	worked(t, "P", in.PowerKW, 1.658, 1.66)
	worked(t, "Sf", l.UsualServiceFactor, 1.5, 1.5)
}

func TestOtsukaConveyorExample(t *testing.T) {
	m := modifiedSine(3, must(sizing.IndexTiming(0.3, 0.3, 1)))
	l := must(sizing.IndexConveyor{
		PitchM: 0.15, MassKg: 90, FrictionMassKg: 60, Friction: 0.2, ServiceFactor: 2.5, Geared: true,
	}.Loads(m))
	in := must(sizing.IndexDrive{TurretCoefficient: 42.845, FrictionTorqueNm: 6.86, Efficiency: 0.7}.Input(m, l))
	worked(t, "Ti", l.InertiaTorqueNm, 59.39, 59.41)
	worked(t, "Tf", l.FrictionTorqueNm, 8.428, 8.42)
	worked(t, "To", l.LoadTorqueNm, 169.54, 169.58)
	worked(t, "Tc", in.TorqueNm, 56.96, 57.08)
	worked(t, "P", in.PowerKW, 0.852, 0.85)
	worked(t, "Sf", l.UsualServiceFactor, 2.5, 2.5)
}
