package profile

import (
	"fmt"

	"github.com/camdrive/camdrive/cam"
)

// A Note tells of something that a user should know. Its ID never changes, where its Text may.
type Note = cam.Note

// The IDs of the notes on a plate cam.
const (
	NoteLiftsOff  = "lifts-off"
	NoteTinyBase  = "tiny-base"  // no limit sets the base circle, or it is next to nothing
	NoteSharpEdge = "sharp-edge" // the outline is almost undercut
	NoteThinWall  = "thin-wall"  // a base circle that was given leaves little metal round the bore
	NoteSteepFall = "steep-fall" // a groove's falls are steeper than its rises may be
)

// An Assumption says that input could be read in more than one way, and which way was taken. ID names
// the kind of guess, Affects names what it changes, Taken says what was taken, and Otherwise says how
// to ask for another reading.
type Assumption = cam.Assumption

// AssumedWall is the ID of the assumption that a wall of a quarter of the bore set the base circle.
const AssumedWall = "wall"

// noteSize tells of a cam that can be drawn, but hardly made.
func (r *PlateResult) noteSize(asked PlateRequest) {
	baseMM, wallMM := r.Plate.BaseRadiusMM, r.Plate.BaseRadiusMM-asked.BoreMM/2
	if r.BaseSetBy == SetByBore && asked.WallMM == 0 {
		r.Assumptions = append(r.Assumptions, Assumption{
			ID: AssumedWall, Affects: "base_radius_mm",
			Taken:     fmt.Sprintf("The wall round the bore is taken as %.4g mm, a quarter of the bore.", wallMM),
			Otherwise: "Give the wall's thickness to change it.",
		})
	}
	if hubMM := asked.hubMM(); baseMM < hubMM*(1-1e-12) {
		const text = "The wall round the bore is only %.4g mm. For %.4g mm, give a base radius of %.6g mm."
		r.note(NoteThinWall, text, wallMM, hubMM-asked.BoreMM/2, hubMM)
	}

	d, _ := r.Plate.disc() // it has been checked
	// A radius is judged against the cam's own size.
	smallMM := (baseMM + d.travel*d.mmPerUnit) / 20
	limited := asked.Limits != nil && asked.Limits.CurvatureRadiusMM != 0 // the user has said how sharp it may be
	edge, flank := r.Extremes.ConvexRadiusMM, "outline"
	if e := r.Extremes.OuterConvexRadiusMM; e != nil && e.Value < edge.Value {
		edge, flank = *e, "outer flank"
	}
	const cure = "Give the bore, or a larger base radius."
	switch {
	case r.BaseSetBy == SetByNothing:
		r.note(NoteTinyBase, "No limit sets the size of this cam, so its base radius is only %.4g mm. %s", baseMM, cure)
	case baseMM < smallMM && asked.BoreMM == 0:
		r.note(NoteTinyBase, "The base radius is only %.4g mm, which leaves no room for a shaft. %s", baseMM, cure)
	case edge.Value < smallMM && !limited:
		r.note(NoteSharpEdge, "The %s has a sharp edge at %.1f°, with a radius of %.3f mm. It will wear fast.%s",
			flank, edge.AngleDeg, edge.Value, sharpEdgeCure(d))
	case r.BaseSetBy == SetByUndercut:
		r.note(NoteSharpEdge, "The roller almost cuts a lobe off at its foot. Give a larger base radius.")
	}
}

func sharpEdgeCure(d disc) string {
	if _, found := d.corner(stepDown); found {
		return " A law that starts and ends at rest would round it."
	}
	return " Give a larger base radius, or a least radius of curvature."
}

// noteRunning tells of a follower that may leave the cam, or jam in it.
func (r *PlateResult) noteRunning(asked PlateRequest) {
	if f := r.Forces; f != nil && f.LiftsOff {
		const text = "The follower lifts off near %.1f°, so its greatest force, torque and stress are not known. " +
			"At this speed it needs a preload above %.2f N, or a roller in a groove."
		r.note(NoteLiftsOff, text, f.LeastForceN.AngleDeg, f.LeastPreloadN)
	}
	fall := r.Extremes.FallPressureAngleDeg
	if l := asked.Limits; asked.Groove && l != nil && l.PressureAngleDeg != 0 && fall.Value > l.PressureAngleDeg {
		r.note(NoteSteepFall, "A groove drives the falls too, so their pressure angle of %.1f° can jam the follower.",
			fall.Value)
	}
}

func (r *PlateResult) note(id, format string, values ...any) {
	r.Notes = append(r.Notes, Note{ID: id, Text: fmt.Sprintf(format, values...)})
}
