package selection

import (
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/sizing"
)

func (j *indexJob) explain(s *sheet) {
	// The shared figures are those of the first series that lists the stops.
	series := indexSeries()
	lead := max(0, slices.IndexFunc(series, func(x otsuka.Series) bool { return j.timingIn(&x).AnglesDeg != nil }))
	dwells := j.timingIn(&series[lead]).Dwells
	m, l := j.motions[dwells], j.loads
	j.showTiming(s, dwells)

	s.source = "computed for the law " + j.lawName()
	s.given("law_vm", "Peak velocity of the law", "Vm", m.Vm)
	s.given("law_am", "Peak acceleration of the law", "Am", m.Am)
	s.given("law_avm", "Peak of their product", "(A×V)m", m.AVm)
	j.showLoad(s, l)
	s.source = "Otsuka, equations (3), (4) and (7)"
	s.step("accel_rad_s2", "Peak acceleration", l.AccelRadPerS2, "a = (72π/n)·(N/θh)²·Am", "(72 × π/#) × (#/#)² × #", float64(j.stops), m.CamshaftRPM, m.CamAngleDeg, m.Am)
	s.step("inertia_torque_nm", "Inertia torque", l.InertiaTorqueNm, "Ti = Ie·a", "# × #", l.InertiaKgM2, l.AccelRadPerS2)
	s.step("load_torque_nm", "Load torque", l.LoadTorqueNm, "To = (Ti + Tf + Tw)·Sf", "(# + # + #) × #", l.InertiaTorqueNm, l.FrictionTorqueNm, l.WorkTorqueNm, j.serviceFactor)
	s.source = "Otsuka, margin for life"
	s.step("life_margin", "Margin for life, from 10000 h up", j.margin, "Sl = (Lh/10000)^0.3", "(#/10000)^0.3", max(j.LifeH, indexerLifeH))
	s.step("required_torque_nm", "Allowable torque required", l.LoadTorqueNm*j.margin, "To·Sl", "# × #", l.LoadTorqueNm, j.margin)
	if j.thrustN() > 0 {
		s.source = ""
		s.step("thrust_n", "Thrust on the output shaft", j.thrustN(), "Wcarried·g + Fthrust", "# × # + #", j.carriedKg, gravity, j.ThrustN)
	}

	if j.serviceFactor < l.UsualServiceFactor {
		s.note("service_factor %s is below Otsuka's %s for this kind of drive.", num(j.serviceFactor), num(l.UsualServiceFactor))
	}
	if !slices.ContainsFunc(j.Ratings, func(r IndexerRating) bool { return r.AllowableTorqueNm > 0 }) {
		s.note("Otsuka's catalog has no torque ratings, so no size can pass. Ask for one that allows %s N·m, and enter it under ratings as allowable_torque_nm.",
			num(l.LoadTorqueNm*j.margin))
	}
	s.note("Input torque and power are lower bounds for any size whose turret_coefficient is not under ratings.")
	var special, others []string
	for i := range series {
		if _, standard := j.standardAngle(&series[i]); !standard || !j.standardLaw(&series[i]) {
			special = append(special, series[i].Name)
		}
		if t := j.timingIn(&series[i]); t.Dwells != dwells && t.AnglesDeg != nil {
			others = append(others, series[i].Name)
		}
	}
	if special != nil {
		s.note("%s is not a standard cam in %s: there it is made to order.", j.camInWords(), strings.Join(special, ", "))
	}
	if dwells == 2 {
		s.note("With %d stops the cam has two dwells: it turns at half the cycle rate, and the cam angle is the total of both indexes.", j.stops)
	}
	if others != nil {
		s.note("In %s the cam has another number of dwells, and turns at %s rpm.", strings.Join(others, ", "), num(j.motions[3-dwells].CamshaftRPM))
	}
}

func (j *indexJob) camInWords() string {
	return fmt.Sprintf("The %s with %d stops in %s°", j.lawName(), j.stops, num(j.totalAngleDeg()))
}

func (j *indexJob) showTiming(s *sheet, dwells int) {
	m, z := j.motions[dwells], float64(dwells)
	s.source = "Otsuka, equation (2)"
	s.given("dwells", "Dwells in a turn of the cam", "z", z)
	s.step("cam_angle_deg", "Cam angle", j.totalAngleDeg(), "θ = 360·th/(th + td)", "360 × #/(# + #)", j.indexS, j.indexS, j.dwellS)
	s.citeIf(dwells == 2, "otsuka-two-dwells")
	s.step("index_angle_deg", "Cam angle of one index", m.CamAngleDeg, "θh = θ/z", "#/#", j.totalAngleDeg(), z)
	s.step("camshaft_rpm", "Camshaft speed", m.CamshaftRPM, "N = 60/((th + td)·z)", "60/((# + #) × #)", j.indexS, j.dwellS, z)
}

func (j *indexJob) explainIndexer(row int, s *sheet) {
	x := &indexers()[row]
	rating, timing := j.ratingOf(x), j.timingIn(x.series)
	j.showTiming(s, timing.Dwells)
	j.showInput(s, x, rating, j.motions[timing.Dwells])

	if lifeH, err := j.lifeAt(rating.AllowableTorqueNm); err == nil && rating.AllowableTorqueNm > 0 {
		hours, _ := lifeH.Value()
		s.source = "Otsuka, margin for life"
		s.step("life_h", "Life", hours, "Lh = 10000·(Tallowable/To)^(10/3)", "10000 × (#/#)^(10/3)", rating.AllowableTorqueNm, j.loads.LoadTorqueNm)
	}

	s.source = "Otsuka, data of " + x.Model
	s.figure("output_thrust_n", "Allowable thrust, output shaft", "", x.OutputThrustN)
	s.figure("output_radial_n", "Allowable radial load, output shaft", "", x.OutputRadialN)
	s.figure("output_moment_nm", "Allowable moment, output shaft", "", x.OutputMomentNm)
	s.figure("input_thrust_n", "Allowable thrust, input shaft", "", x.InputThrustN)
	s.citeIf(x.Model == "ORF60", "otsuka-orf60-thrust")
	s.figure("input_radial_n", "Allowable radial load, input shaft", "", x.InputRadialN)
	s.citeIf(x.Model == "ORF200", "otsuka-orf200-radial")

	angle, standard := j.standardAngle(x.series)
	s.figure("standard_angle_deg", "Standard cam angle that the timing meets", "", knownIf(standard, float64(angle)))
	switch {
	case timing.AnglesDeg == nil:
		s.note("%d stops are made to order in %s. The cam is taken to have %s: confirm that with Otsuka.", j.stops, x.Series, counted(timing.Dwells, "dwell"))
	case !standard:
		s.note("%s° is made to order in %s; its standard angles for %d stops are %v.", num(j.totalAngleDeg()), x.Series, j.stops, timing.AnglesDeg)
	}
	if !j.standardLaw(x.series) {
		s.note("The law %s is made to order in %s, whose standard is %s.", j.lawName(), x.Series, strings.Join(x.series.Laws, ", "))
	}
	j.orderIndexer(s, x, angle, standard && j.standardLaw(x.series))

	switch limiter, anyFits := j.limiterFor(x); {
	case limiter != nil:
		s.buyModel(1, limiter.Model, fmt.Sprintf("torque limiter, optional; set it to %s N·m", num(j.loads.LoadTorqueNm)))
	case anyFits:
		s.note("No TGX that fits this size can be set to %s N·m at %s rpm.", num(j.loads.LoadTorqueNm), num(j.peakOutputRPM()))
	}
}

func (j *indexJob) showInput(s *sheet, x *indexer, rating IndexerRating, m sizing.IndexMotion) {
	friction, hasFriction := x.FrictionTorqueNm.Value()
	drive := sizing.IndexDrive{TurretCoefficient: rating.TurretCoefficient, FrictionTorqueNm: friction, Efficiency: j.efficiencyAt(m.CamshaftRPM)}
	in, err := drive.Input(m, j.loads)
	s.source = "Otsuka, equations (20) and (21)"
	if !hasFriction || err != nil {
		s.figure("input_torque_nm", "Input torque", "Tc", catalog.Figure{})
		s.figure("power_kw", "Motor power", "P", catalog.Figure{})
		s.note("The catalog has no data page for this size, so its input torque and shaft loads are unknown.")
		return
	}
	bound := ""
	if rating.TurretCoefficient > 0 {
		s.step("turret_torque_nm", "Inertia torque of the turret", in.TurretTorqueNm, "Tt = (Ci/100)·(N/50)²", "(#/100) × (#/50)²", rating.TurretCoefficient, m.CamshaftRPM)
	} else {
		s.figure("turret_torque_nm", "Inertia torque of the turret", "Tt", catalog.Figure{})
		s.cite("otsuka-turret-table")
		s.note("Input torque and power lack the turret's inertia: give this size's turret_coefficient under ratings.")
		bound = ", at least"
	}
	l := j.loads
	s.step("input_torque_nm", "Input torque"+bound, in.TorqueNm, "Tc = 360/(n·θh)·((A×V)m/Am·(Ti + Tt) + Vm·(Tf + Tw)) + Tx", "360/(# × #) × (#/# × (# + #) + # × (# + #)) + #",
		float64(j.stops), m.CamAngleDeg, m.AVm, m.Am, l.InertiaTorqueNm, in.TurretTorqueNm, m.Vm, l.FrictionTorqueNm, l.WorkTorqueNm, friction)
	s.cite("otsuka-equation-19")
	s.step("power_kw", "Motor power"+bound, in.PowerKW, "P = Tc·N/(9550·η)", "# × #/(9550 × #)", in.TorqueNm, m.CamshaftRPM, drive.Efficiency)
}
