package camtest_test

import (
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
)

// In a test, draw with camtest.Law().Draw(t, "law") inside rapid.Check.
func ExampleLaw() {
	holds := true
	for seed := range 20 {
		// A stroke of 1 in a time of 1 needs a peak velocity of 1 or more.
		peaks, err := cam.PeaksOf(camtest.Law().Example(seed), cam.BothDwells)
		holds = holds && err == nil && peaks.Vm >= 1
	}
	fmt.Println(holds)
	// Output: true
}

// In a test, draw with plates.Draw(t, "program") inside rapid.Check.
func ExampleProgram() {
	plates := camtest.Program().Filter(func(p cam.Program) bool { return p.Advance() == 0 })
	holds := true
	for seed := range 20 {
		end, err := plates.Example(seed).At(360 - 1e-9)
		holds = holds && err == nil && math.Abs(end.S) < 1e-6
	}
	fmt.Println(holds)
	// Output: true
}

// quartic is S = t⁴, with a slip in its jerk: that should be 24t.
type quartic struct{}

func (quartic) At(t float64) cam.State {
	return cam.State{S: t * t * t * t, V: 4 * t * t * t, A: 12 * t * t, J: 12 * t}
}

func ExampleTestLaw() {
	fmt.Println(camtest.TestLaw(quartic{}))
	// Output: cam: bad law: J(1) is 12, but the slope of A there is 24
}
