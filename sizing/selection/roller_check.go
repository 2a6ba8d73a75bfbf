package selection

// The checks that only racks and rings have.
const (
	checkPeakForce  = "peak_force"
	checkMeanForce  = "mean_force"
	checkStopForce  = "estop_force"
	checkSpeed      = "speed"
	checkPeakTorque = "peak_torque"
	checkStopTorque = "estop_torque"
	checkFinish     = "finish"
)

var rollerCheckWords = map[string]wording{
	checkPeakForce:  {"peak force", "N", false},
	checkMeanForce:  {"mean force", "N", false},
	checkStopForce:  {"emergency-stop force", "N", false},
	checkSpeed:      {"speed", "m/s", false},
	checkPeakTorque: {"peak torque", "N·m", false},
	checkStopTorque: {"emergency-stop torque", "N·m", false},
}
