package cam_test

import (
	"fmt"
	"log"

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
