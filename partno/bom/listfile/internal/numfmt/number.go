package numfmt

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
)

// plain is the format General, in a column that is wide enough.
func plain(n float64) string {
	if text := strconv.FormatFloat(n, 'f', -1, 64); len(text) <= 21 {
		return text
	}
	return strconv.FormatFloat(n, 'E', -1, 64)
}

// number shows a number that is not negative.
func (s section) number(n float64) string {
	find := func(k kind) int { return slices.IndexFunc(s.tokens, func(t token) bool { return t.kind == k }) }
	if i := find(general); i >= 0 {
		return literals(s.tokens[:i]) + plain(n) + literals(s.tokens[i:])
	}
	first := find(digit)
	if first < 0 {
		return literals(s.tokens)
	}
	if i := find(exponent); i > first {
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
		case t != token{sign, ","} || !afterDigit:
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
	if !(scaled < 1e30) {
		return ""
	}
	digits := strings.TrimLeft(strconv.FormatFloat(scaled, 'f', -1, 64), "0")
	digits = strings.Repeat("0", max(0, places-len(digits))) + digits
	point := len(digits) - places
	return fillWhole(digits[:point], whole, grouped) + fillDecimals(digits[point:], decimals)
}

// fillWhole fills from the right. The first placeholder takes all the digits that are left.
func fillWhole(digits string, tokens []token, grouped bool) string {
	var parts []string
	left, written := countDigits(tokens), 0
	write := func(d string) {
		if grouped && written > 0 && written%3 == 0 {
			d += ","
		}
		parts, written = append(parts, d), written+1
	}
	writeNext := func() {
		write(digits[len(digits)-1:])
		digits = digits[:len(digits)-1]
	}
	for ; left == 0 && digits != ""; writeNext() { // as in .00
	}
	for _, t := range slices.Backward(tokens) {
		if t.kind != digit {
			if t != (token{sign, ","}) {
				parts = append(parts, t.text)
			}
			continue
		}
		if digits != "" {
			writeNext()
		} else if t.text == "0" {
			write("0")
		}
		for left--; left == 0 && digits != ""; {
			writeNext()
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
		} else if t != (token{sign, ","}) {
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
	whole, end := 0.0, 0
	if countDigits(above) < len(above) { // a space parts the whole number from the numerator
		whole, n = math.Modf(n)
	}
	pattern := ""
	for ; end < len(below) && len(below[end].text) == 1 && strings.Contains("0123456789#?", below[end].text); end++ {
		pattern += below[end].text
	}
	denominator, _ := strconv.ParseFloat(pattern, 64)
	if denominator == 0 {
		denominator = 1
		miss := func(d float64) float64 { return math.Abs(math.Round(n*d)/d - n) }
		for d, end := 2.0, math.Pow10(min(end, 3)); d < end; d++ {
			if miss(d) < miss(denominator)-1e-12 {
				denominator = d
			}
		}
	}
	numerator, after := math.Round(n*denominator), literals(below[end:])
	switch mixed := countDigits(above) < len(above); {
	case mixed && (numerator == 0 || numerator == denominator):
		return plain(whole+numerator/denominator) + after
	case whole > 0:
		return fmt.Sprintf("%s %s/%s%s", plain(whole), plain(numerator), plain(denominator), after)
	}
	return plain(numerator) + "/" + plain(denominator) + after
}
