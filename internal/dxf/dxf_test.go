package dxf

import (
	"strings"
	"testing"

	"github.com/camdrive/camdrive/internal/units"
)

func TestEntities(t *testing.T) {
	var file strings.Builder
	f := NewWriter(&file, units.MM, Layer{"HOLES", Blue})
	f.Line("HOLES", Point{-1e-12, 0}, Point{1, 2})
	f.Arc("HOLES", Point{1, 1}, Point{1, -1}, Point{3, 1})
	f.Polygon(DefaultLayer, []Point{{0, 0}, {1, 0}, {0, 1}})
	f.Text("HOLES", Point{}, 2.5, "4×Ø9 ±0.1\nat 45° 🔩")
	if err := f.End(); err != nil {
		t.Fatal(err)
	}
	groups := strings.Join(strings.Fields(file.String()), " ")
	for _, want := range []string{
		"0 LAYER 2 HOLES 70 0 62 5",
		"0 LINE 8 HOLES 10 0.000000000 20 0.000000000 30 0.0 11 1.000000000 21 2.000000000",
		"40 2.000000000 50 270.00000000000000 51 0.00000000000000",
		"70 1 0 VERTEX 8 0",
		`1 4\U+00D7%%c9 %%p0.1 at 45%%d ? 0 ENDSEC 0 EOF`,
	} {
		if !strings.Contains(groups, want) {
			t.Errorf("no %q in %s", want, groups)
		}
	}
}
