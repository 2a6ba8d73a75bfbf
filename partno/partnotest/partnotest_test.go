package partnotest_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/partnotest"
)

// In a test, draw with partnotest.Code().Draw(t, "code") inside [rapid.Check].
func ExampleCode() {
	for seed := range 3 {
		code := partnotest.Code().Example(seed)
		fmt.Println(partno.Check(code.String()).Status)
	}
	// Output:
	// ok
	// ok
	// ok
}

func ExampleSlip() {
	code := partno.MustParse("CJ16B")
	typed := partnotest.Slip(code).Example(1)
	fmt.Println(partno.Check(typed).Code == code)
	// Output: false
}

func TestEveryFamilyIsDrawn(t *testing.T) {
	drawn := map[string]int{}
	for seed := range 1000 {
		drawn[fmt.Sprintf("%T", partnotest.Code().Example(seed))]++
	}
	// The barrel indexers are the nineteenth type, and share the indexers' draws.
	if len(drawn) != 19 || drawn["partno.RingSet"] < 30 || drawn["partno.TorqueLimiter"] > 90 {
		t.Errorf("drew %v", drawn)
	}
}

func TestASlipIsAnotherTextOfNearlyTheSameLength(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		code := partnotest.Code().Draw(t, "code")
		slip := partnotest.Slip(code).Draw(t, "slip")
		if read, _ := partno.Parse(slip); read == code ||
			max(len(slip)-len(code.String()), len(code.String())-len(slip)) > 1 {
			t.Fatalf("%q for %v", slip, code)
		}
	})
	if got := partnotest.Slip(nil).Example(); got != "?" {
		t.Errorf("the slip of no code is %q", got)
	}
}

// failure keeps rapid from failing the test that watches it shrink.
type failure struct{ *testing.T }

func (failure) Errorf(string, ...any) {}
func (failure) Logf(string, ...any)   {}
func (failure) Failed() bool          { return false }

func TestAFailingCodeShrinks(t *testing.T) {
	t.Chdir(t.TempDir()) // rapid saves the failure
	var last partno.Code
	rapid.Check(failure{t}, func(t *rapid.T) {
		code := partnotest.Code().Draw(t, "code")
		if _, isRack := code.(partno.RollerRack); isRack {
			last = code
			t.Fatal("a rack")
		}
	})
	if want := "CRA1008A-1AF-L480"; fmt.Sprint(last) != want {
		t.Errorf("shrank to %v, want %s", last, want)
	}
}
