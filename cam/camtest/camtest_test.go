package camtest_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
)

// spoilt is the harmonic law, changed by a function.
type spoilt func(t float64, s *cam.State)

func (spoil spoilt) At(t float64) cam.State {
	if t < 0 || t > 1 {
		panic("called outside [0, 1]")
	}
	const pi = math.Pi
	sin, cos := math.Sincos(pi * t)
	s := cam.State{S: (1 - cos) / 2, V: pi / 2 * sin, A: pi * pi / 2 * cos, J: -pi * pi * pi / 2 * sin}
	spoil(t, &s)
	return s
}

func TestTestLawNamesTheFault(t *testing.T) {
	for want, law := range map[string]cam.Law{
		"it is nil":   nil,
		"slope of S":  spoilt(func(_ float64, s *cam.State) { s.V *= 1.0001 }),
		"slope of V":  spoilt(func(_ float64, s *cam.State) { s.A = -s.A }),
		"J(0.5) is 0": spoilt(func(_ float64, s *cam.State) { s.J = 0 }),
		"S(0) is 1":   spoilt(func(_ float64, s *cam.State) { s.S++ }),
		"S(1) is 2": spoilt(func(_ float64, s *cam.State) {
			*s = cam.State{S: 2 * s.S, V: 2 * s.V, A: 2 * s.A, J: 2 * s.J}
		}),
		"want finite":   spoilt(func(t float64, s *cam.State) { s.J /= t }),
		"S jumps by 0.": spoilt(func(t float64, s *cam.State) { s.S += math.Mod(math.Floor(2.9*t), 2) / 100 }),
	} {
		if err := camtest.TestLaw(law); !errors.Is(err, cam.ErrLaw) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	restsAtItsEnds := spoilt(func(t float64, s *cam.State) {
		if t == 0 || t == 1 {
			*s = cam.State{S: t}
		}
	})
	if err := camtest.TestLaw(restsAtItsEnds); err != nil {
		t.Error(err)
	}
}

func TestProgramsAreOfEveryKind(t *testing.T) {
	var texts strings.Builder
	advancing := 0
	for seed := range 200 {
		p := camtest.Program().Example(seed)
		if fmt.Fprintf(&texts, "%#v\n", p); p.Advance() != 0 {
			advancing++
		}
	}
	for _, kind := range []string{`cam.Program("dwell 360")`, "blend", "universal",
		"polynomial v", "mcv", "reversed", "fall"} {
		if !strings.Contains(texts.String(), kind) {
			t.Errorf("no program has %q", kind)
		}
	}
	if advancing < 50 || advancing > 150 {
		t.Errorf("%d programs of 200 advance", advancing)
	}
}
