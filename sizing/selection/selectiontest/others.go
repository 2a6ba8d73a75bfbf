package selectiontest

import (
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/sizing/selection"
)

func (s source) indexTable() selection.Duty {
	d := selection.IndexTable{
		InertiaKgM2: s.size("inertia_kg_m2", 0.01, 100), MassKg: s.size("mass_kg", 1, 500),
		ServiceFactor: s.serviceFactor(), TableAngleDeg: s.maybe("table_angle_deg", 5, 90),
	}
	d.Stops, d.IndexS, d.DwellS, d.IndexerOptions = s.indexing()
	if d.Friction = s.maybe("friction", 0.01, 0.2); d.Friction > 0 {
		d.FrictionRadiusM = s.size("friction_radius_m", 0.05, 0.5)
	}
	return d
}

func (s source) indexConveyor() selection.Duty {
	d := selection.IndexConveyor{
		PitchM: s.size("pitch_m", 0.02, 0.5), MassKg: s.size("mass_kg", 5, 1000),
		Friction: s.maybe("friction", 0.02, 0.3), ServiceFactor: s.serviceFactor(), Geared: s.flag("geared"),
	}
	d.Stops, d.IndexS, d.DwellS, d.IndexerOptions = s.indexing()
	return d
}

func (s source) indexing() (stops int, indexS, dwellS float64, o selection.IndexerOptions) {
	stops, indexS = oneOf(s, "stops", 4, 2, 3, 6, 8, 12, 16, 24), s.size("index_s", 0.1, 3)
	dwellS = number.Tidy(indexS * oneOf(s, "dwell's share", 1, 0.5, 2, 3))
	if s.flag("the camshaft stops") {
		o.CamAngleDeg, dwellS = oneOf(s, "cam_angle_deg", 270.0, 240, 300), number.Tidy(dwellS+s.size("rest", 1, 20))
	}
	o.Law = oneOf(s, "law", "", "modified-trapezoid", "mcv50", "cycloidal")
	o.LifeH, o.RadialN = s.maybe("life_h", 10000, 50000), s.maybe("radial_n", 100, 5000)
	if torqueNm := s.maybe("allowable_torque_nm", 20, 3000); torqueNm > 0 {
		model := oneOf(s, "model", "ORS100", "ORS160", "OPS125")
		o.Ratings = []selection.IndexerRating{{Model: model, AllowableTorqueNm: torqueNm}}
	}
	return stops, indexS, dwellS, o
}

func (s source) pickPlace() selection.Duty {
	d := selection.PickPlace{
		CycleS: s.size("cycle_s", 0.8, 10), TravelCamDeg: s.size("travel_cam_deg", 40, 120),
		LiftMM: s.size("lift_mm", 10, 60), LiftCamDeg: s.size("lift_cam_deg", 20, 60),
	}
	if d.SwingDeg = s.maybe("swing_deg", 30, 180); d.SwingDeg == 0 {
		d.TravelMM = s.size("travel_mm", 20, 200)
	}
	return d
}

func (s source) overrunning() selection.Duty {
	d := selection.Overrunning{
		PowerKW: s.size("power_kw", 1, 2000), EngagedRPM: s.size("engaged_rpm", 20, 3600),
		ServiceFactor: s.serviceFactor(),
	}
	d.OverrunRPM = d.EngagedRPM + s.size("more speed", 10, 1800)
	return d
}

func (s source) clutchIndex() selection.Duty {
	d := selection.ClutchIndex{
		StrokesPerMin: s.size("strokes_per_min", 10, 1200), FeedDeg: s.size("feed_deg", 5, 120),
		InertiaKgM2: s.size("inertia_kg_m2", 0.001, 5), BrakeTorqueNm: s.maybe("brake_torque_nm", 1, 100),
	}
	if d.PowerKW = s.maybe("power_kw", 0.1, 15); d.PowerKW > 0 {
		d.CrankM, d.ArmM = s.size("crank_m", 0.01, 0.1), s.size("arm_m", 0.1, 0.5)
	}
	return d
}

func (s source) torqueLimiter() selection.Duty {
	d := selection.TorqueLimiter{
		SpeedRPM: s.size("speed_rpm", 10, 1800), BoreMM: s.maybe("bore_mm", 10, 70),
		InstantStop: s.flag("instant_stop"),
	}
	if d.PowerKW = s.maybe("power_kw", 0.1, 15); d.PowerKW > 0 {
		d.ServiceFactor = oneOf(s, "service_factor", 1.25, 1.5)
	} else {
		d.TripTorqueNm = s.size("trip_torque_nm", 2, 800)
	}
	return d
}

func (s source) belt() selection.Duty {
	return selection.BackstopBelt{
		BeltWidthMM: s.size("belt_width_mm", 400, 2000), SpeedMPerMin: s.size("speed_m_min", 30, 300),
		CapacityTPerH: s.size("capacity_t_h", 20, 5000), LiftM: s.maybe("lift_m", 1, 60),
		LengthM: s.size("length_m", 60, 1000), ShaftRPM: s.size("shaft_rpm", 10, 150),
		ServiceFactor: oneOf(s, "service_factor", 1.5, 2), MotorStall: s.stall(),
	}
}

func (s source) bucket() selection.Duty {
	return selection.BackstopBucket{
		LiftM: s.size("lift_m", 5, 60), SprocketDiameterM: s.size("sprocket_diameter_m", 0.3, 1.5),
		CapacityTPerH: s.size("capacity_t_h", 10, 800), SpeedMPerMin: s.size("speed_m_min", 20, 200),
		ServiceFactor: oneOf(s, "service_factor", 1.5, 2), MotorStall: s.stall(),
	}
}

func (s source) motorBackstop() selection.Duty {
	return selection.BackstopMotor{
		MotorKW: s.size("motor_kw", 1, 500), StallPercent: s.size("stall_percent", 150, 350),
		ShaftRPM: s.size("shaft_rpm", 10, 1800),
	}
}

func (s source) stall() (m selection.MotorStall) {
	if m.MotorKW = s.maybe("motor_kw", 1, 500); m.MotorKW > 0 {
		m.StallPercent = s.size("stall_percent", 150, 350)
	}
	return m
}
