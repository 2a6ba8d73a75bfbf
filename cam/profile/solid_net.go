package profile

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
)

// A net says where a solid has its vertices: on rails that run along the groove, at cam angles.
//
// A triangle of sides Δθ and Δs strays from a surface by at most (a·Δθ² + 2b·Δθ·Δs + c·Δs²)/8, where
// a, b and c are the second derivatives along the normal. Each term has a share of the tolerance.
type net struct {
	anglesDeg []float64 // from 0 to below 360
	rails     []rail    // down one flank, across the floor and up the other
	ridged    bool      // see [sweep.ridgeMM]
}

// The rest of the tolerance is for the rounding in an STL file.
const lengthwiseShare, twistShare, crosswiseShare = 0.35, 0.35, 0.2

// ridgeShare takes the place of the last two shares at a ridge, where the strips are narrow.
const ridgeShare = twistShare + crosswiseShare

// A rail is a place on the roller, as in [sweep.point].
type rail struct {
	alongMM, asideMM float64
	onFloor          bool // then it lies deeper than the roller's end; see [floorFinder]
}

// warp bounds the second derivatives of a groove's surface at one cam angle.
type warp struct {
	lengthwise, twist float64 // a and b
	flank             float64 // c on the flanks
	// These give c on the floor: its depth per mm along the rim, and the angle from the flank's contact to
	// the diameter about which the roller's end tilts.
	rimSlope, dish, skew float64
	ridgeMM              float64 // see [sweep.ridgeMM]
}

func (a warp) max(b warp) warp {
	return warp{
		max(a.lengthwise, b.lengthwise), max(a.twist, b.twist), max(a.flank, b.flank),
		max(a.rimSlope, b.rimSlope), max(a.dish, b.dish), max(a.skew, b.skew), max(a.ridgeMM, b.ridgeMM),
	}
}

func (w *sweep) warpAt(s cam.State) (most warp) {
	r := w.rollerMM
	for roller, last := w.inReach(s); roller <= last; roller++ {
		p := w.pose(s, roller)
		tilting := p.swing*p.swing + p.cos*p.cos // the square of how fast the roller's axis tilts
		for _, alongMM := range [...]float64{w.rootMM, w.tipMM} {
			c := w.contact(p, alongMM)
			twist, bend := math.Abs(c.twist), math.Abs(c.bend)
			skewing := p.sin - c.bend + (p.swingRate*p.cos+p.swing*p.swing*p.sin)/tilting
			// A vertex moves over the roller as the cam turns, and so faster over the cam than the axis does.
			stretch := 1 + r*max(bend, math.Abs(skewing))/c.speed
			most = most.max(warp{
				lengthwise: math.Sqrt(bend*bend+tilting)*c.speed*stretch*stretch + r*twist*twist,
				twist:      twist * stretch,
				flank:      r * twist * twist / (c.speed * c.speed),
				rimSlope:   r * twist / c.speed,
				dish:       math.Sqrt(tilting) / c.speed,
				skew:       1 - (p.cos*c.cos-p.swing*c.sin)/math.Sqrt(tilting),
			})
		}
		most.ridgeMM = max(most.ridgeMM, w.ridgeMM(p))
	}
	return most
}

// ridgeMM returns how far from the middle of the floor a sharp ridge may stand, or 0. On a steep
// roller gear the floor is hollow along the groove. The roller's end then cuts it with both the
// front and the back of its rim, and the two cuts meet in a ridge.
func (w *sweep) ridgeMM(p pose) float64 {
	travel, round := w.velocity(&p, w.tipMM)
	// The end tilts forwards and sideways at these rates, each times its speed.
	forwards, sideways := p.cos*round-p.swing*travel, math.Abs(p.swing*round+p.cos*travel)
	rate := p.sin*p.swing*(w.tipMM*p.cos-round) - 2*travel*p.swingRate
	change := math.Abs(rate) * w.rollerMM / math.Hypot(travel, round) // in forwards, while a radius goes by
	if forwards > change {
		return 0
	}
	return w.rollerMM * min(1, 0.05+change/(2*sideways))
}

// net reports false if so many triangles are surely too few.
func (w *sweep) net(toleranceMM float64, triangles int) (n net, ok bool) {
	const widestDeg = 3 // which bounds the twist of the lid
	gridDeg, warps := w.warps()
	var most warp // of the turn; its twist is times the step in cam angle
	cell := 0
	for fromDeg := 0.0; fromDeg < 360; {
		for cell+2 < len(gridDeg) && gridDeg[cell+1] <= fromDeg {
			cell++
		}
		// The step shrinks for each cell of the grid that it comes to.
		here, stepDeg := warps[cell], float64(widestDeg)
		for i := cell + 1; i < len(gridDeg) && gridDeg[i-1] < fromDeg+stepDeg; i++ {
			here = here.max(warps[i])
			stepDeg = min(stepDeg, math.Sqrt(8*lengthwiseShare*toleranceMM/here.lengthwise)/radPerDeg)
		}
		here.twist *= stepDeg * radPerDeg
		most = most.max(here)
		n.anglesDeg = append(n.anglesDeg, fromDeg)
		if len(n.anglesDeg) > triangles/8 { // a net has more than four rails, each with two triangles a step
			return net{}, false
		}
		switch left := 360 - fromDeg; {
		case left <= stepDeg:
			fromDeg = 360
		case left < 2*stepDeg: // no sliver at the end
			fromDeg += left / 2
		default:
			fromDeg += stepDeg
		}
	}
	n.rails, ok = w.rails(most, toleranceMM, triangles/(2*len(n.anglesDeg)))
	n.ridged = most.ridgeMM > 0
	return n, ok
}

// warps returns the turn's grid of cam angles, and the warp at each.
func (w *sweep) warps() (gridDeg []float64, warps []warp) {
	for _, s := range w.stretches {
		gridDeg = append(gridDeg, s.anglesDeg...)
		var here warp
		for i, state := range s.states {
			if i == 0 || !s.still { // a dwell is the same all along
				here = w.warpAt(state)
			}
			warps = append(warps, here)
		}
	}
	return gridDeg, warps
}

// rails reports false if it needs more than so many.
func (w *sweep) rails(most warp, toleranceMM float64, limit int) (rails []rail, ok bool) {
	r, depthMM := w.rollerMM, w.tipMM-w.rootMM
	byTwist := 4 * twistShare * toleranceMM / most.twist
	byBend := func(c float64) float64 { return math.Sqrt(8 * crosswiseShare * toleranceMM / c) }

	strips := math.Ceil(depthMM / min(byTwist, byBend(most.flank), depthMM))
	if 2*strips > float64(limit) {
		return nil, false
	}
	for _, alongMM := range evenGrid(w.rootMM, w.tipMM, int(strips)) {
		rails = append(rails, rail{alongMM, r, false})
	}
	// The floor is measured by the angle x round the rim, from the flank. It is sharpest beside the flank.
	// With no twist it is flat, and needs only its middle.
	for x := 0.0; most.twist > 0; {
		sin, cos := math.Sincos(x)
		cosSkew := max(cos, 1-most.skew, 0.05)
		onRim := r * min(1, most.rimSlope/sin)
		onDiameter := r * r * sin * sin * most.dish * (1 - cosSkew*cosSkew) / cosSkew
		step := min(byBend(onRim+onDiameter), byTwist/(r*sin), 0.5)
		if most.ridgeMM > 0 { // a strip across the ridge strays by half its width times the slope
			step = min(step, max(math.Acos(most.ridgeMM/r)-x, 2*ridgeShare*toleranceMM/(most.rimSlope*r)))
		}
		if x += step; x >= math.Pi/2-1e-3 {
			break
		}
		if rails = append(rails, rail{w.tipMM, r * math.Cos(x), true}); 2*len(rails) > limit {
			return nil, false
		}
	}
	// The other half is the mirror image, about a rail in the middle of the floor.
	half := slices.Clone(rails)
	rails = append(rails, rail{w.tipMM, 0, true})
	for _, mirrored := range slices.Backward(half) {
		mirrored.asideMM = -mirrored.asideMM
		rails = append(rails, mirrored)
	}
	return rails, true
}
