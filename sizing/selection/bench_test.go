package selection_test

import (
	"fmt"
	"slices"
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
	for _, d := range []selection.Duty{gantry, picker, turntable, station, dial, fan} {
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

// The time for a step must not grow with the cycle. Every motor limit is checked.
func BenchmarkLongCycle(b *testing.B) {
	for _, steps := range []int{100, 1000, 10000} {
		for _, d := range []selection.Duty{
			with(picker, func(d *selection.LinearCycle) { d.Cycle, d.Drive = slices.Repeat(d.Cycle, steps/4), servo }),
			with(station, func(d *selection.RotaryCycle) { d.Cycle, d.Drive = slices.Repeat(d.Cycle, steps/2), servo }),
		} {
			b.Run(fmt.Sprint(d.Kind(), "/", steps), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					selected(b, d)
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*steps), "ns/step")
			})
		}
	}
}

func TestAllocationsDoNotGrowWithTheCandidates(t *testing.T) {
	for _, d := range []selection.Duty{gantry, picker, turntable, station, fan} {
		if n := testing.AllocsPerRun(5, func() { selected(t, d) }); n > 15 {
			t.Errorf("%s allocates %v times", d.Kind(), n)
		}
	}
}
