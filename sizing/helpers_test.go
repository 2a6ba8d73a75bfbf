package sizing_test

import (
	"math"

	"pgregory.net/rapid"
)

const (
	g       = 9.80665
	example = 0.0005 // tolerance against a worked example's exact value
	algebra = 1e-12  // tolerance between two forms of one formula
)

type failer interface {
	Helper()
	Errorf(string, ...any)
}

func near(t failer, what string, got, want, relative float64) {
	t.Helper()
	if !(math.Abs(got-want) <= relative*math.Abs(want)) {
		t.Errorf("%s = %v, want %v within a relative %g", what, got, want, relative)
	}
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func draw(t *rapid.T, name string, low, high float64) float64 {
	return rapid.Float64Range(low, high).Draw(t, name)
}
