package profile

import (
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/peak"
)

// A turn is a program cut into smooth stretches and sampled once, so that many
// cams can be tried on it.
type turn struct {
	program        cam.Program
	stretches      []stretch
	lowest, travel float64
	values         []float64 // scratch for greatest
	workLeft       int       // see spend
	err            error     // the first that the program gave, or errIntricate
}

// A stretch is a dwell, or a range of cam angles in which V and A do not step.
type stretch struct {
	anglesDeg []float64
	states    []cam.State // at those angles
	stepV     float64     // as it begins
	still     bool
}

// An Extreme is the worst value of a quantity, and the first cam angle that has it.
type Extreme struct {
	Value    float64 `json:"value"`
	AngleDeg float64 `json:"angle_deg"`
}

const (
	cellsPerSegment = 96
	// mostRefinements bounds the work on a law whose A is not the derivative of its V.
	mostRefinements = 4096
	// Beyond so many segments, as in a table, they share the cells and refinements.
	mostFullSegments = 64
	// insideDeg is far enough from a step that rounding cannot land on its other side.
	insideDeg = 1e-12
)

var errIntricate = fmt.Errorf(
	"%w: the cam is too intricate to work out; it needs gentler moves, or fewer, or a coarser tolerance", ErrInput)

// newTurn samples a program. A cam's MaxWork counts from then on, as the sampling has bounds of its own.
func newTurn(program cam.Program, maxWork int) (*turn, error) {
	joints, jumps := program.JointsDeg(), program.Jumps()
	if len(joints) == 0 {
		return nil, fmt.Errorf("%w: Program has no segments", ErrInput)
	}
	t := &turn{program: program, workLeft: math.MaxInt}
	share := min(1, mostFullSegments/float64(len(joints)))
	for i, from := range joints {
		end, begins := 360.0, cam.Jump{}
		if i+1 < len(joints) {
			end = min(joints[i+1], end)
		}
		// A step inside a segment cuts it. Steps that all but coincide count as one.
		for ; len(jumps) > 0 && jumps[0].AngleDeg < end; jumps = jumps[1:] {
			if at := jumps[0].AngleDeg; at > from+2*insideDeg {
				t.add(t.sample(from, at-insideDeg, share), begins)
				from, begins = at+insideDeg, cam.Jump{}
			}
			begins.StepV, begins.StepA = begins.StepV+jumps[0].StepV, begins.StepA+jumps[0].StepA
		}
		t.add(t.sample(from, max(from, end-insideDeg), share), begins)
	}
	highest := t.greatest(func(s cam.State) float64 { return s.S }).Value
	t.lowest = t.least(func(s cam.State) float64 { return s.S }).Value
	t.travel = highest - t.lowest
	if maxWork != 0 {
		t.workLeft = max(maxWork, 0)
	}
	return t, t.err
}

// at keeps any error in t.err, so that a search can take plain functions. Look there before giving out a result.
func (t *turn) at(angleDeg float64) cam.State {
	s, err := t.program.At(angleDeg)
	if t.err == nil {
		t.err = err
	}
	return s
}

// spend reports whether there is work left for so many points. Once there is
// none, searches and paths see a plain circle, and so end soon.
func (t *turn) spend(points int) bool {
	if t.workLeft -= points; t.workLeft < 0 && t.err == nil {
		t.err = errIntricate
	}
	return t.workLeft >= 0
}

// tracing is at, for the searches and paths whose length has no other bound.
func (t *turn) tracing(angleDeg float64) cam.State {
	if !t.spend(1) {
		return cam.State{S: t.lowest}
	}
	return t.at(angleDeg)
}

// path returns a curve over a stretch, from two functions of the cam angle that use [turn.tracing].
func (t *turn) path(s stretch, at, heading func(angleDeg float64) Point) path {
	return path{at: at, heading: heading, grid: s.anglesDeg, givenUp: func() bool { return t.err != nil }}
}

// add goes on with the last stretch if nothing parts the two, so that a table's
// points do not each cut the outline.
func (t *turn) add(s stretch, begins cam.Jump) {
	s.stepV = begins.StepV
	n := len(t.stretches)
	if n == 0 || begins != (cam.Jump{}) || s.still != t.stretches[n-1].still {
		t.stretches = append(t.stretches, s)
		return
	}
	last := &t.stretches[n-1]
	end := len(last.states) - 1
	last.anglesDeg = append(last.anglesDeg[:end], s.anglesDeg...)
	last.states = append(last.states[:end], s.states...)
}

// sample halves every cell whose change in V its A does not explain, and so
// finds a pulse of acceleration narrower than the even grid.
func (t *turn) sample(fromDeg, toDeg, share float64) stretch {
	cells := int(min(max(cellsPerSegment*share, 3*(toDeg-fromDeg), 2), cellsPerSegment))
	grid, states := evenGrid(fromDeg, toDeg, cells), make([]cam.State, cells+1)
	s := stretch{still: true}
	lift := 0.0
	for i, angleDeg := range grid {
		states[i] = t.at(angleDeg)
		lift = max(lift, math.Abs(states[i].S-states[0].S))
		s.still = s.still && states[i] == cam.State{S: states[0].S}
	}
	s.anglesDeg = append(make([]float64, 0, len(grid)), fromDeg)
	s.states = append(make([]cam.State, 0, len(grid)), states[0])

	// Where A passes through 0, it is judged against the size that it has in the rest of the stretch.
	widthRad := (toDeg - fromDeg) * radPerDeg
	sizeA, budget := lift/(widthRad*widthRad), int(mostRefinements*share)
	var extendTo func(angleDeg float64, b cam.State)
	extendTo = func(angleDeg float64, b cam.State) {
		last := len(s.states) - 1
		a, widthDeg := s.states[last], angleDeg-s.anglesDeg[last]
		meanA := (b.V - a.V) / (widthDeg * radPerDeg)
		if widthDeg > 1e-8 && budget > 0 && math.Abs(meanA-(a.A+b.A)/2) > 0.002*max(sizeA, math.Abs(meanA)) {
			budget--
			extendTo(angleDeg-widthDeg/2, t.at(angleDeg-widthDeg/2))
			extendTo(angleDeg, b)
			return
		}
		s.anglesDeg, s.states = append(s.anglesDeg, angleDeg), append(s.states, b)
	}
	for i := 1; i <= cells; i++ {
		extendTo(grid[i], states[i])
	}
	return s
}

// mean returns that of f over the turn, by the three-point Gauss–Legendre rule on each cell.
func (t *turn) mean(f func(cam.State) float64) float64 {
	sum := 0.0
	for _, s := range t.stretches {
		for i, to := range s.anglesDeg[1:] {
			mid, half := (s.anglesDeg[i]+to)/2, (to-s.anglesDeg[i])/2
			off := half * math.Sqrt(0.6)
			sum += half * (5*f(t.at(mid-off)) + 8*f(t.at(mid)) + 5*f(t.at(mid+off))) / 9
		}
	}
	return sum / 360
}

func (t *turn) rms(f func(cam.State) float64) float64 {
	return math.Sqrt(t.mean(func(s cam.State) float64 {
		x := f(s)
		return x * x
	}))
}

func (t *turn) least(f func(cam.State) float64) Extreme {
	e := t.greatest(func(s cam.State) float64 { return -f(s) })
	return Extreme{0 - e.Value, e.AngleDeg} // a bare minus would make −0 of 0
}

// greatest returns the peak of f over the turn.
func (t *turn) greatest(f func(cam.State) float64) Extreme {
	best := peak.None()
	for _, s := range t.stretches {
		if !t.spend(len(s.states) / 8) { // these states are at hand
			break
		}
		t.values = t.values[:0]
		for _, state := range s.states {
			t.values = append(t.values, f(state))
		}
		best = best.Raised(s.anglesDeg, t.values, func(angleDeg float64) float64 { return f(t.tracing(angleDeg)) })
	}
	return Extreme{best.Value, best.At}
}

// The directions in which velocity can step.
const (
	stepDown = -1 // a convex corner of the pitch curve
	stepUp   = +1 // a concave one
)

// corner returns the first angle at which velocity steps in a direction.
func (t *turn) corner(direction float64) (angleDeg float64, found bool) {
	i := slices.IndexFunc(t.stretches, func(s stretch) bool { return s.stepV*direction > 0 })
	if i < 0 {
		return 0, false
	}
	return t.stretches[i].anglesDeg[0], true
}

// anyCorner returns the first step down, or else the first step up.
func (t *turn) anyCorner() (angleDeg float64, found bool) {
	if angleDeg, found := t.corner(stepDown); found {
		return angleDeg, true
	}
	return t.corner(stepUp)
}

func checkNoAdvance(program cam.Program, kind string) error {
	return check.Require(program.Advance() == 0, "the program's advance", program.Advance(),
		"0: on "+kind+" the follower must end the turn where it began")
}

func checkTravel(travelMM float64) error {
	return check.Within("the program's travel in mm", travelMM, 0, longestMM)
}

// checkSwing wants an arm or a turret to swing through less than half a turn, beyond what it advances.
func checkSwing(travelDeg, advanceDeg float64) error {
	return check.Require(travelDeg-math.Abs(advanceDeg) < 180, "the program's travel in degrees", travelDeg,
		"a swing of less than 180")
}

func checkStrokes(program cam.Program, want string) error {
	if unit := program.Unit(); unit != "" && unit != want {
		return fmt.Errorf("%w: the strokes are in %s, but this follower moves in %s", ErrInput, unit, want)
	}
	return nil
}
