package sizing_test

import (
	"errors"
	"math"
	"testing"

	"github.com/camdrive/camdrive/sizing"
)

// Both sides share one acceleration, so the limiter passes what the load's side needs for it.
func TestLimiterStartObeysNewton(t *testing.T) {
	for _, l := range []sizing.LimiterStart{
		{StartingTorqueNm: 150, RunningTorqueNm: 60, DriveInertiaKgM2: 0.2, LoadInertiaKgM2: 0.5},
		{StartingTorqueNm: 9, DriveInertiaKgM2: 3, LoadInertiaKgM2: 0.001},
		{StartingTorqueNm: 9, RunningTorqueNm: 4, DriveInertiaKgM2: 3},
	} {
		accel := (l.StartingTorqueNm - l.RunningTorqueNm) / (l.DriveInertiaKgM2 + l.LoadInertiaKgM2)
		got, err := l.Loads()
		if want := l.RunningTorqueNm + l.LoadInertiaKgM2*accel; err != nil || math.Abs(got.TorqueNm/want-1) > 1e-12 {
			t.Errorf("%+v gives %v, %v; want %v within a relative 1e-12", l, got, err, want)
		}
	}
	if _, err := (sizing.LimiterStart{StartingTorqueNm: 9, LoadInertiaKgM2: 1}).Loads(); !errors.Is(err,
		sizing.ErrInput) {
		t.Errorf("a drive with no inertia gives %v", err)
	}
}
