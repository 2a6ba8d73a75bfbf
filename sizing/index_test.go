package sizing_test

import (
	"errors"
	"testing"

	"github.com/camdrive/camdrive/sizing"
)

// Otsuka's turntable indexes in 0.25 s and 180°, at 120 rpm.
func TestIndexTimingForAngle(t *testing.T) {
	for dwells, want := range map[int]sizing.CamTiming{
		1: {CamAngleDeg: 180, TotalAngleDeg: 180, CamshaftRPM: 120},
		2: {CamAngleDeg: 90, TotalAngleDeg: 180, CamshaftRPM: 60},
	} {
		if got, err := sizing.IndexTimingForAngle(0.25, 180, dwells); got != want || err != nil {
			t.Errorf("%d dwells: %+v, %v; want %+v", dwells, got, err, want)
		}
	}
	if _, err := sizing.IndexTimingForAngle(0.25, 361, 1); !errors.Is(err, sizing.ErrInput) {
		t.Errorf("more than a turn gives %v", err)
	}
}
