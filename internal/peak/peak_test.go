package peak_test

import (
	"math"
	"testing"

	"github.com/camdrive/camdrive/internal/peak"
)

func TestOf(t *testing.T) {
	grid := []float64{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}
	for name, c := range map[string]struct {
		f    func(float64) float64
		want peak.Peak
	}{
		"the first of two": {math.Sin, peak.Peak{Value: 1, At: math.Pi / 2}},
		"a corner":         {func(u float64) float64 { return -math.Abs(u - 4.3) }, peak.Peak{At: 4.3}},
		"an edge":          {func(u float64) float64 { return math.Mod(u, 6.5) }, peak.Peak{Value: 6.5, At: 6.5}},
		"in the first cell": {
			func(u float64) float64 { return u * (0.999 - u) }, peak.Peak{Value: 0.4995 * 0.4995, At: 0.4995},
		},
		"a constant": {func(float64) float64 { return 2 }, peak.Peak{Value: 2}},
		"lower on the grid": {
			func(u float64) float64 { return max(1-(u-2)*(u-2), 1.1-(u-6.5)*(u-6.5)) }, peak.Peak{Value: 1.1, At: 6.5},
		},
	} {
		if got := peak.Of(grid, c.f); !(math.Abs(got.Value-c.want.Value) < 1e-11 && math.Abs(got.At-c.want.At) < 1e-7) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
	pole := func(u float64) float64 { return 1 / (u - 3) }
	if got := peak.Of(grid, pole); got != (peak.Peak{Value: math.Inf(1), At: 3}) {
		t.Errorf("a pole: got %v", got)
	}
	if got := peak.Of(grid, func(u float64) float64 { return math.Sqrt(8 - u) }); !math.IsNaN(got.Value) {
		t.Errorf("a NaN is hidden: got %v", got)
	}
}
