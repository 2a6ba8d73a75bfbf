package selection_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/catalog"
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

// One part's headroom, beside its Verify. It may take 50 times as long.
func BenchmarkHeadroom(b *testing.B) {
	for _, c := range []struct {
		name, code string
		duty       selection.Duty
	}{
		{"rack", "CRA2010A", picker},
		{"ring", "RGF1610A-C100", station},
		{"best ratio", "CRA2010A", driven(func(d *selection.Drive) { *d, d.Ratio = servo, 0 })},
		{
			"long cycle", "CRA2010A", with(picker,
				func(d *selection.LinearCycle) { d.Cycle = slices.Repeat(d.Cycle, 250) }),
		},
	} {
		r, err := selection.Verify(c.duty, c.code, catalog.Kamo)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(c.name+"/Verify", func(b *testing.B) {
			for b.Loop() {
				if _, err := selection.Verify(c.duty, c.code, catalog.Kamo); err != nil {
					b.Fatal(err)
				}
			}
		})
		b.Run(c.name+"/Headroom", func(b *testing.B) {
			for b.Loop() {
				headroom(b, r, r.Candidates[0])
			}
		})
	}
}
