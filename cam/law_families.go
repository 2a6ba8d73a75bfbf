package cam

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
)

// mcvNamed reads a name such as mcv20. It returns nil for a name of another kind.
func mcvNamed(text string) (Law, error) {
	// A spelling drops points, so mcv.5 must be kept from reading as mcv5.
	digit := strings.IndexAny(text, "0123456789")
	if digit < 0 || spellings()[spelling(text[:digit])] != spellings()["mcv"] || strings.HasSuffix(text[:digit], ".") {
		return nil, nil
	}
	// An exponent gives the very share that mcvName wrote, where a division by 100 would round again.
	share, err := strconv.ParseFloat(strings.TrimRight(text[digit:], " %")+"e-2", 64)
	if err != nil {
		return nil, nil
	}
	for i := range named {
		if named[i].name == mcvName(share) {
			return &named[i], nil
		}
	}
	return ModifiedConstantVelocity(share)
}

// mcvName gives the share in percent by moving its decimal point, so that no digit is lost.
func mcvName(share float64) string {
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(share+0, 'f', -1, 64), ".")
	fraction += "00"
	digits := strings.TrimLeft(whole+fraction[:2], "0")
	if digits == "" {
		digits = "0"
	}
	return "mcv" + strings.TrimSuffix(digits+"."+strings.TrimRight(fraction[2:], "0"), ".")
}

func universalNamed(text string) (Law, error) {
	var breaks [6]float64
	words := strings.Fields(strings.Trim(text, "[]()"))
	if len(words) != len(breaks) {
		return nil, fmt.Errorf("it has %d breakpoints, want six parted by spaces", len(words))
	}
	for i, word := range words {
		var rest string
		if breaks[i], rest = number.Leading(word); rest != "" {
			return nil, fmt.Errorf("its T%d is %.30q, want a number or a fraction", i+1, word)
		}
	}
	return Universal(breaks)
}

// A moveSize turns a derivative in real units into a law's.
type moveSize struct {
	stroke             float64 // as it was written
	angleDeg, speedRPM float64
}

func polynomialNamed(text string, size *moveSize) (Law, error) {
	var ends [2][]float64
	for word := range strings.FieldsSeq(strings.NewReplacer(" = ", "=", " =", "=", "= ", "=").Replace(text)) {
		name, value, _ := strings.Cut(word, "=")
		known := len(name) == 2 && strings.Contains(derivativeLetters, name[:1]) && strings.Contains("01", name[1:])
		if !known || value == "" {
			return nil, fmt.Errorf("found %.30q, want an end condition such as v0=0 or a1=-2", word)
		}
		side, order := &ends[name[1]-'0'], strings.IndexByte(derivativeLetters, name[0])+1
		if order != len(*side)+1 {
			const rule = "give each end's conditions once, in the order v, a, j, p, leaving out only the last"
			return nil, fmt.Errorf("%s is out of turn: %s", name, rule)
		}
		x, err := size.derivative(value, order)
		if err != nil {
			return nil, fmt.Errorf("%s is %.30q, %w", name, value, err)
		}
		*side = append(*side, x)
	}
	return Polynomial(ends[0], ends[1])
}

// derivative reads a value such as 1.5, 0.2/deg or 300/s2.
func (size *moveSize) derivative(text string, order int) (float64, error) {
	x, unit := number.Leading(text)
	if unit == "" {
		return x, nil
	}
	if size == nil || unit == text {
		return 0, errors.New("want a number")
	}
	power := [...]string{1: "", "2", "3", "4"}[order]
	unit = strings.NewReplacer("²", "2", "³", "3", "^", "", "°", "deg").Replace(unit)
	duration := map[string]float64{
		"/deg" + power: size.angleDeg,
		"/rad" + power: size.angleDeg * radPerDeg,
		"/s" + power:   size.angleDeg / (6 * size.speedRPM),
	}[unit]
	if duration == 0 || !finite(duration) {
		return 0, fmt.Errorf("want a bare number, or /deg%[1]s, /rad%[1]s or, with a speed, /s%[1]s after it", power)
	}
	for range order {
		x *= duration
	}
	return x / size.stroke, nil
}
