package sizing

import (
	"math"

	"github.com/camdrive/camdrive/internal/rollermesh"
)

// MountingBacklash estimates the backlash in mm that mounting error leaves:
//
//	b = 0.8 · (p + r)
//
// p is the parallelism of the rack's tooth tips, or the run-out of a ring's,
// and r the pinion's run-out. It covers the mesh alone, not the machine's
// flexing.
//
// Source: the mounting notes of Kamo and RAS.
func MountingBacklash(parallelismMM, pinionRunoutMM float64) (float64, error) {
	var c checker
	c.nonNegative("parallelismMM", parallelismMM)
	c.nonNegative("pinionRunoutMM", pinionRunoutMM)
	return result(c, rollermesh.BacklashPerGap*(parallelismMM+pinionRunoutMM))
}

// CentreBacklash estimates the backlash in mm from a centre distance that is
// offsetMM longer than nominal:
//
//	b = 0.8 · max(Δ, 0)
//
// The vendor allows Δ from −0.02 to 0.1 mm, and anything else is an error. From
// −0.01 to 0 is the proper preload.
//
// Source: Kamo, notes on preload.
func CentreBacklash(offsetMM float64) (float64, error) {
	var c checker
	c.require(offsetMM >= -0.02 && offsetMM <= 0.1, "offsetMM", offsetMM, "a number from -0.02 to 0.1")
	return result(c, rollermesh.BacklashPerGap*max(offsetMM, 0))
}

// JoinedRing is a ring or an arc built from segments.
type JoinedRing struct {
	AccuracyUM      float64 // ± transmission accuracy of one segment, in µm
	Joints          int     // one fewer than the segments of an arc; as many in a full circle
	PitchDiameterMM float64
}

// RingAccuracy is a ± transmission error.
type RingAccuracy struct {
	ErrorUM     float64 // along the pitch circle, in µm
	ErrorArcsec float64
}

// Accuracy returns the transmission accuracy over all the segments:
//
//	e = e₀ + 10 µm · joints
//
// and the angle that e subtends on the pitch circle. It is a guide, for
// segments joined with the vendor's jig.
//
// Source: Kamo, accuracy specifications.
func (r JoinedRing) Accuracy() (RingAccuracy, error) {
	var c checker
	c.nonNegative("AccuracyUM", r.AccuracyUM)
	c.count("Joints", r.Joints, 0)
	c.positive("PitchDiameterMM", r.PitchDiameterMM)
	um := r.AccuracyUM + 10*float64(r.Joints)
	return result(c, RingAccuracy{um, um / 1000 / (math.Pi * r.PitchDiameterMM) * 360 * 3600})
}
