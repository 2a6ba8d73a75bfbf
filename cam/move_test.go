package cam_test

import (
	"math"
	"testing"

	"github.com/camdrive/camdrive/cam"
)

func TestMoveInRealUnits(t *testing.T) {
	// y = −10·(1 − cos ωt) with ω = 2π rad/s: 20 mm down in 0.5 s.
	move, err := cam.Segment{Law: byName(t, "harmonic"), Stroke: -20, AngleDeg: 120}.Move(40)
	if err != nil || move.TimeS != 0.5 {
		t.Fatalf("got %+v, %v", move, err)
	}
	const w = 2 * math.Pi
	sin, cos := math.Sincos(w * 0.1)
	got, err := move.At(0.1)
	if err != nil || !near(got.Position, -10*(1-cos), 1e-12) || !near(got.Velocity, -10*w*sin, 1e-11) ||
		!near(got.Acceleration, -10*w*w*cos, 1e-10) || !near(got.Jerk, 10*w*w*w*sin, 1e-9) {
		t.Errorf("At(0.1) = %+v, %v", got, err)
	}
	p, err := move.Peaks(cam.BothDwells)
	if err != nil {
		t.Fatal(err)
	}
	checkPeaks(t, "fall", p, [9]float64{10 * w, 10 * w * w, -10 * w * w, 10 * w * w * w, -inf,
		50 * w * w * w, -50 * w * w * w, 100 * w * w, 75 * math.Sqrt(3) * w})

	move.Law = overshoot
	if got, err := move.At(0.6); err != nil || got != (cam.Motion{Position: -20}) {
		t.Errorf("after the move: %+v, %v", got, err)
	}
}

func TestTorqueIsEquation16(t *testing.T) {
	// A quarter of the way through a cycloid: S = 1/4 − 1/2π, V = 1, A = 2π.
	const s, a = 0.25 - 1/(2*math.Pi), 2 * math.Pi
	const h, theta, timeS = 0.05, math.Pi / 2, 0.25
	rise := cam.Segment{Law: byName(t, "cycloidal"), Stroke: 50, AngleDeg: 90}
	got, err := rise.Torque(cam.LinearLoad{MassKg: 8, DampingNSPerM: 30,
		SpringNPerMM: 2, PreloadN: 100, FrictionN: 15}, 60, 22.5)
	if err != nil {
		t.Fatal(err)
	}
	want := []float64{8 * h * h / (theta * timeS * timeS) * a, 30 * h * h / (theta * timeS),
		2000 * h * h / theta * s, 100 * h / theta, 15 * h / theta}
	want = append(want, want[0]+want[1]+want[2]+want[3]+want[4])
	for i, term := range []float64{got.InertiaNm, got.ViscousNm, got.SpringNm,
		got.PreloadNm, got.FrictionNm, got.TotalNm} {
		if !near(term, want[i], 1e-12) {
			t.Errorf("term %d is %v, want %v", i, term, want[i])
		}
	}
}

func TestTorqueDoesTheWorkOfAFall(t *testing.T) {
	// The spring starts at 100 N and gives back 100·0.02 − 2000·0.02²/2 = 1.6 J;
	// friction takes 0.3 J and inertia nothing.
	fall := cam.Segment{Law: byName(t, "MT"), Stroke: -20, AngleDeg: 100}
	work := 0.0
	for i := range 2000 {
		q, err := fall.Torque(cam.LinearLoad{MassKg: 8, SpringNPerMM: 2, PreloadN: 100, FrictionN: 15},
			90, (float64(i)+0.5)/20)
		if err != nil {
			t.Fatal(err)
		}
		work += q.TotalNm * math.Pi / 180 / 20
	}
	if !near(work, -1.3, 1e-9) {
		t.Errorf("work is %v J, want -1.3", work)
	}
}

// Otsuka's turntable example: 0.910 kg·m², 4 stops, 180° at 120 rpm. Its inertia
// torque of 126.48 N·m reaches the camshaft as 360/(4·180) × 5.46/5.53 of that.
func TestTorqueOfOtsukasTurntable(t *testing.T) {
	index := cam.Segment{Law: byName(t, "MS"), Stroke: 90, AngleDeg: 180}
	peak := 0.0
	for i := range 1800 {
		q, err := index.Torque(cam.RotaryLoad{InertiaKgM2: 0.910}, 120, float64(i)/10)
		if err != nil {
			t.Fatal(err)
		}
		peak = max(peak, q.TotalNm)
	}
	if want := 0.5 * 5.46 / 5.53 * 126.48; !near(peak, want, 0.001*want) { // three printed digits
		t.Errorf("peak is %v N·m, want %v", peak, want)
	}
}

func TestResidualVibrationMatchesClosedForms(t *testing.T) {
	for name, ratio := range map[string]func(n float64) float64{
		"cycloidal":         func(n float64) float64 { return math.Sin(math.Pi*n) / (math.Pi * n * (n*n - 1)) },
		"harmonic":          func(n float64) float64 { return math.Cos(math.Pi*n) / (4*n*n - 1) },
		"constant-velocity": func(n float64) float64 { return math.Sin(math.Pi*n) / (math.Pi * n) },
	} {
		for _, n := range []float64{0.001, 0.3, 1.5, 2, 2.5, 7.3, 40.25, 900.5} {
			for _, law := range []cam.Law{byName(t, name), foreign(byName(t, name))} {
				got, err := cam.Move{Law: law, Stroke: -20, TimeS: 0.5}.ResidualVibration(0.5/n, 0)
				want, omega := math.Abs(ratio(n)), 4*math.Pi*n
				if err != nil || !near(got.Ratio, want, 1e-12) || !near(got.Amplitude, 20*want, 20e-12) ||
					!near(got.Acceleration/omega/omega, 20*want, 20e-12) || !near(got.Cycles, n, 1e-12) {
					t.Errorf("%s over %v periods: %+v, %v, want ratio %v", name, n, got, err, want)
				}
			}
		}
	}
}

func TestDampedVibrationMatchesASimulation(t *testing.T) {
	const omega, zeta, steps = 2 * math.Pi * 3.3, 0.08, 8000
	for _, name := range []string{"modified-sine", "trapecloid", "polynomial-345"} {
		law := byName(t, name)
		// Runge–Kutta on the mass itself, with position and velocity as one complex number.
		slope := func(t float64, z complex128) complex128 {
			y := law.At(t)
			return complex(imag(z), omega*omega*(y.S-real(z))+2*zeta*omega*(y.V-imag(z)))
		}
		var z complex128
		for i := range steps {
			const h = 1.0 / steps
			t := float64(i) * h
			k1 := slope(t, z)
			k2 := slope(t+h/2, z+h/2*k1)
			k3 := slope(t+h/2, z+h/2*k2)
			z += h / 6 * (k1 + 2*k2 + 2*k3 + slope(t+h, z+h*k3))
		}
		lag := real(z) - 1
		want := math.Hypot(lag, (imag(z)+zeta*omega*lag)/(omega*math.Sqrt(1-zeta*zeta)))
		got, err := cam.Move{Law: law, Stroke: 1, TimeS: 1}.ResidualVibration(1/3.3, zeta)
		if err != nil || !near(got.Ratio, want, 1e-10) {
			t.Errorf("%s: got %v, %v, want %v", name, got.Ratio, err, want)
		}
	}
}
