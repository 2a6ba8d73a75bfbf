package selection

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/guess"
)

// An Assumption says that a field of the duty may not mean what it was taken to mean. ID names
// the kind of guess, and Affects is the field's path, such as "bodies[0].diameter_mm". The
// sentence Taken says what was taken, and Otherwise how to ask for something else.
type Assumption = guess.Assumption

// The identifiers of assumptions. They never change.
const (
	AssumedRaised        = "raised-value"    // a value that would make the load too small was raised
	AssumedDefault       = "default-value"   // a field is not given, and its default makes the load smaller
	AssumedUnusual       = "unusual-value"   // a figure is far from any usual one, and may be in another unit
	AssumedBestRatio     = "best-ratio"      // each part has the gearbox that suits it best
	AssumedNoDrag        = "no-guide-drag"   // a coefficient of friction gives no drag on a vertical axis
	AssumedBiasActs      = "bias-acts"       // a spring or a cylinder never fails
	AssumedVerticalAxis  = "vertical-axis"   // a mass off the axis gives no unbalance
	AssumedPointOnAxis   = "point-on-axis"   // a point with no offset has no inertia
	AssumedPayloadAtRest = "payload-at-rest" // a payload is in a dwell, and in no move
)

// assume records an assumption, which is a warning too.
func (s *sheet) assume(id, field, taken, otherwise string) {
	a := Assumption{ID: id, Affects: field, Taken: taken, Otherwise: otherwise}
	s.assumptions, s.notes = append(s.assumptions, a), append(s.notes, a.String())
}

// usual has the sizes between which a field lies in all but the rarest machines, by its
// name or by its list and its name. A figure outside is most often in another unit.
// A limit of 0 is none. The figures are ours.
var usual = map[string]struct{ least, most float64 }{
	"mass_kg": {0.01, 200e3}, "bodies.mass_kg": {0, 200e3}, "payload_kg": {0, 200e3}, "counterweight_kg": {0, 200e3},
	"friction": {0, 1}, "service_factor": {0, 10}, "efficiency": {0.3, 0}, "density_kg_m3": {25, 23e3},

	"distance_mm": {4, 0}, "stroke_mm": {20, 0}, "travel_mm": {2, 0}, "lift_mm": {1, 0}, "bore_mm": {3, 0},
	"diameter_mm": {5, 0}, "inner_diameter_mm": {3, 0}, "length_mm": {5, 0}, "width_mm": {2, 0}, "height_mm": {0.5, 0},
	"offset_mm": {3, 0}, "payload_offset_mm": {3, 0}, "lead_mm": {10, 0},
	"load_diameter_m": {0, 20}, "friction_radius_m": {0, 10}, "work_radius_m": {0, 10}, "pitch_m": {0, 5},
	"crank_m": {0, 2}, "arm_m": {0, 2}, "sprocket_diameter_m": {0, 5},

	"speed_m_s": {0, 15}, "max_speed_m_s": {0, 30}, "speed_m_min": {6, 1000},
	"accel_m_s2": {0, 150}, "decel_m_s2": {0, 150},
	"ramp_s": {0.002, 60}, "accel_s": {0.002, 60}, "decel_s": {0.002, 60}, "index_s": {0.01, 60},

	"ratio": {0.5, 0}, "max_speed_rpm": {100, 50e3}, "thermal_time_s": {2, 20e3}, "rated_revolutions": {1e5, 0},
	"drive.inertia_kg_m2": {0, 2}, "gearbox_inertia_kg_m2": {0, 0.5}, "pinion_inertia_kg_m2": {0, 1},
}

// doubt says what in a duty may not be meant. A kind may add doubts about several fields together.
func (s *sheet) doubt(d Duty) {
	said := map[string]bool{}
	for leaf := range leavesOf(d) {
		name := leaf.Name
		if end := strings.IndexAny(leaf.Path, ".["); end > 0 { // bodies[2].mass_kg is bodies.mass_kg
			name = leaf.Path[:end] + "." + name
		}
		limits, listed := usual[name]
		if !listed {
			limits, listed = usual[leaf.Name]
		}
		if !listed || said[name] { // a slip that runs through a long list is said once
			continue
		}
		side, limit := "under", limits.least
		if size := math.Abs(leaf.Value.Float()); limits.most > 0 && size > limits.most {
			side, limit = "over", limits.most
		} else if size >= limits.least {
			continue
		}
		said[name] = true
		typed := leaf.Spelt(s.of.spellings[leaf.Path])
		taken := fmt.Sprintf("%s is taken as it stands, but it is seldom %s %s.",
			s.typedLeaf(leaf), side, withUnit(brief(typed.Of(limit)), typed.Unit))
		s.assume(AssumedUnusual, leaf.Path, taken, "Check the figure and its unit.")
	}
	if kind, ok := d.(interface{ doubt(*sheet) }); ok {
		kind.doubt(s)
	}
}

func (s *sheet) doubtFriction(friction, inclineDeg float64, instead string) {
	if friction > 0 && inclineDeg >= 85 {
		s.assume(AssumedNoDrag, "friction",
			"friction gives little or no drag on so steep an axis, since the weight does not press on the guides.",
			"Give the guides' drag as "+instead+", and 0 as friction.")
	}
}

func (s *sheet) doubtPoints(bodies []Body) {
	if i := slices.IndexFunc(bodies, func(b Body) bool { return b.Shape == "point" && b.OffsetMM == 0 }); i >= 0 {
		field := fmt.Sprintf("bodies[%d].offset_mm", i)
		s.assume(AssumedPointOnAxis, field, field+" is not given, so that point is on the axis and has no inertia.",
			"Give its distance from the axis.")
	}
}

// doubtBalance takes several bodies of one entry to be spread evenly round the axis. Of
// the others no direction is known, so all are taken to be on one side.
func (s *sheet) doubtBalance(bodies []Body, momentKgM, unbalanceNm float64) {
	for _, b := range bodies {
		if mass, _, err := b.weigh(); err == nil && b.Count <= 1 {
			momentKgM += mass * b.OffsetMM / 1000
		}
	}
	if momentKgM > 0 && unbalanceNm == 0 {
		s.assume(AssumedVerticalAxis, "unbalance_nm",
			"The axis is taken to be vertical. If it is not, the mass off the axis gives an unbalance of up to "+
				s.quantity(momentKgM*gravity, "unbalance_nm")+".", "In that case give it as unbalance_nm.")
	}
}

// judgedFactor is the service factor that is applied. One under 1 would pass a
// part that the bare load breaks.
func judgedFactor(given float64) float64 { return max(given, 1) }

// warnRaisedFactor says so if [judgedFactor] has raised the duty's factor.
func (s *sheet) warnRaisedFactor(given float64) {
	if given < 1 {
		s.assume(AssumedRaised, "service_factor",
			"service_factor "+num(given)+" would make the load less than it is, so 1 is used.", "Give 1 or more.")
	}
}

// warnFactor warns of a service factor below the least in a vendor's table.
func (s *sheet) warnFactor(factor float64, vendor catalog.Vendor, table []catalog.Factor) {
	if least := table[0].Min; factor < least && s.concerns(vendor) {
		s.note("service_factor %s is below %s's range, which starts at %s.", num(factor), vendor.Name(), num(least))
	}
}
