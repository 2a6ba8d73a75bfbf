package cam_test

import (
	"math"

	"github.com/camdrive/camdrive/cam"
)

// failer is what *testing.T, *testing.B and *rapid.T share.
type failer interface {
	Helper()
	Fatal(args ...any)
}

func near(got, want, tolerance float64) bool {
	return got == want || math.Abs(got-want) <= tolerance
}

func byName(t failer, name string) cam.Law {
	t.Helper()
	law, err := cam.ByName(name)
	if err != nil {
		t.Fatal(err)
	}
	return law
}

func peaksOf(t failer, law cam.Law, dwells cam.Dwells) cam.Peaks {
	t.Helper()
	p, err := cam.PeaksOf(law, dwells)
	if err != nil {
		t.Fatal(err)
	}
	return p
}
