package tablefile

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
)

func (t *table) program() (cam.Program, error) {
	switch {
	case t.Tolerance > 0: // asks for the fit, whatever the table says of its spans
	case len(t.used) == 4:
		return t.programWithDerivatives()
	case slices.Contains(t.straight, true):
		return splineWithStraightSpans(t.Points, t.straight)
	case t.NoFit, t.straight != nil:
		return cam.NewSpline(t.Points)
	}
	fit, err := cam.FitPoints(t.Points, cam.FitOptions{Tolerance: t.Tolerance, Unit: t.Unit})
	return t.take(fit), err
}

// programWithDerivatives falls back on a fit if the rounding of y makes the quintics ring, and the fit
// bears out the table's own accelerations.
func (t *table) programWithDerivatives() (cam.Program, error) {
	program, err := cam.NewQuinticSpline(t.Points)
	if err != nil || t.NoFit || t.keepsAcceleration(program) {
		return program, err
	}
	fit, err := cam.FitPoints(t.Points, cam.FitOptions{Unit: t.Unit})
	if err != nil || !fit.Smoothed || fit.Rounding == 0 || !t.keepsAcceleration(fit.Program) {
		return program, nil
	}
	t.note(NoteUnusedColumns, "The columns v and a are not used, because y has too few digits to agree with them.")
	return t.take(fit), nil
}

// take keeps what a fit says, and returns its motion.
func (t *table) take(fit cam.Fit) cam.Program {
	t.assumptions, t.notes = append(t.assumptions, fit.Assumptions...), append(t.notes, fit.Notes...)
	t.Residual = fit.Residual
	return fit.Program
}

// keepsAcceleration reports whether the acceleration between the rows stays near the greatest that they give.
func (t *table) keepsAcceleration(program cam.Program) bool {
	const degreeASecond = 1.0 / 6 // rpm
	var stated, between float64
	for i, p := range t.Points[1:] {
		// An error in y shows most a fifth of the way along a quintic.
		m, _ := program.Motion(degreeASecond, 0.8*t.Points[i].AngleDeg+0.2*p.AngleDeg)
		stated, between = max(stated, math.Abs(p.Curvature)), max(between, math.Abs(m.Acceleration))
	}
	return between <= 1.15*stated
}

// noteDoubts tells of a table that can be read, but perhaps not as it was meant.
func (t *table) noteDoubts(program cam.Program) {
	var widest, travel, bySlopes float64
	for i, p := range t.Points[1:] {
		before := t.Points[i]
		width := p.AngleDeg - before.AngleDeg
		widest, travel = max(widest, width), travel+math.Abs(p.Position-before.Position)
		bySlopes += width * math.Abs(p.Slope+before.Slope) / 2
	}
	if advance := program.Advance(); advance != 0 {
		t.note(NoteAdvance, "The table ends %.6g from where it began, so it advances by that in each turn.", advance)
	}
	gap := t.Points[0].AngleDeg + 360 - t.Points[len(t.Points)-1].AngleDeg
	isLobe := func(a cam.Assumption) bool { return a.ID == cam.AssumedBaseCircle }
	if gap > 1.5*widest && !slices.ContainsFunc(t.assumptions, isLobe) {
		t.note(NoteGap, "The table leaves out the last %.6g°. There the follower goes back to the first row.", gap)
	}
	if travel > 0 && bySlopes > 5*travel {
		const text = "Column v is about %.0f times the slope of y. It must be per unit of x, not per radian or second."
		t.note(NoteSlopeScale, text, bySlopes/travel)
	}
}
