package cam_test

import (
	"fmt"
	"log"
	"math"

	"github.com/camdrive/camdrive/cam"
)

func ExampleByName() {
	law, err := cam.ByName("MS")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v: %.4f\n", law, law.At(0.25))
	// Output: modified-sine: {0.1172 1.0998 4.7874 -11.5777}
}

func ExampleSample() {
	law, _ := cam.ByName("parabolic")
	states := make([]cam.State, 5)
	cam.Sample(law, states)
	fmt.Println(states)
	// Output: [{0 0 4 0} {0.125 1 4 0} {0.5 2 -4 0} {0.875 1 -4 0} {1 0 -4 0}]
}

func ExamplePeaksOf() {
	law, _ := cam.ByName("harmonic")
	for _, dwells := range []cam.Dwells{cam.BothDwells, cam.NoDwell} {
		p, _ := cam.PeaksOf(law, dwells)
		fmt.Printf("Vm %.2f, Am %.2f, Jm %.1f\n", p.Vm, p.Am(), p.Jm())
	}
	// Output:
	// Vm 1.57, Am 4.93, Jm +Inf
	// Vm 1.57, Am 4.93, Jm 15.5
}

// smoothstep is S = 3t² − 2t³.
type smoothstep struct{}

func (smoothstep) At(t float64) cam.State {
	return cam.State{S: t * t * (3 - 2*t), V: 6 * t * (1 - t), A: 6 - 12*t, J: -12}
}

func ExampleLaw() {
	p, err := cam.PeaksOf(smoothstep{}, cam.NoDwell)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Vm %.2f, Am %.2f, Jm %.2f\n", p.Vm, p.Am(), p.Jm())
	// Output: Vm 1.50, Am 6.00, Jm 12.00
}

// A head lifts 40 mm in 90° of the cam, and may start to swing once it is 30 mm up.
func ExampleTimeAt() {
	law, _ := cam.ByName("harmonic")
	t, _ := cam.TimeAt(law, 30.0/40)
	fmt.Printf("the swing can start %.0f° early\n", (1-t)*90)
	// Output: the swing can start 30° early
}

func ExampleMove_ResidualVibration() {
	law, _ := cam.ByName("cycloidal")
	v, _ := cam.Move{Law: law, Stroke: 100, TimeS: 0.25}.ResidualVibration(0.1, 0)
	fmt.Printf("%.1f periods leave %.2f mm\n", v.Cycles, v.Amplitude)
	// Output: 2.5 periods leave 2.43 mm
}

func ExampleSegment_Torque() {
	law, _ := cam.ByName("cycloidal")
	rise := cam.Segment{Law: law, Stroke: 50, AngleDeg: 90}
	q, _ := rise.Torque(cam.LinearLoad{MassKg: 8, FrictionN: 15}, 60, 22.5)
	fmt.Printf("%.2f + %.2f = %.2f N·m\n", q.InertiaNm, q.FrictionNm, q.TotalNm)
	// Output: 1.28 + 0.48 = 1.76 N·m
}

func ExampleParseProgram() {
	p, err := cam.ParseProgram("rise 20 120 MS, dwell 60, fall 20 120 harmonic, dwell 60")
	if err != nil {
		log.Fatal(err)
	}
	m, _ := p.Motion(60, 420)
	fmt.Printf("%.1f mm, %.1f mm/s\n", m.Position, m.Velocity)
	for _, jump := range p.Jumps() {
		fmt.Printf("acceleration steps at %g°\n", jump.AngleDeg)
	}

	_, err = cam.ParseProgram("rise 2 180 MS, fall 1 170 MS")
	fmt.Println(err)
	// Output:
	// 10.0 mm, 105.6 mm/s
	// acceleration steps at 180°
	// acceleration steps at 300°
	// cam: program does not close: the angles add up to 350°, 10° short of a turn, and the follower ends 1 too high
}

func ExampleParseProgram_times() {
	program, _ := cam.ParseProgram("lift 1/2in 1.2s cycloid, dwell 0.3s, return 1/2in 0.9s 3-4-5, dwell 0.6s")
	fmt.Println(program.SpeedRPM(), program.Unit(), program.JointsDeg())
	fmt.Println(program)
	// Output:
	// 20 mm [0 144 180 288]
	// rise 12.7mm 144 cycloidal, dwell 36, fall 12.7mm 108 polynomial-345, dwell 72, at 20 rpm
}

func ExamplePolynomial() {
	law, _ := cam.Polynomial([]float64{0}, []float64{0}) // 3T² − 2T³
	fmt.Printf("%v: %+v\n", law, law.At(0.5))
	// Output: polynomial v0=0 v1=0: {S:0.5 V:1.5 A:0 J:-12}
}

func ExampleBlend() {
	steady, _ := cam.ByName("constant-velocity")
	shear, _ := cam.NewProgram(
		cam.Segment{Law: steady, Stroke: 100, AngleDeg: 120},
		cam.Segment{Law: cam.Blend(), Stroke: -100, AngleDeg: 240},
	)
	fmt.Println(len(shear.Jumps()), "steps")
	// Output: 0 steps
}

func ExampleNewAdvancing() {
	steady, _ := cam.ByName("constant-velocity")
	program, _ := cam.NewAdvancing(500, cam.Segment{Law: steady, Stroke: 500, AngleDeg: 360})
	state, _ := program.At(540)
	fmt.Println(state.S)
	// Output: 750
}

func ExampleNewSpline() {
	program, _ := cam.NewSpline([]cam.Point{{AngleDeg: 0, Position: 0}, {AngleDeg: 180, Position: 20}})
	state, _ := program.At(90)
	fmt.Printf("%.3f\n", state.S)
	// Output: 10.000
}

func ExampleNewQuinticSpline() {
	program, _ := cam.NewQuinticSpline([]cam.Point{{Slope: 1}, {AngleDeg: 360, Position: 360, Slope: 1}})
	fmt.Println(program.Advance())
	// Output: 360
}

func ExampleProgram_Points() {
	program, _ := cam.ParseProgram("index 90 360 constant-velocity")
	points, _ := program.Points(3)
	fmt.Println(points)
	// Output: [{0 0 0.25 0} {180 45 0.25 0} {360 90 0.25 0}]
}

func ExampleProgram_Peaks() {
	program, _ := cam.ParseProgram("rise 20 180 harmonic, fall 20 180 harmonic")
	peaks, _ := program.Peaks(60)
	fmt.Printf("%.1f mm/s, %.1f mm/s², RMS %.1f\n", peaks.Vm, peaks.Am(), peaks.ARMS)
	// Output: 62.8 mm/s, 394.8 mm/s², RMS 279.2
}

func ExampleProgram_JointsDeg() {
	program, _ := cam.ParseProgram("rise 1in 0.25s MS, fall 1in 0.5s MS, dwell 0.25s")
	fmt.Println(program.JointsDeg(), program.Unit(), program.SpeedRPM())
	// Output: [0 90 270] mm 60
}

func ExampleProgram_Sample() {
	program, _ := cam.ParseProgram("rise 20 180 harmonic, fall 20 180 harmonic")
	states := make([]cam.State, 5)
	if err := program.Sample(states); err == nil {
		fmt.Printf("%.1f at 90°, %.1f at 180°\n", states[1].S, states[2].S)
	}
	// Output: 10.0 at 90°, 20.0 at 180°
}

func ExampleFitPoints() {
	// An eccentric of 5 mm, read to 0.01 mm at every degree. Its true peak is 5 mm/rad².
	points := make([]cam.Point, 360)
	for i := range points {
		lift := 5 - 5*math.Cos(float64(i)*math.Pi/180)
		points[i] = cam.Point{AngleDeg: float64(i), Position: math.Round(100*lift) / 100}
	}
	fit, err := cam.FitPoints(points, cam.FitOptions{Unit: "mm"})
	if err != nil {
		log.Fatal(err)
	}
	top, err := fit.Program.At(180)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("rounded to %v mm; %.1f mm/rad² at the top\n", fit.Rounding, top.A)
	// Output: rounded to 0.01 mm; -5.0 mm/rad² at the top
}
