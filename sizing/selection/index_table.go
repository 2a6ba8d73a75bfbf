package selection

import (
	"cmp"
	"errors"

	"github.com/camdrive/camdrive/sizing"
)

// IndexTable is a turntable moved by a cam indexer. It is judged against
// Otsuka's series ORS, ORF, ORO, OPS, OPF and OB. Give its inertia and mass, or
// its bodies, or both to have them added.
type IndexTable struct {
	Note            string  `json:"note,omitzero" doc:"free text"`
	Stops           int     `json:"stops" max:"1000" doc:"stops in a turn of the indexer's output shaft"`
	IndexS          float64 `json:"index_s" doc:"time of one index"`
	DwellS          float64 `json:"dwell_s" doc:"time of one rest"`
	InertiaKgM2     float64 `json:"inertia_kg_m2,omitzero" doc:"about the table's own axis; or give bodies"`
	MassKg          float64 `json:"mass_kg,omitzero" doc:"all that turns; needed unless there are bodies"`
	Friction        float64 `json:"friction" min:"0" max:"10" doc:"coefficient of friction"`
	FrictionRadiusM float64 `json:"friction_radius_m" min:"0" doc:"mean radius at which friction acts"`
	ServiceFactor   float64 `json:"service_factor" max:"100" doc:"1.5, or 2 through gears"`
	WorkRadiusM     float64 `json:"work_radius_m,omitzero" doc:"radius at which the work force acts; needed with it"`
	TableStops      int     `json:"table_stops,omitzero" max:"10000" doc:"stops in a turn of a geared table"`
	// OwnBearing is implied by gears.
	OwnBearing bool `json:"own_bearing,omitzero" doc:"the table rests on its own bearing, not on the output shaft"`
	IndexerOptions
	Bodies []Body `json:"bodies,omitzero" max:"1000" brief:"true" doc:"solids that add to the inertia and the mass"`
	// TableAngleDeg is in place of TableStops.
	TableAngleDeg float64 `json:"table_angle_deg,omitzero" max:"3600" doc:"turn of a geared table at each index"`
}

// Kind returns "index-table".
func (IndexTable) Kind() Kind { return "index-table" }

func (IndexTable) rules() []rule {
	return []rule{
		anyOf("inertia_kg_m2", "bodies"), anyOf("mass_kg", "bodies"),
		needs("friction", "friction_radius_m"), needs("work_force_n", "work_radius_m"),
		excludes("table_stops", "table_angle_deg"),
	}
}

func (d IndexTable) conflicts() error {
	_, err := loadOf(d.InertiaKgM2, d.MassKg, d.Bodies)
	return errors.Join(err, d.faults(d.IndexS, d.DwellS))
}

func (d IndexTable) judge(r *Result) error {
	turning, err := loadOf(d.InertiaKgM2, d.MassKg, d.Bodies)
	if err != nil {
		return err
	}
	j := &indexJob{
		IndexerOptions: d.IndexerOptions, stops: d.Stops, indexS: d.IndexS, dwellS: d.DwellS,
		givenFactor: d.ServiceFactor, load: tableLoad{d, turning},
	}
	return j.judge(r)
}

func (d IndexTable) doubt(s *sheet) { s.doubtPoints(d.Bodies) }

func (d IndexTable) geared() bool { return d.TableStops > 0 || d.TableAngleDeg > 0 }

// tableLoad is a table with its bodies added up.
type tableLoad struct {
	IndexTable
	turning turningLoad
}

func (t tableLoad) loads(m sizing.IndexMotion) (sizing.IndexLoads, error) {
	return sizing.IndexTable{
		InertiaKgM2: t.turning.inertiaKgM2, MassKg: t.turning.massKg,
		Friction: t.Friction, FrictionRadiusM: t.FrictionRadiusM,
		WorkForceN: t.WorkForceN, WorkRadiusM: t.WorkRadiusM, ServiceFactor: judgedFactor(t.ServiceFactor),
		TableStops: t.TableStops, TableStepDeg: t.TableAngleDeg, ShaftInertiaKgM2: t.ShaftInertiaKgM2,
	}.Loads(m)
}

// onShaft counts the work force in full: whatever its radius, the shaft must push back.
func (t tableLoad) onShaft(sizing.IndexLoads) (carriedKg, radialN float64) {
	if t.geared() || t.OwnBearing {
		return 0, t.RadialN
	}
	return t.turning.massKg, t.RadialN + t.WorkForceN
}

func (t tableLoad) show(s *sheet, l sizing.IndexLoads) {
	if len(t.turning.bodies) > 0 {
		t.turning.show(s)
	}
	n, ne := float64(t.Stops), float64(cmp.Or(t.TableStops, t.Stops))
	if t.TableAngleDeg > 0 {
		ne = 360 / t.TableAngleDeg
		s.step("table_stops", "Stops in a turn of the table", ne, "ne = 360/angle", "360/#", t.TableAngleDeg)
	}
	s.source = "Otsuka, equations (5), (6) and (8) to (10)"
	s.step("inertia_kg_m2", "Inertia at the output shaft", l.InertiaKgM2, "Ie = I·(n/ne)² + Ishaft", "# × (#/#)² + #",
		t.turning.inertiaKgM2, n, ne, t.ShaftInertiaKgM2)
	s.step("friction_torque_nm", "Friction torque", l.FrictionTorqueNm, "Tf = μ·g·W·Rf·n/ne", "# × # × # × # × #/#",
		t.Friction, gravity, t.turning.massKg, t.FrictionRadiusM, n, ne)
	s.step("work_torque_nm", "Work torque", l.WorkTorqueNm,
		"Tw = Fw·Rw·n/ne", "# × # × #/#", t.WorkForceN, t.WorkRadiusM, n, ne)
	if t.geared() && t.AccuracyArcsec > 0 {
		s.note("accuracy_arcsec is checked at the output shaft: the gears' own error and backlash add to it.")
	}
}
