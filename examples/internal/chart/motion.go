package chart

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/camdrive/camdrive/cam"
)

// A Motion is a law or a program, ready to be tabulated or charted.
type Motion struct {
	title   string
	header  string    // of the table
	labels  [5]string // of the charts: the abscissa, then S, V, A and J
	xStep   float64
	points  int     // in the table, by default
	stepped bool    // velocity or acceleration has a step
	xScale  float64 // the chart's abscissa for 1 of the table's
	given   Series  // the user's own points, if any
	// each visits the rows at even steps, both ends included: the abscissa
	// first, and S, V, A and J last.
	each func(points int, visit func(row ...float64) error) error
}

// inUnits names the columns and charts of a stroke in unit, derived per second or per radian.
func (m *Motion) inUnits(unit, per string) {
	m.header += fmt.Sprintf(",s_%[1]s,v_%[1]s_%[2]s,a_%[1]s_%[2]s2,j_%[1]s_%[2]s3", unit, per)
	m.labels[1] = fmt.Sprintf("Position\n(%s)", unit)
	m.labels[2] = fmt.Sprintf("Velocity\n(%s/%s)", unit, per)
	m.labels[3] = fmt.Sprintf("Acceleration\n(%s/%s²)", unit, per)
	m.labels[4] = fmt.Sprintf("Jerk\n(%s/%s³)", unit, per)
}

// step returns point i of so many from 0 to end. The last is the very end, which rounding could pass.
func step(i, points int, end float64) float64 {
	if i == points-1 {
		return end
	}
	return end * float64(i) / float64(points-1)
}

// turnAngles returns the cam angles of a turn in so many even steps, with both ends.
func turnAngles(steps int) []float64 {
	angles := make([]float64, steps+1)
	for i := range angles {
		angles[i] = step(i, len(angles), 360)
	}
	return angles
}

// OfMove returns the motion of a move whose stroke is in unit, mm or deg. With
// no unit it is labelled as a law is, without dimensions.
func OfMove(move cam.Move, unit string) (Motion, error) {
	peaks, err := move.Peaks(cam.AsDesigned)
	m := Motion{
		title:   fmt.Sprint(move.Law),
		header:  "t,s,v,a,j",
		labels:  [5]string{"Time T", "Displacement S", "Velocity V", "Acceleration A", "Jerk J"},
		points:  101,
		xScale:  1,
		stepped: math.IsInf(peaks.Jm(), 0),
	}
	if unit != "" {
		m.header, m.labels[0] = "time_s", "Time (s)"
		m.inUnits(unit, "s")
	}
	m.each = func(points int, visit func(...float64) error) error {
		for i := range points {
			timeS := step(i, points, move.TimeS)
			y, err := move.At(timeS)
			if err == nil {
				err = visit(timeS, y.Position, y.Velocity, y.Acceleration, y.Jerk)
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
	return m, err
}

const angleLabel = "Cam angle (deg)"

// OfReading returns the motion of one turn. With no speed, derivatives are per radian.
func OfReading(r cam.Reading) (Motion, error) {
	program, speedRPM := r.Program, r.SpeedRPM
	m := Motion{header: "angle_deg", xStep: 30, xScale: 1, points: 361}
	m.title = strings.Join(wrapWords(program.String(), 72), "\n") // with room for the wider typeface of a browser
	m.stepped = len(program.Jumps()) > 0
	if strings.HasPrefix(m.title, "point") {
		m.title = "Table of points"
	}
	m.labels[0] = angleLabel
	omega, per := 1.0, "rad"
	if speedRPM != 0 {
		m.header += ",time_s"
		m.labels[0] += fmt.Sprintf(" at %.6g rpm", speedRPM)
		omega, per = speedRPM*math.Pi/30, "s"
	}
	m.inUnits(r.Unit, per)
	if r.Table != nil {
		m.addTable(*r.Table, program.Advance())
	}
	m.each = func(points int, visit func(...float64) error) error {
		var row []float64
		return eachState(program, points, func(angleDeg float64, s cam.State) error {
			row = append(row[:0], angleDeg)
			if speedRPM != 0 {
				row = append(row, angleDeg/(6*speedRPM))
			}
			row = append(row, s.S, s.V*omega, s.A*omega*omega, s.J*omega*omega*omega)
			return visit(row...)
		})
	}
	_, err := program.Motion(cmp.Or(speedRPM, 1), 0) // only to check the program and the speed
	return m, err
}

// eachState visits so many points of a turn, both ends included.
func eachState(program cam.Program, points int, visit func(angleDeg float64, s cam.State) error) error {
	// Sampling all at once is quicker, but beyond this it would take more than 64 MB.
	const mostSampled = 1 << 21
	stateAt := func(i int) (cam.State, error) { return program.At(step(i, points, 360)) }
	if points <= mostSampled {
		states := make([]cam.State, points)
		if err := program.Sample(states); err != nil {
			return err
		}
		stateAt = func(i int) (cam.State, error) { return states[i], nil }
	}
	for i := range points {
		s, err := stateAt(i)
		if err == nil {
			err = visit(step(i, points, 360), s)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addTable charts a table's own points too, over its own x.
func (m *Motion) addTable(table cam.Table, advance float64) {
	if table.TurnLength != 360 {
		m.xScale, m.xStep = table.TurnLength/360, 0
		own := fmt.Sprintf("%s, %.6g to a turn", cmp.Or(table.XHeading, "Master"), table.TurnLength)
		m.labels[0] = strings.Replace(m.labels[0], angleLabel, own, 1)
	}
	// More dots than this would only hide the line, and swell the file.
	const mostDots = 720
	m.given.Dots = true
	for i := 0; i < len(table.Points); i += 1 + len(table.Points)/mostDots {
		p, turns := table.Points[i], 0.0
		if p.AngleDeg < 0 || p.AngleDeg > 360 {
			turns = math.Floor(p.AngleDeg / 360)
		}
		m.given.X = append(m.given.X, (p.AngleDeg-360*turns)*m.xScale)
		m.given.Y = append(m.given.Y, p.Position-advance*turns)
	}
}

// WriteCSV streams the table of so many points, or with 0 of 101 for a law and
// 361 for a program.
func (m Motion) WriteCSV(w io.Writer, points int) error {
	points = cmp.Or(points, m.points)
	if points < 2 {
		return fmt.Errorf("the table has %d points, want 2 or more", points)
	}
	table := NewTable(w, m.header)
	return cmp.Or(m.each(points, table.Row), table.Flush())
}

// Write charts S, V, A and J one above another.
func (m Motion) Write(w io.Writer, format Format) error {
	var x []float64
	var y [4][]float64
	if err := m.each(curveSteps+1, func(row ...float64) error {
		x = append(x, row[0]*m.xScale)
		for i, value := range row[len(row)-len(y):] {
			y[i] = append(y[i], value)
		}
		return nil
	}); err != nil {
		return err
	}
	lines := Lines{Title: m.title, XLabel: m.labels[0], XStep: m.xStep}
	if m.stepped {
		lines.XLabel += "\nThe motion has steps. Jerk is infinite there, which is not drawn."
	}
	for i := range y {
		lines.Panels = append(lines.Panels, Panel{Label: m.labels[i+1], Series: []Series{{X: x, Y: y[i]}}})
	}
	if position := &lines.Panels[0]; m.given.X != nil {
		position.Series = append(position.Series, m.given)
	}
	return lines.Write(w, format)
}
