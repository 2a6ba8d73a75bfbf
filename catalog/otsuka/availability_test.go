package otsuka_test

import (
	"math"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

func TestAvailability(t *testing.T) {
	const standard, toOrder, never = otsuka.Standard, otsuka.MadeToOrder, otsuka.Unavailable
	for _, tt := range []struct {
		series         string
		stops, divisor int
		angleDeg       float64
		want           otsuka.Availability
		dwells         int
	}{
		{"ORS", 2, 0, 210, standard, 1},
		{"ORF", 2, 0, 240, standard, 1},
		{"ORS", 2, 0, 270, toOrder, 1},
		{"ORS", 4, 0, 119.6, standard, 1},
		{"ORS", 4, 0, 119.4, toOrder, 1},
		{"ORS", 1, 0, 270, toOrder, 1},
		{"ORS", 15, 0, 270, toOrder, 1},
		{"ORS", 18, 0, 270, toOrder, 2},
		{"ORS", 30, 0, 270, toOrder, 2},
		{"ORS", 12, 0, 359.9, toOrder, 1},
		{"ORS", 12, 0, 360, never, 1},
		{"ORS", 12, 0, 0, never, 1},
		{"ORS", 12, 0, math.NaN(), never, 1},
		{"ORS", 0, 0, 270, never, 1},
		{"ORS", -4, -1, 270, never, 1},
		{"ORS", 4, -1, 270, never, 1},
		{"ORO", 2, 3, 300, standard, 1},
		{"ORO", 1, 2, 300, toOrder, 1},
		{"ORO", 1, 3, 300, never, 1},
		{"ORO", 5, 0, 80, toOrder, 1},
		{"ORO", 24, 0, 90, toOrder, 1},
		{"ORO", 25, 0, 90, never, 1},
		{"ORO", 8, 0, 270, toOrder, 1},
		{"OPS", 6, 0, 120, standard, 2},
		{"OPS", 12, 0, 270, toOrder, 2},
		{"OPF", 13, 0, 270, never, 2},
		{"OB", 3, 0, 270, never, 1},
		{"OB", 4, 0, 270, toOrder, 1},
		{"OB", 60, 0, 270, toOrder, 1},
		{"OB", 61, 0, 270, never, 1},
		{"no such series", 4, 0, 270, never, 1},
	} {
		series, _ := otsuka.LookupSeries(tt.series)
		timing, _ := series.Timing(tt.stops, tt.divisor)
		if got := series.Availability(tt.stops, tt.divisor, tt.angleDeg); got != tt.want || timing.Dwells != tt.dwells {
			t.Errorf("%+v: %s with %d dwells", tt, got, timing.Dwells)
		}
	}
}

func TestOnlyTheSmallestIndexersTakeNoReducer(t *testing.T) {
	var without []string
	for _, x := range otsuka.Indexers() {
		if !x.TakesReducer() {
			without = append(without, x.Model)
		}
	}
	want := []string{"ORS32", "ORS40", "ORS45", "ORF45", "OPS50", "OB40", "OB50", "OB63", "OB80"}
	if !slices.Equal(without, want) {
		t.Errorf("%v take no reducer, want %v", without, want)
	}
}
