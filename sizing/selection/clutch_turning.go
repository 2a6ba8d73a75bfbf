package selection

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

var turningBoxes = sync.OnceValue(tsubaki.TurningBoxes)

// motorSizesKW has every power in Tsubaki's table of motors, smallest first.
var motorSizesKW = sync.OnceValue(func() (sizes []float64) {
	for _, box := range turningBoxes() {
		for _, m := range box.Motors {
			sizes = append(sizes, m.PowerKW)
		}
	}
	slices.Sort(sizes)
	return slices.Compact(sizes)
})

// turningDrive is the motor and ratio with which a TB would be ordered.
type turningDrive struct {
	speeds  catalog.Range // that the listed pairs span
	listed  tsubaki.Motor // the pair nearest at or below the duty's speed, if reached
	reached bool
	motorKW float64 // as ordered
	nmPerKW float64 // at the clutch, with the service factor
}

func turningRPM(m tsubaki.Motor) float64 { return m.SpeedRPM / float64(m.Ratio) }

func (j *overrunningJob) turningDrive(box tsubaki.TurningBox) turningDrive {
	const slack = 1.005 // lets 38.3 stand for 1150/30
	d := turningDrive{speeds: catalog.Range{Min: math.Inf(1)}, motorKW: j.PowerKW, nmPerKW: j.torqueNm / j.PowerKW}
	var nearest float64
	for _, m := range box.Motors {
		if j.MainsHz > 0 && m.MainsHz != j.MainsHz {
			continue
		}
		rpm := turningRPM(m)
		d.speeds = catalog.Range{Min: min(d.speeds.Min, rpm/slack), Max: max(d.speeds.Max, rpm)}
		if rpm > nearest && rpm <= j.EngagedRPM*slack {
			nearest, d.listed = rpm, m
		}
	}
	d.reached = nearest > 0 && d.speeds.Contains(j.EngagedRPM)
	if !d.reached {
		return d
	}
	// The duty's power gives more torque at the slower speed that is ordered.
	d.nmPerKW *= max(1, j.EngagedRPM/nearest)
	// A motor comes in listed sizes, so take the next one up if the box can bear it.
	sizes := motorSizesKW()
	if i, _ := slices.BinarySearch(sizes, j.PowerKW); i < len(sizes) && sizes[i] <= d.largestKW(box) {
		d.motorKW = sizes[i]
	}
	return d
}

// largestKW is the most that both the reducer and the clutch take.
func (d turningDrive) largestKW(box tsubaki.TurningBox) float64 {
	return min(d.listed.PowerKW, box.TorqueNm/d.nmPerKW)
}

func (j *overrunningJob) judgeTurningBoxes(r *Result) {
	explain := j.explainTurningBox
	for row, box := range turningBoxes() {
		if r.skips(box.Model) {
			continue
		}
		d := j.turningDrive(box)
		r.check(checkLoadTorque, d.motorKW*d.nmPerKW, box.TorqueNm)
		r.checkRange(checkMinEngaged, checkEngagedSpeed, j.EngagedRPM, d.speeds)
		r.check(checkOverrunSpeed, j.OverrunRPM, box.MaxOverrunRPM)
		if d.reached {
			r.check(checkMotorPower, d.motorKW, d.listed.PowerKW)
		}
		r.add(Candidate{Vendor: catalog.Tsubaki, Series: "TB", Model: box.Model, explain: explain, row: row})
	}
}

func (j *overrunningJob) explainTurningBox(row int, s *sheet) {
	box := turningBoxes()[row]
	s.source = "Tsubaki, data of " + box.Model
	s.given("shaft_mm", "Output shaft diameter", "", box.OutputShaftMM)
	s.given("mass_kg", "Mass", "", box.MassKg)
	d := j.turningDrive(box)
	if !d.reached {
		s.buyModel(1, box.Model, "turning box")
		return
	}
	m, rpm := d.listed, turningRPM(d.listed)
	s.step("turning_rpm", "Nearest listed turning speed", rpm, "motor speed/ratio", "#/#", m.SpeedRPM, float64(m.Ratio))
	s.cite("tsubaki-mains")
	s.given("motor_kw", "Motor", "P", d.motorKW)
	s.shaftTorque("load_torque_nm", "Torque of that motor at the clutch", d.motorKW*d.nmPerKW, d.motorKW,
		min(j.EngagedRPM, rpm), j.factor)
	s.buyModel(1, box.Model, fmt.Sprintf("turning box, ratio %d, with a six-pole motor of %s kW for %v Hz",
		m.Ratio, num(d.motorKW), m.MainsHz))
	s.note("With ratio %d and a motor at %s rpm it turns at %s rpm. Fit no motor above %s kW.",
		m.Ratio, num(m.SpeedRPM), brief(rpm), num(d.largestKW(box)))
	if !slices.Contains(motorSizesKW(), d.motorKW) && d.motorKW <= d.largestKW(box) {
		s.note("%s kW is no size in Tsubaki's table, and the next one up would overload the clutch: "+
			"if you cannot get it, take a larger box.", num(d.motorKW))
	}
	if j.MainsHz == 0 {
		s.note("That speed needs mains of %v Hz: give mains_hz to settle it.", m.MainsHz)
	}
}
