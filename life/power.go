package life

import "math"

// exponent relates load to life for rollers in line contact.
const exponent = 10.0 / 3

// pow10over3 is several times faster than math.Pow, and closer: 10/3 itself
// has no exact float64.
func pow10over3(x float64) float64 { return x * x * x * math.Cbrt(x) }

// pow is math.Pow with short cuts for the usual powers.
func pow(x, p float64) float64 {
	switch p {
	case 2:
		return x * x
	case 3:
		return x * x * x
	}
	return math.Pow(x, p)
}

func pow3over10(x float64) float64 { return math.Exp(ln(x) / exponent) }

// ordinary reports whether x is far enough from overflow and underflow for a
// direct calculation. NaN is not.
func ordinary(x float64) bool { return x > 1e-60 && x < 1e60 }

// ln is math.Log, made right for subnormal numbers on every architecture.
func ln(x float64) float64 {
	if x < 0x1p-1022 {
		return math.Log(x*0x1p64) - 64*math.Ln2
	}
	return math.Log(x)
}

// logSum adds numbers that are given by their logarithms.
type logSum struct{ largest, scaled float64 }

func (s *logSum) add(logX float64) {
	switch {
	case s.scaled == 0:
		s.largest, s.scaled = logX, 1
	case logX > s.largest:
		s.largest, s.scaled = logX, s.scaled*math.Exp(s.largest-logX)+1
	default:
		s.scaled += math.Exp(logX - s.largest)
	}
}

func (s *logSum) log() float64 { return s.largest + math.Log(s.scaled) }
