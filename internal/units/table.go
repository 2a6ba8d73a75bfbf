package units

import "math"

// These are exact by definition, in SI units.
const (
	inch       = 0.0254
	foot       = 12 * inch
	pound      = 0.45359237
	gravity    = 9.80665
	poundForce = pound * gravity
	degree     = math.Pi / 180
	turn       = 2 * math.Pi
)

// The units that code names.
var (
	MM     = Unit{Length, "mm", "mm", 1e-3, "millimetre millimetres millimeter millimeters"}
	Inch   = Unit{Length, "in", "in", inch, `inch inches " ″ ” zoll`}
	Second = Unit{Time, "s", "s", 1, "sec secs second seconds"}
	Degree = Unit{Angle, "deg", "°", degree, "º ˚ degs degree degrees grad"}
	RPM    = Unit{TurningSpeed, "rpm", "rpm", turn / 60, "r/min rev/min min-1"}
)

var table = []Unit{
	{Mass, "kg", "kg", 1, ""},
	{Mass, "g", "g", 1e-3, ""},
	{Mass, "t", "t", 1e3, ""},
	{Mass, "lb", "lb", pound, "lbs"},

	MM,
	{Length, "um", "µm", 1e-6, "μm micron microns"}, // the micro sign, and the Greek letter
	{Length, "cm", "cm", 1e-2, ""},
	{Length, "m", "m", 1, "metre metres meter meters"},
	{Length, "km", "km", 1e3, ""},
	Inch,
	{Length, "ft", "ft", foot, "foot feet"},
	{Length, "", "thou", inch / 1000, "mil mils"},

	Second,
	{Time, "ms", "ms", 1e-3, "msec"},
	{Time, "min", "min", 60, ""},
	{Time, "h", "h", 3600, ""},

	{Speed, "m_s", "m/s", 1, ""},
	{Speed, "m_min", "m/min", 1.0 / 60, ""},
	{Speed, "mm_s", "mm/s", 1e-3, ""},
	{Speed, "mm_min", "mm/min", 1e-3 / 60, ""},
	{Speed, "in_s", "in/s", inch, ""},
	{Speed, "in_min", "in/min", inch / 60, ""},
	{Speed, "ft_s", "ft/s", foot, ""},
	{Speed, "ft_min", "ft/min", foot / 60, ""},

	{Acceleration, "m_s2", "m/s²", 1, "m/s2"},
	{Acceleration, "mm_s2", "mm/s²", 1e-3, "mm/s2"},
	{Acceleration, "in_s2", "in/s²", inch, "in/s2"},
	{Acceleration, "ft_s2", "ft/s²", foot, "ft/s2"},
	{Acceleration, "g", "g", gravity, ""},

	{Force, "n", "N", 1, ""},
	{Force, "kn", "kN", 1e3, ""},
	{Force, "kgf", "kgf", gravity, ""},
	{Force, "lbf", "lbf", poundForce, ""},

	{Torque, "nm", "N·m", 1, ""},
	{Torque, "knm", "kN·m", 1e3, ""},
	{Torque, "kgf_m", "kgf·m", gravity, ""},
	{Torque, "kgf_cm", "kgf·cm", gravity / 100, ""},
	{Torque, "lbf_ft", "lbf·ft", poundForce * foot, ""},
	{Torque, "lbf_in", "lbf·in", poundForce * inch, ""},

	{Power, "kw", "kW", 1e3, ""},
	{Power, "w", "W", 1, ""},
	{Power, "hp", "hp", 550 * poundForce * foot, ""},
	{Power, "ps", "PS", 75 * gravity, ""},

	Degree,
	{Angle, "rad", "rad", 1, "radian radians"},
	{Angle, "rev", "turns", turn, ""},
	{Angle, "arcmin", "′", degree / 60, ""},
	{Angle, "arcsec", "″", degree / 3600, ""},

	RPM,
	{TurningSpeed, "rad_s", "rad/s", 1, ""},
	{TurningSpeed, "deg_s", "°/s", degree, "deg/s"},
	{TurningSpeed, "deg_min", "°/min", degree / 60, "deg/min"},
	{TurningSpeed, "rev_s", "turns/s", turn, "rev/s"},

	{TurningAcceleration, "rad_s2", "rad/s²", 1, "rad/s2"},
	{TurningAcceleration, "deg_s2", "°/s²", degree, "deg/s2"},
	{TurningAcceleration, "rpm_s", "rpm/s", turn / 60, ""},

	{Inertia, "kg_m2", "kg·m²", 1, "kgm2"},
	{Inertia, "kg_cm2", "kg·cm²", 1e-4, "kgcm2"},
	{Inertia, "kg_mm2", "kg·mm²", 1e-6, "kgmm2"},
	{Inertia, "kgf_cm_s2", "kgf·cm·s²", gravity / 100, ""},
	{Inertia, "lb_in2", "lb·in²", pound * inch * inch, ""},
	{Inertia, "lb_ft2", "lb·ft²", pound * foot * foot, ""},
	{Inertia, "lbf_in_s2", "lbf·in·s²", poundForce * inch, ""},

	{MassPerLength, "kg_m", "kg/m", 1, ""},
	{MassPerLength, "lb_ft", "lb/ft", pound / foot, ""},

	{Density, "kg_m3", "kg/m³", 1, "kg/m3"},
	{Density, "g_cm3", "g/cm³", 1e3, "g/cm3"},
	{Density, "lb_in3", "lb/in³", pound / (inch * inch * inch), ""},
	{Density, "lb_ft3", "lb/ft³", pound / (foot * foot * foot), ""},

	{MassFlow, "t_h", "t/h", 1e3 / 3600, ""},
	{MassFlow, "kg_h", "kg/h", 1.0 / 3600, ""},
	{MassFlow, "kg_s", "kg/s", 1, ""},
	{MassFlow, "lb_h", "lb/h", pound / 3600, ""},

	{Flow, "l_min", "L/min", 1, ""},
	{Rate, "per_min", "/min", 1, ""},
	{Frequency, "hz", "Hz", 1, ""},
	{Share, "percent", "%", 1, ""},
	{Energy, "j", "J", 1, ""},
}
