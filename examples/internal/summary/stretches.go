package summary

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/sizing/selection"
)

// Stretches returns the table of steps of a rack or a ring, with its headings first. The zero
// Candidate gives the duty's load alone. It is empty for another kind of duty.
func Stretches(r *selection.Result, part selection.Candidate) (rows [][]string) {
	stretches, err := r.Stretches(part)
	if err != nil {
		return nil
	}
	headings := []string{"Step", "Motion", "Time, s", "Speed, m/s", "Accel., m/s²", "Mass, kg", "Peak, N", "RMS, N"}
	if strings.HasPrefix(string(r.Duty.Kind()), "rotary") {
		copy(headings[3:], []string{"Speed, rpm", "Accel., rad/s²", "Inertia, kg·m²", "Peak, N·m", "RMS, N·m"})
	}
	if stretches[0].Motor != nil {
		headings = append(headings, "Motor, rpm", "Peak, N·m", "RMS, N·m", "Back, J")
	}
	rows = append(rows, headings)
	for _, s := range stretches {
		row := []string{strings.TrimSpace(fmt.Sprintf("%d %.30s", s.Step, oneLine(s.Name))), oneLine(s.Form)}
		figures := []float64{s.TimeS, s.TopSpeed, s.Accel, s.Inertia, s.PeakLoad, s.RMSLoad}
		if m := s.Motor; m != nil {
			figures = append(figures, m.SpeedRPM, m.PeakTorqueNm, m.RMSTorqueNm, m.RegenEnergyJ)
		}
		for _, v := range figures {
			row = append(row, number.Format(v, 5))
		}
		rows = append(rows, row)
	}
	return rows
}

// StretchesKey says how to use the table of [Stretches].
const StretchesKey = "Each RMS of the cycle is √(Σ RMS²·time / Σ time). The loads have no service factor."

// oneLine keeps a user's text from breaking a table.
func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }), " ")
}
