// Package relation has the assertions that the vendors' table tests share. They
// prove a transcription by what must hold between its figures.
package relation

import (
	"math"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/catalog"
)

// Gravity converts kgf to N.
const Gravity = 9.80665

// Near fails unless got is within a share of want.
func Near(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	Within(t, what, got, want, share*math.Abs(want))
}

// Within fails unless got is within a distance of want.
func Within(t *testing.T, what string, got, want, distance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= distance) {
		t.Errorf("%s = %v, want %v ± %.3g", what, got, want, distance)
	}
}

// Rising fails if a figure falls from one row to the next.
func Rising[Row any](t *testing.T, what string, rows []Row, figure func(Row) float64) {
	t.Helper()
	for i := 1; i < len(rows); i++ {
		if before, after := figure(rows[i-1]), figure(rows[i]); !(after >= before) {
			t.Errorf("%s falls from %v to %v at row %d", what, before, after, i)
		}
	}
}

// Must returns a figure that has to be known.
func Must(t *testing.T, f catalog.Figure) float64 {
	t.Helper()
	v, known := f.Value()
	if !known {
		t.Error("a figure that the catalog gives is unknown")
	}
	return v
}

// Count fails unless a table has the number of rows that its catalog has.
func Count(t *testing.T, what string, got, want int) {
	t.Helper()
	if got != want {
		t.Errorf("%d %s, want %d", got, what, want)
	}
}

// Bolts checks that torque rises with the thread and falls with a softer base.
func Bolts(t *testing.T, bolts []catalog.BoltTorque) {
	t.Helper()
	for i, b := range bolts {
		if b.SteelNm < b.CastIronNm || b.CastIronNm <= b.AluminiumNm {
			t.Errorf("%+v: a softer base takes more torque", b)
		}
		if i > 0 && b.Class == bolts[i-1].Class {
			// Torque goes as the cube of the thread, give or take the tables' rounding.
			growth := math.Pow(float64(b.ThreadMM)/float64(bolts[i-1].ThreadMM), 3)
			Near(t, "growth of bolt torque", b.SteelNm/bolts[i-1].SteelNm, growth, 0.2)
		}
	}
}

// Tolerances checks that each frame has both classes, and that allowable is never the tighter.
func Tolerances(t *testing.T, rows []catalog.MountingTolerance, frames int) {
	t.Helper()
	Count(t, "tolerance rows", len(rows), 2*frames)
	for _, tight := range rows[:frames] {
		for _, loose := range rows[frames:] {
			a, _ := tight.SideWholeMM.Value()
			b, _ := loose.SideWholeMM.Value()
			if tight.Frame == loose.Frame && (loose.TipMM <= tight.TipMM ||
				loose.PinionRunoutMM <= tight.PinionRunoutMM || b < a) {
				t.Errorf("%+v is tighter than %+v", loose, tight)
			}
		}
	}
}

// Steps checks that a part's steps stand together and tighten its bolts by the
// given shares of their torque, in that order.
func Steps(t *testing.T, steps []catalog.MountingStep, part string, shares ...float64) {
	t.Helper()
	var got []float64
	last := -1
	for i, s := range steps {
		if s.Part != part {
			continue
		}
		if s.Action == "" || last >= 0 && last != i-1 {
			t.Errorf("%+v is empty or out of place", s)
		}
		if last = i; s.TorqueShare != 0 {
			got = append(got, s.TorqueShare)
		}
	}
	if last < 0 || !slices.Equal(got, shares) {
		t.Errorf("the %s is tightened by %v, want %v", part, got, shares)
	}
}
