package cam

import (
	"fmt"
	"slices"
	"strings"
)

// derivativeLetters name the end conditions of a polynomial: velocity,
// acceleration, jerk, and ping, the derivative of jerk.
const derivativeLetters = "vajp"

// Polynomial returns the polynomial law of least degree with the given end
// conditions. start and end list the derivatives of S at that end, in order from
// V: none to four of them. Like all of a law's values they are for a stroke of 1
// in a time of 1. The 3-4-5 polynomial is {0, 0} and {0, 0}.
//
// The law may overshoot, or set off backwards.
func Polynomial(start, end []float64) (Law, error) {
	for side, derivatives := range [...][]float64{start, end} {
		if n, most := len(derivatives), len(derivativeLetters); n > most {
			return nil, check.Within("the number of conditions at an end", float64(n), 0, float64(most))
		}
		for i, x := range derivatives {
			if err := check.Within(fmt.Sprintf("%c%d", derivativeLetters[i], side), x, -largest, largest); err != nil {
				return nil, err
			}
		}
	}
	if len(start)+len(end) == 0 {
		return &named[0], nil // constant velocity
	}
	return polynomialLaw(start, end), nil
}

func polynomialLaw(start, end []float64) *curve {
	var name strings.Builder
	name.WriteString("polynomial")
	for side, derivatives := range [...][]float64{start, end} {
		for i, x := range derivatives {
			fmt.Fprintf(&name, " %c%d=%v", derivativeLetters[i], side, x+0)
		}
	}
	return &curve{name: name.String(), dwells: BothDwells, spans: polynomialSpans(1, start, end), wanders: true}
}

// polynomialSpans expands each half about its own end, so that both ends are exact.
func polynomialSpans(stroke float64, start, end []float64) []span {
	first, last := append([]float64{0}, start...), append([]float64{stroke}, end...)
	return []span{{0, hermite(0, first, last)}, {0.5, hermite(1, last, first)}}
}

// A polynomial is Σ c[k]·(t − anchor)ᵏ.
type polynomial struct {
	anchor float64
	c      []float64
}

// hermite returns the polynomial that has the value and derivatives here at
// t = anchor, which is 0 or 1, and those there at the other end.
func hermite(anchor float64, here, there []float64) *polynomial {
	const most = 1 + len(derivativeLetters)
	known, n := len(here), len(there)
	c, factorial := make([]float64, known+n), 1.0
	for k, x := range here {
		c[k] = x / factorial
		factorial *= float64(k + 1)
	}
	// term is derivative d of (t − anchor)ᵏ at the other end.
	term := func(k, d int) float64 {
		x := 1.0
		for i := range d {
			x *= float64(k - i)
		}
		if anchor == 1 && (k-d)%2 != 0 {
			return -x
		}
		return x
	}
	var rows [most][most + 1]float64
	for d := range n {
		rows[d][n] = there[d]
		for k := range known {
			rows[d][n] -= c[k] * term(k, d)
		}
		for i := range n {
			rows[d][i] = term(known+i, d)
		}
	}
	// Every leading block is such a problem itself, so no pivot is 0.
	for i := range n {
		for d := i + 1; d < n; d++ {
			ratio := rows[d][i] / rows[i][i]
			for k := i; k <= n; k++ {
				rows[d][k] -= ratio * rows[i][k]
			}
		}
	}
	for i := n - 1; i >= 0; i-- {
		for k := i + 1; k < n; k++ {
			rows[i][n] -= rows[i][k] * c[known+k]
		}
		c[known+i] = rows[i][n] / rows[i][i]
	}
	return &polynomial{anchor, c}
}

func (p *polynomial) at(t float64) State {
	u := t - p.anchor
	var s, v, a, j float64
	for k := len(p.c) - 1; k >= 0; k-- {
		s, v, a, j = s*u+p.c[k], v*u+s, a*u+v, j*u+a
	}
	return State{s, v, 2 * a, 6 * j}
}

func (p *polynomial) reverse() shape {
	r := &polynomial{1 - p.anchor, make([]float64, len(p.c))}
	for k, c := range p.c {
		r.c[k] = c
		if k%2 == 0 {
			r.c[k] = 0 - c // not −c, which would give −0
		}
	}
	r.c[0]++
	return r
}

// between returns the stretch from one time to another, as a polynomial over [0, 1].
func (p *polynomial) between(from, to float64) *polynomial {
	c, scale := slices.Clone(p.c), 1.0
	for i := range c {
		for k := len(c) - 2; k >= i; k-- {
			c[k] += (from - p.anchor) * c[k+1]
		}
		c[i] *= scale
		scale *= to - from
	}
	return &polynomial{0, c}
}
