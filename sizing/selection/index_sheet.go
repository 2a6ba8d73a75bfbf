package selection

import (
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing"
)

// judgedCams returns the cam of each series that has a candidate.
func (j *indexJob) judgedCams() []indexCam {
	for _, x := range indexers() {
		if j.named != nil && modelOf(j.named) == x.Model {
			return j.cams[x.series : x.series+1]
		}
	}
	return j.cams
}

func (j *indexJob) explain(s *sheet) {
	// The shared figures are those of the first series that lists the stops.
	cams := j.judgedCams()
	listing := slices.IndexFunc(cams, func(c indexCam) bool { return c.stopsOffered == otsuka.Standard })
	dwells := cams[max(0, listing)].Dwells
	j.showTiming(s, dwells)
	j.showLoads(s, j.motions[dwells])

	j.warnLoads(s)
	j.warnCams(s, cams, dwells)
	j.warnCode(s)
	s.uncheckedIf(j.thrustN() == 0, checkThrust, "thrust_n")
	s.uncheckedIf(j.radialN == 0, checkRadial, "radial_n")
	s.uncheckedIf(j.MomentNm == 0, checkMoment, "moment_nm")
	s.uncheckedIf(j.InputThrustN == 0, checkInputThrust, "input_thrust_n")
	s.uncheckedIf(j.InputRadialN == 0, checkInputRadial, "input_radial_n")
	s.uncheckedIf(j.AccuracyArcsec == 0, checkIndexAccuracy, "accuracy_arcsec")
}

func (j *indexJob) showLoads(s *sheet, m sizing.IndexMotion) {
	l := j.loads
	s.source = "computed for the law " + j.lawName()
	s.given("law_vm", "Peak velocity of the law", "Vm", m.Vm)
	s.given("law_am", "Peak acceleration of the law", "Am", m.Am)
	s.given("law_avm", "Peak of their product", "(A×V)m", m.AVm)
	j.load.show(s, l)
	peakNm := l.InertiaTorqueNm + l.FrictionTorqueNm + l.WorkTorqueNm
	s.source = "Otsuka, equations (3), (4) and (7)"
	s.step("accel_rad_s2", "Peak acceleration", l.AccelRadPerS2, "a = (72π/n)·(N/θh)²·Am", "(72 × π/#) × (#/#)² × #",
		float64(j.stops), m.CamshaftRPM, m.CamAngleDeg, m.Am)
	s.step("inertia_torque_nm", "Inertia torque", l.InertiaTorqueNm,
		"Ti = Ie·a", "# × #", l.InertiaKgM2, l.AccelRadPerS2)
	s.step("peak_torque_nm", "Peak torque", peakNm,
		"Tp = Ti + Tf + Tw", "# + # + #", l.InertiaTorqueNm, l.FrictionTorqueNm, l.WorkTorqueNm)
	s.given("service_factor", "Service factor", "Sf", j.serviceFactor())
	s.step("load_torque_nm", "Load torque", l.LoadTorqueNm, "To = Tp·Sf", "# × #", peakNm, j.serviceFactor())
	s.source = "Otsuka, margin for life"
	s.step("life_margin", "Margin for life, from 10000 h up", j.margin, "Sl = (Lh/10000)^0.3", "(#/10000)^0.3",
		max(j.LifeH, indexerLifeH))
	s.step("required_torque_nm", "Allowable torque required", l.LoadTorqueNm*j.margin,
		"To·Sl", "# × #", l.LoadTorqueNm, j.margin)
	s.source = ""
	if j.thrustN() > 0 {
		s.step("thrust_n", "Thrust on the output shaft", j.thrustN(), "Wcarried·g + Fthrust", "# × # + #",
			j.carriedKg, gravity, j.ThrustN)
	}
	if j.radialN > 0 {
		s.given("radial_n", "Radial load on the output shaft", "", j.radialN)
	}
}

func (j *indexJob) warnLoads(s *sheet) {
	s.warnRaisedFactor(j.givenFactor)
	if usual := j.loads.UsualServiceFactor; j.givenFactor < usual {
		s.note("service_factor %s is below Otsuka's %s for this kind of drive.", num(j.givenFactor), num(usual))
	}
	if !slices.ContainsFunc(j.Ratings, func(r IndexerRating) bool { return r.AllowableTorqueNm > 0 }) {
		s.note("Otsuka's catalog has no torque ratings, so no size can pass. Ask for one that allows %s N·m, "+
			"and enter it under ratings as allowable_torque_nm. With a torque limiter, a size needs more.",
			needed(j.loads.LoadTorqueNm*j.margin))
	}
	s.note("Input torque and power are lower bounds for any size whose turret_coefficient is not under ratings.")
}

func (j *indexJob) warnCams(s *sheet, cams []indexCam, dwells int) {
	var steep, special, others []string
	for _, c := range cams {
		switch {
		case c.stopsOffered == otsuka.Unavailable:
		case c.tooSteep:
			steep = append(steep, c.series.Name)
		case !c.standardAngle || !c.standardLaw:
			special = append(special, c.series.Name)
		}
		if c.Dwells != dwells && c.stopsOffered == otsuka.Standard {
			others = append(others, c.series.Name)
		}
	}
	if steep != nil {
		advice := "With a long dwell, stop the camshaft in it, and give the cam's own angle as cam_angle_deg."
		if j.CamAngleDeg > 0 {
			advice = "Give a larger cam_angle_deg."
		}
		s.note("A cam of %s° is steeper than any listed in %s, so no size passes there. %s",
			num(j.totalAngleDeg()), strings.Join(steep, ", "), advice)
	}
	if j.tooWide() {
		s.note("A cam of %s° leaves less dwell than any that Otsuka lists, so no size passes. "+
			"Keep it to %d°, with a longer dwell_s if need be.", num(j.totalAngleDeg()), widestAngleDeg())
	} else if special != nil {
		s.note("The %s with %d stops in %s° is not a standard cam in %s: there it is made to order.",
			j.lawName(), j.stops, num(j.totalAngleDeg()), strings.Join(special, ", "))
	}
	if dwells == 2 {
		s.note("With %d stops the cam has two dwells: it turns half a turn for each index, and the cam angle is the "+
			"total of both indexes.", j.stops)
	}
	if others != nil {
		otherDwells := 3 - dwells // 1 for 2, and 2 for 1
		s.note("In %s the cam has another number of dwells, and turns at %s rpm.",
			strings.Join(others, ", "), brief(j.motions[otherDwells].CamshaftRPM))
	}
	if j.standingS() > 0 {
		s.note("The camshaft must stop and regain its full speed within the dwell of %s°: "+
			"the loads hold only at a constant speed.", num((360-j.totalAngleDeg())/float64(dwells)))
	}
}

// standingS is the part of the dwell in which the camshaft does not turn.
func (j *indexJob) standingS() float64 {
	if j.CamAngleDeg == 0 {
		return 0
	}
	return max(0, j.dwellS-j.indexS*(360-j.CamAngleDeg)/j.CamAngleDeg)
}

func (j *indexJob) showTiming(s *sheet, dwells int) {
	m, z, angle := j.motions[dwells], float64(dwells), j.totalAngleDeg()
	s.source = "Otsuka, equation (2)"
	s.given("dwells", "Dwells in a turn of the cam", "z", z)
	if j.CamAngleDeg > 0 {
		s.given("cam_angle_deg", "Cam angle", "θ", angle)
	} else {
		s.step("cam_angle_deg", "Cam angle", angle, "θ = 360·th/(th + td)", "360 × #/(# + #)",
			j.indexS, j.indexS, j.dwellS)
	}
	s.citeIf(dwells == 2, "otsuka-two-dwells")
	s.step("index_angle_deg", "Cam angle of one index", m.CamAngleDeg, "θh = θ/z", "#/#", angle, z)
	s.step("camshaft_rpm", "Camshaft speed", m.CamshaftRPM, "N = θh/(6·th)", "#/(6 × #)", m.CamAngleDeg, j.indexS)
	if j.CamAngleDeg > 0 {
		s.step("standing_s", "Time for which the camshaft stands", j.standingS(),
			"td − th·(360 − θ)/θ", "max(0, # − # × (360 − #)/#)", j.dwellS, j.indexS, angle, angle)
	}
	j.showRatios(s, m.CamshaftRPM)
}

func (j *indexJob) explainIndexer(row int, s *sheet) {
	x := &indexers()[row]
	u := j.orderedUnit(x)
	j.showTiming(s, u.cam.Dwells)
	j.orderIndexer(s, u)
	j.showInput(s, j.bareUnit(x))
	j.showLimiter(s, x)

	if lifeH, err := u.lifeH(); err == nil && u.rating.AllowableTorqueNm > 0 {
		hours, _ := lifeH.Value()
		s.source = "Otsuka, margin for life"
		s.step("life_h", "Life", hours, "Lh = 10000·(Tallowable/To)^(10/3)", "10000 × (#/#)^(10/3)",
			u.rating.AllowableTorqueNm, u.loads.LoadTorqueNm)
	}

	s.source = "Otsuka, data of " + x.Model
	s.figure("accuracy_arcsec", "Indexing accuracy, ±", "", u.accuracyArcsec())
	s.figure("output_thrust_n", "Allowable thrust, output shaft", "", x.OutputThrustN)
	s.figure("output_radial_n", "Allowable radial load, output shaft", "", x.OutputRadialN)
	s.figure("output_moment_nm", "Allowable moment, output shaft", "", x.OutputMomentNm)
	s.figure("input_thrust_n", "Allowable thrust, input shaft", "", x.InputThrustN)
	s.citeIf(x.Model == "ORF60", "otsuka-orf60-thrust")
	s.figure("input_radial_n", "Allowable radial load, input shaft", "", x.InputRadialN)
	s.citeIf(x.Model == "ORF200", "otsuka-orf200-radial")
	s.figure("standard_angle_deg", "Standard cam angle that the timing meets", "",
		knownIf(u.cam.standardAngle, float64(j.codeAngleDeg())))
	s.citeIf(x.Series == "ORO", "otsuka-oro-indexer")
	s.citeIf((x.Series == "ORS" || x.Series == "ORF") && j.stops > 24, "otsuka-stops-limit")

	j.noteCam(s, u.cam)
	if u.TakesReducer() {
		code, _ := j.named.(partno.Indexer)
		s.note("%s", j.driveInWords(code.Reducer.Ratio, u))
	}
	j.noteReducer(s, u)
}

func (j *indexJob) noteCam(s *sheet, c *indexCam) {
	switch name := c.series.Name; {
	case c.stopsOffered == otsuka.Unavailable:
		s.note("%d stops cannot be had in %s.", j.stops, name)
	case c.stopsOffered == otsuka.MadeToOrder:
		s.note("%d stops are made to order in %s. The cam is taken to have %s: confirm that with Otsuka.",
			j.stops, name, counted(c.Dwells, "dwell"))
	case !c.standardAngle:
		s.note("%s° is made to order in %s; its standard angles for %d stops are %v.",
			num(j.totalAngleDeg()), name, j.stops, c.AnglesDeg)
	}
	if !c.standardLaw {
		s.note("The law %s is made to order in %s, whose standard is %s.",
			j.lawName(), c.series.Name, strings.Join(c.series.Laws, ", "))
	}
}

func (j *indexJob) showInput(s *sheet, u indexUnit) {
	in, known := j.input(u)
	s.source = "Otsuka, equations (20) and (21)"
	if !known {
		s.figure("input_torque_nm", "Input torque", "Tc", catalog.Figure{})
		s.figure("power_kw", "Motor power", "P", catalog.Figure{})
		s.note("The catalog has no data page for this size, so its input torque and shaft loads are unknown.")
		return
	}
	m, l, bound := j.motions[u.cam.Dwells], u.loads, ""
	if ci := u.rating.TurretCoefficient; ci > 0 {
		s.step("turret_torque_nm", "Inertia torque of the turret", in.TurretTorqueNm,
			"Tt = (Ci/100)·(N/50)²", "(#/100) × (#/50)²", ci, m.CamshaftRPM)
	} else {
		s.figure("turret_torque_nm", "Inertia torque of the turret", "Tt", catalog.Figure{})
		s.cite("otsuka-turret-table")
		s.note("Input torque and power lack the turret's inertia: give this size's turret_coefficient under ratings.")
		bound = ", at least"
	}
	friction, _ := u.FrictionTorqueNm.Value()
	s.step("input_torque_nm", "Input torque"+bound, in.TorqueNm,
		"Tc = 360/(n·θh)·((A×V)m/Am·(Ti + Tt) + Vm·(Tf + Tw)) + Tx", "360/(# × #) × (#/# × (# + #) + # × (# + #)) + #",
		float64(j.stops), m.CamAngleDeg, m.AVm, m.Am, l.InertiaTorqueNm, in.TurretTorqueNm, m.Vm, l.FrictionTorqueNm,
		l.WorkTorqueNm, friction)
	s.cite("otsuka-equation-19")
	s.step("power_kw", "Motor power"+bound, in.PowerKW, "P = Tc·N/(9550·η)", "# × #/(9550 × #)",
		in.TorqueNm, m.CamshaftRPM, j.efficiencyAt(m.CamshaftRPM))
	if in.PowerKW <= otsuka.SmallMotorKW {
		s.note("For a motor of %v W or less Otsuka asks for some margin beyond this power, and does not say how much.",
			1000*otsuka.SmallMotorKW)
	}
}

// orderIndexer fills in as much of the code as the duty decides. For a cam that
// is made to order that is the model alone.
func (j *indexJob) orderIndexer(s *sheet, u indexUnit) {
	code, hasFields := partno.MustParse(u.Model).(partno.Indexer)
	switch {
	case !hasFields:
		s.buyModel(1, u.Model, "indexer; state stops, cam angle and law with the order")
	case u.cam.standardAngle && u.cam.standardLaw:
		code.Stops, code.AngleDeg, code.Type = j.stops, j.codeAngleDeg(), "S"
		s.buy(1, code,
			fmt.Sprintf("indexer with %s; add faces, shaft, attitude and lead", counted(u.cam.Dwells, "dwell")))
	default:
		s.buy(1, code, "indexer with a cam made to order")
	}
}
