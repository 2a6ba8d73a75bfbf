// Package camtext words the figures of a cam once, for the command and the page.
package camtext

import (
	"fmt"
	"math"
	"strings"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

// A Figure is one line of a summary.
type Figure struct {
	Label, Text string
	Detail      bool // it says more of the figure above
}

// Length words a length in [units.MM] to a micrometre, or in [units.Inch] to a tenth of a thou.
func Length(mm float64, unit units.Unit) string {
	if unit == units.Inch {
		return fmt.Sprintf("%.4f in", mm*units.MM.Per(unit))
	}
	return fmt.Sprintf("%.3f mm", mm)
}

type list struct {
	unit    units.Unit
	figures []Figure
}

func (l *list) add(label, text string)    { l.figures = append(l.figures, Figure{label, text, false}) }
func (l *list) detail(label, text string) { l.figures = append(l.figures, Figure{label, text, true}) }

func at(format string, e profile.Extreme) string {
	return fmt.Sprintf(format+" at %.1f°", e.Value, e.AngleDeg)
}

func (l *list) lengthAt(e profile.Extreme) string {
	return fmt.Sprintf("%s at %.1f°", Length(e.Value, l.unit), e.AngleDeg)
}

var limitTexts = map[profile.Limit]string{
	profile.SetByPressureAngle:     "the limit on the pressure angle",
	profile.SetByFallPressureAngle: "the limit on the pressure angle in falls",
	profile.SetByCurvature:         "the limit on the radius of curvature",
	profile.SetByUndercut:          "undercut: a smaller cam cannot be made",
	profile.SetByBore:              "the bore and its wall",
	profile.SetByNothing:           "no limit",
}

// Figures returns the figures that hold for the cam, with its assumptions beside them. They leave out its notes.
func Figures(r profile.PlateResult, unit units.Unit) []Figure {
	l := list{unit: unit}
	l.add("base radius", Length(r.Plate.BaseRadiusMM, unit))
	if r.BaseSetBy != "" {
		l.detail("set by", limitTexts[r.BaseSetBy])
	}
	for _, a := range r.Assumptions {
		l.detail("assumed", a.String())
	}
	l.geometry(r)
	if r.Forces != nil {
		l.forces(*r.Forces, r.Operation.SpeedRPM)
	}
	return l.figures
}

func (l *list) geometry(r profile.PlateResult) {
	e := r.Extremes
	if r.Plate.Follower == (profile.FlatFace{}) {
		l.add("face must reach", Length(e.FaceLeftMM, l.unit)+" left, "+Length(e.FaceRightMM, l.unit)+" right")
	} else {
		l.add("greatest pressure angle", at("%.2f°", e.PressureAngleDeg))
	}
	if rise, fall := e.RisePressureAngleDeg, e.FallPressureAngleDeg; math.Abs(rise.Value-fall.Value) >= 0.005 {
		l.detail("in rises and dwells", at("%.2f°", rise))
		l.detail("in falls", at("%.2f°", fall))
	}
	radii := func(add func(label, text string), convex, concave *profile.Extreme) {
		if convex != nil {
			add("least convex radius", l.lengthAt(*convex))
		}
		if concave != nil {
			add("least concave radius", l.lengthAt(*concave))
		}
	}
	if !r.Plate.Groove {
		radii(l.add, &e.ConvexRadiusMM, e.ConcaveRadiusMM)
		return
	}
	l.add("inner flank", "")
	radii(l.detail, &e.ConvexRadiusMM, e.ConcaveRadiusMM)
	l.add("outer flank", "")
	radii(l.detail, e.OuterConvexRadiusMM, e.OuterConcaveRadiusMM)
}

func (l *list) forces(f profile.Forces, speedRPM float64) {
	l.add("least force", at("%.2f N", f.LeastForceN))
	if !f.LiftsOff {
		l.add("greatest force", at("%.2f N", f.GreatestForceN))
		l.add("greatest normal force", at("%.2f N", f.GreatestNormalForceN))
	}
	if f.Groove != nil {
		l.groove(*f.Groove)
	} else {
		l.add("lifts off", liftoff(f.LiftoffRPM))
		l.add("least preload", fmt.Sprintf("%.2f N for %.6g rpm, with no margin", f.LeastPreloadN, speedRPM))
	}
	if f.LiftsOff {
		l.add("other forces", "not known, because the follower leaves the cam")
		return
	}
	l.add("peak torque", at("%.4g N·m", f.PeakTorqueNm))
	l.add("RMS torque", fmt.Sprintf("%.4g N·m", f.RMSTorqueNm))
	if f.ContactStressMPa != nil {
		l.add("contact stress", at("%.1f MPa", *f.ContactStressMPa))
	}
}

func liftoff(speedRPM float64) string {
	switch {
	case math.IsInf(speedRPM, 0):
		return "at no speed"
	case speedRPM == 0:
		return "at any speed"
	}
	return fmt.Sprintf("above %.1f rpm, if rigid", speedRPM)
}

func (l *list) groove(g profile.GrooveForces) {
	load := func(f *profile.FlankLoad) string {
		switch {
		case f == nil:
			return "no load"
		case f.ContactStressMPa == nil:
			return at("%.2f N", f.NormalForceN)
		}
		return at("%.2f N", f.NormalForceN) + ", " + at("%.1f MPa", *f.ContactStressMPa)
	}
	l.detail("on the inner flank", load(g.Inner))
	l.detail("on the outer flank", load(g.Outer))
	angles := map[bool][]string{}
	for _, c := range g.Crossovers {
		angles[c.ToOuter] = append(angles[c.ToOuter], fmt.Sprintf("%.1f°", c.AngleDeg))
	}
	if len(g.Crossovers) == 0 {
		l.add("roller crosses over", "nowhere")
		return
	}
	l.add("roller crosses over", fmt.Sprintf("%d times in a turn", len(g.Crossovers)))
	l.detail("to the outer flank", "at "+firstOf(angles[true]))
	l.detail("to the inner flank", "at "+firstOf(angles[false]))
}

// firstOf keeps a rough table's many angles to one line.
func firstOf(angles []string) string {
	const most = 8
	if len(angles) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(angles[:most], ", "), len(angles)-most)
	}
	return strings.Join(angles, ", ")
}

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
