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
	"github.com/camdrive/camdrive/sizing"
)

// IndexTable is a turntable moved by a cam indexer. It is judged against
// Otsuka's series ORS, ORF, OPS, OPF and OB.
type IndexTable struct {
	Note            string  `json:"note,omitzero"`    // free text
	Stops           int     `json:"stops" max:"1000"` // in a turn of the indexer's output shaft
	IndexS          float64 `json:"index_s"`
	DwellS          float64 `json:"dwell_s"`
	InertiaKgM2     float64 `json:"inertia_kg_m2"` // about the table's own axis
	MassKg          float64 `json:"mass_kg"`
	Friction        float64 `json:"friction" min:"0" max:"10"`
	FrictionRadiusM float64 `json:"friction_radius_m" min:"0"`
	ServiceFactor   float64 `json:"service_factor" max:"100"`
	WorkRadiusM     float64 `json:"work_radius_m,omitzero"` // needed with WorkForceN
	// TableStops is the stops in a turn of a table that is geared to the indexer.
	TableStops int `json:"table_stops,omitzero" max:"10000"`
	// OwnBearing says that the table's weight does not rest on the output shaft.
	// A geared table's never does.
	OwnBearing bool `json:"own_bearing,omitzero"`
	IndexerOptions
}

// IndexConveyor is a level conveyor moved by a cam indexer, one pitch at each
// index. It is judged against the same series as [IndexTable].
type IndexConveyor struct {
	Note          string  `json:"note,omitzero"`    // free text
	Stops         int     `json:"stops" max:"1000"` // in a turn of the indexer's output shaft
	IndexS        float64 `json:"index_s"`
	DwellS        float64 `json:"dwell_s"`
	PitchM        float64 `json:"pitch_m" max:"100"`
	MassKg        float64 `json:"mass_kg"` // all that moves
	Friction      float64 `json:"friction" min:"0" max:"10"`
	ServiceFactor float64 `json:"service_factor" max:"100"`
	// FrictionMassKg is the part of the mass that slides on the guides; by default all.
	FrictionMassKg float64 `json:"friction_mass_kg,omitzero"`
	// Geared says that gears or a chain stand between indexer and drive wheel.
	Geared bool `json:"geared,omitzero"`
	IndexerOptions
}

// IndexerOptions are the optional fields that tables and conveyors share.
type IndexerOptions struct {
	// Law is a name that [cam.ByName] knows; by default the modified sine.
	Law string `json:"law,omitzero"`
	// Efficiency is from motor to camshaft; by default Otsuka's for the speed.
	Efficiency float64 `json:"efficiency,omitzero" max:"1"`
	// WorkForceN opposes the load while it moves.
	WorkForceN float64 `json:"work_force_n,omitzero"`
	// ShaftInertiaKgM2 is that of gears and wheels, referred to the output shaft.
	ShaftInertiaKgM2 float64 `json:"shaft_inertia_kg_m2,omitzero"`
	// LifeH is the life wanted. Above 10000 h it raises the torque required.
	LifeH float64 `json:"life_h,omitzero"`

	// Loads on the output shaft. A table's weight is added to the thrust.
	ThrustN  float64 `json:"thrust_n,omitzero"`
	RadialN  float64 `json:"radial_n,omitzero"`
	MomentNm float64 `json:"moment_nm,omitzero"`

	// Ratings supplies what the catalog lacks. A size without one is unrated.
	Ratings []IndexerRating `json:"ratings,omitzero"`
}

// IndexerRating is what Otsuka quotes for one size at the duty's stops, cam
// angle, law and speed.
type IndexerRating struct {
	Model             string  `json:"model"`                        // such as "ORS160"
	AllowableTorqueNm float64 `json:"allowable_torque_nm,omitzero"` // for 10000 h
	TurretCoefficient float64 `json:"turret_coefficient,omitzero"`  // Ci
}

// Kind returns "index-table".
func (IndexTable) Kind() Kind { return "index-table" }

// Kind returns "index-conveyor".
func (IndexConveyor) Kind() Kind { return "index-conveyor" }

func (d IndexTable) conflicts() error {
	return errors.Join(
		needs("friction_radius_m", d.FrictionRadiusM, "friction", d.Friction),
		needs("work_radius_m", d.WorkRadiusM, "work_force_n", d.WorkForceN),
		d.faults(),
	)
}

func (d IndexConveyor) conflicts() error {
	var tooMuch error
	if d.FrictionMassKg > d.MassKg {
		tooMuch = &InputError{"friction_mass_kg", d.FrictionMassKg, "at most mass_kg, of which it is a part"}
	}
	return errors.Join(tooMuch, d.faults())
}

func (o IndexerOptions) faults() error {
	_, _, err := o.law()
	faults := []error{err}
	var models []string
	for _, x := range indexers() {
		models = append(models, x.Model)
	}
	for i, rating := range o.Ratings {
		name := fmt.Sprintf("ratings[%d].model", i)
		switch {
		case len(faults) > maxFaults:
			return errors.Join(faults...)
		case !slices.ContainsFunc(models, rating.isFor):
			faults = append(faults, &DutyError{Field: name, Reason: fmt.Sprintf("is %.60q, want one of %s", rating.Model, strings.Join(models, ", "))})
		case slices.ContainsFunc(o.Ratings[:i], func(earlier IndexerRating) bool { return earlier.isFor(rating.Model) }):
			faults = append(faults, &DutyError{Field: name, Reason: "repeats " + rating.Model})
		}
	}
	return errors.Join(faults...)
}

func (r IndexerRating) isFor(model string) bool { return strings.EqualFold(r.Model, model) }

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

func (o IndexerOptions) lawName() string { return cmp.Or(o.Law, "modified-sine") }

func (o IndexerOptions) law() (cam.Law, cam.Peaks, error) {
	law, err := cam.ByName(o.lawName())
	if err != nil {
		return nil, cam.Peaks{}, badChoice("law", o.Law, cam.Names())
	}
	peaks, err := lawPeaks()[law]()
	if err == nil && math.IsInf(peaks.Am(), 0) {
		err = &DutyError{Field: "law", Reason: fmt.Sprintf("is %q, whose acceleration has no bound", o.Law)}
	}
	return law, peaks, err
}

func (d IndexTable) judge(r *Result) error {
	table := sizing.IndexTable{
		InertiaKgM2: d.InertiaKgM2, MassKg: d.MassKg, Friction: d.Friction, FrictionRadiusM: d.FrictionRadiusM,
		WorkForceN: d.WorkForceN, WorkRadiusM: d.WorkRadiusM, ServiceFactor: d.ServiceFactor,
		TableStops: d.TableStops, ShaftInertiaKgM2: d.ShaftInertiaKgM2,
	}
	j := &indexJob{IndexerOptions: d.IndexerOptions, stops: d.Stops, indexS: d.IndexS, dwellS: d.DwellS, serviceFactor: d.ServiceFactor, showLoad: d.showLoad}
	if d.TableStops == 0 && !d.OwnBearing {
		j.carriedKg = d.MassKg
	}
	return j.judge(r, table.Loads)
}

func (d IndexTable) showLoad(s *sheet, l sizing.IndexLoads) {
	n, ne := float64(d.Stops), float64(cmp.Or(d.TableStops, d.Stops))
	s.source = "Otsuka, equations (5), (6) and (8) to (10)"
	s.step("inertia_kg_m2", "Inertia at the output shaft", l.InertiaKgM2, "Ie = I·(n/ne)² + Ishaft", "# × (#/#)² + #", d.InertiaKgM2, n, ne, d.ShaftInertiaKgM2)
	s.step("friction_torque_nm", "Friction torque", l.FrictionTorqueNm, "Tf = μ·g·W·Rf·n/ne", "# × # × # × # × #/#", d.Friction, gravity, d.MassKg, d.FrictionRadiusM, n, ne)
	s.step("work_torque_nm", "Work torque", l.WorkTorqueNm, "Tw = Fw·Rw·n/ne", "# × # × #/#", d.WorkForceN, d.WorkRadiusM, n, ne)
}

func (d IndexConveyor) judge(r *Result) error {
	d.FrictionMassKg = cmp.Or(d.FrictionMassKg, d.MassKg)
	conveyor := sizing.IndexConveyor{
		PitchM: d.PitchM, MassKg: d.MassKg, FrictionMassKg: d.FrictionMassKg, Friction: d.Friction,
		WorkForceN: d.WorkForceN, ServiceFactor: d.ServiceFactor, Geared: d.Geared, ShaftInertiaKgM2: d.ShaftInertiaKgM2,
	}
	j := &indexJob{IndexerOptions: d.IndexerOptions, stops: d.Stops, indexS: d.IndexS, dwellS: d.DwellS, serviceFactor: d.ServiceFactor, showLoad: d.showLoad}
	return j.judge(r, conveyor.Loads)
}

func (d IndexConveyor) showLoad(s *sheet, l sizing.IndexLoads) {
	radius := float64(d.Stops) * d.PitchM / (2 * math.Pi)
	s.source = "Otsuka, equations (11) to (15)"
	s.step("drive_radius_m", "Radius at which the conveyor acts", radius, "R = n·Pc/2π", "# × #/(2 × π)", float64(d.Stops), d.PitchM)
	s.step("inertia_kg_m2", "Inertia at the output shaft", l.InertiaKgM2, "Ie = W·R² + Ishaft", "# × #² + #", d.MassKg, radius, d.ShaftInertiaKgM2)
	s.step("friction_torque_nm", "Friction torque", l.FrictionTorqueNm, "Tf = μ·g·Wf·R", "# × # × # × #", d.Friction, gravity, d.FrictionMassKg, radius)
	s.step("work_torque_nm", "Work torque", l.WorkTorqueNm, "Tw = Fw·R", "# × #", d.WorkForceN, radius)
	if d.RadialN == 0 {
		s.note("The chain's pull on the output shaft is not checked: give it as radial_n.")
	}
}
