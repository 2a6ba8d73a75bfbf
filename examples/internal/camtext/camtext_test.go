package camtext_test

import (
	"math"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/camtext"
	"github.com/camdrive/camdrive/internal/units"
)

func TestForcesThatAreAbsentOrMany(t *testing.T) {
	oneSided := &profile.GrooveForces{Inner: &profile.FlankLoad{NormalForceN: profile.Extreme{Value: 5, AngleDeg: 90}}}
	rough := new(profile.GrooveForces)
	for i := range 20 {
		rough.Crossovers = append(rough.Crossovers, profile.Crossover{AngleDeg: float64(i), ToOuter: i%2 == 0})
	}
	for want, forces := range map[string]profile.Forces{
		"lifts off: at no speed":              {LiftoffRPM: math.Inf(1)},
		"on the inner flank: 5.00 N at 90.0°": {Groove: oneSided},
		"on the outer flank: no load":         {Groove: oneSided},
		"roller crosses over: nowhere":        {Groove: oneSided},
		"to the outer flank: at 0.0°, 2.0°, 4.0°, 6.0°, 8.0°, 10.0°, 12.0°, 14.0° and 2 more": {Groove: rough},
	} {
		figures := camtext.Figures(profile.PlateResult{Forces: &forces, Operation: new(profile.Operation)}, units.MM)
		if !slices.ContainsFunc(figures, func(f camtext.Figure) bool { return f.Label+": "+f.Text == want }) {
			t.Errorf("no %q in %v", want, figures)
		}
	}
}

func TestTheForcesOfATrack(t *testing.T) {
	forces := profile.TrackForces{PeakTorqueNm: profile.Extreme{Value: 12.3456, AngleDeg: 30}, RMSTorqueNm: 4}
	want := camtext.Figure{Label: "camshaft torque", Text: "12.35 N·m at 30.0°, RMS 4 N·m"}
	if figures := camtext.TrackFigures(profile.TrackExtremes{}, &forces, units.MM); !slices.Contains(figures, want) {
		t.Errorf("got %v", figures)
	}
}
