package number

import (
	"math"
	"strconv"
)

// Round keeps that many significant digits.
func Round(x float64, digits int) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
	if err != nil { // it was rounded up past the greatest number
		return x
	}
	return rounded
}

// Tidy drops the last bits of a result, so that 0.1 + 0.2 is 0.3, and 1.1 m is 1100 mm.
func Tidy(x float64) float64 { return Round(x, 15) }

// Format writes at most that many significant digits, with no exponent at everyday sizes.
func Format(x float64, digits int) string {
	x = Round(x, digits)
	switch size := math.Abs(x); {
	case x == 0:
		return "0" // never -0
	case math.IsInf(x, 1):
		return "∞"
	case math.IsInf(x, -1):
		return "-∞"
	case size < 1e-6 || size >= 1e15:
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
