package profile

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
)

// A Barrel is a cylinder with a groove round it, which slides a roller along the camshaft.
// The roller's axis lies along x, at the height z that the program gives, in millimetres.
type Barrel struct {
	Program          cam.Program // one that closes, not one that advances
	RadiusMM         float64     // of the cylinder
	RollerDiameterMM float64
	DepthMM          float64 // the length of the roller, and so the depth of the groove

	MaxWork int // as in [Plate]
}

// A RollerGear is a globoidal cam. It turns a turret whose rollers stand out like spokes.
// The turret's axis is parallel to y, through x = ShaftDistanceMM. In the program's first
// dwell, or at cam angle 0 if it has none, two rollers stand astride the x axis.
type RollerGear struct {
	// Program has its strokes in degrees. In one turn it advances by a whole number of rollers, or by none.
	Program          cam.Program
	ShaftDistanceMM  float64
	ArmLengthMM      float64 // from the turret's axis to the middle of a roller
	Rollers          int     // from 3 to 100
	RollerDiameterMM float64
	DepthMM          float64 // the length of a roller

	// RightHand makes a rise carry the rollers towards −z, in a right-hand thread. Else they go towards +z.
	RightHand bool
	// BlankWidthMM is the length of the cam along its shaft. With 0 its faces lie just inside the outer
	// edges of the two rollers in the dwell. A cam so narrow that it would let go of the turret is refused.
	BlankWidthMM float64
	// TurretInertiaKgM2 is that of the turret and all that it carries. It adds to the load in [Track.Forces].
	TurretInertiaKgM2 float64

	MaxWork int // as in [Plate]
}

// A Track is the groove of a [Barrel] or a [RollerGear] that can be made. It cannot be changed.
//
// The camshaft is the z axis, and turns anticlockwise, seen from +z. The follower stands on +x.
// Points are in the cam's own frame, as it stands at cam angle 0.
//
// Let A be a point on the roller's axis, u that axis's direction, and v = ∂A/∂θ − ẑ × A its velocity
// over the cam. A roller of radius r touches the two flanks at
//
//	Rz(−θ)·(A ± r·n)    n = u × v/|u × v|
//
// The pressure angle lies between n and the roller's travel.
type Track struct{ sweep sweep }

// Track checks the cam. If it cannot be made, the error is an [*UndercutError].
func (b Barrel) Track() (Track, error) {
	t, err := newTurn(b.Program, b.MaxWork)
	err = cmp.Or(err, checkNoAdvance(b.Program, "a barrel cam"), checkStrokes(b.Program, "mm"),
		checkLength("RadiusMM", b.RadiusMM), checkRoller(b.RollerDiameterMM, b.DepthMM),
		check.Require(b.DepthMM < b.RadiusMM, "DepthMM", b.DepthMM, "less than the barrel's radius"),
		check.Require(b.RollerDiameterMM < 2*b.RadiusMM, "RollerDiameterMM", b.RollerDiameterMM,
			"less than the barrel's diameter"))
	if err == nil {
		err = checkTravel(t.travel)
	}
	if err != nil {
		return Track{}, err
	}
	return newTrack(sweep{turn: t, centreMM: b.RadiusMM, rollerMM: b.RollerDiameterMM / 2, tipMM: b.DepthMM})
}

// Track checks the cam. If it cannot be made, the error is an [*UndercutError].
func (g RollerGear) Track() (Track, error) {
	t, err := newTurn(g.Program, g.MaxWork)
	if err = cmp.Or(err, checkStrokes(g.Program, "deg"), g.checkSizes()); err != nil {
		return Track{}, err
	}
	w := sweep{
		turn: t, centreMM: g.ShaftDistanceMM, rollerMM: g.RollerDiameterMM / 2,
		rootMM: g.ArmLengthMM - g.DepthMM/2, tipMM: g.ArmLengthMM + g.DepthMM/2,
	}
	if w.turret, err = g.turret(t); err != nil {
		return Track{}, err
	}
	if err := w.setFaces(g.BlankWidthMM); err != nil {
		return Track{}, err
	}
	return newTrack(w)
}

// turret checks that the program suits the rollers, and places them.
func (g RollerGear) turret(t *turn) (turret, error) {
	pitchDeg, advance := 360/float64(g.Rollers), g.Program.Advance()
	steps := math.Round(advance / pitchDeg)
	if err := cmp.Or(
		check.Require(math.Abs(advance-steps*pitchDeg) < 1e-6 && math.Abs(advance) < 361,
			"the program's advance", advance,
			fmt.Sprintf("a multiple of 360/%d degrees, the angle between the rollers, up to 360", g.Rollers)),
		checkSwing(t.travel, advance),
	); err != nil {
		return turret{}, err
	}
	pitch, perUnit := pitchDeg*radPerDeg, radPerDeg
	if g.RightHand {
		perUnit, steps = -perUnit, -steps
	}
	// Two rollers stand astride the x axis in the first dwell, or with none at cam angle 0.
	dwell := t.stretches[max(0, slices.IndexFunc(t.stretches, func(s stretch) bool { return s.still }))]
	return turret{
		rollers: g.Rollers, steps: int(steps), pitch: pitch, perUnit: perUnit,
		start:       math.Remainder(-perUnit*dwell.states[0].S, pitch) - pitch/2,
		inertiaKgM2: g.TurretInertiaKgM2,
	}, nil
}

// setFaces gives a roller gear's blank its width, or with 0 the usual one.
func (w *sweep) setFaces(widthMM float64) error {
	sin, cos := math.Sincos(w.pitch / 2)
	// A face at the roller's very edge would leave a loose sliver of the outer wall.
	w.faceMM = cmp.Or(widthMM/2, w.rootMM*sin+0.9*w.rollerMM*cos)
	if err := w.setReach(w.faceMM); err != nil || widthMM == 0 {
		return err
	}
	// One roller must meet a rib before the last one leaves it, so the cam must span the pitch at its waist.
	leastMM := math.Ceil(200*w.throatMM()*sin) / 100
	return check.Require(widthMM >= leastMM, "BlankWidthMM", widthMM,
		fmt.Sprintf("%g mm or more, so that the cam always holds the turret both ways", leastMM))
}

func (g RollerGear) checkSizes() error {
	tipMM := g.ArmLengthMM + g.DepthMM/2
	return cmp.Or(
		checkLength("ShaftDistanceMM", g.ShaftDistanceMM),
		checkLength("ArmLengthMM", g.ArmLengthMM),
		check.Within("Rollers", float64(g.Rollers), 3, 100),
		checkRoller(g.RollerDiameterMM, g.DepthMM),
		check.Require(g.DepthMM < 2*g.ArmLengthMM, "DepthMM", g.DepthMM, "less than twice the arm"),
		check.Require(g.ShaftDistanceMM > tipMM, "ShaftDistanceMM", g.ShaftDistanceMM,
			fmt.Sprintf("more than %.6g mm, at which the rollers reach the camshaft's axis", tipMM)),
		check.Within("BlankWidthMM", g.BlankWidthMM, 0, longestMM),
		check.Within("TurretInertiaKgM2", g.TurretInertiaKgM2, 0, 1e9),
	)
}

func checkRoller(diameterMM, depthMM float64) error {
	return cmp.Or(checkLength("RollerDiameterMM", diameterMM), checkLength("DepthMM", depthMM))
}

func newTrack(w sweep) (Track, error) {
	if err := w.checkUndercut(); err != nil {
		return Track{}, err
	}
	return Track{w}, nil
}

// working returns a copy of the sweep with a scratch and a count of work of its own,
// so that many goroutines can share a Track.
func (t Track) working() (sweep, error) {
	w := t.sweep
	if w.turn == nil {
		return w, fmt.Errorf("%w: the Track is not from a Barrel or a RollerGear", ErrInput)
	}
	own := *w.turn
	own.values, w.turn = nil, &own
	return w, nil
}

// TrackExtremes are what a barrel or a roller-gear cam is judged by.
type TrackExtremes struct {
	// PressureAngleDeg is the greatest over the roller's length, which is at its tip. In a roller
	// gear it is that of the roller nearest to the centre line: the one that crosses it in an index.
	PressureAngleDeg Extreme `json:"pressure_angle_deg"`
	// MiddlePressureAngleDeg is the same at the middle of the roller, as handbooks give it.
	MiddlePressureAngleDeg Extreme `json:"middle_pressure_angle_deg"`
	// LargestRollerMM is the diameter at which a roller would begin to undercut a flank.
	LargestRollerMM Extreme `json:"largest_roller_mm"`
	// ThinnestRibMM is the least metal between two rollers, and nil for a barrel. It may be too high by
	// about 1% of a roller's radius, and too low where the thinnest place lies just beyond a face.
	ThinnestRibMM *Extreme `json:"thinnest_rib_mm,omitempty"`

	Blank Blank `json:"blank"`
}

// A Blank is the turned part in which a track is cut. It is a cylinder about the z axis, and
// for a roller gear has a hollow waist: an arc about the turret's axis.
type Blank struct {
	RadiusMM       float64 `json:"radius_mm"` // the greatest
	ThroatRadiusMM float64 `json:"throat_radius_mm,omitempty"`
	// FromZMM and ToZMM are a roller gear's faces. A barrel's groove lies between them, and needs a wall beyond each.
	FromZMM float64 `json:"from_z_mm"`
	ToZMM   float64 `json:"to_z_mm"`
}

// Extremes searches the turn for the steepest, the sharpest and the thinnest places.
func (t Track) Extremes() (TrackExtremes, error) {
	w, err := t.working()
	if err != nil {
		return TrackExtremes{}, err
	}
	steepest := func(alongMM float64) Extreme {
		return w.greatest(func(s cam.State) float64 {
			c := w.contact(w.driven(s), alongMM)
			return math.Atan2(math.Abs(c.sin), c.cos) / radPerDeg
		})
	}
	e := TrackExtremes{
		PressureAngleDeg: steepest(w.tipMM), MiddlePressureAngleDeg: steepest(w.middleMM()),
		LargestRollerMM: w.largestRoller(), Blank: w.blank(),
	}
	if w.hasTurret() {
		e.ThinnestRibMM = new(w.thinnestRib())
	}
	if w.err != nil {
		return TrackExtremes{}, w.err
	}
	return e, nil
}

func (w *sweep) blank() Blank {
	if !w.hasTurret() {
		return Blank{RadiusMM: w.centreMM, FromZMM: w.lowest - w.rollerMM, ToZMM: w.lowest + w.travel + w.rollerMM}
	}
	throat := w.throatMM()
	return Blank{w.centreMM - math.Sqrt(throat*throat-w.faceMM*w.faceMM), throat, -w.faceMM, w.faceMM}
}
