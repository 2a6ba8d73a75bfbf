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

// wearChecks govern a failure only if nothing else fails.
var wearChecks = []string{checkLife, checkLifeCycles, checkLifeRunning}

// optionWords has the checks that ask whether an option is offered. They are
// made only where it stands in the way, so that none governs a pass.
var optionWords = map[string]optionWording{
	checkFinish:     {pass: "the finish is offered", fail: "the part does not have that finish", unrated: "the catalog lists no finishes for it"},
	checkGrade:      {fail: "the code's grade is not premium"},
	checkFixing:     {fail: "the pinion does not have that fixing"},
	checkBottomTaps: {fail: "the rack does not have bottom taps", unrated: "bottom taps are made only on request"},
	checkKeyway:     {unrated: "the catalog has no rating on a shaft with a keyway"},
	checkDryRunning: {unrated: "the catalog has no rating without lubricant"},
	checkJoints:     {fail: "the pinion would cross a cut end"},
}

func (r *Result) failIf(applies bool, option string) {
	if applies {
		r.check(option, 1, 0)
	}
}

func (r *Result) unratedIf(applies bool, option string) {
	if applies {
		r.checkFigure(option, 1, knownIf(false, 0))
	}
}
