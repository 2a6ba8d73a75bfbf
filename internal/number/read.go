// Package number reads numbers as people and spreadsheets write them, and rounds them for people to read.
package number

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// Each of these errors completes a sentence that begins with the text.
var (
	ErrSyntax    = errors.New("is not a number")
	ErrAmbiguous = errors.New("could have a decimal mark or a mark between thousands")
	ErrOtherMark = errors.New("has another decimal mark than the other numbers")
)

// A Mark is what is known of the decimal mark.
type Mark uint8

const (
	// Unsettled takes the mark that the number itself shows, and refuses both 1.000 and 1,000.
	Unsettled Mark = iota
	// Usual is as Unsettled, but reads 1.000 as one. It suits a flag or a form.
	Usual
	// Point reads 1,000 as a thousand, and refuses 1,5.
	Point
	// Comma reads 1.000 as a thousand, and refuses 1.5.
	Comma
)

// Parse reads a finite number that fills the text. It may have a sign, an exponent, full-width digits, and
// points, commas, spaces or apostrophes between its thousands.
func Parse(text string, mark Mark) (float64, error) {
	text = plain(text)
	point, isPoint := readWith(text, '.')
	if isPoint && !strings.ContainsAny(text, ".,") {
		return point, nil
	}
	comma, isComma := readWith(text, ',')
	switch {
	case !isPoint && !isComma:
		return 0, ErrSyntax
	case mark == Point && !isPoint, mark == Comma && !isComma:
		return 0, ErrOtherMark
	case mark == Comma, !isPoint:
		return comma, nil
	case mark == Point, !isComma, mark == Usual && !strings.Contains(text, ","):
		return point, nil
	}
	return 0, ErrAmbiguous
}

// MarkOf returns Point or Comma if the text is a number with only that decimal mark, and otherwise Unsettled.
func MarkOf(text string) Mark {
	text = plain(text)
	_, isPoint := readWith(text, '.')
	_, isComma := readWith(text, ',')
	switch {
	case isPoint == isComma:
		return Unsettled
	case isPoint:
		return Point
	}
	return Comma
}

// plain trims the text and gives each character its ASCII form.
func plain(text string) string {
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case r >= '！' && r <= '～':
			return r - '！' + '!'
		case r == '−':
			return '-'
		case r == '’':
			return '\''
		case r == '\u00a0', r == '\u2009', r == '\u202f', r == '\u3000':
			return ' '
		}
		return r
	}, text))
}

func readWith(text string, decimalMark byte) (float64, bool) {
	sign, rest := cutSign(text)
	whole, rest := cutDigits(rest)
	if rest != "" && rest[0] != decimalMark && len(whole) >= 1 && len(whole) <= 3 && whole[0] != '0' {
		// Groups of thousands have three digits, and the same mark between them all.
		for between := rest[:1]; strings.Contains(".,' ", between) && strings.HasPrefix(rest, between); {
			var group string
			if group, rest = cutDigits(rest[1:]); len(group) != 3 {
				return 0, false
			}
			whole += group
		}
	}
	var decimals string
	if rest != "" && rest[0] == decimalMark {
		decimals, rest = cutDigits(rest[1:])
	}
	if whole == "" && decimals == "" || exponentLength(rest) != len(rest) {
		return 0, false
	}
	x, err := strconv.ParseFloat(sign+whole+"."+decimals+rest, 64)
	return x, err == nil
}

func cutSign(text string) (sign, rest string) {
	if strings.HasPrefix(text, "-") || strings.HasPrefix(text, "+") {
		return text[:1], text[1:]
	}
	return "", text
}

func cutDigits(text string) (digits, rest string) {
	n := 0
	for n < len(text) && text[n] >= '0' && text[n] <= '9' {
		n++
	}
	return text[:n], text[n:]
}

// exponentLength counts the bytes of an exponent, such as e-3, at the start of the text.
func exponentLength(text string) int {
	if text == "" || text[0] != 'e' && text[0] != 'E' {
		return 0
	}
	_, rest := cutSign(text[1:])
	digits, rest := cutDigits(rest)
	if digits == "" {
		return 0
	}
	return len(text) - len(rest)
}

// Leading cuts a finite number, or a fraction such as 1/8, from the start of a word. Its decimal mark is the
// point, since in running text a comma parts the items. If there is no number, the rest is the whole word.
func Leading(word string) (x float64, rest string) {
	x, err := strconv.ParseFloat(word, 64)
	if err != nil {
		sign, unsigned := cutSign(word)
		if x, rest = cutDecimal(unsigned); rest == unsigned {
			return 0, word
		}
		if under, isFraction := strings.CutPrefix(rest, "/"); isFraction {
			if bottom, after := cutDecimal(under); after != under {
				x, rest = x/bottom, after
			}
		}
		if sign == "-" {
			x = -x
		}
	}
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return 0, word
	}
	return x, rest
}

func cutDecimal(text string) (x float64, rest string) {
	_, rest = cutDigits(text)
	if after, hasPoint := strings.CutPrefix(rest, "."); hasPoint {
		if decimals, after := cutDigits(after); decimals != "" { // else the point ends a sentence
			rest = after
		}
	}
	if rest == text {
		return 0, text
	}
	rest = rest[exponentLength(rest):]
	x, _ = strconv.ParseFloat(text[:len(text)-len(rest)], 64) // out of range, it is infinite
	return x, rest
}

// Typed reads one number as a person types it into a flag or a form: as [Parse] does with [Usual], or a
// fraction such as 3/8 or 1 1/2, or a ratio such as 10:1.
func Typed(text string) (float64, error) {
	text = plain(text)
	at := strings.IndexAny(text, "/:")
	if at < 0 {
		return Parse(text, Usual)
	}
	sign, above := cutSign(strings.TrimSpace(text[:at]))
	var whole float64
	digits, rest := cutDigits(above)
	mixed := text[at] == '/' && digits != "" && strings.IndexAny(rest, " -") == 0
	if mixed {
		whole, _ = strconv.ParseFloat(digits, 64)
		above = rest[1:]
	}
	top, errTop := Parse(above, Usual)
	bottom, errBottom := Parse(text[at+1:], Usual)
	x := whole + top/bottom
	if errTop != nil || errBottom != nil || top < 0 || bottom <= 0 || mixed && top >= bottom || math.IsInf(x, 0) {
		return 0, ErrSyntax
	}
	if sign == "-" {
		x = -x
	}
	return x, nil
}
