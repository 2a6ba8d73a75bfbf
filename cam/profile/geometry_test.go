package profile_test

// Plain geometry on finished outlines. It shares nothing with the package.

import (
	"math"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

const (
	micron = 1e-3
	degree = math.Pi / 180
)

// failer is what *testing.T, *testing.B and *rapid.T share.
type failer interface {
	Helper()
	Fatal(args ...any)
	Fatalf(format string, args ...any)
}

func near(got, want, tolerance float64) bool { return math.Abs(got-want) <= tolerance }

func program(t failer, text string) cam.Program {
	t.Helper()
	p, err := cam.ParseProgram(text)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// Points are complex numbers here, so that a turn is a product.
func z(p profile.Point) complex128 { return complex(p.XMM, p.YMM) }

func spin(angleRad float64) complex128 { return complex(math.Cos(angleRad), math.Sin(angleRad)) }

func abs(p complex128) float64 { return math.Sqrt(real(p)*real(p) + imag(p)*imag(p)) }

func cross(a, b complex128) float64 { return real(a)*imag(b) - imag(a)*real(b) }

// distance returns how far p is from the nearest side of the outline.
func distance(o profile.Outline, p complex128) float64 {
	least, a := math.Inf(1), z(o[len(o)-1])-p
	for _, corner := range o {
		b := z(corner) - p
		side := b - a
		t := -(real(a)*real(side) + imag(a)*imag(side)) / (real(side)*real(side) + imag(side)*imag(side))
		if t > 1 {
			a = b
		} else if t > 0 {
			a += complex(t*real(side), t*imag(side))
		}
		if d := real(a)*real(a) + imag(a)*imag(a); d < least {
			least = d
		}
		a = b
	}
	return math.Sqrt(least)
}

// encloses counts the sides that a ray from p crosses.
func encloses(o profile.Outline, p complex128) bool {
	inside, a := false, z(o[len(o)-1])-p
	for _, corner := range o {
		b := z(corner) - p
		if (imag(a) > 0) != (imag(b) > 0) && (cross(a, b) > 0) == (imag(b) > 0) {
			inside = !inside
		}
		a = b
	}
	return inside
}

// checkSimple tries every pair of sides, the closing one too.
func checkSimple(t failer, o profile.Outline) {
	t.Helper()
	n := len(o)
	if n < 3 {
		t.Fatalf("%d points", n)
	}
	for i := range n {
		a, b := z(o[i]), z(o[(i+1)%n])
		if !(abs(b-a) > 0) {
			t.Fatalf("side %d runs from %v to %v", i, a, b)
		}
		for k := i + 2; k < n && (k+1)%n != i; k++ {
			c, d := z(o[k]), z(o[(k+1)%n])
			const noise = 1e-9 // of sides along one line
			if cross(b-a, c-a)*cross(b-a, d-a) < -noise*noise && cross(d-c, a-c)*cross(d-c, b-c) < -noise*noise {
				t.Fatalf("sides %d and %d of %d cross near %v", i, k, n, a)
			}
		}
	}
}

// circleThrough returns the radius of the circle through three points, positive
// if they turn left.
func circleThrough(a, b, c complex128) float64 {
	return abs(b-a) * abs(c-b) * abs(a-c) / (2 * cross(b-a, c-b))
}
