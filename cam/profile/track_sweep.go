package profile

import (
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// A sweep is the one construction behind a barrel and a roller gear. The point of a roller's
// axis that lies ρ from its carrier is
//
//	A = (C − ρ·cos φ, 0, z + ρ·sin φ)
//
// A roller gear's program turns φ. A barrel's slides z, with the carrier on its surface.
type sweep struct {
	*turn
	centreMM      float64 // C
	rollerMM      float64 // radius
	rootMM, tipMM float64 // ρ at the roller's ends
	turret                // zero for a barrel
}

// A turret has its angles in radians. Its rollers are numbered without end, in the direction of φ.
type turret struct {
	rollers        int
	steps          int     // by how many rollers it goes on in a turn of the cam
	start, perUnit float64 // φ of roller 0 at position 0, and what a unit of stroke adds
	pitch          float64
	faceMM         float64 // half the blank's width
	reach          float64 // at a greater φ, a roller is clear of the blank
	inertiaKgM2    float64
}

func (t *turret) hasTurret() bool { return t.rollers != 0 }

// angle returns φ of roller 0.
func (t *turret) angle(s cam.State) float64 { return t.start + t.perUnit*s.S }

func (w *sweep) middleMM() float64 { return (w.rootMM + w.tipMM) / 2 }

// throatMM is the radius of a roller gear's waist. It passes through the
// edges of the rollers' roots, so that the flanks bear on their whole length.
func (w *sweep) throatMM() float64 { return math.Hypot(w.rootMM, w.rollerMM) }

// setReach finds where all of a roller lies beyond z = faceMM: ρ·sin φ − r·cos φ at its root.
func (w *sweep) setReach(faceMM float64) error {
	if faceMM >= w.rootMM {
		most := 2 * (w.rootMM - (faceMM - w.faceMM))
		return &InputError{"BlankWidthMM", 2 * w.faceMM,
			fmt.Sprintf("less than %.6g mm, or a longer arm, so that the rollers can leave the cam", most)}
	}
	w.reach = math.Atan2(w.rollerMM, w.rootMM) + math.Asin(faceMM/w.throatMM())
	return nil
}

// inReach returns the first and the last of the rollers that may touch the blank.
func (w *sweep) inReach(s cam.State) (first, last int) {
	if !w.hasTurret() {
		return 0, 0
	}
	angle := w.angle(s)
	return int(math.Ceil((-w.reach - angle) / w.pitch)), int(math.Floor((w.reach - angle) / w.pitch))
}

// A pose is a roller's place, with its derivatives by cam angle.
type pose struct {
	z, slide, slideRate float64
	sin, cos            float64 // of φ
	swing, swingRate    float64
}

func (w *sweep) pose(s cam.State, roller int) pose {
	if !w.hasTurret() {
		return pose{z: s.S, slide: s.V, slideRate: s.A, cos: 1}
	}
	sin, cos := math.Sincos(w.angle(s) + w.pitch*float64(roller))
	return pose{sin: sin, cos: cos, swing: w.perUnit * s.V, swingRate: w.perUnit * s.A}
}

// driven returns the pose of the roller nearest to the centre line.
func (w *sweep) driven(s cam.State) pose {
	if !w.hasTurret() {
		return w.pose(s, 0)
	}
	return w.pose(s, int(math.Round(-w.angle(s)/w.pitch)))
}

// A contact is how a point of the roller's axis passes over the cam, for each radian of cam angle.
type contact struct {
	speed    float64 // |v|
	sin, cos float64 // of the pressure angle
	bend     float64 // how fast the flank's normal turns about the roller's axis
	twist    float64 // how fast that axis tilts towards the normal
}

// velocity returns the parts of v along the roller's travel, and round the camshaft.
func (w *sweep) velocity(p *pose, alongMM float64) (travel, round float64) {
	return p.slide + alongMM*p.swing, w.centreMM - alongMM*p.cos
}

func (w *sweep) contact(p pose, alongMM float64) contact {
	travel, round := w.velocity(&p, alongMM)
	speed := math.Sqrt(travel*travel + round*round)
	sin, cos := travel/speed, round/speed
	steepening := (cos*(p.slideRate+alongMM*p.swingRate) - sin*alongMM*p.sin*p.swing) / speed
	return contact{speed, sin, cos, p.sin - steepening, p.swing*cos + p.cos*sin}
}

// A frame is a pose in the cam's own coordinates.
type frame struct {
	pose
	carrier              Vertex
	axis, travel, across Vertex // of length 1
}

func (w *sweep) frame(p pose, angleDeg float64) frame {
	sin, cos := math.Sincos(angleDeg * radPerDeg)
	onCam := func(x, z float64) Vertex { return Vertex{x * cos, -x * sin, z} }
	return frame{p, onCam(w.centreMM, p.z), onCam(-p.cos, p.sin), onCam(p.sin, p.cos), Vertex{sin, cos, 0}}
}

// point returns the place that lies alongMM down the roller's axis, and asideMM along the flank's normal.
func (w *sweep) point(f *frame, alongMM, asideMM float64) Vertex {
	travel, round := w.velocity(&f.pose, alongMM)
	k := asideMM / math.Sqrt(travel*travel+round*round)
	return f.carrier.plus(alongMM, f.axis).plus(k*round, f.travel).plus(k*travel, f.across)
}
