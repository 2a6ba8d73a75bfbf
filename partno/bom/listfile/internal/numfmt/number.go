package numfmt

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
)

var comma = token{sign, ","}

// plain is the format General, in a column that is wide enough.
func plain(n float64) string {
	if text := strconv.FormatFloat(n, 'f', -1, 64); len(text) <= 21 {
		return text
	}
	return strconv.FormatFloat(n, 'E', -1, 64)
}

// number shows a number that is not negative.
func (s section) number(n float64) string {
	if i := s.index(general); i >= 0 {
		return literals(s.tokens[:i]) + plain(n) + literals(s.tokens[i:])
	}
	first := s.index(digit)
	if first < 0 {
		return literals(s.tokens)
	}
	if i := s.index(exponent); i > first {
		return scientific(n, s.tokens[:i], s.tokens[i].text, s.tokens[i+1:])
	}
	if i := slices.Index(s.tokens, token{sign, "/"}); i > first && s.tokens[i-1].kind == digit {
		return literals(s.tokens[:first]) + fraction(n, s.tokens[first:i], s.tokens[i+1:])
	}
	return decimal(n, s.tokens)
}

func countDigits(tokens []token) (n int) {
	for _, t := range tokens {
		if t.kind == digit {
			n++
		}
	}
	return n
}

func cutAtPoint(tokens []token) (whole, decimals []token) {
	if i := slices.Index(tokens, token{sign, "."}); i >= 0 {
		return tokens[:i], tokens[i+1:]
	}
	return tokens, nil
}

// decimal fills a pattern such as #,##0.0#. It returns nothing for a number that it cannot show.
func decimal(n float64, tokens []token) string {
	grouped, afterDigit := false, false
	for i, t := range tokens {
		switch {
		case t.kind == digit:
			afterDigit = true
		case t == token{sign, "%"}:
			n *= 100
		case t != comma || !afterDigit:
		case i+1 < len(tokens) && tokens[i+1].kind == digit:
			grouped = true
		default: // a comma after the digits shows thousands
			n /= 1000
		}
	}
	whole, decimals := cutAtPoint(tokens)
	places := countDigits(decimals)
	// Rounded in decimal first, so that 2.675 goes up as it does on paper.
	scaled := math.Round(number.Round(n*math.Pow10(places), 15))
	if !(scaled < 1e30) { // also if it has overflowed
		return ""
	}
	digits := strings.TrimLeft(strconv.FormatFloat(scaled, 'f', -1, 64), "0")
	digits = strings.Repeat("0", max(0, places-len(digits))) + digits
	point := len(digits) - places
	return fillWhole(digits[:point], whole, grouped) + fillDecimals(digits[point:], decimals)
}

// fillWhole fills from the right. The first placeholder takes all the digits that are left.
func fillWhole(digits string, tokens []token, grouped bool) string {
	var parts []string // from the right
	written := 0
	write := func(count int) {
		for ; count > 0; count-- {
			last := len(digits) - 1
			if grouped && written > 0 && written%3 == 0 {
				parts = append(parts, ",")
			}
			parts, digits, written = append(parts, digits[last:]), digits[:last], written+1
		}
	}
	left := countDigits(tokens)
	if left == 0 { // as in .00
		write(len(digits))
	}
	for _, t := range slices.Backward(tokens) {
		if t.kind != digit {
			if t != comma {
				parts = append(parts, t.text)
			}
			continue
		}
		if digits == "" && t.text == "0" {
			digits = "0"
		}
		if left--; left == 0 {
			write(len(digits))
		} else {
			write(min(1, len(digits)))
		}
	}
	slices.Reverse(parts)
	return strings.Join(parts, "")
}

func fillDecimals(digits string, tokens []token) string {
	var text strings.Builder
	point := ""
	for _, t := range tokens {
		if t.kind == digit {
			if t.text == "0" || strings.Trim(digits, "0") != "" {
				point = "."
				text.WriteByte(digits[0])
			}
			digits = digits[1:]
		} else if t != comma {
			text.WriteString(t.text)
		}
	}
	return point + text.String()
}

func scientific(n float64, mantissa []token, mark string, power []token) string {
	whole, decimals := cutAtPoint(mantissa)
	step, e := max(1, countDigits(whole)), 0 // ##0.0E+0 has powers of a thousand
	if n > 0 {
		rounded := number.Round(n, min(15, step+countDigits(decimals)))
		e = step * int(math.Floor(math.Log10(rounded*(1+1e-15))/float64(step)))
	}
	if e < 0 {
		mark = mark[:1] + "-"
	} else {
		mark = strings.TrimSuffix(mark, "-")
	}
	return decimal(n/math.Pow10(e), mantissa) + mark + decimal(math.Abs(float64(e)), power)
}

// fraction fills a pattern such as # ?/?, ??/?? or # ?/8.
func fraction(n float64, above, below []token) string {
	isMixed := countDigits(above) < len(above) // a space parts the whole number from the numerator
	whole := 0.0
	if isMixed {
		whole, n = math.Modf(n)
	}
	pattern := ""
	for len(below) > 0 && len(below[0].text) == 1 && strings.Contains("0123456789#?", below[0].text) {
		pattern, below = pattern+below[0].text, below[1:]
	}
	denominator, _ := strconv.ParseFloat(pattern, 64)
	if denominator == 0 { // it has only placeholders
		denominator = bestDenominator(n, min(len(pattern), 3))
	}
	numerator, after := math.Round(n*denominator), literals(below)
	switch {
	case isMixed && (numerator == 0 || numerator == denominator):
		return plain(whole+numerator/denominator) + after
	case whole > 0:
		return fmt.Sprintf("%s %s/%s%s", plain(whole), plain(numerator), plain(denominator), after)
	}
	return plain(numerator) + "/" + plain(denominator) + after
}

// bestDenominator returns the one of at most so many digits that comes nearest to n.
func bestDenominator(n float64, digits int) float64 {
	miss := func(d float64) float64 { return math.Abs(math.Round(n*d)/d - n) }
	best := 1.0
	for d := 2.0; d < math.Pow10(digits); d++ {
		if miss(d) < miss(best)-1e-12 { // the margin keeps 1/3 from losing to 3/9 by rounding
			best = d
		}
	}
	return best
}
