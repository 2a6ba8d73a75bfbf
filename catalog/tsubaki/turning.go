package tsubaki

import "github.com/camdrive/camdrive/catalog/internal/table"

// The ISO tolerances of every TB unit's shafts.
const (
	TurningInputTolerance  = "h7"
	TurningOutputTolerance = "m6"
)

// TurningBox is a TB unit: a cam clutch behind a worm reducer, for turning and
// inching a large machine slowly. The catalog gives it no range of engaged speed;
// that follows from the motor and ratio.
type TurningBox struct {
	Model         string // such as "TB60-140"
	ReducerSize   int
	ClutchSize    int
	TorqueNm      float64
	MaxOverrunRPM float64
	InputShaftMM  float64
	InputKey      string // width × height × length in millimetres
	OutputShaftMM float64
	OutputKey     string
	ClutchOilL    float64
	ReducerOilL   float64
	MassKg        float64
	// Motors lists the motor for each ratio and speed. The motor's torque on the
	// clutch shaft, with its service factor, must stay within TorqueNm.
	Motors []Motor
}

// Motor is the six-pole motor that goes with one ratio at one speed.
type Motor struct {
	SpeedRPM float64 // 1150 or 950
	Ratio    int
	PowerKW  float64
	MainsHz  float64 // 60 or 50: the frequency at which six poles give that speed
}

// Tsubaki, TB capacity and dimension tables.
var turningBoxes = []TurningBox{
	{"TB40-120", 40, 120, 3140, 1800, 28, "8×7×49", 40, "12×8×99", 5.5, 4, 125, nil},
	{"TB60-140", 60, 140, 5880, 1500, 38, "10×8×73", 60, "18×11×115", 17, 10, 290, nil},
	{"TB60-150", 60, 150, 9500, 1800, 38, "10×8×73", 70, "20×12×135", 17, 10, 300, nil},
	{"TB70-160", 70, 160, 17600, 1500, 45, "14×9×87", 85, "22×14×154", 25, 15, 500, nil},
	{"TB80-180", 80, 180, 24500, 1200, 48, "14×9×89", 100, "28×16×161", 27, 23, 650, nil},
}

const none = table.Blank

var (
	motorSpeeds = [2]float64{1150, 950}
	mainsHz     = [2]float64{60, 50}
	motorRatios = [8]int{10, 15, 20, 25, 30, 40, 50, 60}
)

// Tsubaki, motor power for the reducer in kW, by speed and ratio.
var motorPowers = map[string][2][8]float64{
	"TB40-120": {{5.5, 3.7, 3.7, 2.2, 2.2, 1.5, 1.5, 0.75}, {5.5, 3.7, 2.2, 2.2, 2.2, 1.5, 1.5, 0.75}},
	"TB60-140": {{15, 11, 7.5, 7.5, 5.5, 3.7, 3.7, 2.2}, {11, 7.5, 7.5, 5.5, 5.5, 3.7, 3.7, 2.2}},
	"TB60-150": {{15, 11, 7.5, 7.5, 5.5, 3.7, 3.7, 2.2}, {11, 7.5, 7.5, 5.5, 5.5, 3.7, 3.7, 2.2}},
	"TB70-160": {{22, 15, 11, 7.5, 7.5, 5.5, 5.5, 3.7}, {15, 15, 11, 7.5, 7.5, 5.5, 3.7, 3.7}},
	"TB80-180": {{22, none, 15, none, 11, 7.5, 7.5, 5.5}, {22, none, 15, none, 11, 7.5, 5.5, 5.5}},
}

func (b TurningBox) withMotors() TurningBox {
	for i, powers := range motorPowers[b.Model] {
		for j, kw := range powers {
			if kw != none {
				b.Motors = append(b.Motors, Motor{motorSpeeds[i], motorRatios[j], kw, mainsHz[i]})
			}
		}
	}
	return b
}

// TurningBoxes lists the five units, smallest first.
func TurningBoxes() []TurningBox { return table.Map(turningBoxes, TurningBox.withMotors) }

// LookupTurningBox returns the unit with a model name, such as "TB60-140".
func LookupTurningBox(model string) (TurningBox, bool) {
	return table.FindAs(turningBoxes, func(b TurningBox) bool { return b.Model == model }, TurningBox.withMotors)
}
