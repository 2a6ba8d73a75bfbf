package cam_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
)

var extremes = []float64{0, -1, 0.5, 5e-324, 1e-15, 1e-6, 360, 1e6, 1e12, 1e308, -1e308, math.NaN(), inf, -inf}

// Every pair of extreme numbers gives a typed error or a result with no NaN and
// no infinity, and a number that is not finite always gives the error.
func TestExtremeNumbers(t *testing.T) {
	ms := byName(t, "MS")
	rise := cam.Segment{Law: ms, Stroke: 20, AngleDeg: 120}
	indexer := program(t, "index 1e12 270 MS, dwell 90")
	for name, call := range map[string]func(x, y float64) (any, error){
		"Universal": func(x, y float64) (any, error) {
			law, err := cam.Universal([6]float64{x, x, y, y, 1, 1})
			if err != nil {
				return nil, err
			}
			return cam.PeaksOf(law, cam.NoDwell)
		},
		"ModifiedConstantVelocity": func(x, y float64) (any, error) {
			law, err := cam.ModifiedConstantVelocity(x)
			if err != nil {
				return nil, err
			}
			return cam.TimeAt(law, y)
		},
		"Move.At":      func(x, y float64) (any, error) { return cam.Move{Law: ms, Stroke: x, TimeS: y}.At(y / 3) },
		"Move.At time": func(x, y float64) (any, error) { return cam.Move{Law: ms, Stroke: 1, TimeS: x}.At(y) },
		"Move.Peaks": func(x, y float64) (any, error) {
			return cam.Move{Law: ms, Stroke: x, TimeS: y}.Peaks(cam.BothDwells)
		},
		"Vibration": func(x, y float64) (any, error) {
			return cam.Move{Law: ms, Stroke: 1, TimeS: 1}.ResidualVibration(x, y)
		},
		"Vibration of a move": func(x, y float64) (any, error) {
			return cam.Move{Law: ms, Stroke: x, TimeS: y}.ResidualVibration(y/3, 0)
		},
		"Segment.Move": func(x, y float64) (any, error) { return cam.Segment{AngleDeg: x}.Move(y) },
		"Torque":       func(x, y float64) (any, error) { return rise.Torque(cam.LinearLoad{MassKg: 1}, x, y) },
		"LinearLoad": func(x, y float64) (any, error) {
			return rise.Torque(cam.LinearLoad{MassKg: x, DampingNSPerM: x,
				SpringNPerMM: x, PreloadN: y, FrictionN: x}, 1e6, 30)
		},
		"RotaryLoad": func(x, y float64) (any, error) {
			return rise.Torque(cam.RotaryLoad{InertiaKgM2: x, DampingNmSPerRad: x,
				SpringNmPerRad: x, PreloadNm: y, FrictionNm: x}, 1e6, 30)
		},
		"NewProgram": func(x, y float64) (any, error) {
			p, err := cam.NewProgram(cam.Segment{Law: ms, Stroke: x, AngleDeg: y},
				cam.Segment{Law: ms, Stroke: -x, AngleDeg: 360 - y})
			if err != nil {
				return nil, err
			}
			return p.At(y / 3)
		},
		"NewIndexer": func(x, y float64) (any, error) {
			p, err := cam.NewIndexer(x, cam.Segment{Law: ms, Stroke: x, AngleDeg: 300}, cam.Segment{AngleDeg: 60})
			if err != nil {
				return nil, err
			}
			return p.At(y)
		},
		"Program.Motion": func(x, y float64) (any, error) { return indexer.Motion(x, y) },
	} {
		succeeded := false
		for _, x := range extremes {
			for _, y := range extremes {
				result, err := call(x, y)
				var input *cam.InputError
				if err != nil {
					if !errors.As(err, &input) || !errors.Is(err, cam.ErrInput) {
						t.Errorf("%s(%v, %v): untyped error %v", name, x, y, err)
					}
					continue
				}
				succeeded = true
				text := fmt.Sprint(result)
				stepped := name == "Universal" // its jerk may rightly be infinite
				if strings.Contains(text, "NaN") || strings.Contains(text, "Inf") && !stepped || x-x != 0 || y-y != 0 {
					t.Errorf("%s(%v, %v) = %s", name, x, y, text)
				}
			}
		}
		if !succeeded {
			t.Errorf("%s never succeeded", name)
		}
	}
}

func TestZeroValues(t *testing.T) {
	failure := func(_ any, err error) error { return err }
	dwell := cam.Segment{AngleDeg: 60}
	for name, err := range map[string]error{
		"TimeAt":         failure(cam.TimeAt(nil, 0.5)),
		"Dwells":         failure(cam.PeaksOf(byName(t, "MS"), 5)),
		"Move.At":        failure(cam.Move{}.At(0)),
		"Move.Peaks":     failure(cam.Move{}.Peaks(0)),
		"Vibration":      failure(cam.Move{}.ResidualVibration(1, 0)),
		"Segment.Move":   failure(cam.Segment{}.Move(60)),
		"nil load":       failure(dwell.Torque(nil, 60, 0)),
		"nil pointer":    failure(dwell.Torque((*cam.RotaryLoad)(nil), 60, 0)),
		"NewProgram":     failure(cam.NewProgram()),
		"Program.At":     failure(cam.Program{}.At(0)),
		"Program.Motion": failure(cam.Program{}.Motion(60, 0)),
	} {
		if !errors.Is(err, cam.ErrInput) && !errors.Is(err, cam.ErrLaw) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	dst := []cam.State{{S: 1}}
	if cam.Sample(nil, dst); dst[0] != (cam.State{}) {
		t.Errorf("Sample(nil) left %v", dst)
	}
	if got := (cam.Peaks{}).AVmOverAm(); got != 0 {
		t.Errorf("AVmOverAm of no motion is %v", got)
	}
	if p, err := (cam.Move{Law: byName(t, "parabolic"), TimeS: 1}).Peaks(0); err != nil || p != (cam.Peaks{}) {
		t.Errorf("peaks of no stroke: %+v, %v", p, err)
	}
}
