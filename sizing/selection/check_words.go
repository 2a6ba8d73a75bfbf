package selection

import (
	"cmp"
	"strings"
)

// The names of the checks, which never change.
const (
	checkShaftSpeed     = "shaft_speed"
	checkLife           = "life"
	checkLoadTorque     = "load_torque"
	checkStops          = "stops"
	checkMinStops       = "min_stops"
	checkThrust         = "thrust"
	checkRadial         = "radial_load"
	checkMoment         = "moment"
	checkEngagedSpeed   = "engaged_speed"
	checkMinEngaged     = "min_engaged_speed"
	checkOverrunSpeed   = "overrun_speed"
	checkMinOverrun     = "min_overrun_speed"
	checkMotorPower     = "motor_power"
	checkTripTorque     = "trip_torque"
	checkMinTripTorque  = "min_trip_torque"
	checkBore           = "bore"
	checkMinBore        = "min_bore"
	checkTravel         = "travel"
	checkSwing          = "swing"
	checkLift           = "lift"
	checkMinTravelAngle = "min_travel_cam_angle"
	checkMinLiftAngle   = "min_lift_cam_angle"
	checkMinCycle       = "min_cycle_time"
	checkCamAngle       = "cam_angle"
	checkMinCamAngle    = "min_cam_angle"
	checkInputThrust    = "input_thrust"
	checkInputRadial    = "input_radial_load"
	checkIndexAccuracy  = "accuracy"
	checkReducerTorque  = "reducer_torque"
	checkCouplingTorque = "coupling_torque"
	checkStallTorque    = "stall_torque"
	checkStartTorque    = "start_torque"
	checkRoundTrip      = "round_trip_cam_angle"
	checkLaw            = "law"
)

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
	checkMotorCurve   = "motor_curve_torque"
	checkMotorHeat    = "motor_thermal_torque"
	checkBrakeStop    = "brake_stop"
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

// wording is how a check is put into a sentence.
type wording struct {
	label, unit string
	floor       bool // the label describes Allowed, not Required
}

func wordingOf(name string) wording {
	return cmp.Or(checkWords[name], wording{label: strings.ReplaceAll(name, "_", " ")})
}

var checkWords = map[string]wording{
	checkShaftSpeed:     {"speed", "rpm", false},
	checkLife:           {"life", "h", true},
	checkLoadTorque:     {"load torque", "N·m", false},
	checkStops:          {"number of stops", "", false},
	checkMinStops:       {"number of stops", "", true},
	checkThrust:         {"thrust", "N", false},
	checkRadial:         {"radial load", "N", false},
	checkMoment:         {"moment", "N·m", false},
	checkEngagedSpeed:   {"engaged speed", "rpm", false},
	checkMinEngaged:     {"engaged speed", "rpm", true},
	checkOverrunSpeed:   {"overrunning speed", "rpm", false},
	checkMinOverrun:     {"overrunning speed", "rpm", true},
	checkMotorPower:     {"motor power", "kW", false},
	checkTripTorque:     {"trip torque", "N·m", false},
	checkMinTripTorque:  {"trip torque", "N·m", true},
	checkBore:           {"bore", "mm", false},
	checkMinBore:        {"bore", "mm", true},
	checkTravel:         {"travel", "mm", false},
	checkSwing:          {"swing", "°", false},
	checkLift:           {"lift", "mm", false},
	checkMinTravelAngle: {"cam angle for the travel", "°", true},
	checkMinLiftAngle:   {"cam angle for the lift", "°", true},
	checkMinCycle:       {"cycle time", "s", true},
	checkCamAngle:       {"cam angle", "°", false},
	checkMinCamAngle:    {"cam angle", "°", true},
	checkInputThrust:    {"thrust on the input shaft", "N", false},
	checkInputRadial:    {"radial load on the input shaft", "N", false},
	checkIndexAccuracy:  {"indexing error", "″", false},
	checkReducerTorque:  {"torque at the reducer's clutch", "N·m", false},
	checkCouplingTorque: {"torque on the couplings", "N·m", false},
	checkStallTorque:    {"torque of a stalled motor", "N·m", false},
	checkStartTorque:    {"torque at the start", "N·m", false},
	checkRoundTrip:      {"cam angle for out and back", "°", false},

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
	checkMotorCurve:   {"motor torque at speed", "N·m", false},
	checkMotorHeat:    {"thermal motor torque", "N·m", false},
	checkMotorBrake:   {"holding torque with its reserve", "N·m", false},
	checkInertiaRatio: {"inertia ratio", "", false},
}

// optionWords has the checks that ask yes or no, such as whether a finish is
// offered. Each is made only where it stands in the way, so none governs a pass.
var optionWords = map[string]map[Verdict]string{
	checkFinish: {
		Pass: "the finish is offered", Fail: "the part does not have that finish",
		Unrated: "the catalog lists no finishes for it",
	},
	checkGrade:      {Fail: "the code's grade is not premium", Unrated: "its grade is not known"},
	checkFixing:     {Fail: "the pinion does not have that fixing"},
	checkBottomTaps: {Fail: "the rack does not have bottom taps", Unrated: "bottom taps are made only on request"},
	checkKeyway:     {Unrated: "the catalog has no rating on a shaft with a keyway"},
	checkDryRunning: {Unrated: "the catalog has no rating without lubricant"},
	checkJoints:     {Fail: "the pinion would cross a cut end"},
	checkRope:       {Unrated: "the snatch of the counterweight's rope is not known"},
	checkBrakeStop:  {Fail: "the brake cannot stop the load"},
	checkLaw:        {Fail: "a standard cam does not have the duty's law"},
}
