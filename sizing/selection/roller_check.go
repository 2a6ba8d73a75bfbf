package selection

// The checks that only racks and rings have.
const (
	checkPeakForce   = "peak_force"
	checkMeanForce   = "mean_force"
	checkStopForce   = "estop_force"
	checkSpeed       = "speed"
	checkDrySpeed    = "dry_speed"
	checkPeakTorque  = "peak_torque"
	checkStopTorque  = "estop_torque"
	checkLifeCycles  = "life_cycles"
	checkLifeRunning = "life_running"
	checkRackLength  = "rack_length"
	checkArc         = "arc"

	checkMotorSpeed   = "motor_speed"
	checkMotorPeak    = "motor_peak_torque"
	checkMotorRMS     = "motor_rms_torque"
	checkMotorBrake   = "motor_holding_torque"
	checkInertiaRatio = "inertia_ratio"

	checkFinish     = "finish"
	checkGrade      = "grade"
	checkFixing     = "pinion_fixing"
	checkBottomTaps = "bottom_taps"
	checkKeyway     = "keyway"
	checkDryRunning = "dry_running"
	checkJoints     = "joints"
	checkRope       = "rope"
)

var rollerCheckWords = map[string]wording{
	checkPeakForce:    {"design force", "N", false},
	checkMeanForce:    {"mean force", "N", false},
	checkStopForce:    {"emergency-stop force", "N", false},
	checkSpeed:        {"speed", "m/s", false},
	checkDrySpeed:     {"speed without lubricant", "m/s", false},
	checkPeakTorque:   {"design torque", "N·m", false},
	checkStopTorque:   {"emergency-stop torque", "N·m", false},
	checkLifeCycles:   {"life", "cycles", true},
	checkLifeRunning:  {"life in running time", "h", true},
	checkRackLength:   {"rack length", "mm", true},
	checkArc:          {"usable arc", "°", true},
	checkMotorSpeed:   {"motor speed", "rpm", false},
	checkMotorPeak:    {"peak motor torque", "N·m", false},
	checkMotorRMS:     {"RMS motor torque", "N·m", false},
	checkMotorBrake:   {"holding torque", "N·m", false},
	checkInertiaRatio: {"inertia ratio", "", false},
}
