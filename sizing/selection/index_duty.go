package selection

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/cam"
)

// IndexerOptions are the optional fields that tables and conveyors share.
type IndexerOptions struct {
	// Law is a name that [cam.ByName] knows.
	Law string `json:"law,omitzero" doc:"motion law of the cam; by default modified-sine"`
	// CamAngleDeg says that the camshaft stops in the dwell. Its speed then comes
	// from this angle and the index time, and the rest of the dwell is spent
	// standing. With two dwells it is the total of both indexes, as in a code.
	CamAngleDeg      float64 `json:"cam_angle_deg,omitzero" max:"360" doc:"index angle, if the cam stops in the dwell"`
	Efficiency       float64 `json:"efficiency,omitzero" max:"1" doc:"from motor to camshaft; by default Otsuka's"`
	MainsHz          float64 `json:"mains_hz,omitzero" oneof:"50 60" doc:"for the reducer's ratio; by default both"`
	WorkForceN       float64 `json:"work_force_n,omitzero" doc:"against the load while it moves"`
	ShaftInertiaKgM2 float64 `json:"shaft_inertia_kg_m2,omitzero" doc:"of gears and wheels, at the output shaft"`
	LifeH            float64 `json:"life_h,omitzero" doc:"life wanted while the camshaft turns; by default 10000"`
	AccuracyArcsec   float64 `json:"accuracy_arcsec,omitzero" doc:"largest error at the output shaft, either way"`

	ThrustN      float64 `json:"thrust_n,omitzero" doc:"along the output shaft, beside a table's weight"`
	RadialN      float64 `json:"radial_n,omitzero" doc:"across the output shaft; for a conveyor, the whole pull"`
	MomentNm     float64 `json:"moment_nm,omitzero" doc:"bending the output shaft"`
	InputThrustN float64 `json:"input_thrust_n,omitzero" doc:"along the input shaft"`
	InputRadialN float64 `json:"input_radial_n,omitzero" doc:"across the input shaft, as from a belt"`

	Ratings []IndexerRating `json:"ratings,omitzero" doc:"from Otsuka; a size with no allowable torque is unrated"`
}

// IndexerRating is what Otsuka quotes for one size at the duty's stops, cam
// angle, law and speed.
type IndexerRating struct {
	Model             string  `json:"model" doc:"the size, such as ORS160"`
	AllowableTorqueNm float64 `json:"allowable_torque_nm,omitzero" doc:"at the output shaft, for a life of 10000 hours"`
	TurretCoefficient float64 `json:"turret_coefficient,omitzero" doc:"Ci, for the input torque"`
}

func (o IndexerOptions) faults(indexS, dwellS float64) error {
	_, _, err := o.law()
	return errors.Join(err, o.camAngleFault(indexS, dwellS), o.ratingFaults())
}

// camAngleFault allows half a degree, since times are typed to a few digits.
func (o IndexerOptions) camAngleFault(indexS, dwellS float64) error {
	switch least := 360 * indexS / (indexS + dwellS); {
	case o.CamAngleDeg == 360:
		return &InputError{"cam_angle_deg", o.CamAngleDeg, "less than 360, so that the cam has a dwell"}
	case o.CamAngleDeg > 0 && o.CamAngleDeg < least-0.5:
		return &InputError{
			"cam_angle_deg", o.CamAngleDeg,
			"at least " + num(least) + ", or the cam's own dwell lasts longer than dwell_s",
		}
	}
	return nil
}

func (o IndexerOptions) ratingFaults() error {
	var faults []error
	for i, rating := range o.Ratings {
		name := fmt.Sprintf("ratings[%d].model", i)
		switch {
		case len(faults) >= maxFaults:
			return errors.Join(faults...)
		case !slices.ContainsFunc(indexers(), func(x indexer) bool { return rating.isFor(x.Model) }):
			faults = append(faults,
				&DutyError{Field: name, Reason: fmt.Sprintf("is %.60q, want one of %s", rating.Model, indexerModels())})
		case ratingFor(o.Ratings[:i], rating.Model).Model != "":
			faults = append(faults, &DutyError{Field: name, Reason: "repeats " + rating.Model})
		}
	}
	return errors.Join(faults...)
}

func indexerModels() string {
	var models []string
	for _, x := range indexers() {
		models = append(models, x.Model)
	}
	return strings.Join(models, ", ")
}

func (r IndexerRating) isFor(model string) bool { return strings.EqualFold(r.Model, model) }

// ratingFor returns the zero rating for a size that has none.
func ratingFor(ratings []IndexerRating, model string) IndexerRating {
	if i := slices.IndexFunc(ratings, func(r IndexerRating) bool { return r.isFor(model) }); i >= 0 {
		return ratings[i]
	}
	return IndexerRating{}
}

// lawPeaks finds each named law's peaks at most once: the search costs more
// than a whole selection.
var lawPeaks = sync.OnceValue(func() map[cam.Law]func() (cam.Peaks, error) {
	peaks := map[cam.Law]func() (cam.Peaks, error){}
	for _, name := range cam.Names() {
		if law, err := cam.ByName(name); err == nil {
			peaks[law] = sync.OnceValues(func() (cam.Peaks, error) { return cam.PeaksOf(law, cam.BothDwells) })
		}
	}
	return peaks
})

func peaksOf(law cam.Law) (cam.Peaks, error) {
	if kept, named := lawPeaks()[law]; named {
		return kept()
	}
	return cam.PeaksOf(law, cam.BothDwells)
}

func (o IndexerOptions) lawName() string { return cmp.Or(o.Law, "modified-sine") }

func (o IndexerOptions) law() (cam.Law, cam.Peaks, error) {
	law, err := cam.ByName(o.lawName())
	if err != nil {
		return nil, cam.Peaks{}, badChoice("law", o.Law, cam.Names())
	}
	peaks, err := peaksOf(law)
	if err != nil || math.IsInf(peaks.Am(), 0) {
		return nil, cam.Peaks{}, &DutyError{
			Field: "law", Reason: fmt.Sprintf("is %.60q, whose acceleration has no bound", o.Law),
		}
	}
	return law, peaks, nil
}
