package profile

import (
	"cmp"
	"fmt"
	"math"
)

// A Pinion is a ring of rollers. Its pitch circle, which rolls without slip on
// its mate's, has the radius Rollers·PitchMM/2π. The rollers stand a little
// inside that circle: on it or beyond, they undercut the teeth.
type Pinion struct {
	Rollers              int     // from 3 to 1000
	RollerCircleRadiusMM float64 // through the rollers' centres
	RollerDiameterMM     float64
	PitchMM              float64 // from tooth to tooth, along the pitch line or circle
}

func (p Pinion) check() error {
	if err := cmp.Or(
		check.Within("Rollers", float64(p.Rollers), 3, 1000),
		checkLength("RollerCircleRadiusMM", p.RollerCircleRadiusMM),
		checkLength("RollerDiameterMM", p.RollerDiameterMM),
		checkLength("PitchMM", p.PitchMM),
	); err != nil {
		return err
	}
	room := min(p.PitchMM, 2*p.RollerCircleRadiusMM*math.Sin(math.Pi/float64(p.Rollers)))
	if p.RollerDiameterMM >= room {
		allowed := fmt.Sprintf("less than %.6g mm, to leave room between the rollers", room)
		return &InputError{"RollerDiameterMM", p.RollerDiameterMM, allowed}
	}
	return nil
}

// pitchRadius is that of a wheel with so many teeth or rollers.
func (p Pinion) pitchRadius(teeth int) float64 { return float64(teeth) * p.PitchMM / (2 * math.Pi) }

// mostTeeth bounds a rack or a ring.
const mostTeeth = 100_000

// A Rack is the straight mate of a pinion. Its pitch line is the x axis and its
// teeth point up. It runs from x = 0 to Teeth·PitchMM, and ends in the middle of
// a tooth space, so that two racks butt. A roller is in full mesh when the
// pinion's centre is over the middle of a space.
type Rack struct {
	Pinion      Pinion
	Teeth       int     // from 1 to 100000
	TipHeightMM float64 // of the tips above the pitch line
	BackMM      float64 // metal under the roots; 0 gives one pitch
}

func (r Rack) gear() (gear, error) {
	err := check.Within("Teeth", float64(r.Teeth), 1, mostTeeth)
	if r.BackMM != 0 {
		err = cmp.Or(err, checkLength("BackMM", r.BackMM))
	}
	if err = cmp.Or(r.Pinion.check(), err); err != nil {
		return gear{}, err
	}
	return newGear(r.Pinion, 0, r.TipHeightMM)
}

// A Ring is the round mate of a pinion, centred on the origin, with the middle
// of a tooth space on the +y axis. A roller is in full mesh there when the
// pinion's centre is on that axis.
//
// The pitch sets the centre distance. For a distance C that a catalog gives, it
// is 2π·C/(Teeth + Rollers), or 2π·C/(Teeth − Rollers) for an internal ring.
type Ring struct {
	Pinion      Pinion
	Teeth       int     // from 3 to 100000; for an internal ring, more than the rollers
	TipHeightMM float64 // of the tips beyond the pitch circle, towards the pinion
	Internal    bool    // the teeth point inwards, and the pinion runs inside
}

func (r Ring) gear() (gear, error) {
	fewest, side := 3.0, 1.0
	if r.Internal {
		fewest, side = float64(r.Pinion.Rollers)+1, -1
	}
	if err := cmp.Or(r.Pinion.check(), check.Within("Teeth", float64(r.Teeth), fewest, mostTeeth)); err != nil {
		return gear{}, err
	}
	return newGear(r.Pinion, side/r.Pinion.pitchRadius(r.Teeth), r.TipHeightMM)
}
