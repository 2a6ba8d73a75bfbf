package profile

import (
	"cmp"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// A Follower rides on a plate cam: a [TranslatingRoller], a [SwingingRoller], a
// [FlatFace] or a [KnifeEdge]. The camshaft is at the origin.
type Follower interface {
	// guide checks the follower for a program whose highest position is travel
	// above its lowest.
	guide(travel float64) (guide, error)
	// kind names the type in JSON.
	kind() string
}

// A TranslatingRoller slides along the line x = OffsetMM, above the camshaft,
// and rises in +y. Strokes are in millimetres. A positive offset lowers the
// pressure angle of the rise on a cam that turns anticlockwise.
type TranslatingRoller struct {
	RollerDiameterMM float64
	OffsetMM         float64
}

// A SwingingRoller is on an arm that pivots at (PivotDistanceMM, 0). The roller
// is above the x axis, and a rise swings it away from the camshaft. Strokes are
// in degrees.
type SwingingRoller struct {
	RollerDiameterMM float64
	PivotDistanceMM  float64 // from the camshaft
	ArmLengthMM      float64 // from the pivot to the roller's centre
}

// A FlatFace slides along the y axis, above the camshaft, with its face square
// to that axis. Strokes are in millimetres.
type FlatFace struct{}

// A KnifeEdge is a [TranslatingRoller] of no diameter. It follows any program,
// corners too, and its outline is its pitch curve; but it wears fast.
type KnifeEdge struct {
	OffsetMM float64
}

func (TranslatingRoller) kind() string { return "roller" }
func (SwingingRoller) kind() string    { return "swing" }
func (FlatFace) kind() string          { return "flat" }
func (KnifeEdge) kind() string         { return "knife" }

// A guide is a follower reduced to the motion of its trace point: the centre of
// its roller, the middle of its face, or its edge.
type guide struct {
	rollerMM  float64 // radius; 0 for a flat face or a knife edge
	flat      bool
	unit      string  // of the strokes
	mmPerUnit float64 // that the trace point moves
	// The prime radius, the trace point's least distance from the camshaft,
	// lies strictly between these.
	leastPrimeMM, mostPrimeMM float64
	// mount sets the follower on a prime radius, and returns its trace as a function of the lift above that.
	mount func(primeMM float64) func(lift cam.State) trace
}

// A trace is the trace point in the machine's frame, with its derivatives by cam
// angle and the direction in which it rises.
type trace struct{ at, velocity, acceleration, rise Point }

func (g guide) knife() bool { return g.rollerMM == 0 && !g.flat }

func sliding(rollerMM, offsetMM float64) guide {
	mount := func(primeMM float64) func(cam.State) trace {
		low := math.Sqrt((primeMM - offsetMM) * (primeMM + offsetMM))
		return func(lift cam.State) trace {
			return trace{Point{offsetMM, low + lift.S}, Point{0, lift.V}, Point{0, lift.A}, Point{0, 1}}
		}
	}
	return guide{
		rollerMM: rollerMM, unit: "mm", mmPerUnit: 1,
		leastPrimeMM: math.Abs(offsetMM), mostPrimeMM: math.Inf(1), mount: mount,
	}
}

func checkOffset(mm float64) error { return check.Within("OffsetMM", mm, -longestMM, longestMM) }

func (f TranslatingRoller) guide(travel float64) (guide, error) {
	return sliding(f.RollerDiameterMM/2, f.OffsetMM), cmp.Or(
		checkLength("RollerDiameterMM", f.RollerDiameterMM),
		checkOffset(f.OffsetMM),
		checkTravel(travel),
	)
}

func (FlatFace) guide(travel float64) (guide, error) {
	g := sliding(0, 0)
	g.flat = true
	return g, checkTravel(travel)
}

func (f KnifeEdge) guide(travel float64) (guide, error) {
	return sliding(0, f.OffsetMM), cmp.Or(checkOffset(f.OffsetMM), checkTravel(travel))
}

func (f SwingingRoller) guide(travel float64) (guide, error) {
	pivot, arm := f.PivotDistanceMM, f.ArmLengthMM
	// The arm's angle is taken from the line to the camshaft, and must stay
	// between 0° and 180°: at either it is on dead centre.
	mount := func(primeMM float64) func(cam.State) trace {
		low := math.Acos(max(-1, min(1, (pivot*pivot+arm*arm-primeMM*primeMM)/(2*pivot*arm))))
		return func(lift cam.State) trace {
			sin, cos := math.Sincos(low + lift.S*radPerDeg)
			out, rise := Point{-cos, sin}, Point{sin, cos}
			v, a := lift.V*radPerDeg, lift.A*radPerDeg
			return trace{
				Point{pivot, 0}.plus(out.times(arm)),
				rise.times(arm * v),
				rise.times(arm * a).minus(out.times(arm * v * v)),
				rise,
			}
		}
	}
	// From a greater prime radius, the swing would carry the arm past 180°.
	farthest := Point{pivot, 0}.plus(Point{arm, 0}.turned(travel * radPerDeg)).length()
	err := cmp.Or(
		checkLength("RollerDiameterMM", f.RollerDiameterMM),
		checkLength("PivotDistanceMM", pivot),
		checkLength("ArmLengthMM", arm),
		checkSwing(travel, 0),
	)
	return guide{
		rollerMM: f.RollerDiameterMM / 2, unit: "deg", mmPerUnit: arm * radPerDeg,
		leastPrimeMM: math.Abs(pivot - arm), mostPrimeMM: farthest, mount: mount,
	}, err
}

// isNil knows the nil pointers too, since a pointer to a follower is also a Follower.
func isNil(f Follower) bool {
	switch f {
	case nil, (*TranslatingRoller)(nil), (*SwingingRoller)(nil), (*FlatFace)(nil), (*KnifeEdge)(nil):
		return true
	}
	return false
}

func guideOf(f Follower, t *turn) (guide, error) {
	if isNil(f) {
		return guide{}, fmt.Errorf("%w: Follower is nil", ErrInput)
	}
	g, err := f.guide(t.travel)
	if err := checkStrokes(t.program, g.unit); err != nil {
		return guide{}, err
	}
	if lo, hi := g.baseRange(); err == nil && lo > hi {
		err = fmt.Errorf("%w: the follower %+v can reach no base circle", ErrInput, f)
	}
	return g, err
}

// baseRange returns the least and the greatest base radius that the follower can ride.
func (g guide) baseRange() (loMM, hiMM float64) {
	const clear = 1e-9 // of dead centre
	return max(g.leastPrimeMM*(1+clear)-g.rollerMM, shortestMM), min(g.mostPrimeMM*(1-clear)-g.rollerMM, longestMM)
}

func (g guide) checkBase(mm float64) error {
	if err := checkLength("BaseRadiusMM", mm); err != nil {
		return err
	}
	if lo, hi := g.baseRange(); mm < lo || mm > hi {
		allowed := fmt.Sprintf("a radius the follower can reach, between %.6g mm and %.6g mm", lo, hi)
		return &InputError{"BaseRadiusMM", mm, allowed}
	}
	return nil
}
