package selection_test

import (
	"testing"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
)

// One selection over all vendors, beside the parsing of one order code.
func BenchmarkSelect(b *testing.B) {
	b.Run("partno.Parse", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			if _, err := partno.Parse("CRA1610A-1BF-L992"); err != nil {
				b.Fatal(err)
			}
		}
	})
	for _, d := range []selection.Duty{gantry, turntable, dial, fan} {
		b.Run(string(d.Kind()), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := selection.Select(d); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestAllocationsDoNotGrowWithTheCandidates(t *testing.T) {
	for _, d := range []selection.Duty{gantry, turntable, fan} {
		if n := testing.AllocsPerRun(5, func() { selected(t, d) }); n > 15 {
			t.Errorf("%s allocates %v times", d.Kind(), n)
		}
	}
}
