// Package camtext words the figures of a cam once, for the command and the page.
package camtext

import (
	"fmt"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/units"
)

// A Figure is one line of a summary.
type Figure struct {
	Label, Text string
	Detail      bool // it says more of the figure above
}

// Length words a length in [units.MM] to a micrometre, or in [units.Inch] to a tenth of a thou.
func Length(mm float64, unit units.Unit) string {
	if unit == units.Inch {
		return fmt.Sprintf("%.4f in", mm*units.MM.Per(unit))
	}
	return fmt.Sprintf("%.3f mm", mm)
}

type list struct {
	unit    units.Unit
	figures []Figure
}

func (l *list) add(label, text string)    { l.figures = append(l.figures, Figure{label, text, false}) }
func (l *list) detail(label, text string) { l.figures = append(l.figures, Figure{label, text, true}) }

func at(format string, e profile.Extreme) string {
	return fmt.Sprintf(format+" at %.1f°", e.Value, e.AngleDeg)
}

func (l *list) lengthAt(e profile.Extreme) string {
	return fmt.Sprintf("%s at %.1f°", Length(e.Value, l.unit), e.AngleDeg)
}
