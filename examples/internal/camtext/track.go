package camtext

import (
	"fmt"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

// TrackFigures returns the figures of a barrel or a roller-gear cam. The forces may be nil.
func TrackFigures(e profile.TrackExtremes, f *profile.TrackForces, unit units.Unit) []Figure {
	l := list{unit: unit}
	l.add("greatest pressure angle", at("%.2f°", e.PressureAngleDeg)+", at the roller's tip")
	l.detail("at its middle", at("%.2f°", e.MiddlePressureAngleDeg))
	l.add("undercut", "none; the flanks would allow a roller of "+Length(e.LargestRollerMM.Value, unit))

	blank := e.Blank
	span := fmt.Sprintf("z from %s to %s", Length(blank.FromZMM, unit), Length(blank.ToZMM, unit))
	if e.ThinnestRibMM == nil {
		l.add("groove", span)
	} else {
		rib := number.Format(units.MM.Convert(e.ThinnestRibMM.Value, unit), 3) // no more digits are known
		l.add("thinnest rib", fmt.Sprintf("%s %s at %.1f°", rib, unit.Symbol, e.ThinnestRibMM.AngleDeg))
		l.add("blank", "radius "+Length(blank.RadiusMM, unit)+", "+span)
		l.detail("waist", "radius "+Length(blank.ThroatRadiusMM, unit)+" about the turret's axis")
	}
	if f != nil {
		l.add("greatest roller force", at("%.1f N", f.RollerForceN))
		l.detail("along its travel", at("%.1f N", f.ForceN))
		l.add("greatest roller speed", at("%.0f rpm", f.RollerSpeedRPM))
		l.add("camshaft torque", fmt.Sprintf("%s, RMS %.4g N·m", at("%.4g N·m", f.PeakTorqueNm), f.RMSTorqueNm))
	}
	return l.figures
}
