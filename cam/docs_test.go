package cam_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/doctest"
)

func TestPeaksTableInTheManual(t *testing.T) {
	signed := func(greatest, least float64) string {
		plus, minus := fmt.Sprintf("%.2f", math.Abs(greatest)), fmt.Sprintf("%.2f", -least)
		cell := "+" + plus + " −" + minus
		if plus == minus {
			cell = "±" + plus
		} else if plus == "0.00" {
			cell = "−" + minus
		}
		return strings.ReplaceAll(cell, "+Inf", "∞")
	}
	table := "| Law | Vm | Am | Jm | (A×V)m | (V×V)m | (S×V)m | (A×V)m/Am |\n| --- |" +
		strings.Repeat(" ---: |", 7) + "\n"
	for _, name := range cam.Names() {
		p := peaksOf(t, byName(t, name), cam.AsDesigned)
		table += fmt.Sprintf("| `%s` | %.2f | %s | %s | %s | %.2f | %.2f | %.2f |\n",
			name, p.Vm, signed(p.AmMax, p.AmMin), signed(p.JmMax, p.JmMin), signed(p.AVmMax,
				p.AVmMin), p.VVm, p.SVm, p.AVmOverAm())
	}
	doctest.Block(t, "../docs/cam.md", "peaks", table)
}
